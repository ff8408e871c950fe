package heap

// Under stress, major collections and stack barriers come far more often.
const (
	stressMajorEvery     = 7
	stressBarrierSpacing = 4 * WordSize
)

// stressNursery returns a nursery that holds little more than the request. It
// follows the last, so that a stale pointer is not mistaken for a new object.
//
// Each collection checks the whole heap, so the gaps widen as the heap grows and
// as the run goes on, or a long test would never end.
func (h *Heap) stressNursery(request Word) (start, size Word) {
	if request <= Slack*WordSize {
		request = 0
	}
	held := h.old.size() + h.young.survivors.used().size + h.large.slots + h.stackDepth()
	const (
		quicklyChecked     = 4 * kilobyte
		heldPerByte        = 8 // of the gap
		collectionsPerByte = 64
	)
	gap := (held-min(held, quicklyChecked))/heldPerByte + Word(h.stats.Collections)/collectionsPerByte
	gap -= gap % WordSize
	room := h.young.room()
	start = h.young.nursery.free
	size = min(request+gap+nurseryOverhead, room.size)
	if !room.contains(start) || start+size > room.end() {
		start = room.start
	}
	return start, size
}

// poison fills dead memory with a header that nothing accepts.
func poison(s span) {
	words := s.words()
	for i := range words {
		words[i] = Word(Moved)
	}
}
