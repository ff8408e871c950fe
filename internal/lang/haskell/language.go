// Package haskell reads Haskell into Core: the language of the 2010 Report as GHC has it,
// with the usual extensions and libraries.
//
// A module passes through one package for each stage:
//
//	parse    text to the tree of package ast, by way of preprocess, scan and layout
//	resolve  names to the things of package entity; imports, fixities and binding groups
//	kinds    declarations of types, classes and instances
//	derive   the instances that deriving asks for
//	infer    types, and the dictionaries that overloading needs
//	warn     missing cases, methods and fields
//	desugar  trees to Core, from main outwards
//
// Package load drives them over a program's modules and those of package library, which
// are written in Haskell. This package makes a lang.Language of the result, and package
// prompt its lang.Scope.
package haskell

import (
	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/haskell/project"
	"github.com/unwind-lang/unwind/internal/source"
)

// Language describes Haskell.
var Language = &lang.Language{
	Name:        "haskell",
	Title:       "Haskell",
	Extensions:  []string{".hs", ".lhs"},
	Dialect:     dialect,
	ExactOutput: true,
	Load:        func(file *source.File, options lang.Options) (lang.Module, error) { return loadModule(file, options) },
	Project:     project.Folders,
	Prompt:      "Haskell> ",
	NewScope:    newScope,

	KeepsConstants: true,
	Interprets:     true,
}

var dialect = core.Dialect{
	Strategy:  core.ByNeed,
	Fallback:  core.ByName,
	Deferring: []string{"unsafeInterleaveIO", "fixIO", "trusted"}, // a user's unsafePerformIO calls trusted
	Machine:   "g",
	Typed:     true,
	Actions:   true,
	OwnData:   true,
	TailCalls: true,
	Truth:     [2]string{"False", "True"},
	Notation:  core.Notation{Symbols: map[*core.Primitive]string{core.Ne: "/="}},
}
