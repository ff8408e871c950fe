package optimise

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/source"
)

// A cont is what is to be done with a result. The nil cont returns it.
type cont struct {
	kind contKind
	at   source.Span
	vars []*variable // the arguments to apply it to, or the names to bind
	rest block
	join *variable
	next *cont
}

type contKind uint8

const (
	applyTo contKind = iota // vars, and give that result to next
	bindTo                  // vars, and run rest, which is not yet simplified, for next
	jumpTo                  // join
)

// binding returns the continuation that names a result and goes on with rest.
func (s *simplifier) binding(vars []*variable, rest block, k *cont) *cont {
	v := vars[0]
	calls := func(n *node) bool { return n.op == opCall && n.head == v && v.uses == 1 && len(vars) == 1 }
	switch { // a result that is only returned or only called needs no name
	case len(rest.stmts) == 0 && rest.tail.returns(vars):
		return k
	case len(rest.stmts) == 0 && calls(rest.tail):
		return applying(rest.tail.at, rest.tail.args, k)
	case len(rest.stmts) > 0 && rest.stmts[0].kind == eval && calls(rest.stmts[0].value):
		first := rest.stmts[0]
		then := s.binding(first.vars, block{rest.stmts[1:], rest.tail}, k)
		return applying(first.value.at, first.value.args, then)
	}
	if s.conts == len(s.spareConts) {
		s.spareConts = append(s.spareConts, new(cont))
	}
	bind := s.spareConts[s.conts]
	s.conts++
	*bind = cont{kind: bindTo, at: rest.tail.at, vars: vars, rest: rest, next: k}
	return bind
}

func applying(at source.Span, args []*variable, k *cont) *cont {
	if len(args) == 0 {
		return k
	}
	return &cont{kind: applyTo, at: at, vars: args, next: k}
}

// give passes results that need no evaluation to k.
func (s *simplifier) give(at source.Span, results []*variable, k *cont) *node {
	switch {
	case k == nil:
		return returning(at, results)
	case k.kind == applyTo:
		return s.call(call(at, results[0], nil), k)
	case k.kind == jumpTo:
		return s.call(call(at, k.join, slices.Clone(results)), nil)
	}
	substitute(k.vars, results)
	return s.run(k.rest.stmts, k.rest.tail, k.next)
}

// residual emits n, which cannot be simplified, and passes its results to k.
func (s *simplifier) residual(n *node, k *cont) *node {
	if s.actions && n.neverReturns() {
		s.rebuildArguments(n)
	}
	switch {
	case k == nil || n.fails():
		return n
	case n.neverReturns():
		// As a tail call, endless recursion would no longer run out of memory.
		s.emit(stmt{eval, unknowns(n.head.resultCount()), n})
		return unreachable(n.at)
	}
	var results []*variable
	switch k.kind {
	case bindTo:
		results = k.vars
	case jumpTo:
		results = freshAll(k.join.def.params)
	case applyTo:
		results = []*variable{temporary()}
	}
	st := stmt{eval, results, n}
	st.narrow()
	s.emit(st)
	s.remember(st)
	if k.kind == bindTo {
		return s.run(k.rest.stmts, k.rest.tail, k.next)
	}
	return s.give(n.at, results, k)
}

// remember saves later code from repeating an evaluation.
func (s *simplifier) remember(st stmt) {
	result, n := st.vars[0], st.value
	switch n.op {
	case opEnter:
		result.whole = n.head.whole
		if result.origin == nil {
			result.origin = n.head.origin
		}
		s.learn(n.head, result, nil)
	case opPrim:
		s.computed = append(s.computed, st)
	case opCall:
		if len(st.vars) == 1 && result.isNumber() && !s.mayAct(n) {
			s.computed = append(s.computed, st)
		}
	}
}

// duplicable returns a continuation that does what k does and can be used in
// many branches, by putting the code of k in a join point.
func (s *simplifier) duplicable(k *cont) *cont {
	switch {
	case k == nil || k.kind == jumpTo:
		return k
	case k.kind == applyTo:
		return applying(k.at, k.vars, s.duplicable(k.next))
	}
	j := newJoin(k.at, k.vars, &block{slices.Clone(k.rest.stmts), k.rest.tail})
	s.joinPoint(j, k.next, true)
	return &cont{kind: jumpTo, join: j}
}

// joinCalls moves the first statement past some lets, if it evaluates a function that is
// called straight after them. The two can then become one call.
func joinCalls(stmts []stmt, tail *node) {
	const mostLets = 16
	first := stmts[0]
	if first.kind != eval || len(first.vars) > 1 || first.vars[0].uses != 1 || first.vars[0].mostArgs == 0 {
		return
	}
	end := 1
	for end < min(len(stmts), mostLets) && !stmts[end].works() {
		end++
	}
	next := tail
	if end < len(stmts) {
		next = stmts[end].value
	}
	if next != nil && next.op == opCall && next.head == first.vars[0] {
		copy(stmts, stmts[1:end])
		stmts[end-1] = first
	}
}
