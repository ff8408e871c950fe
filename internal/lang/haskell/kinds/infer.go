package kinds

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
)

// check makes the kind of t be want. If t is an argument, owner is what it is given to.
func (c *checker) check(t ast.Type, want entity.Type, owner ast.Type) {
	c.Meter.Poll()
	switch t := t.(type) {
	case *ast.Forall:
		c.bind(t.Vars)
		c.checkContext(t.Context)
		c.check(t.Body, want, nil)
	case *ast.Kinded:
		kind := c.writtenKind(t.Kind)
		c.check(t.Type, kind, nil)
		c.expect(t, kind, want, owner)
	default:
		c.checkApplication(t, want, owner)
	}
}

func (c *checker) checkContext(context []ast.Type) {
	for _, constraint := range context {
		c.check(constraint, entity.Constraint, nil)
	}
}

func (c *checker) checkApplication(t ast.Type, want entity.Type, owner ast.Type) {
	head, args := spine(t)
	if con := conOf(head); con != nil && con.IsTuple() && len(args) == len(con.Params) {
		c.checkTuple(t, args, want, owner)
		return
	}
	// The count of arguments comes first, since a wrong one explains their wrong kinds.
	whole := c.headKind(head)
	result := whole
	params := make([]entity.Type, len(args))
	for i := range args {
		var ok bool
		params[i], result, ok = splitKind(result)
		if !ok {
			c.tooManyArguments(t, whole)
			return
		}
	}
	if !c.expect(t, result, want, owner) {
		return
	}
	for i, arg := range args {
		c.check(arg, params[i], head)
	}
}

// checkTuple checks a tuple of types or of constraints. Where either could stand, its
// first item decides.
func (c *checker) checkTuple(t ast.Type, items []ast.Type, want entity.Type, owner ast.Type) {
	if isMeta(want) && len(items) > 0 {
		first := new(entity.Meta)
		c.check(items[0], first, nil)
		if entity.Head(first) == entity.Constraint {
			unify(want, first)
		} else {
			c.expect(items[0], first, entity.Star, nil)
		}
		items = items[1:]
	}
	var kind entity.Type = entity.Star
	if entity.Head(want) == entity.Constraint {
		kind = entity.Constraint
	}
	c.expect(t, kind, want, owner)
	for _, item := range items {
		c.check(item, kind, nil)
	}
}

func (c *checker) headKind(head ast.Type) entity.Type {
	switch head := head.(type) {
	case *ast.TypeCon:
		if head.Con != nil && head.Con.Kind != nil {
			return instantiate(head.Con.Kind)
		}
	case *ast.TypeVar:
		if head.Var != nil {
			return kindOf(head.Var)
		}
	case *ast.Forall, *ast.Kinded:
		kind := new(entity.Meta)
		c.check(head, kind, nil)
		return kind
	}
	return new(entity.Meta)
}

// kindOf returns the kind of v. One that no binder has, such as a pattern's, gets its kind
// from its uses.
func kindOf(v *entity.TypeVar) entity.Type {
	if v.Kind == nil {
		v.Kind = new(entity.Meta)
	}
	return v.Kind
}

// bind gives each variable its written kind, or one to be inferred.
func (c *checker) bind(binders []*ast.Binder) {
	for _, b := range binders {
		if b.Var != nil {
			b.Var.Kind = c.writtenKind(b.Kind)
			c.unsettled = append(c.unsettled, b.Var)
		}
	}
}

// writtenKind converts a kind. One that is absent or wrong is to be inferred.
func (c *checker) writtenKind(written ast.Type) entity.Type {
	if written == nil {
		return new(entity.Meta)
	}
	c.check(written, entity.Star, nil)
	kind := c.convert(written, outermost)
	valid := true
	entity.Walk(func(part entity.Type) { valid = valid && c.mayStandInKind(part, written) }, kind)
	if !valid {
		return new(entity.Meta)
	}
	// The variables of forall k. k -> Type are generalised again with the others.
	if f, ok := entity.Head(kind).(*entity.Forall); ok {
		return f.Body
	}
	return kind
}

func (c *checker) mayStandInKind(part entity.Type, written ast.Type) bool {
	switch part := part.(type) {
	case *entity.TypeVar:
		return c.require(extension.PolyKinds, written.Pos(), "the kind variable "+part.Name)
	case *entity.TypeCon:
		if part == entity.Star || part == entity.Constraint || part == entity.Arrow {
			return true
		}
		if part != entity.Unknown {
			c.errorf(written.Pos(), "%s is a type, and using it as a kind needs DataKinds, which unwind does not support", part.Text).
				WithHint("a kind is made of Type (or *), Constraint, -> and variables")
		}
		return false
	}
	return true
}

// spine takes a written application apart. Its head is no application.
func spine(t ast.Type) (head ast.Type, args []ast.Type) {
	app, ok := t.(*ast.TypeApp)
	if !ok {
		return t, nil
	}
	head, args = spine(app.Fun)
	if args == nil {
		return head, app.Args
	}
	return head, append(args[:len(args):len(args)], app.Args...)
}

// conOf returns what t names, or nil if it is not the name of a type or a class.
func conOf(t ast.Type) *entity.TypeCon {
	if name, ok := t.(*ast.TypeCon); ok {
		return name.Con
	}
	return nil
}
