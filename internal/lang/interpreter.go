package lang

import (
	"strings"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/source"
)

// An Interpreter is a Scope whose prompt is in the manner of GHCi: a line may run an action
// and name its result, and commands begin with a colon. What it Inherits is imports.
type Interpreter interface {
	Scope
	// Enter checks what was typed. Keeps says that it will be run by a machine.Keeper.
	Enter(entry Entry, keeps bool) (*Statement, error)
	// Ask returns the lines that answer a command, whose argument is text.
	Ask(question Question, text string) ([]string, error)
	// SetModules obeys :module.
	SetModules(text string) error
	// Turn turns an extension of the language on, or with No before its name off.
	Turn(extension string) error
	// Words reads the arguments of a command: words, strings, or a list of strings.
	Words(text string) ([]string, error)

	// Loaded lists the modules that have been read from files.
	Loaded() []LoadedModule
	// Importable lists the names of the modules that are known.
	Importable() []string
}

// A Statement is an entry that has been checked. It has not changed the Scope yet.
type Statement struct {
	// Program is nil if there is nothing to run. It has succeeded if its status is 0.
	Program *core.Program
	// End must be called once. After success it puts the statement's names in scope, and
	// returns a function that describes them.
	End func(succeeded bool) (describe func() []string)
}

// A LoadedModule is a module of the user's.
type LoadedModule struct{ Name, Path string }

// A Question is a command that only asks.
type Question uint8

// The questions.
const (
	AskType          Question = iota
	AskDefaultedType          // :type +d
	AskKind
	AskNormalType // :kind!
	AskInfo
	AskExports // :browse
	AskBindings
	AskImports
	AskExtensions
)

// IsInterpreterCommand reports whether a line is for an Interpreter's prompt itself. No
// entry of the language begins with a colon or a slash, but one may with any other mark.
func IsInterpreterCommand(line string) bool {
	line = strings.TrimLeftFunc(line, source.IsSpace)
	return strings.HasPrefix(line, ":") || strings.HasPrefix(line, "/")
}
