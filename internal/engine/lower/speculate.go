package lower

import (
	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// Building, entering and updating a thunk costs far more than n+1 does. So a
// small expression that makes no calls is tried at once, and only becomes a
// thunk if it meets something unevaluated, needs a slow path or would fail.
// Nothing can tell the difference, except that chains of thunks do not build up.

// cheapest is the most operations and tests that are worth trying.
const cheapest = 8

// longestSpeculating is the length of a function beyond which speculation stops.
// Code so long is a table that runs once.
const longestSpeculating = 4000

// isCheap reports whether e should be speculated.
func (b *builder) isCheap(e core.Expr) bool {
	budget, nodes := cheapest, 0
	var cheap func(e core.Expr) bool
	cheap = func(e core.Expr) bool {
		switch e := e.(type) {
		case *core.Ref, *core.Lit, *core.Con:
			return isAtom(e)
		case *core.Abort:
			return true
		case *core.Prim:
			if budget--; !b.isInline(e.Op) {
				return false
			}
		case *core.Case:
			budget -= min(len(e.Alts), fewChoices)
			if len(e.Alts) > 0 && e.Alts[0].Con != nil && e.Alts[0].Con.IsResults() || len(e.Alts) > fewChoices {
				return false
			}
		case *core.If, *core.Select:
			budget--
		default:
			return false
		}
		nodes++
		all := budget >= 0 && nodes <= 3*cheapest // evaluating a variable costs little, but not nothing
		core.Children(e, func(child core.Expr) { all = all && cheap(child) })
		return all
	}
	_, aborts := e.(*core.Abort)
	return !aborts && len(b.code) < longestSpeculating && cheap(e)
}

// speculate returns the value of e if that is at hand, and otherwise a thunk.
func (b *builder) speculate(e core.Expr, name *core.Var) value {
	var result value
	miss, done := b.label(), b.label()
	b.path(func() {
		b.miss = miss
		result = b.evaluate(e)
		b.miss = noLabel
		if result.name = nil; b.targeted[miss] {
			b.jump(done, b.word(result))
		}
	})
	if !b.targeted[miss] {
		return result
	}
	b.mark(miss, 0)
	b.path(func() { b.jump(done, b.build(b.thunkObject(e, name, nil)).reg) })
	either := b.reg(lir.Value)
	b.mark(done, 0, either)
	return unknown(either)
}
