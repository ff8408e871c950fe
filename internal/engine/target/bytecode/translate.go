package bytecode

import (
	"fmt"

	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// This file chooses the opcodes for each instruction of lir.

func register(r lir.Reg) uint8 {
	if r.IsFloat() {
		return uint8(generalRegisters + r - lir.F0)
	}
	return uint8(r)
}

// second returns a register that holds the second operand of in.
func (a *assembler) second(in *lir.Instr) uint8 {
	if in.B != lir.None {
		return register(in.B)
	}
	a.emit(instruction{op: opConst, a: scratch}.with(in.Imm))
	return scratch
}

func (a *assembler) instruction(in *lir.Instr) {
	switch in.Op.Group() {
	case lir.Transfers:
		a.transfer(in)
	case lir.WordArithmetic:
		a.wordArithmetic(in)
	case lir.Tagging:
		a.emitMissing(operation(in), in)
	case lir.IntegerArithmetic:
		a.integerArithmetic(in)
	case lir.FloatArithmetic:
		a.floatArithmetic(in)
	case lir.Control:
		a.control(in)
	case lir.Bookkeeping:
		a.bookkeeping(in)
	case lir.Calls:
		a.call(in)
	case lir.Endings:
		a.ending(in)
	}
}

// opcodes has that of each operation that has one of its own.
var opcodes = [...]opcode{
	lir.Load: opLoad, lir.Load8: opLoad8, lir.Load16: opLoad16, lir.Load32: opLoad32,
	lir.Store8: opStore8, lir.Store16: opStore16, lir.Store32: opStore32,
	lir.WordAdd: opWordAdd, lir.WordSub: opWordSub, lir.WordMul: opWordMul,
	lir.WordAnd: opWordAnd, lir.WordOr: opWordOr, lir.WordXor: opWordXor,
	lir.ShiftLeft: opShiftLeft, lir.ShiftRight: opShiftRight, lir.UnsignedShift: opUnsignedShift,
	lir.UpperProduct: opUpperProduct, lir.WordQuot: opWordQuot, lir.WordRem: opWordRem,
	lir.UnsignedQuot: opUnsignedQuot, lir.UnsignedRem: opUnsignedRem, lir.Tag: opTag, lir.Untag: opUntag,
	lir.WordToFloat: opWordToFloat, lir.Truncate: opTruncate, lir.FloatToBits: opMove, lir.BitsToFloat: opMove,
	lir.SingleToBits: opSingleToBits, lir.BitsToSingle: opBitsToSingle,
	lir.Add: opAdd, lir.Sub: opSub, lir.Mul: opMul, lir.Quot: opQuot, lir.Rem: opRem, lir.Div: opDiv, lir.Mod: opMod,
	lir.FloatAdd: opFloatAdd, lir.FloatSub: opFloatSub, lir.FloatMul: opFloatMul, lir.FloatDiv: opFloatDiv,
	lir.FloatSqrt: opFloatSqrt, lir.ToFloat: opToFloat, lir.Floor: opFloor,
	lir.Call: opCall, lir.Enter: opEnter, lir.Apply: opApply, lir.Host: opHost,
}

// constantForms has the opcode of each operation on words that can take a constant.
var constantForms = [lir.Tag]opcode{
	lir.WordAdd: opWordAddConst, lir.WordAnd: opWordAndConst, lir.ShiftLeft: opShiftLeftConst, lir.ShiftRight: opShiftRightConst,
}

func (a *assembler) transfer(in *lir.Instr) {
	dst, src := register(in.Dst), register(in.A)
	switch in.Op {
	case lir.Const:
		a.emitFor(instruction{op: opConst, a: dst}.with(in.Imm), inZ, in.Callee)
	case lir.Move:
		a.emit(instruction{op: opMove, a: dst, b: src})
	case lir.Spill:
		a.emit(instruction{op: opSpill, a: src, x: lir.SlotOffset(in.Off)})
	case lir.Reload:
		a.emit(instruction{op: opReload, a: dst, x: lir.SlotOffset(in.Off)})
	case lir.Load, lir.Load8, lir.Load16, lir.Load32:
		a.emit(instruction{op: opcodes[in.Op], a: src, b: dst, x: in.Off})
	case lir.Store8, lir.Store16, lir.Store32:
		a.emit(instruction{op: opcodes[in.Op], a: src, b: register(in.B), x: in.Off})
	case lir.Store:
		if in.B == lir.None {
			a.emitFor(instruction{op: opStoreConst, a: src, x: in.Off}.with(in.Imm), inZ, in.Callee)
		} else {
			a.emit(instruction{op: opStore, a: src, b: register(in.B), x: in.Off})
		}
	case lir.LoadState:
		a.emit(instruction{op: opLoadState, a: dst, x: in.Off})
	case lir.StoreState:
		a.emit(instruction{op: opStoreState, a: a.second(in), x: in.Off})
	default:
		panic(fmt.Sprint("bytecode: unknown operation ", in.Op))
	}
}

// operation returns the plainest translation of in, without its second operand.
func operation(in *lir.Instr) instruction {
	return instruction{op: opcodes[in.Op], a: register(in.Dst), b: register(in.A)}
}

func (a *assembler) wordArithmetic(in *lir.Instr) {
	out := operation(in)
	if in.B == lir.None && constantForms[in.Op] != opData {
		out.op = constantForms[in.Op]
		a.emit(out.with(in.Imm))
		return
	}
	out.c = a.second(in)
	a.emit(out)
}

func (a *assembler) integerArithmetic(in *lir.Instr) {
	out := operation(in)
	if twice, ok := constantStep(in); ok {
		out.op = opAddConst
		out = out.with(twice)
	} else {
		out.c = a.second(in)
	}
	a.emitMissing(out, in)
}

// constantStep returns twice the constant that in adds, if it adds or subtracts one.
func constantStep(in *lir.Instr) (twice int64, ok bool) {
	n := heap.Word(in.Imm).Int()
	switch {
	case in.B != lir.None:
		return 0, false
	case in.Op == lir.Add:
		return 2 * n, true
	case in.Op == lir.Sub && heap.FitsSmall(-n):
		return -2 * n, true
	}
	return 0, false
}

func (a *assembler) floatArithmetic(in *lir.Instr) {
	out := operation(in)
	if in.Op == lir.ToFloat || in.Op == lir.Floor {
		a.emitMissing(out, in)
		return
	}
	if in.B != lir.None {
		out.c = register(in.B)
	}
	a.emit(out)
}

func (a *assembler) control(in *lir.Instr) {
	switch in.Op {
	case lir.Mark:
		a.labels[in.Target] = a.here()
	case lir.Jump:
		a.emitTo(instruction{op: opJump}, in.Target)
	case lir.Branch:
		a.branch(in)
	case lir.Compare:
		out := instruction{op: opSmallEqConst + opcode(in.Cond), a: register(in.A), y: int32(in.Imm)}
		if in.B != lir.None || int64(out.y) != in.Imm { // no constant, or too wide a one
			out = ordered(opSmallEq, in.Cond, out.a, a.second(in))
		}
		a.emitTo(out, in.Target)
		a.missTo(inZ, in)
	case lir.Test:
		a.emitTo(instruction{op: opTagEq + opcode(in.Cond), a: register(in.A), b: uint8(in.Off), c: uint8(in.Imm)}, in.Target)
	case lir.FloatBranch:
		a.emitTo(instruction{op: opFloatEq + opcode(in.Cond), a: register(in.A), b: register(in.B)}, in.Target)
	case lir.Infinite:
		a.emitTo(instruction{op: opInfinite, a: register(in.A)}, in.Target)
	default:
		a.jumpTable(in)
	}
}

func (a *assembler) branch(in *lir.Instr) {
	switch {
	case in.Cond >= lir.Below:
		a.emitTo(instruction{op: opBelow + opcode(in.Cond-lir.Below), a: register(in.A), b: a.second(in)}, in.Target)
	case in.B == lir.None:
		a.emitTo(instruction{op: opEqConst + opcode(in.Cond), a: register(in.A)}.with(in.Imm), in.Target)
	default:
		a.emitTo(ordered(opEq, in.Cond, register(in.A), register(in.B)), in.Target)
	}
}

// ordered returns a branch from a group that has no Gt or Le.
func ordered(group opcode, cond lir.Cond, x, y uint8) instruction {
	if cond >= lir.Gt {
		cond = cond.Mirror()
		x, y = y, x
	}
	return instruction{op: group + opcode(cond), a: x, b: y}
}

func (a *assembler) jumpTable(in *lir.Instr) {
	table := a.f.Tables[in.Off]
	out := instruction{op: opSwitch, a: register(in.A), y: int32(in.Imm), z: int32(len(table))}
	if int64(out.y) != in.Imm {
		a.emit(instruction{op: opWordAddConst, a: scratch, b: out.a}.with(-in.Imm))
		out.a = scratch
		out.y = 0
	}
	a.emitTo(out, in.Target)
	for _, target := range table {
		a.emitTo(instruction{op: opData}, target)
	}
}

func (a *assembler) bookkeeping(in *lir.Instr) {
	switch in.Op {
	case lir.Reserve:
		out := instruction{op: opReserve}
		if in.Imm > heap.Slack {
			out.y = int32(in.Imm) * heap.WordSize
		}
		a.emitMissing(out, in)
	case lir.Alloc:
		a.emit(instruction{op: opAlloc, a: register(in.Dst), b: uint8(in.Off), x: int32(in.Imm) * heap.WordSize})
	case lir.Tick:
		a.emitMissing(instruction{op: opTick, y: int32(in.Imm)}, in)
	default:
		a.emitMissing(instruction{op: opEval, a: register(in.Dst), b: register(in.A)}, in)
	}
}

func (a *assembler) call(in *lir.Instr) {
	out := instruction{op: opcodes[in.Op], z: (in.Site.Words + 1) * heap.WordSize}
	switch in.Op {
	case lir.Apply:
		out.a = uint8(heap.FunctionKind(int(in.Imm)))
		out.y = in.Off
	case lir.Host:
		out.y = int32(in.Imm)
	}
	a.emitFor(out, inX, in.Callee)
	a.layout.Returns = append(a.layout.Returns, lir.Return{Offset: a.here(), Site: in.Site})
}

func (a *assembler) ending(in *lir.Instr) {
	switch in.Op {
	case lir.TailCall:
		a.emitFor(instruction{op: opJump}, inX, in.Callee)
	case lir.TailApply:
		a.emitFor(instruction{op: opTailApply, a: uint8(heap.FunctionKind(int(in.Imm))), y: in.Off}, inX, in.Callee)
	case lir.Ret:
		a.emit(instruction{op: opRet})
	case lir.TailEval:
		a.emit(instruction{op: opTailEval})
	case lir.Update:
		a.emitFor(instruction{op: opUpdate}, inX, in.Callee)
	case lir.Trap:
		a.emit(instruction{op: opData})
	case lir.Barrier:
		a.emit(instruction{op: opBarrier})
	default:
		panic(fmt.Sprint("bytecode: unknown operation ", in.Op))
	}
}
