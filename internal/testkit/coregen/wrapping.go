package coregen

import (
	"math"

	"github.com/unwind-lang/unwind/internal/core"
)

// In a program from Wrapping, an integer has 64 bits and a number is an IEEE double.

func (g *generator) word(depth int) core.Expr {
	if depth <= 0 {
		return &core.Lit{Span: at, Value: g.literal()}
	}
	operand := func() core.Expr { return g.expr(integer, depth-1) }
	switch g.IntN(12) {
	case 0, 1:
		divisor := g.nonZero()
		if g.chance(2) {
			divisor = core.IntOr.Call(at, operand(), lit(1))
		}
		return pick(g, core.IntQuot, core.IntRem, core.IntDiv, core.IntMod, core.WordQuot, core.WordRem).Call(at, operand(), divisor)
	case 2:
		distance := pick(g, lit(g.Int64N(66)), core.Expr(core.IntAnd.Call(at, operand(), lit(127))))
		return pick(g, core.IntShiftLeft, core.IntShiftRight, core.WordShiftRight).Call(at, operand(), distance)
	case 3:
		return pick(g, core.IntNeg, core.Narrow8, core.Narrow16, core.Narrow32, core.PopCount, core.LeadingZeros, core.TrailingZeros).Call(at, operand())
	case 4: // by way of an integer of any size
		unbounded := pick(g, core.Mul, core.Add, core.BitXor, core.BitAnd).Call(at, core.Unsigned.Call(at, operand()), operand())
		return core.Narrow.Call(at, pick(g, unbounded, core.Unsigned.Call(at, operand()), core.Neg.Call(at, operand())))
	case 5:
		return g.truth(depth - 1)
	case 6:
		rounding := pick(g, core.DoubleTruncate, core.DoubleFloor, core.DoubleCeiling, core.DoubleRound)
		return core.Narrow.Call(at, rounding.Call(at, g.expr(number, depth-1)))
	}
	return pick(g, core.IntAdd, core.IntSub, core.IntMul, core.IntAnd, core.IntOr, core.IntXor).Call(at, operand(), operand())
}

func (g *generator) double(depth int) core.Expr {
	if depth <= 0 {
		x := float64(g.IntN(40)-10) / 4
		if g.chance(8) {
			x = pick(g, math.Inf(1), math.MaxFloat64, 1<<53, 0.1)
		}
		return &core.Lit{Span: at, Value: core.FloatValue(x)}
	}
	operand := func() core.Expr { return g.expr(number, depth-1) }
	switch g.IntN(5) {
	case 0:
		return core.ToDouble.Call(at, g.expr(integer, depth-1))
	case 1:
		return pick(g, core.DoubleNeg, core.DoubleAbs, core.DoubleSqrt, core.Single, core.DoubleSin).Call(at, operand())
	}
	return pick(g, core.DoubleAdd, core.DoubleSub, core.DoubleMul, core.DoubleDivide).Call(at, operand(), operand())
}

func (g *generator) wrappingTruth(depth int) core.Expr {
	t := number
	op := pick(g, core.DoubleEq, core.DoubleNe, core.DoubleLt, core.DoubleLe, core.DoubleGt, core.DoubleGe)
	if !g.chance(3) {
		t = integer
		op = pick(g, core.IntEq, core.IntNe, core.IntLt, core.IntLe, core.IntGt, core.IntGe, core.WordLt, core.WordLe, core.Eq, core.Lt)
	}
	return op.Call(at, g.expr(t, depth-1), g.expr(t, depth-1))
}
