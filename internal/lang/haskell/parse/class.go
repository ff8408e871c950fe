package parse

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/scan"
	"github.com/unwind-lang/unwind/internal/source"
)

func (p *parser) class() ast.Decl {
	start := p.next()
	d := &ast.ClassDecl{Head: p.head("a class")}
	if p.Kind == scan.Bar {
		p.need(extension.FunctionalDependencies, p.next(), "a dependency between the parameters of a class")
		d.Dependencies = separated(p, p.dependency)
	}
	if p.acceptWhere() {
		d.Decls = p.declarations(scan.Class, p.member)
		d.EmptyWhere = p.Previous.Kind == scan.Where && len(d.Decls) == 0
	}
	d.Span = p.since(start)
	return d
}

func (p *parser) dependency() ast.Dependency {
	variables := func() (names []ast.Name) {
		for p.Kind == scan.VarID {
			names = append(names, p.name())
		}
		return names
	}
	from := variables()
	p.expect(scan.RightArrow, `"->"`, "a dependency is written a b -> c")
	return ast.Dependency{From: from, To: variables()}
}

// acceptWhere passes the where after the head of a class or an instance, if it has methods.
func (p *parser) acceptWhere() bool {
	if p.Kind == scan.Equals || p.Kind == scan.DoubleColon || p.Kind == scan.LeftBrace {
		fail(source.Errorf(p.here(), `"where" is missing before the methods`).WithHint("end the first line with where, as in instance Show Colour where"))
	}
	return p.accept(scan.Where)
}

// member reads a declaration in a class or an instance.
func (p *parser) member() ast.Decl {
	switch p.Kind {
	case scan.Type, scan.Data, scan.Newtype:
		fail(extension.Unsupported(p.here(), "TypeFamilies"))
	case scan.Default:
		fail(extension.Unsupported(p.here(), "DefaultSignatures"))
	}
	d := p.declaration()
	if b, ok := d.(*ast.Binding); ok && b.Pattern != nil {
		fail(source.Errorf(b.Pattern.Pos(), "a method cannot be defined by a pattern").WithHint("begin the equation with the method's name"))
	}
	return d
}

func (p *parser) instanceMember() ast.Decl {
	d := p.member()
	switch d.(type) {
	case *ast.Signature:
		p.need(extension.InstanceSigs, d.Pos(), "a signature in an instance")
	case *ast.FixityDecl:
		fail(source.Errorf(d.Pos(), "a fixity cannot be declared in an instance").WithHint("move it to the class"))
	}
	return d
}

func (p *parser) instance() ast.Decl {
	start := p.here()
	d := p.instanceHead()
	if p.Kind == scan.Where && p.options.Skim {
		d.Skimmed = p.skimBody()
	} else if p.acceptWhere() {
		d.Decls = p.declarations(scan.Instance, p.instanceMember)
		d.EmptyWhere = p.Previous.Kind == scan.Where && len(d.Decls) == 0
	}
	d.Span = p.since(start)
	return d
}

func (p *parser) instanceHead() *ast.InstanceDecl {
	p.expect(scan.Instance, `"instance"`, "indent a deriving clause further than its data declaration")
	d := &ast.InstanceDecl{}
	switch {
	case p.Kind == scan.OverlapPragma:
		d.Pragma = p.name().Text
	case p.has(extension.IncoherentInstances):
		d.Pragma = "INCOHERENT"
	case p.has(extension.OverlappingInstances):
		d.Pragma = "OVERLAPS"
	}
	d.Head = p.typ()
	return d
}

func (p *parser) standaloneDeriving() ast.Decl {
	start := p.next()
	strategy := p.strategy()
	d := p.instanceHead()
	p.need(extension.StandaloneDeriving, start, "deriving instance")
	d.Span, d.IsDerived, d.Strategy = p.since(start), true, strategy
	return d
}

func (p *parser) defaults() ast.Decl {
	if p.Peek().Kind != scan.LeftParen {
		fail(reserved(p.here(), p.Token))
	}
	start := p.next()
	open := p.here()
	p.expect(scan.LeftParen, `"("`, "write default (Integer, Double)")
	d := &ast.DefaultDecl{}
	if p.Kind != scan.RightParen {
		d.Types = separated(p, p.typ)
	}
	p.close(scan.RightParen, open)
	d.Span = p.since(start)
	return d
}

// primitive reads foreign import prim "name" variable :: Type, which only the library may say.
func (p *parser) primitive() ast.Decl {
	start := p.next()
	if !p.text.File.Library || !p.accept(scan.Import) || !p.acceptWord("prim") || p.Kind != scan.Literal {
		fail(extension.Unsupported(start, "ForeignFunctionInterface").WithHint("unwind cannot call C; write the function in Haskell"))
	}
	d := &ast.PrimitiveDecl{Primitive: string(p.Value.Chars)}
	p.next()
	d.Name = p.prefixName(scan.VarID, "the name of a variable")
	p.expect(scan.DoubleColon, `"::"`, "")
	d.Type = p.typ()
	d.Span = p.since(start)
	return d
}
