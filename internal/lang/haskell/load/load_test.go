package load_test

import (
	"testing"

	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/haskell/load"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/testkit/chunks"
)

// Imports are tested with the names that they bring, in package resolve.
func TestModules(t *testing.T) {
	chunks.Each(t, "testdata/*.hs", "--", func(_ *testing.T, c *chunks.Chunk) {
		_, err := load.New(lang.Options{}).Load(c.File)
		c.ExpectDiagnostics(source.AsDiagnostics(err))
	})
}
