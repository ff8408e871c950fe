package heap

// catcher returns where the youngest frame that catches has its return address, or 0.
func (h *Heap) catcher() Word {
	for at, r := range h.frames {
		if r.Catch {
			return at
		}
	}
	return 0
}

// Catches reports whether any frame does, other than as a last resort.
func (h *Heap) Catches() bool {
	for _, r := range h.frames {
		if r.Catch {
			return !r.LastResort
		}
	}
	return false
}

// Throw drops the frames above the youngest that catches, and returns how many words
// they had. If none does, it changes nothing and reports false.
//
// A thunk that is being evaluated has let go of what it captured, and cannot start
// again. So each one in those frames becomes an indirection to rethrow, which is a thunk.
func (h *Heap) Throw(rethrow Word) (words int, caught bool) {
	catcher := h.catcher()
	if catcher == 0 {
		return 0, false
	}
	var barriers Word
	for at, r := range h.frames {
		if at == catcher {
			break
		}
		if *word(at) == h.barrier() {
			barriers++
		}
		if r.Hole == 0 {
			continue
		}
		hole := *word(r.slot(at, int(r.Hole-1)))
		*word(hole) = rethrow
		if !h.young.memory.contains(hole) {
			h.remembered = append(h.remembered, hole)
		}
	}
	words = int((catcher - h.State.SP) / WordSize)
	h.stack.deepest = max(h.stack.deepest, h.stackDepth())
	h.State.Displaced -= barriers * WordSize
	h.State.SP = catcher
	return words, true
}
