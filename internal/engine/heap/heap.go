// Package heap is the engine's memory: objects, the evaluation stack and their
// collector, all outside Go's heap. docs/heap.md gives the reasons.
//
// Code allocates by bumping a pointer through the nursery. A minor collection
// copies what is alive there to a survivor area, and what has survived before to
// the old generation. A major collection copies the old generation too, and
// drops the top-level constants that no live code can reach. Both are Cheney's
// breadth-first copy; both remove indirections, shorten selector thunks and
// squeeze runs of update frames.
//
// The remembered set is the old words that have been overwritten: updated thunks,
// and single slots of cells and arrays. Barriers in place of return addresses mark
// the part of the stack that points at nothing young, which a minor collection
// skips. Large arrays never move.
//
// A collection that would take long is done in slices; see Heap.StackRoom.
package heap

import (
	"cmp"
	"math/big"
	"unsafe"

	"github.com/unwind-lang/unwind/internal/engine/bignum"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// Config is what may differ between runs of one program.
type Config struct {
	// MaxBytes bounds the stack, the objects and the room to copy them into.
	// Zero means no bound.
	MaxBytes int64
	// Stress collects at nearly every allocation, and checks the heap each time.
	Stress bool
	// Interrupt, if it is set, is called between the slices of a collection that
	// Reserve has to finish. Its error ends the run.
	Interrupt func() error
}

// Stats is what a run has cost so far.
type Stats struct {
	Bytes       int64 // allocated
	Copied      int64 // bytes, by the collector
	MaxStack    int64 // words
	Collections int64 // minor and major
	Major       int64
}

// A Heap is the memory of one run, for one goroutine at a time. After any error
// only Frames, Stats and Close may be called, unless it IsSound for another.
type Heap struct {
	State *State
	// Globals are the words after State. Code stores their values there.
	Globals []Word
	// Roots are values that the caller holds.
	Roots []Word
	// Kept are values that outlast a run, or Vacant. A crowded heap gives them up.
	Kept []Word
	// Held marks the slots of Kept that never make way.
	Held []bool
	// LiveArgs says how many of State.Args are roots.
	LiveArgs int

	code   *Code
	static span
	policy policy
	young  youngGeneration
	old    oldGeneration
	large  largeSpace
	stack  stack

	updates    []Word // the buffer that State.Remembered runs through
	remembered []Word // addresses outside the young generation that may point into it
	distinct   int    // how many there were, when they last had no repeats

	gc         collection
	calculator bignum.Calculator
	smallLimbs [2][1]big.Word // the calculator's operands, when they are small
	stats      Stats
	interrupt  func() error
}

// updateBuffer is how many updates code records between calls of DrainRemembered.
const updateBuffer = 1024

// New returns the memory for a run of code that is about to start.
func New(code *Code, config Config) (*Heap, error) {
	h := &Heap{policy: newPolicy(config, code), updates: make([]Word, updateBuffer)}
	h.adopt(code, config.Interrupt)
	h.gc.Heap = h
	h.old.chunkSize = h.policy.chunkSize()
	h.State.CodeBase = code.Base
	h.State.Remembered = spanOf(h.updates).start
	h.State.RememberedLimit = spanOf(h.updates).end()
	mapped := h.newStack() && h.young.remap(h.policy.nursery) && h.newGlobals(0)
	if !mapped {
		h.Close()
		return nil, h.refused()
	}
	h.openNursery(0)
	return h, nil
}

// adopt gives h a blank State, with room for the globals of code.
func (h *Heap) adopt(code *Code, interrupt func() error) {
	words := make([]Word, OffsetGlobals/WordSize+len(code.Globals))
	h.State = (*State)(unsafe.Pointer(&words[0]))
	h.Globals = words[OffsetGlobals/WordSize:]
	h.code = code
	h.static = spanOf(code.Static)
	h.interrupt = interrupt
}

// newGlobals makes the thunks of the top-level constants, from the first that has none.
// They are in the old generation, so that no minor collection has to copy them.
func (h *Heap) newGlobals(first int) bool {
	size := Word(len(h.Globals)-first) * WordSize
	if size > 0 && !h.old.last().fits(size) {
		added := h.old.add(size, false)
		if !added {
			return false
		}
	}
	for i := first; i < len(h.Globals); i++ {
		h.Globals[i] = h.old.last().take(WordSize)
		*h.Globals[i].At(0) = h.code.Globals[i]
	}
	return true
}

// Close returns the memory to the system.
func (h *Heap) Close() {
	h.stats = h.Stats()
	h.gc.abandon()
	h.young.memory.unmap()
	h.stack.memory.unmap()
	h.old.recycle(h.old.detach())
	h.old.trim(0)
	h.large.release()
	h.State.HP = 0 // so that Stats finds nothing more allocated
	h.young.nursery = area{}
	h.calculator = bignum.Calculator{}
}

// Reserve collects, if it must, so that HP is below HeapLimit with room for the
// given number of words. Its error is a *limits.Error, or that of Config.Interrupt.
func (h *Heap) Reserve(words int) error {
	h.policy.request = Word(words) * WordSize
	if h.State.HP+h.policy.request < h.State.HeapLimit {
		return nil
	}
	return h.collect(h.majorNow())
}

func (h *Heap) collect(major bool) error {
	if err := h.gc.begin(major); err != nil {
		return err
	}
	for {
		if err := h.gc.advance(slice); err != nil || h.gc.phase == idle {
			return err
		}
		if h.interrupt == nil {
			continue
		}
		if err := h.interrupt(); err != nil {
			h.gc.phase = failed
			return err
		}
	}
}

// Alloc returns the untagged address of words that have been reserved.
func (h *Heap) Alloc(words int) Word {
	address := h.State.HP
	h.State.HP += Word(words) * WordSize
	return address
}

// DrainRemembered empties the buffer in which code records updates.
func (h *Heap) DrainRemembered() {
	start := spanOf(h.updates).start
	recorded := (h.State.Remembered - start) / WordSize
	young := h.young.memory.span
	for _, address := range h.updates[:recorded] {
		if young.contains(*word(address)) {
			h.remembered = append(h.remembered, address)
		}
	}
	h.State.Remembered = start
	h.dropRepeats()
}

// Size returns the bytes that the objects and the stack take now.
func (h *Heap) Size() int64 {
	return int64(h.young.memory.size + h.old.size() + h.large.size + h.stackDepth())
}

// Stats returns the cost so far.
func (h *Heap) Stats() Stats {
	stats := h.stats
	stats.Bytes, _ = h.Allocated()
	stats.MaxStack = max(stats.MaxStack, int64(h.stack.highWater()/WordSize))
	return stats
}

// Allocated returns Stats.Bytes and Stats.Collections, more quickly.
func (h *Heap) Allocated() (bytes, collections int64) {
	return h.stats.Bytes + int64(h.State.HP-h.young.nursery.start), h.stats.Collections
}

// exhausted is the error for a run that needs more than its limit.
func (h *Heap) exhausted() error {
	if h.policy.limit < h.policy.wanted {
		return h.policy.contained
	}
	return limits.OutOfMemory(int64(h.policy.limit))
}

// refused is the error for a run that needs more than the system will give.
func (h *Heap) refused() error {
	held := max(h.touched()&^(megabyte-1), megabyte)
	_, name := limits.Mappable()
	return &limits.Error{Limit: limits.Memory, Amount: limits.FormatLimit(int64(held)), Cap: cmp.Or(name, "the system's limit")}
}
