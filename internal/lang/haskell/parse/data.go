package parse

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/scan"
	"github.com/unwind-lang/unwind/internal/source"
)

// head reads Context => Name Params. What is "a type" or "a class".
func (p *parser) head(what string) ast.Head {
	t := p.typeChain()
	if !p.accept(scan.DoubleArrow) {
		return p.toHead(t, what)
	}
	h := p.toHead(p.typeChain(), what)
	h.Context = constraints(t)
	return h
}

func (p *parser) toHead(t ast.Type, what string) ast.Head {
	switch t := t.(type) {
	case *ast.TypeCon:
		if !isSpecial(t.Name) {
			return ast.Head{Name: unqualified(t.Name)}
		}
	case *ast.TypeVar:
		fail(needsCapital(t.Span, t.Text, "the name of "+what))
	case *ast.TypeApp:
		h := p.toHead(t.Fun, what)
		for _, arg := range t.Args {
			h.Params = append(h.Params, binder(arg))
		}
		return h
	case *ast.TypeChain:
		if len(t.Operators) == 1 {
			p.need(extension.TypeOperators, t.Operators[0].Pos(), "an operator as the name of "+what)
			h := p.toHead(t.Operators[0], what)
			h.Params = []*ast.Binder{binder(t.Operands[0]), binder(t.Operands[1])}
			return h
		}
	}
	fail(source.Errorf(t.Pos(), "this is not the name of %s", what).WithHint("write a name with a capital letter, and then its parameters"))
	return ast.Head{}
}

// isSpecial reports whether a name has syntax of its own, so that no program can define it.
func isSpecial(name ast.Name) bool {
	return name.Text[0] == '(' || name.Text == "[]" || name.Text == "->" || name.Text == ":" || name.Text == "*"
}

func (p *parser) refuseFamily() {
	if p.sees("family") || p.Kind == scan.Instance {
		p.refuse("TypeFamilies")
	}
}

// synonym reads a declaration that begins with type.
func (p *parser) synonym() ast.Decl {
	start := p.next()
	p.refuseFamily()
	if p.sees("role") {
		p.refuse("RoleAnnotations")
	}
	head := p.toHead(p.typeChain(), "a type")
	if len(head.Params) == 0 && p.accept(scan.DoubleColon) {
		p.need(extension.StandaloneKindSignatures, start, "the signature of a type")
		kind := p.kindedType()
		return &ast.KindSignature{Span: p.since(start), Name: head.Name, Kind: kind}
	}
	p.expect(scan.Equals, `"="`, "a synonym is written type Name = String")
	t := p.kindedType()
	if p.Kind == scan.Bar || p.Kind == scan.Deriving || p.Kind == scan.LeftBrace {
		fail(source.Errorf(p.here(), "a synonym cannot have %s", quote(p.Token)).
			WithHint("write data instead of type, to make a new type with constructors"))
	}
	return &ast.SynonymDecl{Span: p.since(start), Head: head, Type: t}
}

func (p *parser) data() ast.Decl {
	d := &ast.DataDecl{IsNewtype: p.Kind == scan.Newtype}
	start := p.next()
	p.refuseFamily()
	d.Head = p.head("a type")
	if len(d.Context) > 0 {
		p.need(extension.DatatypeContexts, d.Context[0].Pos(), "a context on a data type")
	}
	d.Kind = p.optionalKind()
	switch {
	case p.Kind == scan.Where:
		p.need(extension.GADTSyntax, p.next(), "a data type with where")
		p.block(scan.Data, startsAtom, func() { d.Constructors = append(d.Constructors, p.gadtConstructors()...) })
	case p.Kind == scan.Equals && d.Kind == nil:
		for more := p.accept(scan.Equals); more; more = p.accept(scan.Bar) {
			d.Constructors = append(d.Constructors, p.constructor())
		}
	case p.Kind == scan.LeftBrace:
		p.expected(`"="`, "a record needs a constructor, as in data Point = Point { x :: Int, y :: Int }")
	}
	for clauses := 0; p.Kind == scan.Deriving; clauses++ {
		if clauses > 0 {
			p.need(extension.DerivingStrategies, p.here(), "a second deriving clause")
		}
		d.Deriving = append(d.Deriving, p.derivingClause()...)
	}
	d.Span = p.since(start)
	p.unmark(d)
	return d
}

