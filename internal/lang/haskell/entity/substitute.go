package entity

import "strconv"

// A Substitution gives types for variables.
type Substitution map[*TypeVar]Type

// Bind returns the substitution of types for vars.
func Bind(vars []*TypeVar, types []Type) Substitution {
	s := make(Substitution, len(vars))
	for i, v := range vars {
		s[v] = types[i]
	}
	return s
}

// Apply returns t with the variables of s replaced. Parts without any are shared.
func (s Substitution) Apply(t Type) Type {
	switch t := t.(type) {
	case *TypeVar:
		if replacement, ok := s[t]; ok {
			return replacement
		}
	case *Meta:
		if t.Is != nil {
			return s.Apply(t.Is)
		}
	case *App:
		fun, arg := s.Apply(t.Fun), s.Apply(t.Arg)
		if fun != t.Fun || arg != t.Arg {
			return &App{Fun: fun, Arg: arg}
		}
	case *Alias:
		if len(t.Args) > 0 {
			return &Alias{Con: t.Con, Args: s.All(t.Args), Expansion: s.Apply(t.Expansion)}
		}
	case *Forall:
		return s.under(t)
	}
	return t
}

// All applies s to each of types.
func (s Substitution) All(types []Type) []Type {
	results := make([]Type, len(types))
	for i, t := range types {
		results[i] = s.Apply(t)
	}
	return results
}

// under applies s inside a Forall, whose own variables hide those of s.
func (s Substitution) under(f *Forall) Type {
	for _, v := range f.Vars {
		if hidden, ok := s[v]; ok {
			delete(s, v)
			defer func() { s[v] = hidden }()
		}
	}
	return &Forall{Vars: f.Vars, Context: s.All(f.Context), Body: s.Apply(f.Body)}
}

// VariableName returns the name at a place in a, b, ... z, a1, b1 ...
func VariableName(place int) string {
	const letters = 26
	name := string(rune('a' + place%letters))
	if place >= letters {
		name += strconv.Itoa(place / letters)
	}
	return name
}
