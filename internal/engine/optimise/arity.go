package optimise

import (
	"slices"
)

// Arity raising gives a function that returns a function the parameters of
// both, which saves the closure between them. It is done where every call
// supplies the extra arguments, or where no more than cheap work stands before
// the inner function, so that a shared partial application loses nothing.
//
// If that work includes an evaluation, seq could tell the raised function from
// the old one, and a partial application would keep data that the work lets go
// of. The raised function is then used only for calls with all the arguments.

// largestDuplicated is the largest function to have a raised version beside it.
const largestDuplicated = 1500

const mostRaisedParams = 16

type raiser struct {
	*program
	known map[*variable]reach
	// studying are the recursive groups whose reaches are still guesses.
	studying [][]*variable
	changed  bool
}

// raiseLocals raises the arity of the functions and thunks inside a global.
func (p *program) raiseLocals(v *variable) bool {
	r := raiser{program: p, known: map[*variable]reach{}}
	v.def.walkBlocks(func(b *block) {
		for _, s := range b.stmts {
			switch {
			case s.works():
			case s.bindsThunk():
				r.thunk(s.vars[0])
			default:
				r.functions(s.vars, b)
			}
		}
	})
	return r.changed
}

// thunk makes a function of a thunk that is only ever called.
func (r *raiser) thunk(v *variable) {
	if v.fewestArgs == 0 {
		return
	}
	found := r.block(v.def.body, true)
	if found.useful() && (!found.evaluates || !r.mentionsData(v.def)) {
		r.raise(v, min(found.args, int(v.fewestArgs)))
	}
}

// functions raises those among vars, which are bound in scope.
func (r *raiser) functions(vars []*variable, scope *block) {
	for i, found := range r.reaches(vars) {
		v := vars[i]
		more := int(v.fewestArgs) - v.arity() // which every call supplies
		if found.useful() && (!found.evaluates || r.alwaysApplied(v, v.arity()+found.args, scope)) {
			more = max(more, found.args)
		}
		if v.is(opLam) {
			r.raise(v, more)
		}
		delete(r.known, v)
	}
}

// raiseGlobals raises the arity of a group, and returns the group and the new
// functions, or nil if nothing has changed.
func (p *program) raiseGlobals(vars []*variable) []*variable {
	r := raiser{program: p, known: map[*variable]reach{}}
	var copies []*variable
	for i, found := range r.reaches(vars) {
		switch v := vars[i]; {
		case !v.is(opLam) || p.raised[v] != nil:
		case int(v.fewestArgs) > v.arity():
			r.raise(v, int(v.fewestArgs)-v.arity())
		case found.useful() && !found.evaluates:
			r.raise(v, found.args)
		case p.actions:
			copies = append(copies, r.twin(v, found, p.furtherArgs(v), largestTwinned))
		case found.useful():
			copies = append(copies, r.twin(v, found, found.args, largestDuplicated))
		}
	}
	copies = slices.DeleteFunc(copies, func(twin *variable) bool { return twin == nil })
	if !r.changed {
		return nil
	}
	return slices.Concat(copies, vars)
}

// canRaise reports whether v can be given so many more parameters.
func canRaise(v *variable, more int) bool { return more > 0 && v.arity()+more <= mostRaisedParams }

// raise gives a function or thunk more parameters, if it can. It only applies the
// old body to them, and leaves the rest to the simplifier.
func (r *raiser) raise(v *variable, more int) {
	if !canRaise(v, more) {
		return
	}
	at := v.def.at
	extra := unknowns(more)
	result := temporary()
	body := &block{[]stmt{evalStmt(result, nest(at, v.def.body))}, call(at, result, slices.Clone(extra))}
	v.define(lambda(at, slices.Concat(v.def.params, extra), body))
	v.pure = v.pure && !r.effectsEscape // since it now calls its old result
	r.changed = true
}

// alwaysApplied reports whether f is given so many arguments wherever it is used in
// scope: at once, or by way of a thunk that is only ever called. Such a thunk must hold
// no data, unless it is inside f and so is made anew for each call.
func (r *raiser) alwaysApplied(f *variable, args int, scope *block) bool {
	var full int32
	var search func(within *node)
	search = func(within *node) {
		within.walk(func(n *node) bool {
			r.poll()
			if n == f.def && within != n {
				search(n)
				return false
			}
			if n.op == opCall && n.head == f && len(n.args) >= args {
				full++
			}
			n.blocks(func(b *block) {
				for _, s := range b.stmts {
					if s.completes(f, args) && (within == f.def || !r.mentionsData(s.vars[0].def)) {
						full++
					}
				}
			})
			return true
		})
	}
	search(nest(f.def.at, scope))
	return full == f.uses
}

// completes reports whether s binds a thunk that gives f some of so many arguments, and
// is always given the rest.
func (s stmt) completes(f *variable, args int) bool {
	v := s.vars[0]
	if !s.bindsThunk() || v.def.body.tail.head != f {
		return false
	}
	given := len(v.def.body.tail.args)
	return given < args && given+int(v.fewestArgs) >= args
}

// mentionsData reports whether def has a free variable that may keep data alive.
func (p *program) mentionsData(def *node) (found bool) {
	inside := p.tick()
	def.walk(func(n *node) bool {
		p.poll()
		n.operands(func(v *variable) {
			isCode := v.global && v.is(opLam)
			found = found || v.stamp != inside && !isCode && !v.holdsNothing()
		})
		n.binders(func(vars []*variable) { stampAll(vars, inside) })
		return !found
	})
	return found
}