// unmark takes the marks off the arguments of the constructors, and says which are strict.
func (p *parser) unmark(d *ast.DataDecl) {
	for _, c := range d.Constructors {
		for _, arg := range c.Args {
			arg.Strict = p.has(extension.StrictData) && !d.IsNewtype
			marked, ok := arg.Type.(*markedType)
			if !ok {
				continue
			}
			marked.node.isConverted = true
			arg.Type, arg.Strict = marked.inner, marked.node.mark == scan.Bang
			if !arg.Strict {
				p.need(extension.StrictData, marked.Span, "a field that is marked lazy")
			}
		}
	}
}

func (p *parser) constructor() *ast.ConDecl {
	start := p.here()
	c := &ast.ConDecl{}
	if p.sees("forall") {
		c.Vars = p.quantifier()
	}
	if p.Kind == scan.Literal || !startsAtom(p.Kind) {
		p.expected("a constructor", "each alternative begins with a new name, as in data Shape = Circle Double | Square Double")
	}
	first := p.here()
	t := p.typeChain()
	if p.accept(scan.DoubleArrow) {
		c.Context = constraints(t)
		first = p.here()
		t = p.typeChain()
	}
	if (c.Vars != nil || c.Context != nil) && !p.has(extension.GADTs) {
		p.need(extension.ExistentialQuantification, start, "a constructor with forall or a context")
	}
	toConstructor(c, t, first)
	if p.Kind == scan.LeftBrace && c.Args == nil {
		c.IsRecord, c.Args = true, p.fieldDeclarations()
	}
	if p.Kind == scan.RightArrow || p.Kind == scan.Comma {
		p.stuck(source.Errorf(p.here(), "unexpected %s after a constructor", quote(p.Token)).
			WithHint("put spaces between its arguments, brackets around one that is a function, and | between constructors"))
	}
	c.Span = p.since(start)
	return c
}

// toConstructor converts what was read as a type, and began at first.
func toConstructor(c *ast.ConDecl, t ast.Type, first source.Span) {
	name, args := t, []ast.Type(nil)
	switch t := t.(type) {
	case *ast.TypeApp:
		name, args = t.Fun, t.Args
	case *ast.TypeChain:
		if len(t.Operators) == 1 {
			name, args, c.Infix = t.Operators[0], t.Operands, true
		}
	}
	if v, ok := name.(*ast.TypeVar); ok {
		fail(needsCapital(v.Span, v.Text, "a constructor"))
	}
	con, ok := name.(*ast.TypeCon)
	if !ok || isSpecial(con.Name) || !isConstructor(con.Name) || !c.Infix && con.Start != first.Start {
		fail(source.Errorf(t.Pos(), "this has no constructor").
			WithHint("begin it with a new name, as in data Pair = Pair Int Int; an operator as a constructor begins with a colon"))
	}
	c.Name = unqualified(con.Name)
	for _, arg := range args {
		c.Args = append(c.Args, &ast.ArgDecl{Type: arg})
	}
}

// repeated reads the same text once for each name, since no node may have two parents.
func (p *parser) repeated(names []ast.Name, read func(ast.Name)) {
	p.checkLength(len(names))
	start := p.Reader
	for _, name := range names {
		p.Reader = start
		read(unqualified(name))
	}
}

