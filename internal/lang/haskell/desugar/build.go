package desugar

import (
	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/source"
)

func lambda(at source.Span, params []*core.Var, body core.Expr) core.Expr {
	if len(params) == 0 {
		return body
	}
	return &core.Lam{Span: at, Params: params, Body: body}
}

func let(at source.Span, binds []core.Bind, body core.Expr) core.Expr {
	if len(binds) == 0 {
		return body
	}
	return &core.Let{Span: at, Binds: binds, Body: body}
}

func seq(at source.Span, first, second core.Expr) core.Expr {
	return &core.Case{Span: at, Scrutinee: first, Default: second}
}

func empty(at source.Span) core.Expr { return &core.Con{Span: at, Con: core.Nil} }

func tuple(at source.Span, items ...core.Expr) core.Expr {
	return &core.Con{Span: at, Con: core.Tuple(len(items)), Fields: items}
}

func truth(at source.Span, b bool) core.Expr { return &core.Lit{Span: at, Value: core.BoolValue(b)} }

func text(at source.Span, s string) core.Expr {
	if s == "" {
		return empty(at)
	}
	return &core.Lit{Span: at, Value: core.StringValue(s)}
}

func newVars(name string, at source.Span, n int) []*core.Var {
	vars := make([]*core.Var, n)
	for i := range vars {
		vars[i] = core.NewVar(name, at)
	}
	return vars
}

func uses(at source.Span, vars []*core.Var) []core.Expr {
	refs := make([]core.Expr, len(vars))
	for i, v := range vars {
		refs[i] = v.Use(at)
	}
	return refs
}

// named returns a variable for the value of e, and adds to binds if that takes a new one.
func named(e core.Expr, binds *[]core.Bind) *core.Var {
	if ref, ok := e.(*core.Ref); ok {
		return ref.Var
	}
	v := core.NewVar("v", e.Pos())
	*binds = append(*binds, core.Bind{Var: v, Value: e})
	return v
}

// shared returns e in a form that can go under a λ without being evaluated again.
func shared(e core.Expr, binds *[]core.Bind) core.Expr {
	if lit, ok := e.(*core.Lit); ok && lit.Value.Kind != core.String {
		return e
	}
	return named(e, binds).Use(e.Pos())
}

// A callee is something that has code of its own once it has enough arguments.
type callee struct {
	arity int
	build func(args []core.Expr) core.Expr
}

// plain is the callee of an expression about which nothing is known.
func plain(e core.Expr) callee {
	return callee{build: func([]core.Expr) core.Expr { return e }}
}

// identity is a newtype's constructor, or a coercion.
func identity() callee {
	return callee{arity: 1, build: func(args []core.Expr) core.Expr { return args[0] }}
}

// apply returns c applied to args. If they are too few, a λ takes the rest.
func (c callee) apply(at source.Span, args []core.Expr) core.Expr {
	if len(args) >= c.arity {
		return applyMore(at, c.build(args[:c.arity:c.arity]), args[c.arity:])
	}
	var binds []core.Bind
	given := make([]core.Expr, len(args))
	for i, arg := range args {
		given[i] = shared(arg, &binds)
	}
	rest := newVars("x", at, c.arity-len(args))
	return let(at, binds, lambda(at, rest, c.build(append(given, uses(at, rest)...))))
}

// given returns c with its first arguments supplied.
func (c callee) given(at source.Span, first []core.Expr) callee {
	if len(first) == 0 {
		return c
	}
	build := func(rest []core.Expr) core.Expr { return c.apply(at, append(first, rest...)) }
	return callee{arity: max(c.arity-len(first), 0), build: build}
}

// applyMore is core.Apply, but gives an application one list of arguments.
func applyMore(at source.Span, fun core.Expr, args []core.Expr) core.Expr {
	if app, ok := fun.(*core.App); ok && len(args) > 0 {
		return &core.App{Span: at, Fun: app.Fun, Args: append(app.Args, args...)}
	}
	return core.Apply(at, fun, args...)
}
