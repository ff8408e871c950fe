package infer

import (
	"hash/maphash"
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
)

// This file has the walks over types. Each spends the definition's work.

func (c *checker) fresh() *entity.Meta { return &entity.Meta{Level: c.scope.level} }

// freshFor returns a Meta to stand for v. That for a type constructor keeps its name,
// since m a is easier to read than b a.
func (c *checker) freshFor(v *entity.TypeVar) *entity.Meta {
	m := c.fresh()
	if _, _, isConstructor := entity.SplitFunction(v.Kind); isConstructor || c.keepsNames {
		m.Name = v.Name
	}
	return m
}

func (c *checker) freshTypes(count int) []entity.Type {
	types := make([]entity.Type, count)
	for i := range types {
		types[i] = c.fresh()
	}
	return types
}

// blank returns a Meta that asks for a type to be inferred. Unlike any other, it may be
// solved by a type with a forall in it, as Peyton Jones and others' "Infer" holes are.
func (c *checker) blank() *entity.Meta { return &entity.Meta{Level: c.scope.level, Blank: true} }

// monotype turns t, if it is still blank, into an ordinary Meta.
func monotype(t entity.Type) {
	if m, ok := follow(t).(*entity.Meta); ok {
		m.Blank = false
	}
}

// follow returns t without the solved Metas at its top. It shortens their chain, but
// keeps the last link, so that a Meta which was solved on trial can be unsolved again.
func follow(t entity.Type) entity.Type {
	first, ok := t.(*entity.Meta)
	if !ok {
		return t
	}
	last := first
	for next, more := last.Is.(*entity.Meta); more; next, more = last.Is.(*entity.Meta) {
		last = next
	}
	for first != last {
		next := first.Is.(*entity.Meta)
		first.Is = last
		first = next
	}
	if last.Is == nil {
		return last
	}
	return last.Is
}

// head is entity.Head, but also uses the local equalities.
func (c *checker) head(t entity.Type) entity.Type {
	for {
		t = entity.Head(follow(t))
		if c.scope.refined == nil {
			return t
		}
		refined, ok := c.scope.refined[t]
		if !ok {
			return t
		}
		t = refined
	}
}

// spine is entity.Spine, but also uses the local equalities.
func (c *checker) spine(t entity.Type) (head entity.Type, args []entity.Type) {
	head = c.head(t)
	for app, ok := head.(*entity.App); ok; app, ok = head.(*entity.App) {
		c.spend(0)
		args = append(args, app.Arg)
		head = c.head(app.Fun)
	}
	slices.Reverse(args)
	return head, args
}

// constructorOf returns the head of the spine of t.
func (c *checker) constructorOf(t entity.Type) entity.Type {
	t = c.head(t)
	for app, ok := t.(*entity.App); ok; app, ok = t.(*entity.App) {
		c.spend(0)
		t = c.head(app.Fun)
	}
	return t
}

// arrow takes apart t, if it is known to be the type of a function.
func (c *checker) arrow(t entity.Type) (from, to entity.Type, ok bool) {
	outer, ok := c.head(t).(*entity.App)
	if !ok {
		return nil, nil, false
	}
	inner, ok := c.head(outer.Fun).(*entity.App)
	if !ok || c.head(inner.Fun) != entity.Arrow {
		return nil, nil, false
	}
	return inner.Arg, outer.Arg, true
}

// some reports whether a part of t passes a test. It tries them from left to right.
func (c *checker) some(t entity.Type, test func(entity.Type) bool) bool {
	return c.someAt(t, test, 0)
}

func (c *checker) someAt(t entity.Type, test func(entity.Type) bool, depth int) bool {
	c.spend(depth)
	t = c.head(t)
	if test(t) {
		return true
	}
	switch t := t.(type) {
	case *entity.App:
		return c.someAt(t.Fun, test, depth+1) || c.someAt(t.Arg, test, depth+1)
	case *entity.Forall:
		return c.someAt(entity.Function(t.Context, t.Body), test, depth+1)
	}
	return false
}

func (c *checker) mentions(t, part entity.Type) bool {
	return c.some(t, func(u entity.Type) bool { return u == part })
}

func isMeta(t entity.Type) bool {
	_, ok := t.(*entity.Meta)
	return ok
}

func isForall(t entity.Type) bool {
	_, ok := t.(*entity.Forall)
	return ok
}

