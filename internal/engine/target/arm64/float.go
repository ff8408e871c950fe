package arm64

import (
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
)

var floatOpcodes = [...]uint32{lir.FloatAdd: fadd, lir.FloatSub: fsub, lir.FloatMul: fmul, lir.FloatDiv: fdiv}

func (a *assembler) floatArithmetic(in *lir.Instr) {
	switch in.Op {
	case lir.FloatSqrt:
		a.op2(fsqrt, physical(in.Dst), physical(in.A))
	case lir.WordToFloat:
		a.op2(scvtf, physical(in.Dst), physical(in.A))
	case lir.Truncate:
		a.op2(fcvtzs, physical(in.Dst), physical(in.A))
	case lir.FloatToBits:
		a.op2(fmovToInt, physical(in.Dst), physical(in.A))
	case lir.BitsToFloat:
		a.op2(fmovFromInt, physical(in.Dst), physical(in.A))
	case lir.SingleToBits:
		a.op2(fcvtToSingle, floatTemp, physical(in.A))
		a.op2(fmovToInt32, physical(in.Dst), floatTemp)
	case lir.BitsToSingle:
		a.op2(fmovFromInt32, floatTemp, physical(in.A))
		a.op2(fcvtToDouble, physical(in.Dst), floatTemp)
	case lir.ToFloat:
		a.toFloat(in)
	case lir.Floor:
		a.floor(in)
	default:
		a.op3(floatOpcodes[in.Op], physical(in.Dst), physical(in.A), physical(in.B))
	}
}

// toFloat converts a small integer in line, and leaves the rest to unboxFloat.
func (a *assembler) toFloat(in *lir.Instr) {
	x := physical(in.A)
	s := a.setAside(in)
	if in.Flags&lir.SmallA == 0 {
		a.jumpUnlessSmall(x, s.start)
	}
	a.untag(temp1, x)
	a.op2(scvtf, physical(in.Dst), temp1)
	a.mark(s.after)
}

// unboxFloat is ToFloat of a value that is not a small integer.
func (a *assembler) unboxFloat(s aside) {
	x := physical(s.in.A)
	a.needKind(x, heap.Float, s.miss)
	a.loadInto(s.in.Dst, x, heap.WordSize-heap.BoxTag)
	a.jump(s.after)
}

// floor converts towards minus infinity, and then tagging overflows unless the
// result is small. A float beyond 64 bits converts to the nearest word, which
// overflows too. NaN would convert to 0, so it is tested first.
func (a *assembler) floor(in *lir.Instr) {
	x := physical(in.A)
	s := a.setAside(in)
	a.op3(fcmp, 0, x, x)
	a.jumpIf(vs, s.miss)
	a.op2(fcvtms, temp1, x)
	a.op3(adds, temp1, temp1, temp1)
	a.jumpIf(vs, s.miss)
	a.arithmetic(add, physical(in.Dst), temp1, heap.SmallBit)
	a.mark(s.after)
}
