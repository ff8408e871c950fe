package load

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/library"
	"github.com/unwind-lang/unwind/internal/lang/haskell/parse"
	"github.com/unwind-lang/unwind/internal/lang/haskell/resolve"
	"github.com/unwind-lang/unwind/internal/source"
)

// ParseOptions returns the options for more text in the scope of m.
func (m *Module) ParseOptions() parse.Options {
	return parse.Options{Extensions: m.Tree.Extensions, Meter: m.program.options.Meter}
}

// PromptOptions returns the options for more text in the scope of m. As in GHCi, that may
// use any module of the library by its full name.
func (m *Module) PromptOptions() resolve.Options {
	options := m.ResolveOptions()
	options.Qualified = func(name string) *resolve.Exports {
		from := m.program.byName[name]
		if from == nil && !library.IsInternal(name) {
			from = m.program.libraryModule(name)
		}
		if from == nil || from.Failed {
			return nil
		}
		return from.Exports
	}
	return options
}

// Expression parses and resolves an expression in the scope of m, which has not Failed.
func (m *Module) Expression(text *source.File) (e ast.Expr, err error) {
	defer recoverFault(&err)
	e, errors := parse.Expression(text, m.ParseOptions())
	if errors.Err() == nil {
		e, errors = m.Scope.Expression(e, m.PromptOptions())
	}
	return e, sorted(errors).Err()
}

// Extend checks imports and declarations from a text in the scope of m, which has not Failed.
// It returns a Module with those too, whose names hide m's. If it fails, nothing has changed.
func (m *Module) Extend(text *source.File, imports []*ast.Import, decls []ast.Decl) (extended *Module, err error) {
	defer recoverFault(&err)
	p := m.program
	tree := &ast.Module{Span: text.Whole(), Name: m.Tree.Name, Extensions: m.Tree.Extensions, Imports: imports, Bindings: ast.Bindings{Decls: decls}}
	more := &Module{Name: m.Name, Tree: tree, program: p}
	defer func() {
		if extended == nil {
			p.chain = nil
			p.forgetInstances(more)
		}
	}()

	imported, complete := p.imports(more, imports)
	if !complete {
		return nil, append(p.errors(), more.Errors...)
	}
	var errors source.Diagnostics
	more.Scope, errors = m.Scope.Extend(imported, &tree.Bindings, m.PromptOptions())
	more.report(errors)
	more.checkTypes()
	if more.Failed {
		return nil, abridged(more.Errors)
	}
	return more, nil
}
