package infer

import (
	"maps"
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
)

// A scope is an implication constraint: for all its skolems, its givens imply what is
// wanted in it and in the scopes inside it. A signature opens one, as do a binding that
// is to be generalised and a match on a constructor that hides types or dictionaries.
type scope struct {
	outer *scope
	// level is how deep it is. A Meta may stand only for types whose skolems are no deeper
	// than itself, and only a Meta that is as deep as a binding's scope is generalised.
	level   int
	at      *place
	skolems []*entity.TypeVar
	givens  []given
	wanted  []*wanted
	inner   []*scope
	equalities
}

// equalities is what the given equalities, of a scope and those around it, come to.
type equalities struct {
	// refined has the type that a skolem, or a Meta from outside, is known to equal.
	refined map[entity.Type]entity.Type
	// absurd are different types that are given to be equal, in code that cannot run.
	absurd [][2]entity.Type
	// touchable is the least level of a Meta that may be solved. One from outside a local
	// equality must not be, since it might have several solutions and no best.
	touchable int
	// tentative says that the equalities have Metas, and so may come to more later.
	tentative bool
}

// A given is a constraint that may be assumed.
type given struct {
	constraint entity.Type
	evidence   entity.Evidence
	isSuper    bool // it follows from the one before
}

// A wanted is a constraint that must be proved.
type wanted struct {
	constraint entity.Type
	evidence   entity.Hole
	at         *place
	// parent is the constraint whose instance needs this one, or nil.
	parent *wanted
	depth  int
	// self is set if the dictionary is needed to make itself.
	self *entity.DictVar
}

// enter opens a scope inside the present one.
func (c *checker) enter() *scope {
	c.spend(c.scope.level)
	c.scope = &scope{outer: c.scope, level: c.scope.level + 1, at: c.at, equalities: c.scope.equalities}
	return c.scope
}

// leave closes the scopes that were opened since outer was the present one.
func (c *checker) leave(outer *scope) {
	for c.scope != outer {
		s := c.scope
		c.scope = s.outer
		if !s.isSolved() {
			c.scope.inner = append(c.scope.inner, s)
		}
	}
}

func (s *scope) isSolved() bool { return len(s.wanted) == 0 && len(s.inner) == 0 }

// skolems adds to s a new rigid variable of the present scope for each of vars.
func (c *checker) skolems(s entity.Substitution, vars []*entity.TypeVar) {
	for _, v := range vars {
		skolem := &entity.TypeVar{Name: v.Name, Kind: v.Kind, Level: c.scope.level}
		c.scope.skolems = append(c.scope.skolems, skolem)
		s[v] = skolem
	}
}

// want asks for a constraint, and returns its evidence, which the solver fills in.
func (c *checker) want(constraint entity.Type) entity.Evidence {
	w := &wanted{constraint: constraint, at: c.at}
	c.scope.wanted = append(c.scope.wanted, w)
	return &w.evidence
}

// wantAll appends to dicts the evidence for a context, under a substitution.
func (c *checker) wantAll(dicts []entity.Evidence, s entity.Substitution, context []entity.Type) []entity.Evidence {
	for _, constraint := range context {
		dicts = append(dicts, c.want(c.substitute(s, constraint)))
	}
	return dicts
}

// giveAll assumes a context, under a substitution, and appends its parameters to dicts.
func (c *checker) giveAll(dicts []*entity.DictVar, s entity.Substitution, context []entity.Type) []*entity.DictVar {
	for _, constraint := range context {
		dict := &entity.DictVar{Constraint: c.substitute(s, constraint)}
		c.give(given{constraint: dict.Constraint, evidence: dict})
		dicts = append(dicts, dict)
	}
	return dicts
}

// give assumes a constraint, and its superclasses, in the present scope.
func (c *checker) give(g given) {
	c.scope.givens = append(c.scope.givens, g)
	c.learn(g.constraint)
	class, supers := c.superclasses(g.constraint)
	for i, super := range supers {
		c.spend(len(c.scope.givens))
		if c.lookupGiven(super) == nil {
			c.give(given{constraint: super, evidence: &entity.SuperDict{Class: class, Index: i, Of: g.evidence}, isSuper: true})
		}
	}
}

