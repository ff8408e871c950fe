package load

import (
	"strings"
	"unicode"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/infer"
	"github.com/unwind-lang/unwind/internal/lang/haskell/kinds"
	"github.com/unwind-lang/unwind/internal/lang/haskell/library"
	"github.com/unwind-lang/unwind/internal/lang/haskell/parse"
	"github.com/unwind-lang/unwind/internal/lang/haskell/resolve"
	"github.com/unwind-lang/unwind/internal/source"
)

// A fault is an error in the library. It is found in the middle of some pass over a sound
// program, which can do nothing about it, so it goes by a panic to recoverFault.
type fault struct{ source.Diagnostics }

func mustBeSound(found source.Diagnostics) {
	if found.Err() != nil {
		panic(fault{found})
	}
}

func faultf(at source.Span, format string, args ...any) fault {
	return fault{source.Diagnostics{source.Errorf(at, format, args...)}}
}

// recoverFault must be deferred by each entry to the package that may read the library.
func recoverFault(err *error) {
	switch r := recover().(type) {
	case nil:
	case fault:
		*err = r.Diagnostics
	default:
		panic(r)
	}
}

// Do calls work, which may use the library, and returns its error or any fault there.
func Do(work func() error) (err error) {
	defer recoverFault(&err)
	return work()
}

// libraryModule returns a module of the library with its types and instances, or nil.
func (p *Program) libraryModule(name string) *Module {
	m, isKnown := p.library[name]
	if !isKnown {
		m = p.skim(name, p.libraryModule)
	}
	if m == nil {
		return nil
	}
	if !isKnown {
		m.report(m.declare(m.libraryEnv(nil).Env))
		p.add(m)
	}
	mustBeSound(m.Errors)
	return m
}

// skim parses and resolves a module of the library, or returns nil if there is none.
func (p *Program) skim(name string, importModule func(string) *Module) *Module {
	files := library.Files(name)
	if len(files) == 0 {
		return nil
	}
	m := &Module{Name: name, program: p, extensions: map[*source.File]extension.Set{}}
	p.library[name] = m
	for _, file := range files {
		tree, errors := parse.Module(file, parse.Options{Extensions: extension.GHC2021(), Skim: true})
		m.report(errors)
		m.extensions[file] = tree.Extensions
		if m.Tree == nil {
			m.Tree = tree
			continue
		}
		m.Tree.Decls = append(m.Tree.Decls, tree.Decls...)
		m.Tree.Extensions = m.Tree.Extensions.Union(tree.Extensions)
	}
	mustBeSound(m.Errors)

	var imports []resolve.Import
	if name != entity.Kernel {
		for _, d := range withPrelude(m.Tree) {
			var from *Module
			err := Do(func() error {
				from = importModule(d.Module.Text)
				if from == nil || from.Exports == nil {
					return source.Errorf(d.Span, "%s imports %s, which is missing or imports it", name, d.Module.Text)
				}
				return nil
			})
			m.report(source.AsDiagnostics(err))
			mustBeSound(m.Errors)
			imports = append(imports, resolve.Import{Import: d, From: from.Exports})
		}
	}
	var errors source.Diagnostics
	m.Scope, m.Exports, errors = resolve.Module(m.Tree, imports, resolve.Options{Extensions: m.Tree.Extensions})
	m.report(errors)
	for _, later := range library.Later(name) {
		m.Exports.Weaken(later)
	}
	return m
}

// libraryEnv is Env for a file of a module of the library, or for all of them if it is nil.
func (m *Module) libraryEnv(file *source.File) infer.Env {
	p := m.program
	env := kinds.Env{Library: p, Instances: p.libraryInstances, Extensions: m.Tree.Extensions, Module: m.Name, Trusted: !p.thorough}
	if extensions, ok := m.extensions[file]; ok {
		env.Extensions = extensions
	}
	return infer.Env{Env: env}
}

func (m *Module) parseSkimmed(text source.Span) []ast.Decl {
	decls, errors := parse.Declarations(text, parse.Options{Extensions: m.extensions[text.File]})
	mustBeSound(errors)
	return decls
}

// Value returns a variable of the library that the compiler itself needs.
func (p *Program) Value(name string) *entity.Value { return p.known(resolve.Values, name).Value }

// Constructor is Value for a constructor.
func (p *Program) Constructor(name string) *entity.Constructor {
	return p.known(resolve.Values, name).Con
}

// Type is Value for a type or a class.
func (p *Program) Type(name string) *entity.TypeCon { return p.known(resolve.Types, name).Type }

func (p *Program) known(space resolve.Namespace, qualified string) resolve.Entry {
	module, name := splitName(qualified)
	m := p.library[module] // it may be the one that is being declared
	if m == nil || m.Exports == nil {
		m = p.libraryModule(module)
	}
	if m != nil && m.Exports != nil {
		for _, names := range []*resolve.Exports{m.Exports, m.Scope.Own()} {
			if e := names.Lookup(space, name); e.Name() != nil {
				return e
			}
		}
	}
	panic(faultf(source.Span{}, "the library lacks %s.%s, which the compiler needs", module, name))
}

// splitName takes apart a name such as Data.Function.., whose module is by default the kernel.
func splitName(qualified string) (module, name string) {
	name = qualified
	for {
		first, rest, _ := strings.Cut(name, ".")
		if first == "" || rest == "" || !unicode.IsUpper(rune(first[0])) {
			break
		}
		name = rest
	}
	if name == qualified {
		return entity.Kernel, name
	}
	return qualified[:len(qualified)-len(name)-1], name
}
