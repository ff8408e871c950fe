package prompt_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/haskell"
	"github.com/unwind-lang/unwind/internal/source"
)

func newInterpreter(t *testing.T) lang.Interpreter {
	t.Helper()
	scope, err := haskell.Language.NewScope(source.NewFile("", ""), lang.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return scope.(lang.Interpreter)
}

func TestSplit(t *testing.T) {
	scope := newInterpreter(t)
	// Each case is the entries of a paste, and a script has a star before it.
	for _, want := range [][]string{
		{"1 + 2", "x <- getLine", ":t x"},
		{"*f :: Int -> Int\nf 0 = 1\n\n-- more\nf n = n", "f 2"},
		{"*x = 1", "x :: Int", "print x"},
		{"*a = b\n  || c\n  / d", "/t a"},
		{"let a = 1\n    b = 2\nin a + b", "[ 1,\n2 ]"},
		{"*  x = 1\n  y = 2", "  x + y"},
		{"*x = 1\ny = = 2\nz = 3", "x"},
		{"*{-\nnot = code\n-}\nimport Data.List\ndata T = T", ":i T"},
		{"\"unended", "'", "2"},
	} {
		var pasted string
		for _, entry := range want {
			pasted += strings.TrimPrefix(entry, "*") + "\n"
		}
		var got []string
		for pasted != "" {
			var entry lang.Entry
			entry, pasted = scope.Split(pasted)
			if entry.IsScript {
				entry.Text = "*" + strings.TrimSuffix(entry.Text, "\n")
			}
			got = append(got, entry.Text)
		}
		if !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestWords(t *testing.T) {
	scope := newInterpreter(t)
	for text, want := range map[string][]string{
		``:                    nil,
		`[]`:                  nil,
		`a  -b "c \"d\"" ""`:  {"a", "-b", `c "d"`, ""},
		`["\955", "two too"]`: {"λ", "two too"},
	} {
		got, err := scope.Words(text)
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("%s gave %q, %v", text, got, err)
		}
	}
	for _, text := range []string{`"unended`, `[1]`, `["a"] ++ []`} {
		if _, err := scope.Words(text); err == nil {
			t.Errorf("%s was accepted", text)
		}
	}
}

// An action's result with a polymorphic type would let a cell be written at one type and read at another.
func TestAResultIsNeverPolymorphic(t *testing.T) {
	scope := newInterpreter(t)
	statement, err := scope.Enter(lang.Entry{Text: "cell <- Data.IORef.newIORef []"}, true)
	if err != nil {
		t.Fatal(err)
	}
	statement.End(true)
	_, err = scope.Enter(lang.Entry{Text: "Data.IORef.writeIORef cell [True]"}, true)
	if err == nil || !strings.Contains(err.Error(), "Any") {
		t.Errorf("got %v", err)
	}
}

func TestEveryModuleCanBeBrowsed(t *testing.T) {
	scope := newInterpreter(t)
	for _, module := range scope.Importable() {
		lines, err := scope.Ask(lang.AskExports, module)
		if err != nil || len(lines) == 0 && !strings.HasSuffix(module, "Instances") && module != "Text.Show.Functions" {
			t.Errorf("%s gave %d lines, %v", module, len(lines), err)
		}
	}
}
