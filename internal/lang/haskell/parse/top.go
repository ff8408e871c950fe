package parse

import (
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
		top.finish()
		if len(m.Decls) > 0 {
			top.faults = append(top.faults, source.Errorf(i.Span, "this import comes after a declaration").
				WithHint("move it to the top of the file, below the module's header if there is one"))
		}
		m.Imports = append(m.Imports, i)
		return
	}
	d := top.topDeclaration()
	top.finish()
	m.Decls = join(m.Decls, d)
}

// finish checks that an item ends here.
func (top *topLevel) finish() {
	if !top.atBoundary() && top.Kind != scan.Semicolon && (top.Kind != scan.RightBrace || top.Innermost().Column > 0) {
		top.unexpected()
	}
	top.checkProvisional()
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
