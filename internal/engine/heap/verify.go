package heap

import (
	"fmt"
	"slices"
)

// A verifier checks everything that can be reached from the roots.
type verifier struct {
	*Heap
	areas      []checkedArea // by address
	remembered map[Word]bool
	work       []Word // the addresses of values to be checked
}

// A checkedArea has a bit for each word, set where an object has been seen.
type checkedArea struct {
	span
	seen []uint64
}

const bitsPerWord = 64

// see notes the object at an address, and reports whether it is new.
func (a checkedArea) see(address Word) bool {
	n := (address - a.start) / WordSize
	mask, bit := &a.seen[n/bitsPerWord], uint64(1)<<(n%bitsPerWord)
	isNew := *mask&bit == 0
	*mask |= bit
	return isNew
}

// verify returns an error if the heap breaks a rule of its layout, or if a minor
// collection would miss a pointer.
func (h *Heap) verify() error {
	v := &verifier{Heap: h, remembered: map[Word]bool{}}
	v.addArea(span{h.young.nursery.start, h.State.HP - h.young.nursery.start})
	v.addArea(h.young.survivors.used())
	for _, c := range h.old.chunks {
		v.addArea(c.used())
	}
	for _, a := range h.large.arrays {
		v.addArea(a.used())
	}
	for _, address := range h.remembered {
		v.remembered[address] = true
	}
	if h.State.HP > h.young.nursery.limit {
		return v.fault(h.State.HP, "code allocated past the end of the nursery")
	}
	if err := v.checkRoots(); err != nil {
		return err
	}
	for len(v.work) > 0 {
		address := v.work[len(v.work)-1]
		v.work = v.work[:len(v.work)-1]
		if err := v.checkValue(address, !h.young.memory.contains(address)); err != nil {
			return err
		}
	}
	return nil
}

func (v *verifier) addArea(s span) {
	if s.size > 0 {
		i, _ := v.findArea(s.start)
		v.areas = slices.Insert(v.areas, i, checkedArea{s, make([]uint64, s.size/WordSize/bitsPerWord+1)})
	}
}

func (v *verifier) findArea(address Word) (int, bool) {
	return slices.BinarySearchFunc(v.areas, address, func(a checkedArea, address Word) int {
		switch {
		case a.contains(address):
			return 0
		case a.start < address:
			return -1
		}
		return 1
	})
}

func (v *verifier) fault(w Word, problem string) error {
	return fmt.Errorf("internal error: heap check before collection %d: %#x: %s", v.stats.Collections+1, w, problem)
}

func (v *verifier) checkRoots() error {
	for i, roots := range [][]Word{v.Globals, v.Roots, v.Kept, v.State.Args[:v.LiveArgs]} {
		for j := range roots {
			if err := v.checkValue(spanOf(roots[j:]).start, false); err != nil {
				return fmt.Errorf("%w, in %s %d", err, []string{"global", "root", "slot", "argument"}[i], j)
			}
		}
	}
	behindBarrier := false
	for at, r := range v.frames {
		behindBarrier = behindBarrier || *word(at) == v.barrier()
		for slot := range r.LiveSlots {
			if err := v.checkValue(r.slot(at, slot), behindBarrier); err != nil {
				return fmt.Errorf("%w, in slot %d at return address %#x", err, slot, r.address-v.code.Base)
			}
		}
	}
	return nil
}

// checkValue checks the value at an address, and queues its fields.
func (v *verifier) checkValue(address Word, old bool) error {
	w := *word(address)
	switch {
	case w.IsSmall() || w.Kind() == Atom || w.IsPointer() && v.static.contains(w):
		return nil
	case !w.IsPointer():
		return v.fault(w, "a header where a value should be")
	case old && v.young.memory.contains(w) && !v.remembered[address]:
		return v.fault(w, "a pointer from old to young is not remembered")
	}
	i, ok := v.findArea(w)
	if !ok {
		return v.fault(w, "a pointer to no live memory")
	}
	isNew := v.areas[i].see(w)
	if !isNew {
		return nil
	}
	return v.checkObject(w, v.areas[i].span)
}

func (v *verifier) checkObject(w Word, within span) error {
	start, first := w&^TagMask, *w.At(0)
	end := start + extent(w, first)
	if first.IsLarge() {
		end = within.end()
	}
	if end > within.end() {
		return v.fault(w, "an object runs past the end of its area")
	}
	switch kind := first.Kind(); {
	case w.Tag() == ConsTag, w.Tag() == ThunkTag && kind != Thunk: // it has no header
	case w.Tag() == ThunkTag:
		start += WordSize
	case kind == Float && first.Size() == 1:
		return nil
	case kind == Big:
		top := *word(end - WordSize)
		if first.Size() == 0 || top == 0 || first.Size() == 1 && limbIsSmall(top, first.Info() != 0) {
			return v.fault(w, "a big integer has a shorter form")
		}
		return nil
	case kind == Bytes, kind == Slots:
		start += ArrayItems * WordSize
		if !hasItems(w, end-start) {
			return v.fault(w, "an array's length is not that of its items")
		}
		if kind == Bytes {
			return nil
		}
	case kind == Data, kind == Cell && first.Size() == 1, first.Tag() == AtomTag && kind >= Function && kind.Arity() <= MaxArity:
		start += WordSize
	default:
		return v.fault(w, fmt.Sprintf("its header is %#x", first))
	}
	for ; start < end; start += WordSize {
		v.work = append(v.work, start)
	}
	return nil
}

// hasItems reports whether the items of an array take so many bytes.
func hasItems(array, bytes Word) bool {
	length := Word(lengthOf(array))
	if array.HasKind(Slots) {
		length *= WordSize
	}
	return array.At(ArrayLength).IsSmall() && roundUp(length, WordSize) == bytes
}
