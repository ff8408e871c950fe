package heap

// A heap can serve one run after another, if the code of each extends that of the
// last. Only Kept, and what it reaches, lasts from one to the next.

// Vacant is in a slot of Kept that has no value. It is an atom of no constructor.
const Vacant = Word(MaxSize)<<InfoShift | Word(Atom)

// isCrowded reports, after a major collection, whether so much is alive that Kept
// should make way: a share of the limit, or half of what a deep stack has left for objects.
// Without that, walking a kept stream would fill any heap.
func (h *Heap) isCrowded() bool {
	const share = 8
	return h.old.size()+h.large.size > min(h.policy.limit/share, h.oldBudget()/2)
}

// vacate empties the slots that take memory and are not Held, and reports whether there were any.
func (h *Heap) vacate() (vacated bool) {
	for i, w := range h.Kept {
		isHeld := i < len(h.Held) && h.Held[i]
		if w.IsPointer() && !isHeld {
			h.Kept[i] = Vacant
			vacated = true
		}
	}
	return vacated
}

// IsSound reports whether another run can follow, even though the last had an error.
func (h *Heap) IsSound() bool { return h.gc.phase != failed }

// EndRun drops the stack and the caller's roots. Like Sweep, it calls any poll between the
// slices of a collection, and may be called again if that panics.
func (h *Heap) EndRun(poll func()) error {
	if err := h.finishCollection(poll); err != nil {
		return err
	}
	h.Roots = nil
	h.LiveArgs = 0
	h.policy.request = 0
	h.stack.memory.unmap()
	h.stack = stack{}
	mapped := h.newStack()
	if !mapped {
		return h.refused()
	}
	return nil
}

// IsCollecting reports whether a collection has been left half done.
func (h *Heap) IsCollecting() bool { return h.gc.phase != idle }

// Sweep does a major collection after EndRun, and reports whether Kept reaches a black
// hole. That is a thunk whose evaluation was cut off, and it cannot be started again.
func (h *Heap) Sweep(poll func()) (holes bool, err error) {
	if err := h.gc.begin(true); err != nil {
		return false, err
	}
	err = h.finishCollection(poll)
	return h.gc.liveness.sawHole, err
}

func (h *Heap) finishCollection(poll func()) error {
	for h.IsCollecting() {
		if poll != nil {
			poll()
		}
		if err := h.gc.advance(slice); err != nil {
			return err
		}
	}
	return nil
}

// Continue readies h, after EndRun, for a run of code. All that Kept reaches must be
// where it was in the last code, and use only the first so many of its globals.
func (h *Heap) Continue(code *Code, globals int, interrupt func() error) error {
	state, inherited := *h.State, h.Globals[:globals]
	h.adopt(code, interrupt)
	*h.State = state
	h.State.CodeBase = code.Base
	h.State.Text = 0
	h.State.TextLimit = 0
	*word(h.State.SP) = code.Base + Word(code.Start)
	clear(h.stack.returns[:])
	h.stats = Stats{Bytes: -int64(h.State.HP - h.young.nursery.start)} // that much is not this run's
	mapped := h.newGlobals(copy(h.Globals, inherited))
	if !mapped {
		return h.refused()
	}
	return nil
}
