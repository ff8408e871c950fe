// Package languages is the registry of languages. Adding one is a folder beside
// this and a line in All.
package languages

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/corelang"
	"github.com/unwind-lang/unwind/internal/lang/haskell"
	"github.com/unwind-lang/unwind/internal/lang/lambda"
	"github.com/unwind-lang/unwind/internal/lang/machinecode"
	"github.com/unwind-lang/unwind/internal/lang/miranda"
	"github.com/unwind-lang/unwind/internal/lang/puf"
	"github.com/unwind-lang/unwind/internal/lang/sexpr"
	"github.com/unwind-lang/unwind/internal/lang/sk"
	"github.com/unwind-lang/unwind/internal/source"
)

// All is every language that becomes Core, from the smallest to the largest.
var All = []*lang.Language{
	lambda.Language,
	puf.Language,
	corelang.Language,
	sexpr.Language,
	sk.Language,
	miranda.Language,
	haskell.Language,
}

// MachineCode is the languages that are code for a machine, whose Spec has the reader.
var MachineCode = []*lang.Language{
	machinecode.Language("secd", "SECD code"),
	machinecode.Language("mama", "MaMa code"),
	machinecode.Language("g", "G-code"),
	machinecode.Language("stg", "STG code"),
	machinecode.Language("reversible", "Reversible code"),
}

// WithMachineCode returns All and then MachineCode.
func WithMachineCode() []*lang.Language { return slices.Concat(All, MachineCode) }

var (
	// Default is the language of text that does not say: a bare -e, standard
	// input, a #! script.
	Default = miranda.Language
	// DefaultForTerms is the same for nf, equal and verify.
	DefaultForTerms = lambda.Language
)

// Names returns the name of every language.
func Names() []string {
	var names []string
	for _, language := range WithMachineCode() {
		names = append(names, language.Name)
	}
	return names
}

// PromptNames returns the names of the languages that the REPL takes.
func PromptNames() []string { return Names()[:len(All)] }

// TermNames returns the names of the languages that have a ReadTerm.
func TermNames() []string {
	var names []string
	for _, language := range All {
		if language.ReadTerm != nil {
			names = append(names, language.Name)
		}
	}
	return names
}

// Extensions returns the extensions of every language.
func Extensions() []string {
	var extensions []string
	for _, language := range WithMachineCode() {
		extensions = append(extensions, language.Extensions...)
	}
	return extensions
}

// Lookup returns the language of that name.
func Lookup(name string) (*lang.Language, error) {
	i := slices.Index(Names(), name)
	if i < 0 {
		return nil, fmt.Errorf("there is no language %q: the languages are %s", name, source.Series(Names(), "and"))
	}
	return WithMachineCode()[i], nil
}

// OfFile returns the language that a file's extension stands for, or nil.
func OfFile(name string) *lang.Language {
	extension := strings.ToLower(filepath.Ext(name))
	for _, language := range WithMachineCode() {
		if slices.Contains(language.Extensions, extension) {
			return language
		}
	}
	return nil
}
