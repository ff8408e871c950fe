package optimise

import (
	"slices"
)

// A function of a monad often does work before it gives its action, as in
//
//	loop i = let y = f i in λworld. …
//
// To move that work inside the λ would repeat it whenever an action is run twice. But a
// call that has the world as well runs the action just once. So such calls go to a twin
// with more parameters, and the function stays as it is for any other use. Usually there is
// none, and only the twin is left. This needs no types, and serves a state monad as it does IO.

// largestTwinned is in the units of node.cost.
const largestTwinned = 20_000

// furtherArgs returns how many more arguments some result of f is seen to take.
func (p *program) furtherArgs(f *variable) (more int) {
	if !p.actions || !f.is(opLam) || f.join || f.pinned {
		return 0
	}
	f.def.body.tails(func(n *node) {
		if (n.op == opEnter || n.op == opCall) && n.head.is(opLam) && !n.jumps() {
			more = max(more, p.raisedFor(n.head, mostRaisedParams).arity()-len(n.args))
		}
	})
	return more
}

// twin returns a copy of f with more parameters, or nil if it cannot have one. found is
// the reach of f, if that is known.
func (r *raiser) twin(f *variable, found reach, more, largest int) *variable {
	if !canRaise(f, more) || f.def.size(largest) > largest {
		return nil
	}
	full := defined(f.origin, clone(f.def))
	full.traits = f.traits
	full.repeatsWork = more > found.args
	r.raise(full, more)
	r.raised[f] = full
	return full
}

// A family is the functions of a let or letrec, and how much each is to be raised.
type family struct {
	scope *block
	index int // of their statement
	more  []int
}

// twinLocals gives twins to the functions inside a global that some call has enough arguments for.
func (p *program) twinLocals(v *variable) (changed bool) {
	if !p.actions {
		return false
	}
	// All are found first, since simplifying a twin spoils the usage of its free variables.
	var families []family
	v.def.walk(func(n *node) bool {
		p.poll()
		n.blocks(func(b *block) {
			for i, s := range b.stmts {
				if more := p.worthTwinning(s); more != nil {
					families = append(families, family{b, i, more})
				}
			}
		})
		return true
	})
	fuel := p.simplifier.fuel
	for _, f := range slices.Backward(families) {
		twinned := p.twinFamily(f)
		changed = changed || twinned
	}
	p.simplifier.fuel = fuel
	return changed
}

func (p *program) worthTwinning(s stmt) []int {
	isWanted := func(f *variable) bool {
		return int(f.mostArgs) > f.arity() && p.furtherArgs(f) > 0
	}
	if s.kind == eval || !slices.ContainsFunc(s.vars, isWanted) {
		return nil
	}
	more := make([]int, len(s.vars))
	for i, f := range s.vars {
		more[i] = p.furtherArgs(f)
		if isWanted(f) {
			more[i] = min(more[i], int(f.mostArgs)-f.arity())
		}
	}
	return more
}

// twinFamily simplifies the twins before they are put in place, since only then do they
// call one another, and not the functions that they were copied from.
func (p *program) twinFamily(f family) bool {
	r := raiser{program: p}
	s := &f.scope.stmts[f.index]
	originals := s.vars
	var twins []*variable
	for i, original := range originals {
		if f.more[i] == 0 || p.growth <= 0 {
			continue
		}
		if twin := r.twin(original, reach{}, f.more[i], largestTwinned); twin != nil {
			p.growth -= twin.def.size(largestTwinned)
			twin.loopBreaker = true
			twin.selfRecursive = false
			twins = append(twins, twin)
		}
	}
	if twins == nil {
		return false
	}
	for _, twin := range twins {
		p.simplify(twin)
	}
	*s = stmt{kind: letrec, vars: slices.Concat(originals, twins)}
	nest(twins[0].def.at, f.scope).walk(func(n *node) bool {
		p.poll()
		if n.op == opCall {
			n.head = p.raisedFor(n.head, len(n.args))
		}
		return true
	})
	for _, original := range originals {
		delete(p.raised, original)
	}
	return true
}
