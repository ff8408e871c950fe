package parse

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/scan"
	"github.com/unwind-lang/unwind/internal/source"
)

// A topLevel is the state of reading the declarations of a module.
type topLevel struct {
	*parser
	module *ast.Module
	// broken has the definitions that have a syntax error, by name.
	broken map[string]*ast.Skimmed
	// afterError says that the declaration before this one failed.
	afterError bool
}

// body reads the imports and declarations of a module.
func (p *parser) body(m *ast.Module) {
	top := &topLevel{parser: p, module: m}
	defer top.dropBroken()
	if p.Kind == scan.LeftBrace {
		p.block(scan.Module, startsTop, top.item)
		return
	}
	for p.Open(scan.Module, false) {
		for p.Kind != scan.EndOfBlock {
			if !p.accept(scan.NextItem) && !p.accept(scan.Semicolon) {
				top.itemOrRecover()
			}
		}
		first := p.Innermost()
		p.Close()
		if p.Kind != scan.End && !top.afterError {
			m.Incomplete, top.afterError = true, true
			p.faults = append(p.faults, p.notAligned("less", first))
		}
	}
}

func startsTop(kind scan.Kind) bool { return startsDeclaration(kind) || kind == scan.Deriving }

func (top *topLevel) item() {
	m := top.module
	if top.Kind == scan.Import {
		i := top.importDeclaration()
		if len(m.Decls) > 0 {
			top.faults = append(top.faults, source.Errorf(i.Span, "this import comes after a declaration").
				WithHint("move it to the top of the file, below the module's header if there is one"))
		}
		m.Imports = append(m.Imports, i)
		return
	}
	d := top.topDeclaration()
	if top.Kind != scan.NextItem && top.Kind != scan.EndOfBlock && top.Kind != scan.Semicolon && top.Kind != scan.RightBrace {
		top.unexpected()
	}
	top.checkProvisional()
	m.Decls = join(m.Decls, d)
}

func (p *parser) topDeclaration() ast.Decl {
	switch p.Kind {
	case scan.Data, scan.Newtype:
		return p.data()
	case scan.Type:
		return p.synonym()
	case scan.Class:
		return p.class()
	case scan.Instance:
		return p.instance()
	case scan.Deriving:
		return p.standaloneDeriving()
	case scan.Default:
		return p.defaults()
	case scan.Foreign:
		return p.primitive()
	}
	if p.sees("pattern") && p.has(extension.PatternSynonyms) {
		return p.patternSynonym()
	}
	if p.options.Skim {
		if d := p.skimDefinition(); d != nil {
			return d
		}
	}
	return p.declaration()
}

// itemOrRecover reads an item. After an error it goes on to the next line that can begin one.
func (top *topLevel) itemOrRecover() {
	first := top.Scanner
	if top.attempt(top.item) {
		top.afterError = false
		return
	}
	last := len(top.faults) - 1
	if better := top.lackingExtension(first); better != nil {
		top.faults[last] = better
	}
	name, isDefinition := top.definedName(first)
	switch {
	case isDefinition:
		top.keepName(name, top.faults[last].Span)
	case top.afterError && startsExpression(first.Token.Kind):
		top.faults = top.faults[:last] // it is probably the rest of the declaration before
		top.module.Incomplete = true
	default:
		top.module.Incomplete = true
	}
	top.afterError = true
	top.Abandon()
	for top.Token.Kind != scan.End && (top.Token.Start <= first.Token.Start || !top.atFreshLine()) {
		top.next()
	}
}

func (top *topLevel) atFreshLine() bool {
	isMargin := top.Kind == scan.NextItem || top.Kind == scan.EndOfBlock
	return isMargin && startsDeclaration(top.Token.Kind) && top.Token.Kind != scan.VarSym
}

// definedName returns the name that a declaration defines, if that is clear from its first line.
func (p *parser) definedName(s scan.Scanner) (ast.Name, bool) {
	name := s.Token
	if name.Kind == scan.LeftParen {
		s.Next()
		name = s.Token
		s.Next()
		if name.Kind != scan.VarSym || s.Token.Kind != scan.RightParen {
			return ast.Name{}, false
		}
	} else if name.Kind != scan.VarID || name.Is("pattern") {
		return ast.Name{}, false
	}
	s.Next()
	if s.Token.Kind == scan.VarSym || s.Token.Kind == scan.ConSym || s.Token.Kind == scan.Backquote {
		return ast.Name{}, false
	}
	for ; s.Token.Kind != scan.End && (!s.Token.StartsLine || s.Column() > 1); s.Next() {
		if s.Token.Kind == scan.Equals || s.Token.Kind == scan.Bar || s.Token.Kind == scan.DoubleColon {
			return ast.Name{Span: p.spanOf(name), Text: name.Text}, true
		}
	}
	return ast.Name{}, false
}

// keepName keeps a broken definition in scope.
func (top *topLevel) keepName(name ast.Name, fault source.Span) {
	if top.broken == nil {
		top.broken = map[string]*ast.Skimmed{}
	}
	if top.broken[name.Text] == nil {
		d := &ast.Skimmed{Span: name.To(fault), Name: name, Broken: true}
		top.broken[name.Text] = d
		top.module.Decls = append(top.module.Decls, d)
	}
}

// dropBroken removes the other equations of the broken definitions.
func (top *topLevel) dropBroken() {
	top.module.Decls = slices.DeleteFunc(top.module.Decls, func(d ast.Decl) bool {
		b, ok := d.(*ast.Binding)
		return ok && top.broken[b.Name.Text] != nil
	})
}

// lackingExtension looks in a declaration that has failed for a sign that it needs a pragma.
func (p *parser) lackingExtension(s scan.Scanner) *source.Diagnostic {
	if s.Token.Is("pattern") && !p.has(extension.PatternSynonyms) {
		ahead := s
		ahead.Next()
		if ahead.Token.Kind == scan.ConID {
			return extension.Missing(p.spanOf(s.Token), "a pattern synonym", extension.PatternSynonyms)
		}
	}
	for ; s.Token.Start <= p.Token.Start && s.Token.Kind != scan.End; s.Next() {
		if s.Token.Kind == scan.VarSym && scan.Plain(s.Token.Text) != s.Token.Text {
			return extension.Missing(p.spanOf(s.Token), s.Token.Text, extension.UnicodeSyntax)
		}
	}
	return nil
}
