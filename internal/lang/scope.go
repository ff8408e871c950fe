package lang

import (
	"path/filepath"
	"strings"
	"unicode"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/source"
)

// PromptName stands for the file of what is typed at the prompt.
const PromptName = "<prompt>"

// A Scope is a script and the definitions that have been typed after it. It is
// all of the REPL that differs from one language to another.
type Scope interface {
	// Unfinished reports whether text goes on in the next line.
	Unfinished(text string) bool
	// Define adds the definitions that text consists of, and remarks on them. It
	// reports false, and adds nothing, if text is to be evaluated instead.
	Define(text string) (remark string, isDefinition bool, err error)
	// Split takes the first entry of several lines that were pasted together. The
	// rest is always shorter.
	Split(pasted string) (first Entry, rest string)
	// DefineAll adds the definitions of an Entry that is a script, and remarks on them.
	DefineAll(script string) (remark string, err error)
	// TypeOf answers text that ends in ::, and reports false for any other.
	TypeOf(text string) (answer string, isQuestion bool, err error)
	// Redirection returns where &> stands in text, or -1.
	Redirection(text string) int
	// Program returns the program that prints an expression, which becomes $$.
	Program(text string) (*core.Program, error)

	// Names lists what is in scope.
	Names() []Name
	// Reserved reports whether word is part of the language itself.
	Reserved(word string) bool
	// InName reports whether c can be part of a name.
	InName(c rune) bool

	// Inherit adds what was defined at the prompt of an earlier Scope of the same
	// language, and returns the errors of whatever no longer fits.
	Inherit(earlier Scope) []error
}

// An Entry is one thing for the prompt to do.
type Entry struct {
	Text string
	// IsScript says that Text is a run of definitions, which see one another as in a
	// file. Any other Text is as if it were typed.
	IsScript bool
}

// IsCommand reports whether a line is for the prompt itself, unless that is an Interpreter's.
func IsCommand(line string) bool {
	line = strings.TrimSpace(line)
	return line != "" && strings.ContainsRune("/?!", rune(line[0]))
}

// IsRemark reports whether the prompt passes over a line, unless it is an Interpreter's.
func IsRemark(line string) bool {
	line = strings.TrimFunc(line, source.IsSpace)
	return line == "" || strings.HasPrefix(line, "||") || strings.HasPrefix(line, "#!")
}

// Indentation returns how many columns of space text begins with.
func Indentation(text string) int {
	column := 0
	for _, c := range text {
		if c == '\n' || !source.IsSpace(c) {
			break
		}
		column = source.NextColumn(column, c)
	}
	return column
}

// A Name is something in a Scope.
type Name struct {
	Name string
	// Original is what it was defined as, before any alias.
	Original string
	// Span is its definition, or nowhere if it is built in.
	Span source.Span
	// Place is the file that it comes from, as the prompt shows that.
	Place string
	// Describe returns the answer to ?name.
	Describe func() string
	// Definition returns the answer to ??name, for one that was defined at the prompt.
	Definition func() string
}

// PlaceOf returns a file's name as mira writes it: a library in angle brackets,
// and a user's file in quotes.
func PlaceOf(file *source.File) string {
	switch {
	case file.Library:
		return "<" + strings.Trim(filepath.Base(file.Name), "<>") + ">"
	case file.Name == PromptName:
		return PromptName
	}
	return `"` + file.Name + `"`
}

// InIdentifier is Scope.InName for the names of most languages.
func InIdentifier(c rune) bool {
	return c != 'λ' && unicode.IsLetter(c) || unicode.IsDigit(c) || c == '_' || c == '\''
}
