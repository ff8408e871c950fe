package infer

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// check checks that e has the type rho, which has no forall at its top. Like all the
// functions that check a node, it returns the node with its dictionaries written in.
func (c *checker) check(e ast.Expr, rho entity.Type) ast.Expr {
	c.descend(e, rho)
	checked := c.checkForm(e, rho)
	c.ascend()
	return checked
}

// infer returns the type of e, which has no forall at its top.
func (c *checker) infer(e ast.Expr) (ast.Expr, entity.Type) {
	t := c.blank()
	e = c.check(e, t)
	monotype(t)
	return e, t
}

// checkPolytype checks that e has the type sigma. Names is as for skolemise.
func (c *checker) checkPolytype(e ast.Expr, sigma entity.Type, names entity.Substitution) ast.Expr {
	outer := c.scope
	rho, dicts := c.skolemise(sigma, names)
	e = c.check(e, rho)
	c.leave(outer)
	return takingDicts(dicts, e)
}

func (c *checker) checkForm(e ast.Expr, rho entity.Type) ast.Expr {
	switch e := e.(type) {
	case *ast.Var, *ast.Con, *ast.Typed:
		return c.apply(e, nil, rho, false)
	case *ast.App:
		_, isConstructor := e.Fun.(*ast.Con)
		return c.apply(e.Fun, e.Args, rho, isConstructor)
	case *ast.Binary:
		return c.binary(e, rho)
	case *ast.Section:
		return c.section(e, rho)
	case *ast.Lit:
		e.Dict = c.literal(e.Literal, rho)
	case *ast.Negate:
		monotype(rho)
		e.Dict = c.want(c.kernel("Num", rho))
		e.Expr = c.check(e.Expr, rho)
	case *ast.Paren:
		e.Expr = c.check(e.Expr, rho)
	case *ast.Lambda:
		e.Clauses = c.clauses(e.Clauses, rho)
	case *ast.Let:
		c.bindings(e.Bindings)
		e.Body = c.check(e.Body, rho)
	case *ast.If:
		e.Cond = c.check(e.Cond, c.kernel("Bool"))
		e.Then = c.check(e.Then, rho)
		e.Else = c.check(e.Else, rho)
	case *ast.MultiIf:
		c.branches(e.Branches, rho)
	case *ast.Case:
		var t entity.Type
		e.Scrutinee, t = c.infer(e.Scrutinee)
		c.alternatives(e.Clauses, []entity.Type{t}, rho)
	case *ast.Do:
		c.do(e, rho)
	case *ast.Tuple:
		c.tuple(e, rho)
	case *ast.List:
		c.shaped(rho, entity.List, 1, func(item []entity.Type) {
			for i := range e.Items {
				e.Items[i] = c.check(e.Items[i], item[0])
			}
		})
	case *ast.Range:
		c.shaped(rho, entity.List, 1, func(item []entity.Type) { c.enumeration(e, item[0]) })
	case *ast.Comprehension:
		c.shaped(rho, entity.List, 1, func(item []entity.Type) { c.comprehension(e, item[0]) })
	case *ast.Record:
		if e.Meaning == nil {
			c.doubtful = true
			break
		}
		e.Meaning = c.record(e, rho)
	case *ast.Failure:
	case *ast.TypeArg:
		c.report(source.Errorf(e.Span, "a type argument must follow a function"))
	default:
		c.doubtful = true
	}
	return e
}

// shaped checks an expression whose form says that its type is con applied to types. If
// that is not what is expected, its parts are checked first, so that the message has them.
func (c *checker) shaped(rho entity.Type, con *entity.TypeCon, count int, checkParts func([]entity.Type)) {
	head, args := c.spine(rho)
	if head == con && len(args) == count {
		checkParts(args)
		return
	}
	args = c.freshTypes(count)
	t := entity.Apply(con, args...)
	c.match(t, rho, 0)
	checkParts(args)
	c.unify(t, rho)
}

func (c *checker) tuple(e *ast.Tuple, rho entity.Type) {
	con := entity.Tuple(len(e.Items))
	checkItems := func(types []entity.Type) {
		for i, item := range e.Items {
			if item != nil {
				e.Items[i] = c.check(item, types[i])
			}
		}
	}
	if !slices.Contains(e.Items, nil) {
		c.shaped(rho, con, len(e.Items), checkItems)
		return
	}
	types := c.freshTypes(len(e.Items))
	var missing []entity.Type
	for i, item := range e.Items {
		if item == nil {
			missing = append(missing, types[i])
		}
	}
	checkItems(types)
	c.unify(entity.Function(missing, entity.Apply(con, types...)), rho)
}

func (c *checker) enumeration(e *ast.Range, item entity.Type) {
	for _, bound := range []*ast.Expr{&e.From, &e.Then, &e.To} {
		if *bound != nil {
			*bound = c.check(*bound, item)
		}
	}
	e.Dict = c.want(c.kernel("Enum", item))
}
