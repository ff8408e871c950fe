package optimise

import "slices"

// A loop often starts with a thunk or with the integer 0 where every later turn
// has a float. Peeling gives it a second version for those turns, in which the
// floats are known to be evaluated and so stay in registers. Floats that the
// loop evaluates but that are bound outside it become parameters of that version.

const (
	largestPeeled = 400
	mostPeeled    = 8 // floats, as many as go in registers
)

// peelLoops reports whether it found any loop to peel.
func (p *program) peelLoops() (changed bool) {
	for _, v := range p.globals() {
		inside := p.peelInside(v.def)
		if second := p.peel(v); second != nil || inside {
			v.setDef(v.def)
			changed = true
		}
	}
	return changed
}

func (p *program) peelInside(n *node) (changed bool) {
	n.blocks(func(b *block) {
		b.nodes(func(inner *node) { changed = p.peelInside(inner) || changed })
		for i, s := range b.stmts {
			if s.kind != letrec || len(s.vars) > 1 {
				continue
			}
			if second := p.peel(s.vars[0]); second != nil {
				b.stmts[i].vars, changed = []*variable{s.vars[0], second}, true
			}
		}
	})
	return changed
}

// peel returns the second version of a loop, having made the first call it, or nil.
func (p *program) peel(loop *variable) *variable {
	if !loop.is(opLam) || !loop.selfRecursive || loop.def.size(largestPeeled) > largestPeeled {
		return nil
	}
	outside := p.outsideFloats(loop)
	state := slices.Concat(loop.def.params, outside)
	var best []int // positions in state
	turns(loop, loop.def, outside, func(_ *node, next []*variable) {
		var gains []int
		for i, v := range state {
			if v.kinds != floatKind && next[i].kinds == floatKind && v.kinds.within(numberKinds) && v.uses > 0 {
				gains = append(gains, i)
			}
		}
		if len(gains) > len(best) && len(gains) <= mostPeeled {
			best = gains
		}
	})
	if best == nil || p.growth < 0 {
		return nil
	}
	params := slices.Clone(loop.def.params)
	var added []*variable
	for _, i := range best {
		if i >= loop.arity() {
			added = append(added, state[i])
		}
	}
	second := defined(loop.origin, clone(lambda(loop.def.at, append(params, added...), loop.def.body)))
	second.traits = loop.traits
	p.growth -= second.def.size(largestPeeled)

	floats := slices.DeleteFunc(best, func(i int) bool { return i >= loop.arity() })
	for i := range added {
		floats = append(floats, loop.arity()+i)
	}
	for _, i := range floats {
		second.def.params[i].kinds = floatKind
	}
	redirect := func(n *node, next []*variable) {
		if !slices.ContainsFunc(floats, func(i int) bool { return next[i].kinds != floatKind }) {
			n.head, n.args = second, next
		}
	}
	turns(loop, loop.def, added, redirect)
	turns(loop, second.def, second.def.params[loop.arity():], redirect)
	return second
}

// outsideFloats are the lazy floats that loop evaluates and does not bind.
func (p *program) outsideFloats(loop *variable) (outside []*variable) {
	seen := p.tick()
	loop.def.walk(func(n *node) bool {
		n.binders(func(vars []*variable) {
			for _, v := range vars {
				v.stamp = seen
			}
		})
		if v := n.head; n.op == opEnter && v.local() && v.stamp != seen && v.kinds == floatKind|thunkKind {
			v.stamp, outside = seen, append(outside, v)
		}
		return true
	})
	return outside
}

// turns calls visit on each call of loop in def, with its arguments and then the
// best variables there for those in outside. On the way it narrows kinds to suit
// the parameters of def.
func turns(loop *variable, def *node, outside []*variable, visit func(n *node, next []*variable)) {
	var walk func(n *node, values []*variable)
	walk = func(n *node, values []*variable) {
		if n.op == opCall && n.head == loop && len(n.args) == loop.arity() {
			visit(n, slices.Concat(n.args, values))
		}
		n.blocks(func(b *block) {
			values := values
			for _, s := range b.stmts {
				if s.kind != eval {
					for _, v := range s.vars {
						walk(v.def, values)
					}
					continue
				}
				walk(s.value, values)
				s.narrow()
				if i := slices.Index(outside, s.value.head); i >= 0 && s.value.op == opEnter {
					values = slices.Clone(values)
					values[i] = s.vars[0]
				}
			}
			walk(b.tail, values)
		})
	}
	walk(def, outside)
}
