package parse

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/scan"
	"github.com/unwind-lang/unwind/internal/source"
)

// expression reads operators and operands, and perhaps a type after them.
func (p *parser) expression() ast.Expr { return p.typed(p.chain(false)) }

func (p *parser) typed(e ast.Expr) ast.Expr {
	if !p.accept(scan.DoubleColon) {
		return e
	}
	t := p.typ()
	return &ast.Typed{Span: p.since(e.Pos()), Expr: e, Type: t}
}

// chain reads operands with operators between them. If it is directly in brackets, it may end
// in an operator, and is then a Section.
func (p *parser) chain(inBrackets bool) ast.Expr {
	p.enter()
	defer p.leave()
	first := p.operand()
	if !p.atOperator() {
		return first
	}
	c := &ast.Chain{Span: first.Pos(), Operands: []ast.Expr{first}}
	for p.atOperator() {
		p.checkLength(len(c.Operands))
		op := reference(p.operatorName())
		if inBrackets && p.Kind == scan.RightParen {
			section := &ast.Section{Span: p.since(c.Span), Left: c, Op: op}
			if len(c.Operators) == 0 {
				section.Left = first
			}
			return section
		}
		c.Operators = append(c.Operators, op)
		c.Operands = append(c.Operands, p.operand())
		c.Span = p.since(c.Span)
	}
	return c
}

func reference(name ast.Name) ast.Expr {
	if isConstructor(name) {
		return &ast.Con{Name: name}
	}
	return &ast.Var{Name: name}
}

func (p *parser) operand() ast.Expr {
	if !p.sees("-") {
		return p.application()
	}
	start := p.next()
	e := p.application()
	return &ast.Negate{Span: p.since(start), Expr: e}
}

func (p *parser) application() ast.Expr {
	start, isBlock := p.here(), startsBlock(p.Kind)
	fun := p.atom()
	if isBlock && p.startsArgument() && !p.has(extension.BlockArguments) {
		p.stuck(source.Errorf(p.here(), "the expression before this cannot take an argument without brackets").
			WithHint("put brackets around it, or {-# LANGUAGE BlockArguments #-} at the top of the file"))
	}
	var args []ast.Expr
	for p.startsArgument() {
		p.checkLength(len(args))
		args = append(args, p.argument())
	}
	if args == nil {
		return fun
	}
	return &ast.App{Span: p.since(start), Fun: fun, Args: args}
}

func (p *parser) startsArgument() bool {
	return startsAtom(p.Kind) || startsBlock(p.Kind) || p.Kind == scan.TypeAt
}

func (p *parser) argument() ast.Expr {
	if startsBlock(p.Kind) && !p.has(extension.BlockArguments) {
		p.stuck(source.Errorf(p.here(), "an argument that begins with %s needs brackets", quote(p.Token)).
			WithHint("put brackets around it or $ before it, or {-# LANGUAGE BlockArguments #-} at the top of the file"))
	}
	if p.Kind != scan.TypeAt {
		return p.atom()
	}
	start := p.next()
	p.need(extension.TypeApplications, start, "a type as an argument")
	t := p.typeAtom()
	return &ast.TypeArg{Span: p.since(start), Type: t}
}

// atom reads what can be an argument.
func (p *parser) atom() ast.Expr {
	switch p.Kind {
	case scan.Backslash:
		return p.lambda()
	case scan.Let:
		start := p.next()
		return p.letBody(start, p.bindings(scan.Let))
	case scan.If:
		return p.conditional()
	case scan.Case:
		return p.caseOf()
	case scan.Do:
		return p.do()
	case scan.Bang, scan.Tilde:
		return p.marked(nil)
	}
	e := p.primary()
	if v, isVar := e.(*ast.Var); isVar && p.Kind == scan.At {
		return p.marked(v)
	}
	for updates := 0; p.Kind == scan.LeftBrace; updates++ {
		p.checkLength(updates)
		e = p.record(e)
	}
	return e
}

func (p *parser) primary() ast.Expr {
	switch p.Kind {
	case scan.VarID, scan.Underscore:
		return &ast.Var{Name: p.name()}
	case scan.ConID:
		return &ast.Con{Name: p.name()}
	case scan.Literal:
		value := p.Value
		return &ast.Lit{Span: p.next(), Literal: value}
	case scan.LeftParen:
		return p.parenthesised()
	case scan.LeftBracket:
		return p.bracketed()
	}
	p.noExpression()
	return nil
}
