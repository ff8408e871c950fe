package load

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/derive"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/infer"
	"github.com/unwind-lang/unwind/internal/lang/haskell/kinds"
	"github.com/unwind-lang/unwind/internal/lang/haskell/resolve"
	"github.com/unwind-lang/unwind/internal/source"
)

// definitions finds the declaration of an entity. It makes a Program a desugar.Source.
type definitions struct {
	bindings map[*entity.Value]*ast.Binding // those of the library once they are parsed
	classes  map[*entity.Class]*ast.ClassDecl
	declared map[*entity.Instance]*ast.InstanceDecl
	synonyms map[*entity.Constructor]*ast.PatternDecl
	// done has what came of each step of work on the library.
	done map[step]source.Diagnostics
}

// A step is some work on a node of the library's trees.
type step struct {
	node      any
	isReading bool
}

func newDefinitions() definitions {
	return definitions{
		bindings: map[*entity.Value]*ast.Binding{},
		classes:  map[*entity.Class]*ast.ClassDecl{},
		declared: map[*entity.Instance]*ast.InstanceDecl{},
		synonyms: map[*entity.Constructor]*ast.PatternDecl{},
		done:     map[step]source.Diagnostics{},
	}
}

// add notes the declarations of a module.
func (p *Program) add(m *Module) {
	for _, group := range m.Tree.Groups {
		for _, b := range group {
			p.addBinding(b)
		}
	}
	for _, d := range m.Tree.Decls {
		switch d := d.(type) {
		case *ast.ClassDecl:
			p.classes[d.Con.Class] = d
		case *ast.PatternDecl:
			p.synonyms[d.Con] = d
		case *ast.Skimmed:
			if !d.Broken {
				d.Value.Load = func() { m.readDefinition(d) }
			}
		}
	}
	for _, d := range m.instanceDecls() {
		p.declared[d.Instance] = d
		if m.extensions != nil {
			p.instances.Add(d.Instance)
		}
	}
}

func (p *Program) addBinding(b *ast.Binding) {
	if b.Pattern == nil {
		p.bindings[b.Value] = b
		return
	}
	for _, v := range ast.PatternVars(nil, b.Pattern) {
		p.bindings[v.Value] = b
	}
}

// instanceDecls returns the sound instances of m, written and derived.
func (m *Module) instanceDecls() []*ast.InstanceDecl {
	all := slices.Clone(m.derived)
	for _, d := range m.Tree.Decls {
		if instance, ok := d.(*ast.InstanceDecl); ok && !instance.IsDerived {
			all = append(all, instance)
		}
	}
	return slices.DeleteFunc(all, func(d *ast.InstanceDecl) bool { return d.Instance == nil })
}

// forgetInstances takes back the instances of a module that is to be read again, or not at all.
func (p *Program) forgetInstances(m *Module) {
	for class, instances := range p.instances {
		p.instances[class] = slices.DeleteFunc(instances, func(i *entity.Instance) bool { return i.File == m.Tree.File })
	}
}

// hideInstances takes away, until restore is called, the instances of the user's modules
// that m does not import, even by way of others.
func (p *Program) hideInstances(m *Module) (restore func()) {
	imported := map[*Module]bool{}
	for work := []*Module{m}; len(work) > 0; work = work[1:] {
		for _, d := range work[0].Tree.Imports {
			if from := p.byName[d.Module.Text]; from != nil && !imported[from] {
				imported[from] = true
				work = append(work, from)
			}
		}
	}
	unseen := map[*source.File]bool{}
	for _, other := range p.Modules {
		if !imported[other] {
			unseen[other.Tree.File] = true
		}
	}
	if len(unseen) == 0 {
		return func() {}
	}
	var hidden []*entity.Instance
	for class, instances := range p.instances {
		p.instances[class] = nil
		for _, i := range instances {
			if unseen[i.File] {
				hidden = append(hidden, i)
			} else {
				p.instances.Add(i)
			}
		}
	}
	return func() {
		for _, i := range hidden {
			p.instances.Add(i)
		}
	}
}

// readDefinition parses a definition of the library, and gives it its declared type.
func (m *Module) readDefinition(d *ast.Skimmed) {
	v := d.Value
	v.Load = func() { m.readDefinition(d) } // so that a fault is met by every use
	env := m.libraryEnv(d.File)
	b, errors := m.Scope.Definition(v, m.parseSkimmed(d.Span), resolve.Options{Extensions: env.Extensions})
	mustBeSound(errors)
	v.Type, errors = kinds.Signature(env.Env, b.Signature)
	mustBeSound(errors)
	v.Load = nil
	m.program.bindings[v] = b
}

// once does a step of work on a declaration, if that is the library's and it is yet to be done.
func (p *Program) once(s step, at source.Span, module string, work func(*Module, infer.Env) source.Diagnostics) {
	if !at.InLibrary() {
		return
	}
	errors, isDone := p.done[s]
	if !isDone {
		m := p.library[module]
		errors = work(m, m.libraryEnv(at.File))
		p.done[s] = errors
	}
	mustBeSound(errors)
}

// Binding returns the checked binding of a top-level variable, or nil if it has none.
func (p *Program) Binding(v *entity.Value) *ast.Binding {
	v.Signature()
	b := p.bindings[v]
	if b != nil {
		p.once(step{node: b}, v.Span, v.Module, func(_ *Module, env infer.Env) source.Diagnostics { return infer.Binding(env, b) })
	}
	return b
}

// Instance returns the declaration of an instance, whose methods may be unchecked.
func (p *Program) Instance(i *entity.Instance) *ast.InstanceDecl {
	d := p.declared[i]
	p.once(step{node: d}, i.Span, i.Module, func(_ *Module, env infer.Env) source.Diagnostics { return infer.Instance(env, d) })
	return d
}

// Method returns the checked binding of a method in an instance, or nil if it has none.
func (p *Program) Method(i *entity.Instance, method *entity.Value) *ast.Binding {
	d := p.Instance(i)
	p.once(step{node: d, isReading: true}, i.Span, i.Module, func(m *Module, env infer.Env) source.Diagnostics {
		switch {
		case d.IsDerived:
			derive.Methods(env.Env, d)
		case d.Skimmed.Known():
			d.Decls = m.parseSkimmed(d.Skimmed)
			return m.Scope.Methods(d, resolve.Options{Extensions: env.Extensions})
		}
		return nil
	})
	b := bindingOf(method, d.Methods)
	if b != nil {
		p.once(step{node: b}, i.Span, i.Module, func(_ *Module, env infer.Env) source.Diagnostics { return infer.Method(env, d, b) })
	}
	return b
}

// Default returns the checked default of a method, or nil if it has none.
func (p *Program) Default(method *entity.Value) *ast.Binding {
	d := p.classes[method.Class]
	b := bindingOf(method, d.Defaults)
	if b != nil {
		p.once(step{node: b}, method.Span, method.Module, func(_ *Module, env infer.Env) source.Diagnostics { return infer.Default(env, b) })
	}
	return b
}

// Pattern returns the checked declaration of a pattern synonym.
func (p *Program) Pattern(c *entity.Constructor) *ast.PatternDecl {
	d := p.synonyms[c]
	p.once(step{node: d}, c.Span, c.Module, func(_ *Module, env infer.Env) source.Diagnostics { return infer.Pattern(env, d) })
	return d
}

func bindingOf(method *entity.Value, bindings []*ast.Binding) *ast.Binding {
	for _, b := range bindings {
		if b.Value == method {
			return b
		}
	}
	return nil
}
