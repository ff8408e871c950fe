package ast

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// Unguarded returns the right side = e.
func Unguarded(e Expr) *Body {
	return &Body{Branches: []*Guarded{{Span: e.Pos(), Expr: e}}}
}

// SimpleClause returns the clause patterns = e, which has the place of e.
func SimpleClause(e Expr, patterns ...Pattern) *Clause {
	return &Clause{Span: e.Pos(), Patterns: patterns, Body: Unguarded(e)}
}

// Fresh returns a pattern that binds a new variable, which no name in the text stands for.
func Fresh(at source.Span, text string) *VarPattern {
	return &VarPattern{Name: Name{Span: at, Text: text}, Value: &entity.Value{Name: entity.Name{Span: at, Text: text}}}
}

// Use returns the variable that p binds, as an expression.
func (p *VarPattern) Use() *Var { return &Var{Name: p.Name, Value: p.Value} }
