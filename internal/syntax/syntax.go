// Package syntax is the front door to the four readers, which are the packages
// below it. Each turns text into a core.Program.
package syntax

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/syntax/puf"
)

// Languages lists the languages.
var Languages = []core.Language{core.Lambda, core.PuF, core.SExpr, core.Miranda}

var byExtension = map[string]core.Language{
	".lam": core.Lambda, ".puf": core.PuF, ".rkt": core.SExpr, ".scm": core.SExpr, ".m": core.Miranda,
}

// LanguageOf returns the language that a file's extension stands for.
func LanguageOf(name string) (core.Language, bool) {
	language, ok := byExtension[strings.ToLower(filepath.Ext(name))]
	return language, ok
}

// ParseLanguage returns the language of that name.
func ParseLanguage(name string) (core.Language, error) {
	if !slices.Contains(Languages, core.Language(name)) {
		return "", fmt.Errorf("there is no language %q: the languages are lambda, puf, sexpr and miranda", name)
	}
	return core.Language(name), nil
}

// Input is text to read. It has a File, an Expr or both.
type Input struct {
	Language core.Language
	File     *source.File
	// Expr is what to evaluate, in the scope of File's definitions.
	Expr *source.File
	// Open reads the files that a Miranda script includes or inserts. If it is
	// nil there are none.
	Open func(path string) (*source.File, error)
}

// Read returns the program that in stands for.
func Read(in Input) (*core.Program, error) {
	if in.Language != core.PuF {
		return nil, fmt.Errorf("no reader for %s", in.Language)
	}
	return puf.Read(in.File, in.Expr)
}

// Check returns all that is wrong with in, warnings included. Unlike Read, it
// does not ask that there be anything to evaluate.
func Check(in Input) source.Diagnostics {
	_, err := Read(in)
	return source.DiagnosticsOf(err)
}
