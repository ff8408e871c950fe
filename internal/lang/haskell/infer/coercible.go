package infer

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
)

// coercible reduces Coercible a b to simpler constraints, if it can.
func (c *checker) coercible(a, b entity.Type) (needs []entity.Type, ok bool) {
	if c.equal(a, b) || c.lookupGiven(c.kernel("Coercible", b, a)) != nil {
		return nil, true
	}
	if inside := c.unwrap(a); inside != nil {
		return []entity.Type{c.kernel("Coercible", inside, b)}, true
	}
	if inside := c.unwrap(b); inside != nil {
		return []entity.Type{c.kernel("Coercible", a, inside)}, true
	}
	left, leftArgs := c.spine(a)
	right, rightArgs := c.spine(b)
	if con, isCon := left.(*entity.TypeCon); isCon && left == right && len(leftArgs) == len(rightArgs) {
		for i, arg := range leftArgs {
			switch c.roleOf(con, i) {
			case representational:
				needs = append(needs, c.kernel("Coercible", arg, rightArgs[i]))
			case nominal:
				needs = append(needs, entity.Apply(entity.Equality, arg, rightArgs[i]))
			}
		}
		return needs, true
	}
	switch left := c.head(a).(type) {
	case *entity.Forall:
		if right, ok := c.head(b).(*entity.Forall); ok && sameShape(left, right) {
			leftBody, rightBody := c.openBoth(left, right)
			return []entity.Type{c.kernel("Coercible", leftBody, rightBody)}, true
		}
	case *entity.App:
		// Nothing is known of the role of a variable's argument.
		_, isCon := c.constructorOf(a).(*entity.TypeCon)
		_, otherIsCon := c.constructorOf(b).(*entity.TypeCon)
		if right, ok := c.head(b).(*entity.App); ok && (!isCon || !otherIsCon) && c.equal(left.Arg, right.Arg) {
			return []entity.Type{c.kernel("Coercible", left.Fun, right.Fun)}, true
		}
	}
	return nil, false
}

// unwrap returns another type with the representation of t, or else nil: what is inside a
// newtype whose constructor is in scope, or what a variable is given to be coercible to.
func (c *checker) unwrap(t entity.Type) entity.Type {
	head, args := c.spine(t)
	con, ok := head.(*entity.TypeCon)
	if !ok {
		return c.givenRepresentation(t)
	}
	if !con.IsNewtype || len(con.Constructors) != 1 || len(con.Constructors[0].Args) != 1 {
		return nil
	}
	wrapper := con.Constructors[0]
	_, params := entity.Spine(wrapper.Result)
	if c.InScope != nil && !c.InScope(wrapper) || len(args) > len(params) {
		return nil
	}
	// If it lacks arguments, the type inside must end in just those.
	inside := wrapper.Args[0]
	for _, param := range slices.Backward(params[len(args):]) {
		app, ok := entity.Head(inside).(*entity.App)
		if !ok || !c.equal(app.Arg, param) || c.mentions(app.Fun, entity.Head(param)) {
			return nil
		}
		inside = app.Fun
	}
	s := entity.Substitution{}
	if !c.fitsAll(s, params[:len(args)], args) {
		return nil
	}
	return c.substitute(s, inside)
}

// givenRepresentation reads each given Coercible as a rule that rewrites a variable.
func (c *checker) givenRepresentation(t entity.Type) entity.Type {
	for g := range c.givens {
		head, args := c.spine(g.constraint)
		if !isKernel(head, "Coercible") || len(args) != 2 {
			continue
		}
		from, to := args[0], args[1]
		if c.pliancy(c.constructorOf(to)) > c.pliancy(c.constructorOf(from)) {
			from, to = to, from
		}
		if c.equal(from, t) && !c.mentions(to, c.head(t)) {
			return to
		}
	}
	return nil
}
