package kinds

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/source"
)

// checkAmbiguity reports whether a use of a value of type t can tell all the types that
// its context constrains.
func (c *checker) checkAmbiguity(t entity.Type, at source.Span) bool {
	v, constraint := c.ambiguity(t)
	if v == nil {
		return true
	}
	c.errorf(at, "the constraint %s is ambiguous: the type after => does not mention %s", entity.Show(constraint), v.Name).
		WithHint("remove the constraint, or correct its variable; with AllowAmbiguousTypes each use must name %s with @", v.Name)
	return false
}

// ambiguity returns a variable of t that nothing determines, and a constraint on it, or nil.
func (c *checker) ambiguity(t entity.Type) (*entity.TypeVar, entity.Type) {
	if c.allows(extension.AllowAmbiguousTypes) {
		return nil, nil
	}
	var vars []*entity.TypeVar
	var context []entity.Type
	for f, ok := entity.Head(t).(*entity.Forall); ok; f, ok = entity.Head(t).(*entity.Forall) {
		vars = append(vars, f.Vars...)
		context = append(context, f.Context...)
		t = f.Body
	}
	if len(context) == 0 || entity.HasUnknown(t) {
		return nil, nil
	}
	known := entity.FreeVars(t)
	constrained := entity.FreeVars(context...)
	if isSubset(constrained, known) {
		return nil, nil
	}
	for _, v := range constrained {
		if !slices.Contains(vars, v) {
			known = append(known, v) // it is bound further out
		}
	}
	known = determined(known, context)
	for _, constraint := range context {
		if class, _ := entity.SplitConstraint(constraint); class == nil || entity.HasUnknown(constraint) {
			continue
		}
		for _, v := range entity.FreeVars(constraint) {
			if !slices.Contains(known, v) {
				return v, constraint
			}
		}
	}
	return nil, nil
}

// determined returns known with the variables that they determine through the functional
// dependencies and the equalities of a context.
func determined(known []*entity.TypeVar, context []entity.Type) []*entity.TypeVar {
	context = entity.WithSupers(context)
	follow := func(from, to []entity.Type) {
		if !isSubset(entity.FreeVars(from...), known) {
			return
		}
		for _, v := range entity.FreeVars(to...) {
			if !slices.Contains(known, v) {
				known = append(known, v)
			}
		}
	}
	for before := -1; before < len(known); {
		before = len(known)
		for _, constraint := range context {
			if head, sides := entity.Spine(constraint); head == entity.Equality && len(sides) == 2 {
				follow(sides[:1], sides[1:])
				follow(sides[1:], sides[:1])
			}
			if class, args := entity.SplitConstraint(constraint); class != nil {
				for _, dependency := range class.Dependencies {
					follow(pick(args, dependency.From), pick(args, dependency.To))
				}
			}
		}
	}
	return known
}

func pick(types []entity.Type, places []int) []entity.Type {
	picked := make([]entity.Type, len(places))
	for i, place := range places {
		picked[i] = types[place]
	}
	return picked
}
