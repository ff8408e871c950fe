package heap

import "unsafe"

// This file is the contract between compiled code and the collector: how
// values, objects, stack frames and the state of a run look in memory.

// A Word is a value, an object's header or an address. The low bits of a value
// say what it is:
//
//	xx1  a small integer or character n, as 2n+1
//	000  the address of a thunk
//	010  a constructor without fields (low byte Atom), or else a header
//	100  the address, plus 4, of data, a function, a float or a big integer
//	110  the address, plus 6, of a list cell: head and tail, with no header
//
// No value looks like a header, so a run of objects can be scanned word by
// word, skipping only what follows a Float or Big header.
type Word uint64

// WordSize is the size of a Word in bytes.
const WordSize = 8

// The tags.
const (
	TagMask  = 7
	SmallBit = 1
	ThunkTag = 0
	AtomTag  = 2
	BoxTag   = 4
	ConsTag  = 6
)

// The range of small integers. An integer in this range is never a Big.
const (
	MinSmall = -1 << 62
	MaxSmall = 1<<62 - 1
)

// Small returns the value of an integer between MinSmall and MaxSmall.
func Small(n int64) Word { return Word(n<<1 | SmallBit) }

// IsSmall reports whether the value w is a small integer.
func (w Word) IsSmall() bool { return w&SmallBit != 0 }

// Int returns the small integer w.
func (w Word) Int() int64 { return int64(w) >> 1 }

// Tag returns the tag of a value that is not small.
func (w Word) Tag() Word { return w & TagMask }

// At returns word i of the object at w, whatever w's tag.
func (w Word) At(i int) *Word {
	return (*Word)(unsafe.Add(unsafe.Pointer(nil), int(w&^TagMask)+i*WordSize))
}

// A Kind is the low byte of a header. Bits 8 to 31 are the number of words that
// follow the header, and the upper half is its Info.
type Kind uint8

// MaxArity is the greatest arity of a function object. Longer functions are
// curried when they are used as values.
const MaxArity = 6

// The kinds.
const (
	// Atom is no header but a value: a constructor's number, shifted left by 8.
	Atom Kind = iota<<3 | AtomTag
	// Thunk is followed by its captured values, and Info is its code. Updating
	// it replaces the header by the result. So if the first word of a thunk does
	// not have this kind, the thunk is an indirection to that word, which may be
	// another thunk. See also IsHole and IsSelector.
	Thunk
	// Data is followed by its fields. Info is DataInfo plus the number of its
	// constructor.
	Data
	// Float is followed by the bits of a finite float64.
	Float
	// Big is followed by the limbs of its magnitude, least significant first,
	// the last not zero. Info is 1 if it is negative, and otherwise 0.
	Big
	// Moved is for the collector's own use, to mark a list cell it has copied.
	Moved
	// Function is a function of one argument; see FunctionKind for the others.
	// It is followed by its captured values, and Info is its code. A partial
	// application is a function like any other.
	Function
)

// FunctionKind returns the kind of functions of an arity from 1 to MaxArity.
func FunctionKind(arity int) Kind { return Function + Kind(arity-1)<<3 }

// Arity returns the arity of a kind from Function upwards.
func (k Kind) Arity() int { return int(k-Function)>>3 + 1 }

// The fields of a header.
const (
	SizeShift = 8
	InfoShift = 32
	// MaxSize is the most words that can follow a header.
	MaxSize = 1<<23 - 1
	// SelectorBit marks a thunk that selects a field; see IsSelector.
	SelectorBit = 1 << 31
	// DataInfo exceeds every code offset, so Info alone identifies a constructor.
	DataInfo = 1 << 30
)

// Nil is the empty list, whose constructor has the number 0.
const Nil = Word(Atom)

// AtomOf returns the value of the constructor without fields that has a number.
func AtomOf(number int) Word { return Word(number)<<SizeShift | Word(Atom) }

// Header returns a header.
func Header(kind Kind, size int, info uint32) Word {
	return Word(info)<<InfoShift | Word(size)<<SizeShift | Word(kind)
}

// Kind returns the kind of the header w.
func (w Word) Kind() Kind { return Kind(w) }

// Size returns how many words follow the header w, unless it is a hole or a
// selector.
func (w Word) Size() int { return int(w>>SizeShift) & MaxSize }

// Info returns the upper half of the header w. Code is given by its offset from
// State.CodeBase.
func (w Word) Info() uint32 { return uint32(w >> InfoShift) }

