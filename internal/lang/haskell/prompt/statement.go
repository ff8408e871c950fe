package prompt

import (
	"slices"
	"strings"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/desugar"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/infer"
	"github.com/unwind-lang/unwind/internal/lang/haskell/resolve"
	"github.com/unwind-lang/unwind/internal/source"
)

// anyType stands for what a statement leaves open. The result of an action cannot be
// polymorphic, or an IORef could be written at one type and read at another.
var anyType = &entity.TypeCon{Name: entity.Name{Text: "GHC.Types.Any"}, Kind: entity.Star}

// expression prints a value, or runs an action. Either way, it names the result it.
func (s *Scope) expression(file *source.File, keeps bool) (*lang.Statement, error) {
	e, err := s.current.Expression(file)
	if err != nil {
		return nil, s.explainSignature(file, err)
	}
	checked, errors := infer.Printable(s.current.Env(), e)
	if errors.Err() != nil {
		return nil, errors
	}
	s.last, s.lastScope = file.Text, s.current
	it := s.newValue(ast.Name{Span: e.Pos(), Text: "it"})
	hasResult := checked.IsAction && (checked.Show != nil || entity.Head(checked.Result) != entity.Tuple(0))
	switch {
	case hasResult:
		it.Type = closed(checked.Result)
	case checked.IsAction:
		err = s.current.Define(it, unit(it.Span))
	default:
		err = s.defineAs(it, file)
	}
	if err != nil {
		return nil, err
	}

	var p *core.Program
	var outcome *desugar.Outcome
	meter := s.config.Options.Meter
	switch {
	case !keeps:
		p, err = s.config.Whole(s.current, file)
	case hasResult:
		p, outcome, err = s.linker.Bind([]*entity.Value{it}, checked.Expr, s.printing(use(it), checked.Show), meter)
	case checked.IsAction:
		p, err = s.linker.Attempt(checked.Expr, meter)
	case isScalar(it.Type):
		p, err = s.linker.Attempt(s.printing(use(it), checked.Show), meter)
	default:
		p, err = s.linker.Attempt(s.printing(checked.Expr, checked.Show), meter)
	}
	if err != nil {
		return nil, err
	}
	return s.statement(p, outcome, it), nil
}

// explainSignature gives better advice if the line that err is about was meant as a signature.
func (s *Scope) explainSignature(file *source.File, err error) error {
	faults := source.DiagnosticsOf(err)
	if len(faults) == 1 && faults[0].Span.Start == 0 && s.sortOf(file.Text) == signatureItem {
		faults[0].Hint = "a signature cannot stand alone: put it with its definition between :{ and :}"
	}
	return err
}

// defineAs makes v stand for the expression in a file, with its most general type.
func (s *Scope) defineAs(v *entity.Value, file *source.File) error {
	e, err := s.current.Expression(file)
	if err != nil {
		return err
	}
	return s.current.Define(v, e)
}

// isScalar reports whether a value of type t can be kept for nothing. Any other keeps the
// code that made it, so it is better made again if it is wanted.
func isScalar(t entity.Type) bool {
	con, ok := entity.Head(t).(*entity.TypeCon)
	return ok && slices.ContainsFunc([]string{"Int", "Integer", "Bool", "Char"}, func(name string) bool { return con.Is(entity.Kernel, name) })
}

// binding runs pattern <- action, or a let that has a bang.
func (s *Scope) binding(stmt ast.Stmt, keeps bool) (*lang.Statement, error) {
	at := stmt.Pos()
	if !keeps {
		return nil, source.Errorf(at, "this machine cannot keep a result for later lines").WithHint("native and bytecode can: use :machine default")
	}
	last := &ast.ExprStmt{Expr: &ast.Con{Name: ast.Name{Span: at, Text: "()"}}}
	block := &ast.Do{Span: at, Stmts: []ast.Stmt{stmt, last}}
	resolved, errors := s.current.Scope.Expression(block, s.current.PromptOptions())
	if errors.Err() != nil {
		return nil, errors
	}
	locals := boundBy(stmt)
	last.Expr = &ast.App{Span: at, Fun: s.library(at, "return"), Args: []ast.Expr{tupleOf(at, locals)}}
	action, result, errors := infer.Action(s.current.Env(), resolved)
	if errors.Err() != nil {
		return nil, errors
	}
	types := []entity.Type{closed(result)}
	if len(locals) != 1 {
		_, types = entity.Spine(result)
	}
	values := make([]*entity.Value, len(locals))
	for i, local := range locals {
		values[i] = s.newValue(ast.Name{Span: local.Span, Text: local.Text})
		values[i].Type = types[i]
	}
	p, outcome, err := s.linker.Bind(values, action, s.printing(unit(at), nil), s.config.Options.Meter)
	if err != nil {
		return nil, err
	}
	return s.statement(p, outcome, values...), nil
}

