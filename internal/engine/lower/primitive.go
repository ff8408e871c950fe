package lower

import (
	"unicode"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/source"
)

// integerOp and floatOp return the instruction for op, or Nop.
func integerOp(op *core.Primitive) lir.Op {
	switch op {
	case core.Add:
		return lir.Add
	case core.Sub:
		return lir.Sub
	case core.Mul, core.Neg:
		return lir.Mul
	case core.Quot:
		return lir.Quot
	case core.Rem:
		return lir.Rem
	case core.Div:
		return lir.Div
	case core.Mod:
		return lir.Mod
	}
	return lir.Nop
}

func floatOp(op *core.Primitive) lir.Op {
	switch op {
	case core.Add:
		return lir.FloatAdd
	case core.Sub:
		return lir.FloatSub
	case core.Mul, core.Neg:
		return lir.FloatMul
	case core.Divide:
		return lir.FloatDiv
	}
	return lir.Nop
}

// isInline reports whether op has a common case that calls nothing.
func (l *lowering) isInline(op *core.Primitive) bool {
	return integerOp(op) != lir.Nop || floatOp(op) != lir.Nop || isTest(op) || op == core.Code || op == core.Decode
}

func (b *builder) operands(e *core.Prim) []value {
	args := make([]value, len(e.Args), len(e.Args)+1)
	for i, arg := range e.Args {
		args[i] = b.evaluate(arg)
	}
	return args
}

// primitive lowers any primitive but a test.
func (b *builder) primitive(e *core.Prim) value {
	op, at, args := e.Op, e.Span, b.operands(e)
	if op == core.Neg {
		args = append(args, small(-1)) // unlike 0-x, this gets the sign of 0.0 right
	}
	switch {
	case op == core.Divide || floatOp(op) != lir.Nop && (args[0].isFloat() || args[1].isFloat()):
		return b.floatArithmetic(op, at, args[0], args[1])
	case integerOp(op) != lir.Nop:
		return b.arithmetic(op, at, args[0], args[1])
	}
	switch op {
	case core.Sqrt:
		x := b.toFloat(op, at, args[0])
		b.floatBranch(x, lir.Lt, b.floatConstant(0), b.failure(at, op, args[0]))
		return floatIn(b.compute(lir.FloatSqrt, lir.Float, x, 0))
	case core.Power:
		return b.callRoutine(b.powerRoutine(), at, args...)
	case core.Entier:
		return b.entier(at, args[0])
	case core.Code, core.Decode:
		return b.character(op, at, args[0])
	case core.FieldCount:
		return b.callRoutine(b.fieldCountRoutine(), at, args[0]).given(core.SmallClass)
	case core.Exp, core.Log, core.Log10, core.Sin, core.Cos, core.Arctan:
		return b.host(b.request(op), at, args...).given(core.FloatClass)
	}
	return b.host(b.request(op), at, args...)
}

// arithmetic lowers an operation whose operands are probably small integers.
func (b *builder) arithmetic(op *core.Primitive, at source.Span, x, y value) value {
	code := integerOp(op)
	if x.isConstant() && x.isSmall() && (op == core.Add || op == core.Mul) {
		x, y = y, x
	}
	width := resultWidth(code, x, y)
	if width != 0 && y.isConstant() && (code == lir.Add || code == lir.Sub) {
		step := 2 * y.word.Int()
		if code == lir.Sub {
			step = -step
		}
		return smallIn(b.compute(lir.WordAdd, lir.Value, b.word(x), step), width)
	}
	in := b.binary(code, x, y)
	result := evaluated(b.define(lir.Value, b.orElse(in, func() *lir.Func { return b.arithmeticRoutine(op) }, at)))
	if b.miss != noLabel && width == 0 {
		width = anySmall
	}
	if result.width = width; width != 0 || floatOp(op) == lir.Nop || x.isInteger() && y.isInteger() {
		result.class = core.IntegerClass
	}
	return result
}

// binary returns an instruction that tests whether x and y are small integers.
func (b *builder) binary(op lir.Op, x, y value) lir.Instr {
	in := lir.Instr{Op: op, A: b.word(x)}
	if x.isSmall() {
		in.Flags |= lir.SmallA
	}
	if !y.isSmall() {
		in.B = b.word(y)
		return in
	}
	in.Flags |= lir.SmallB
	return b.withOperand(in, y)
}

// resultWidth returns the width of a result that is sure to be small, or else 0.
func resultWidth(op lir.Op, x, y value) int8 {
	var width int8
	switch {
	case op == lir.Mod || op == lir.Rem:
		return y.width
	case !x.isSmall() || !y.isSmall():
		return 0
	case op == lir.Add || op == lir.Sub:
		width = max(x.width, y.width) + 1
	case op == lir.Mul:
		width = x.width + y.width
	case y.isConstant() && y.word.Int() > 0:
		return x.width
	default:
		width = x.width
	}
	if width >= anySmall {
		return 0
	}
	return width
}

func (b *builder) entier(at source.Span, v value) value {
	switch {
	case v.isInteger():
		return v
	case v.isFloat():
		in := b.orElse(lir.Instr{Op: lir.Floor, A: b.unboxed(v), B: lir.None}, b.floorRoutine, at)
		return evaluated(b.define(lir.Value, in)).given(core.IntegerClass)
	}
	return b.callRoutine(b.entierRoutine(), at, v).given(core.IntegerClass)
}

// character lowers code or decode, which only check their operand.
func (b *builder) character(op *core.Primitive, at source.Span, v value) value {
	v = b.boxed(v)
	if op == core.Decode {
		wrong := b.failure(at, op, v)
		b.needSmall(v, wrong)
		b.branch(b.word(v), lir.AboveEq, small(unicode.MaxRune+1), wrong)
	} else {
		b.needSmall(v, b.stuck(at, "code needs a character", v))
	}
	if v.width = anySmall; b.typed || op == core.Decode {
		v.width = small(unicode.MaxRune).width
	}
	v.class, v.name = core.IntegerClass, nil
	return v
}
