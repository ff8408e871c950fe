// Package types is the Hindley-Milner type system: types, unification,
// generalisation and instantiation. It knows no syntax; a language's checker
// walks its own trees and states equations to a Solver.
//
// A variable is solved by linking it to its value, and carries the depth of the
// definition that owns it, so that generalising never searches the environment
// (Rémy's levels). Synonyms stay in types until something must see through
// them, so that messages use the programmer's names. A type can be exponentially
// larger than its program, so every walk over one is bounded by MaxSize.
package types

import "github.com/unwind-lang/unwind/internal/core"

// Kind says how a type constructor came to be.
type Kind uint8

// The kinds of type constructor.
const (
	Builtin     Kind = iota
	Algebraic        // has Constructors
	Synonym          // stands for Body
	Abstract         // stands for Body, but only in its implementation
	Placeholder      // has no values
	Free             // a module's parameter, which is opaque until it has a Body
	Rigid            // a variable of a signature, while its definition is checked
)

// A Con is a type constructor. Cons are compared by pointer.
type Con struct {
	Name  string
	Arity int
	Kind  Kind
	// Body and the fields of Constructors refer to the arguments by Parameter.
	Body         *Type
	Constructors []*Constructor
	// Number is set for each numeric type of a language that has several.
	Number *Number
}

// A Number says which values a numeric type has.
type Number struct {
	Floating, Signed bool
	// Bits is its width, or 0 for integers of any size.
	Bits int
}

// A Constructor builds the values of an algebraic type.
type Constructor struct {
	Name   string // as it is shown
	Of     *Con
	Fields []*Type
	Strict []bool // for each field
	// Core is nil for False and True, which are the integers 0 and 1.
	Core *core.Constructor
}

// Irrefutable reports whether c matches without evaluating its argument.
func (c *Constructor) Irrefutable() bool { return len(c.Of.Constructors) == 1 && len(c.Fields) > 0 }

// FieldsAt returns the expanded types of the fields of c in a value of type t,
// or false if one is beyond MaxSize.
func (c *Constructor) FieldsAt(t *Type) ([]*Type, bool) {
	var solver Solver
	fields := make([]*Type, len(c.Fields))
	for i, field := range c.Fields {
		fields[i] = solver.Expand(Substitute(field, t.Args))
	}
	return fields, !solver.Overflow
}

// Generic returns c applied to its own parameters.
func (c *Con) Generic() *Type {
	params := make([]*Type, c.Arity)
	for i := range params {
		params[i] = Parameter(i)
	}
	return Apply(c, params...)
}

// The built-in type constructors. Tuple takes any number of arguments.
var (
	List     = &Con{Name: "[]", Arity: 1}
	Tuple    = &Con{Name: "()"}
	Function = &Con{Name: "->", Arity: 2}
)

// The basic types.
var (
	Num    = Apply(&Con{Name: "num"})
	Char   = Apply(&Con{Name: "char"})
	Bool   = Apply(truthValues())
	String = Apply(List, Char)
)

func truthValues() *Con {
	c := &Con{Name: "bool"}
	c.Constructors = []*Constructor{{Name: "False", Of: c}, {Name: "True", Of: c}}
	return c
}

// A Type is Con applied to Args or, if Con is nil, a variable or a parameter.
// Only a type from Solver.Expand may be taken apart by its fields.
type Type struct {
	Con  *Con
	Args []*Type

	link  *Type // the value of a solved variable
	index int32 // of a parameter; the level of a variable
	size  int32 // the number of nodes, not counting what variables are linked to
	holds contents
}

// contents says what may occur in a type, so that a walk can skip the rest.
type contents uint8

const (
	variables contents = 1 << iota
	parameters
	aliases // constructors that may stand for other types
)

// Apply returns the type c args.
func Apply(c *Con, args ...*Type) *Type {
	t := &Type{Con: c, Args: args, size: 1}
	if c.Kind == Synonym || c.Kind == Abstract || c.Kind == Free {
		t.holds = aliases
	}
	for _, arg := range args {
		t.holds |= arg.holds
		t.size = min(t.size+arg.size, MaxSize+1)
	}
	return t
}

// Arrow returns the type of functions from each of params in turn to result.
func Arrow(params []*Type, result *Type) *Type {
	for i := len(params) - 1; i >= 0; i-- {
		result = Apply(Function, params[i], result)
	}
	return result
}

// Parameter returns the i-th quantified variable of a Scheme or a Con.
func Parameter(i int) *Type { return &Type{index: int32(i), size: 1, holds: parameters} }

// ParameterIndex returns i if t is Parameter(i).
func (t *Type) ParameterIndex() (int, bool) {
	return int(t.index), t.Con == nil && t.holds == parameters
}

// Unknown reports whether t is a variable that has not been solved.
func (t *Type) Unknown() bool { return t.resolve().isVariable() }

// IsString reports whether the expanded type t is [char].
func (t *Type) IsString() bool { return t.Con == List && t.Args[0].Con == Char.Con }

func (t *Type) isVariable() bool { return t.Con == nil && t.holds == variables }

// resolve follows the links of solved variables, and shortens them.
func (t *Type) resolve() *Type {
	end := t
	for end.link != nil {
		end = end.link
	}
	for t != end {
		next := t.link
		t.link = end
		t = next
	}
	return end
}

// Substitute returns t with args[i] in place of Parameter(i).
func Substitute(t *Type, args []*Type) *Type {
	switch {
	case t.holds&parameters == 0:
		return t
	case t.Con == nil:
		return args[t.index]
	}
	return t.rebuild(func(arg *Type) *Type { return Substitute(arg, args) })
}

// rebuild returns t with f applied to each argument, and t itself if that
// changes nothing.
func (t *Type) rebuild(f func(*Type) *Type) *Type {
	var args []*Type // nil until one changes
	for i, old := range t.Args {
		arg := f(old)
		if arg != old && args == nil {
			args = append(args, t.Args...)
		}
		if args != nil {
			args[i] = arg
		}
	}
	if args == nil {
		return t
	}
	return Apply(t.Con, args...)
}

// Mentions reports whether some constructor in the expanded type t is wanted.
func (t *Type) Mentions(wanted func(*Con) bool) bool {
	if t.Con != nil && wanted(t.Con) {
		return true
	}
	for _, arg := range t.Args {
		if arg.Mentions(wanted) {
			return true
		}
	}
	return false
}

// Renumber returns the expanded type t with its parameters numbered in order of
// appearance, which is the one form in which a type is reported.
func Renumber(t *Type) *Type {
	renamed := map[int32]*Type{}
	var walk func(*Type) *Type
	walk = func(t *Type) *Type {
		if _, ok := t.ParameterIndex(); !ok {
			return t.rebuild(walk)
		}
		if renamed[t.index] == nil {
			renamed[t.index] = Parameter(len(renamed))
		}
		return renamed[t.index]
	}
	return walk(t)
}
