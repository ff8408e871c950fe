package coregen

import (
	"math/big"

	"github.com/unwind-lang/unwind/internal/core"
)

func lit(n int64) core.Expr { return core.IntLit(at, n) }

// literal is a small integer, or one at an edge of some machine representation.
func (g *generator) literal() core.Value {
	if !g.chance(4) {
		return core.IntValue(g.Int64N(12) - 3)
	}
	n := new(big.Int).Lsh(big.NewInt(pick[int64](g, 1, -1)), pick[uint](g, 30, 31, 32, 59, 60, 61, 62, 63, 64, 128))
	v := core.BigValue(n.Add(n, big.NewInt(g.Int64N(3)-1)))
	if g.wrapping {
		v, _ = core.Narrow.Apply(nil, []core.Value{v})
	}
	return v
}

func (g *generator) nonZero() core.Expr {
	for {
		if n := g.literal(); n.IsTrue() {
			return &core.Lit{Span: at, Value: n}
		}
	}
}

func (g *generator) integer(depth int) core.Expr {
	if g.wrapping {
		return g.word(depth)
	}
	if depth <= 0 {
		return &core.Lit{Span: at, Value: g.literal()}
	}
	operand := func() core.Expr { return g.expr(integer, depth-1) }
	switch g.IntN(10) {
	case 0: // one factor is bounded, so that a loop cannot square without end
		return core.Mul.Call(at, operand(), core.Rem.Call(at, operand(), g.nonZero()))
	case 1:
		return core.Mul.Call(at, operand(), g.nonZero())
	case 2, 3:
		divisor := g.nonZero()
		if g.chance(2) {
			divisor = core.Add.Call(at, core.Mul.Call(at, lit(2), operand()), lit(pick[int64](g, 1, -1)))
		}
		return pick(g, core.Quot, core.Rem, core.Div, core.Mod).Call(at, operand(), divisor)
	case 4:
		return g.truth(depth - 1)
	case 5:
		return pick(g, core.Neg.Call(at, operand()), core.Entier.Call(at, g.expr(number, depth-1)))
	}
	return pick(g, core.Add, core.Sub).Call(at, operand(), operand())
}

func (g *generator) number(depth int) core.Expr {
	if g.wrapping {
		return g.double(depth)
	}
	if depth <= 0 {
		return &core.Lit{Span: at, Value: pick(g, core.FloatValue(float64(g.IntN(40)-10)/4), core.IntValue(g.Int64N(9)-2))}
	}
	operand := func() core.Expr { return g.expr(number, depth-1) }
	switch g.IntN(6) {
	case 0:
		return core.Mod.Call(at, g.expr(integer, depth-1), lit(100))
	case 1:
		return core.Divide.Call(at, operand(), lit(3))
	case 2:
		return core.Mul.Call(at, operand(), core.Sin.Call(at, operand()))
	case 3:
		return core.Neg.Call(at, operand())
	}
	return pick(g, core.Add, core.Sub).Call(at, operand(), operand())
}

// truth returns an expression that gives 1 or 0.
func (g *generator) truth(depth int) core.Expr {
	if g.wrapping {
		return g.wrappingTruth(depth)
	}
	compare := func(t *typ, ops ...*core.Primitive) core.Expr {
		return pick(g, ops...).Call(at, g.expr(t, depth-1), g.expr(t, depth-1))
	}
	n := g.IntN(10)
	switch {
	case n == 0 && depth > 0:
		return pick(g, core.And, core.Or).Call(at, g.truth(depth-1), core.Not.Call(at, g.truth(depth-1)))
	case n == 1:
		return core.IsInteger.Call(at, g.expr(number, depth-1))
	case n == 2:
		text := func() core.Expr {
			return &core.Lit{Span: at, Value: core.StringValue(pick(g, "", "a", "ab", "aß", "λ"))}
		}
		return core.DeepLt.Call(at, text(), text())
	case n < 5:
		return compare(g.dataType(2), core.DeepEq, core.DeepNe, core.DeepLt, core.DeepLe, core.DeepGt, core.DeepGe)
	}
	return compare(pick(g, integer, integer, number), core.Eq, core.Ne, core.Lt, core.Le, core.Gt, core.Ge)
}
