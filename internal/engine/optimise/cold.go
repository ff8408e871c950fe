package optimise

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
)

// The code that words a failure is often most of a small function, such as the check of an
// index. As a function of its own, it no longer keeps the rest from being inlined.

var failureName = &core.Var{Name: "failure"}

// outlineFailures makes a global of each branch in v that only leads to a failure.
func (p *program) outlineFailures(v *variable) {
	if !p.actions || !v.is(opLam) || v.diverges || v.def.size(largestSummarised) > largestSummarised {
		return
	}
	v.def.walk(func(n *node) bool {
		p.poll()
		n.blocks(func(b *block) {
			if b != v.def.body && b.tail.neverReturns() {
				p.outline(b, v)
			}
		})
		return true
	})
}

func (p *program) outline(b *block, inside *variable) {
	const smallest = 8
	at := b.tail.at
	code := nest(at, &block{b.stmts, b.tail})
	if code.size(smallest) <= smallest {
		return
	}
	scan := freeScan{lifter: &lifter{program: p}, stamp: p.tick(), most: mostLiftedParams}
	scan.node(code, false)
	if !scan.canBePassed() {
		return
	}
	params, args := scan.free, scan.free
	if len(params) == 0 {
		params, args = unknowns(1), []*variable{literal(at, zero)}
	}
	failure := defined(failureName, clone(lambda(at, params, code.body)))
	failure.global = true
	failure.diverges = true
	// It is no tail call, so that the stack still shows whose failure it is.
	b.stmts = []stmt{evalStmt(temporary(), call(at, failure, args))}
	b.tail = unreachable(at)
	inside.invalidate()
}

// onlyFails reports whether every way through b ends in a failure, with no loop or action
// before it. A program that works and then exits is no failure, and its speed matters.
func (b *block) onlyFails() bool {
	for _, s := range b.stmts {
		if s.bindsJoin() && (s.kind == letrec || !s.vars[0].def.body.onlyFails()) {
			return false
		}
	}
	n := b.tail
	if n.op != opSwitch {
		return n.jumps() || n.neverReturns()
	}
	mayReturn := func(a alt) bool { return a.con == core.Tuple(2) || !a.body.onlyFails() }
	return !slices.ContainsFunc(n.alts, mayReturn)
}

// rebuildArguments gives a call that fails its own copies of the data among its arguments.
// Data that several failures share is otherwise built before the tests that lead to them.
func (s *simplifier) rebuildArguments(n *node) {
	for i, arg := range n.args {
		if arg.is(opCon) && arg.local() && !arg.busy && !arg.loopBreaker && !arg.rebuilt {
			own := defined(arg.origin, data(arg.def.at, arg.def.con, slices.Clone(arg.def.args)))
			own.rebuilt = true
			resolveAll(own.def.args)
			s.emit(letStmt(own))
			n.args[i] = own
		}
	}
}
