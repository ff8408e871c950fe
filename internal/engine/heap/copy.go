package heap

import "unsafe"

// The first word of an object that has been copied is its new value, shifted
// left over the kind Moved.
const movedShift = 8

func movedTo(w Word) Word { return w<<movedShift | Word(Moved) }

// extent returns the size in bytes of the object w, whose first word is given.
func extent(w, first Word) Word {
	switch {
	case w.Tag() == ConsTag:
		return 2 * WordSize
	case w.Tag() == ThunkTag && (first.Kind() != Thunk || first.IsHole()):
		return WordSize
	case first.IsSelector():
		return 2 * WordSize
	}
	return Word(first.Size()+1) * WordSize
}

// scanArea moves what the words of a point at, from scan until it runs out of
// words or has done a slice, and returns where it stopped.
func (c *collection) scanArea(a *area, scan Word, old bool) Word {
	start, stop := scan, scan+slice*WordSize
	for scan < min(a.free, stop) {
		// What a survivor points at survives, if it is new. What an old object points
		// at is promoted.
		to, common := a, c.fresh
		if old {
			to, common = &c.old.last().area, c.condemned
		}
		end := stop
		if to != a { // or scanCommon stops at the free address by itself
			end = min(a.free, stop)
		}
		scan = c.scanCommon(scan, end, to, common, old)
		if scan < min(a.free, stop) {
			c.scanWord(scan, old)
			scan += WordSize
		}
	}
	c.budget -= int((scan - start) / WordSize)
	return scan
}

// longObject is the size from which copy beats a loop.
const longObject = 32 * WordSize

func pairAt(address Word) *[2]Word { return (*[2]Word)(unsafe.Pointer(word(address))) }

// copyFour copies four words. Most objects have no more, so need no branch.
func copyFour(to, from Word) {
	*pairAt(to) = *pairAt(from)
	*pairAt(to + 2*WordSize) = *pairAt(from + 2*WordSize)
}

// scanCommon is the collector's inner loop. It is scanWord for the common cases,
// and calls nothing so that all stays in registers. It copies objects in the span
// common to the area to, and returns at end, at to.free, or at a word that is
// left to scanWord. Each break below is such a word.
func (c *collection) scanCommon(scan, end Word, to *area, common span, old bool) Word {
	free := to.free
	for ; scan != free && scan < end; scan += WordSize {
	again:
		w := *word(scan)
		if w.IsSmall() {
			continue
		}
		tag := w.Tag()
		if tag == AtomTag { // an atom or a header
			if w.HasRawWords() {
				scan += Word(w.Size()) * WordSize
				continue
			}
			if c.major && !c.liveness.knows(w) {
				break // the tracer must be told
			}
			continue
		}
		if !common.contains(w) {
			if c.condemned.contains(w) {
				break // it moves to another area
			}
			if c.major && !c.liveness.knows(w) {
				break // it is static, and the tracer must be told
			}
			if old && c.young.memory.contains(w) {
				break // it must be remembered
			}
			continue
		}
		from := w - tag
		first := *word(from)
		if first.Kind() == Moved {
			w = first >> movedShift
			if old && c.young.memory.contains(w) {
				break // it must be remembered
			}
			*word(scan) = w
			continue
		}
		size := Word(2 * WordSize)
		if tag != ConsTag {
			size = Word(first.Size()+1) * WordSize
			if tag == ThunkTag {
				if first.Kind() != Thunk { // an indirection
					if first.Tag() == ThunkTag {
						break // a chain, which is to be shortened
					}
					*word(scan) = first
					goto again
				}
				if first.IsSelector() {
					break // which may be shortened too
				}
				if first.IsHole() {
					size = WordSize
				}
			}
		}
		if size > longObject || free+size > to.limit {
			break
		}
		copyFour(free, from)
		for i := Word(4 * WordSize); i < size; i += 2 * WordSize {
			*pairAt(free + i) = *pairAt(from + i)
		}
		*word(from) = movedTo(free + tag)
		*word(scan) = free + tag
		free += size
	}
	to.free = free
	return scan
}

// scanWord moves what the word at an address points at. If the address is old,
// so will the object be, unless it has moved already.
func (c *collection) scanWord(address Word, old bool) {
	w := c.evacuate(*word(address), old)
	*word(address) = w
	if old && w.IsPointer() && c.young.memory.contains(w) {
		c.remembered = append(c.remembered, address)
	}
}

// evacuate returns what the value or header w becomes, copying its object if
// that is condemned and has not moved yet. In a major collection it must not be
// given its own result.
func (c *collection) evacuate(w Word, promote bool) Word {
	if c.isCondemnedThunk(w) {
		w = c.shorten(w, promote)
	}
	if !w.IsPointer() || !c.condemned.contains(w) {
		if c.major && !w.IsSmall() {
			c.notice(w)
		}
		return w
	}
	first := *w.At(0)
	if first.Kind() == Moved {
		return first >> movedShift
	}
	return c.copyObject(w, promote)
}

// copyObject moves the object w, which is condemned, and returns its new value.
func (c *collection) copyObject(w Word, promote bool) Word {
	from := w &^ TagMask
	if word(from).IsLarge() {
		c.markLarge(from)
		return w
	}
	size := extent(w, *word(from))
	to := &c.young.survivors
	if promote || c.promoteAll || !c.fresh.contains(w) || !to.fits(size) {
		if !c.old.last().fits(size) {
			c.addChunk(size)
		}
		to = &c.old.last().area
	}
	moved := to.take(size)
	if size <= overrun {
		copyFour(moved, from)
	} else {
		move(moved, from, size)
	}
	*word(from) = movedTo(moved + w.Tag())
	return moved + w.Tag()
}

func (c *collection) addChunk(object Word) {
	added := c.old.add(object, true)
	if !added {
		panic(outOfMemory{})
	}
}

func (c *collection) isCondemnedThunk(w Word) bool {
	return w.Tag() == ThunkTag && c.condemned.contains(w)
}
