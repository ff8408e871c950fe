package desugar

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// after translates what follows a statement. That is flat in the source but nested in Core,
// so the limit on nesting counts the statements of all enclosing blocks together.
func (l *Linker) after(s ast.Stmt, rest code) core.Expr {
	if l.statements >= source.MaxDepth {
		return l.reject(source.TooDeep(s.Pos()))
	}
	l.statements++
	defer func() { l.statements-- }()
	return rest()
}

// do joins statements by >> and >>=.
func (l *Linker) do(stmts []ast.Stmt, monad entity.Evidence) core.Expr {
	// A run of actions binds nothing, so it can be of any length.
	var actions []core.Expr
	for _, stmt := range stmts {
		action, ok := stmt.(*ast.ExprStmt)
		if !ok {
			break
		}
		actions = append(actions, l.expr(action.Expr))
	}
	if rest := stmts[len(actions):]; len(rest) > 0 {
		actions = append(actions, l.after(rest[0], func() core.Expr { return l.binder(rest, monad) }))
	}
	var chain core.Chain
	last := len(actions) - 1
	result := actions[last]
	for i, action := range slices.Backward(actions[:last]) {
		if d := l.dict(monad); d.threadsWorld() {
			result = andThen(stmts[i].Pos(), extent(stmts[i:]), action, chain.Link(result))
		} else {
			result = l.overloaded(stmts[i].Pos(), ">>", d, action, chain.Link(result))
		}
	}
	return chain.Close(result)
}

// binder translates statements of which the first binds variables.
func (l *Linker) binder(stmts []ast.Stmt, monad entity.Evidence) core.Expr {
	rest := func() core.Expr { return l.do(stmts[1:], monad) }
	s, ok := stmts[0].(*ast.BindStmt)
	if !ok {
		return l.bindings(stmts[0].Pos(), stmts[0].(*ast.LetStmt).Bindings, rest)
	}
	action := l.expr(s.Expr)
	at := s.Pattern.Pos()
	otherwise := func() core.Expr {
		if s.Fail == nil {
			return l.noMatch(at, "lambda")
		}
		message := "Pattern match failure in do expression at " + ast.Extent(at)
		return l.overloaded(at, "fail", l.dict(s.Fail), text(at, message))
	}
	result := nameFor(s.Pattern)
	after := l.matchOne(result, s.Pattern, rest, otherwise)
	d := l.dict(monad)
	if d.threadsWorld() {
		return perform(s.Expr.Pos(), extent(stmts), action, result, after)
	}
	return l.overloaded(s.Span, ">>=", d, action, lambda(s.Span, []*core.Var{result}, after))
}

// comprehension follows Wadler's scheme (chapter 7 of Peyton Jones, "The Implementation of
// Functional Programming Languages"): each generator is a local loop that ends in the rest
// of the result, so nothing is appended.
func (l *Linker) comprehension(e *ast.Comprehension) core.Expr {
	return l.qualifiers(e.Stmts, e.Item, func() core.Expr { return empty(e.Span) })
}

// qualifiers gives the items in front of the list that rest builds.
func (l *Linker) qualifiers(stmts []ast.Stmt, item ast.Expr, rest code) core.Expr {
	if len(stmts) == 0 {
		return &core.Con{Span: item.Pos(), Con: core.Cons, Fields: []core.Expr{l.expr(item), rest()}}
	}
	return l.after(stmts[0], func() core.Expr { return l.qualifier(stmts, item, rest) })
}

func (l *Linker) qualifier(stmts []ast.Stmt, item ast.Expr, rest code) core.Expr {
	switch s := stmts[0].(type) {
	case *ast.ExprStmt:
		return &core.If{Span: s.Pos(), Cond: l.expr(s.Expr), Then: l.qualifiers(stmts[1:], item, rest), Else: rest()}
	case *ast.LetStmt:
		return l.bindings(s.Span, s.Bindings, func() core.Expr { return l.qualifiers(stmts[1:], item, rest) })
	}
	return l.generator(stmts[0].(*ast.BindStmt), func(next code) core.Expr { return l.qualifiers(stmts[1:], item, next) }, rest)
}

// generator is letrec each [] = rest; each (p : tail) = body (each tail) in each list.
func (l *Linker) generator(s *ast.BindStmt, body func(next code) core.Expr, rest code) core.Expr {
	at := s.Span
	source := l.expr(s.Expr)
	each, list, head, tail := core.NewVar("each", at), core.NewVar("v", at), nameFor(s.Pattern), core.NewVar("rest", at)
	next := func() core.Expr { return core.Apply(at, each.Use(at), tail.Use(at)) }
	step := l.matchOne(head, s.Pattern, func() core.Expr { return body(next) }, next)
	loop := lambda(at, []*core.Var{list}, &core.Case{Span: at, Scrutinee: list.Use(at), Alts: []core.Alt{
		{Con: core.Nil, Body: rest()},
		{Con: core.Cons, Fields: []*core.Var{head, tail}, Body: step},
	}})
	return &core.Letrec{Span: at, Binds: []core.Bind{{Var: each, Value: loop}}, Body: core.Apply(at, each.Use(at), source)}
}
