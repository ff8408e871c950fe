package resolve_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/load"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/testkit/chunks"
)

func TestMistakes(t *testing.T) {
	chunks.Each(t, "testdata/*.hs", "--", func(_ *testing.T, c *chunks.Chunk) {
		_, err := load.New(lang.Options{Open: source.Open}).Load(c.File)
		c.ExpectDiagnostics(source.AsDiagnostics(err))
	})
}

func loadText(text string) (*load.Module, error) {
	return load.New(lang.Options{}).Load(source.NewFile("Main.hs", text))
}

func TestGroupsFollowUsesWithoutSignatures(t *testing.T) {
	m, err := loadText(`
a = b + c
b = let local = e in if d then local else 0
c :: Int
c = a
d = b > 0
(e, f) = (1, 2)
`)
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, group := range m.Tree.Groups {
		names := ""
		for _, b := range group {
			if b.Pattern != nil {
				names += ast.PatternVars(nil, b.Pattern)[0].Text
			}
			names += b.Name.Text
		}
		got = append(got, names)
	}
	if want := []string{"e", "bd", "a", "c"}; !slices.Equal(got, want) {
		t.Errorf("the groups are %v, not %v", got, want)
	}
}

func TestAChainBeyondTheLimitIsRefused(t *testing.T) {
	long := strings.Repeat("1 : ", source.MaxDepth*2/3)
	if _, err := loadText("xs = " + long + "[]"); err != nil {
		t.Error(err)
	}
	for _, text := range []string{"xs = " + long + long + "[]", "xs = " + long + "(" + long + "[])", "f (" + long + long + "[]) = 0"} {
		_, err := loadText(text)
		if err == nil || !strings.Contains(err.Error(), "limit on nesting") {
			t.Errorf("%.20s... gives %v", text, err)
		}
	}
}
