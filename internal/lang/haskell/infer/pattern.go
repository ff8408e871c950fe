package infer

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/source"
)

// A manner is what the surroundings of a pattern mean for it.
type manner struct {
	// isLazy says that it is under a ~, where it can provide nothing.
	isLazy bool
	// isLet says that it is the left side of a binding, whose variables have types already.
	isLet bool
}

// pattern checks that p matches values of type t, which may be a polytype, and gives its
// variables their types. It may open scopes, which the caller leaves.
func (c *checker) pattern(p ast.Pattern, t entity.Type, how manner) ast.Pattern {
	c.descend(p, t)
	switch p := p.(type) {
	case *ast.VarPattern:
		c.bindVariable(p.Value, t, how)
	case *ast.WildPattern:
	case *ast.ParenPattern:
		p.Pattern = c.pattern(p.Pattern, t, how)
	case *ast.BangPattern:
		p.Pattern = c.pattern(p.Pattern, t, how)
	case *ast.LazyPattern:
		p.Pattern = c.pattern(p.Pattern, t, manner{isLazy: true, isLet: how.isLet})
	case *ast.AsPattern:
		c.bindVariable(p.Var.Value, t, how)
		p.Pattern = c.pattern(p.Pattern, t, how)
	case *ast.ViewPattern:
		c.viewPattern(p, t, how)
	default:
		return c.instantiatedPattern(t, how)
	}
	monotype(t)
	c.ascend()
	return p
}

func (c *checker) bindVariable(v *entity.Value, t entity.Type, how manner) {
	switch {
	case v == nil:
	case how.isLet && c.inferring[v].isDeclared && isForall(c.head(t)):
		c.unify(t, v.Type)
	case how.isLet:
		c.unify(t, c.inferring[v].monotype)
	default:
		monotype(t)
		v.Type = t
		c.markOpen(v)
	}
}

func (c *checker) viewPattern(p *ast.ViewPattern, t entity.Type, how manner) {
	view, viewType := c.infer(p.View)
	p.View = view
	c.descend(view, nil)
	from, to, ok := c.splitFunction(viewType)
	if !ok {
		c.unify(viewType, entity.Apply(entity.Arrow, t, to))
	}
	if !isForall(c.head(from)) {
		var dicts []entity.Evidence
		t, dicts = c.instantiate(t)
		p.View = composeDicts(view, dicts)
	}
	if !c.agree(t, from) {
		c.unify(viewType, entity.Apply(entity.Arrow, t, c.fresh()))
	}
	c.ascend()
	p.Pattern = c.pattern(p.Pattern, to, how)
}

// instantiatedPattern finishes pattern for those that look at the value, which must first
// be given the dictionaries that it takes.
func (c *checker) instantiatedPattern(t entity.Type, how manner) ast.Pattern {
	p := c.at.node.(ast.Pattern)
	var dicts []entity.Evidence
	if _, isTyped := p.(*ast.TypedPattern); !isTyped {
		t, dicts = c.instantiate(t)
	}
	switch p := p.(type) {
	case *ast.TypedPattern:
		dicts = c.typedPattern(p, t, how)
	case *ast.LitPattern:
		p.Dict = c.literal(p.Literal, t)
		if p.Dict != nil {
			p.Eq = c.want(c.kernel("Eq", t))
		}
	case *ast.TuplePattern:
		for i, item := range c.arguments(t, entity.Tuple(len(p.Items)), len(p.Items)) {
			p.Items[i] = c.pattern(p.Items[i], item, how)
		}
	case *ast.ListPattern:
		item := c.arguments(t, entity.List, 1)[0]
		for i := range p.Items {
			p.Items[i] = c.pattern(p.Items[i], item, how)
		}
	case *ast.ConPattern:
		c.constructorPattern(p, t, how)
	}
	monotype(t)
	c.ascend()
	if len(dicts) > 0 {
		return &ast.ViewPattern{Span: p.Pos(), View: composeDicts(&ast.Var{Name: ast.Name{Span: p.Pos(), Text: "id"}, Value: c.Library.Value("id")}, dicts), Pattern: p}
	}
	return p
}

// composeDicts returns \x -> f (x dicts).
func composeDicts(f ast.Expr, dicts []entity.Evidence) ast.Expr {
	if len(dicts) == 0 {
		return f
	}
	param := ast.Fresh(f.Pos(), "x")
	return lambda([]ast.Pattern{param}, &ast.App{Span: f.Pos(), Fun: f, Args: []ast.Expr{withDicts(param.Use(), dicts)}})
}

