package amd64

import (
	"math/bits"

	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// Only a positive divisor is done in line. The result is then no larger than an
// operand, so nothing overflows. As in arithmetic.go, A is 2m+1 and B is 2n+1.

func (a *assembler) division(in *lir.Instr, miss lir.Label) {
	if in.B != lir.None {
		a.divideByRegister(in, miss)
		return
	}
	switch n := heap.Word(in.Imm).Int(); {
	case n <= 0:
		a.jump(always, miss)
	case n == 1, bits.OnesCount64(uint64(n)) == 1 && in.Op.RoundsDown():
		a.divideByPowerOfTwo(in, n)
	default:
		a.divideByReciprocal(in, n)
	}
}

// divideByRegister divides 2m by 2n, which leaves the quotient q in rax and twice
// the remainder r in rdx. The processor rounds towards zero. Rounding down differs
// only if r is negative, and then gives q-1 and r+n.
//
// No scratch register is left for 2n, so B loses its tag for a while.
func (a *assembler) divideByRegister(in *lir.Instr, miss lir.Label) {
	divisor := physical(in.B)
	a.immediate(extCmp, divisor, int64(heap.Small(0)))
	a.jump(lessEqual, miss)
	a.op(opLea, rax, twice(physical(in.A)))
	a.immediate(extSub, divisor, heap.SmallBit)
	a.signExtend()
	a.op(groupUnary, extIdiv, direct(divisor))

	var result operand
	switch in.Op {
	case lir.Quot:
		result = tagged(rax)
	case lir.Rem:
		result = at(rdx, heap.SmallBit)
	case lir.Div:
		a.shift(extSar, rdx, signShift) // -1 or 0
		a.op(opAdd, rax, direct(rdx))
		result = tagged(rax)
	case lir.Mod:
		a.signOf(rax, rdx)
		a.op(opAnd, rax, direct(divisor)) // 2n or 0
		result = indexed(rdx, rax, 1, heap.SmallBit)
	}
	a.immediate(extAdd, divisor, heap.SmallBit)
	a.op(opLea, physical(in.Dst), result) // last, since Dst may be B
}

// divideByPowerOfTwo rounds down, as an arithmetic shift does. The bit that the
// shift leaves lowest is part of the fraction, and gives way to the tag. The
// remainder is the bits that would be shifted out, with the tag that they have.
func (a *assembler) divideByPowerOfTwo(in *lir.Instr, n int64) {
	dst := physical(in.Dst)
	a.move(dst, physical(in.A))
	if in.Op.GivesQuotient() {
		a.shift(extSar, dst, int64(bits.TrailingZeros64(uint64(n))))
		a.immediate(extOr, dst, heap.SmallBit)
	} else {
		a.immediate(extAnd, dst, 2*n-1)
	}
}

// divideByReciprocal multiplies, which is several times faster than dividing. That
// serves only a dividend that is not negative, so a negative one is reflected, and
// its quotient reflected back:
//
//	towards zero   m/n   = -(-m / n)
//	down           ⌊m/n⌋ = ^(^m / n), where ^m is -m-1
//
// The remainder is m - qn, so with its tag it is (2m+1) - 2nq.
func (a *assembler) divideByReciprocal(in *lir.Instr, n int64) {
	dst, x := physical(in.Dst), physical(in.A)
	multiplier, shift := lir.Reciprocal(uint64(n))

	a.untag(rax, x)
	a.signExtend()
	a.reflect(in.Op, rax, rdx)

	a.moveImm(rdx, int64(multiplier))
	a.op(groupUnary, extMul, direct(rdx)) // the upper half of the product is in rdx
	a.shift(extShr, rdx, int64(shift))

	a.signOf(rax, x)
	a.reflect(in.Op, rdx, rax)

	if in.Op.GivesQuotient() {
		a.op(opLea, dst, tagged(rdx))
		return
	}
	a.multiplyBy(rdx, rax, -2*n)
	a.op(opLea, dst, indexed(x, rdx, 1, 0))
}

// signOf sets dst to -1 if src is negative, and otherwise to 0.
func (a *assembler) signOf(dst, src register) {
	a.move(dst, src)
	a.shift(extSar, dst, signShift)
}

// reflect leaves r alone if sign is 0. If it is -1, it makes r into ^r for an op
// that rounds down, and into ^r + 1, which is -r, for one that does not.
func (a *assembler) reflect(op lir.Op, r, sign register) {
	a.op(opXor, r, direct(sign))
	if !op.RoundsDown() {
		a.op(opSub, r, direct(sign))
	}
}
