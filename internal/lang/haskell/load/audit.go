package load

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// NewAudit returns a Program that takes nothing in the library on trust.
func NewAudit() *Program {
	p := New(lang.Options{})
	p.thorough = true
	return p
}

// Audit does to a module of the library all that any program could, and returns the
// module, if it can be imported, and its faults.
func (p *Program) Audit(name string) (*Module, source.Diagnostics) {
	var m *Module
	var faults source.Diagnostics
	try := func(work func()) {
		err := Do(func() error {
			work()
			return nil
		})
		for _, d := range source.AsDiagnostics(err) {
			// A fault in a definition is met again by each that uses it.
			if !slices.ContainsFunc(faults, func(other *source.Diagnostic) bool { return *other == *d }) {
				faults = append(faults, d)
			}
		}
	}
	try(func() { m = p.libraryModule(name) })
	if m == nil {
		return nil, faults
	}
	if m.Tree.Name.Text != name {
		faults = append(faults, source.Errorf(m.Tree.Name.Span, "this should be the module %s", name))
	}
	for _, d := range m.Tree.Decls {
		switch d := d.(type) {
		case *ast.Binding, *ast.Signature:
			if s, ok := d.(*ast.Signature); !ok || !s.IsPattern {
				faults = append(faults, source.Errorf(d.Pos(), "a value must have a signature of its own, directly before its equations"))
			}
		case *ast.Skimmed:
			try(func() { p.Binding(d.Value) })
		case *ast.ClassDecl:
			for _, method := range d.Con.Class.Methods {
				try(func() { p.Default(method) })
			}
		case *ast.PatternDecl:
			try(func() { p.Pattern(d.Con) })
			if d.Con.Builder != nil {
				try(func() { p.Binding(d.Con.Builder) })
			}
		}
	}
	for _, d := range m.instanceDecls() {
		for _, method := range d.Instance.Class.Methods {
			try(func() { p.auditMethod(d, method) })
		}
		try(func() { p.Instance(d.Instance) })
	}
	return m, faults
}

func (p *Program) auditMethod(d *ast.InstanceDecl, method *entity.Value) {
	if p.Method(d.Instance, method) == nil && d.Via == nil && p.Default(method) == nil {
		panic(faultf(d.Head.Pos(), "this instance lacks the method %s", method.Text))
	}
}
