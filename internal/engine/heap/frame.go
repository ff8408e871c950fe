package heap

import (
	"math/bits"
	"slices"
)

// A Frame describes the stack at a return address. The stack grows downwards.
// If the return address is stored at p, then slot i is word Words-i from p, and
// the next return address is word Words+1. Nothing points into the stack, so it
// can be moved.
type Frame struct {
	// Live has bit i set if slot i holds a value that will be used again. More
	// does the same for the slots from maskSlots.
	Live  uint64
	More  []uint64
	Words int32
	// Hole, unless it is 0, is 1 more than the slot of the thunk that the code evaluates.
	Hole int32
	// Update says that the only live slot holds a hole, and that all the code
	// does is update it and return the same result. Of two such frames in a row
	// the collector may drop the younger, making its hole an indirection to the
	// other, so that a chain of thunks that end in thunks needs no stack.
	Update bool
	// Catch marks the call that core.Try makes, and LastResort too that of core.TryLast.
	Catch, LastResort bool
	// Last marks the oldest frame.
	Last bool
}

// maskSlots is how many slots one word of a Frame describes.
const maskSlots = 64

// SetLive notes that a slot holds a value that will be used again.
func (f *Frame) SetLive(slot int) {
	mask, bit := slot/maskSlots, slot%maskSlots
	if mask == 0 {
		f.Live |= 1 << bit
		return
	}
	for len(f.More) < mask {
		f.More = append(f.More, 0)
	}
	f.More[mask-1] |= 1 << bit
}

// LiveSlots yields the slots that hold values, in order.
func (f *Frame) LiveSlots(yield func(slot int) bool) {
	for i, mask := range append([]uint64{f.Live}, f.More...) {
		for ; mask != 0; mask &= mask - 1 {
			if !yield(i*maskSlots + bits.TrailingZeros64(mask)) {
				return
			}
		}
	}
}

// bytes returns the distance from f's return address to the next.
func (f *Frame) bytes() Word { return Word(f.Words+1) * WordSize }

// slot returns the address of slot i, given that of f's return address.
func (f *Frame) slot(at Word, i int) Word { return at + Word(int(f.Words)-i)*WordSize }

// hole returns the thunk that an update frame will update.
func (f *Frame) hole(at Word) Word {
	if f.Live != 0 {
		return *word(f.slot(at, bits.TrailingZeros64(f.Live)))
	}
	i := slices.IndexFunc(f.More, func(live uint64) bool { return live != 0 })
	return *word(f.slot(at, (i+1)*maskSlots+bits.TrailingZeros64(f.More[i])))
}
