package kinds

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
)

// unify makes two kinds equal if it can. Any two kind variables agree, since a type's
// signature, its declaration and those of its group may each name one kind differently.
func unify(a, b entity.Type) bool {
	a, b = entity.Head(a), entity.Head(b)
	if a == b {
		return true
	}
	if isMeta(b) {
		a, b = b, a
	}
	switch a := a.(type) {
	case *entity.Meta:
		if occurs(a, b) {
			return false
		}
		a.Is = b
		return true
	case *entity.TypeVar:
		_, ok := b.(*entity.TypeVar)
		return ok
	case *entity.App:
		b, ok := b.(*entity.App)
		return ok && (entity.Equal(a, b) || unify(a.Fun, b.Fun) && unify(a.Arg, b.Arg))
	}
	return false
}

func occurs(m *entity.Meta, kind entity.Type) bool {
	found := false
	if _, ok := kind.(*entity.App); ok {
		entity.Walk(func(part entity.Type) { found = found || part == m }, kind)
	}
	return found
}

func isMeta(t entity.Type) bool {
	_, ok := entity.Head(t).(*entity.Meta)
	return ok
}

// splitKind takes apart the kind of something that is given an argument.
func splitKind(kind entity.Type) (param, result entity.Type, ok bool) {
	if m, ok := entity.Head(kind).(*entity.Meta); ok {
		m.Is = entity.Apply(entity.Arrow, new(entity.Meta), new(entity.Meta))
	}
	return entity.SplitFunction(kind)
}

// splitKinds returns all the parameters of a kind that are known, and its result.
func splitKinds(kind entity.Type) (params []entity.Type, result entity.Type) {
	for {
		param, rest, ok := entity.SplitFunction(kind)
		if !ok {
			return params, entity.Head(kind)
		}
		params = append(params, param)
		kind = rest
	}
}

func instantiate(kind entity.Type) entity.Type {
	f, ok := kind.(*entity.Forall)
	if !ok {
		return kind
	}
	s := make(entity.Substitution, len(f.Vars))
	for _, v := range f.Vars {
		s[v] = new(entity.Meta)
	}
	return s.Apply(f.Body)
}

// decide solves the Metas that are left in kind, as variables or as Type.
func (c *checker) decide(kind entity.Type) {
	if entity.Head(kind) == entity.Star {
		return
	}
	entity.Walk(func(part entity.Type) {
		m, ok := part.(*entity.Meta)
		if !ok {
			return
		}
		m.Is = entity.Star
		if c.Extensions.Has(extension.PolyKinds) {
			m.Is = &entity.TypeVar{Name: "k", Kind: entity.Star, Inferred: true}
		}
	}, kind)
}

func (c *checker) generalise(kind entity.Type) entity.Type {
	c.decide(kind)
	return entity.Quantify(entity.FreeVars(kind), nil, kind)
}

// generaliseCon closes the kind of con. Kinds, like types, can double with each declaration.
func (c *checker) generaliseCon(con *entity.TypeCon) {
	if !c.Trusted && !isSmall(con.Kind) {
		c.tooLarge(con.Span, "the kind of "+con.Text)
		con.Kind = nil
		return
	}
	if _, done := con.Kind.(*entity.Forall); !done {
		con.Kind = c.generalise(con.Kind)
	}
}

// settle ends the inference of the kinds of variables.
func (c *checker) settle() {
	for _, v := range c.unsettled {
		c.decide(v.Kind)
	}
	c.unsettled = c.unsettled[:0]
}
