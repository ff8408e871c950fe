package heap

import (
	"bytes"
	"slices"
	"unsafe"

	"github.com/unwind-lang/unwind/internal/core"
)

// This file is what Go does for arrays: it makes, copies and compares them. Operands are
// in State.Args, all of them live, and a result replaces the first.

// Access applies one of the primitives that code leaves to the heap. It returns about
// how many words it has touched.
func (h *Heap) Access(op *core.Primitive) (words int, err error) {
	h.LiveArgs = op.Arity
	switch op {
	case core.NewSlots:
		words, err = h.newArray(Slots, 1)
	case core.NewBytes:
		words, err = h.newArray(Bytes, WordSize)
	default:
		words, err = h.accessRanges(op)
	}
	h.LiveArgs = 1
	return words, err
}

// newArray makes an array, of which so many items fit in a word.
func (h *Heap) newArray(kind Kind, perWord int) (words int, err error) {
	args := &h.State.Args
	count := args[0]
	switch {
	case count.IsSmall() && count.Int() < 0, !count.IsSmall() && count.At(0).Info() != 0:
		return 0, core.ErrNegativeSize
	case !count.IsSmall() || count.Int() > noLimit:
		return 0, h.exhausted()
	}
	words = (int(count.Int()) + perWord - 1) / perWord
	array, err := h.allocateArray(kind, words)
	if err != nil {
		return 0, err
	}
	*array.At(ArrayLength) = count
	if kind == Slots {
		items := itemsOf(array, words)
		for i := range items {
			items[i] = args[1]
		}
	}
	args[0] = array + BoxTag
	return words, nil
}

// FromBytes returns a new array of them. It may collect.
func (h *Heap) FromBytes(bytes string) (Word, error) {
	array, err := h.allocateArray(Bytes, (len(bytes)+WordSize-1)/WordSize)
	if err != nil {
		return Nil, err
	}
	*array.At(ArrayLength) = Small(int64(len(bytes)))
	copy(bytesOf(array), bytes)
	return array + BoxTag, nil
}

// allocateArray returns the address of an array with its header, and bytes that are 0.
func (h *Heap) allocateArray(kind Kind, words int) (Word, error) {
	size := ArrayItems + words
	if Word(size)*WordSize >= h.policy.leastLarge() {
		return h.allocateLarge(kind, Word(size)*WordSize)
	}
	if err := h.Reserve(size); err != nil {
		return 0, err
	}
	array := h.Alloc(size)
	*array.At(0) = Header(kind, size-1, 0)
	if kind == Bytes {
		clear(itemsOf(array, words))
	}
	return array, nil
}

func itemsOf(array Word, words int) []Word { return unsafe.Slice(array.At(ArrayItems), words) }

func lengthOf(array Word) int { return int(array.At(ArrayLength).Int()) }

func bytesOf(array Word) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(array.At(ArrayItems))), lengthOf(array))
}

// accessRanges copies or compares.
func (h *Heap) accessRanges(op *core.Primitive) (words int, err error) {
	args := &h.State.Args
	from, to := args[0], args[2]
	if !hasRange(from, args[1], args[4]) || !hasRange(to, args[3], args[4]) {
		return 0, core.ErrOutOfRange
	}
	i, j, n := args[1].Int(), args[3].Int(), args[4].Int()
	args[0] = Small(0)
	switch op {
	case core.CopyBytes:
		copy(bytesOf(to)[j:][:n], bytesOf(from)[i:])
	case core.CompareBytes:
		args[0] = Small(int64(bytes.Compare(bytesOf(from)[i:][:n], bytesOf(to)[j:][:n])))
	default:
		target := itemsOf(to, lengthOf(to))[j:][:n]
		copy(target, itemsOf(from, lengthOf(from))[i:])
		h.rememberAll(target)
		return int(n), nil
	}
	return int(n) / WordSize, nil
}

func hasRange(array, offset, count Word) bool {
	return offset.IsSmall() && count.IsSmall() && offset.Int() >= 0 && count.Int() >= 0 &&
		offset.Int()+count.Int() <= int64(lengthOf(array))
}

// rememberAll is the write barrier for slots that Go has filled.
func (h *Heap) rememberAll(slots []Word) {
	young := h.young.memory.span
	start := spanOf(slots).start
	if young.contains(start) {
		return
	}
	for i, w := range slots {
		if w.IsPointer() && young.contains(w) {
			h.remembered = append(h.remembered, start+Word(i)*WordSize)
		}
	}
	h.dropRepeats()
}

// dropRepeats bounds the remembered set, which a program that writes without allocating
// could otherwise fill with the same few slots.
func (h *Heap) dropRepeats() {
	const few = 1 << 18
	if len(h.remembered) > few+2*h.distinct {
		slices.Sort(h.remembered)
		h.remembered = slices.Compact(h.remembered)
		h.distinct = len(h.remembered)
	}
}
