package engine

import (
	"cmp"
	"math"
	"math/big"
	"unicode/utf8"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
)

// value returns the outside of a weak head normal form.
func (c *code) value(w heap.Word) core.Value {
	switch {
	case w.IsSmall():
		return core.IntValue(w.Int())
	case w.Tag() == heap.ConsTag:
		return core.DataValue(core.Cons)
	case w.Tag() == heap.AtomTag:
		return core.DataValue(c.unit.Constructors[w>>heap.SizeShift])
	}
	switch header := *w.At(0); header.Kind() {
	case heap.Data:
		return core.DataValue(c.unit.Constructors[header.Info()-heap.DataInfo])
	case heap.Float:
		return core.FloatValue(math.Float64frombits(uint64(*w.At(1))))
	case heap.Big:
		return core.BigValue(new(big.Int).Set(heap.Integer(w)))
	default:
		return core.FunctionValue()
	}
}

// word returns the result of a primitive as a value in the heap. It may collect.
func (e *evaluator) word(v core.Value) (heap.Word, error) {
	switch {
	case v.IsSmall() && heap.FitsSmall(v.Int()):
		return heap.Small(v.Int()), nil
	case v.Kind == core.Float:
		return e.allocate(heap.BoxTag, heap.FloatHeader, heap.Word(math.Float64bits(v.Float())))
	case v.Kind == core.String:
		return e.prepend(v.Text(), heap.Nil)
	case v.Kind == core.Bytes:
		e.effort += int64(v.Size() / heap.WordSize)
		return e.memory.FromBytes(v.Text())
	}
	return e.memory.FromBig(v.Big())
}

// allocate returns an object made of words that are not pointers.
func (e *evaluator) allocate(tag heap.Word, words ...heap.Word) (heap.Word, error) {
	if err := e.memory.Reserve(len(words)); err != nil {
		return heap.Nil, err
	}
	object := e.memory.Alloc(len(words))
	for i, w := range words {
		*object.At(i) = w
	}
	return object + tag, nil
}

// prepend returns the characters of text in front of a list, which it keeps in
// State.Args[0] as it grows.
func (e *evaluator) prepend(text string, list heap.Word) (heap.Word, error) {
	const piece = 4096 // cells that are reserved at once
	const cellWords = 2
	held := &e.memory.State.Args[0]
	*held = list
	e.memory.LiveArgs = 1
	e.effort += int64(len(text))
	for text != "" {
		cells := min(len(text), piece)
		err := e.memory.Reserve(cells * cellWords)
		if cells == piece { // asking would slow the many short texts
			err = cmp.Or(err, e.world.Interrupt())
		}
		if err != nil {
			return heap.Nil, err
		}
		for ; cells > 0 && text != ""; cells-- {
			r, size := utf8.DecodeLastRuneInString(text)
			text = text[:len(text)-size]
			cell := e.memory.Alloc(cellWords)
			*cell.At(0) = heap.Small(int64(r))
			*cell.At(1) = *held
			*held = cell + heap.ConsTag
		}
	}
	return *held, nil
}
