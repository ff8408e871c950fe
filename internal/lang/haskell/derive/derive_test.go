package derive_test

import (
	"testing"

	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/load"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/testkit/chunks"
)

// What the methods do is tested by the programs in testdata/haskell/deriving, at the root.
func TestModules(t *testing.T) {
	chunks.Each(t, "testdata/*.hs", "--", func(_ *testing.T, c *chunks.Chunk) {
		module, err := load.New(lang.Options{}).Load(c.File)
		c.ExpectDiagnostics(source.AsDiagnostics(err))
		byLine := map[int]string{}
		for _, instances := range module.Env().Instances {
			for _, instance := range instances {
				if instance.File == c.File {
					byLine[chunks.Line(instance.Span)] = new(entity.Printer).Instance(instance)
				}
			}
		}
		c.Expect("instance", func(n chunks.Note) string { return byLine[n.Line] })
	})
}
