package arm64

import (
	"fmt"

	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
)

var conditions = [...]condition{
	lir.Eq: eq, lir.Ne: ne, lir.Lt: lt, lir.Ge: ge, lir.Gt: gt, lir.Le: le, lir.Below: lo, lir.AboveEq: hs,
}

func (a *assembler) instruction(in *lir.Instr) {
	switch in.Op.Group() {
	case lir.Transfers:
		a.transfer(in)
	case lir.WordArithmetic:
		a.wordArithmetic(in)
	case lir.Tagging:
		a.tagging(in)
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

func unknown(in *lir.Instr) string { return fmt.Sprint("arm64: unknown operation ", in.Op) }

func (a *assembler) transfer(in *lir.Instr) {
	d, x := physical(in.Dst), physical(in.A)
	switch in.Op {
	case lir.Const:
		if in.Dst.IsFloat() {
			a.op2(fmovFromInt, d, a.immediate(in, temp1))
		} else {
			a.immediate(in, d)
		}
	case lir.Move:
		if in.Dst.IsFloat() {
			a.op2(fmov, d, x)
		} else {
			a.move(d, x)
		}
	case lir.Spill:
		a.storeFrom(in.A, sp, lir.SlotOffset(in.Off))
	case lir.Reload:
		a.loadInto(in.Dst, sp, lir.SlotOffset(in.Off))
	case lir.Load:
		a.loadInto(in.Dst, x, in.Off)
	case lir.Load8:
		a.access(load8, d, x, in.Off)
	case lir.Load16:
		a.access(load16, d, x, in.Off)
	case lir.Store8:
		a.access(store8, physical(in.B), x, in.Off)
	case lir.Store16:
		a.access(store16, physical(in.B), x, in.Off)
	case lir.Store32:
		a.access(store32, physical(in.B), x, in.Off)
	case lir.Load32:
		a.access(load32, d, x, in.Off)
	case lir.Store:
		a.storeSecond(in, x)
	case lir.LoadState:
		a.loadInto(in.Dst, state, in.Off)
	case lir.StoreState:
		a.storeSecond(in, state)
	default:
		panic(unknown(in))
	}
}

// immediate sets d to the Imm of a Const or a store, and returns d.
func (a *assembler) immediate(in *lir.Instr, d reg) reg {
	if in.Callee != nil {
		a.header(d, in.Imm, in.Callee)
	} else {
		a.constant(d, in.Imm)
	}
	return d
}

func (a *assembler) loadInto(r lir.Reg, base reg, offset int32) {
	op := load
	if r.IsFloat() {
		op = loadFloat
	}
	a.access(op, physical(r), base, offset)
}

func (a *assembler) storeFrom(r lir.Reg, base reg, offset int32) {
	op := store
	if r.IsFloat() {
		op = storeFloat
	}
	a.access(op, physical(r), base, offset)
}

func (a *assembler) storeSecond(in *lir.Instr, base reg) {
	if in.B == lir.None {
		a.access(store, a.immediate(in, temp1), base, in.Off)
	} else {
		a.storeFrom(in.B, base, in.Off)
	}
}

// withSecond emits add, adds, sub or subs on the operands of in.
func (a *assembler) withSecond(op uint32, d reg, in *lir.Instr) {
	if in.B == lir.None {
		a.arithmetic(op, d, physical(in.A), in.Imm)
	} else {
		a.op3(op, d, physical(in.A), physical(in.B))
	}
}

func (a *assembler) control(in *lir.Instr) {
	x := physical(in.A)
	switch in.Op {
	case lir.Mark:
		a.mark(in.Target)
	case lir.Jump:
		a.jump(in.Target)
	case lir.Branch:
		a.withSecond(subs, zero, in)
		a.jumpIf(conditions[in.Cond], in.Target)
	case lir.Compare:
		s := a.setAside(in)
		a.needSmall(in, s.miss)
		a.withSecond(subs, zero, in)
		a.jumpIf(conditions[in.Cond], in.Target)
		a.mark(s.after)
	case lir.Test:
		a.test(in)
	case lir.FloatBranch:
		a.op3(fcmp, 0, x, physical(in.B))
		a.jumpIf(conditions[in.Cond], in.Target)
	case lir.Infinite: // only then is x-x not a number
		a.op3(fsub, floatTemp, x, x)
		a.op3(fcmp, 0, floatTemp, floatTemp)
		a.jumpIf(vs, in.Target)
	default:
		a.jumpTable(in)
	}
}

func (a *assembler) test(in *lir.Instr) {
	x := physical(in.A)
	switch {
	case in.Off != heap.SmallBit:
		a.compareBits(x, int64(in.Off), in.Imm)
		a.jumpIf(conditions[in.Cond], in.Target)
	case (in.Imm == 0) == (in.Cond == lir.Eq): // it goes if the bit is clear
		a.conditional(tbz|uint32(x), in.Target)
	default:
		a.conditional(tbnz|uint32(x), in.Target)
	}
}

// compareBits compares x&mask with want, for eq or ne. It uses temp2.
func (a *assembler) compareBits(x reg, mask, want int64) {
	if want != 0 {
		a.arithmetic(sub, temp2, x, want)
		x = temp2
	}
	a.logic(ands, zero, x, mask)
}

// jumpTable goes into a row of jumps.
func (a *assembler) jumpTable(in *lir.Instr) {
	const log2InstructionSize = 2
	targets := a.f.Tables[in.Off]
	table := a.label()
	a.arithmetic(sub, temp1, physical(in.A), in.Imm)
	a.arithmetic(subs, zero, temp1, int64(len(targets)))
	a.jumpIf(hs, in.Target) // unsigned, so a key below the first goes too
	a.refer(adr|uint32(temp2), table)
	a.op3(add|lsl(log2InstructionSize), temp1, temp2, temp1)
	a.op2(br, 0, temp1)
	a.mark(table)
	for _, target := range targets {
		a.jump(target)
	}
}

func (a *assembler) bookkeeping(in *lir.Instr) {
	if in.Op == lir.Alloc {
		a.arithmetic(add, physical(in.Dst), hp, int64(in.Off))
		a.arithmetic(add, hp, hp, in.Imm*heap.WordSize)
		return
	}
	s := a.setAside(in)
	switch in.Op {
	case lir.Reserve:
		end := hp
		if in.Imm > heap.Slack {
			end = temp1
			a.arithmetic(add, end, hp, in.Imm*heap.WordSize)
		}
		a.op3(subs, zero, end, heapLimit)
		a.jumpIf(hs, s.miss)
	case lir.Tick:
		a.arithmetic(subs, fuel, fuel, in.Imm)
		a.jumpIf(mi, s.miss)
	default:
		a.move(physical(in.Dst), physical(in.A))
		a.compareBits(physical(in.Dst), heap.TagMask, heap.ThunkTag)
		a.jumpIf(eq, s.start)
	}
	a.mark(s.after)
}

// followThunk takes r, a thunk, past its indirections. It is the code at loop.
// For a thunk that is yet to run it leaves the header in temp1.
func (a *assembler) followThunk(r reg, loop, evaluated, pending lir.Label) {
	a.access(load, temp1, r, 0)
	a.compareBits(temp1, kindMask, int64(heap.Thunk))
	a.jumpIf(eq, pending)
	a.move(r, temp1)
	a.compareBits(r, heap.TagMask, heap.ThunkTag)
	a.jumpIf(ne, evaluated)
	a.jump(loop)
}

const kindMask = 1<<heap.SizeShift - 1

// needKind goes to miss unless r is an object of a kind, and leaves its header in temp1.
func (a *assembler) needKind(r reg, kind heap.Kind, miss lir.Label) {
	a.compareBits(r, heap.TagMask, heap.BoxTag)
	a.jumpIf(ne, miss)
	a.access(load, temp1, r, -heap.BoxTag)
	a.compareBits(temp1, kindMask, int64(kind))
	a.jumpIf(ne, miss)
}
