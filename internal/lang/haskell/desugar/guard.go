package desugar

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/source"
)

// body translates a right side, which ends in core.Fail if every guard can be false.
func (l *Linker) body(at source.Span, b *ast.Body) core.Expr {
	return l.bindings(at, b.Where, func() core.Expr { return l.branches(b.Branches) })
}

func (l *Linker) branches(branches []*ast.Guarded) core.Expr {
	var tries []core.Expr
	for _, branch := range branches {
		try := l.guards(branch.Guards, branch.Expr)
		tries = append(tries, try)
		if !canFail(try) {
			break
		}
	}
	return firstOf(branches[0].Span, tries)
}

// guards gives result if all of stmts hold, and otherwise fails.
func (l *Linker) guards(stmts []ast.Stmt, result ast.Expr) core.Expr {
	if len(stmts) == 0 {
		return l.expr(result)
	}
	at := stmts[0].Pos()
	rest := func() core.Expr {
		return l.after(stmts[0], func() core.Expr { return l.guards(stmts[1:], result) })
	}
	switch s := stmts[0].(type) {
	case *ast.LetStmt:
		return l.bindings(at, s.Bindings, rest)
	case *ast.BindStmt:
		return l.matchValue(l.expr(s.Expr), s.Pattern, rest)
	}
	cond := l.expr(stmts[0].(*ast.ExprStmt).Expr)
	lit, isConstant := cond.(*core.Lit)
	switch {
	case !isConstant:
		return &core.If{Span: at, Cond: cond, Then: rest(), Else: &core.Fail{Span: at}}
	case lit.Value.IsTrue():
		return rest()
	}
	return &core.Fail{Span: at}
}

// firstOf gives the first of tries that does not fail. A few plain guards are a chain of ifs.
func firstOf(at source.Span, tries []core.Expr) core.Expr {
	const longestChain = 32
	last := len(tries) - 1
	if last < longestChain {
		result := tries[last]
		for _, try := range slices.Backward(tries[:last]) {
			result = orElse(at, try, result)
		}
		return result
	}
	match := &core.Match{Span: at, Otherwise: tries[last]}
	for _, try := range tries[:last] {
		match.Clauses = append(match.Clauses, core.Clause{Body: try})
	}
	return match
}

// orElse gives try, or other if that fails.
func orElse(at source.Span, try, other core.Expr) core.Expr {
	if !canFail(try) {
		return try
	}
	if isFail(try) {
		return other
	}
	if test, ok := try.(*core.If); ok && !canFail(test.Then) {
		return &core.If{Span: test.Span, Cond: test.Cond, Then: test.Then, Else: orElse(at, test.Else, other)}
	}
	return &core.Match{Span: at, Clauses: []core.Clause{{Body: try}}, Otherwise: other}
}

func isFail(e core.Expr) bool {
	_, ok := e.(*core.Fail)
	return ok
}

// canFail reports whether control can leave e by a core.Fail.
func canFail(e core.Expr) bool {
	switch e := e.(type) {
	case *core.Fail:
		return true
	case *core.If:
		return canFail(e.Else) || canFail(e.Then)
	case *core.Let:
		return canFail(e.Body)
	case *core.Letrec:
		return canFail(e.Body)
	case *core.Match:
		return canFail(e.Otherwise)
	case *core.Case:
		return len(e.Alts) == 0 && canFail(e.Default)
	}
	return false
}
