package infer

import (
	"slices"
	"strconv"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/source"
)

// interactive checks an expression by work, with GHCi's rules for defaulting.
func interactive(env Env, e ast.Expr, work func(*checker)) source.Diagnostics {
	env.Extensions = env.Extensions.With(extension.ExtendedDefaultRules)
	s := newSession(env)
	s.define(e, work)
	return s.finish()
}

// Expression checks e, and closes it by GHCi's defaulting.
func Expression(env Env, e ast.Expr) (ast.Expr, entity.Type, source.Diagnostics) {
	var t entity.Type
	diagnostics := interactive(env, e, func(c *checker) { e, t = c.infer(e) })
	return e, t, diagnostics
}

// Action checks that e, such as the variable main, has a type IO t, and closes it. It
// returns t.
func Action(env Env, e ast.Expr) (ast.Expr, entity.Type, source.Diagnostics) {
	var t entity.Type
	diagnostics := interactive(env, e, func(c *checker) { e, t = c.action(e) })
	return e, t, diagnostics
}

// TypeOf returns the most general type of e.
func TypeOf(env Env, e ast.Expr) (entity.Type, source.Diagnostics) {
	var t entity.Type
	diagnostics := interactive(env, e, func(c *checker) {
		c.keepsNames = true
		c.enter()
		_, t = c.function(e)
		if !isForall(c.head(t)) {
			t = c.polytype(c.generaliseOne(t))
		}
	})
	return t, diagnostics
}

// DefaultedType returns the type of e once GHCi's defaulting has chosen what it can.
func DefaultedType(env Env, e ast.Expr) (entity.Type, source.Diagnostics) {
	var t entity.Type
	diagnostics := interactive(env, e, func(c *checker) {
		c.keepsNames = true
		_, t = c.infer(e)
	})
	return t, diagnostics
}

// nameApart names Metas as GHCi does: those that share a name are all numbered.
func nameApart(metas []*entity.Meta) {
	sharers := map[string][]*entity.Meta{}
	for _, m := range metas {
		if !slices.Contains(sharers[m.Name], m) {
			sharers[m.Name] = append(sharers[m.Name], m)
		}
	}
	for name, sharing := range sharers {
		for i, m := range sharing {
			if name != "" && len(sharing) > 1 {
				m.Name += strconv.Itoa(i + 1)
			}
		}
	}
	next := 0
	for _, m := range sharers[""] {
		for sharers[entity.VariableName(next)] != nil {
			next++
		}
		m.Name = entity.VariableName(next)
		next++
	}
}

// A Printing says how the prompt runs an expression and shows its result.
type Printing struct {
	Expr ast.Expr
	// IsAction says that Expr has the type IO Result. Otherwise its type is Result.
	IsAction bool
	Result   entity.Type
	// Show is of Show Result. It is nil for an action whose result is () or cannot be shown.
	Show entity.Evidence
}

// Printable checks e as GHCi does an expression at its prompt.
func Printable(env Env, e ast.Expr) (Printing, source.Diagnostics) {
	p := Printing{Expr: e}
	diagnostics := interactive(env, e, func(c *checker) {
		p.Expr, p.Result = c.infer(e)
		c.solve(c.root)
		if result := c.asAction(p.Result); result != nil {
			p.IsAction, p.Result = true, result
			c.solve(c.root)
		}
		show := c.kernel("Show", p.Result)
		isUnit := c.head(p.Result) == entity.Tuple(0) // one that is only defaulted to () is shown
		if !p.IsAction || !isUnit && !slices.ContainsFunc(c.remainder(show), c.isRefuted) {
			p.Show = c.want(show)
		}
	})
	return p, diagnostics
}

// asAction makes t a type IO r, if its constraints allow that, and returns r or else nil.
func (c *checker) asAction(t entity.Type) entity.Type {
	head, args := c.spine(t)
	if isKernel(head, "IO") && len(args) == 1 {
		return args[0]
	}
	m, ok := head.(*entity.Meta)
	if !ok || len(args) > 1 {
		return nil
	}
	io := c.kernel("IO")
	if len(args) == 0 {
		args = c.freshTypes(1)
		io = entity.Apply(io, args...)
	}
	var constraints []entity.Type
	c.eachWanted(c.root, anyScope, func(w *wanted) {
		if c.mentions(w.constraint, m) {
			constraints = append(constraints, w.constraint)
		}
	})
	if slices.ContainsFunc(c.remainderIf(m, io, constraints), c.isRefuted) {
		return nil
	}
	m.Is = io
	return args[0]
}