// boundBy returns the variables of a statement that has been resolved.
func boundBy(stmt ast.Stmt) []*entity.Value {
	var values []*entity.Value
	var patterns []*ast.VarPattern
	switch stmt := stmt.(type) {
	case *ast.BindStmt:
		patterns = ast.PatternVars(nil, stmt.Pattern)
	case *ast.LetStmt:
		for _, b := range slices.Concat(stmt.Bindings.Groups...) {
			if b.Pattern == nil {
				values = append(values, b.Value)
			}
			patterns = ast.PatternVars(patterns, b.Pattern)
		}
	}
	for _, p := range patterns {
		values = append(values, p.Value)
	}
	return values
}

// statement returns the Statement of a program that binds values. Its outcome may be nil.
func (s *Scope) statement(p *core.Program, outcome *desugar.Outcome, values ...*entity.Value) *lang.Statement {
	p.Dialect = s.config.Dialect
	end := func(succeeded bool) func() []string {
		if outcome != nil {
			outcome.Seal()
		}
		if outcome != nil && (!succeeded || len(values) == 0) {
			outcome.Release()
		}
		if !succeeded {
			return nil
		}
		if len(values) == 1 && values[0].Text == "it" {
			s.replaceIt(outcome)
		}
		entries := make([]resolve.Entry, len(values))
		for i, v := range values {
			entries[i].Value = v
		}
		return s.add(entries...)
	}
	return &lang.Statement{Program: p, End: end}
}

// replaceIt lets go of the last result, if nothing has used it.
func (s *Scope) replaceIt(outcome *desugar.Outcome) {
	if s.it != nil {
		s.it.Release()
	}
	s.it = outcome
}

// mentions reports whether a word stands anywhere in text.
func mentions(text, word string) bool {
	return slices.Contains(strings.FieldsFunc(text, func(c rune) bool { return !lang.InIdentifier(c) }), word)
}

func (s *Scope) newValue(name ast.Name) *entity.Value {
	return &entity.Value{Name: entity.Name{Span: name.Span, Text: name.Text, Module: s.newModule()}}
}

// closed puts anyType for what is unknown in t.
func closed(t entity.Type) entity.Type {
	entity.Walk(func(part entity.Type) {
		if m, ok := part.(*entity.Meta); ok && m.Is == nil {
			m.Is = anyType
		}
	}, t)
	return t
}

// printing returns the action that prints e, or that does nothing if show is nil.
func (s *Scope) printing(e ast.Expr, show entity.Evidence) ast.Expr {
	at := e.Pos()
	if show == nil {
		return s.library(at, "Unwind.Prompt.silence")
	}
	return &ast.App{Span: at, Fun: &ast.DictApp{Span: at, Fun: s.library(at, "print"), Dicts: []entity.Evidence{show}}, Args: []ast.Expr{e}}
}

func (s *Scope) library(at source.Span, name string) ast.Expr {
	v := s.config.Program.Value(name)
	return &ast.Var{Name: ast.Name{Span: at, Text: v.Text}, Value: v}
}

func use(v *entity.Value) ast.Expr {
	return &ast.Var{Name: ast.Name{Span: v.Span, Text: v.Text}, Value: v}
}

func unit(at source.Span) ast.Expr {
	return &ast.Con{Name: ast.Name{Span: at, Text: "()"}, Con: entity.Tuple(0).Constructors[0]}
}

// tupleOf returns the only one of values, or else a tuple of them.
func tupleOf(at source.Span, values []*entity.Value) ast.Expr {
	switch len(values) {
	case 0:
		return unit(at)
	case 1:
		return use(values[0])
	}
	tuple := &ast.Tuple{Span: at}
	for _, v := range values {
		tuple.Items = append(tuple.Items, use(v))
	}
	return tuple
}
