package amd64

import (
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
)

func (a *assembler) moveFloat(dst, src register) {
	if dst != src {
		a.op(opMovaps, dst, direct(src))
	}
}

var floatOpcodes = [...]opcode{lir.FloatAdd: opAddsd, lir.FloatSub: opSubsd, lir.FloatMul: opMulsd, lir.FloatDiv: opDivsd}

func (a *assembler) floatArithmetic(in *lir.Instr) {
	switch in.Op {
	case lir.FloatSqrt:
		dst := physical(in.Dst)
		a.moveFloat(dst, physical(in.A))
		a.op(opSqrtsd, dst, direct(dst))
	case lir.WordToFloat:
		a.convert(physical(in.Dst), physical(in.A))
	case lir.Truncate:
		a.op(opCvttsd2si, physical(in.Dst), direct(physical(in.A)))
	case lir.FloatToBits:
		a.op(opMovqTo, physical(in.A), direct(physical(in.Dst)))
	case lir.BitsToFloat:
		a.op(opMovq, physical(in.Dst), direct(physical(in.A)))
	case lir.SingleToBits:
		a.moveFloat(xmm15, physical(in.A))
		a.op(opCvtsd2ss, xmm15, direct(xmm15))
		a.op(opMovdTo, xmm15, direct(physical(in.Dst)))
	case lir.BitsToSingle:
		dst := physical(in.Dst)
		a.op(opMovd, dst, direct(physical(in.A)))
		a.op(opCvtss2sd, dst, direct(dst))
	case lir.ToFloat:
		a.toFloat(in)
	case lir.Floor:
		a.floor(in)
	default:
		a.floatOperation(in)
	}
}

// floatOperation does dst = x op y as dst = x and then dst op= y. If dst is y, the
// first step would lose it.
func (a *assembler) floatOperation(in *lir.Instr) {
	dst, x, y := physical(in.Dst), physical(in.A), physical(in.B)
	if dst == y && dst != x {
		if commutes := in.Op == lir.FloatAdd || in.Op == lir.FloatMul; commutes {
			x, y = y, x
		} else {
			a.moveFloat(xmm15, y)
			y = xmm15
		}
	}
	a.moveFloat(dst, x)
	a.op(floatOpcodes[in.Op], dst, direct(y))
}

// floor truncates, and takes 1 off if that went up. Tagging overflows unless the
// result is small. A float beyond 64 bits truncates to -2⁶³, which overflows too,
// with or without the 1.
func (a *assembler) floor(in *lir.Instr) {
	x := physical(in.A)
	a.op(opCvttsd2si, rax, direct(x))
	a.convert(xmm15, rax)
	a.op(opUcomisd, x, direct(xmm15)) // sets the carry if x is less
	a.immediate(extSbb, rax, 0)
	a.op(opAdd, rax, direct(rax))
	a.jump(overflow, a.miss(in))
	a.op(opLea, physical(in.Dst), at(rax, heap.SmallBit))
	a.resume(in)
}

// convert clears dst first, or it would wait for dst's old value.
func (a *assembler) convert(dst, integer register) {
	a.op(opXorps, dst, direct(dst))
	a.op(opCvtsi2sd, dst, direct(integer))
}

// toFloat loads a boxed float, or converts a small integer.
func (a *assembler) toFloat(in *lir.Instr) {
	dst, x := physical(in.Dst), physical(in.A)
	miss := a.miss(in)
	small, done := a.newLabel(), a.newLabel()
	if in.Flags&lir.SmallA == 0 {
		a.testByte(x, heap.SmallBit)
		a.jump(notEqual, small)
		a.needKind(x, heap.Float, miss)
		a.op(opMovsd, dst, at(x, heap.WordSize-heap.BoxTag))
		a.jump(always, done)
	}
	a.place(small)
	a.untag(rax, x)
	a.convert(dst, rax)
	a.place(done)
	a.resume(in)
}
