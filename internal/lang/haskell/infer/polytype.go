package infer

import (
	"maps"
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/kinds"
	"github.com/unwind-lang/unwind/internal/source"
)

// instantiate gives new Metas to the variables at the top of a type, and wants its context.
func (c *checker) instantiate(sigma entity.Type) (rho entity.Type, dicts []entity.Evidence) {
	for {
		f, ok := c.head(sigma).(*entity.Forall)
		if !ok {
			return sigma, dicts
		}
		s := make(entity.Substitution, len(f.Vars))
		c.complete(s, f.Vars)
		dicts = c.wantAll(dicts, s, f.Context)
		sigma = c.substitute(s, f.Body)
	}
}

// applyType gives arg to the first variable of sigma that a signature names.
func (c *checker) applyType(sigma, arg entity.Type, dicts []entity.Evidence) (entity.Type, []entity.Evidence, bool) {
	for {
		f, ok := c.head(sigma).(*entity.Forall)
		if !ok {
			return sigma, dicts, false
		}
		s := entity.Substitution{}
		for i, v := range f.Vars {
			if !v.Inferred {
				s[v] = arg
				return c.substitute(s, entity.Quantify(f.Vars[i+1:], f.Context, f.Body)), dicts, true
			}
			s[v] = c.fresh()
		}
		dicts = c.wantAll(dicts, s, f.Context)
		sigma = c.substitute(s, f.Body)
	}
}

// skolemise opens a scope in which the variables at the top of a type are rigid and its
// context is given, if it has either. The caller leaves that scope. It records the skolems
// in names, which is c.scoped if the type is a signature, and may otherwise be nil.
func (c *checker) skolemise(sigma entity.Type, names entity.Substitution) (rho entity.Type, dicts []*entity.DictVar) {
	if isForall(c.head(sigma)) {
		c.enter()
	}
	for {
		f, ok := c.head(sigma).(*entity.Forall)
		if !ok {
			return sigma, dicts
		}
		s := make(entity.Substitution, len(f.Vars))
		c.skolems(s, f.Vars)
		if names != nil {
			maps.Copy(names, s)
		}
		dicts = c.giveAll(dicts, s, f.Context)
		sigma = c.substitute(s, f.Body)
	}
}

// subsume checks that a value of type actual will do for one of type expected. This is
// simple subsumption: only the foralls at the top may differ.
func (c *checker) subsume(actual, expected entity.Type) {
	outer := c.scope
	expected, _ = c.skolemise(expected, nil)
	actual, _ = c.instantiate(actual)
	c.unify(actual, expected)
	c.leave(outer)
}

// converted takes the results of package kinds, and fills in the scoped variables.
func (c *checker) converted(t entity.Type, faults source.Diagnostics) entity.Type {
	c.diagnostics = append(c.diagnostics, faults...)
	if t == nil {
		return c.unknown()
	}
	if len(c.scoped) == 0 {
		return t
	}
	return c.substitute(c.scoped, t)
}

// signature returns the type that is written.
func (c *checker) signature(written ast.Type) entity.Type {
	return c.converted(kinds.Signature(c.Env.Env, written))
}

// ambiguousConstraint returns one that no use of a type could determine, or nil. That is
// so if f = g does not check, where both have the type.
func (c *checker) ambiguousConstraint(sigma entity.Type) entity.Type {
	f, ok := sigma.(*entity.Forall)
	if !ok || len(f.Context) == 0 || c.Extensions.Has(extension.AllowAmbiguousTypes) {
		return nil
	}
	isAbsent := func(v *entity.TypeVar) bool { return !c.mentions(f.Body, v) }
	if !slices.ContainsFunc(f.Vars, isAbsent) {
		return nil
	}
	expected, _ := c.skolemise(sigma, nil)
	trial := c.scope
	actual, _ := c.instantiate(sigma)
	c.match(actual, expected, 0)
	context := slices.Clone(trial.wanted)
	c.solve(trial)
	c.scope = trial.outer
	if trial.isSolved() {
		return nil
	}
	return f.Context[slices.Index(context, trial.wanted[0].origin())]
}

// origin returns the constraint that the program asked for, which led to w.
func (w *wanted) origin() *wanted {
	for w.parent != nil {
		w = w.parent
	}
	return w
}

// withDicts returns e applied to dictionaries, if there are any.
func withDicts(e ast.Expr, dicts []entity.Evidence) ast.Expr {
	if len(dicts) == 0 {
		return e
	}
	return &ast.DictApp{Span: e.Pos(), Fun: e, Dicts: dicts}
}

// takingDicts returns e as a function of dictionaries, if there are any.
func takingDicts(dicts []*entity.DictVar, e ast.Expr) ast.Expr {
	if len(dicts) == 0 {
		return e
	}
	return &ast.DictLambda{Span: e.Pos(), Dicts: dicts, Body: e}
}
