package haskellgen

import (
	"regexp"
	"slices"
	"strings"
)

// A typ is a constructor with its arguments. A name of one small letter is a variable of a
// form. Any longer one in small letters is a variable of the program, and its stem says which
// classes it has: see classesOf.
type typ struct {
	con  string
	args []typ
}

func apply(con string, args ...typ) typ { return typ{con, args} }

func (t typ) isFormVariable() bool { return len(t.con) == 1 && t.con >= "a" && t.con <= "z" }

func (t typ) String() string {
	switch {
	case len(t.args) == 0:
		return t.con
	case t.con == "[]":
		return "[" + t.args[0].String() + "]"
	case t.con == ",", t.con == "->":
		return "(" + t.args[0].String() + " " + t.con + " " + t.args[1].String() + ")"
	}
	return "(" + t.con + " " + t.args[0].String() + ")"
}

// ST@s is one word, so that it has one argument like any other monad.
func (t typ) haskell() string { return strings.ReplaceAll(t.String(), "@", " ") }

func (t typ) equal(u typ) bool { return t.con == u.con && slices.EqualFunc(t.args, u.args, typ.equal) }

// A substitution gives types to the variables of a form. That of the monad m has no arguments.
type substitution map[string]typ

func (s substitution) match(pattern, t typ) bool {
	if !pattern.isFormVariable() {
		return pattern.con == t.con && slices.EqualFunc(pattern.args, t.args, s.match)
	}
	if len(pattern.args) > 0 {
		s[pattern.con] = apply(t.con)
		return isMonad(t.con) && s.match(pattern.args[0], t.args[0])
	}
	if earlier, ok := s[pattern.con]; ok {
		return earlier.equal(t)
	}
	s[pattern.con] = t
	return true
}

func isMonad(con string) bool {
	return con == "IO" || con == "Maybe" || strings.HasPrefix(con, "ST@") || strings.HasPrefix(con, "monad")
}

var typeToken = regexp.MustCompile(`\(\)|->|[\w@]+|\S`)

// A typeParser holds the tokens that are left.
type typeParser []string

func parseType(text string) typ {
	p := typeParser(append(typeToken.FindAllString(text, -1), ")"))
	return p.function()
}

func (p *typeParser) next() string {
	token := (*p)[0]
	*p = (*p)[1:]
	return token
}

func (p *typeParser) function() typ {
	t := p.atom()
	if !slices.Contains([]string{")", "]", ",", "->"}, (*p)[0]) {
		t = apply(t.con, p.atom())
	}
	if (*p)[0] == "->" || (*p)[0] == "," {
		operator := p.next()
		return apply(operator, t, p.function())
	}
	return t
}

func (p *typeParser) atom() typ {
	token := p.next()
	if token != "(" && token != "[" {
		return apply(token)
	}
	inside := p.function()
	p.next()
	if token == "[" {
		return apply("[]", inside)
	}
	return inside
}

// classesOf gives the classes of a basic type, or of a variable by its stem. Wrap stands for
// the integers of a fixed size.
var classesOf = map[string]string{
	"Int":     "Show Ord Num Integral Wrap",
	"Word8":   "Show Ord Num Integral Wrap",
	"Int32":   "Show Ord Num Integral Wrap",
	"Word":    "Show Ord Num Integral Wrap",
	"Integer": "Show Ord Num Integral",
	"Double":  "Show Ord Num",
	"Bool":    "Show Ord",
	"Char":    "Show Ord",
	"()":      "Show Ord",
	"any":     "",
	"ord":     "Show Ord",
	"num":     "Show Ord Num",
	"whole":   "Show Ord Num Integral",
	"sized":   "Sized",
	"shape":   "Show Sized Shape",
}

// contexts gives the context that a variable's stem stands for, in which % is the variable.
var contexts = map[string]string{
	"any": "()", "ord": "(Ord %, Show %)", "num": "(Num %, Ord %, Show %)", "whole": "(Integral %, Show %)", "shape": "Shape %",
}

func isVariable(t typ) bool { return t.con >= "a" && t.con < "{" }

// has reports whether a type is in a class. Every type is in the class "".
func (g *generator) has(class string, t typ) bool {
	name := t.con
	if isVariable(t) {
		name = strings.TrimRight(name, "0123456789")
	}
	if class == "" || slices.Contains(strings.Fields(classesOf[name]), class) {
		return true
	}
	derived := (class == "Show" || class == "Ord") && (slices.Contains([]string{"[]", ",", "Maybe"}, name) || g.dataType(t) != nil)
	lacks := func(arg typ) bool { return !g.has(class, arg) }
	return (derived || slices.Contains(g.instances[class], name)) && !slices.ContainsFunc(t.args, lacks)
}

// typeIn chooses a type of a class. It favours the types of the variables in scope.
func (g *generator) typeIn(class string, scope ...variable) typ {
	for {
		t := g.anyType(2)
		if len(scope) > 0 && g.oneIn(2) {
			t = pick(g, scope...).typ
		}
		if g.has(class, t) {
			return t
		}
	}
}

func (g *generator) anyType(depth int) typ {
	if depth == 0 || g.oneIn(2) {
		return apply(pick(g, "Int", "Int", "Int", "Integer", "Integer", "Double", "Double", "Bool", "Char", "Word8", "Int32", "Word"))
	}
	if len(g.data) > 0 && g.oneIn(3) {
		d := pick(g, g.data...)
		if len(d.head.args) == 0 {
			return d.head
		}
		return apply(d.head.con, g.anyType(depth-1))
	}
	con := pick(g, "[]", "[]", "Maybe", ",", "->")
	if con == "," || con == "->" {
		return apply(con, g.anyType(depth-1), g.anyType(depth-1))
	}
	return apply(con, g.anyType(depth-1))
}
