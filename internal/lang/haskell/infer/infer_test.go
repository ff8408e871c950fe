package infer_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/infer"
	"github.com/unwind-lang/unwind/internal/lang/haskell/load"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/testkit/chunks"
)

// In testdata, a definition whose line has the note "type" must have that type.
func TestFiles(t *testing.T) {
	chunks.Each(t, "testdata/*.hs", "--", func(_ *testing.T, c *chunks.Chunk) {
		m, err := load.New(lang.Options{}).Load(c.File)
		c.ExpectDiagnostics(source.AsDiagnostics(err))
		byLine := map[int]*ast.Binding{}
		for _, b := range slices.Concat(m.Tree.Groups...) {
			byLine[chunks.Line(b.Span)] = b
		}
		c.Expect("type", func(n chunks.Note) string { return entity.Show(byLine[n.Line].Value.Type) })
	})
}

func loadText(text string) (*load.Module, error) {
	return load.New(lang.Options{}).Load(source.NewFile("M.hs", "module M where\n"+text))
}

// lines returns format filled in with each number from 1 to count, and the one before it.
func lines(count int, format string) string {
	var text strings.Builder
	for i := 1; i <= count; i++ {
		fmt.Fprintf(&text, format+"\n", i, i-1)
	}
	return text.String()
}

func TestHugeTypesMeetTheLimit(t *testing.T) {
	for name, text := range map[string]string{
		"doubly exponential": "f0 x = (x, x)\n" + lines(8, "f%d = f%d . f%[2]d"),
		"shared":             "f x0 = let\n" + lines(60, "  x%d = (x%d, x%[2]d)") + "  in x60 == x60",
	} {
		_, err := loadText(text)
		if err == nil || !strings.Contains(err.Error(), "limit") {
			t.Errorf("%s gives %v", name, err)
		}
	}
}

// The limit on work is linear in the size of a definition, so to pass it is to be linear.
func TestLongDefinitionsAreLinear(t *testing.T) {
	const size = 8000
	for name, text := range map[string]string{
		"list":      "f x = [x" + strings.Repeat(", 1", size) + "]",
		"cons":      "f x = " + strings.Repeat("x : ", size) + "[]",
		"sum":       "f x = x" + strings.Repeat(" + 1", size),
		"dollars":   "f x = " + strings.Repeat("succ $ ", size) + "x",
		"do":        "f x0 = do\n" + lines(size, "  x%d <- return (x%d + 1)") + "  return x0",
		"let":       "f x0 = do\n" + lines(size, "  let x%d = x%d + 1") + "  print x0",
		"equations": lines(size, "f %d = %d"),
		"dependencies": "class Monad m => S s m | m -> s where { get :: m s; put :: s -> m () }\nf () = do\n" +
			strings.Repeat("  get >>= put\n", size),
	} {
		file := source.NewFile("M.hs", "{-# LANGUAGE FunctionalDependencies #-}\nmodule M where\n"+text)
		if _, err := load.New(lang.Options{}).Load(file); err != nil {
			t.Errorf("%s gives %v", name, err)
		}
	}
}

func TestASuperclassIsVisitedOnceThoughManyPathsLeadToIt(t *testing.T) {
	diamonds := lines(24, "class C%[2]d a b => L%[1]d a b\nclass C%[2]d a b => R%[1]d a b\nclass (L%[1]d a b, R%[1]d a b) => C%[1]d a b where m%[1]d :: a -> b")
	text := "{-# LANGUAGE FunctionalDependencies #-}\nclass C0 a b | a -> b\n" + diamonds + "f x = m24 x"
	if _, err := load.New(lang.Options{}).Load(source.NewFile("M.hs", text)); err != nil {
		t.Error(err)
	}
}

func TestPrompt(t *testing.T) {
	m, err := loadText("import Text.Printf")
	if err != nil {
		t.Fatal(err)
	}
	for _, test := range []struct{ text, general, printed string }{
		{"1 + 2", "Num a => a", "shows Integer"},
		{"reverse []", "[a]", "shows [()]"},
		{"length mempty", "Int", "shows Int"},
		{"return 1.5", "(Monad m, Fractional a) => m a", "runs and shows Double"},
		{"print 1", "IO ()", "runs ()"},
		{"return not", "Monad m => m (Bool -> Bool)", "runs Bool -> Bool"},
		{`printf "%d" 1`, "PrintfType a => a", "runs ()"},
		{"fmap", "Functor f => (a -> b) -> f a -> f b", "fails"},
	} {
		parsed := func() (infer.Env, ast.Expr) {
			e, err := m.Expression(source.NewFile("prompt", test.text))
			if err != nil {
				t.Fatal(err)
			}
			return m.Env(), e
		}
		general, diagnostics := infer.TypeOf(parsed())
		if len(diagnostics) > 0 || entity.Show(general) != test.general {
			t.Errorf("%s has type %s, not %s %v", test.text, entity.Show(general), test.general, diagnostics)
		}
		if got := describe(infer.Printable(parsed())); got != test.printed {
			t.Errorf("%s %s, but should be: %s", test.text, got, test.printed)
		}
	}
}

func describe(p infer.Printing, diagnostics source.Diagnostics) string {
	switch {
	case len(diagnostics) > 0:
		return "fails"
	case !p.IsAction:
		return "shows " + entity.Show(p.Result)
	case p.Show != nil:
		return "runs and shows " + entity.Show(p.Result)
	}
	return "runs " + entity.Show(p.Result)
}
