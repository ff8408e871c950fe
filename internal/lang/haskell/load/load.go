// Package load takes a Haskell program through every pass: it finds the modules that the
// program imports, checks them in order, and gives their definitions to package desugar.
//
// A module of the user's is checked whole. One of the library is only skimmed, which gives
// its types, classes and instances; each definition is then parsed when its type is wanted,
// and checked when the program reaches it. That work is small and is never stopped by a
// Meter, so it leaves nothing half made.
//
// Nothing here is safe for concurrent use.
package load

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/derive"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/infer"
	"github.com/unwind-lang/unwind/internal/lang/haskell/kinds"
	"github.com/unwind-lang/unwind/internal/lang/haskell/parse"
	"github.com/unwind-lang/unwind/internal/lang/haskell/preprocess"
	"github.com/unwind-lang/unwind/internal/lang/haskell/resolve"
	"github.com/unwind-lang/unwind/internal/lang/haskell/warn"
	"github.com/unwind-lang/unwind/internal/source"
)

// A Program is some modules of the user's, and all that they import.
type Program struct {
	options lang.Options
	// folders are where the user's modules are looked for.
	folders []lang.Folder

	// Modules are the user's, each after those that it imports.
	Modules []*Module
	byName  map[string]*Module // the user's; nil for a name that none has
	chain   []string           // the user's modules that are being loaded
	library map[string]*Module

	// The library is checked with its own instances alone, whatever overlaps them.
	instances, libraryInstances entity.Instances
	definitions

	// thorough says that the library is not trusted.
	thorough bool
}

// A Module is a module that has been loaded, or else more declarations in the scope of one.
type Module struct {
	Name string
	Tree *ast.Module
	// Scope and Exports are nil if it was not resolved.
	Scope   *resolve.Scope
	Exports *resolve.Exports
	// Errors are its own. It has Failed if it, or a module that it imports, has any.
	Errors source.Diagnostics
	Failed bool

	program  *Program
	warnings source.Diagnostics
	derived  []*ast.InstanceDecl
	// interactive says that it was typed at the prompt.
	interactive bool
	// extensions is set only in the library, where a module may have several files.
	extensions map[*source.File]extension.Set
}

// New returns a Program with no modules.
func New(options lang.Options) *Program {
	return &Program{
		options:          options,
		folders:          options.Folders,
		byName:           map[string]*Module{},
		library:          map[string]*Module{},
		instances:        entity.Instances{},
		libraryInstances: entity.Instances{},
		definitions:      newDefinitions(),
	}
}

// Load checks the file that a program begins with, and all that it imports. The error has
// the faults of every module.
func (p *Program) Load(file *source.File) (*Module, error) {
	home := p.folderOf(file)
	tree, errors := p.parse(file, home, parse.Options{Extensions: extension.GHC2021()})
	p.folders = slices.Concat(rootOf(home, tree.Name.Text), []lang.Folder{home}, p.options.Folders)
	root := &Module{Tree: tree, Failed: true, program: p} // in case the library has a fault
	err := Do(func() error {
		root = p.load(file, home, tree, errors)
		return p.errors().Err()
	})
	return root, err
}

func (p *Program) errors() source.Diagnostics {
	var all source.Diagnostics
	for _, m := range p.Modules {
		all = append(all, m.Errors...)
	}
	return abridged(all)
}

// load checks a module of the user's that has been parsed as GHC2021. A few programs of
// Haskell 2010 are wrong when so read, as is one that defines (!) by f !x = ..., so a
// module with errors is given that second chance.
func (p *Program) load(file *source.File, in lang.Folder, tree *ast.Module, syntaxErrors source.Diagnostics) *Module {
	p.chain = append(p.chain, tree.Name.Text)
	m := p.check(tree, syntaxErrors)
	if len(m.Errors) > 0 {
		p.forgetInstances(m)
		older := p.check(p.parse(file, in, secondChance(file, len(syntaxErrors) > 0 || tree.NamesBang)))
		if older.Failed {
			p.forgetInstances(older)
		} else {
			m = older
		}
	}
	p.chain = p.chain[:len(p.chain)-1]
	p.Modules = append(p.Modules, m)
	p.byName[m.Name] = m
	return m
}

// secondChance is Haskell 2010. Programs of that age often leave -cpp to their makefile.
// Bangs stay bangs unless the file may mean the operator, or else sum !xs = ... would
// define a (!) that nothing uses, and leave sum to mean the Prelude's.
func secondChance(file *source.File, mayMeanOperator bool) parse.Options {
	options := parse.Options{Extensions: extension.Haskell2010(), AsReport: true}
	if !mayMeanOperator {
		options.Extensions = options.Extensions.With(extension.BangPatterns)
	}
	if preprocess.HasDirectives(file.Text) {
		options.Extensions = options.Extensions.With(extension.CPP)
	}
	return options
}

