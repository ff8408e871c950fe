// Package shapes has programs that grow in one dimension each, to show that the cost of
// compiling grows no faster.
package shapes

import (
	"slices"
	"strconv"
	"strings"

	"github.com/unwind-lang/unwind/internal/testkit/textgen"
)

// A Shape is a family of programs.
type Shape struct {
	Name string
	// Largest is a size that is quick to compile, and within the readers' limits.
	Largest int
	text    string // to be expanded
}

// A Family is the shapes of one language.
type Family struct {
	Extension string // of its files
	// prelude comes before each text. It defines one, which is not known until it runs.
	prelude string
	Shapes  []Shape
}

// All has every shape.
var All = []Family{
	{".m", "main = lay [show answer]\none = #(show 1.5) - 2\n", slices.Concat(wide, long, deep)},
	{".puf", "one = letrec f = fn x => if x < 1 then 1 else f (x - 1) in f 3\nmain = ", puf},
	{".scm", "(define (g x) (if (< x 1) 1 (g (- x 1))))\n(define one (g 3))\n", sexpr},
	{".lam", "", lambda},
	{".hs", haskellPrelude, haskell},
}

// Program returns the program of size n, which prints n on a line.
func (f Family) Program(s Shape, n int) string { return f.prelude + expand(s.text, n) + "\n" }

// expand puts the size for each N in a text, and repeats each part «between these quotes»
// that often. There I stands for 1, 2, 3..., and H for one less.
func expand(text string, n int) string {
	var program strings.Builder
	for rest := strings.ReplaceAll(text, "N", strconv.Itoa(n)); rest != ""; {
		var once, repeated string
		once, rest, _ = strings.Cut(rest, "«")
		repeated, rest, _ = strings.Cut(rest, "»")
		program.WriteString(once)
		if strings.ContainsAny(repeated, "HI") {
			program.WriteString(textgen.Numbered(n, numbers.Replace(repeated)))
		} else {
			program.WriteString(strings.Repeat(repeated, n))
		}
	}
	return program.String()
}

var numbers = strings.NewReplacer("H", "%[1]d", "I", "%[2]d")
