package amd64

import (
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// A small integer m is the word 2m+1. Below, m and n are the operands A and B.
//
// A result r is small just when 2r fits in 64 bits, and then so does 2r+1. So each
// sequence makes one of those in a single step that can overflow, and the
// processor's flag says whether to miss.

// signShift is the arithmetic shift that leaves -1 of a negative word, and 0 of
// any other.
const signShift = 63

// needSmall goes to miss unless both operands are small integers.
func (a *assembler) needSmall(in *lir.Instr, miss lir.Label) {
	testA, testB := in.Unproved()
	switch {
	case testA && testB && in.A != in.B: // one test does for both
		a.op(opMov32, rax, direct(physical(in.A)))
		a.op(opAnd32, rax, direct(physical(in.B)))
		a.testByte(rax, heap.SmallBit)
	case testA:
		a.testByte(physical(in.A), heap.SmallBit)
	case testB:
		a.testByte(physical(in.B), heap.SmallBit)
	default:
		return
	}
	a.jump(equal, miss)
}

// untag sets dst to the integer that the word in src stands for.
func (a *assembler) untag(dst, src register) {
	a.move(dst, src)
	a.shift(extSar, dst, heap.SmallShift)
}

// twice is 2m, as the operand of a lea, for a register that holds 2m+1.
func twice(r register) operand { return at(r, -heap.SmallBit) }

// tagged is 2m+1, as the operand of a lea, for a register that holds m.
func tagged(r register) operand { return indexed(r, r, 1, heap.SmallBit) }

func (a *assembler) integerArithmetic(in *lir.Instr) {
	miss := a.miss(in)
	a.needSmall(in, miss)
	switch in.Op {
	case lir.Add:
		a.sum(in, miss)
	case lir.Sub:
		a.difference(in, miss)
	case lir.Mul:
		a.product(in, miss)
	default:
		a.division(in, miss)
	}
	a.resume(in)
}

// workspace returns where in can compute. A miss needs the operands as they were.
func workspace(in *lir.Instr) register {
	if in.Dst == in.A || in.Dst == in.B {
		return rax
	}
	return physical(in.Dst)
}

// sum is 2m + (2n+1), which has its tag.
func (a *assembler) sum(in *lir.Instr, miss lir.Label) {
	if in.B == lir.None {
		a.step(extAdd, in, miss)
		return
	}
	work := workspace(in)
	a.op(opLea, work, twice(physical(in.A)))
	a.op(opAdd, work, direct(physical(in.B)))
	a.jump(overflow, miss)
	a.move(physical(in.Dst), work)
}

// difference is (2m+1) - (2n+1), which lacks its tag.
func (a *assembler) difference(in *lir.Instr, miss lir.Label) {
	if in.B == lir.None {
		a.step(extSub, in, miss)
		return
	}
	work := workspace(in)
	a.move(work, physical(in.A))
	a.op(opSub, work, direct(physical(in.B)))
	a.jump(overflow, miss)
	a.op(opLea, physical(in.Dst), at(work, heap.SmallBit))
}

// step is (2m+1) ± 2n for a constant n, which keeps its tag.
func (a *assembler) step(ext register, in *lir.Instr, miss lir.Label) {
	work := workspace(in)
	a.move(work, physical(in.A))
	a.immediate(ext, work, in.Imm-heap.SmallBit)
	a.jump(overflow, miss)
	a.move(physical(in.Dst), work)
}

// product is 2m × n, which lacks its tag.
func (a *assembler) product(in *lir.Instr, miss lir.Label) {
	work := workspace(in)
	a.op(opLea, work, twice(physical(in.A)))
	if in.B == lir.None {
		a.multiplyBy(work, rdx, heap.Word(in.Imm).Int())
	} else {
		a.untag(rdx, physical(in.B))
		a.op(opImul, work, direct(rdx))
	}
	a.jump(overflow, miss)
	a.op(opLea, physical(in.Dst), at(work, heap.SmallBit))
}

func (a *assembler) multiplyBy(r, scratch register, n int64) {
	if fits32(n) {
		a.op(opImulImm, r, direct(r))
		a.int32(int32(n))
		return
	}
	a.moveImm(scratch, n)
	a.op(opImul, r, direct(scratch))
}
