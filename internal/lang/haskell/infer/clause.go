package infer

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// clauses checks the equations of a function, or a lambda, of type rho.
func (c *checker) clauses(clauses []*ast.Clause, rho entity.Type) []*ast.Clause {
	arity := 1 // of an empty \case
	if len(clauses) > 0 {
		arity = len(clauses[0].Patterns)
	}
	outer, whole := c.scope, rho
	params := make([]entity.Type, arity)
	// late has the dictionaries that the type takes after each parameter, if it takes any.
	var late map[int][]*entity.DictVar
	for i := range params {
		from, to, ok := c.splitParameter(rho)
		if !ok && !c.failed {
			c.report(c.explainExtraParameter(clauses, whole, i))
		}
		var dicts []*entity.DictVar
		params[i] = from
		rho, dicts = c.skolemise(to, nil)
		if len(dicts) > 0 {
			if late == nil {
				late = map[int][]*entity.DictVar{}
			}
			late[i] = dicts
		}
	}
	c.alternatives(clauses, params, rho)
	c.leave(outer)
	if late == nil {
		return clauses
	}
	return takeLateDicts(c.at.node.Pos(), clauses, arity, late)
}

// splitParameter is splitFunction, but if the type is to be inferred, so are its parts.
func (c *checker) splitParameter(rho entity.Type) (from, to entity.Type, ok bool) {
	m, isMeta := c.head(rho).(*entity.Meta)
	if !isMeta || !m.Blank || m.Level < c.scope.touchable {
		return c.splitFunction(rho)
	}
	from, to = &entity.Meta{Level: m.Level, Blank: true}, &entity.Meta{Level: m.Level, Blank: true}
	m.Is = entity.Apply(entity.Arrow, from, to)
	return from, to, true
}

// takeLateDicts makes a function take dictionaries between its parameters, as one of type
// Int -> forall a. Show a => a -> String does: f p q = e becomes f x = \d y -> (\p q -> e) x y.
func takeLateDicts(at source.Span, clauses []*ast.Clause, arity int, late map[int][]*entity.DictVar) []*ast.Clause {
	params, args := make([]ast.Pattern, arity), make([]ast.Expr, arity)
	for i := range arity {
		x := ast.Fresh(at, "x")
		params[i], args[i] = x, x.Use()
	}
	var e ast.Expr = &ast.App{Span: at, Fun: &ast.Lambda{Span: at, IsCase: len(clauses) == 0, Clauses: clauses}, Args: args}
	for i := arity - 1; i >= 0; i-- {
		e = lambda(params[i:i+1], takingDicts(late[i], e))
	}
	return e.(*ast.Lambda).Clauses
}

// alternatives checks clauses whose patterns have the types params.
func (c *checker) alternatives(clauses []*ast.Clause, params []entity.Type, result entity.Type) {
	outer := c.scope
	for _, clause := range clauses {
		if len(clause.Patterns) != len(params) {
			c.doubtful = true
			continue
		}
		c.descend(clause, result)
		for i, param := range params {
			clause.Patterns[i] = c.pattern(clause.Patterns[i], param, manner{})
		}
		c.body(clause.Body, result)
		c.ascend()
		c.leave(outer)
	}
	monotype(result)
}

func (c *checker) body(b *ast.Body, rho entity.Type) {
	if b.Where != nil {
		c.bindings(b.Where)
	}
	c.branches(b.Branches, rho)
}

func (c *checker) branches(branches []*ast.Guarded, rho entity.Type) {
	outer := c.scope
	for _, branch := range branches {
		for _, guard := range branch.Guards {
			c.qualifier(guard, c.infer)
		}
		branch.Expr = c.check(branch.Expr, rho)
		c.leave(outer)
	}
}

// qualifier checks a guard, or a part of a comprehension. They differ in the generator,
// which checks what follows <- and returns the type of what comes before it.
func (c *checker) qualifier(stmt ast.Stmt, generator func(ast.Expr) (ast.Expr, entity.Type)) {
	c.descend(stmt, nil)
	switch stmt := stmt.(type) {
	case *ast.ExprStmt:
		stmt.Expr = c.check(stmt.Expr, c.kernel("Bool"))
	case *ast.LetStmt:
		c.bindings(stmt.Bindings)
	case *ast.BindStmt:
		var t entity.Type
		stmt.Expr, t = generator(stmt.Expr)
		stmt.Pattern = c.pattern(stmt.Pattern, t, manner{})
	}
	c.ascend()
}

// drawFrom returns the generator that takes values out of lists, or out of actions.
func (c *checker) drawFrom(container entity.Type) func(ast.Expr) (ast.Expr, entity.Type) {
	return func(e ast.Expr) (ast.Expr, entity.Type) {
		item := c.fresh()
		return c.check(e, entity.Apply(container, item)), item
	}
}

func (c *checker) comprehension(e *ast.Comprehension, item entity.Type) {
	outer := c.scope
	for _, stmt := range e.Stmts {
		c.qualifier(stmt, c.drawFrom(entity.List))
	}
	e.Item = c.check(e.Item, item)
	c.leave(outer)
}

func (c *checker) do(e *ast.Do, rho entity.Type) {
	outer := c.scope
	var monad entity.Type
	for i, stmt := range e.Stmts {
		action, isAction := stmt.(*ast.ExprStmt)
		_, isLet := stmt.(*ast.LetStmt)
		isLast := i == len(e.Stmts)-1
		if monad == nil && !isLet && !isLast {
			monad = c.monadOf(rho)
			e.Dict = c.want(c.kernel("Monad", monad))
		}
		switch {
		case isAction && isLast:
			c.descend(stmt, nil)
			action.Expr = c.check(action.Expr, rho)
			c.ascend()
		case isAction:
			c.descend(stmt, nil)
			action.Expr, _ = c.drawFrom(monad)(action.Expr)
			c.ascend()
		case isLast:
			c.doubtful = true // the parser has said that it cannot end so
		default:
			c.statement(stmt, monad)
		}
	}
	c.leave(outer)
}

// statement checks a let or a <- in a do.
func (c *checker) statement(stmt ast.Stmt, monad entity.Type) {
	before := c.scope
	c.qualifier(stmt, c.drawFrom(monad))
	bind, ok := stmt.(*ast.BindStmt)
	if !ok || !canFail(bind.Pattern) {
		return
	}
	// What the pattern provides is not there when it fails.
	after := c.scope
	c.scope = before
	c.descend(bind.Pattern, nil)
	bind.Fail = c.want(c.kernel("MonadFail", monad))
	c.ascend()
	c.scope = after
}

// monadOf makes rho the type of an action, and returns its monad.
func (c *checker) monadOf(rho entity.Type) entity.Type {
	if app, ok := c.head(rho).(*entity.App); ok {
		return app.Fun
	}
	monad := &entity.Meta{Level: c.scope.level, Name: "m"}
	c.unify(entity.Apply(monad, c.fresh()), rho)
	return monad
}
