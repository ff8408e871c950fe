package parse

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/scan"
	"github.com/unwind-lang/unwind/internal/source"
)

func (p *parser) module(m *ast.Module) {
	if p.accept(scan.Module) {
		m.Name = p.moduleName()
		if p.Kind == scan.LeftParen {
			m.HasExports, m.Exports = true, p.items(true)
		}
		if !p.accept(scan.Where) {
			p.stuck(source.Errorf(m.Name.Span, `the header of this module has no "where"`).WithHint("write module %s where", m.Name.Text))
		}
	}
	p.body(m)
	if p.Kind != scan.End {
		p.unexpected()
	}
}

func (p *parser) moduleName() ast.Name {
	if p.Kind != scan.ConID {
		p.wrongName(scan.ConID, "the name of a module")
	}
	text := p.text.Code[p.Token.Start:p.Token.End]
	return ast.Name{Span: p.next(), Text: text}
}

func (p *parser) importDeclaration() *ast.Import {
	start := p.next()
	p.acceptWord("safe")
	i := &ast.Import{Qualified: p.acceptWord("qualified")}
	if p.Kind == scan.Literal && p.Value.Kind == ast.StringLiteral {
		p.need(extension.PackageImports, p.next(), "the name of a package in an import")
	}
	i.Module = p.moduleName()
	if p.sees("qualified") && !i.Qualified {
		p.need(extension.ImportQualifiedPost, p.next(), "qualified after the name of the module")
		i.Qualified = true
	}
	if p.acceptWord("as") {
		i.As = p.moduleName().Text
	}
	i.Hiding = p.acceptWord("hiding")
	if i.Hiding || p.Kind == scan.LeftParen {
		i.HasItems, i.Items = true, p.items(false)
	}
	if p.Kind == scan.VarID || p.Kind == scan.ConID || p.Kind == scan.Comma {
		p.stuck(source.Errorf(p.here(), "unexpected %s in an import", quote(p.Token)).
			WithHint("import one module to a line, as in import Data.List (sort), or import qualified Data.Map as Map"))
	}
	i.Span = p.since(start)
	return i
}

// items reads a list of exports or imports, which may end in a comma.
func (p *parser) items(areExports bool) []*ast.Item {
	open := p.here()
	p.expect(scan.LeftParen, `"("`, "put brackets around the names")
	var items []*ast.Item
	if p.accept(scan.Comma) {
		p.close(scan.RightParen, open)
		return nil
	}
	for more := true; more && p.Kind != scan.RightParen; more = p.accept(scan.Comma) {
		items = append(items, p.item(areExports))
	}
	if p.Kind == scan.VarID || p.Kind == scan.ConID {
		p.expected("a comma", "put commas between the names")
	}
	p.close(scan.RightParen, open)
	return items
}

func (p *parser) item(isExport bool) *ast.Item {
	start := p.here()
	item := &ast.Item{}
	switch {
	case isExport && p.accept(scan.Module):
		item.Kind, item.Name = ast.ModuleItem, p.moduleName()
	case p.sees("pattern") && (p.has(extension.PatternSynonyms) || p.Peek().Kind == scan.ConID):
		p.need(extension.PatternSynonyms, p.next(), "a pattern in this list")
		item.Kind, item.Name = ast.PatternItem, p.prefixName(scan.ConID, "a pattern synonym")
	default:
		isType := p.accept(scan.Type)
		item.Name = p.anyName("a name")
		if isType || isConstructor(item.Name) {
			item.Kind = ast.TypeItem
			p.parts(item)
		}
	}
	if !isExport && item.Name.Qualifier != "" {
		fail(source.Errorf(item.Name.Span, "a name in an import cannot be qualified").WithHint("write just %s", item.Name.Text))
	}
	item.Span = p.since(start)
	return item
}

// parts reads the constructors, fields or methods after a type or a class, if there are any.
func (p *parser) parts(item *ast.Item) {
	if p.Kind != scan.LeftParen {
		return
	}
	open := p.next()
	if p.Kind == scan.RightParen {
		item.Parts = []ast.Name{}
	}
	for more := p.Kind != scan.RightParen; more; more = p.accept(scan.Comma) {
		if p.Kind == scan.Type {
			p.refuse("TypeFamilies")
		}
		if p.accept(scan.DotDot) {
			item.All = true
		} else {
			item.Parts = append(item.Parts, p.anyName("a name"))
		}
	}
	p.close(scan.RightParen, open)
	if item.All && item.Parts != nil {
		p.need(extension.PatternSynonyms, p.since(open), "a name beside ..")
	}
}
