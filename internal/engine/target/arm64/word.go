package arm64

import (
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// This file is arithmetic on bare words.

var wordOpcodes = [...]uint32{
	lir.WordAdd: add, lir.WordSub: sub, lir.WordMul: mul, lir.WordAnd: and, lir.WordOr: orr, lir.WordXor: eor,
	lir.ShiftLeft: lslv, lir.ShiftRight: asrv, lir.UnsignedShift: lsrv,
	lir.UpperProduct: umulh, lir.WordQuot: sdiv, lir.WordRem: sdiv, lir.UnsignedQuot: udiv, lir.UnsignedRem: udiv,
}

func (a *assembler) wordArithmetic(in *lir.Instr) {
	op, d, x := wordOpcodes[in.Op], physical(in.Dst), physical(in.A)
	switch {
	case in.B == lir.None:
		a.withConstant(in)
	case in.Op == lir.WordRem || in.Op == lir.UnsignedRem:
		a.op3(op, temp1, x, physical(in.B))
		a.op3(msub|minuend(x), d, temp1, physical(in.B))
	default:
		a.op3(op, d, x, physical(in.B))
	}
}

func (a *assembler) withConstant(in *lir.Instr) {
	op, d, x := wordOpcodes[in.Op], physical(in.Dst), physical(in.A)
	switch in.Op {
	case lir.WordAdd, lir.WordSub:
		a.arithmetic(op, d, x, in.Imm)
	case lir.WordMul:
		a.constant(temp1, in.Imm)
		a.op3(op, d, x, temp1)
	case lir.ShiftLeft:
		a.shift(d, x, lsl(uint32(in.Imm)))
	case lir.ShiftRight:
		a.shift(d, x, asr(uint32(in.Imm)))
	case lir.UnsignedShift:
		a.shift(d, x, lsr(uint32(in.Imm)))
	default:
		a.logic(op, d, x, in.Imm)
	}
}

func (a *assembler) tagging(in *lir.Instr) {
	d, x := physical(in.Dst), physical(in.A)
	s := a.setAside(in)
	if in.Op == lir.Untag {
		a.jumpUnlessSmall(x, s.miss)
		a.untag(d, x)
	} else {
		a.op3(adds, temp1, x, x)
		a.jumpIf(vs, s.miss)
		a.arithmetic(add, d, temp1, heap.SmallBit)
	}
	a.mark(s.after)
}
