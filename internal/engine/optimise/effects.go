package optimise

import "github.com/unwind-lang/unwind/internal/core"

// A number is shared, by hoisting it or by using an earlier result again, only if
// computing it twice would do nothing twice. This file finds the functions whose calls
// have no effect.
//
// A thunk has its effects once, however often it is entered, so a constant such as the
// standard input spoils nothing that uses it. A function can have an effect if it has
// a primitive with one, or mentions a function that can. If such a function escapes, as
// an argument, a result or a field, then so can any call of a function that is not known.

// An effectSearch has the graph that effects spread along.
type effectSearch struct {
	*program
	functions []*variable
	users     map[*variable][]*variable // the functions that mention each
	escapes   map[*variable]bool
	// acting are functions that can have an effect, and whose users are yet to be told.
	acting       []*variable
	callsUnknown []*variable
}

// findEffects marks the pure functions, in and among globals as they were read.
func (p *program) findEffects(globals []*variable) {
	s := effectSearch{program: p, users: map[*variable][]*variable{}, escapes: map[*variable]bool{}}
	for _, v := range globals {
		s.def(v, nil)
	}
	for _, f := range s.functions {
		f.pure = true
	}
	if p.partial {
		s.letEffectsEscape()
	}
	for len(s.acting) > 0 {
		f := s.acting[len(s.acting)-1]
		s.acting = s.acting[:len(s.acting)-1]
		if f == nil || !f.pure {
			continue
		}
		f.pure = false
		s.acting = append(s.acting, s.users[f]...)
		if s.escapes[f] && !p.effectsEscape {
			s.letEffectsEscape()
		}
	}
}

func (s *effectSearch) letEffectsEscape() {
	s.effectsEscape = true
	s.acting = append(s.acting, s.callsUnknown...)
}

// def searches the def of v. inside is the function that encloses it, or nil.
func (s *effectSearch) def(v, inside *variable) {
	if v.is(opLam) {
		s.functions = append(s.functions, v)
		inside = v
	}
	s.node(v.def, inside)
}

func (s *effectSearch) node(n *node, inside *variable) {
	s.poll()
	switch {
	case n.op == opPrim && n.prim.Effect:
		s.acting = append(s.acting, inside)
	case n.callsUnknown():
		s.callsUnknown = append(s.callsUnknown, inside)
	}
	if n.head != nil {
		s.mention(n.head, inside, !n.saturated())
	}
	for _, arg := range n.args {
		s.mention(arg, inside, true)
	}
	n.blocks(func(b *block) {
		for _, st := range b.stmts {
			if st.kind == eval {
				s.node(st.value, inside)
				continue
			}
			for _, v := range st.vars {
				s.def(v, inside)
			}
		}
		s.node(b.tail, inside)
	})
}

func (s *effectSearch) mention(v, inside *variable, escapes bool) {
	if !v.is(opLam) {
		return
	}
	s.users[v] = append(s.users[v], inside)
	if escapes {
		s.escapes[v] = true
	}
}

// callsUnknown reports whether n calls a function whose def is not at hand.
func (n *node) callsUnknown() bool {
	return n.op == opCall && (!n.head.is(opLam) || len(n.args) > n.head.arity())
}

// mayAct reports whether n itself may have an effect each time that it runs.
func (p *program) mayAct(n *node) bool {
	switch {
	case n.op == opPrim:
		return n.prim.Effect
	case n.op != opCall:
		return false
	}
	return n.head.is(opLam) && !n.head.pure || p.effectsEscape && n.callsUnknown()
}

// In a language of actions, an effect is a call that gives a pair: its outcome. So of all
// the calls of functions that are not known, only those keep their place for its sake.

// unknownHazards are those of a selection, or of a call of a function that is not known.
func (p *program) unknownHazards(n *node) hazard {
	if p.actions && n.op == opCall {
		return forces | delegates
	}
	return forces
}

// findOrdinary marks variables in def that are no outcome. One of those is only ever taken
// apart as a pair, returned, or passed to a join point.
func findOrdinary(def *node) {
	def.walk(func(n *node) bool {
		if n.op == opSwitch && n.alts[0].con != core.Tuple(2) {
			n.head.ordinary = true
		}
		for _, arg := range n.args {
			arg.ordinary = arg.ordinary || !n.jumps()
		}
		return true
	})
}

func (s stmt) mayNameAnOutcome() bool {
	return len(s.vars) > 1 || !s.vars[0].ordinary && !s.vars[0].isNumber()
}
