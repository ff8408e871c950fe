package heap

// The stack grows down from the end of one mapping, and moves to a larger one
// when that is full.
type stack struct {
	memory  mapping
	deepest Word // the most bytes seen in use since pages were last given back
	scanned Word // the least bytes seen in use since the last collection
	// displaced holds a dummy and then the return addresses that barriers stand
	// in for, oldest first. State.Displaced says how many are still there.
	displaced []Word
	returns   [returnCache]returnPoint
}

const (
	firstStack = 2 * megabyte
	// ampleRoom is as much free stack as StackRoom ever reports, and it tries to
	// keep half as much.
	ampleRoom = firstStack
	// stackGuard is below the room that is reported, for the routines that call Go,
	// and for Windows, which saves the registers and runs a handler there if a debugger
	// or an exception stops the code.
	stackGuard = 64 * kilobyte
	// largeStack is too much to scan or move without a noticeable pause.
	largeStack = 4 * quick
)

func (h *Heap) newStack() bool {
	memory, ok := mapMemory(firstStack, false)
	if !ok {
		return false
	}
	h.stack.memory = memory
	h.State.SP = h.stack.memory.end() - WordSize
	*word(h.State.SP) = h.code.Base + Word(h.code.Start)
	h.setDisplaced(make([]Word, 1))
	return true
}

// stackDepth returns the bytes in use.
func (h *Heap) stackDepth() Word { return h.stack.memory.end() - h.State.SP }

// StackWords returns how many words of the stack are in use.
func (h *Heap) StackWords() int64 { return int64(h.stackDepth() / WordSize) }

// StackRoom makes at least the given number of words free below SP, and returns
// how many are. Its error is a *limits.Error.
//
// Call it every millisecond or so, for it also does the collections that are too
// long for Reserve, a slice at each call. Until such a collection ends it
// returns 0, and no value may be used or root changed.
func (h *Heap) StackRoom(words int) (int, error) {
	need := Word(words) * WordSize
	h.fitContainer()
	if err := h.collectSlice(need); err != nil || h.gc.phase != idle {
		return 0, err
	}
	allowed := h.stackAllowance()
	if allowed < need {
		return 0, h.exhausted()
	}
	if h.stackFree() < max(need, min(allowed, ampleRoom/2)) {
		h.growStack(need)
	}
	if h.stackFree() < need {
		return 0, h.refused()
	}
	return int(max(need, min(h.stackFree(), allowed, ampleRoom)) / WordSize), nil
}

// collectSlice starts a long collection if one is due, and advances any.
func (h *Heap) collectSlice(need Word) error {
	if h.gc.phase == idle {
		s, depth := &h.stack, h.stackDepth()
		s.deepest = max(s.deepest, depth)
		s.scanned = min(s.scanned, depth)
		major := h.longMajorDue(need)
		// A stack that grows with no allocation would make some minor collection long.
		if !major && depth-s.scanned < largeStack {
			return nil
		}
		if err := h.gc.begin(major); err != nil {
			return err
		}
	}
	return h.gc.advance(slice)
}

// longMajorDue reports whether to start a major collection: one that Reserve has
// put off, or one that may let the stack have the bytes that it needs.
func (h *Heap) longMajorDue(need Word) bool {
	// At the limit, collecting a heap far smaller than the stack only delays the end.
	const farSmaller = 64
	worthwhile := h.old.size()+h.large.size > h.stackDepth()/farSmaller || h.old.size() > h.policy.threshold
	putOff := h.majorIsLong() && h.majorDue()
	started := h.stackDepth() > WordSize // or there is no frame to scan
	return worthwhile && (putOff || started && h.stackAllowance() < need)
}

// stackAllowance returns how much deeper the limit lets the stack go.
func (h *Heap) stackAllowance() Word {
	budget := h.oldBudget()
	return 2 * (budget - min(budget, h.old.size()))
}

func (h *Heap) stackFree() Word {
	return max(h.State.SP-h.stack.memory.start, stackGuard) - stackGuard
}

// growStack moves the stack to a larger mapping. If address space is short it
// settles for less than it would like, or leaves the stack as it is.
func (h *Heap) growStack(need Word) {
	present := h.stack.memory.size
	least := max(present+present/4, h.stackDepth()+need+stackGuard)
	size := max(h.nextStackSize(), least)
	for {
		memory, ok := mapMemory(size, true)
		if ok {
			h.moveStack(memory)
			return
		}
		if size == least {
			return
		}
		size = max(size/2, least)
	}
}

// nextStackSize returns what the stack would like to grow to. Where address space
// costs nothing, it takes all that it may need before it is too large to move quickly,
// or to have two copies of within the limit.
func (h *Heap) nextStackSize() Word {
	const leap, vast = 16, 64 << 30
	present := h.stack.memory.size
	switch {
	case !untouchedIsFree:
		return 2 * present
	case leap*present <= min(largeStack, h.policy.limit/leap):
		return leap * present
	}
	return min(h.policy.wanted+ampleRoom, max(leap*present, vast))
}

func (h *Heap) moveStack(to mapping) {
	depth := h.stackDepth()
	h.stats.MaxStack = h.Stats().MaxStack // while the old pages can still tell
	move(to.end()-depth, h.State.SP, depth)
	h.stack.memory.unmap()
	h.stack.memory = to
	h.stack.deepest = depth
	h.State.SP = to.end() - depth
}

// trimStack gives back pages that the stack has left far behind.
func (h *Heap) trimStack() {
	s := &h.stack
	keep := roundUp(2*h.stackDepth()+ampleRoom, hugePage)
	if s.deepest > keep+ampleRoom {
		h.stats.MaxStack = h.Stats().MaxStack
		systemDiscard(span{s.memory.start, s.memory.size - keep})
		s.deepest = h.stackDepth()
	}
}

// highWater returns the most bytes that have been in use. The stack is only
// looked at now and then, so it searches on for where the untouched zeros begin.
func (s *stack) highWater() Word {
	const zeros = 2 * kilobyte
	depth := s.deepest
	for d := depth + WordSize; d <= min(depth+zeros, s.memory.size); d += WordSize {
		if *word(s.memory.end() - d) != 0 {
			depth = d
		}
	}
	return depth
}
