package parse

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/scan"
	"github.com/unwind-lang/unwind/internal/source"
)

// A provisional is !p, ~p, x@p or view -> p among expressions, or !t or ~t among types. It is an
// error unless it turns out to be in a pattern, or to be the argument of a constructor.
type provisional struct {
	ast.Bad
	mark        scan.Kind
	markAt      source.Span
	left, right ast.Expr
	isType      bool
	isConverted bool
}

func (p *parser) provide(mark scan.Kind) *provisional {
	node := &provisional{mark: mark, markAt: p.next()}
	p.provisional = append(p.provisional, node)
	return node
}

// marked reads !p or ~p, or the @p after a variable.
func (p *parser) marked(variable ast.Expr) ast.Expr {
	p.enter()
	defer p.leave()
	node := p.provide(p.Kind)
	node.left, node.right = variable, p.atom()
	node.Span = p.since(node.markAt)
	if variable != nil {
		node.Start = variable.Pos().Start
	}
	return node
}

// viewed reads the rest of a view pattern, if e begins one.
func (p *parser) viewed(e ast.Expr) ast.Expr {
	if p.Kind != scan.RightArrow {
		return e
	}
	p.enter()
	defer p.leave()
	node := p.provide(p.Kind)
	node.left, node.right = e, p.element()
	node.Span = p.since(e.Pos())
	return node
}

// checkProvisional fails if a declaration has left any.
func (p *parser) checkProvisional() {
	for _, node := range p.provisional {
		if !node.isConverted {
			fail(node.misplaced())
		}
	}
	p.provisional = p.provisional[:0]
}

func (node *provisional) misplaced() *source.Diagnostic {
	at := node.markAt
	switch {
	case node.isType:
		return source.Errorf(at, "only an argument of a constructor can be marked strict or lazy").
			WithHint("put the mark before the whole argument, as in Box !(Maybe Int); a function takes a bang in its pattern")
	case node.mark == scan.RightArrow:
		return source.Errorf(at, `unexpected "->" in an expression`).WithHint(`a lambda begins with a backslash, as in \x -> x + 1`)
	case node.mark == scan.At:
		return source.Errorf(at, `"@" between two names belongs in a pattern`).WithHint("to give a type as an argument, put a space before the @")
	case node.mark == scan.Bang:
		return source.Errorf(at, `"!" directly before a value belongs in a pattern`).
			WithHint("write not to negate a truth value; for the operator !, put a space after it")
	}
	return source.Errorf(at, `"~" directly before a value belongs in a pattern`).WithHint("for the operator ~, put a space after it")
}

// canBePattern is false of a function applied to arguments, which is what two lines look like
// when they have run together.
func canBePattern(e ast.Expr) bool {
	switch e := e.(type) {
	case *ast.App:
		_, isCon := e.Fun.(*ast.Con)
		return isCon
	case *ast.Chain:
		return variableOperator(e) < 0
	}
	return true
}

func (p *parser) patterns(es []ast.Expr) []ast.Pattern {
	patterns := make([]ast.Pattern, len(es))
	for i, e := range es {
		patterns[i] = p.pattern(e)
	}
	return patterns
}

// pattern converts what was read as an expression.
func (p *parser) pattern(e ast.Expr) ast.Pattern {
	switch e := e.(type) {
	case *ast.Var:
		if e.Text == "_" {
			return &ast.WildPattern{Span: e.Span}
		}
		return &ast.VarPattern{Name: unqualified(e.Name)}
	case *ast.Con:
		return &ast.ConPattern{Span: e.Span, Name: e.Name}
	case *ast.Lit:
		return &ast.LitPattern{Span: e.Span, Literal: e.Literal}
	case *ast.Negate:
		if lit, ok := e.Expr.(*ast.Lit); ok && lit.Kind <= ast.FractionLiteral {
			return &ast.LitPattern{Span: e.Span, Literal: lit.Literal, Negative: true}
		}
	case *ast.App:
		if con, ok := e.Fun.(*ast.Con); ok {
			return &ast.ConPattern{Span: e.Span, Name: con.Name, Args: p.patterns(e.Args)}
		}
	case *ast.Chain:
		return p.chainPattern(e.Operands, e.Operators)
	case *ast.Paren:
		return &ast.ParenPattern{Span: e.Span, Pattern: p.pattern(e.Expr)}
	case *ast.Tuple:
		if !slices.Contains(e.Items, nil) {
			return &ast.TuplePattern{Span: e.Span, Items: p.patterns(e.Items)}
		}
	case *ast.List:
		return &ast.ListPattern{Span: e.Span, Items: p.patterns(e.Items)}
	case *ast.Record:
		if con, ok := e.Of.(*ast.Con); ok {
			return p.recordPattern(con.Name, e)
		}
	case *ast.Typed:
		p.need(extension.ScopedTypeVariables, e.Span, "a type in a pattern")
		return &ast.TypedPattern{Span: e.Span, Pattern: p.pattern(e.Expr), Type: e.Type}
	case *provisional:
		return p.markedPattern(e)
	}
	fail(notPattern(e))
	return nil
}

