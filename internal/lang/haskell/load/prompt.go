package load

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/infer"
	"github.com/unwind-lang/unwind/internal/lang/haskell/library"
	"github.com/unwind-lang/unwind/internal/lang/haskell/resolve"
	"github.com/unwind-lang/unwind/internal/source"
)

// A Context is what is in scope at a prompt.
type Context struct {
	// Home, which may be nil, is a module whose whole scope is seen.
	Home    *Module
	Imports []*ast.Import
	// Typed, which may be nil, has what was declared at the prompt.
	Typed      *resolve.Exports
	Extensions extension.Set
}

// AllImports returns the imports of c, with Prelude if that goes without saying.
func (c Context) AllImports() []*ast.Import {
	if c.Home != nil {
		return c.Imports
	}
	return withPrelude(&ast.Module{Imports: c.Imports, Extensions: c.Extensions})
}

// Prompt returns a Module with no declarations, that has the scope of c.
func (p *Program) Prompt(c Context) (m *Module, err error) {
	defer recoverFault(&err)
	p.chain = nil // a Meter may have stopped an earlier import
	m = &Module{Name: "Main", Tree: &ast.Module{Extensions: c.Extensions}, program: p}
	imports, complete := p.imports(m, c.AllImports())
	if !complete && m.Failed {
		return nil, m.Errors
	}
	if !complete {
		return nil, p.errors()
	}
	var home *resolve.Scope
	if c.Home != nil {
		home = c.Home.Scope
	}
	var errors source.Diagnostics
	m.Scope, errors = resolve.Prompt(home, imports, c.Typed, m.ResolveOptions())
	return m, errors.Err()
}

// Declare checks declarations that were typed in the scope of m, as a module of that name,
// and returns what they declare. If it fails, nothing has changed.
func (m *Module) Declare(name string, tree *ast.Module) (declared []resolve.Entry, err error) {
	defer recoverFault(&err)
	p := m.program
	more := &Module{Name: name, Tree: tree, program: p, interactive: true}
	before := p.instances.Clone()
	isSound := false
	defer func() {
		if !isSound {
			p.forgetInstances(more)
			p.restoreInstances(before)
		}
	}()

	var errors source.Diagnostics
	more.Scope, errors = m.Scope.Extend(name, &tree.Bindings, more.PromptOptions())
	more.report(errors)
	more.checkTypes()
	if more.Failed {
		return nil, abridged(more.Errors)
	}
	isSound = true
	return more.Scope.Own().Entries(), nil
}

// restoreInstances puts back those that have been replaced.
func (p *Program) restoreInstances(before entity.Instances) {
	for class, instances := range before {
		for _, i := range instances {
			if !slices.Contains(p.instances[class], i) {
				p.instances.Add(i)
			}
		}
	}
}

// Define makes v stand for an expression that has been resolved in the scope of m, and
// infers its type. Unlike a declaration's, the expression cannot refer to v.
func (m *Module) Define(v *entity.Value, e ast.Expr) error {
	b := &ast.Binding{Span: e.Pos(), Name: ast.Name{Span: v.Span, Text: v.Text}, Value: v, Clauses: []*ast.Clause{ast.SimpleClause(e)}}
	tree := &ast.Module{Span: e.Pos(), Bindings: ast.Bindings{Decls: []ast.Decl{b}, Groups: [][]*ast.Binding{{b}}}}
	err := infer.Module(m.Env(), tree, nil).Err()
	if err == nil {
		m.program.addBinding(b)
	}
	return err
}

// Module returns the sound module of a name that is loaded or is the library's, or nil.
func (p *Program) Module(name string) *Module {
	m := p.byName[name]
	if m == nil && !library.IsInternal(name) {
		m = p.libraryModule(name)
	}
	if m == nil || m.Failed {
		return nil
	}
	return m
}

// PublicHome returns the module that a user would import for an entity of the library.
func (p *Program) PublicHome(e resolve.Entry) string {
	name := e.Name()
	if !library.IsInternal(name.Module) {
		return name.Module
	}
	if p.libraryModule("Prelude").Exports.Has(e) {
		return "Prelude"
	}
	space := resolve.Values
	if e.Type != nil {
		space = resolve.Types
	}
	for _, exports := range publicExports() { // whose entities are those of another Program
		other := exports.Lookup(space, name.Text).Name()
		if other != nil && other.Module == name.Module {
			return exports.Module
		}
	}
	return name.Module
}
