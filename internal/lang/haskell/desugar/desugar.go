// Package desugar turns checked Haskell into Core.
//
// It works outwards from the main expression, and asks its Source for a definition only
// when the program reaches it. So a run pays nothing for the rest of the library.
//
// Classes become dictionaries (Wadler and Blott, "How to make ad-hoc polymorphism less ad
// hoc"). Nearly all of them are known at compile time, and those never reach Core: a method
// is called by its own name, and an overloaded function is translated once for each set of
// dictionaries that it is given (Jones, "Dictionary-free overloading by partial
// evaluation"). Only existential types, polymorphic arguments and polymorphic recursion
// leave a dictionary to be passed as data.
//
// A newtype leaves no trace, and False and True are 0 and 1.
package desugar

import (
	"cmp"
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// A Source gives the checked definitions of a program and of the library.
type Source interface {
	entity.Library
	// Binding returns the binding of a top-level variable.
	Binding(*entity.Value) *ast.Binding
	// Instance returns a declaration with its Dicts, Supers and ViaDict.
	Instance(*entity.Instance) *ast.InstanceDecl
	// Method returns nil if the instance does not define the method.
	Method(*entity.Instance, *entity.Value) *ast.Binding
	// Default returns nil if the method has no default.
	Default(*entity.Value) *ast.Binding
	// Pattern returns the declaration of a pattern synonym.
	Pattern(*entity.Constructor) *ast.PatternDecl
}

// Options says what to make of a main expression.
type Options struct {
	// Run says that it is an IO action, to be run. Otherwise Main is its bare value.
	Run   bool
	Meter *limits.Meter
}

// Program returns the whole program for a closed expression. The caller sets its Dialect.
func Program(src Source, main ast.Expr, options Options) (*core.Program, error) {
	return whole(src, options, func(l *Linker) core.Expr { return l.main(main, options.Run) })
}

// Definitions returns a program that stands for some top-level variables, for a listing.
// One that is overloaded takes its dictionaries as arguments.
func Definitions(src Source, values []*entity.Value, options Options) (*core.Program, error) {
	return whole(src, options, func(l *Linker) core.Expr {
		items := make([]core.Expr, len(values))
		for i, v := range values {
			items[i] = l.variable(v.Span, v, nil).apply(v.Span, nil)
		}
		return core.List(source.Span{}, items, nil)
	})
}

// whole links a program that shares nothing with another. It first supposes that no
// exception is ever caught, since such a program needs less of its machine.
func whole(src Source, options Options, main func(*Linker) core.Expr) (*core.Program, error) {
	l := newLinker(src)
	p, err := l.link(options, main)
	if !l.metCatch {
		return p, err
	}
	l = newLinker(src)
	l.catches = true
	return l.link(options, main)
}

// A Linker translates definitions as they are reached, each once.
type Linker struct {
	src   Source
	meter *limits.Meter
	err   *source.Diagnostic // the first

	// catches says that the program may catch an exception, and metCatch that it does.
	catches, metCatch bool
	// open says that later programs will use the same definitions.
	open bool

	defs    []*core.Def
	pending []func() // the translations that are yet to be done
	globals map[*entity.Value]*core.Var
	copies
	dictionaries
	synonyms map[*entity.Constructor]*synonym

	// What is in scope in the definition that is being translated. A tree can be translated
	// many times, but never inside itself, so each time just overwrites its entries.
	module string
	locals map[*entity.Value]*core.Var
	dicts  dictScope
	// statements counts the bindings of do, the qualifiers and the guards that it is inside.
	statements int
}

func newLinker(src Source) *Linker {
	return &Linker{
		src:          src,
		globals:      map[*entity.Value]*core.Var{},
		copies:       newCopies(),
		dictionaries: newDictionaries(),
		synonyms:     map[*entity.Constructor]*synonym{},
		locals:       map[*entity.Value]*core.Var{},
		dicts:        dictScope{},
	}
}

// NewOpenLinker returns a Linker for a prompt. Its programs have the same *core.Def for the
// same definition, and can use one another's values.
func NewOpenLinker(src Source) *Linker {
	l := newLinker(src)
	l.catches = true
	l.open = true
	return l
}

func (l *Linker) link(options Options, main func(*Linker) core.Expr) (*core.Program, error) {
	l.meter = options.Meter
	l.err = nil
	l.module = "Main"
	l.current = nil
	p := &core.Program{Main: main(l), Meter: options.Meter}
	for len(l.pending) > 0 && (l.catches || !l.metCatch) {
		// A translation that the Meter stops is still pending.
		l.pending[0]()
		l.pending = l.pending[1:]
	}
	if l.err != nil {
		return nil, l.err
	}
	p.Defs = slices.Clone(l.defs)
	slices.SortStableFunc(p.Defs, inReadingOrder)
	if options.Run {
		p.Output = core.WriteText
	}
	return p, nil
}

// inReadingOrder puts the user's definitions first, as they stand in their files.
func inReadingOrder(a, b *core.Def) int {
	isUsers := func(d *core.Def) bool { return d.Known() && !d.InLibrary() }
	switch {
	case isUsers(a) && isUsers(b):
		return cmp.Or(cmp.Compare(a.File.Name, b.File.Name), cmp.Compare(a.Start, b.Start))
	case isUsers(a):
		return -1
	case isUsers(b):
		return 1
	}
	return 0
}

func (l *Linker) main(e ast.Expr, run bool) core.Expr {
	if !run {
		return l.expr(e)
	}
	return l.running(e.Pos(), l.expr(e))
}

// running gives an action the World, and then has the empty text as its result.
func (l *Linker) running(at source.Span, action core.Expr) core.Expr {
	return seq(at, l.kernel(at, "runMain", action, core.IntLit(at, 0)), empty(at))
}

// define returns a new global, whose value is translated later.
func (l *Linker) define(name entity.Name, whole source.Span, value func() core.Expr) *core.Var {
	v := &core.Var{Span: name.Span, Name: name.Text, Scope: core.Global}
	def := &core.Def{Span: whole, Var: v, Held: l.open && isLibraryState(name)}
	l.defs = append(l.defs, def)
	l.later(name.Module, func() { def.Value = value() })
	return v
}

// later does some translation once the present definition is finished.
func (l *Linker) later(module string, work func()) {
	l.pending = append(l.pending, func() {
		l.module = module
		l.current = nil
		work()
	})
}

// reject notes a fault, and returns something to stand in the place of its code.
func (l *Linker) reject(d *source.Diagnostic) core.Expr {
	if l.err == nil {
		l.err = d
	}
	return &core.Abort{Span: d.Span, Message: d.Message}
}