func (p *parser) markedPattern(node *provisional) ast.Pattern {
	node.isConverted = true
	inner := p.pattern(node.right)
	switch node.mark {
	case scan.Bang:
		p.need(extension.BangPatterns, node.markAt, "a strict pattern")
		return &ast.BangPattern{Span: node.Span, Pattern: inner}
	case scan.Tilde:
		return &ast.LazyPattern{Span: node.Span, Pattern: inner}
	case scan.RightArrow:
		p.need(extension.ViewPatterns, node.Span, "a view pattern")
		return &ast.ViewPattern{Span: node.Span, View: node.left, Pattern: inner}
	}
	variable, ok := p.pattern(node.left).(*ast.VarPattern)
	if !ok {
		fail(source.Errorf(node.left.Pos(), `a variable must stand before "@"`).WithHint("remove the _@"))
	}
	return &ast.AsPattern{Span: node.Span, Var: variable, Pattern: inner}
}

func (p *parser) recordPattern(con ast.Name, r *ast.Record) ast.Pattern {
	pattern := &ast.ConPattern{Span: r.Span, Name: con, IsRecord: true, Wildcard: r.Wildcard}
	for _, f := range r.Fields {
		pattern.Fields = append(pattern.Fields, &ast.Field[ast.Pattern]{Name: f.Name, Value: p.pattern(f.Value)})
	}
	return pattern
}

func (p *parser) chainPattern(operands, operators []ast.Expr) ast.Pattern {
	if len(operators) == 0 {
		return p.pattern(operands[0])
	}
	chain := &ast.ChainPattern{Span: operands[0].Pos().To(operands[len(operands)-1].Pos())}
	for _, op := range operators {
		con, ok := op.(*ast.Con)
		if !ok {
			return p.successorPattern(chain.Span, op.(*ast.Var), operands)
		}
		chain.Operators = append(chain.Operators, con.Name)
	}
	chain.Operands = p.patterns(operands)
	return chain
}

// successorPattern converts n+k, the only pattern whose operator is no constructor.
func (p *parser) successorPattern(whole source.Span, op *ast.Var, operands []ast.Expr) ast.Pattern {
	n, isVar := operands[0].(*ast.Var)
	k, isLit := operands[1].(*ast.Lit)
	if op.Text != "+" || len(operands) > 2 || !isVar || !isLit || k.Kind != ast.IntegerLiteral {
		fail(operatorInPattern(op))
	}
	if !p.has(extension.NPlusKPatterns) {
		fail(extension.Missing(whole, "a pattern that adds", extension.NPlusKPatterns).
			WithHint("match a plain variable and subtract from it on the right side, or put {-# LANGUAGE NPlusKPatterns #-} at the top of the file"))
	}
	kernel := func(name string) ast.Name { return ast.Name{Span: whole, Qualifier: ast.KernelQualifier, Text: name} }
	view := &ast.App{Span: whole, Fun: &ast.Var{Name: kernel("matchSuccessor")}, Args: []ast.Expr{k}}
	found := &ast.ConPattern{Span: whole, Name: kernel("Just"), Args: []ast.Pattern{p.pattern(n)}}
	return &ast.ViewPattern{Span: whole, View: view, Pattern: found}
}

const patternsAre = "a pattern has only constructors, literals and new variables"

func operatorInPattern(op *ast.Var) *source.Diagnostic {
	d := source.Errorf(op.Span, "the operator %s cannot be part of a pattern", op.Text)
	switch op.Text {
	case "@", "!", "~":
		return d.WithHint("leave out the space after the %s", op.Text)
	case "++":
		return d.WithHint("take a list apart with (x:xs)")
	}
	return d.WithHint("%s; test a condition in a guard, as in f x | x > 0 = ...", patternsAre)
}

func notPattern(e ast.Expr) *source.Diagnostic {
	switch e := e.(type) {
	case *ast.App:
		if f, ok := e.Fun.(*ast.Var); ok {
			return source.Errorf(e.Span, "%s is applied to arguments in a pattern, but is no constructor", f.Text).
				WithHint("a constructor begins with a capital letter, and a parameter such as (x:xs) needs brackets")
		}
	case *ast.TypeArg:
		return source.Errorf(e.Span, `there is a space before this "@"`).
			WithHint("write it as all@(x:xs), without spaces; a pattern cannot take a type as an argument")
	}
	return source.Errorf(e.Pos(), "this is not a pattern").WithHint("%s", patternsAre)
}
