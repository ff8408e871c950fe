package arm64

import (
	"math/bits"

	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// A small integer m is the word 2m+1. Below, m and n are the operands A and B. A
// result r is small just when 2r fits in 64 bits, and then so does 2r+1.

const (
	smallZero = heap.SmallBit
	// signShift is the arithmetic shift that leaves -1 of a negative word, and 0 of
	// any other.
	signShift = 63
)

// needSmall goes to miss unless both operands are small integers.
func (a *assembler) needSmall(in *lir.Instr, miss lir.Label) {
	testA, testB := in.Unproved()
	switch {
	case testA && testB: // one test does for both
		a.op3(and, temp1, physical(in.A), physical(in.B))
		a.jumpUnlessSmall(temp1, miss)
	case testA:
		a.jumpUnlessSmall(physical(in.A), miss)
	case testB:
		a.jumpUnlessSmall(physical(in.B), miss)
	}
}

func (a *assembler) integerArithmetic(in *lir.Instr) {
	s := a.setAside(in)
	a.needSmall(in, s.miss)
	switch in.Op {
	case lir.Add, lir.Sub:
		a.sum(in, s.miss)
	case lir.Mul:
		a.product(in, s.miss)
	default:
		a.division(in, s.miss)
	}
	a.mark(s.after)
}

// sum is (2m+1) ± 2n, which has its tag, and overflows unless it is small.
func (a *assembler) sum(in *lir.Instr, miss lir.Label) {
	op := uint32(adds)
	if in.Op == lir.Sub {
		op = subs
	}
	work := physical(in.Dst)
	if in.Dst == in.A || in.Dst == in.B { // a miss needs the operands as they were
		work = temp1
	}
	if in.B == lir.None {
		a.arithmetic(op, work, physical(in.A), in.Imm-heap.SmallBit)
	} else {
		a.arithmetic(sub, temp1, physical(in.B), heap.SmallBit)
		a.op3(op, work, physical(in.A), temp1)
	}
	a.jumpIf(vs, miss)
	a.move(physical(in.Dst), work)
}

// product is 2m × n, which lacks its tag. Multiplying sets no flags, so it takes
// both halves of the product. That fits if the upper is only the sign of the lower.
func (a *assembler) product(in *lir.Instr, miss lir.Label) {
	const twice, n, lower, upper = temp1, temp2, temp1, temp3
	a.untagSecond(n, in)
	a.arithmetic(sub, twice, physical(in.A), heap.SmallBit)
	a.op3(smulh, upper, twice, n)
	a.op3(mul, lower, twice, n)
	a.op3(subs|asr(signShift), zero, upper, lower)
	a.jumpIf(ne, miss)
	a.arithmetic(add, physical(in.Dst), lower, heap.SmallBit)
}

// division does only a positive divisor in line. The result is then no larger than
// an operand, so nothing overflows.
func (a *assembler) division(in *lir.Instr, miss lir.Label) {
	if in.B != lir.None {
		a.arithmetic(subs, zero, physical(in.B), smallZero)
		a.jumpIf(le, miss)
		a.divide(in)
		return
	}
	switch n := heap.Word(in.Imm).Int(); {
	case n <= 0:
		a.jump(miss)
	case bits.OnesCount64(uint64(n)) == 1 && in.Op.RoundsDown():
		a.divideByPowerOfTwo(in, n)
	default:
		a.divide(in)
	}
}

// divideByPowerOfTwo rounds down, as an arithmetic shift does. The bit that the
// shift leaves lowest is part of the fraction, and gives way to the tag. The
// remainder is the bits that would be shifted out, with the tag that they have.
func (a *assembler) divideByPowerOfTwo(in *lir.Instr, n int64) {
	d, x := physical(in.Dst), physical(in.A)
	if !in.Op.GivesQuotient() {
		a.logic(and, d, x, 2*n-1)
		return
	}
	a.shift(d, x, asr(uint32(bits.TrailingZeros64(uint64(n)))))
	a.logic(orr, d, d, heap.SmallBit)
}

// divide has the processor find the quotient q, rounded towards zero, and takes the
// remainder r to be m - qn. Rounding down differs only if r is negative, and then
// gives q-1 and r+n. The sign of r, as -1 or 0, does that without a branch.
func (a *assembler) divide(in *lir.Instr) {
	const m, n, q, r = temp1, temp2, temp3, temp1
	d := physical(in.Dst)
	a.untagSecond(n, in)
	a.untag(m, physical(in.A))
	a.op3(sdiv, q, m, n)
	if in.Op != lir.Quot {
		a.op3(msub|minuend(m), r, q, n)
	}
	switch in.Op {
	case lir.Quot:
		a.tag(d, q)
	case lir.Rem:
		a.tag(d, r)
	case lir.Div:
		a.op3(add|asr(signShift), q, q, r)
		a.tag(d, q)
	case lir.Mod:
		a.op3(and|asr(signShift), n, n, r) // n or 0
		a.op3(add, r, r, n)
		a.tag(d, r)
	}
}

// tag sets d to the word for the integer in r.
func (a *assembler) tag(d, r reg) {
	a.op3(add, d, r, r)
	a.arithmetic(add, d, d, heap.SmallBit)
}

// untag sets d to the integer that the word in r stands for.
func (a *assembler) untag(d, r reg) { a.shift(d, r, asr(heap.SmallShift)) }

// untagSecond sets d to n, whether that is in a register or a constant.
func (a *assembler) untagSecond(d reg, in *lir.Instr) {
	if in.B == lir.None {
		a.constant(d, heap.Word(in.Imm).Int())
	} else {
		a.untag(d, physical(in.B))
	}
}
