package haskell_test

import (
	"testing"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/desugar"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/library"
	"github.com/unwind-lang/unwind/internal/lang/haskell/load"
	"github.com/unwind-lang/unwind/internal/source"
)

// TestLibrary checks all that a run leaves until it is reached. For one module:
//
//	go test ./internal/lang/haskell -run 'TestLibrary/^Data.List$'
func TestLibrary(t *testing.T) {
	p := load.NewAudit()
	reported := map[source.Diagnostic]bool{}
	for _, name := range library.Modules() {
		t.Run(name, func(t *testing.T) {
			m, faults := p.Audit(name)
			if len(faults) == 0 {
				faults = source.AsDiagnostics(translate(p, m))
			}
			for _, d := range faults {
				t.Fail()
				if !reported[*d] {
					reported[*d] = true
					t.Log("\n" + d.Report(false))
				}
			}
		})
	}
}

// translate makes Core of each variable of a module, so that every primitive must exist.
func translate(p *load.Program, m *load.Module) error {
	var values []*entity.Value
	for _, d := range m.Tree.Decls {
		switch d := d.(type) {
		case *ast.Skimmed:
			values = append(values, d.Value)
		case *ast.PrimitiveDecl:
			values = append(values, d.Value)
		}
	}
	return load.Do(func() error {
		_, err := desugar.Definitions(p, values, desugar.Options{})
		return err
	})
}
