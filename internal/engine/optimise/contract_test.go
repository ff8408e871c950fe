package optimise_test

import (
	"fmt"
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
)

// A checker finds where optimised Core breaks the contract in core/facts.go.
type checker struct {
	faults  []string
	bound   map[*core.Var]bool // false once its scope has ended
	lambdas map[*core.Var]*core.Lam
	// The fields that some alternative takes to be evaluated, and those where
	// some construction may store a thunk.
	trusted, lazy map[field]bool
}

type field struct {
	con   *core.Constructor
	index int
}

// A place is what tail position means somewhere.
type place struct {
	joins   []*core.Var
	results int
}

func checkContract(p *core.Program) []string {
	c := checker{bound: map[*core.Var]bool{}, lambdas: map[*core.Var]*core.Lam{}, trusted: map[field]bool{}, lazy: map[field]bool{}}
	binds := make([]core.Bind, len(p.Defs))
	for i, d := range p.Defs {
		binds[i] = core.Bind{Var: d.Var, Value: d.Value}
		c.require(d.Var.Scope == core.Global && d.Var.Calls != core.Join, "%s is not global", d.Var.Name)
	}
	c.expr(&core.Letrec{Binds: binds, Body: p.Main}, place{results: 1})
	for f := range c.trusted {
		c.require(!c.lazy[f], "field %d of %s may be a thunk", f.index, f.con.Name)
	}
	return c.faults
}

func (c *checker) require(holds bool, format string, args ...any) {
	if !holds {
		c.faults = append(c.faults, fmt.Sprintf(format, args...))
	}
}

func (c *checker) bind(vars ...*core.Var) {
	for _, v := range vars {
		_, seen := c.bound[v]
		c.require(!seen, "%s is bound twice", v.Name)
		c.bound[v] = true
	}
}

func (c *checker) unbind(vars ...*core.Var) {
	for _, v := range vars {
		c.bound[v] = false
	}
}

// atom checks an operand, and reports whether it is ready.
func (c *checker) atom(e core.Expr) bool {
	switch e := e.(type) {
	case *core.Ref:
		c.require(c.bound[e.Var], "%s is not in scope", e.Var.Name)
		c.require(e.Var.Calls == core.Escapes, "%s escapes", e.Var.Name)
		return e.Var.Evaluated
	case *core.Lit:
		c.require(e.Value.Kind != core.String, "a string is an operand")
	case *core.Con:
		c.require(len(e.Fields) == 0, "data is an operand")
	default:
		c.require(false, "%T is an operand", e)
	}
	return true
}

func (c *checker) expr(e core.Expr, at place) {
	gives := 1
	switch e := e.(type) {
	case *core.Ref:
		c.atom(e)
	case *core.Lit:
	case *core.Abort:
		return
	case *core.Lam:
		c.lambda(e, place{results: 1}, false)
	case *core.Con:
		for i, arg := range e.Fields {
			ready := c.atom(arg)
			if !ready && !e.Con.IsResults() {
				c.lazy[field{e.Con, i}] = true
			}
		}
		if e.Con.IsResults() {
			gives = e.Con.Arity
		}
	case *core.Select:
		c.atom(e.Of)
	case *core.Prim:
		for i, arg := range e.Args {
			ready := c.atom(arg)
			c.require(ready || e.Op.IsLazyIn(i), "an operand of %s is not evaluated", e.Op.Name)
			if !ready {
				c.lazy[field{e.Op.Stores, 0}] = true
			}
		}
	case *core.App:
		gives = c.call(e, at)
	default:
		c.compound(e, at)
		return
	}
	c.require(gives == at.results, "%s gives %d results for %d", core.Sprint(e), gives, at.results)
}

func (c *checker) call(e *core.App, at place) (results int) {
	f := e.Fun.(*core.Ref).Var
	c.require(c.bound[f], "%s is not in scope", f.Name)
	if f.Calls == core.Escapes {
		for _, arg := range e.Args {
			c.atom(arg)
		}
		return 1
	}
	params := c.lambdas[f].Params
	c.require(len(e.Args) == len(params), "%s is given %d arguments", f.Name, len(e.Args))
	for i, arg := range e.Args[:min(len(e.Args), len(params))] {
		ready := c.atom(arg)
		c.require(ready || !params[i].Evaluated, "argument %d of %s is not evaluated", i, f.Name)
	}
	if f.Calls == core.Join {
		c.require(slices.Contains(at.joins, f), "the jump to %s is not in tail position", f.Name)
		return at.results
	}
	return max(len(f.Returns), 1)
}

func (c *checker) lambda(e *core.Lam, at place, direct bool) {
	c.require(len(e.Params) > 0, "a function has no parameters")
	for _, param := range e.Params {
		c.require(direct || !param.Evaluated && param.Class != core.SmallClass, "%s has facts but unknown callers", param.Name)
	}
	c.bind(e.Params...)
	c.expr(e.Body, at)
	c.unbind(e.Params...)
}

func (c *checker) compound(e core.Expr, at place) {
	switch e := e.(type) {
	case *core.If:
		c.expr(e.Cond, place{results: 1})
		c.expr(e.Then, at)
		c.expr(e.Else, at)
	case *core.Case:
		c.alternatives(e, at)
	case *core.Let:
		for _, b := range e.Binds {
			c.value(b, at)
			at = c.declare(b, at)
		}
		c.body(e.Binds, e.Body, at)
	case *core.Letrec:
		for _, b := range e.Binds {
			at = c.declare(b, at)
		}
		for _, b := range e.Binds {
			c.require(b.Var.Calls == core.Join == (e.Binds[0].Var.Calls == core.Join), "only some of a letrec are join points")
			c.value(b, at)
		}
		c.body(e.Binds, e.Body, at)
	default:
		c.require(false, "%T remains", e)
	}
}

func (c *checker) declare(b core.Bind, at place) place {
	c.bind(b.Var)
	c.lambdas[b.Var], _ = b.Value.(*core.Lam)
	if b.Var.Calls == core.Join {
		at.joins = append(slices.Clip(at.joins), b.Var)
	}
	return at
}

func (c *checker) value(b core.Bind, at place) {
	switch value := b.Value.(type) {
	case *core.Lam:
		if b.Var.Calls != core.Join {
			at = place{results: max(len(b.Var.Returns), 1)}
		}
		c.lambda(value, at, b.Var.Calls != core.Escapes)
		return
	case *core.Con:
	default:
		c.require(!b.Var.Evaluated, "the thunk %s claims to be evaluated", b.Var.Name)
	}
	c.expr(b.Value, place{results: 1})
}

func (c *checker) body(binds []core.Bind, body core.Expr, at place) {
	c.expr(body, at)
	for _, b := range binds {
		c.unbind(b.Var)
	}
}

func (c *checker) alternatives(e *core.Case, at place) {
	scrutinee := place{results: 1}
	if len(e.Alts) == 1 && e.Alts[0].Con != nil && e.Alts[0].Con.IsResults() {
		scrutinee.results = e.Alts[0].Con.Arity
	}
	c.expr(e.Scrutinee, scrutinee)
	if e.Binder != nil {
		c.bind(e.Binder)
		defer c.unbind(e.Binder)
	}
	for _, alt := range e.Alts {
		for i, v := range alt.Fields {
			if v.Evaluated {
				c.trusted[field{alt.Con, i}] = true
			}
		}
		c.bind(alt.Fields...)
		c.expr(alt.Body, at)
		c.unbind(alt.Fields...)
	}
	if e.Default != nil {
		c.expr(e.Default, at)
	}
}
