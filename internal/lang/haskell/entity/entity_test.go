package entity

import (
	"strings"
	"testing"
)

func con(name string) *TypeCon { return &TypeCon{Name: Name{Text: name}} }

func arrows(types ...Type) Type { return Function(types[:len(types)-1], types[len(types)-1]) }

var (
	a, b, f              = &TypeVar{Name: "a"}, &TypeVar{Name: "b"}, &TypeVar{Name: "f"}
	integer, maybe, plus = con("Int"), con("Maybe"), con("+")
	eq, show             = con("Eq"), con("Show")
	text                 = &Alias{Con: con("String"), Expansion: Apply(List, con("Char"))}
)

// doubled returns a type of 2^n leaves that takes n steps to make.
func doubled(t Type, n int) Type {
	for range n {
		t = Apply(Tuple(2), t, t)
	}
	return t
}

func TestShow(t *testing.T) {
	identity := Quantify([]*TypeVar{b}, nil, arrows(b, b))
	for want, typ := range map[string]Type{
		"(a -> b) -> [a] -> (b, ())":  arrows(arrows(a, b), Apply(List, a), Apply(Tuple(2), b, Tuple(0))),
		"Maybe (Maybe String)":        Apply(maybe, Apply(maybe, &Meta{Is: text})),
		"f [] ((->) a) ((,) a)":       Apply(f, List, Apply(Arrow, a), Apply(Tuple(2), a)),
		"(a + b) + Maybe a -> Int":    arrows(Apply(plus, Apply(plus, a, b), Apply(maybe, a)), integer),
		"(forall b. b -> b) -> a":     Quantify([]*TypeVar{a}, nil, arrows(identity, a)),
		"Eq a => a":                   Quantify([]*TypeVar{a}, []Type{Apply(eq, a)}, a),
		"(a ~ Int) => a":              Quantify(nil, []Type{Apply(Equality, a, integer)}, a),
		"(Eq a, Show b) => a -> b":    Quantify(nil, []Type{Apply(eq, a)}, Quantify(nil, []Type{Apply(show, b)}, arrows(a, b))),
		"b -> a -> a1":                arrows(new(Meta), a, &TypeVar{Name: "a"}),
		"(* -> *) -> * -> Constraint": arrows(List.Kind, Star, Constraint),
	} {
		if got := Show(typ); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestAPrinterKeepsItsNames(t *testing.T) {
	var p Printer
	first, second := new(Meta), new(Meta)
	if got := p.Show(arrows(first, second)) + "; " + p.Argument(Apply(maybe, second)); got != "a -> b; (Maybe b)" {
		t.Error(got)
	}
}

func TestHugeTypesTakeLittleTime(t *testing.T) {
	huge := doubled(a, 100)
	if shown := Show(huge); len(shown) > 10*maxShown || !strings.Contains(shown, "...") {
		t.Errorf("it is shown in %d bytes", len(shown))
	}
	if !Equal(huge, doubled(a, 100)) || Equal(Apply(f, huge, a), Apply(f, doubled(a, 100), b)) {
		t.Error("Equal is wrong")
	}
	if free := FreeVars(huge, b); len(free) != 2 {
		t.Error(free)
	}
}

func TestEqualMatchAndUnifier(t *testing.T) {
	for _, c := range []struct {
		pattern, typ            Type
		equal, matches, unifies bool
	}{
		{text, text.Expansion, true, true, true},
		{Quantify([]*TypeVar{a}, nil, a), Quantify([]*TypeVar{b}, nil, b), true, true, true},
		{Apply(f, a), text, false, true, true},
		{text, Apply(f, a), false, false, true},
		{arrows(a, a), arrows(integer, text), false, false, false},
		{arrows(a, a), arrows(integer, b), false, false, true},
		{a, Apply(List, a), false, true, false},
		{integer, new(Meta), false, false, false},
	} {
		patterns, types := []Type{c.pattern}, []Type{c.typ}
		s, matches := Match(patterns, types)
		u, unifies := Unifier(patterns, types)
		if Equal(c.pattern, c.typ) != c.equal || matches != c.matches || unifies != c.unifies {
			t.Errorf("%s and %s: matches is %v, and unifies is %v", Show(c.pattern), Show(c.typ), matches, unifies)
		}
		if matches && !Equal(s.Apply(c.pattern), c.typ) || unifies && !Equal(u.Apply(c.pattern), u.Apply(c.typ)) {
			t.Errorf("%s and %s: a substitution is wrong", Show(c.pattern), Show(c.typ))
		}
	}
}
