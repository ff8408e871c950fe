package parse

import (
	"strings"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/scan"
	"github.com/unwind-lang/unwind/internal/source"
)

// A markedType is !t or ~t, until it is found to be the argument of a constructor.
type markedType struct {
	ast.WildType
	node  *provisional
	inner ast.Type
}

// typ reads a type, with its forall and its context.
func (p *parser) typ() ast.Type {
	p.enter()
	defer p.leave()
	start := p.here()
	if p.sees("forall") {
		vars := p.quantifier()
		body := p.typ()
		f, ok := body.(*ast.Forall)
		if !ok || f.Explicit {
			f = &ast.Forall{Body: body}
		}
		f.Span, f.Explicit, f.Vars = p.since(start), true, vars
		return f
	}
	t := p.typeChain()
	switch p.Kind {
	case scan.DoubleArrow:
		p.next()
		body := p.typ()
		return &ast.Forall{Span: p.since(start), Context: constraints(t), Body: body}
	case scan.RightArrow:
		arrow := ast.Name{Span: p.next(), Text: "->"}
		result := p.typ()
		return &ast.TypeApp{Span: p.since(start), Fun: &ast.TypeCon{Name: arrow}, Args: []ast.Type{t, result}}
	}
	return t
}

// kindedType reads a type, and perhaps its kind.
func (p *parser) kindedType() ast.Type {
	t := p.typ()
	kind := p.optionalKind()
	if kind == nil {
		return t
	}
	return &ast.Kinded{Span: p.since(t.Pos()), Type: t, Kind: kind}
}

func (p *parser) optionalKind() ast.Type {
	if p.Kind != scan.DoubleColon {
		return nil
	}
	p.need(extension.KindSignatures, p.next(), "a kind signature")
	return p.typ()
}

// quantifier reads forall and its variables, up to the dot.
func (p *parser) quantifier() []*ast.Binder {
	p.need(extension.ExplicitForAll, p.next(), "forall")
	var vars []*ast.Binder
	for p.Kind == scan.VarID || p.Kind == scan.LeftParen {
		vars = append(vars, binder(p.typeAtom()))
	}
	switch {
	case p.Kind == scan.LeftBrace:
		fail(source.Errorf(p.here(), "a type variable in braces is not supported").WithHint("leave out the braces, and count it in type applications"))
	case !p.acceptWord("."):
		p.expected(`"."`, "write forall a b. a -> b, with a space after the dot")
	}
	return vars
}

// binder converts a variable, which may have a kind.
func binder(t ast.Type) *ast.Binder {
	var kind ast.Type
	if kinded, ok := t.(*ast.Kinded); ok {
		t, kind = kinded.Type, kinded.Kind
	}
	v, ok := t.(*ast.TypeVar)
	if !ok {
		fail(source.Errorf(t.Pos(), "a parameter of a type or a class must be a variable").
			WithHint("begin it with a small letter, as in data Tree a = ..."))
	}
	return &ast.Binder{Name: v.Name, Kind: kind}
}

// constraints converts what stands before =>.
func constraints(t ast.Type) []ast.Type {
	switch t := t.(type) {
	case *ast.TypeCon:
		if t.Text == "()" {
			return nil
		}
	case *ast.TypeApp:
		con, ok := t.Fun.(*ast.TypeCon)
		if ok && strings.HasPrefix(con.Text, "(,") && len(t.Args) == len(con.Text)-1 {
			return t.Args
		}
	}
	return []ast.Type{t}
}

func (p *parser) typeChain() ast.Type {
	start := p.here()
	first := p.typeApplication()
	if !p.atOperator() {
		return first
	}
	c := &ast.TypeChain{Operands: []ast.Type{first}}
	for p.atOperator() {
		p.checkLength(len(c.Operands))
		c.Operators = append(c.Operators, p.typeOperator())
		c.Operands = append(c.Operands, p.typeApplication())
	}
	c.Span = p.since(start)
	return c
}

func (p *parser) typeOperator() ast.Type {
	switch {
	case p.sees("⊸"), p.sees("%") && p.Peek().Start == p.Token.End:
		p.refuse("LinearTypes")
	case p.sees("→"), p.sees("⇒"):
		fail(extension.Missing(p.here(), p.Token.Text, extension.UnicodeSyntax))
	case p.sees("!"):
		fail(source.Errorf(p.here(), `a mark of strictness has a space before it and none after it`).WithHint("write it as Point !Int !Int"))
	}
	isVariable := p.Kind == scan.Backquote && p.Peek().Kind == scan.VarID
	name := p.operatorName()
	if isVariable {
		return &ast.TypeVar{Name: name}
	}
	return &ast.TypeCon{Name: name}
}

