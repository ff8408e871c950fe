package amd64

import (
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// This file is arithmetic on bare words.

var (
	wordOpcodes = [...]opcode{lir.WordSub: opSub, lir.WordMul: opImul, lir.WordAnd: opAnd, lir.WordOr: opOr, lir.WordXor: opXor}

	wordExtensions = [...]register{
		lir.WordAdd: extAdd, lir.WordSub: extSub, lir.WordAnd: extAnd, lir.WordOr: extOr, lir.WordXor: extXor,
		lir.ShiftLeft: extShl, lir.ShiftRight: extSar, lir.UnsignedShift: extShr,
		lir.UpperProduct: extMul, lir.WordQuot: extIdiv, lir.WordRem: extIdiv, lir.UnsignedQuot: extDiv, lir.UnsignedRem: extDiv,
	}
)

// wordArithmetic adds by lea where it can, since that needs no move first.
func (a *assembler) wordArithmetic(in *lir.Instr) {
	dst, x := physical(in.Dst), physical(in.A)
	switch {
	case in.Op == lir.WordAdd && in.B != lir.None:
		a.op(opLea, dst, indexed(x, physical(in.B), 1, 0))
	case in.Op == lir.WordAdd && fits32(in.Imm):
		a.op(opLea, dst, at(x, int32(in.Imm)))
	case in.B == lir.None:
		a.move(dst, x)
		a.withConstant(in.Op, dst, in.Imm)
	case in.Op >= lir.UpperProduct:
		a.wideOperation(in)
	case in.Op >= lir.ShiftLeft:
		a.shiftByRegister(in)
	default:
		a.withRegister(in)
	}
}

func (a *assembler) withConstant(op lir.Op, r register, n int64) {
	switch {
	case op == lir.WordMul:
		a.multiplyBy(r, rdx, n)
	case op >= lir.ShiftLeft:
		a.shift(wordExtensions[op], r, n)
	default:
		a.immediate(wordExtensions[op], r, n)
	}
}

// withRegister does dst = x op y as dst = x and then dst op= y. If dst is y, the first
// step would lose it.
func (a *assembler) withRegister(in *lir.Instr) {
	dst, x, y := physical(in.Dst), physical(in.A), physical(in.B)
	switch {
	case dst != y || dst == x:
	case in.Op == lir.WordSub:
		a.move(rax, y)
		y = rax
	default:
		x, y = y, x
	}
	a.move(dst, x)
	a.op(wordOpcodes[in.Op], dst, direct(y))
}

// shiftByRegister borrows rcx, the only register that can hold a distance.
func (a *assembler) shiftByRegister(in *lir.Instr) {
	a.move(rax, physical(in.A))
	a.move(rdx, rcx)
	a.move(rcx, physical(in.B))
	a.op(groupShiftCL, wordExtensions[in.Op], direct(rax))
	a.move(rcx, rdx)
	a.move(physical(in.Dst), rax)
}

// wideOperation multiplies or divides, in the pair rdx and rax.
func (a *assembler) wideOperation(in *lir.Instr) {
	ext := wordExtensions[in.Op]
	a.move(rax, physical(in.A))
	switch ext {
	case extIdiv:
		a.signExtend()
	case extDiv:
		a.moveImm(rdx, 0)
	}
	a.op(groupUnary, ext, direct(physical(in.B)))
	if in.Op == lir.WordQuot || in.Op == lir.UnsignedQuot {
		a.move(physical(in.Dst), rax)
	} else {
		a.move(physical(in.Dst), rdx)
	}
}

func (a *assembler) tagging(in *lir.Instr) {
	dst, x := physical(in.Dst), physical(in.A)
	miss := a.miss(in)
	if in.Op == lir.Untag {
		a.testByte(x, heap.SmallBit)
		a.jump(equal, miss)
		a.untag(dst, x)
	} else {
		a.move(rax, x)
		a.op(opAdd, rax, direct(rax))
		a.jump(overflow, miss)
		a.op(opLea, dst, at(rax, heap.SmallBit))
	}
	a.resume(in)
}
