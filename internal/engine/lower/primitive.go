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
	return integerOp(op) != lir.Nop || floatOp(op) != lir.Nop || l.isTest(op) || op == core.Code || op == core.Decode ||
		l.typed && isInlineIfTyped(op)
}

// isInlineIfTyped is isInline for the primitives whose code trusts their operands.
func isInlineIfTyped(op *core.Primitive) bool {
	switch op {
	case core.IntNeg, core.IntQuot, core.IntRem, core.IntDiv, core.IntMod, core.WordQuot, core.WordRem,
		core.IntShiftLeft, core.IntShiftRight, core.WordShiftRight, core.Narrow, core.Narrow8, core.Narrow16, core.Narrow32,
		core.DoubleNeg, core.DoubleAbs, core.DoubleSqrt, core.Single, core.ToDouble:
		return true
	}
	return wordOp(op) != lir.Nop || doubleOp(op) != lir.Nop || op.Access == core.Inspects && op != core.CompareBytes
}

// operands evaluates the arguments of e. The result has room for one more.
func (b *builder) operands(e *core.Prim) []value {
	args := make([]value, len(e.Args), len(e.Args)+1)
	for i, arg := range e.Args {
		if e.Op.IsLazyIn(i) {
			args[i] = b.delay(arg, nil)
		} else {
			args[i] = b.evaluate(arg)
		}
	}
	return args
}

// primitive lowers any primitive but a test.
func (b *builder) primitive(e *core.Prim) value {
	op, at := e.Op, e.Span
	args := b.operands(e)
	if result, ok := b.trusting(op, at, args); ok {
		return result
	}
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
		return b.squareRoot(at, args[0])
	case core.Power:
		return b.callRoutine(b.powerRoutine(), at, args...)
	case core.Entier:
		return b.entier(at, args[0])
	case core.Code, core.Decode:
		return b.character(op, at, args[0])
	case core.PutChar:
		return b.putChar(at, args[0], args[1])
	case core.ShowNum:
		return b.callRoutine(b.showRoutine(), at, args[0])
	case core.FieldCount:
		return b.callRoutine(b.fieldCountRoutine(), at, args[0]).given(core.SmallClass)
	case core.Exp, core.Log, core.Log10, core.Sin, core.Cos, core.Arctan:
		return b.applyInGo(op, at, args...).given(core.FloatClass)
	}
	return b.applyInGo(op, at, args...)
}

// trusting lowers the primitives that count on the types of their operands, and reports
// false for any other.
func (b *builder) trusting(op *core.Primitive, at source.Span, args []value) (value, bool) {
	switch {
	case op.Needs != "":
		return b.builtIn(op, at, args), true
	case !b.typed:
		return value{}, false
	}
	if result, ok := b.wrapping(op, at, args); ok {
		return result, true
	}
	return b.double(op, at, args)
}

// rarelyInGo is applyInGo for the rare case of a primitive that is in line.
func (b *builder) rarelyInGo(op *core.Primitive, at source.Span, args ...value) value {
	if b.speculating() {
		b.jump(b.miss)
	}
	return b.applyInGo(op, at, args...)
}

// applyInGo has Go call the definition of op.
func (b *builder) applyInGo(op *core.Primitive, at source.Span, args ...value) value {
	return b.host(b.request(op), at, args...)
}

func (b *builder) squareRoot(at source.Span, v value) value {
	x := b.toFloat(core.Sqrt, at, v)
	b.floatBranch(x, lir.Lt, b.floatConstant(0), b.failure(at, core.Sqrt, v))
	return floatIn(b.compute(lir.FloatSqrt, lir.Float, x, 0))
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
	v.width = anySmall
	if b.typed || op == core.Decode {
		v.width = small(unicode.MaxRune).width
	}
	v.class = core.IntegerClass
	v.name = nil
	return v
}