func (p *Program) parse(file *source.File, in lang.Folder, options parse.Options) (*ast.Module, source.Diagnostics) {
	var refusals source.Diagnostics
	for _, name := range slices.Concat(in.Extensions, p.options.Extensions) {
		var err error
		options.Extensions, err = options.Extensions.Turn(name)
		if err != nil {
			refusals = append(refusals, source.Errorf(file.Span(0, 0), "%v", err).WithHint("it is among the default-extensions of this file's project"))
		}
	}
	options.Macros = in.Macros
	options.Open = p.options.Open
	options.Meter = p.options.Meter
	tree, errors := parse.Module(file, options)
	tree.Incomplete = tree.Incomplete || refusals != nil
	return tree, append(refusals, errors...)
}

// check takes a module of the user's through the passes. Each goes on after an error in
// the one before, unless whole declarations are missing.
func (p *Program) check(tree *ast.Module, syntaxErrors source.Diagnostics) *Module {
	m := &Module{Name: tree.Name.Text, Tree: tree, program: p}
	m.report(syntaxErrors)
	imports, complete := p.imports(m, withPrelude(tree))
	if !complete || tree.Incomplete {
		m.Failed = true
		return m
	}
	restore := p.hideInstances(m)
	defer restore()
	var errors source.Diagnostics
	m.Scope, m.Exports, errors = resolve.Module(tree, imports, m.ResolveOptions())
	m.report(errors)
	m.report(m.checkMainIsExported())
	m.checkTypes()
	m.blameIndentation()
	return m
}

// checkTypes is the passes after resolve.
func (m *Module) checkTypes() {
	env := m.Env()
	env.Main = m.ownMain()
	env.Interactive = m.interactive
	m.report(m.declare(env.Env))
	for _, instance := range m.derived {
		derive.Methods(env.Env, instance)
	}
	env.IsSound = !m.Failed
	m.report(infer.Module(env, m.Tree, m.derived))
	m.program.add(m)
}

// declare checks the types, classes and instances of m.
func (m *Module) declare(env kinds.Env) source.Diagnostics {
	errors := kinds.Declare(env, m.Tree.Decls)
	derived, underivable := derive.Instances(env, m.Tree.Decls)
	m.derived = derived
	return append(errors, underivable...)
}

// Env returns what the passes over types need, to check something in the scope of m.
func (m *Module) Env() infer.Env {
	p := m.program
	return infer.Env{Env: kinds.Env{
		Library:    p,
		Instances:  p.instances,
		Extensions: m.Tree.Extensions,
		Module:     m.Name,
		InScope:    func(c *entity.Constructor) bool { return m.Scope.Has(resolve.Entry{Con: c}) },
		Meter:      p.options.Meter,
	}}
}

// ResolveOptions returns the options for the text of m itself.
func (m *Module) ResolveOptions() resolve.Options {
	return resolve.Options{Extensions: m.Tree.Extensions, Catalogue: catalogue{}, Library: m.program, Meter: m.program.options.Meter}
}

// ownMain returns the main of the module Main, or nil.
func (m *Module) ownMain() *entity.Value {
	if m.Name != "Main" || m.Exports == nil {
		return nil
	}
	return m.Scope.Own().Lookup(resolve.Values, "main").Value
}

func (m *Module) checkMainIsExported() source.Diagnostics {
	if m.ownMain() == nil || m.Exports.Lookup(resolve.Values, "main").Value != nil {
		return nil
	}
	return source.Diagnostics{source.Errorf(m.Tree.Name.Span, "the module Main does not export main").WithHint("add main to its list of exports")}
}

// report adds to what is wrong with m, which is kept in the order of the text.
func (m *Module) report(found source.Diagnostics) {
	for _, d := range found {
		if d.Warning {
			m.warnings = append(m.warnings, d)
		} else {
			m.Errors = append(m.Errors, d)
			m.Failed = true
		}
	}
	m.Errors = sorted(m.Errors)
}

// Warnings returns what is legal in the user's modules but probably not meant.
func (p *Program) Warnings() source.Diagnostics {
	var all source.Diagnostics
	for _, m := range p.Modules {
		if !m.Failed {
			all = append(all, sorted(slices.Concat(m.warnings, warn.Module(m.Tree, p.options.Meter)))...)
		}
	}
	return abridged(all)
}

// sorted puts the diagnostics of one file in order, without repeats.
func sorted(ds source.Diagnostics) source.Diagnostics {
	ds.Sort()
	return slices.CompactFunc(ds, func(a, b *source.Diagnostic) bool { return *a == *b })
}

// abridged cuts short a report that nobody would read to its end.
func abridged(ds source.Diagnostics) source.Diagnostics {
	const longest = 200
	if len(ds) <= longest {
		return ds
	}
	more := source.Errorf(ds[longest].Span, "and %d more from here on", len(ds)-longest)
	more.Warning = ds[longest].Warning
	return append(ds[:longest:longest], more)
}
