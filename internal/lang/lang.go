// Package lang says what a language is: all that the rest of unwind knows of one
// is its [Language]. Each lives in a folder below, which turns text into a
// core.Program, and has one line in package languages.
//
// Three folders are not one language: types is Hindley-Milner inference, untyped is
// what the languages without types or modules have in common, and machinecode makes a
// language of the code for any machine.
package lang

import (
	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/types"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// A Language describes one source language.
type Language struct {
	// Name is for --lang, links and bundles, so it is a promise to users. Title is
	// for people.
	Name, Title string
	// Extensions are those of its files, in lower case, the usual one first.
	Extensions []string
	// Dialect has the default strategy and machine, and how terms and functions
	// are printed. The reader must put it in each program, for the back ends. Any
	// other result is printed as the program's core.Output says: by the session, or
	// by Core of the language's own that turns it into text.
	Dialect core.Dialect
	// ExactOutput says that a file prints exactly what it writes. Otherwise, and
	// after a lone expression, the last line is ended for it.
	ExactOutput bool
	// IsMachineCode says that this is code for Dialect.Machine, and has no prompt.
	IsMachineCode bool

	// Load reads a file, or nil for an empty one, with the language's library.
	// The Module is usable even if there is an error. A fault in the file may
	// instead be left for the Module's methods to report.
	Load func(file *source.File, options Options) (Module, error)
	// ReadTerm reads parts of files for nf, equal and verify. Either Span may be
	// nowhere, and Main is nil if there are only definitions. ReadTerm is nil for
	// a language whose programs are not terms.
	ReadTerm func(file, expr source.Span, options TermOptions) (*core.Program, error)
	// Project, which may be nil, returns the folders of the project that the file at a
	// path belongs to, beginning with the file's own.
	Project func(path string) []Folder

	// Prompt is what the REPL prints before a line.
	Prompt string
	// NewScope is Load for the REPL. The Scope is usable even if there is an error.
	NewScope func(file *source.File, options Options) (Scope, error)
	// KeepsConstants says that the programs of a Scope have the same *core.Def for as
	// long as a definition means the same, so that the REPL can keep its value.
	KeepsConstants bool
	// Interprets says that each Scope is an Interpreter.
	Interprets bool
	// DefinitionHelp is what the REPL's help adds about definitions.
	DefinitionHelp string
	// ExpandPath, which may be nil, gives the meaning of a path that is typed at the prompt.
	ExpandPath func(path string) string
}

// Options says what a program may use besides its own text. The zero Options
// allow nothing, and a language ignores those that mean nothing to it.
type Options struct {
	// Open reads a file that the program includes. A relative path has been joined
	// to the folder of the file that names it.
	Open func(path string) (*source.File, error)
	// Folders are more places in which to look for modules.
	Folders []Folder
	// Extensions are those of the language that are on in every file of the user's.
	Extensions []string
	// Foreign holds the functions of a host program, by name.
	Foreign map[string]Foreign
	// Free holds names that may stay free, in a language without types.
	Free []string
	// Prelude gives free names their usual meaning: combinators and encodings.
	Prelude bool
	// OptionalIf allows guards without the word if, as mira's -nostrictif does.
	OptionalIf bool
	// Shadow lets a script define names of the standard environment for itself.
	Shadow bool
	// Listing says that the program is wanted for its code, so that a file with
	// nothing to evaluate may stand for all its definitions.
	Listing bool
	// Watched says that the program is wanted for its steps. For those, as for a
	// listing, a reader may leave out a file's tests, with a warning.
	Watched bool
	// Warn, if it is set, is told of text that is read in a way that its author is
	// unlikely to have meant, which matters to a run as a Module's Warnings do not.
	Warn func(*source.Diagnostic)
	// Meter, which may be nil, is polled by Load and by every later call on its
	// Module or Scope. A call that it stops leaves them as they were.
	Meter *limits.Meter
}

// A Folder holds modules.
type Folder struct {
	Path string `json:"path"`
	// Extensions are those of the language that are on in its files.
	Extensions []string `json:"extensions,omitempty"`
	// Macros are defined in its files. Each is NAME or NAME=VALUE.
	Macros []string `json:"macros,omitempty"`
}

// Folders returns where the modules of a program may be, besides its own folder: in those
// that the user has named, and then in those of its project. A sandbox has no project,
// since that is found by looking outside.
func (l *Language) Folders(file *source.File, named []string, sandbox bool) []Folder {
	var folders []Folder
	for _, path := range named {
		folders = append(folders, Folder{Path: path})
	}
	if l.Project == nil || file == nil || sandbox {
		return folders
	}
	return append(folders, l.Project(file.Name)...)
}

// A Foreign gives closed Core for a function of the host. Where the program
// declares the function it is given that type and place; otherwise nil and nowhere.
// Booleans are those of the program's Dialect.
type Foreign func(declared *types.Type, at source.Span, booleans ...*core.Constructor) (core.Expr, error)

// A Module is a file that has been loaded. An expr is an expression in the scope
// of the file, or nil for the file's own result. A Module serves as many goroutines
// at once as the Meter of its Options does.
type Module interface {
	// Check returns what is wrong, beyond what Load has said. Unlike the others,
	// it does not ask that there be anything to evaluate.
	Check(expr *source.File) error
	// Program returns the program that prints the value.
	Program(expr *source.File) (*core.Program, error)
	// Value returns the program whose Main is the bare value, and its type if the
	// language has types.
	Value(expr *source.File) (*core.Program, *types.Type, error)
	// Warnings returns what is legal in the file but probably not meant.
	Warnings() source.Diagnostics
}

// TermOptions says how ReadTerm reads.
type TermOptions struct {
	// Prelude is as in Options, and also makes numbers Church numerals in a term
	// that does no arithmetic.
	Prelude bool
	// Deep allows terms of any depth, for a caller that never recurses over them.
	Deep bool
	// Meter may be nil.
	Meter *limits.Meter
	// Warn, if it is set, is told of text that may not mean what its author thinks.
	Warn func(*source.Diagnostic)
}
