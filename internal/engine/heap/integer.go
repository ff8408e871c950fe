package heap

import (
	"math/big"
	"math/bits"
	"unsafe"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/bignum"
)

// IsInteger reports whether w, a weak head normal form, is a small or big integer.
func (w Word) IsInteger() bool { return w.IsSmall() || w.Tag() == BoxTag && w.At(0).Kind() == Big }

// limbs returns the n words after the header at w.
func limbs(w Word, n int) []big.Word { return unsafe.Slice((*big.Word)(unsafe.Pointer(w.At(1))), n) }

// view returns the integer w, using one as the limb of a small one.
func view(w Word, one *[1]big.Word) bignum.Int {
	if !w.IsSmall() {
		header := *w.At(0)
		return bignum.Int{Limbs: limbs(w, header.Size()), Negative: header.Info() != 0}
	}
	n := w.Int()
	one[0] = big.Word(max(n, -n))
	return bignum.Int{Limbs: one[:min(one[0], 1)], Negative: n < 0}
}

// Integer returns the integer w. The result may share w's limbs, so it must not be
// changed, and lasts only until the next collection.
func Integer(w Word) *big.Int {
	if w.IsSmall() {
		return big.NewInt(w.Int())
	}
	n := new(big.Int).SetBits(limbs(w, w.At(0).Size()))
	if w.At(0).Info() != 0 {
		n.Neg(n)
	}
	return n
}

// FromBig returns the value of n, which must not share limbs with the heap. It
// may collect.
func (h *Heap) FromBig(n *big.Int) (Word, error) {
	size := len(n.Bits())
	if err := h.Reserve(1 + size); err != nil {
		return 0, err
	}
	copy(limbs(h.State.HP, size), n.Bits())
	return h.closeInteger(size, n.Sign() < 0), nil
}

// closeInteger makes a value of the n limbs that lie one word past HP.
func (h *Heap) closeInteger(n int, negative bool) Word {
	sign, low := uint32(0), int64(*h.State.HP.At(1))
	if negative {
		sign = 1
	}
	switch {
	case n == 0:
		return Small(0)
	case n > 1 || uint64(low) > MaxSmall+uint64(sign):
		w := h.Alloc(1 + n)
		*word(w) = Header(Big, n, sign)
		return w + BoxTag
	case negative:
		return Small(-low)
	}
	return Small(low)
}

// CompareIntegers returns -1, 0 or 1 as the integer a is less than, equal to or
// greater than the integer b.
func CompareIntegers(a, b Word) int {
	var p, q [1]big.Word
	x, y := view(a, &p), view(b, &q)
	return bignum.Compare(&x, &y)
}

// Arithmetic applies op to State.Args[0] and [1], which LiveArgs must include,
// and may collect. It reports false, and leaves the answer to op.Apply, unless
// that is an integer made from two integers by +, -, * or a division.
func (h *Heap) Arithmetic(op *core.Primitive) (result Word, ok bool, err error) {
	a, b := &h.State.Args[0], &h.State.Args[1]
	operation, known := operationOf(op)
	if !known || !a.IsInteger() || !b.IsInteger() || operation.Divides() && *b == Small(0) {
		return 0, false, nil
	}
	room := operation.Room(limbCount(*a), limbCount(*b))
	if room > core.MaxIntegerBits/bits.UintSize {
		return 0, false, nil
	}
	if err := h.Reserve(1 + room); err != nil {
		return 0, false, err
	}
	x, y := view(*a, &h.smallLimbs[0]), view(*b, &h.smallLimbs[1])
	return h.closeInteger(h.calculator.Apply(operation, limbs(h.State.HP, room), &x, &y)), true, nil
}

func limbCount(w Word) int {
	if w.IsSmall() {
		return 1
	}
	return w.At(0).Size()
}

func operationOf(op *core.Primitive) (bignum.Op, bool) {
	switch op {
	case core.Add:
		return bignum.Add, true
	case core.Mul:
		return bignum.Mul, true
	case core.Sub:
		return bignum.Sub, true
	case core.Div:
		return bignum.Div, true
	case core.Mod:
		return bignum.Mod, true
	case core.Quot:
		return bignum.Quot, true
	case core.Rem:
		return bignum.Rem, true
	}
	return 0, false
}
