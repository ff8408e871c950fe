package desugar

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/source"
)

// code builds an expression, once the variables that it uses are in scope.
type code = func() core.Expr

// A row is a clause of a match.
type row struct {
	patterns []ast.Pattern
	body     code
}

// function translates a binding with clauses, after the parameters for its dictionaries.
func (l *Linker) function(b *ast.Binding, dicts []*core.Var) core.Expr {
	params, body := l.clauses(b.Span, b.Clauses, "function "+b.Name.Text)
	return lambda(b.Span, append(dicts, params...), body)
}

func (l *Linker) lambda(e *ast.Lambda) core.Expr {
	what := "lambda"
	if e.IsCase {
		what = "case"
	}
	if len(e.Clauses) == 0 {
		v := core.NewVar("v", e.Span)
		return lambda(e.Span, []*core.Var{v}, seq(e.Span, v.Use(e.Span), l.noMatch(e.Span, what)))
	}
	params, body := l.clauses(e.Span, e.Clauses, what)
	return lambda(e.Span, params, body)
}

func (l *Linker) clauses(at source.Span, clauses []*ast.Clause, what string) (params []*core.Var, body core.Expr) {
	for _, p := range clauses[0].Patterns {
		params = append(params, nameFor(p))
	}
	return params, l.match(at, params, l.rows(clauses), func() core.Expr { return l.noMatch(at, what) })
}

func (l *Linker) rows(clauses []*ast.Clause) []row {
	rows := make([]row, len(clauses))
	for i, c := range clauses {
		rows[i] = row{patterns: c.Patterns, body: func() core.Expr { return l.body(c.Span, c.Body) }}
	}
	return rows
}

func (l *Linker) caseOf(e *ast.Case) core.Expr {
	otherwise := func() core.Expr { return l.noMatch(e.Span, "case") }
	scrutinee := l.expr(e.Scrutinee)
	if len(e.Clauses) == 0 {
		return seq(e.Span, scrutinee, otherwise())
	}
	var binds []core.Bind
	v := named(scrutinee, &binds)
	matched := l.match(e.Span, []*core.Var{v}, l.rows(e.Clauses), otherwise)
	if len(binds) > 0 && l.evaluates(e.Clauses[0].Patterns[0]) {
		// No machine need build a thunk, only to enter it at once.
		return &core.Case{Span: e.Span, Scrutinee: scrutinee, Binder: v, Default: matched}
	}
	return let(e.Span, binds, matched)
}

// evaluates reports whether matching p is sure to begin by evaluating its subject.
func (l *Linker) evaluates(p ast.Pattern) bool {
	switch p := plainPattern(p).(type) {
	case *ast.ConPattern:
		return p.Con.Parent != nil
	case *ast.TuplePattern, *ast.ListPattern, *ast.BangPattern:
		return true
	}
	return false
}

// matchValue gives body if e matches p, and otherwise fails.
func (l *Linker) matchValue(e core.Expr, p ast.Pattern, body code) core.Expr {
	var binds []core.Bind
	v := named(e, &binds)
	return let(e.Pos(), binds, l.matchOne(v, p, body, func() core.Expr { return &core.Fail{Span: p.Pos()} }))
}

func (l *Linker) matchOne(v *core.Var, p ast.Pattern, body, otherwise code) core.Expr {
	return l.match(p.Pos(), []*core.Var{v}, []row{{patterns: []ast.Pattern{p}, body: body}}, otherwise)
}

// match tries rows on vars. Equations stay equations, for the machines that show them.
func (l *Linker) match(at source.Span, vars []*core.Var, rows []row, otherwise code) core.Expr {
	forced := forcedFirst(rows[0].patterns)
	result := l.matchForced(at, vars, forced, rows, otherwise)
	for i, isForced := range slices.Backward(forced) {
		if isForced {
			result = seq(at, vars[i].Use(at), result)
		}
	}
	return result
}

// forcedFirst says which of the first patterns have a bang, before any that can fail. Those
// are evaluated once for all the rows, so that one test can still serve several rows.
func forcedFirst(patterns []ast.Pattern) []bool {
	forced := make([]bool, len(patterns))
	for i, p := range patterns {
		if bang, ok := plainPattern(p).(*ast.BangPattern); ok {
			forced[i] = true
			p = bang.Pattern
		}
		if !isVariable(p) {
			break
		}
	}
	return forced
}

func (l *Linker) matchForced(at source.Span, vars []*core.Var, forced []bool, rows []row, otherwise code) core.Expr {
	match := &core.Match{Span: at}
	for _, v := range vars {
		match.Args = append(match.Args, v.Use(at))
	}
	for _, r := range rows {
		l.meter.Poll()
		patterns := l.withoutNames(r.patterns, vars, forced)
		if len(rows) == 1 && !slices.ContainsFunc(patterns, isTest) {
			return l.irrefutable(at, vars, row{patterns, r.body}, otherwise)
		}
		match.Clauses = append(match.Clauses, l.clause(patterns, r.body))
	}
	match.Otherwise = otherwise()
	return match
}

// withoutNames takes off the tops of patterns what needs no code: the name of an
// as-pattern, and a bang that has been obeyed.
func (l *Linker) withoutNames(patterns []ast.Pattern, vars []*core.Var, forced []bool) []ast.Pattern {
	patterns = slices.Clone(patterns)
	for i := range patterns {
		for isDone := false; !isDone; {
			switch p := plainPattern(patterns[i]).(type) {
			case *ast.AsPattern:
				l.locals[p.Var.Value] = vars[i]
				patterns[i] = p.Pattern
			case *ast.BangPattern:
				isDone = !forced[i]
				if forced[i] {
					patterns[i] = p.Pattern
				}
			default:
				isDone = true
			}
		}
	}
	return patterns
}

// irrefutable translates a lone row whose patterns are only variables.
func (l *Linker) irrefutable(at source.Span, vars []*core.Var, r row, otherwise code) core.Expr {
	for i, p := range r.patterns {
		if v, ok := plainPattern(p).(*ast.VarPattern); ok {
			l.locals[v.Value] = vars[i]
		}
	}
	body := r.body()
	if !canFail(body) {
		return body
	}
	return orElse(at, body, otherwise())
}
