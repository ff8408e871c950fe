package core

import (
	"strings"
	"sync"
)

// This file is the contract between package optimise and the engine. Optimised
// Core is lazy whatever the strategy was, and has this shape:
//
//	atom  = Ref | Lit (not a String) | Con without fields
//	ready = an atom that is not a Ref, or a Ref to an Evaluated variable
//	expr  = atom                 evaluate it, unless it is ready
//	      | Lit                  a String
//	      | Lam | Con atom...    allocate and return
//	      | App Ref atom...
//	      | Prim ready...        never Force or Par; what it Stores is any atom
//	      | Select atom
//	      | Let | Letrec         a Lam is a closure, a Con is data, the rest are thunks
//	      | If expr expr expr
//	      | Case expr ...        the only way to name an evaluated value
//	      | Abort
//
// Definitions bind the same things as a Letrec. A thunk that is just a Select
// is a selector thunk, which the collector shortens. Local functions that are
// worth lambda-lifting have been lifted.

// Facts is what the optimiser has proved about a variable, for the engine to
// use. Readers leave it zero, which claims nothing. A back end may ignore them
// all, and then treats a Results constructor like any other.
type Facts struct {
	// Evaluated says that the variable never holds a thunk, nor a pointer to one
	// that has been updated. It is set on Case binders, on variables bound to a
	// Lam or a Con, on the Fields of an Alt if the whole program only ever stores
	// ready atoms there, and on parameters of Direct functions and Join points
	// that are only ever given ready atoms.
	Evaluated bool
	// Class is what kind of number the variable is once evaluated. One that is
	// Evaluated and of FloatClass or WordClass can be kept unboxed.
	Class Class
	// Calls says how a variable that is bound to a Lam is used.
	Calls Calls
	// Returns describes what a Direct function gives back: one value, or the
	// fields of a Results constructor. If it is empty, one value of AnyClass.
	// Functions that can reach one another by tail calls have the same Returns.
	Returns []Facts
}

// Annotation returns the marks that a listing puts after a binder.
func (f Facts) Annotation() string {
	switch {
	case f.Calls == Join:
		return ":join"
	case len(f.Returns) == 1:
		return classMarks[f.Returns[0].Class]
	case f.Evaluated && f.Calls == Escapes:
		return "!" + classMarks[f.Class]
	}
	return classMarks[f.Class]
}

var classMarks = [...]string{IntegerClass: ":int", FloatClass: ":float", SmallClass: ":small", WordClass: ":word"}

// Class tells integers from floats, which Miranda's types do not.
type Class uint8

// The classes.
const (
	AnyClass     Class = iota
	IntegerClass       // of any size, or a character
	FloatClass
	SmallClass // an integer or character of magnitude below 2³¹
	WordClass  // an integer of 64 bits with a sign
)

// Calls says what is known of the uses of a function.
type Calls uint8

// The kinds of function.
const (
	// Escapes claims nothing.
	Escapes Calls = iota
	// Direct functions occur only as the Fun of an App with exactly as many Args
	// as they have Params, so each may have a calling convention of its own.
	Direct
	// Join points are Direct and local, and are only called in tail position of
	// the body of their Let or Letrec, or of a join point that is itself in such
	// a position; never from a closure, a thunk or a nested scrutinee. They are
	// labels, and their calls are jumps. The Let may itself be a scrutinee or a
	// condition. Either all the bindings of a Letrec are join points, or none.
	Join
)

// MaxResults is the greatest number of values that a function returns at once.
const MaxResults = 4

var results = sync.OnceValue(func() (all [MaxResults + 1]*Constructor) {
	for n := 2; n <= MaxResults; n++ {
		all[n] = NewFamily(&Constructor{Name: "(#" + strings.Repeat(",", n-1) + "#)", Arity: n})[0]
	}
	return all
})

// Results returns the constructor that stands for n values in registers, from
// 2 to MaxResults. It is built only in tail position of a Direct function (or
// of a scrutinee), and taken apart at once by a Case with one Alt and no Binder.
func Results(n int) *Constructor { return results()[n] }

// IsResults reports whether c came from Results.
func (c *Constructor) IsResults() bool { return strings.HasPrefix(c.Name, "(#") }