// class returns the class of a constraint, or nil, and its arguments.
func (c *checker) class(constraint entity.Type) (*entity.Class, []entity.Type) {
	head, args := c.spine(constraint)
	if con, ok := head.(*entity.TypeCon); ok && con.Class != nil && len(args) == len(con.Params) {
		return con.Class, args
	}
	return nil, args
}

// superclasses returns the constraints that follow directly from one of a class.
func (c *checker) superclasses(constraint entity.Type) (*entity.Class, []entity.Type) {
	class, args := c.class(constraint)
	if class == nil || len(class.Supers) == 0 {
		return nil, nil
	}
	return class, c.substituteAll(entity.Bind(class.Con.Params, args), class.Supers, 0)
}

// givens yields all that may be assumed here, the innermost first.
func (c *checker) givens(yield func(given) bool) {
	for s := c.scope; s != nil; s = s.outer {
		c.spend(0)
		for _, g := range s.givens {
			if !yield(g) {
				return
			}
		}
	}
}

func (c *checker) lookupGiven(constraint entity.Type) entity.Evidence {
	for g := range c.givens {
		if c.equal(g.constraint, constraint) || c.constructorOf(g.constraint) == entity.Unknown {
			return g.evidence
		}
	}
	return nil
}

// reenter makes s the present scope again, and sees what its equalities come to now.
func (c *checker) reenter(s *scope) {
	c.scope = s
	if s.outer != nil {
		s.equalities = s.outer.equalities
	}
	for _, g := range s.givens {
		c.learn(g.constraint)
	}
}

// sides returns those of a constraint a ~ b.
func (c *checker) sides(constraint entity.Type) (a, b entity.Type, ok bool) {
	if c.constructorOf(constraint) != entity.Equality {
		return nil, nil, false
	}
	_, args := c.spine(constraint)
	if len(args) != 2 { // the kind of a type argument is not compared with its variable's
		return nil, nil, false
	}
	return args[0], args[1], true
}

func (c *checker) isEquality(constraint entity.Type) bool {
	_, _, ok := c.sides(constraint)
	return ok
}

// learn takes note of a given constraint, if it is an equality.
func (c *checker) learn(constraint entity.Type) {
	if a, b, ok := c.sides(constraint); ok {
		c.assume(a, b, 0)
	}
}

// assume makes two types equal within the present scope.
func (c *checker) assume(a, b entity.Type, depth int) {
	c.spend(depth)
	a, b = c.head(a), c.head(b)
	if a == b {
		return
	}
	if c.pliancy(b) > c.pliancy(a) {
		a, b = b, a
	}
	left, leftIsApp := a.(*entity.App)
	right, rightIsApp := b.(*entity.App)
	s := c.scope
	switch {
	case leftIsApp && rightIsApp:
		c.assume(left.Fun, right.Fun, depth+1)
		c.assume(left.Arg, right.Arg, depth+1)
	case c.pliancy(a) > 0 && c.mentions(b, a):
		s.touchable = s.level // it is of no use, and as a rule would never end
	case c.pliancy(a) == 0:
		s.absurd = append(slices.Clip(s.absurd), [2]entity.Type{a, b})
		s.touchable = s.level
	default:
		// To equate a skolem of this very scope only defines it, and tells nothing new.
		if v, ok := a.(*entity.TypeVar); !ok || v.Level < s.level {
			s.touchable = s.level
		}
		s.tentative = s.tentative || isMeta(a) || c.some(b, isMeta)
		refined := map[entity.Type]entity.Type{a: b}
		maps.Copy(refined, s.refined)
		c.work -= len(refined)
		s.refined = refined
	}
}

// pliancy says which side of a given equality is rewritten to the other: the greater.
func (c *checker) pliancy(t entity.Type) int {
	switch t := t.(type) {
	case *entity.TypeVar:
		return 2 + t.Level
	case *entity.Meta:
		return 1
	}
	return 0
}
