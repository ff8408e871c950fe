package parse

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/scan"
	"github.com/unwind-lang/unwind/internal/source"
)

func (p *parser) lambda() ast.Expr {
	start := p.next()
	if p.accept(scan.Case) {
		p.need(extension.LambdaCase, p.since(start), `\case`)
		clauses := p.alternatives(start)
		return &ast.Lambda{Span: p.since(start), IsCase: true, Clauses: clauses}
	}
	const hint = `a lambda is written \x y -> x + y`
	var patterns []ast.Pattern
	for startsAtom(p.Kind) {
		p.checkLength(len(patterns))
		patterns = append(patterns, p.pattern(p.atom()))
	}
	if patterns == nil {
		p.expected("a parameter", hint)
	}
	if p.Kind == scan.ConSym {
		p.expected(`"->"`, `a parameter with a constructor needs brackets, as in \(x:xs) -> x`)
	}
	p.expect(scan.RightArrow, `"->"`, hint)
	body := ast.Unguarded(p.expression())
	whole := p.since(start)
	return &ast.Lambda{Span: whole, Clauses: []*ast.Clause{{Span: whole, Patterns: patterns, Body: body}}}
}

// letBody reads what follows the bindings of a let.
func (p *parser) letBody(start source.Span, bindings *ast.Bindings) ast.Expr {
	if !p.accept(scan.In) {
		p.missing(start, "in", `write let x = 1 in x + 1; only as a statement of do has let no "in"`)
	}
	body := p.expression()
	return &ast.Let{Span: p.since(start), Bindings: bindings, Body: body}
}

func (p *parser) conditional() ast.Expr {
	start := p.next()
	if p.Token.Kind == scan.Bar || p.Kind == scan.LeftBrace {
		return p.multiWayIf(start)
	}
	e := &ast.If{Cond: p.expression()}
	if p.Kind == scan.Equals {
		p.expected(`"then"`, "write == to compare two values")
	}
	if !p.acceptBranch(scan.Then) {
		p.missing(start, "then", "write if condition then one else other")
	}
	e.Then = p.expression()
	if p.Kind == scan.Then {
		p.missing(start, "else", "write else if for a further condition")
	}
	if !p.acceptBranch(scan.Else) {
		p.missing(start, "else", "an if has a value either way; for an action that may be left out, write else return (), or use when from Control.Monad")
	}
	e.Else = p.expression()
	e.Span = p.since(start)
	return e
}

// acceptBranch passes then or else, which may line up with the if of a statement.
func (p *parser) acceptBranch(keyword scan.Kind) bool {
	if p.Kind == scan.NextItem && p.Token.Kind == keyword || p.Kind == scan.Semicolon && p.Peek().Kind == keyword {
		p.next()
	}
	return p.accept(keyword)
}

func (p *parser) multiWayIf(start source.Span) ast.Expr {
	p.need(extension.MultiWayIf, start, "an if with guards")
	open, hasBraces := p.here(), p.Kind == scan.LeftBrace
	if hasBraces {
		p.OpenBrace(scan.If)
	} else if !p.Open(scan.If, false) {
		p.unexpected()
	}
	if p.Kind != scan.Bar {
		p.expected("a guard", "write if | x < 0 -> ...")
	}
	branches := p.guarded(scan.RightArrow)
	if hasBraces {
		p.closeBrace(open)
	} else {
		p.Close()
	}
	return &ast.MultiIf{Span: p.since(start), Branches: branches}
}

func (p *parser) caseOf() ast.Expr {
	start := p.next()
	scrutinee := p.expression()
	if !p.accept(scan.Of) {
		p.missing(start, "of", "write case value of, and then the alternatives")
	}
	clauses := p.alternatives(start)
	return &ast.Case{Span: p.since(start), Scrutinee: scrutinee, Clauses: clauses}
}

func (p *parser) alternatives(start source.Span) []*ast.Clause {
	if p.Kind == scan.Bar {
		fail(source.Errorf(p.here(), `an alternative of a case does not begin with "|"`).WithHint("write pattern -> value, each on a line of its own"))
	}
	var clauses []*ast.Clause
	p.block(scan.Of, startsExpression, func() {
		first := p.here()
		pattern := p.pattern(p.expression())
		body := p.rightSide(scan.RightArrow)
		clauses = append(clauses, &ast.Clause{Span: p.since(first), Patterns: []ast.Pattern{pattern}, Body: body})
	})
	if clauses == nil {
		p.need(extension.EmptyCase, start, "a case without alternatives")
	}
	return clauses
}

func (p *parser) do() ast.Expr {
	start := p.next()
	var stmts []ast.Stmt
	first, isAligned := p.here(), p.Kind == scan.NextItem
	p.block(scan.Do, startsExpression, func() {
		stmts = append(stmts, p.statement())
		if isAligned && p.Kind == scan.Equals {
			fail(source.Errorf(first, "the statements of this do are not indented, so it takes in the definitions after it").
				WithHint("indent them further than the definition that they belong to"))
		}
		p.checkAfterStatement(stmts[len(stmts)-1])
	})
	if stmts == nil {
		p.stuck(source.Errorf(start, "this do has no statements").
			WithHint("indent its statements further than the definition or the statement that it is part of"))
	}
	last := stmts[len(stmts)-1]
	if _, isAction := last.(*ast.ExprStmt); !isAction {
		p.stuck(source.Errorf(last.Pos(), "a do block cannot end with a binding").
			WithHint("its last statement gives its result: add an action after this one, such as return ()"))
	}
	return &ast.Do{Span: p.since(start), Stmts: stmts}
}

// checkAfterStatement fails at a token that shows what a statement of do was meant to be.
func (p *parser) checkAfterStatement(s ast.Stmt) {
	_, isLet := s.(*ast.LetStmt)
	switch {
	case p.Kind == scan.Equals:
		p.stuck(source.Errorf(p.here(), `a statement of do cannot have "=" without let`).
			WithHint("write let x = ... to name a value, or x <- ... to run an action and name its result"))
	case p.Kind == scan.LeftArrow:
		p.unexpected()
	case isLet && p.Kind == scan.NextItem && p.Token.Kind == scan.In:
		fail(source.Errorf(p.here(), `this "in" lines up with the statements of do`).
			WithHint(`remove it, since a let in a do block needs no "in", or indent it further than the let`))
	}
}

// statement reads one of do, a qualifier of a comprehension, or a guard.
func (p *parser) statement() ast.Stmt {
	start := p.here()
	if p.accept(scan.Let) {
		p.enter()
		defer p.leave()
		bindings := p.bindings(scan.Let)
		if p.Kind == scan.In {
			return &ast.ExprStmt{Expr: p.letBody(start, bindings)}
		}
		return &ast.LetStmt{Span: p.since(start), Bindings: bindings}
	}
	e := p.expression()
	if p.Kind != scan.LeftArrow {
		return &ast.ExprStmt{Expr: e}
	}
	if !canBePattern(e) {
		p.explain()
	}
	pattern := p.pattern(e)
	p.next()
	e = p.expression()
	return &ast.BindStmt{Span: p.since(start), Pattern: pattern, Expr: e}
}
