// Package parse turns the text of Haskell into a tree, by recursive descent.
//
// It takes linear time, since it never backs up. Where a pattern cannot be told from an
// expression until its end, it reads an expression and converts that. The heads of declarations
// are read as types in the same way. Operators are left in chains, for package resolve.
//
// An error abandons one top-level declaration, by a panic that attempt recovers. Before a
// token is called unexpected, explain.go looks for a likelier cause: bad indentation, or a habit
// from another language.
package parse

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/preprocess"
	"github.com/unwind-lang/unwind/internal/lang/haskell/scan"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// Options say how to parse.
type Options struct {
	// Extensions are those that are on before the file's own pragmas.
	Extensions extension.Set
	// Macros are defined for the preprocessor. Each is NAME or NAME=VALUE.
	Macros []string
	// Skim passes over definitions and the bodies of instances, in a file of the library.
	Skim bool
	// AsReport reads @, ~ and ! as the Report does, and not by the spaces round them.
	AsReport bool
	// Open reads a file for #include, and may be nil.
	Open  preprocess.Opener
	Meter *limits.Meter
}

// Module parses a file. The module is never nil.
func Module(file *source.File, options Options) (*ast.Module, source.Diagnostics) {
	text, faults := preprocess.File(file, options.Extensions, options.Macros, options.Open, options.Meter)
	text.AsReport = options.AsReport
	m := &ast.Module{Span: file.Whole(), Name: ast.Name{Text: "Main"}, Extensions: text.Extensions}
	if len(faults) > 0 {
		m.Incomplete = true
		return m, faults
	}
	p := newParser(text, 0, len(text.Code), options)
	if !p.attempt(func() { p.module(m) }) {
		m.Incomplete = true
	}
	m.NamesBang = p.namesBang
	return m, p.diagnostics()
}

// Declarations parses what was skimmed. The options must have its module's extensions.
func Declarations(text source.Span, options Options) ([]ast.Decl, source.Diagnostics) {
	if !text.Known() {
		return nil, nil
	}
	var decls []ast.Decl
	p := newParser(preprocess.Plain(text.File, options.Extensions), int(text.Start), int(text.End), options)
	p.whole(func() { decls = p.declarations(scan.Where, p.declaration) })
	return decls, p.diagnostics()
}

// Expression parses an expression, which after an error is Bad.
func Expression(file *source.File, options Options) (ast.Expr, source.Diagnostics) {
	var e ast.Expr
	p := fragment(file, options)
	if !p.whole(func() { e = p.expression() }) {
		e = &ast.Bad{Span: file.Whole()}
	}
	return e, p.diagnostics()
}

// Type parses a type, which after an error is nil.
func Type(file *source.File, options Options) (ast.Type, source.Diagnostics) {
	var t ast.Type
	p := fragment(file, options)
	if !p.whole(func() { t = p.kindedType() }) {
		t = nil
	}
	return t, p.diagnostics()
}

// Input parses what is typed at the prompt. The input is never nil, and after an error is empty.
func Input(file *source.File, options Options) (*ast.Input, source.Diagnostics) {
	var stmts []ast.Stmt
	first := fragment(file, options)
	readStatement := func() { stmts = append(stmts, first.statement()) }
	if first.whole(func() { first.block(scan.Module, startsExpression, readStatement) }) {
		return &ast.Input{Stmts: stmts}, first.diagnostics()
	}
	m := &ast.Module{}
	second := fragment(file, options)
	second.whole(func() { second.body(m) })
	if len(second.faults) == 0 {
		return &ast.Input{Imports: m.Imports, Decls: m.Decls}, nil
	}
	if second.reached > first.reached {
		return &ast.Input{}, second.diagnostics()
	}
	return &ast.Input{}, first.diagnostics()
}

func fragment(file *source.File, options Options) *parser {
	return newParser(preprocess.Plain(file, options.Extensions), 0, len(file.Text), options)
}

// whole reports whether read could read all of the text.
func (p *parser) whole(read func()) bool {
	return p.attempt(func() {
		read()
		if p.Kind != scan.End {
			p.unexpected()
		}
		p.checkProvisional()
	})
}
