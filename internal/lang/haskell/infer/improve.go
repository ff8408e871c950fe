package infer

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
)

// canImprove reports whether a class, or one above it, has a dependency or an equality.
func (c *checker) canImprove(class *entity.Class) bool {
	if len(class.Dependencies) > 0 || len(class.Supers) == 0 {
		return len(class.Dependencies) > 0
	}
	can, isKnown := c.improvable[class]
	if !isKnown {
		c.improvable[class] = false
		can = slices.ContainsFunc(class.Supers, func(t entity.Type) bool {
			super, _ := c.class(t)
			return super == nil || c.canImprove(super)
		})
		c.improvable[class] = can
	}
	return can
}

// improveWithSupers improves a wanted constraint, and those that must hold if it does.
func (c *checker) improveWithSupers(constraint entity.Type, seen typeMap) {
	own := []entity.Type{constraint}
	for _, t := range append(own, c.implied(own, typeMap{})...) {
		if a, b, ok := c.sides(t); ok {
			c.match(a, b, 0)
		}
		if class, args := c.class(t); class != nil && len(class.Dependencies) > 0 {
			c.improve(class, args, seen)
		}
	}
}

// improve solves the Metas that the functional dependencies of a wanted constraint
// determine, by Jones's "Type classes with functional dependencies". It compares it with
// the givens, the instances, and the constraints that were put in seen before it.
//
// A conflict is no fault here: the constraint then stays unsolved, and is reported.
func (c *checker) improve(class *entity.Class, args []entity.Type, seen typeMap) {
	whole := entity.Apply(class.Con, args...)
	before, solved := c.hash(whole), c.solved
	for g := range c.givens {
		if givenClass, givenArgs := c.class(g.constraint); givenClass == class {
			c.improveBy(class, givenArgs, args)
		}
	}
	for _, dependency := range class.Dependencies {
		c.improveByInstances(class, dependency, args)
	}
	if c.hash(whole) == before {
		c.solved = solved // only an instance's new Metas were solved, which is no progress
	}
	for _, dependency := range class.Dependencies {
		if earlier := c.intern(seen, pick(class, dependency.From, args), whole); earlier != nil {
			_, earlierArgs := c.spine(earlier)
			c.improveBy(class, earlierArgs, args)
		}
	}
}

// pick returns some of a constraint's arguments as one type.
func pick(class *entity.Class, places []int, args []entity.Type) entity.Type {
	var t entity.Type = class.Con
	for _, i := range places {
		t = &entity.App{Fun: t, Arg: args[i]}
	}
	return t
}

func (c *checker) improveBy(class *entity.Class, known, args []entity.Type) {
	for _, dependency := range class.Dependencies {
		if c.equal(pick(class, dependency.From, known), pick(class, dependency.From, args)) {
			c.match(pick(class, dependency.To, known), pick(class, dependency.To, args), 0)
		}
	}
}

func (c *checker) improveByInstances(class *entity.Class, dependency entity.Dependency, args []entity.Type) {
	instances := c.Instances[class]
	if slices.Contains(dependency.From, len(args)-1) {
		instances = c.candidates(class, args)
	}
	from := pick(class, dependency.From, args)
	s := entity.Substitution{}
	for _, i := range instances {
		clear(s)
		if c.fits(s, pick(class, dependency.From, i.Args), from) {
			c.complete(s, i.Vars)
			c.match(c.substitute(s, pick(class, dependency.To, i.Args)), pick(class, dependency.To, args), 0)
		}
	}
}
