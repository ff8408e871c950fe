package parse

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/scan"
	"github.com/unwind-lang/unwind/internal/source"
)

// patternSynonym reads the declaration or the signature of one.
func (p *parser) patternSynonym() ast.Decl {
	start := p.next()
	d := &ast.PatternDecl{}
	if p.Kind == scan.VarID {
		left := p.parameter()
		if !p.atOperator() {
			fail(needsCapital(left.Span, left.Text, "a pattern synonym"))
		}
		d.Name, d.Infix = unqualified(p.operatorName()), true
		if !isConstructor(d.Name) {
			fail(source.Errorf(d.Name.Span, "%s cannot name a pattern synonym", d.Name.Text).WithHint("begin it with a colon or a capital letter"))
		}
		d.Params = []*ast.VarPattern{left, p.parameter()}
	} else {
		names := separated(p, func() ast.Name { return unqualified(p.prefixName(scan.ConID, "a pattern synonym")) })
		if len(names) > 1 || p.Kind == scan.DoubleColon {
			p.expect(scan.DoubleColon, `"::"`, "")
			t := p.typ()
			return &ast.Signature{Span: p.since(start), Names: names, Type: t, IsPattern: true}
		}
		d.Name = names[0]
		p.parameters(d)
	}
	d.Implicit = p.accept(scan.Equals)
	if !d.Implicit {
		p.expect(scan.LeftArrow, `"=" or "<-"`, "write pattern Pair a b = (a, b); the parameters are variables")
	}
	d.Pattern = p.pattern(p.expression())
	if !d.Implicit && p.accept(scan.Where) {
		d.Builder = p.builder(d.Name)
	}
	d.Span = p.since(start)
	return d
}

func (p *parser) parameter() *ast.VarPattern {
	return &ast.VarPattern{Name: unqualified(p.prefixName(scan.VarID, "a variable"))}
}

func (p *parser) parameters(d *ast.PatternDecl) {
	if p.Kind == scan.LeftBrace {
		open := p.here()
		p.OpenBrace(scan.LeftBrace)
		d.IsRecord, d.Params = true, separated(p, p.parameter)
		p.closeBrace(open)
		return
	}
	for p.Kind == scan.VarID {
		d.Params = append(d.Params, p.parameter())
	}
}

// builder reads the equations that say what a synonym is as an expression.
func (p *parser) builder(name ast.Name) *ast.Binding {
	hint := "after where, each equation begins with " + name.Text
	b := &ast.Binding{Span: p.here(), Name: name}
	p.block(scan.Where, startsExpression, func() {
		start := p.here()
		clause := &ast.Clause{}
		var defined ast.Name
		switch left := p.pattern(p.chain(false)).(type) {
		case *ast.ConPattern:
			defined, clause.Patterns = left.Name, left.Args
		case *ast.ChainPattern:
			defined, clause.Patterns, clause.Infix = left.Operators[0], left.Operands, true
		}
		if defined.Text != name.Text || clause.Infix && len(clause.Patterns) != 2 {
			fail(source.Errorf(p.since(start), "this does not define %s", name.Text).WithHint("%s", hint))
		}
		clause.Body = p.rightSide(scan.Equals)
		clause.Span = p.since(start)
		b.Clauses = append(b.Clauses, clause)
	})
	if b.Clauses == nil {
		p.expected("an equation", hint)
	}
	b.Span = p.since(b.Span)
	return b
}
