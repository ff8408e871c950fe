package core

import (
	"strings"
	"sync"
)

// A Constructor is one way to build a value of a data type. Constructors are
// compared by pointer.
type Constructor struct {
	Name  string
	Arity int
	// Tag is the position among Family, from 0. The textbooks' Pack{t,a} has
	// t = Tag+1+Shift.
	Tag int
	// Shift is 0 unless the program has written t itself. Only listings use it.
	Shift int
	// Family is all the constructors of the type, in order of declaration.
	Family []*Constructor
	// Refines says that matching it can reveal the type of another variable, which may
	// then be a number in that branch and not in the next. A Select of it is never folded.
	Refines bool
}

// NewFamily makes its arguments the constructors of one type, and returns them.
func NewFamily(constructors ...*Constructor) []*Constructor {
	for tag, c := range constructors {
		c.Tag = tag
		c.Family = constructors
	}
	return constructors
}

var list = NewFamily(&Constructor{Name: "[]"}, &Constructor{Name: ":", Arity: 2})

// The constructors of lists, in every language.
var (
	Nil  = list[0]
	Cons = list[1]
)

var tuples sync.Map // arity to *Constructor

// Tuple returns the constructor of tuples with the given number of fields.
func Tuple(arity int) *Constructor {
	c, ok := tuples.Load(arity)
	if !ok {
		name := "(" + strings.Repeat(",", max(arity-1, 0)) + ")"
		c, _ = tuples.LoadOrStore(arity, NewFamily(&Constructor{Name: name, Arity: arity})[0])
	}
	return c.(*Constructor)
}

// IsTuple reports whether c came from Tuple.
func (c *Constructor) IsTuple() bool { return strings.HasPrefix(c.Name, "(") && c.Family != nil }

// Declaration writes the type of c as a listing does, with an _ for each field:
// data ::= Leaf | Node _ _. It asks name for that of each constructor.
func (c *Constructor) Declaration(name func(*Constructor) string) string {
	alternatives := make([]string, len(c.Family))
	for i, con := range c.Family {
		alternatives[i] = name(con) + strings.Repeat(" _", con.Arity)
	}
	return "data ::= " + strings.Join(alternatives, " | ")
}

// IsBuiltIn reports whether c is of a list or a tuple, which need no declaration.
func (c *Constructor) IsBuiltIn() bool { return c == Nil || c == Cons || c.IsTuple() }

// Word is the name of c in machine code. The constructors of lists are Nil and
// Cons there, since the machines' own notation uses : and brackets.
func (c *Constructor) Word() string {
	switch c {
	case Nil:
		return "Nil"
	case Cons:
		return "Cons"
	}
	return c.Name
}
