package engine

import (
	"unsafe"

	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/world"
)

// A textBuffer is where code leaves the characters of a text as it evaluates
// them, which is many times faster than coming back to Go for each.
type textBuffer struct {
	words   []heap.Word
	letters []world.Letter
	// held says that a request waits for the characters before it to be taken.
	held bool
}

const textCapacity = 1024

// DemandText implements machine.Speller.
func (e *evaluator) DemandText(r machine.Ref) {
	e.Demand(r)
	e.needTextBuffer()
	e.memory.State.Args[1] = 1 // it is a text; see lower.Done
	e.reached = false
}

func (e *evaluator) needTextBuffer() {
	if e.text.words == nil {
		e.text.words = make([]heap.Word, textCapacity)
		e.memory.State.Text = addressOf(e.text.words)
		e.memory.State.TextLimit = addressOf(e.text.words) + textCapacity*heap.WordSize
	}
}

// Text implements machine.Speller.
func (e *evaluator) Text() []world.Letter {
	e.text.letters = e.text.letters[:0]
	for _, w := range e.text.words[:e.textLength()] {
		e.text.letters = append(e.text.letters, world.Letter(w.Int()))
	}
	e.memory.State.Text = addressOf(e.text.words)
	return e.text.letters
}

func (e *evaluator) textLength() int {
	return int(e.memory.State.Text-addressOf(e.text.words)) / heap.WordSize
}

// textIsDue reports whether the run cannot go on until Text is called.
func (e *evaluator) textIsDue() bool { return e.text.held || e.textLength() == textCapacity }

// addressOf returns where words are. Go does not move them.
func addressOf(words []heap.Word) heap.Word {
	return heap.Word(uintptr(unsafe.Pointer(unsafe.SliceData(words))))
}
