package infer

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// Pattern checks a pattern synonym that has a signature, but not its builder.
func Pattern(env Env, d *ast.PatternDecl) source.Diagnostics {
	s := newSession(env)
	s.define(d, func(c *checker) { c.checkSynonym(d) })
	return s.finish()
}

// checkSynonym checks a pattern synonym against its signature. See Pickering, Érdi, Peyton
// Jones and Eisenberg, "Pattern synonyms".
func (c *checker) checkSynonym(d *ast.PatternDecl) {
	con := d.Con
	if con.Result == nil || len(con.Args) != len(d.Params) {
		return
	}
	c.enter()
	c.skolems(c.scoped, c.universals(con))
	d.Dicts = c.giveAll(nil, c.scoped, con.Required)
	d.Pattern = c.pattern(d.Pattern, c.substitute(c.scoped, con.Result), manner{})
	// The pattern chooses the existential types, and must provide the context.
	c.complete(c.scoped, con.Vars)
	for i, param := range d.Params {
		c.descend(param, nil)
		c.unify(c.parameterType(param), c.substitute(c.scoped, con.Args[i]))
		c.ascend()
	}
	d.Provided = c.wantAll(nil, c.scoped, con.Context)
}

func (c *checker) parameterType(param *ast.VarPattern) entity.Type {
	if param.Value == nil || param.Value.Type == nil {
		return c.unknown()
	}
	return param.Value.Type
}

// inferSynonym finds the type of a pattern synonym. It requires what its pattern wants,
// and provides all that its pattern does.
func (c *checker) inferSynonym(d *ast.PatternDecl) {
	s := c.enter()
	result := c.fresh()
	d.Pattern = c.pattern(d.Pattern, result, manner{})
	var existentials []*entity.TypeVar
	var provided, args []entity.Type
	for inner := c.scope; inner != s; inner = inner.outer {
		existentials = append(existentials, inner.skolems...)
		for _, g := range inner.givens {
			if !g.isSuper {
				provided = append(provided, g.constraint)
				d.Provided = append(d.Provided, g.evidence)
			}
		}
	}
	for _, param := range d.Params {
		args = append(args, c.parameterType(param))
	}
	c.leave(s)
	m := c.generaliseOne(entity.Function(slices.Concat(provided, args), result))
	if c.failed || c.doubtful {
		return
	}
	d.Dicts = m.dicts
	con := d.Con
	con.Vars = slices.Concat(m.vars, existentials)
	con.Required = c.substituteAll(nil, m.context, 0)
	con.Context = c.substituteAll(nil, provided, 0)
	con.Args = c.substituteAll(nil, args, 0)
	con.Result = c.zonk(result)
	for i, field := range con.Fields {
		if !slices.ContainsFunc(existentials, func(v *entity.TypeVar) bool { return c.mentions(args[i], v) }) {
			field.Type = entity.Quantify(m.vars, con.Required, entity.Apply(entity.Arrow, con.Result, con.Args[i]))
		}
	}
}

// generaliseOne generalises a type that was found in the present scope, and leaves that.
func (c *checker) generaliseOne(t entity.Type) *member {
	m := &member{monotype: t, scope: c.scope}
	g := &group{members: []*member{m}, scopes: []*scope{c.scope}}
	c.scope = c.scope.outer
	if !c.failed {
		c.generalise(g)
	}
	c.leaveAll(g)
	return m
}