// eachMeta calls visit for each occurrence of an unsolved Meta in t.
func (c *checker) eachMeta(t entity.Type, visit func(*entity.Meta)) {
	c.some(t, func(part entity.Type) bool {
		if m, ok := part.(*entity.Meta); ok {
			visit(m)
		}
		return false
	})
}

// substitute returns t with the variables of s replaced, and without solved Metas. No
// variable is captured, since the types of s have only skolems and Metas free.
func (c *checker) substitute(s entity.Substitution, t entity.Type) entity.Type {
	return c.substituteAt(s, t, 0)
}

func (c *checker) substituteAt(s entity.Substitution, t entity.Type, depth int) entity.Type {
	c.spend(depth)
	t = follow(t)
	switch t := t.(type) {
	case *entity.TypeVar:
		if replacement, ok := s[t]; ok {
			return replacement
		}
	case *entity.App:
		fun, arg := c.substituteAt(s, t.Fun, depth+1), c.substituteAt(s, t.Arg, depth+1)
		if fun != t.Fun || arg != t.Arg {
			return &entity.App{Fun: fun, Arg: arg}
		}
	case *entity.Alias:
		if len(t.Args) > 0 {
			return &entity.Alias{Con: t.Con, Args: c.substituteAll(s, t.Args, depth+1), Expansion: c.substituteAt(s, t.Expansion, depth+1)}
		}
	case *entity.Forall:
		s = without(s, t.Vars)
		return &entity.Forall{Vars: t.Vars, Context: c.substituteAll(s, t.Context, depth+1), Body: c.substituteAt(s, t.Body, depth+1)}
	}
	return t
}

func (c *checker) substituteAll(s entity.Substitution, types []entity.Type, depth int) []entity.Type {
	results := make([]entity.Type, len(types))
	for i, t := range types {
		results[i] = c.substituteAt(s, t, depth)
	}
	return results
}

// without returns s, less the variables that a forall hides.
func without(s entity.Substitution, hidden []*entity.TypeVar) entity.Substitution {
	if !slices.ContainsFunc(hidden, func(v *entity.TypeVar) bool { return s[v] != nil }) {
		return s
	}
	visible := entity.Substitution{}
	for v, t := range s {
		if !slices.Contains(hidden, v) {
			visible[v] = t
		}
	}
	return visible
}

// zonk returns t without solved Metas.
func (c *checker) zonk(t entity.Type) entity.Type { return c.substitute(nil, t) }

// expand returns t with the local equalities applied, and without synonyms.
func (c *checker) expand(t entity.Type, depth int) entity.Type {
	c.spend(depth)
	t = c.head(t)
	if app, ok := t.(*entity.App); ok {
		return &entity.App{Fun: c.expand(app.Fun, depth+1), Arg: c.expand(app.Arg, depth+1)}
	}
	return t
}

// equal reports whether two types are the same already.
func (c *checker) equal(a, b entity.Type) bool { return c.equalAt(a, b, 0) }

func (c *checker) equalAt(a, b entity.Type, depth int) bool {
	c.spend(depth)
	a, b = c.head(a), c.head(b)
	if a == b {
		return true
	}
	left, isApp := a.(*entity.App)
	if right, ok := b.(*entity.App); ok && isApp {
		return c.equalAt(left.Fun, right.Fun, depth+1) && c.equalAt(left.Arg, right.Arg, depth+1)
	}
	return false
}

// hash returns a number that equal types share.
func (c *checker) hash(t entity.Type) uint64 {
	const prime = 1099511628211
	var sum uint64
	c.some(t, func(part entity.Type) bool {
		sum = sum*prime + 1
		if _, isApp := part.(*entity.App); !isApp {
			sum ^= maphash.Comparable(c.seed, part)
		}
		return false
	})
	return sum
}

// A typeMap has types for keys. It is of use only until one of their Metas is solved.
type typeMap map[uint64][][2]entity.Type

// intern returns what m has for key, or else nil, and then gives it value.
func (c *checker) intern(m typeMap, key, value entity.Type) entity.Type {
	hash := c.hash(key)
	for _, entry := range m[hash] {
		if c.equal(entry[0], key) {
			return entry[1]
		}
	}
	m[hash] = append(m[hash], [2]entity.Type{key, value})
	return nil
}
