package infer

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/kinds"
	"github.com/unwind-lang/unwind/internal/source"
)

// An operand is an argument, with the dictionaries that the function takes before it.
type operand struct {
	dicts     []entity.Evidence
	expr      ast.Expr
	param     entity.Type
	isChecked bool
}

// function returns the type of what stands at the head of an application, without
// instantiating it.
func (c *checker) function(e ast.Expr) (ast.Expr, entity.Type) {
	var t entity.Type
	switch e := e.(type) {
	case *ast.Var:
		return c.variable(e)
	case *ast.Con:
		return e, c.constructor(e.Con)
	case *ast.Paren:
		c.descend(e, nil)
		e.Expr, t = c.function(e.Expr)
		c.ascend()
		return e, t
	case *ast.Typed:
		c.descend(e, nil)
		t = c.signature(e.Type)
		e.Expr = c.checkPolytype(e.Expr, t, c.scoped)
		c.ascend()
		return e, t
	}
	return c.infer(e)
}

func (c *checker) variable(e *ast.Var) (ast.Expr, entity.Type) {
	v := e.Value
	if v == nil {
		if !e.IsHole {
			return e, c.unknown()
		}
		t := c.fresh()
		c.holes = append(c.holes, &place{node: e, expected: t, outer: c.at})
		c.doubtful = true
		return e, t
	}
	c.noteUse(v)
	if m := c.inferring[v]; m != nil && !m.isDeclared {
		return c.recursiveUse(e, m), m.monotype
	}
	c.await(v)
	t := v.Signature()
	if t != nil {
		if v.Module != "" && !v.InLibrary() {
			c.borrowed = append(c.borrowed, t)
		}
		return withDicts(e, v.Defaulted), t
	}
	if v.Record != nil {
		c.report(source.Errorf(e.Span, "the field %s cannot be used as a function, since its type is hidden in the constructor", e.Text).
			WithHint("match on the constructor to get at it"))
	}
	return e, c.unknown()
}

func (c *checker) constructor(con *entity.Constructor) entity.Type {
	if con == nil {
		return c.unknown()
	}
	c.await(con)
	if con.Result == nil {
		return c.unknown()
	}
	return con.Type()
}

// apply checks a function with its arguments, of which there may be none.
//
// The order in which it unifies decides only where a mistake is found. An operator or a
// constructor passes the type of its result on to its operands, and so points at the one
// that is wrong; but arithmetic passes on only a type of numbers. A named function is
// blamed for its result, once its arguments are known. A block is checked last, so that it
// learns all it can from the rest.
func (c *checker) apply(fun ast.Expr, args []ast.Expr, expected entity.Type, resultFirst bool) ast.Expr {
	fun, t := c.function(fun)
	funType := t
	operands := make([]operand, 0, len(args))
	var dicts []entity.Evidence
	for _, arg := range args {
		if typeArg, ok := arg.(*ast.TypeArg); ok {
			t, dicts = c.typeArgument(t, typeArg, dicts)
			continue
		}
		rho, more := c.instantiate(t)
		if isMeta(c.head(rho)) {
			c.checkOperands(operands, true) // they may tell what kind of function this is
		}
		param, result, ok := c.splitFunction(rho)
		if !ok && !c.failed {
			c.report(c.explainExtraArgument(fun, funType, args, len(operands), rho))
		}
		operands = append(operands, operand{dicts: append(dicts, more...), expr: arg, param: param})
		t, dicts = result, nil
	}
	rho, more := c.instantiate(t)
	if resultFirst && (!isMeta(c.head(rho)) || isNumber(c.head(expected))) {
		c.match(rho, expected, 0)
	}
	c.checkOperands(operands, false)
	if c.match(rho, expected, 0) != unified {
		c.checkOperands(operands, true)
		c.unify(rho, expected)
	}
	c.checkOperands(operands, true)
	return withDicts(application(c.at.node.Pos(), fun, operands), append(dicts, more...))
}