func (p *parser) fieldDeclarations() []*ast.ArgDecl {
	open := p.here()
	p.OpenBrace(scan.LeftBrace)
	var args []*ast.ArgDecl
	for more := p.Kind != scan.RightBrace; more; more = p.accept(scan.Comma) {
		names := separated(p, func() ast.Name { return p.prefixName(scan.VarID, "the name of a field") })
		p.expect(scan.DoubleColon, `"::"`, "a field is declared as name :: String")
		p.repeated(names, func(name ast.Name) { args = append(args, &ast.ArgDecl{Name: name, Type: p.typ()}) })
		if p.Kind == scan.DoubleColon && p.Previous.Kind == scan.VarID && p.Line.Column > 1 {
			fail(source.Errorf(p.spanOf(p.Previous), "a comma is missing before the field %s", p.Previous.Text).
				WithHint("put commas between the fields of a record"))
		}
	}
	p.closeBrace(open)
	return args
}

// gadtConstructors reads A, B :: forall vars. Context => args -> Result.
func (p *parser) gadtConstructors() []*ast.ConDecl {
	names := separated(p, func() ast.Name { return p.prefixName(scan.ConID, "a constructor") })
	p.expect(scan.DoubleColon, `"::"`, "after where, a constructor is declared by its type, as in Leaf :: a -> Tree a")
	var constructors []*ast.ConDecl
	p.repeated(names, func(name ast.Name) { constructors = append(constructors, p.gadtConstructor(name)) })
	return constructors
}

func (p *parser) gadtConstructor(name ast.Name) *ast.ConDecl {
	c := &ast.ConDecl{Name: name}
	if p.sees("forall") {
		c.Vars = p.quantifier()
	}
	for c.Result == nil {
		p.checkLength(len(c.Args))
		if p.Kind == scan.LeftBrace && c.Args == nil {
			c.IsRecord, c.Args = true, p.fieldDeclarations()
			p.expect(scan.RightArrow, `"->"`, "the type that it makes follows the fields")
			c.Result = p.typeChain()
			break
		}
		t := p.typeChain()
		switch {
		case c.Args == nil && c.Context == nil && p.accept(scan.DoubleArrow):
			c.Context = constraints(t)
		case p.accept(scan.RightArrow):
			c.Args = append(c.Args, &ast.ArgDecl{Type: t})
		default:
			setResult(c, t)
		}
	}
	c.Span = p.since(name.Span)
	return c
}

// setResult gives c its result, and any arguments that are in brackets with it, as in A -> (B -> T).
func setResult(c *ast.ConDecl, t ast.Type) {
	c.Result = t
	app, isApp := t.(*ast.TypeApp)
	if !isApp || len(app.Args) != 2 {
		return
	}
	if con, ok := app.Fun.(*ast.TypeCon); ok && con.Text == "->" {
		c.Args = append(c.Args, &ast.ArgDecl{Type: app.Args[0]})
		setResult(c, app.Args[1])
	}
}

func (p *parser) derivingClause() []*ast.InstanceDecl {
	const hint = "write the classes in brackets with commas between them, as in deriving (Eq, Show)"
	p.next()
	strategy := p.strategy()
	var classes []ast.Type
	switch p.Kind {
	case scan.ConID:
		classes = []ast.Type{p.typeAtom()}
	case scan.LeftParen:
		open := p.next()
		if p.Kind != scan.RightParen {
			classes = separated(p, p.kindedType)
		}
		p.close(scan.RightParen, open)
	default:
		p.expected("a class", hint)
	}
	if p.sees("via") {
		p.refuse("DerivingVia")
	}
	if p.Kind == scan.Comma || p.Kind == scan.ConID {
		p.stuck(source.Errorf(p.here(), "several classes need brackets").WithHint(hint))
	}
	instances := make([]*ast.InstanceDecl, len(classes))
	for i, class := range classes {
		instances[i] = &ast.InstanceDecl{Span: class.Pos(), Head: class, IsDerived: true, Strategy: strategy}
	}
	return instances
}

// strategy reads what may follow the word deriving.
func (p *parser) strategy() string {
	if p.sees("via") {
		p.refuse("DerivingVia")
	}
	if p.Kind != scan.Newtype && !p.sees("stock") && !p.sees("anyclass") {
		return ""
	}
	word := p.name()
	p.need(extension.DerivingStrategies, word.Span, "deriving "+word.Text)
	return word.Text
}