// IsHole reports whether w, a Thunk header, is a black hole: a thunk that is
// being evaluated. Nothing follows a hole. Its code, at offset 0, reports the
// loop, and its Size says which thunk it was.
func (w Word) IsHole() bool { return w.Info() == 0 }

// IsSelector reports whether w, a Thunk header, is a selector. One value follows
// it, and the thunk stands for that value's field number Size. If the value is
// a list cell or Data with such a field, the collector may put the field in the
// thunk's place.
func (w Word) IsSelector() bool { return w&SelectorBit != 0 }

// Slack is how many words may be allocated after finding HP below HeapLimit.
const Slack = 256

// MaxArgs is the length of State.Args.
const MaxArgs = 256

// State is all that compiled code knows of one run; a register points at it. In
// memory it is followed by a word for each of Code.Globals. It never moves.
type State struct {
	// HP, SP and Fuel are in registers while code runs.
	HP   Word  // the next free address; allocation goes upwards
	SP   Word  // the address of the return address at which the run resumes
	Fuel int64 // the steps left; code yields when they fall below zero

	// HeapLimit is at least Slack words below the end of the nursery.
	HeapLimit Word
	// An update is remembered unless the thunk's address, less YoungStart, is
	// below YoungSize, or the result is a small integer.
	YoungStart, YoungSize Word
	// Code stores the thunk's address at Remembered and adds a word to that. If
	// it then equals RememberedLimit, code has Go call Heap.DrainRemembered.
	Remembered, RememberedLimit Word

	// The collector may replace return addresses on the stack by that of
	// Code.Barrier, to learn which frames have been returned to. The barrier
	// continues at the address stored at Displaced, and takes a word off
	// Displaced.
	Displaced Word

	CodeBase Word // Code.Base
	HostSP   Word // where the entry stub keeps Go's stack pointer
	Request  Word // why code returned to Go: the Imm of a lir.Host
	Caller   Word // the Off of the last lir.Apply that missed its fast path

	// Code that is evaluating a text stores each character at Text, and adds a
	// word to that. It yields if Text then equals TextLimit.
	Text, TextLimit Word

	// Args carries values to and from Go, and arguments for which there are no
	// registers. They are roots only when Go says so.
	Args [MaxArgs]Word
}

// The offsets of the fields of State.
const (
	OffsetHP = iota * WordSize
	OffsetSP
	OffsetFuel
	OffsetHeapLimit
	OffsetYoungStart
	OffsetYoungSize
	OffsetRemembered
	OffsetRememberedLimit
	OffsetDisplaced
	OffsetCodeBase
	OffsetHostSP
	OffsetRequest
	OffsetCaller
	OffsetText
	OffsetTextLimit
	OffsetArgs
	OffsetGlobals = OffsetArgs + MaxArgs*WordSize
)

// A Frame describes the stack at a return address. The stack grows downwards.
// If the return address is stored at p, then slot i is word Words-i from p, and
// the next return address is word Words+1. Nothing points into the stack, so it
// can be moved.
type Frame struct {
	// Live has bit i set if slot i holds a value that will be used again. More
	// does the same for slots from 64.
	Live  uint64
	More  []uint64
	Words int32
	// Update says that the only live slot holds a hole, and that all the code
	// does is update it and return the same result. Of two such frames in a row
	// the collector may drop the younger, making its hole an indirection to the
	// other, so that a chain of thunks that end in thunks needs no stack.
	Update bool
	// Last marks the oldest frame.
	Last bool
}

// A Return is an address that calls return to, as an offset from Code.Base.
type Return struct {
	Offset uint32
	Frame  *Frame
}

// Code is what the collector knows of a compiled program. Runs share it.
type Code struct {
	Base    Word
	Start   uint32   // a new stack holds this offset as its one return address
	Barrier uint32   // see State.Displaced
	Returns []Return // in order of Offset
	// Static holds constant objects. They point only at one another.
	Static []Word
	// Globals has a Thunk header for each top-level constant. A run starts with
	// a new thunk of each, which captures nothing, in the words after its State.
	Globals []Word
	// NewTracer starts a search for the globals that can still be used. It calls
	// keep once for each. A major collection may set the rest to Small(0).
	NewTracer func(keep func(global int)) Tracer
}

// A Tracer is told of the code that a collection finds alive. It ignores
// repeats, but not so cheaply that a collector should not filter them.
type Tracer interface {
	// Entry takes the Info of a thunk or function.
	Entry(offset uint32)
	// Return takes an index into Code.Returns.
	Return(index int)
	// Static takes a value that points into Code.Static.
	Static(value Word)
}
