package heap

import "slices"

// A large array has a mapping of its own, and never moves. It is old from the start, so
// a minor collection sees only the slots that are remembered. A major one marks it, and
// frees it if it is not marked.

type largeArray struct {
	area
	memory mapping
	marked bool
	scan   Word // as in a collection
}

type largeSpace struct {
	arrays    map[Word]*largeArray // by address
	size      Word                 // of their mappings
	slots     Word                 // the bytes that a major collection has to scan
	threshold Word                 // the size at which one is due
	// spare are mappings that the last one freed, kept to save the faults of new ones.
	spare []mapping
}

// largeGrowth is how much may always be allocated between major collections, and the
// most that is kept spare.
const largeGrowth = 8 * megabyte

// leastLarge is the size from which an array is large.
func (p *policy) leastLarge() Word {
	const usual, shareOfChunk = 256 * kilobyte, 2
	if p.stress {
		return kilobyte
	}
	return min(usual, p.chunkSize()/shareOfChunk)
}

// allocateLarge is allocateArray for a large one. State.Args[1] is what slots will hold.
func (h *Heap) allocateLarge(kind Kind, bytes Word) (Word, error) {
	if err := h.admitLarge(kind, bytes); err != nil {
		return 0, err
	}
	memory, ok := h.large.obtain(bytes, kind == Bytes)
	if !ok {
		return 0, h.refused()
	}
	start := memory.start
	if h.large.arrays == nil {
		h.large.arrays = map[Word]*largeArray{}
	}
	h.large.arrays[start] = &largeArray{area: area{start, start + bytes, start + bytes}, memory: memory}
	h.large.size += memory.size
	if kind == Slots {
		h.large.slots += bytes
	}
	h.stats.Bytes += int64(bytes)
	*word(start) = Header(kind, MaxSize, 0)
	return start, nil
}

// admitLarge collects if a new array needs the room. It also promotes the value that is
// to fill one, which saves remembering every slot.
func (h *Heap) admitLarge(kind Kind, bytes Word) error {
	filler := h.State.Args[1]
	fillerIsYoung := kind == Slots && filler.IsPointer() && h.young.memory.contains(filler)
	h.policy.request = 0
	h.fitContainer()
	major := h.large.size > h.large.threshold+largeGrowth || bytes > h.stackAllowance()
	if major || fillerIsYoung {
		// Even an old filler may be a thunk, which gives way to its young value.
		h.gc.promoteAll = kind == Slots
		err := h.collect(major || h.majorNow())
		h.gc.promoteAll = false
		if err != nil {
			return err
		}
	}
	h.fitContainerWith(bytes)
	if bytes > h.stackAllowance() {
		return h.exhausted()
	}
	return nil
}

// obtain returns a spare mapping of about that size, or else a new one.
func (s *largeSpace) obtain(bytes Word, zeroed bool) (mapping, bool) {
	i := slices.IndexFunc(s.spare, func(m mapping) bool { return bytes <= m.size && m.size <= bytes+max(bytes/8, pageSize) })
	if i < 0 {
		return mapMemory(bytes, bytes > 4*hugePage)
	}
	memory := s.spare[i]
	s.spare = slices.Delete(s.spare, i, i+1)
	if zeroed {
		clear(span{memory.start, bytes}.words())
	}
	return memory, true
}

// markLarge notes that the array at an address is alive.
func (c *collection) markLarge(address Word) {
	a := c.large.arrays[address]
	if !a.marked && word(address).Kind() == Slots {
		a.scan = address + ArrayItems*WordSize
		c.unscanned = append(c.unscanned, a)
	}
	a.marked = true
}

// scanLarge is like scanOld.
func (c *collection) scanLarge() bool {
	if len(c.unscanned) == 0 {
		return false
	}
	a := c.unscanned[0]
	a.scan = c.scanArea(&a.area, a.scan, true)
	if a.scan == a.free {
		c.unscanned = c.unscanned[1:]
	}
	return true
}

// sweep frees the arrays that are not marked, keeping up to so many bytes spare.
func (s *largeSpace) sweep(spare Word) {
	for i := range s.spare {
		s.spare[i].unmap()
	}
	s.spare = s.spare[:0]
	for address, a := range s.arrays {
		if a.marked {
			a.marked = false
			continue
		}
		delete(s.arrays, address)
		s.size -= a.memory.size
		if word(address).Kind() == Slots {
			s.slots -= a.used().size
		}
		if a.memory.size > spare {
			a.memory.unmap()
			continue
		}
		spare -= a.memory.size
		s.spare = append(s.spare, a.memory)
	}
}

// release frees them all, even in the middle of a collection.
func (s *largeSpace) release() {
	for _, a := range s.arrays {
		a.marked = false
	}
	s.sweep(0)
}
