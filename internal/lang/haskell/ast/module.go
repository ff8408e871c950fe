package ast

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/source"
)

// A Module is one file.
type Module struct {
	source.Span
	// Name is Main, and nowhere, if there is no header.
	Name       Name
	Extensions extension.Set
	HasExports bool
	Exports    []*Item
	Imports    []*Import
	Bindings
	// NamesBang says that ! is written somewhere as an operator, and not as a bang.
	NamesBang bool
	// Incomplete says that a syntax error has lost more than a Broken binding, so that any
	// other error might only follow from it.
	Incomplete bool
}

// An Import is an import declaration.
type Import struct {
	source.Span
	Module    Name // all of it is in Text
	Qualified bool
	As        string // or ""
	HasItems  bool
	Hiding    bool
	Items     []*Item
}

// An Item is one entry in a list of imports or exports.
type Item struct {
	source.Span
	Kind ItemKind
	Name Name
	// All says that a type is followed by (..), and Parts are what its brackets name:
	// for T() they are empty, and not nil.
	All   bool
	Parts []Name
}

// ItemKind says what an Item names.
type ItemKind uint8

// The kinds of item.
const (
	ValueItem   ItemKind = iota
	TypeItem             // or a class; after hiding, a constructor too
	PatternItem          // pattern P
	ModuleItem
)

// An Input is what is typed at the prompt: imports and declarations, or else statements.
type Input struct {
	Imports []*Import
	Decls   []Decl
	Stmts   []Stmt
}
