package infer

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
)

// candidates returns the instances of a class that might fit some types.
func (c *checker) candidates(class *entity.Class, args []entity.Type) []*entity.Instance {
	if len(args) == 0 {
		return c.Instances[class]
	}
	return c.instances.Candidates(class, []entity.Type{c.constructorOf(args[len(args)-1])})
}

// fits extends s so that a type from the head of an instance equals t. It solves no Meta.
func (c *checker) fits(s entity.Substitution, pattern, t entity.Type) bool {
	c.spend(0)
	switch pattern := entity.Head(pattern).(type) {
	case *entity.TypeVar:
		if earlier, ok := s[pattern]; ok {
			return c.equal(earlier, t)
		}
		s[pattern] = t
		return true
	case *entity.App:
		app, ok := c.head(t).(*entity.App)
		return ok && c.fits(s, pattern.Fun, app.Fun) && c.fits(s, pattern.Arg, app.Arg)
	default:
		return pattern == c.head(t)
	}
}

func (c *checker) fitsAll(s entity.Substitution, patterns, types []entity.Type) bool {
	clear(s)
	for i, pattern := range patterns {
		if !c.fits(s, pattern, types[i]) {
			return false
		}
	}
	return true
}

// complete gives a new Meta to each of vars that s lacks.
func (c *checker) complete(s entity.Substitution, vars []*entity.TypeVar) {
	for _, v := range vars {
		if s[v] == nil {
			s[v] = c.freshFor(v)
		}
	}
}

// lookupInstance returns the instance to use for a constraint, if that is certain, by the
// rules under "Overlapping instances" in GHC's guide. Otherwise it returns the rivals.
func (c *checker) lookupInstance(class *entity.Class, args []entity.Type) (chosen *entity.Instance, rivals []*entity.Instance) {
	candidates := c.candidates(class, args)
	var matching []*entity.Instance
	s := entity.Substitution{}
	for _, i := range candidates {
		if c.fitsAll(s, i.Args, args) {
			matching = append(matching, i)
		}
	}
	if len(matching) == 0 {
		return nil, nil
	}
	best := c.mostSpecific(matching)
	if len(best) > 1 {
		return nil, best
	}
	if best[0].Incoherent {
		return best[0], nil
	}
	if len(args) > 0 && c.pliancy(c.constructorOf(args[len(args)-1])) > 0 {
		candidates = c.Instances[class]
	}
	for _, i := range candidates {
		if !i.Incoherent && !slices.Contains(matching, i) && c.mayMeet(i.Args, args, c.isOpenToInstances) {
			return nil, []*entity.Instance{best[0], i}
		}
	}
	return best[0], nil
}

// mostSpecific drops the instances that another overrides, and then the incoherent ones.
func (c *checker) mostSpecific(matching []*entity.Instance) []*entity.Instance {
	if len(matching) == 1 {
		return matching
	}
	s := entity.Substitution{}
	var best, coherent []*entity.Instance
	for _, general := range matching {
		overrides := func(specific *entity.Instance) bool {
			allowed := general.Overlappable || specific.Overlapping // an incoherent instance is both
			return allowed && c.fitsAll(s, general.Args, specific.Args) && !c.fitsAll(s, specific.Args, general.Args)
		}
		if slices.ContainsFunc(matching, overrides) {
			continue
		}
		best = append(best, general)
		if !general.Incoherent {
			coherent = append(coherent, general)
		}
	}
	if len(coherent) == 0 {
		return best[:1]
	}
	return coherent
}

// isOpenToInstances reports whether t might yet turn out to be any type. A caller may
// choose a signature's variable, but not an existential one, nor one of an instance that
// has been chosen already.
func (c *checker) isOpenToInstances(t entity.Type) bool {
	v, ok := t.(*entity.TypeVar)
	if !ok {
		return isMeta(t)
	}
	binder := c.binderOf(v)
	if binder == nil {
		return true
	}
	switch binder.at.node.(type) {
	case *ast.ConPattern, *ast.InstanceDecl:
		return false
	}
	return true
}

// binderOf returns the scope of a skolem, or nil if that is not around the present one.
func (c *checker) binderOf(v *entity.TypeVar) *scope {
	for s := c.scope; s != nil; s = s.outer {
		if s.level == v.Level && slices.Contains(s.skolems, v) {
			return s
		}
	}
	return nil
}

// mayMeet reports whether two lists of types would be equal for some choice of the
// variables that isOpen accepts. It solves no Meta.
func (c *checker) mayMeet(as, bs []entity.Type, isOpen func(entity.Type) bool) bool {
	chosen := map[entity.Type]entity.Type{}
	look := func(t entity.Type) entity.Type {
		for t = c.head(t); chosen[t] != nil; {
			t = c.head(chosen[t])
		}
		return t
	}
	var occurs func(v, t entity.Type) bool
	occurs = func(v, t entity.Type) bool {
		return c.some(t, func(part entity.Type) bool { return part == v || chosen[part] != nil && occurs(v, chosen[part]) })
	}
	var meet func(a, b entity.Type, depth int) bool
	meet = func(a, b entity.Type, depth int) bool {
		c.spend(depth)
		a, b = look(a), look(b)
		if a == b {
			return true
		}
		if !isOpen(a) {
			a, b = b, a
		}
		if isOpen(a) {
			possible := !occurs(a, b)
			chosen[a] = b
			return possible
		}
		left, isApp := a.(*entity.App)
		right, ok := b.(*entity.App)
		return ok && isApp && meet(left.Fun, right.Fun, depth+1) && meet(left.Arg, right.Arg, depth+1)
	}
	return slices.EqualFunc(as, bs, func(a, b entity.Type) bool { return meet(a, b, 0) })
}

// awaitsGiven reports whether a constraint may yet turn out to be a given one, in which
// case it would be rash to use an instance.
func (c *checker) awaitsGiven(class *entity.Class, args []entity.Type) bool {
	for g := range c.givens {
		if c.constructorOf(g.constraint) != class.Con {
			continue
		}
		_, givenArgs := c.spine(g.constraint)
		if c.mayMeet(givenArgs, args, isMeta) {
			return true
		}
	}
	return false
}
