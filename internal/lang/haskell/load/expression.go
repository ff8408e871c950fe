package load

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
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
		from := m.program.Module(name)
		if from == nil {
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
