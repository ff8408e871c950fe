package haskellgen

import (
	"fmt"
	"slices"
	"strings"
)

// literals has the constants of the basic types, those at the edges among them.
var literals = map[string][]string{
	"Int":     {"0", "1", "2", "3", "7", "(-1)", "(-5)", "100", "4611686018427387904", "9223372036854775807", "(-9223372036854775808)", "2147483648"},
	"Integer": {"0", "1", "2", "5", "(-1)", "(-7)", "4611686018427387903", "9223372036854775808", "(-18446744073709551617)"},
	"Word8":   {"0", "1", "2", "128", "255"},
	"Int32":   {"0", "1", "(-3)", "65537", "2147483647", "(-2147483648)"},
	"Word":    {"0", "1", "6", "9223372036854775808", "18446744073709551615"},
	"Double":  {"0", "1", "0.1", "2.5", "(-1.5)", "1e7", "3.0e-3"},
	"Bool":    {"False", "True"},
	"Char":    {"'a'", "'b'", "'1'", `'\n'`, `'\955'`},
	"()":      {"()"},
}

// leaf makes a variable or a constant. A type variable always has a value in scope.
func (g *generator) leaf(t typ, scope []variable) string {
	fitting := slices.DeleteFunc(slices.Clone(scope), func(v variable) bool { return !v.typ.equal(t) })
	if len(fitting) > 0 && (isVariable(t) || !g.oneIn(5)) {
		return pick(g, fitting...).name
	}
	switch {
	case g.oneIn(4):
		return "(opaque " + g.leaf(t, scope) + ")"
	case literals[t.con] != nil:
		return pick(g, literals[t.con]...)
	case t.con == "[]":
		items := make([]string, g.random.IntN(4))
		for i := range items {
			items[i] = g.leaf(t.args[0], scope)
		}
		return "[" + strings.Join(items, ", ") + "]"
	case t.con == "->":
		x := variable{g.fresh("x"), t.args[0]}
		return fmt.Sprintf(`(\%s -> %s)`, x.name, g.leaf(t.args[1], with(scope, x)))
	case isMonad(t.con) && t.con != "Maybe":
		return "(pure " + g.leaf(t.args[0], scope) + ")"
	}
	constructors := g.constructors(t)
	c := pick(g, constructors...)
	if slices.ContainsFunc(c.fields, t.equal) {
		c = constructors[0] // which is never recursive
	}
	text := "(" + c.name
	for _, field := range c.fields {
		text += " " + g.leaf(field, scope)
	}
	return text + ")"
}

// pattern makes a pattern, and gives its variables.
func (g *generator) pattern(t typ, depth int) (string, []variable) {
	x := variable{g.fresh("x"), t}
	if depth == 0 || g.oneIn(5) {
		return x.name, []variable{x}
	}
	switch g.random.IntN(16) {
	case 0:
		return "_", nil
	case 1:
		inner, bound := g.pattern(t, depth)
		return "(" + x.name + "@(" + inner + "))", append(bound, x)
	case 2:
		if g.has("Show", t) {
			return "(!" + x.name + ")", []variable{x}
		}
	case 3:
		if t.con == "," {
			inner, bound := g.pattern(t, 1)
			return "(~(" + inner + "))", bound
		}
	case 4:
		if g.has("Show", t) {
			inner, bound := g.pattern(apply("Int"), depth-1)
			return "(length . show -> " + inner + ")", bound
		}
	}
	return g.refutable(x, depth)
}

func (g *generator) refutable(x variable, depth int) (string, []variable) {
	t := x.typ
	constructors := g.constructors(t)
	switch {
	case literals[t.con] != nil:
		return pick(g, literals[t.con]...), nil
	case g.has("Num", t):
		return pick(g, "0", "1", "(-1)"), nil
	case t.String() == "[Char]" && g.oneIn(2):
		return pick(g, `""`, `"a"`, `"ab"`), nil
	case constructors == nil:
		return x.name, []variable{x}
	}
	c := pick(g, constructors...)
	var parts []string
	var all []variable
	for _, field := range c.fields {
		part, bound := g.pattern(field, depth-1)
		parts, all = append(parts, part), append(all, bound...)
	}
	switch {
	case c.labels != nil && g.oneIn(2):
		for i, label := range c.labels {
			parts[i] = label + " = " + parts[i]
		}
		slices.Reverse(parts) // so that they are not in the order of the declaration
		return "(" + c.name + " { " + strings.Join(parts, ", ") + " })", all
	case c.name == "(,)":
		return "(" + parts[0] + ", " + parts[1] + ")", all
	case c.name[0] == '(':
		return "(" + parts[0] + " " + strings.Trim(c.name, "()") + " " + parts[1] + ")", all
	}
	return "(" + c.name + " " + strings.Join(parts, " ") + ")", all
}
