package kinds_test

import (
	"testing"

	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/load"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/testkit/chunks"
)

func TestModules(t *testing.T) {
	chunks.Each(t, "testdata/*.hs", "--", func(_ *testing.T, c *chunks.Chunk) {
		module, err := load.New(lang.Options{}).Load(c.File)
		c.ExpectDiagnostics(source.AsDiagnostics(err))
		kinds := map[int]entity.Type{}
		for _, decl := range module.Tree.Decls {
			if con := declared(decl); con != nil {
				kinds[chunks.Line(con.Span)] = con.Kind
			}
		}
		c.Expect("kind", func(n chunks.Note) string { return entity.Show(kinds[n.Line]) })
	})
}

func declared(decl ast.Decl) *entity.TypeCon {
	switch d := decl.(type) {
	case *ast.DataDecl:
		return d.Con
	case *ast.SynonymDecl:
		return d.Con
	case *ast.ClassDecl:
		return d.Con
	}
	return nil
}
