package core

import "errors"

// There are three sorts of mutable object: a cell, which holds one value, an array of
// such slots, and an array of bytes. Values are stored as they are, evaluated or not.
// An index counts from 0, and one that is out of range is a failure of the run.

// An Access is what a primitive does with a mutable object.
type Access uint8

// The kinds of access.
const (
	Creates Access = iota + 1
	Reads
	Writes
	// Inspects looks at what no longer changes, so it alone is no Effect.
	Inspects
)

// A primitive gives a weak head normal form, so one that reads a value wraps it in one
// of these. A Case that unwraps it at once costs nothing.
var (
	InCell = NewFamily(&Constructor{Name: "InCell", Arity: 1})[0]
	InSlot = NewFamily(&Constructor{Name: "InSlot", Arity: 1})[0]
)

// Cells and arrays. Those that write give 0.
var (
	NewCell   = storing("newcell", 1, Creates, InCell)  // value
	ReadCell  = accessing("readcell", 1, Reads)         // cell
	WriteCell = storing("writecell", 2, Writes, InCell) // cell, value

	NewSlots  = storing("newslots", 2, Creates, InSlot) // count, value
	ReadSlot  = accessing("readslot", 2, Reads)         // array, index
	IndexSlot = accessing("indexslot", 2, Inspects)     // array, index
	WriteSlot = storing("writeslot", 3, Writes, InSlot) // array, index, value
	CopySlots = accessing("copyslots", 5, Writes)       // from, offset, to, offset, count

	NewBytes     = accessing("newbytes", 1, Creates)      // count; they are all 0
	CopyBytes    = accessing("copybytes", 5, Writes)      // as CopySlots
	CompareBytes = accessing("comparebytes", 5, Inspects) // likewise, and gives -1, 0 or 1

	// Length is the number of slots or bytes of an array.
	Length = accessing("length", 1, Inspects)
	// SameObject tells whether two mutable objects are one.
	SameObject = accessing("sameobject", 2, Inspects)
)

// An Element is a way to keep numbers in an array of bytes, least significant byte
// first. An index counts elements.
type Element uint8

// The elements. Writing an integer keeps its low bits, and writing F32 rounds.
const (
	U8 Element = iota + 1
	U16
	U32
	I64
	F32
	F64
)

// Bytes returns the size of an element.
func (e Element) Bytes() int { return [...]int{U8: 1, U16: 2, U32: 4, I64: 8, F32: 4, F64: 8}[e] }

// IsFloat reports whether e is not an integer.
func (e Element) IsFloat() bool { return e >= F32 }

// These take an array of bytes, an index and, to write, an evaluated number.
var (
	ReadElement  = forElements("read", 2, Reads)
	IndexElement = forElements("index", 2, Inspects)
	WriteElement = forElements("write", 3, Writes)
)

// The ways that arrays fail.
var (
	ErrOutOfRange   = errors.New("index out of range of an array")
	ErrNegativeSize = errors.New("an array cannot have a negative size")
)

func accessing(name string, arity int, access Access) *Primitive {
	return &Primitive{Name: name, Arity: arity, Needs: Mutation, Access: access, Effect: access != Inspects, Apply: builtIn}
}

func storing(name string, arity int, access Access, wrapper *Constructor) *Primitive {
	op := accessing(name, arity, access)
	op.Stores = wrapper
	return op
}

func forElements(verb string, arity int, access Access) (all [F64 + 1]*Primitive) {
	for i, name := range [...]string{"u8", "u16", "u32", "i64", "f32", "f64"} {
		element := U8 + Element(i)
		all[element] = accessing(verb+name, arity, access)
		all[element].Element = element
	}
	return all
}

// IsLazyIn reports whether op leaves its argument i as it is.
func (op *Primitive) IsLazyIn(i int) bool { return op.Stores != nil && i == op.Arity-1 }
