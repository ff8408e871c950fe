package optimise

import (
	"math"
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
)

// A reach is how many more arguments a result takes, after only cheap work.
type reach struct {
	args      int
	evaluates bool
}

// unbounded is the reach of code that puts no bound on it.
const unbounded = math.MaxInt32

func (r reach) and(other reach) reach {
	return reach{min(r.args, other.args), r.evaluates || other.evaluates}
}

func (r reach) useful() bool { return r.args > 0 && r.args < unbounded }

// reaches finds the reach of each function of a group, starting from the guess
// that the recursive calls put no bound on it.
func (r *raiser) reaches(vars []*variable) []reach {
	const attempts, deepest, mostMembers = 6, 3, 200
	found := make([]reach, len(vars))
	if len(r.studying) == deepest || len(vars) > mostMembers {
		return found
	}
	for i, v := range vars {
		if v.is(opLam) && v.def.body.returnsFunction() {
			found[i] = reach{args: unbounded}
			r.known[v] = found[i]
		}
	}
	r.studying = append(r.studying, vars)
	defer func() { r.studying = r.studying[:len(r.studying)-1] }()
	for range attempts {
		stable := true
		for i, v := range vars {
			if found[i].args > 0 {
				now := found[i].and(r.block(v.def.body, false))
				if now.args == unbounded {
					now.args = 0
				}
				stable = stable && now == found[i]
				found[i] = now
				r.known[v] = now
			}
		}
		if stable {
			return found
		}
	}
	for _, v := range vars {
		delete(r.known, v)
	}
	return make([]reach, len(vars))
}

// returnsFunction reports whether some way out of b may give a known function.
func (b *block) returnsFunction() (found bool) {
	b.tails(func(n *node) {
		found = found || (n.op == opEnter || n.op == opCall) && n.head.is(opLam) && !n.jumps()
	})
	return found
}

// block returns the reach of b. A recursive call is cheap in a thunk, where it
// becomes a partial application, but in a function's own tail it is a loop.
func (r *raiser) block(b *block, inThunk bool) reach {
	r.poll()
	found := reach{args: unbounded}
	for _, s := range b.stmts {
		if s.kind == letrec && !s.vars[0].join {
			r.reaches(s.vars)
		}
		for _, v := range s.vars {
			switch {
			case s.kind == eval && cheap(s.value):
				found.evaluates = true
			case s.kind == eval, s.kind == letrec && (v.join || v.is(opBlock)):
				return reach{}
			case v.join:
				found = found.and(r.block(v.def.body, inThunk))
			case v.is(opBlock):
				own := r.block(v.def.body, true)
				if own.args == 0 { // so its work may not be cheap
					return reach{}
				}
				found.evaluates = found.evaluates || own.evaluates && r.mentionsData(v.def)
			}
		}
	}
	n := b.tail
	n.blocks(func(inner *block) {
		if found.args > 0 {
			found = found.and(r.block(inner, inThunk))
		}
	})
	switch {
	case n.jumps():
		return found
	case n.op == opEnter && n.head.is(opLam):
		return found.and(reach{args: n.head.arity()})
	case n.op == opCall && !n.neverReturns():
		return found.and(r.call(n, inThunk))
	case n.op == opSwitch || n.op == opBlock || n.op == opEnter || n.neverReturns() || inThunk && cheap(n):
		return found.and(reach{unbounded, true})
	}
	return reach{}
}

// call returns the reach of a call in tail position.
func (r *raiser) call(n *node, inThunk bool) reach {
	f := n.head
	found := r.known[f]
	recursive := slices.ContainsFunc(r.studying, func(group []*variable) bool { return slices.Contains(group, f) })
	if full := r.raised[f]; full != nil && !full.repeatsWork && !recursive {
		found = reach{full.arity() - f.arity(), true}
	}
	switch {
	case !f.is(opLam) || recursive && !inThunk:
		return reach{}
	case found.args < unbounded:
		found.args = max(f.arity()+found.args-len(n.args), 0)
	}
	return found
}

// cheap reports whether repeating n costs next to nothing. A variable is only
// evaluated once, however often it is entered.
func cheap(n *node) bool {
	if n.op != opPrim {
		return n.op == opEnter || n.op == opSelect
	}
	a, b := n.operandKinds()
	return isComparison(n.prim) || n.prim == core.IsInteger || n.costOf() == quick ||
		(n.prim == core.Add || n.prim == core.Sub) && (a == smallKind || b == smallKind)
}
