package heap

// selectorDepth bounds how far shorten goes into a selector of a selector of a
// selector. What is left is shortened by later collections.
const selectorDepth = 32

// shorten returns the value that w stands for, past indirections and past
// selectors whose data has been evaluated. Without the latter, a lazy pattern
// keeps all of a pair alive for the sake of one half (Wadler, "Fixing some space
// leaks with a garbage collector").
//
// It goes no further than an object that has moved, so its result is a value from
// before the collection. Only condemned thunks are changed.
func (c *collection) shorten(w Word, depth int) Word {
	end := follow(w)
	for c.isCondemnedThunk(end) && depth < selectorDepth {
		header := *end.At(0)
		if header.Kind() != Thunk || header.IsHole() || !header.IsSelector() {
			break
		}
		field, ok := fieldOf(c.shorten(*end.At(1), depth+1), header.Size())
		if !ok {
			break
		}
		if field = follow(field); field == end { // a black hole, left for code to report
			break
		}
		*end.At(0), end = field, field
	}
	// Point the whole chain at its end, or each link would be followed again.
	for w != end {
		next := *w.At(0)
		if c.condemned.contains(w) {
			*w.At(0) = end
		}
		w = next
	}
	return end
}

// follow returns the end of a chain of indirections.
func follow(w Word) Word {
	for w.Tag() == ThunkTag {
		first := *w.At(0)
		if first.Kind() == Thunk || first.Kind() == Moved {
			break
		}
		w = first
	}
	return w
}

// fieldOf returns field i of w, if w is data that has one and has not moved.
func fieldOf(w Word, i int) (Word, bool) {
	switch {
	case w.Tag() == ConsTag && i < 2 && w.At(0).Kind() != Moved:
		return *w.At(i), true
	case w.Tag() == BoxTag && w.At(0).Kind() == Data && i < w.At(0).Size():
		return *w.At(1 + i), true
	}
	return 0, false
}
