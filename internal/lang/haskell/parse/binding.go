package parse

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/scan"
	"github.com/unwind-lang/unwind/internal/source"
)

// bindings reads the block of a let or a where.
func (p *parser) bindings(keyword scan.Kind) *ast.Bindings {
	p.enter()
	defer p.leave()
	return &ast.Bindings{Decls: p.declarations(keyword, p.declaration)}
}

func (p *parser) declarations(keyword scan.Kind, read func() ast.Decl) []ast.Decl {
	var decls []ast.Decl
	p.block(keyword, startsDeclaration, func() { decls = join(decls, read()) })
	return decls
}

// join appends d, or makes it a further equation of the function before it.
func join(decls []ast.Decl, d ast.Decl) []ast.Decl {
	next, isBinding := d.(*ast.Binding)
	if isBinding && len(decls) > 0 && hasArguments(next) {
		last, ok := decls[len(decls)-1].(*ast.Binding)
		if ok && last.Name.Text == next.Name.Text && hasArguments(last) {
			last.Clauses = append(last.Clauses, next.Clauses...)
			last.Span = last.To(next.Span)
			return decls
		}
	}
	return append(decls, d)
}

func hasArguments(b *ast.Binding) bool { return len(b.Clauses) > 0 && len(b.Clauses[0].Patterns) > 0 }

// declaration reads an equation, a signature or a fixity.
func (p *parser) declaration() ast.Decl {
	switch {
	case p.Kind == scan.Infix:
		return p.fixity()
	case !startsExpression(p.Kind) || startsBlock(p.Kind):
		p.misplacedKeyword()
	}
	start := p.here()
	left := p.chain(false)
	v, isVar := left.(*ast.Var)
	if isVar && p.Kind == scan.Comma {
		return p.signature(v.Name)
	}
	left = p.typed(left)
	if p.Kind != scan.Equals && p.Kind != scan.Bar {
		typed, isTyped := left.(*ast.Typed)
		if !isTyped || !isVar || v.Text == "_" {
			p.noRightSide(left)
		}
		return &ast.Signature{Span: typed.Span, Names: []ast.Name{unqualified(v.Name)}, Type: typed.Type}
	}
	if _, isTyped := left.(*ast.Typed); isTyped {
		p.explain() // an equation that is indented too far looks like the end of a signature
	}
	b := &ast.Binding{}
	name, clause := p.leftSide(left)
	if clause == nil {
		b.Pattern = p.pattern(left)
		b.Body = p.rightSide(scan.Equals)
	} else {
		clause.Body = p.rightSide(scan.Equals)
		clause.Span = p.since(start)
		b.Name, b.Clauses = unqualified(name), []*ast.Clause{clause}
	}
	b.Span = p.since(start)
	return b
}

// signature reads the rest of one that has several names.
func (p *parser) signature(first ast.Name) ast.Decl {
	s := &ast.Signature{Names: []ast.Name{unqualified(first)}}
	for p.accept(scan.Comma) {
		s.Names = append(s.Names, unqualified(p.prefixName(scan.VarID, "the name of a variable")))
	}
	p.expect(scan.DoubleColon, `"::"`, "write x, y :: Int for a shared type, or (x, y) = ... to take a pair apart")
	s.Type = p.typ()
	s.Span = p.since(first.Span)
	return s
}

// leftSide returns the name that e defines and a clause with its patterns, or nil if e is a pattern.
func (p *parser) leftSide(e ast.Expr) (ast.Name, *ast.Clause) {
	switch e := e.(type) {
	case *ast.Var:
		if e.Text != "_" {
			return e.Name, &ast.Clause{}
		}
	case *ast.App:
		fun := e.Fun
		for paren, ok := fun.(*ast.Paren); ok; paren, ok = fun.(*ast.Paren) {
			fun = paren.Expr
		}
		name, clause := p.leftSide(fun)
		if clause != nil {
			clause.Patterns = append(clause.Patterns, p.patterns(e.Args)...)
		}
		return name, clause
	case *ast.Chain:
		if i := variableOperator(e); i >= 0 {
			op := e.Operators[i].(*ast.Var)
			if !canBePattern(e.Operands[0]) && (op.Text == "@" || op.Text == "!" || op.Text == "~") {
				fail(operatorInPattern(op))
			}
			left := p.chainPattern(e.Operands[:i+1], e.Operators[:i])
			right := p.chainPattern(e.Operands[i+1:], e.Operators[i+1:])
			return op.Name, &ast.Clause{Patterns: []ast.Pattern{left, right}, Infix: true}
		}
	}
	return ast.Name{}, nil
}

// variableOperator returns the place of the first operator that is no constructor, or -1.
func variableOperator(c *ast.Chain) int {
	return slices.IndexFunc(c.Operators, func(op ast.Expr) bool {
		_, isVar := op.(*ast.Var)
		return isVar
	})
}

// rightSide reads what follows the patterns of an equation or an alternative, whose separator
// is = or ->.
func (p *parser) rightSide(separator scan.Kind) *ast.Body {
	var body *ast.Body
	if p.Kind == scan.Bar {
		body = &ast.Body{Branches: p.guarded(separator)}
	} else {
		p.separator(separator)
		body = ast.Unguarded(p.expression())
	}
	if p.accept(scan.Where) {
		body.Where = p.bindings(scan.Where)
	}
	return body
}

func (p *parser) guarded(separator scan.Kind) []*ast.Guarded {
	var branches []*ast.Guarded
	for p.Kind == scan.Bar {
		start := p.next()
		guards := separated(p, p.statement)
		p.separator(separator)
		e := p.expression()
		if p.Kind == scan.Equals && !p.Token.StartsLine && separator == scan.Equals && p.Innermost().Keyword != scan.Let {
			p.stuck(source.Errorf(p.here(), `this guard has a second "="`).WithHint("write == to compare two values"))
		}
		branches = append(branches, &ast.Guarded{Span: p.since(start), Guards: guards, Expr: e})
	}
	return branches
}

func (p *parser) separator(kind scan.Kind) {
	if kind == scan.Equals {
		p.expect(kind, `"="`, "a guard of a definition is written | condition = value")
		return
	}
	p.expect(kind, `"->"`, "an alternative is written pattern -> value, or with guards | condition -> value")
}

func (p *parser) fixity() ast.Decl {
	const highest = 9
	d := &ast.FixityDecl{Fixity: entity.Fixity{Associativity: entity.NonAssociative, Precedence: highest}}
	switch p.Token.Text {
	case "infixl":
		d.Fixity.Associativity = entity.LeftAssociative
	case "infixr":
		d.Fixity.Associativity = entity.RightAssociative
	}
	start := p.next()
	if p.Kind == scan.Literal {
		level := p.Value.Integer
		if level == nil || !level.IsInt64() || level.Int64() > highest {
			fail(source.Errorf(p.here(), "a precedence is a whole number from 0 to 9").WithHint("+ has 6, and * has 7"))
		}
		d.Fixity.Precedence = int(level.Int64())
		p.next()
	}
	d.Names = separated(p, func() ast.Name {
		if !p.atOperator() {
			p.expected("an operator", "write it without brackets, and a name between backquotes, as in infixl 6 <+>, `plus`")
		}
		return unqualified(p.operatorName())
	})
	d.Span = p.since(start)
	return d
}
