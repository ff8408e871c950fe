package prompt

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/parse"
	"github.com/unwind-lang/unwind/internal/lang/haskell/resolve"
	"github.com/unwind-lang/unwind/internal/source"
)

// typedModule begins the name of the module of each entry, as in GHCi.
const typedModule = "Ghci"

// Enter implements lang.Interpreter.
func (s *Scope) Enter(entry lang.Entry, keeps bool) (statement *lang.Statement, err error) {
	if mentions(entry.Text, "it") {
		s.it = nil
	}
	err = do(func() error {
		if entry.IsScript {
			statement, err = s.script(typed(entry.Text))
		} else {
			statement, err = s.input(typed(entry.Text), keeps)
		}
		return err
	})
	return statement, err
}

// script takes declarations as they would stand in a file, with its pragmas and header.
func (s *Scope) script(file *source.File) (*lang.Statement, error) {
	tree, errors := parse.Module(file, s.current.ParseOptions())
	if errors.Err() != nil {
		return nil, errors
	}
	return s.declarations(tree)
}

func (s *Scope) input(file *source.File, keeps bool) (*lang.Statement, error) {
	input, errors := parse.Input(file, s.current.ParseOptions())
	if errors.Err() != nil {
		return nil, errors
	}
	if len(input.Stmts) > 1 {
		return nil, source.Errorf(input.Stmts[1].Pos(), "the prompt takes one statement at a time").WithHint("put several in a do block")
	}
	tree := &ast.Module{Span: file.Whole(), Extensions: s.context.Extensions, Imports: input.Imports}
	tree.Decls = input.Decls
	if len(input.Stmts) == 1 {
		switch stmt := input.Stmts[0].(type) {
		case *ast.ExprStmt:
			return s.expression(file, keeps)
		case *ast.BindStmt:
			return s.binding(stmt, keeps)
		case *ast.LetStmt:
			tree.Decls = stmt.Bindings.Decls
		}
	}
	if len(tree.Imports) == 0 && slices.ContainsFunc(tree.Decls, isStrict) && !slices.ContainsFunc(tree.Decls, isTopLevelOnly) {
		return s.binding(&ast.LetStmt{Span: tree.Span, Bindings: &tree.Bindings}, keeps)
	}
	return s.declarations(tree)
}

// isStrict reports whether d has a bang, so that it must be evaluated at once.
func isStrict(d ast.Decl) bool {
	b, ok := d.(*ast.Binding)
	if !ok {
		return false
	}
	_, hasBang := b.Pattern.(*ast.BangPattern)
	return hasBang
}

func isTopLevelOnly(d ast.Decl) bool {
	switch d.(type) {
	case *ast.Binding, *ast.Signature, *ast.FixityDecl:
		return false
	}
	return true
}

// declarations takes imports and declarations, all or none.
func (s *Scope) declarations(tree *ast.Module) (*lang.Statement, error) {
	for _, d := range tree.Decls {
		if _, ok := d.(*ast.DefaultDecl); ok {
			return nil, source.Errorf(d.Pos(), "a default declaration is not supported at the prompt")
		}
	}
	c := withImports(s.context, tree.Imports...)
	scope, err := s.config.Program.Prompt(c)
	if err != nil {
		return nil, err
	}
	declared, err := scope.Declare(s.newModule(), tree)
	if err != nil {
		return nil, err
	}
	end := func(bool) func() []string {
		s.context = c
		return s.add(declared...)
	}
	return &lang.Statement{End: end}, nil
}

func (s *Scope) newModule() string {
	s.entries++
	return typedModule + strconv.Itoa(s.entries)
}

// add puts entities in scope, and returns how to describe them.
func (s *Scope) add(entries ...resolve.Entry) func() []string {
	c := s.context
	c.Typed = c.Typed.With(entries...)
	_ = s.change(c) // its imports have been checked
	return func() []string {
		slices.SortFunc(entries, func(a, b resolve.Entry) int { return cmp.Compare(a.Name().Text, b.Name().Text) })
		return s.summaries(entries)
	}
}
