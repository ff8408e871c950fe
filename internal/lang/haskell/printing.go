package haskell

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/infer"
	"github.com/unwind-lang/unwind/internal/lang/haskell/load"
	"github.com/unwind-lang/unwind/internal/source"
)

// printing returns the program that does what GHCi would with an expression.
func (m *module) printing(scope *load.Module, text *source.File) (*core.Program, error) {
	e, err := scope.Expression(text)
	if err != nil {
		return nil, err
	}
	checked, errors := infer.Printable(scope.Env(), e)
	if errors.Err() != nil {
		return nil, errors
	}
	e, output := m.shown(checked)
	p, err := m.link(e, checked.IsAction)
	if err != nil {
		return nil, err
	}
	p.Output = output
	return p, nil
}

// shown returns what to evaluate in order to print a result, and how to write its value.
// Whatever a machine can print for itself is left to it, so that a trace is free of the
// steps of show.
func (m *module) shown(p infer.Printing) (ast.Expr, core.Output) {
	call := func(function string) ast.Expr {
		at := p.Expr.Pos()
		v := m.program.Value(function)
		overloaded := &ast.Var{Name: ast.Name{Span: at, Text: v.Text}, Value: v}
		return &ast.App{Span: at, Fun: &ast.DictApp{Span: at, Fun: overloaded, Dicts: []entity.Evidence{p.Show}}, Args: []ast.Expr{p.Expr}}
	}
	switch {
	case p.Show == nil:
		return p.Expr, core.WriteText
	case p.IsAction:
		return call("Unwind.Prompt.printResult"), core.WriteText
	case isKernelType(p.Result, "Bool"):
		return p.Expr, core.ShowTruth
	case printsItself(p.Show):
		return p.Expr, core.ShowValue
	}
	return call("show"), core.WriteText
}

func isKernelType(t entity.Type, names ...string) bool {
	con, ok := entity.Head(t).(*entity.TypeCon)
	return ok && slices.ContainsFunc(names, func(name string) bool { return con.Is(entity.Kernel, name) })
}

// printsItself reports whether show is the library's, for integers or lists and tuples of them.
func printsItself(show entity.Evidence) bool {
	switch show := show.(type) {
	case *entity.Hole:
		return printsItself(show.Is)
	case *entity.InstanceDict:
		head, parts := entity.Spine(show.Instance.Args[0])
		con, _ := head.(*entity.TypeCon)
		if len(parts) == 0 {
			return isKernelType(head, "Int", "Integer") && show.Instance.InLibrary()
		}
		isContainer := con == entity.List || con != nil && con.IsTuple()
		return isContainer && show.Instance.InLibrary() && !slices.ContainsFunc(show.Args, func(e entity.Evidence) bool { return !printsItself(e) })
	}
	return false
}