func (p *parser) typeApplication() ast.Type {
	start := p.here()
	fun := p.typeAtom()
	var args []ast.Type
	for startsAtom(p.Kind) || p.sees("*") || p.Kind == scan.Tick || p.seesReportsBang() {
		p.checkLength(len(args))
		args = append(args, p.typeAtom())
	}
	if p.Kind == scan.TypeAt {
		fail(source.Errorf(p.here(), "a kind as the argument of a type is not supported").WithHint("leave it out"))
	}
	if args == nil {
		return fun
	}
	return &ast.TypeApp{Span: p.since(start), Fun: fun, Args: args}
}

func (p *parser) typeAtom() ast.Type {
	switch {
	case p.Kind == scan.ConID, p.sees("*"):
		return &ast.TypeCon{Name: p.name()}
	case p.sees("forall"):
		p.stuck(source.Errorf(p.here(), "a forall needs brackets here").WithHint("write (forall a. ...)"))
	case p.Kind == scan.VarID && p.Token.Qualifier == "":
		return &ast.TypeVar{Name: p.name()}
	case p.Kind == scan.Underscore:
		return &ast.WildType{Span: p.next()}
	case p.Kind == scan.LeftParen:
		return p.parenthesisedType()
	case p.Kind == scan.LeftBracket:
		return p.listType()
	case p.Kind == scan.Bang, p.seesReportsBang():
		return p.markedType(scan.Bang)
	case p.Kind == scan.Tilde:
		return p.markedType(scan.Tilde)
	case p.Kind == scan.Literal, p.Kind == scan.Tick:
		p.stuck(extension.Unsupported(p.here(), "DataKinds").WithHint("a value cannot be part of a type; write a type such as Int or String"))
	case p.sees("∀"):
		fail(extension.Missing(p.here(), p.Token.Text, extension.UnicodeSyntax))
	}
	p.expected("a type", "")
	return nil
}

func (p *parser) parenthesisedType() ast.Type {
	open := p.next()
	if (p.Kind == scan.RightArrow || p.Kind == scan.VarSym || p.Kind == scan.ConSym) && p.Peek().Kind == scan.RightParen {
		name := p.name()
		p.close(scan.RightParen, open)
		name.Span = p.since(open)
		return &ast.TypeCon{Name: name}
	}
	if p.Kind == scan.Comma || p.Kind == scan.RightParen {
		size := 1
		for p.accept(scan.Comma) {
			size++
		}
		p.close(scan.RightParen, open)
		return &ast.TypeCon{Name: tupleName(p.since(open), size)}
	}
	first := p.kindedType()
	if marked, ok := first.(*markedType); ok {
		fail(marked.node.misplaced())
	}
	if !p.accept(scan.Comma) {
		p.close(scan.RightParen, open)
		return first
	}
	items := append([]ast.Type{first}, separated(p, p.kindedType)...)
	p.close(scan.RightParen, open)
	whole := p.since(open)
	return &ast.TypeApp{Span: whole, Fun: &ast.TypeCon{Name: tupleName(whole, len(items))}, Args: items}
}

func (p *parser) listType() ast.Type {
	open := p.next()
	if p.accept(scan.RightBracket) {
		return &ast.TypeCon{Name: ast.Name{Span: p.since(open), Text: "[]"}}
	}
	item := p.kindedType()
	if p.Kind == scan.Comma {
		p.stuck(extension.Unsupported(p.here(), "DataKinds").WithHint("all items of a list have one type, as in [Int]; a pair is (Int, Bool)"))
	}
	p.close(scan.RightBracket, open)
	whole := p.since(open)
	return &ast.TypeApp{Span: whole, Fun: &ast.TypeCon{Name: ast.Name{Span: whole, Text: "[]"}}, Args: []ast.Type{item}}
}

// markedType reads !t or ~t.
func (p *parser) markedType(mark scan.Kind) ast.Type {
	node := p.provide(mark)
	node.isType = true
	inner := p.typeAtom()
	return &markedType{WildType: ast.WildType{Span: p.since(node.markAt)}, node: node, inner: inner}
}

// seesReportsBang reports whether the token marks a strict field, whatever its spaces.
func (p *parser) seesReportsBang() bool { return p.text.AsReport && p.sees("!") }
