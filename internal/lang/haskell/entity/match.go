package entity

import "slices"

// treeSized is how many applications are visited before it is worth remembering them.
// Types share their parts, so one that is huge as a tree is often small as a graph.
const treeSized = 512

// visits remembers what a walk has seen, once the walk has grown long.
type visits[T comparable] struct {
	count int
	seen  map[T]bool
}

// again notes a visit, and reports whether there is known to have been one before.
func (v *visits[T]) again(key T) bool {
	v.count++
	if v.count < treeSized {
		return false
	}
	if v.seen == nil {
		v.seen = map[T]bool{}
	}
	before := v.seen[key]
	v.seen[key] = true
	return before
}

// Walk calls visit for the parts of types, from left to right, seeing through synonyms
// and solved Metas. A part that is shared may be visited only once.
func Walk(visit func(Type), types ...Type) {
	var apps visits[*App]
	var walk func(t Type)
	walk = func(t Type) {
		t = Head(t)
		if app, ok := t.(*App); ok && apps.again(app) {
			return
		}
		visit(t)
		switch t := t.(type) {
		case *App:
			walk(t.Fun)
			walk(t.Arg)
		case *Forall:
			for _, constraint := range t.Context {
				walk(constraint)
			}
			walk(t.Body)
		}
	}
	for _, t := range types {
		walk(t)
	}
}

// FreeVars returns the variables of types that no Forall in them binds, from left to right.
func FreeVars(types ...Type) []*TypeVar {
	var free []*TypeVar
	met := map[*TypeVar]bool{}
	Walk(func(t Type) {
		switch t := t.(type) {
		case *Forall:
			for _, v := range t.Vars {
				met[v] = true
			}
		case *TypeVar:
			if !met[t] {
				met[t] = true
				free = append(free, t)
			}
		}
	}, types...)
	return free
}

// Equal reports whether two types are the same, but for synonyms and the names of bound
// variables. An unsolved Meta equals only itself.
func Equal(a, b Type) bool {
	var pairs visits[[2]*App]
	return equal(a, b, &pairs)
}

func equal(a, b Type, pairs *visits[[2]*App]) bool {
	a, b = Head(a), Head(b)
	if a == b {
		return true
	}
	switch a := a.(type) {
	case *App:
		b, ok := b.(*App)
		// A pair that was seen before was equal, or the comparison would have ended.
		return ok && (pairs.again([2]*App{a, b}) || equal(a.Fun, b.Fun, pairs) && equal(a.Arg, b.Arg, pairs))
	case *Forall:
		b, ok := b.(*Forall)
		if !ok || len(a.Vars) != len(b.Vars) {
			return false
		}
		renaming := Bind(b.Vars, Types(a.Vars))
		return slices.EqualFunc(a.Context, renaming.All(b.Context), Equal) && Equal(a.Body, renaming.Apply(b.Body))
	}
	return false
}

// Types returns vars as types.
func Types(vars []*TypeVar) []Type {
	types := make([]Type, len(vars))
	for i, v := range vars {
		types[i] = v
	}
	return types
}

// Match finds types for the variables of patterns that make them Equal to types, in
// which nothing is bound or solved. The two may have variables in common.
func Match(patterns, types []Type) (Substitution, bool) {
	// Most instances fail at the outermost constructor, and then nothing is allocated.
	var s Substitution
	for i, pattern := range patterns {
		if !match(pattern, types[i], &s) {
			return nil, false
		}
	}
	if s == nil {
		s = Substitution{}
	}
	return s, true
}

func match(pattern, t Type, s *Substitution) bool {
	switch pattern := Head(pattern).(type) {
	case *TypeVar:
		if bound, ok := (*s)[pattern]; ok {
			return Equal(bound, t)
		}
		if *s == nil {
			*s = Substitution{}
		}
		(*s)[pattern] = t
		return true
	case *App:
		app, ok := Head(t).(*App)
		return ok && match(pattern.Fun, app.Fun, s) && match(pattern.Arg, app.Arg, s)
	default:
		return Equal(pattern, t)
	}
}

// Unifier returns the most general substitution for the variables of as and bs that makes
// them Equal. It solves no Meta.
func Unifier(as, bs []Type) (Substitution, bool) {
	s := Substitution{}
	for i, a := range as {
		if !s.unify(a, bs[i]) {
			return nil, false
		}
	}
	return s, true
}

// unify keeps s idempotent: none of its types has one of its variables.
func (s Substitution) unify(a, b Type) bool {
	a, b = s.head(a), s.head(b)
	if a == b {
		return true
	}
	if _, ok := b.(*TypeVar); ok {
		a, b = b, a
	}
	switch a := a.(type) {
	case *TypeVar:
		b = s.Apply(b)
		if slices.Contains(FreeVars(b), a) {
			return false
		}
		step := Substitution{a: b}
		for v, t := range s {
			s[v] = step.Apply(t)
		}
		s[a] = b
		return true
	case *App:
		b, ok := b.(*App)
		return ok && s.unify(a.Fun, b.Fun) && s.unify(a.Arg, b.Arg)
	}
	return Equal(s.Apply(a), s.Apply(b))
}

func (s Substitution) head(t Type) Type {
	t = Head(t)
	if v, ok := t.(*TypeVar); ok && s[v] != nil {
		return Head(s[v])
	}
	return t
}

// HasUnknown reports whether Unknown is a part of any of types.
func HasUnknown(types ...Type) bool {
	found := false
	Walk(func(t Type) { found = found || t == Unknown }, types...)
	return found
}
