package derive

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
)

// eq writes
//
//	C a1 a2 == C b1 b2 = a1 == b1 && a2 == b2
//	_ == _ = False
func (w *writer) eq() {
	clauses := w.eachConstructor(func(con *entity.Constructor) *ast.Clause {
		as, bs := w.locals("a", con.Arity), w.locals("b", con.Arity)
		var tests []ast.Expr
		for i := range as {
			tests = append(tests, w.call("==", w.use(as[i]), w.use(bs[i])))
		}
		if len(tests) == 0 {
			tests = append(tests, w.constant("True"))
		}
		return w.clause(w.joined("&&", tests), w.match(con, as...), w.match(con, bs...))
	})
	switch len(clauses) {
	case 0:
		clauses = append(clauses, w.clause(w.constant("True"), w.wild(), w.wild()))
	case 1:
	default:
		clauses = append(clauses, w.clause(w.constant("False"), w.wild(), w.wild()))
	}
	w.define("==", clauses...)
}

// ord writes compare, and for the same types as GHC does, the operators too. The choice can
// be seen, since a NaN is neither less nor greater than a number but compares as GT.
func (w *writer) ord() {
	const fewConstructors = 6
	w.define("compare", w.comparison("compare", "LT", "EQ", "GT")...)
	if len(w.data.Constructors) > fewConstructors && slices.ContainsFunc(w.data.Constructors, hasFields) {
		return
	}
	w.define("<", w.comparison("<", "True", "False", "False")...)
	a, b := w.local("a"), w.local("b")
	w.define(">", w.clause(w.call("<", w.use(b), w.use(a)), w.bind(a), w.bind(b)))
	a, b = w.local("a"), w.local("b")
	w.define("<=", w.clause(w.call("not", w.call("<", w.use(b), w.use(a))), w.bind(a), w.bind(b)))
	a, b = w.local("a"), w.local("b")
	w.define(">=", w.clause(w.call("not", w.call("<", w.use(a), w.use(b))), w.bind(a), w.bind(b)))
}

// comparison returns the clauses of an operator that gives less, equal or greater:
//
//	op (C a1 a2) (C b1 b2) = case compare a1 b1 of { LT -> less; EQ -> op a2 b2; GT -> greater }
//	op a b = op (tag a) (tag b)
func (w *writer) comparison(op, less, equal, greater string) []*ast.Clause {
	constructors := w.data.Constructors
	if len(constructors) == 0 {
		return []*ast.Clause{w.clause(w.constant(equal), w.wild(), w.wild())}
	}
	var clauses []*ast.Clause
	for _, con := range constructors {
		if con.Arity == 0 {
			continue
		}
		as, bs := w.locals("a", con.Arity), w.locals("b", con.Arity)
		last := con.Arity - 1
		body := w.call(op, w.use(as[last]), w.use(bs[last]))
		for i := last - 1; i >= 0; i-- {
			body = w.caseOf(w.call("compare", w.use(as[i]), w.use(bs[i])),
				w.clause(w.constant(less), w.match(w.Library.Constructor("LT"))),
				w.clause(body, w.match(w.Library.Constructor("EQ"))),
				w.clause(w.constant(greater), w.match(w.Library.Constructor("GT"))))
		}
		clauses = append(clauses, w.clause(body, w.match(con, as...), w.match(con, bs...)))
	}
	if len(constructors) == 1 && len(clauses) == 1 {
		return clauses
	}
	a, b := w.local("a"), w.local("b")
	return append(clauses, w.clause(w.call(op, w.tag(a), w.tag(b)), w.bind(a), w.bind(b)))
}
