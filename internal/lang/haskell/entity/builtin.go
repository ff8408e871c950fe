package entity

import (
	"strings"
	"sync"

	"github.com/unwind-lang/unwind/internal/core"
)

// The types and constructors that have syntax of their own. All programs share them, so
// nothing may change them.
var (
	// Star is the kind Type, and Constraint the kind of what stands before =>.
	Star       = &TypeCon{Name: Name{Text: "Type"}}
	Constraint = &TypeCon{Name: Name{Text: "Constraint"}}
	Arrow      = &TypeCon{Name: Name{Text: "->"}}
	List       = &TypeCon{Name: Name{Text: "[]"}}
	// Equality is a ~ b.
	Equality = &TypeCon{Name: Name{Text: "~", Fixity: Fixity{NonAssociative, 4}}}
	// Unknown stands for a type whose fault has been reported. It fits anywhere.
	Unknown = &TypeCon{Name: Name{Text: "_"}}

	Nil  = &Constructor{Name: Name{Text: "[]"}, Parent: List, Core: core.Nil}
	Cons = &Constructor{Name: Name{Text: ":", Fixity: Fixity{RightAssociative, 5}}, Parent: List, Tag: 1, Arity: 2, Infix: true, Core: core.Cons}
)

func init() {
	Star.Kind = Star
	Constraint.Kind = Star
	Arrow.Kind = Function([]Type{Star, Star}, Star)
	k := &TypeVar{Name: "k", Kind: Star}
	Equality.Kind = Quantify([]*TypeVar{k}, nil, Function([]Type{k, k}, Constraint))

	a := &TypeVar{Name: "a", Kind: Star}
	List.Kind = Function([]Type{Star}, Star)
	List.Params = []*TypeVar{a}
	List.Constructors = []*Constructor{Nil, Cons}
	for _, c := range List.Constructors {
		c.Vars = List.Params
		c.Result = Apply(List, a)
	}
	Cons.Args = []Type{a, Cons.Result}
}

var tuples sync.Map // size to *TypeCon

// Tuple returns the type of tuples of a size, which is 0 for () and never 1.
func Tuple(size int) *TypeCon {
	known, ok := tuples.Load(size)
	if !ok {
		known, _ = tuples.LoadOrStore(size, newTuple(size))
	}
	return known.(*TypeCon)
}

func newTuple(size int) *TypeCon {
	name := Name{Text: core.Tuple(size).Name}
	t := &TypeCon{Name: name, Kind: Star}
	c := &Constructor{Name: name, Parent: t, Arity: size, Core: core.Tuple(size)}
	for i := range size {
		v := &TypeVar{Name: VariableName(i), Kind: Star}
		t.Params = append(t.Params, v)
		t.Kind = Apply(Arrow, Star, t.Kind)
		c.Args = append(c.Args, v)
	}
	c.Vars = t.Params
	c.Result = Apply(t, c.Args...)
	t.Constructors = []*Constructor{c}
	return t
}

// IsTuple reports whether t came from Tuple.
func (t *TypeCon) IsTuple() bool { return strings.HasPrefix(t.Text, "(") }

// A Library finds what the compiler itself refers to, and loads its module if need be.
// A name is of the kernel, as "fromInteger", or else qualified, as "Data.Ix.range". One
// that the library lacks is a bug, and panics.
type Library interface {
	Value(name string) *Value
	Constructor(name string) *Constructor
	Type(name string) *TypeCon
}

// Kernel is the module at the bottom of the library.
const Kernel = "Unwind.Kernel"