func lambda(params []ast.Pattern, body ast.Expr) *ast.Lambda {
	return &ast.Lambda{Span: body.Pos(), Clauses: []*ast.Clause{ast.SimpleClause(body, params...)}}
}

func (c *checker) typedPattern(p *ast.TypedPattern, t entity.Type, how manner) (dicts []entity.Evidence) {
	for _, v := range p.Binds {
		c.scoped[v] = c.fresh()
	}
	written := c.signature(p.Type)
	if !isForall(c.head(written)) {
		t, dicts = c.instantiate(t)
	}
	c.unify(written, t)
	p.Pattern = c.pattern(p.Pattern, written, how)
	return dicts
}

func (c *checker) constructorPattern(p *ast.ConPattern, t entity.Type, how manner) {
	con := p.Con
	if con != nil {
		c.await(con)
	}
	if con == nil || con.Result == nil || len(con.Args) != len(p.Args) {
		for i := range p.Args {
			p.Args[i] = c.pattern(p.Args[i], c.unknown(), how)
		}
		c.doubtful = true
		return
	}
	s := make(entity.Substitution, len(con.Vars))
	var equalities []entity.Type
	if con.Parent == nil {
		c.complete(s, c.universals(con))
		c.unify(c.substitute(s, con.Result), t)
	} else {
		equalities = c.matchResult(con, t, s)
	}
	p.Required = c.wantAll(nil, s, con.Required)
	existentials := slices.DeleteFunc(slices.Clone(con.Vars), func(v *entity.TypeVar) bool { return s[v] != nil })
	if len(existentials) > 0 || len(con.Context) > 0 || len(equalities) > 0 {
		if how.isLazy {
			c.report(source.Errorf(p.Span, "%s cannot be matched lazily, since it hides a type or a constraint", con.Text).
				WithHint("take away the ~, or use a case"))
		}
		c.enter()
		c.skolems(s, existentials)
		for i := 0; i < len(equalities); i += 2 {
			c.give(given{constraint: entity.Apply(entity.Equality, equalities[i], c.substitute(s, equalities[i+1])), evidence: &entity.NoDict{}})
		}
		p.Dicts = c.giveAll(nil, s, con.Context)
	}
	for i := range con.Args {
		if p.Order != nil {
			i = p.Order[i]
		}
		p.Args[i] = c.pattern(p.Args[i], c.substitute(s, con.Args[i]), how)
	}
}

// universals returns the variables of a pattern synonym that are not existential.
func (c *checker) universals(con *entity.Constructor) []*entity.TypeVar {
	visible := entity.Function(slices.Concat(entity.Types(con.Universal), con.Required), con.Result)
	return slices.DeleteFunc(slices.Clone(con.Vars), func(v *entity.TypeVar) bool { return !c.mentions(visible, v) })
}

// matchResult makes t the data type of con, and puts in s what that says of its
// variables. Where a GADT's constructor fixes an argument, it returns that argument of t
// followed by the constructor's: a match proves them equal.
func (c *checker) matchResult(con *entity.Constructor, t entity.Type, s entity.Substitution) (equalities []entity.Type) {
	_, results := entity.Spine(con.Result)
	for i, arg := range c.arguments(t, con.Parent, len(results)) {
		if v, ok := entity.Head(results[i]).(*entity.TypeVar); ok && s[v] == nil {
			s[v] = arg
		} else {
			equalities = append(equalities, arg, results[i])
		}
	}
	return equalities
}

// literal checks a literal of type t, and returns its dictionary if it is overloaded.
func (c *checker) literal(l ast.Literal, t entity.Type) entity.Evidence {
	monotype(t)
	switch {
	case l.Kind == ast.IntegerLiteral:
		return c.want(c.kernel("Num", t))
	case l.Kind == ast.FractionLiteral:
		return c.want(c.kernel("Fractional", t))
	case l.Kind == ast.CharLiteral:
		c.unify(c.kernel("Char"), t)
	case c.Extensions.Has(extension.OverloadedStrings):
		return c.want(c.kernel("IsString", t))
	default:
		c.unify(c.stringType(), t)
	}
	return nil
}

// canFail reports whether some value does not match p.
func canFail(p ast.Pattern) bool {
	switch p := p.(type) {
	case *ast.LazyPattern:
		return false
	case *ast.LitPattern, *ast.ListPattern:
		return true
	case *ast.ConPattern:
		if p.Con != nil && (p.Con.Parent == nil || len(p.Con.Parent.Constructors) > 1) {
			return true
		}
	}
	return slices.ContainsFunc(ast.Subpatterns(p), canFail)
}
