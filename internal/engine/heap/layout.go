package heap

// This file says how values and objects look in memory. With state.go and
// frame.go, it is the contract between compiled code and the collector.

// A Word is a value, an object's header or an address. The low bits of a value
// say what it is:
//
//	xx1  a small integer or character n, as 2n+1
//	000  the address of a thunk
//	010  a constructor without fields (low byte Atom), or else a header
//	100  the address, plus 4, of data, a function, a number or a mutable object
//	110  the address, plus 6, of a list cell: head and tail, with no header
//
// No value looks like a header, so a run of objects can be scanned word by
// word, skipping only what follows a Float, Big or Bytes header.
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

// SmallShift is how far a small integer is shifted, to make room for SmallBit.
const SmallShift = 1

// The range of small integers. An integer in this range is never a Big.
const (
	MinSmall = -1 << 62
	MaxSmall = 1<<62 - 1
)

// FitsSmall reports whether n is in the range of small integers.
func FitsSmall(n int64) bool { return MinSmall <= n && n <= MaxSmall }

// Small returns the value of an integer between MinSmall and MaxSmall.
func Small(n int64) Word { return Word(n<<SmallShift | SmallBit) }

// IsSmall reports whether the value w is a small integer.
func (w Word) IsSmall() bool { return w&SmallBit != 0 }

// Int returns the small integer w.
func (w Word) Int() int64 { return int64(w) >> SmallShift }

// Tag returns the tag of a value that is not small.
func (w Word) Tag() Word { return w & TagMask }

// IsPointer reports whether the value or header w is the address of an object.
func (w Word) IsPointer() bool {
	const pointerTags = 1<<ThunkTag | 1<<BoxTag | 1<<ConsTag
	return 1<<w.Tag()&pointerTags != 0
}

// HasKind reports whether the value w has BoxTag, and a header of the given kind.
func (w Word) HasKind(kind Kind) bool { return w.Tag() == BoxTag && word(w-BoxTag).Kind() == kind }

// Follow returns the value w past any indirections, and reports whether that is a
// thunk that is yet to run.
func (w Word) Follow() (end Word, pending bool) {
	for w.Tag() == ThunkTag {
		first := *word(w)
		if first.Kind() == Thunk {
			return w, true
		}
		w = first
	}
	return w, false
}

// At returns word i of the object at w, whatever w's tag.
func (w Word) At(i int) *Word { return word(w&^TagMask + Word(i)*WordSize) }

// A Kind is the low byte of a header. Bits 8 to 31 are the number of words that
// follow the header, and the upper half is its Info.
type Kind uint8

// MaxArity is the greatest arity of a function object. Longer functions are
// curried when they are used as values.
const MaxArity = 6

// tagBits is the width of a tag. Every kind has AtomTag in those bits.
const tagBits = 3

// The kinds.
const (
	// Atom is no header but a value: a constructor's number, shifted left by 8.
	Atom Kind = iota<<tagBits | AtomTag
	// Thunk is followed by its captured values, and Info is its code. Updating
	// it replaces the header by the result. So if the first word of a thunk does
	// not have this kind, the thunk is an indirection to that word, which may be
	// another thunk. See also IsHole and IsSelector.
	Thunk
	// Data is followed by its fields. Info is DataInfo plus the number of its
	// constructor.
	Data
	// Float is followed by the bits of a float64.
	Float
	// Big is followed by the limbs of its magnitude, least significant first,
	// the last not zero. Info is 1 if it is negative, and otherwise 0.
	Big
	// Bytes and Slots are arrays: a length, as a small integer, and then so many bytes
	// or values. See also IsLarge.
	Bytes
	Slots
	// Cell is followed by its value.
	Cell
	// Moved is for the collector's own use, to mark a list cell it has copied.
	Moved
	// Function is a function of one argument; see FunctionKind for the others.
	// It is followed by its captured values, and Info is its code. A partial
	// application is a function like any other.
	Function
)

// The words of an array at which its length and its items are.
const (
	ArrayLength = 1
	ArrayItems  = 2
)

// FunctionKind returns the kind of functions of an arity from 1 to MaxArity.
func FunctionKind(arity int) Kind { return Function + Kind(arity-1)<<tagBits }

// Arity returns the arity of a kind from Function upwards.
func (k Kind) Arity() int { return int(k-Function)>>tagBits + 1 }

// The fields of a header.
const (
	SizeShift = 8
	InfoShift = 32
	// InfoByte is the offset of Info in memory, where the low byte comes first.
	InfoByte = InfoShift / 8
	// MaxSize is the most words that can follow a header.
	MaxSize = 1<<23 - 1
	// SelectorBit marks a thunk that selects a field; see IsSelector.
	SelectorBit = 1 << 31
	// DataInfo exceeds every code offset, so Info alone identifies a constructor.
	DataInfo = 1 << 30
)

// Nil is the empty list, whose constructor has the number 0.
const Nil = Word(Atom)

// FloatHeader is the header of every float.
const FloatHeader = 1<<SizeShift | Word(Float)

// AtomOf returns the value of the constructor without fields that has a number.
func AtomOf(number int) Word { return Word(number)<<SizeShift | Word(Atom) }

// Header returns a header.
func Header(kind Kind, size int, info uint32) Word {
	return Word(info)<<InfoShift | Word(size)<<SizeShift | Word(kind)
}

// BigHeader returns the header of a big integer.
func BigHeader(limbs int, negative bool) Word {
	if negative {
		return Header(Big, limbs, 1)
	}
	return Header(Big, limbs, 0)
}

// HasRawWords reports whether w is a header that is followed by no values.
func (w Word) HasRawWords() bool { return w.Tag() == AtomTag && Float <= w.Kind() && w.Kind() <= Bytes }

// IsLarge reports whether w is the header of an array that never moves. Its Size is
// MaxSize, whatever its length.
func (w Word) IsLarge() bool { return w == Header(Bytes, MaxSize, 0) || w == Header(Slots, MaxSize, 0) }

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
