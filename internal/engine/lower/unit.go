package lower

import (
	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/source"
)

// A Unit is a lowered program, with the tables that its code refers to.
type Unit struct {
	lir.Program
	// Static is the constant objects. Until it is linked, addresses count from
	// its start and a function's Info is an index into Funcs.
	Static       []heap.Word
	Globals      []Global
	Constructors []*core.Constructor // by number
	Primitives   []*core.Primitive   // by Request, from FirstPrimitive
	Places       []source.Span       // of thunks, and of calls to unknown functions
	Texts        []string            // string literals too long to be static
	// Unpack is the code of a thunk for the rest of a text, if there are Texts.
	Unpack *lir.Func
	// PutsText says that the code needs the buffer of heap.State.Text from the start.
	PutsText bool
	// Writes says that some code writes to a mutable object.
	Writes bool
	// Inherited is how much came from an earlier Unit, and so is already linked.
	Inherited Extent
}

// An Extent is the lengths of some of a Unit's tables.
type Extent struct{ Funcs, Static, Globals int }

// OwnFuncs returns those that are not inherited.
func (u *Unit) OwnFuncs() []*lir.Func { return u.Funcs[u.Inherited.Funcs:] }

// A Global is a top-level constant, of which each run has its own.
type Global struct {
	Name string
	// Code is nil for data or a selector thunk, which a run builds as it starts.
	Code *lir.Func
}

// A Request is why code calls Go. Arguments are in State.Args, and any result
// replaces the first of them.
type Request int64

// The requests.
const (
	// Done hands over a weak head normal form, and gets the next value to evaluate.
	// If State.Args[1] is not 0, that is a text: see heap.State.Text. What is
	// handed over next is then its end.
	Done Request = iota
	// Yield says that the fuel is spent.
	Yield
	// Collect asks for room to allocate a number of words, which is not a value.
	Collect
	// Drain says that the buffer of remembered thunks is full.
	Drain
	// Unpack takes an index into Texts and an offset, and gets the list from there.
	Unpack
	// BlackHole reports the header of a hole that was entered.
	BlackHole
	// NotFunction reports a value that was applied, and an index into Places.
	NotFunction
	// Order takes two values, and gets core.Order of them.
	Order
	// Throw takes a thunk that holds a value and throws it. It does not return, but the
	// call that catches does, with that value in State.Args[0].
	Throw
	// FirstPrimitive and those after it apply one of Primitives.
	FirstPrimitive
)
