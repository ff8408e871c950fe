// Package resolve says what each name of a Haskell module stands for.
//
// It makes an entity for each declaration and links every use to it. On the way it does
// all else that needs names but no types: it applies fixities, quantifies type variables,
// gives record syntax its meaning, and sorts bindings into groups.
//
// An import copies nothing. A [Scope] keeps the [Exports] of each imported module with the
// conditions of its import, and asks them in turn when a name is used, which is also
// when an ambiguity matters. What the parser skimmed is resolved later, a definition at
// a time, by the methods of its Scope.
package resolve

import (
	"maps"
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// Options are what resolving needs besides the tree. Any may be zero.
type Options struct {
	Extensions extension.Set
	Catalogue  Catalogue
	// Library gives the names that have ast.KernelQualifier.
	Library entity.Library
	// Qualified returns the module whose names may be used, in full, without an import, or nil.
	Qualified func(module string) *Exports
	Meter     *limits.Meter
}

// A Catalogue knows the library. It is asked only to explain an error.
type Catalogue interface {
	// Exporters returns the modules that export a name, the most usual first.
	Exporters(space Namespace, name string) []string
	// Lacks reports whether GHC's module has a name that ours does not.
	Lacks(module, name string) bool
}

// An Import is an import declaration and the module that it names.
type Import struct {
	*ast.Import
	From *Exports
}

// Module resolves a module. Imports are all of its own, and Prelude if that is implicit.
func Module(tree *ast.Module, imports []Import, options Options) (*Scope, *Exports, source.Diagnostics) {
	s := &Scope{module: tree.Name.Text, own: newExports(tree.Name.Text, len(tree.Decls))}
	r := s.resolver(options)
	r.importAll(imports)
	r.topLevel(&tree.Bindings)
	exports := r.exports(tree)
	return s, exports, r.errors
}

// Definition resolves the signature and the equations that an ast.Skimmed stood for. The
// result is nil if they are anything else.
func (s *Scope) Definition(v *entity.Value, decls []ast.Decl, options Options) (*ast.Binding, source.Diagnostics) {
	r := s.resolver(options)
	if len(decls) == 2 {
		signature, isSignature := decls[0].(*ast.Signature)
		b, isBinding := decls[1].(*ast.Binding)
		if isSignature && isBinding && b.Name.Text == v.Text {
			b.Value = v
			b.Signature = r.signature(signature.Type)
			r.function(b, b.Signature)
			return b, r.errors
		}
	}
	r.errorf(v.Span, "in the library, %s must be one signature followed by its equations", v.Text)
	return nil, r.errors
}

// Methods resolves the Decls of an instance that was skimmed.
func (s *Scope) Methods(d *ast.InstanceDecl, options Options) source.Diagnostics {
	r := s.resolver(options)
	r.instanceBody(d)
	return r.errors
}

// Expression resolves an expression.
func (s *Scope) Expression(e ast.Expr, options Options) (ast.Expr, source.Diagnostics) {
	r := s.resolver(options)
	e = r.expr(e)
	return e, r.errors
}

// Type resolves a type as that of a signature.
func (s *Scope) Type(t ast.Type, options Options) (ast.Type, source.Diagnostics) {
	r := s.resolver(options)
	t = r.signature(t)
	return t, r.errors
}

// A resolver is the state of one walk over a tree.
type resolver struct {
	*Scope
	Options
	errors source.Diagnostics

	locals   nested[local]
	typeVars nested[*entity.TypeVar]
	// implicit collects the variables of a type that nothing binds. It is nil where
	// such a variable is an error.
	implicit *[]*ast.Binder
	// nodes has the place in its group of each variable whose type must be inferred.
	nodes map[*entity.Value]node
	// binders counts the sets of variables that are bound together, in which no two may be alike.
	binders int
	// depth is that of the node being resolved, and deepest the greatest that has been
	// reached in the chain of operators around it. The parser has bounded all other nesting.
	depth, deepest int
}

func (s *Scope) resolver(options Options) *resolver {
	return &resolver{Scope: s, Options: options}
}

func (r *resolver) errorf(at source.Span, format string, args ...any) source.Added {
	return r.errors.Add(source.Errorf(at, format, args...))
}

// A mark is how many local names were in scope at some point.
type mark struct{ locals, typeVars int }

func (r *resolver) mark() mark { return mark{len(r.locals.hidden), len(r.typeVars.hidden)} }

// leave ends the scope of all that has been bound since m.
func (r *resolver) leave(m mark) {
	r.locals.restore(m.locals)
	r.typeVars.restore(m.typeVars)
}

// nested is an environment in which inner names hide outer ones until they are removed.
type nested[T comparable] struct {
	visible map[string]T
	hidden  []hidden[T]
}

// hidden is what a name meant before it was bound, or the zero T.
type hidden[T any] struct {
	name string
	was  T
}

func (n *nested[T]) bind(name string, meaning T) {
	if n.visible == nil {
		n.visible = map[string]T{}
	}
	n.hidden = append(n.hidden, hidden[T]{name, n.visible[name]})
	n.visible[name] = meaning
}

func (n *nested[T]) restore(size int) {
	var nothing T
	for _, h := range slices.Backward(n.hidden[size:]) {
		if h.was == nothing {
			delete(n.visible, h.name)
		} else {
			n.visible[h.name] = h.was
		}
	}
	n.hidden = n.hidden[:size]
}

func (n *nested[T]) names() []string { return slices.Collect(maps.Keys(n.visible)) }
