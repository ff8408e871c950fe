package lower

import (
	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/source"
)

// Building, entering and updating a thunk costs far more than n+1 does. So a
// small expression that makes no calls is tried at once, and only becomes a
// thunk if it meets something unevaluated, needs a slow path or would fail.
// Nothing can tell the difference, except that chains of thunks do not build up.

const (
	// mostOperations is how many operations and tests are worth trying.
	mostOperations = 8
	// mostNodes bounds the variables too: evaluating one costs little, but not nothing.
	mostNodes = 3 * mostOperations
	// longestSpeculating is the length of a function beyond which speculation stops.
	// Code so long is a table that runs once.
	longestSpeculating = 4000
)

// isCheap reports whether e should be speculated.
func (b *builder) isCheap(e core.Expr) bool {
	if _, aborts := e.(*core.Abort); aborts || len(b.code) >= longestSpeculating {
		return false
	}
	spent := cost{lowering: b.lowering}
	return spent.affords(e)
}

// A cost is what trying an expression would take.
type cost struct {
	*lowering
	operations, nodes int
}

// affords adds the cost of e, and reports whether it is still worth trying.
func (c *cost) affords(e core.Expr) bool {
	switch e := e.(type) {
	case *core.Ref, *core.Lit, *core.Con:
		return isAtom(e)
	case *core.Abort:
		return true
	case *core.Prim:
		if !c.isInline(e.Op) {
			return false
		}
		c.operations++
	case *core.Case:
		unpacksResults := len(e.Alts) > 0 && e.Alts[0].Con != nil && e.Alts[0].Con.IsResults()
		if unpacksResults || len(e.Alts) > fewChoices {
			return false
		}
		c.operations += len(e.Alts)
	case *core.If, *core.Select:
		c.operations++
	default:
		return false
	}
	c.nodes++
	all := c.operations <= mostOperations && c.nodes <= mostNodes
	core.Children(e, func(child core.Expr) {
		if all {
			all = c.affords(child)
		}
	})
	return all
}

// speculating reports whether the code being lowered is only a try, which must go
// to b.miss instead of calling or failing.
func (b *builder) speculating() bool { return b.miss != noLabel }

// orElse says what in does when it misses: it calls the routine that slow
// returns, unless it is being speculated. An Eval needs no routine.
func (b *builder) orElse(in lir.Instr, slow func() *lir.Func, at source.Span) lir.Instr {
	if b.speculating() {
		in.Target = b.miss
		return in
	}
	in.Site = &lir.Site{Span: at}
	if slow != nil {
		in.Callee = slow()
	}
	return in
}

// speculate returns the value of e if that is at hand, and otherwise a thunk.
func (b *builder) speculate(e core.Expr, name *core.Var) value {
	var result value
	miss, done := b.label(), b.label()
	b.path(func() {
		b.miss = miss
		if selection, ok := e.(*core.Select); ok {
			result = b.selection(selection) // the field stands for it, evaluated or not
		} else {
			result = b.evaluate(e)
		}
		b.miss = noLabel
		result.name = nil
		if b.targeted[miss] {
			b.jump(done, b.word(result))
		}
	})
	if !b.targeted[miss] { // it cannot fail
		return result
	}

	b.mark(miss, 0)
	b.path(func() {
		thunk := b.build(b.thunkObject(e, name, nil))
		b.jump(done, thunk.reg)
	})

	either := b.reg(lir.Value)
	b.mark(done, 0, either)
	return unknown(either)
}
