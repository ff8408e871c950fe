package desugar

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// bare returns e without what only matters to the reader or the type checker.
func bare(e ast.Expr) ast.Expr {
	for {
		switch outer := e.(type) {
		case *ast.Paren:
			e = outer.Expr
		case *ast.Typed:
			e = outer.Expr
		case *ast.Record:
			e = outer.Meaning
		case *ast.App:
			if len(outer.Args) > 0 { // it may have had only types
				return e
			}
			e = outer.Fun
		default:
			return e
		}
	}
}

// expr follows the translations of chapter 3 of the Haskell 2010 Report.
func (l *Linker) expr(e ast.Expr) core.Expr {
	l.meter.Poll()
	switch e := bare(e).(type) {
	case *ast.Var, *ast.Con, *ast.DictApp, *ast.App, *ast.Binary:
		return l.application(e.Pos(), e, nil)
	case *ast.Lit:
		return l.literal(e.Span, e.Literal, e.Dict)
	case *ast.Negate:
		return l.negate(e.Span, l.expr(e.Expr), l.dict(e.Dict))
	case *ast.Section:
		return l.section(e)
	case *ast.Lambda:
		return l.lambda(e)
	case *ast.DictLambda:
		params := l.bindDicts(e.Span, e.Dicts)
		return lambda(e.Span, params, assuming(e.Dicts, l.expr(e.Body)))
	case *ast.Let:
		return l.bindings(e.Span, e.Bindings, func() core.Expr { return l.expr(e.Body) })
	case *ast.If:
		return l.conditional(e)
	case *ast.MultiIf:
		noGuard := l.failure(e.Span, "patternFailure", "Non-exhaustive guards in multi-way if")
		return orElse(e.Span, l.branches(e.Branches), noGuard)
	case *ast.Case:
		return l.caseOf(e)
	case *ast.Do:
		return l.do(e.Stmts, e.Dict)
	case *ast.Tuple:
		return l.tuple(e)
	case *ast.List:
		return core.List(e.Span, l.exprs(e.Items), nil)
	case *ast.Range:
		return l.enumeration(e)
	case *ast.Comprehension:
		return l.comprehension(e)
	case *ast.Failure:
		return l.raise(e.Span, e.Function, e.Message)
	default:
		return l.reject(source.Errorf(e.Pos(), "a fault in unwind: this expression was not checked"))
	}
}

func (l *Linker) exprs(es []ast.Expr) []core.Expr {
	results := make([]core.Expr, len(es))
	for i, e := range es {
		results[i] = l.expr(e)
	}
	return results
}

// bindDicts returns parameters for dictionaries that arrive at run time.
func (l *Linker) bindDicts(at source.Span, dicts []*entity.DictVar) []*core.Var {
	params := newVars("dict", at, len(dicts))
	for i, d := range dicts {
		l.dicts[d] = inVariable(params[i])
	}
	return params
}

// application gathers all the arguments of a function, so that a primitive or a
// constructor is seen to have enough.
func (l *Linker) application(at source.Span, fun ast.Expr, args []ast.Expr) core.Expr {
	for {
		switch e := bare(fun).(type) {
		case *ast.App:
			fun = e.Fun
			args = slices.Concat(e.Args, args)
			continue
		case *ast.Binary:
			fun = e.Op
			args = slices.Concat([]ast.Expr{e.Left, e.Right}, args)
			continue
		case *ast.Var:
			if len(args) >= 2 && e.Value.Is(entity.Kernel, "$") {
				fun = args[0]
				args = args[1:]
				continue
			}
		}
		return l.head(fun.Pos(), fun, nil, l.dicts).apply(at, l.exprs(args))
	}
}

// head returns what e is once it has been given dicts. Its own evidence is in scope.
func (l *Linker) head(at source.Span, e ast.Expr, dicts []*dict, scope dictScope) callee {
	switch e := bare(e).(type) {
	case *ast.DictApp:
		return l.head(at, e.Fun, append(l.evaluateAll(e.Dicts, scope), dicts...), scope)
	case *ast.Var:
		return l.variable(at, e.Value, dicts)
	case *ast.Con:
		return l.constructor(at, e.Con, dicts)
	case *ast.DictLambda:
		if len(dicts) >= len(e.Dicts) {
			for i, param := range e.Dicts {
				scope[param] = dicts[i]
			}
			return l.head(at, e.Body, dicts[len(e.Dicts):], scope)
		}
	}
	return plain(l.expr(e)).given(at, l.allRecords(at, dicts))
}

func (l *Linker) section(e *ast.Section) core.Expr {
	if e.Right == nil {
		return l.application(e.Span, e.Op, []ast.Expr{e.Left})
	}
	var binds []core.Bind
	right := shared(l.expr(e.Right), &binds)
	left := core.NewVar("x", e.Span)
	body := l.head(e.Op.Pos(), e.Op, nil, l.dicts).apply(e.Span, []core.Expr{left.Use(e.Span), right})
	return let(e.Span, binds, lambda(e.Span, []*core.Var{left}, body))
}

// conditional leaves out a branch of the library that this program can never take.
func (l *Linker) conditional(e *ast.If) core.Expr {
	cond := l.expr(e.Cond)
	lit, isConstant := cond.(*core.Lit)
	switch {
	case !isConstant || !e.InLibrary():
		return &core.If{Span: e.Span, Cond: cond, Then: l.expr(e.Then), Else: l.expr(e.Else)}
	case lit.Value.IsTrue():
		return l.expr(e.Then)
	}
	return l.expr(e.Else)
}

// tuple makes a function of the items that a tuple section leaves out.
func (l *Linker) tuple(e *ast.Tuple) core.Expr {
	if !slices.Contains(e.Items, nil) {
		return tuple(e.Span, l.exprs(e.Items)...)
	}
	var binds []core.Bind
	var params []*core.Var
	items := make([]core.Expr, len(e.Items))
	for i, item := range e.Items {
		if item != nil {
			items[i] = shared(l.expr(item), &binds)
			continue
		}
		param := core.NewVar("x", e.Span)
		params = append(params, param)
		items[i] = param.Use(e.Span)
	}
	return let(e.Span, binds, lambda(e.Span, params, tuple(e.Span, items...)))
}

func (l *Linker) enumeration(e *ast.Range) core.Expr {
	method := "enumFrom"
	args := []core.Expr{l.expr(e.From)}
	if e.Then != nil {
		method += "Then"
		args = append(args, l.expr(e.Then))
	}
	if e.To != nil {
		method += "To"
		args = append(args, l.expr(e.To))
	}
	return l.overloaded(e.Span, method, l.dict(e.Dict), args...)
}
