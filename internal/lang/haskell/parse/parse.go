// Package parse turns the text of Haskell into a tree.
package parse

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// Options say how to parse.
type Options struct {
	// Extensions are those that are on before the file's own pragmas.
	Extensions extension.Set
	// Skim passes over definitions and the bodies of instances, in a file of the library.
	Skim  bool
	Meter *limits.Meter
}

func unread(at source.Span) source.Diagnostics {
	return source.Diagnostics{source.Errorf(at, "Haskell cannot be parsed yet")}
}

// Module parses a file. The module is never nil.
func Module(file *source.File, _ Options) (*ast.Module, source.Diagnostics) {
	return &ast.Module{}, unread(file.Whole())
}

// Declarations parses what was skimmed. The options must have its module's extensions.
func Declarations(text source.Span, _ Options) ([]ast.Decl, source.Diagnostics) {
	return nil, unread(text)
}

// Expression parses an expression, which after an error is Bad.
func Expression(file *source.File, _ Options) (ast.Expr, source.Diagnostics) {
	return &ast.Bad{}, unread(file.Whole())
}

// Type parses a type, which after an error is nil.
func Type(file *source.File, _ Options) (ast.Type, source.Diagnostics) {
	return nil, unread(file.Whole())
}

// Input parses what is typed at the prompt. The input is never nil.
func Input(file *source.File, _ Options) (*ast.Input, source.Diagnostics) {
	return &ast.Input{}, unread(file.Whole())
}
