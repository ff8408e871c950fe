package resolve_test

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/load"
	"github.com/unwind-lang/unwind/internal/source"
)

// TestMistakes loads each file in testdata. A line that ends "-- error: a … b" must have
// one error, whose message and hint have those words, and no other line may have any.
func TestMistakes(t *testing.T) {
	paths, err := filepath.Glob("testdata/*.hs")
	if len(paths) == 0 {
		t.Fatal("no files", err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			file, err := source.Open(path)
			if err != nil {
				t.Fatal(err)
			}
			wanted := map[int]string{}
			for i, line := range strings.Split(file.Text, "\n") {
				if _, words, ok := strings.Cut(line, "-- error: "); ok {
					wanted[i+1] = words
				}
			}
			_, err = load.New(lang.Options{Open: source.Open}).Load(file)
			for _, d := range source.AsDiagnostics(err) {
				line, _ := file.Position(int(d.Span.Start))
				lacks := func(words string) bool { return !strings.Contains(d.Message+"\n"+d.Hint, words) }
				if d.Span.File != file || wanted[line] == "" || slices.ContainsFunc(strings.Split(wanted[line], " … "), lacks) {
					t.Errorf("unexpected:\n%s", d.Report(false))
				}
				delete(wanted, line)
			}
			for line, words := range wanted {
				t.Errorf("line %d lacks the error %q", line, words)
			}
		})
	}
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
