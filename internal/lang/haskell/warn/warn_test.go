package warn_test

import (
	"strings"
	"testing"

	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/haskell/load"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/testkit/chunks"
)

// diagnose returns the errors of a module and then its warnings.
func diagnose(file *source.File) source.Diagnostics {
	p := load.New(lang.Options{})
	_, err := p.Load(file)
	return append(source.AsDiagnostics(err), p.Warnings()...)
}

func TestModules(t *testing.T) {
	chunks.Each(t, "testdata/*.hs", "--", func(_ *testing.T, c *chunks.Chunk) {
		c.ExpectDiagnostics(diagnose(c.File))
	})
}

// The equations are complete, but only the last column shows that, so a search without a
// bound would try 2^40 combinations of the others.
func TestAHardSearchIsGivenUp(t *testing.T) {
	const width = 40
	var text strings.Builder
	for column := range width {
		for _, value := range []string{" False", " True"} {
			text.WriteString("f" + strings.Repeat(" _", column) + value + strings.Repeat(" _", width-column-1) + " False = 1\n")
		}
	}
	text.WriteString("f" + strings.Repeat(" _", width) + " True = 1\n")
	for _, d := range diagnose(source.NewFile("a.hs", text.String())) {
		if !strings.Contains(d.Message, "never reached") {
			t.Error(d)
		}
	}
}
