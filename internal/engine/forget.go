package engine

import (
	"maps"
	"slices"

	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// This file is what a keeper does between runs: it gives up what cannot be kept.

// needsHeap reports whether a slot's value means nothing without the heap and its code.
func needsHeap(w heap.Word) bool { return w != heap.Vacant && !w.IsSmall() }

// takeBack ends a run, whose World is closed. The prompt is waiting, so a collection
// is left for tidy.
func (k *keeper) takeBack(e *evaluator) {
	if k.filled {
		k.base = e.code
	}
	k.cutOff = !e.reached || k.memory.IsCollecting()
	if !k.inputs.CanWait() {
		k.inputs.Close()
		for _, s := range k.slots {
			if s.reads {
				k.vacate(s)
			}
		}
	}
	// A value that needs the heap was put there by a run that became the base.
	if !k.memory.IsSound() || !slices.ContainsFunc(k.values, needsHeap) || k.hasTooMuchCode() {
		k.dropHeap()
		return
	}
	if k.memory.IsCollecting() {
		return
	}
	err := k.memory.EndRun(nil) // which frees a deep stack now
	if err != nil {
		k.dropHeap()
	}
}

// vacate empties a slot, unless its value is a small integer.
func (k *keeper) vacate(s slot) {
	if needsHeap(k.values[s.index]) {
		k.values[s.index] = heap.Vacant
	}
}

// release empties the slots of the definitions that are no longer Held.
func (k *keeper) release() {
	for def, s := range k.slots {
		if k.held[s.index] && !def.Held {
			k.held[s.index] = false
			k.vacate(s)
		}
	}
}

// holds reports whether any slot has a value that could not be made again.
func (k *keeper) holds() bool {
	for i, value := range k.values {
		if k.held[i] && value != heap.Vacant {
			return true
		}
	}
	return false
}

// hasTooMuchCode reports whether the kept code is a burden. It takes memory, and each
// program has to be assembled with all of it, which must not cost much more than compiling,
// unless a held value is at stake.
func (k *keeper) hasTooMuchCode() bool {
	const bytesPerInstruction, shareOfLimit = 200, 4
	const alwaysQuick, programs = 200_000, 16
	all, own := instructionsIn(k.base.unit.Funcs), instructionsIn(k.base.unit.OwnFuncs())
	tooLarge := k.maxHeap > 0 && int64(all-own)*bytesPerInstruction > k.maxHeap/shareOfLimit
	return tooLarge || all > alwaysQuick+programs*own && !k.holds()
}

func instructionsIn(funcs []*lir.Func) int {
	count := 0
	for _, f := range funcs {
		count += len(f.Code)
	}
	return count
}

// tidy deals with the thunks in which the last run was cut off, and reports whether the
// heap can be used. Such a thunk has let go of what it captured, so a value that leads
// to one is forgotten. Usually none does: it was the expression that failed.
func (k *keeper) tidy(poll func()) bool {
	if !k.cutOff {
		return true
	}
	err := k.memory.EndRun(poll)
	if err != nil {
		return false
	}
	holes, err := k.memory.Sweep(poll)
	for _, suspects := range k.suspects() {
		if !holes || err != nil {
			break
		}
		for _, s := range suspects {
			k.vacate(s)
		}
		holes, err = k.memory.Sweep(poll)
	}
	k.cutOff = false
	return !holes && err == nil
}

// suspects returns the sets of slots that may lead to a thunk that was cut off, from that
// which is the least loss.
func (k *keeper) suspects() [][]slot {
	if !k.holds() {
		return [][]slot{k.used}
	}
	isHeld := func(s slot) bool { return k.held[s.index] }
	used := slices.DeleteFunc(slices.Clone(k.used), isHeld)
	all := slices.DeleteFunc(slices.Collect(maps.Values(k.slots)), isHeld)
	return [][]slot{used, all, k.used}
}

// dropHeap forgets all but the small integers.
func (k *keeper) dropHeap() {
	if k.memory != nil {
		k.memory.Close()
	}
	k.inputs.Close()
	for _, s := range k.slots {
		k.vacate(s)
	}
	k.memory = nil
	k.base = nil
	k.cutOff = false
}

// Close implements machine.Keeper.
func (k *keeper) Close() {
	k.dropHeap()
	k.slots = nil
	k.values = nil
	k.held = nil
}
