package layout

import (
	"strings"
	"testing"

	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/preprocess"
	"github.com/unwind-lang/unwind/internal/lang/haskell/scan"
	"github.com/unwind-lang/unwind/internal/source"
)

// explicit writes code with braces and semicolons, as a parser would that knows only let and in.
func explicit(code string) string {
	r := New(scan.New(preprocess.Plain(source.NewFile("T.hs", code), extension.Set{}), 0, len(code)))
	var out []string
	for r.Kind != scan.End {
		switch {
		case r.Kind == scan.NextItem:
			out = append(out, ";")
			r.Next()
		case r.Kind == scan.EndOfBlock, r.Kind == scan.In && r.Innermost().Column > 0:
			out = append(out, "}")
			r.Close()
		case r.Kind == scan.Let:
			out = append(out, "let {")
			r.Next()
			if !r.Open(scan.Let, false) {
				out = append(out, "}")
			}
		default:
			out = append(out, r.Token.Text)
			r.Next()
		}
	}
	return strings.Join(out, " ")
}

func TestLayout(t *testing.T) {
	for code, want := range map[string]string{
		"let a\n    b\n     c\nd": "let { a ; b c } d",
		"let a in b":              "let { a } in b",
		"let a let\n    b":        "let { a let { } ; b }",
		"let a let b\n    c":      "let { a let { b } ; c }",
		"let\n\ta\n        b":     "let { a ; b }",
		"let a {-\n-} b":          "let { a b }",
		"let":                     "let { }",
	} {
		if got := explicit(code); got != want {
			t.Errorf("%q: got %s, want %s", code, got, want)
		}
	}
}
