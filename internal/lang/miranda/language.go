package miranda

import (
	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang"
)

// Language describes Miranda. Its library is the standard environment.
var Language = &lang.Language{
	Name:        "miranda",
	Title:       "Miranda",
	Extensions:  []string{".m"},
	Dialect:     dialect,
	ExactOutput: true, // as with mira
	Load:        loadModule,
	Prompt:      "Miranda ",
	NewScope:    newScope,

	KeepsConstants: true,
	DefinitionHelp: "in Miranda, def x = 1 redefines x",
	ExpandPath:     ExpandPath,
}

var dialect = core.Dialect{
	Strategy:  core.ByNeed,
	Machine:   "sk",
	Typed:     true,
	OwnData:   true,
	TailCalls: true,
	Notation:  core.Notation{Where: true, Symbols: map[*core.Primitive]string{core.Eq: "=", core.Ne: "~="}},
}