func (c *checker) checkOperands(operands []operand, blocksToo bool) {
	for i := range operands {
		o := &operands[i]
		if !o.isChecked && (blocksToo || !isBlock(o.expr)) {
			o.isChecked = true
			o.expr = c.checkPolytype(o.expr, o.param, nil)
		}
	}
}

func isBlock(e ast.Expr) bool {
	switch bare(e).(type) {
	case *ast.Lambda, *ast.Do, *ast.Case, *ast.Let:
		return true
	}
	return false
}

// bare returns e without its brackets and dictionaries.
func bare(e ast.Expr) ast.Expr {
	for {
		switch inner := e.(type) {
		case *ast.Paren:
			e = inner.Expr
		case *ast.DictApp:
			e = inner.Fun
		default:
			return e
		}
	}
}

func (c *checker) typeArgument(sigma entity.Type, arg *ast.TypeArg, dicts []entity.Evidence) (entity.Type, []entity.Evidence) {
	t, faults := kinds.Argument(c.Env.Env, arg.Type)
	if t != nil {
		c.eachMeta(t, func(wildcard *entity.Meta) { wildcard.Level = c.scope.level })
	}
	t = c.converted(t, faults)
	if c.some(t, isForall) {
		c.report(source.Errorf(arg.Span, "a type with a forall in it cannot be an argument").WithHint("wrap it in a newtype"))
	}
	rest, dicts, ok := c.applyType(sigma, t, dicts)
	if !ok && c.head(rest) != entity.Unknown {
		c.report(source.Errorf(arg.Span, "there is no type variable left for this type argument, in the type %s", entity.Show(sigma)).
			WithHint("only the variables of a signature can be given with @"))
	}
	return rest, dicts
}

// application puts the tree of an application together again.
func application(at source.Span, fun ast.Expr, operands []operand) ast.Expr {
	var app *ast.App
	for _, o := range operands {
		if app == nil || len(o.dicts) > 0 {
			app = &ast.App{Span: at, Fun: withDicts(fun, o.dicts), Args: make([]ast.Expr, 0, len(operands))}
			fun = app
		}
		app.Args = append(app.Args, o.expr)
	}
	return fun
}

// binary checks an operator between its operands. It checks f $ x as f x, so that x may
// be polymorphic, as in runST $ do ...
func (c *checker) binary(e *ast.Binary, expected entity.Type) ast.Expr {
	if isDollar(e.Op) {
		checked := c.apply(e.Left, []ast.Expr{e.Right}, expected, false)
		app, ok := checked.(*ast.App)
		if !ok {
			return checked
		}
		e.Left, e.Right = app.Fun, app.Args[0]
		return e
	}
	checked := c.apply(e.Op, []ast.Expr{e.Left, e.Right}, expected, true)
	app, ok := checked.(*ast.App)
	if !ok || len(app.Args) != 2 {
		return checked
	}
	e.Op, e.Left, e.Right = app.Fun, app.Args[0], app.Args[1]
	return e
}

func isDollar(op ast.Expr) bool {
	v, ok := op.(*ast.Var)
	return ok && v.Value != nil && v.Value.Is(entity.Kernel, "$")
}

func (c *checker) section(e *ast.Section, expected entity.Type) ast.Expr {
	if e.Left != nil {
		checked := c.apply(e.Op, []ast.Expr{e.Left}, expected, false)
		app, ok := checked.(*ast.App)
		if !ok {
			return checked
		}
		e.Op, e.Left = app.Fun, app.Args[0]
		return e
	}
	op, t := c.infer(e.Op)
	left, rest, isFunction := c.splitFunction(t)
	right, result, isBinary := c.splitFunction(rest)
	if !isFunction || !isBinary {
		c.descend(op, nil)
		c.unify(t, entity.Function(c.freshTypes(2), c.fresh()))
		c.ascend()
	}
	e.Op = op
	e.Right = c.checkPolytype(e.Right, right, nil)
	c.unify(entity.Apply(entity.Arrow, left, result), expected)
	return e
}
