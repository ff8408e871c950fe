package lower

import (
	"math"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/source"
)

// Arithmetic as IEEE 754 has it. Unlike that of float.go, it has nothing to check.

func doubleOp(op *core.Primitive) lir.Op {
	switch op {
	case core.DoubleAdd:
		return lir.FloatAdd
	case core.DoubleSub:
		return lir.FloatSub
	case core.DoubleMul:
		return lir.FloatMul
	case core.DoubleDivide:
		return lir.FloatDiv
	}
	return lir.Nop
}

// double lowers a primitive on doubles, and reports false for any that it does not know.
func (b *builder) double(op *core.Primitive, at source.Span, args []value) (value, bool) {
	x := args[0]
	if code := doubleOp(op); code != lir.Nop {
		return floatIn(b.define(lir.Float, lir.Instr{Op: code, A: b.unboxed(x), B: b.unboxed(args[1])})), true
	}
	var result value
	switch op {
	case core.DoubleSqrt:
		result = floatIn(b.convert(lir.FloatSqrt, lir.Float, b.unboxed(x)))
	case core.DoubleNeg:
		result = b.onBits(lir.WordXor, x, math.MinInt64)
	case core.DoubleAbs:
		result = b.onBits(lir.WordAnd, x, math.MaxInt64)
	case core.Single:
		result = floatIn(b.convert(lir.BitsToSingle, lir.Float, b.convert(lir.SingleToBits, lir.Raw, b.unboxed(x))))
	case core.DoubleToBits:
		result = wordIn(b.convert(lir.FloatToBits, lir.Raw, b.unboxed(x)), 0)
	case core.BitsToDouble:
		result = floatIn(b.convert(lir.BitsToFloat, lir.Float, b.bare(x)))
	case core.ToDouble:
		result = b.toDouble(at, x)
	case core.DoubleTruncate, core.DoubleFloor, core.DoubleCeiling, core.DoubleRound:
		result = b.round(op, at, b.unboxed(x))
	default:
		return value{}, false
	}
	return result, true
}

func (b *builder) convert(op lir.Op, class lir.Class, r lir.Reg) lir.Reg {
	return b.compute(op, class, r, 0)
}

func (b *builder) onBits(op lir.Op, x value, mask int64) value {
	bits := b.convert(lir.FloatToBits, lir.Raw, b.unboxed(x))
	return floatIn(b.convert(lir.BitsToFloat, lir.Float, b.compute(op, lir.Raw, bits, mask)))
}

func (b *builder) toDouble(at source.Span, n value) value {
	if n.isWord() {
		return floatIn(b.convert(lir.WordToFloat, lir.Float, b.bare(n)))
	}
	usual := func(rare lir.Label) lir.Reg { return b.tryFloat(b.word(n), rare) }
	rare := func() lir.Reg {
		fun := &function{code: b.bigToDoubleRoutine(), params: anyValues(1), returns: one(core.FloatClass)}
		return b.complete(b.firstCall(withoutObject(fun), []value{n}, at))[0].float
	}
	return floatIn(b.either(lir.Float, usual, rare))
}

// round leaves to Go what is too large to have a fraction, and NaN.
func (b *builder) round(op *core.Primitive, at source.Span, x lir.Reg) value {
	const (
		largest = 1 << 51
		// Adding this leaves no bits for a fraction, so the processor rounds it away.
		shifter = 3 << 51
	)
	with := func(code lir.Op, r lir.Reg, c float64) lir.Reg {
		return b.define(lir.Float, lir.Instr{Op: code, A: r, B: b.floatConstant(c)})
	}
	usual := func(rare lir.Label) lir.Reg {
		floor := func(r lir.Reg) lir.Reg {
			return b.define(lir.Value, lir.Instr{Op: lir.Floor, A: r, B: lir.None, Target: rare})
		}
		b.floatBranch(x, lir.Le, b.floatConstant(-largest), rare)
		b.floatBranch(x, lir.Ge, b.floatConstant(largest), rare)
		whole := x
		switch op {
		case core.DoubleFloor:
			return floor(x)
		case core.DoubleCeiling: // 2 - (2n+1) is 2(-n) + 1
			return b.define(lir.Value, lir.Instr{Op: lir.WordSub, A: b.constant(2 * heap.SmallBit), B: floor(with(lir.FloatMul, x, -1))})
		case core.DoubleRound:
			whole = with(lir.FloatSub, with(lir.FloatAdd, x, shifter), shifter)
		}
		return b.word(wordIn(b.convert(lir.Truncate, lir.Raw, whole), anySmall))
	}
	rare := func() lir.Reg { return b.word(b.rarelyInGo(op, at, floatIn(x))) }
	return evaluated(b.either(lir.Value, usual, rare)).given(core.IntegerClass)
}

func isDoubleComparison(op *core.Primitive) bool {
	switch op {
	case core.DoubleEq, core.DoubleNe, core.DoubleLt, core.DoubleLe, core.DoubleGt, core.DoubleGe:
		return true
	}
	return false
}

// compareDoubles goes to yes or no, or falls through for no. It asks only for Gt and Ge,
// which do not hold of a NaN, and for their opposites.
func (b *builder) compareDoubles(op *core.Primitive, left, right value, yes, no lir.Label) {
	x, y := b.unboxed(left), b.unboxed(right)
	switch op {
	case core.DoubleGt:
		b.floatBranch(x, lir.Gt, y, yes)
	case core.DoubleGe:
		b.floatBranch(x, lir.Ge, y, yes)
	case core.DoubleLt:
		b.floatBranch(y, lir.Gt, x, yes)
	case core.DoubleLe:
		b.floatBranch(y, lir.Ge, x, yes)
	case core.DoubleEq:
		b.floatBranch(x, lir.Lt, y, no)
		b.floatBranch(y, lir.Ge, x, yes)
	default:
		b.floatBranch(x, lir.Lt, y, yes)
		b.floatBranch(y, lir.Lt, x, yes)
	}
}
