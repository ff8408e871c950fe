package amd64

import (
	"encoding/binary"

	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
)

func (a *assembler) instruction(in *lir.Instr) {
	group := in.Op.Group()
	// One addition to hp serves a run of Allocs and the stores that fill them.
	if a.unbumped != 0 && in.Op != lir.Alloc && group != lir.Transfers {
		a.immediate(extAdd, hp, int64(a.unbumped))
		a.unbumped = 0
	}
	switch group {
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

func (a *assembler) transfer(in *lir.Instr) {
	switch in.Op {
	case lir.Const:
		a.constant(in)
	case lir.Move:
		if in.Dst.IsFloat() {
			a.moveFloat(physical(in.Dst), physical(in.A))
		} else {
			a.move(physical(in.Dst), physical(in.A))
		}
	case lir.Spill:
		a.store(a.slot(in.Off), in.A)
	case lir.Reload:
		a.load(in.Dst, a.slot(in.Off))
	case lir.Load:
		a.load(in.Dst, at(physical(in.A), in.Off))
	case lir.Load8:
		a.op(opMovzxByte, physical(in.Dst), at(physical(in.A), in.Off))
	case lir.Load16:
		a.op(opMovzxHalf, physical(in.Dst), at(physical(in.A), in.Off))
	case lir.Store8: // by way of al, which needs no prefix
		a.move(rax, physical(in.B))
		a.op(opMovByteTo, rax, at(physical(in.A), in.Off))
	case lir.Store16:
		a.op(opMovHalfTo, physical(in.B), at(physical(in.A), in.Off))
	case lir.Store32:
		a.op(opMov32To, physical(in.B), at(physical(in.A), in.Off))
	case lir.Load32:
		a.op(opMov32, physical(in.Dst), at(physical(in.A), in.Off))
	case lir.Store:
		a.storeOperand(at(physical(in.A), in.Off), in)
	case lir.LoadState:
		a.load(in.Dst, at(state, in.Off))
	case lir.StoreState:
		a.storeOperand(at(state, in.Off), in)
	}
}

func (a *assembler) constant(in *lir.Instr) {
	switch dst := physical(in.Dst); {
	case in.Callee != nil:
		a.header(dst, in)
	case !in.Dst.IsFloat():
		a.moveImm(dst, in.Imm)
	case in.Imm == 0:
		a.op(opXorps, dst, direct(dst))
	default:
		if _, ok := a.floats[in.Imm]; !ok {
			a.floats[in.Imm] = len(a.data)
			a.data = binary.LittleEndian.AppendUint64(a.data, uint64(in.Imm))
		}
		a.op(opMovsd, dst, nearby)
		a.fix(toData, a.floats[in.Imm])
	}
}

func (a *assembler) header(dst register, in *lir.Instr) {
	a.moveImm64(dst, in.Imm)
	a.fix(entryOffset, in.Callee.Index)
}

func (a *assembler) load(dst lir.Reg, from operand) {
	if dst.IsFloat() {
		a.op(opMovsd, physical(dst), from)
	} else {
		a.op(opMov, physical(dst), from)
	}
}

func (a *assembler) store(to operand, src lir.Reg) {
	if src.IsFloat() {
		a.op(opMovsdTo, physical(src), to)
	} else {
		a.op(opMovTo, physical(src), to)
	}
}

func (a *assembler) storeOperand(to operand, in *lir.Instr) {
	switch {
	case in.B != lir.None:
		a.store(to, in.B)
	case in.Callee != nil:
		a.header(rax, in)
		a.op(opMovTo, rax, to)
	default:
		a.storeImm(to, in.Imm)
	}
}

var (
	wordConditions = [...]condition{
		lir.Eq: equal, lir.Ne: notEqual, lir.Lt: less, lir.Ge: greaterEqual, lir.Gt: greater, lir.Le: lessEqual,
		lir.Below: below, lir.AboveEq: aboveEqual,
	}
	floatConditions = [...]condition{
		lir.Eq: equal, lir.Ne: notEqual, lir.Lt: below, lir.Ge: aboveEqual, lir.Gt: above, lir.Le: belowEqual,
	}
)

func (a *assembler) control(in *lir.Instr) {
	switch in.Op {
	case lir.Mark:
		a.mark(in.Target)
	case lir.Jump:
		a.jumpTo(in.Target)
	case lir.Branch:
		a.compare(in)
		a.jump(wordConditions[in.Cond], a.towards(in.Target))
	case lir.Compare:
		miss := a.miss(in)
		a.needSmall(in, miss)
		a.compare(in)
		a.resume(in) // the slow path sets the flags too
		a.jump(wordConditions[in.Cond], a.towards(in.Target))
	case lir.Test:
		a.test(in)
	case lir.FloatBranch:
		a.op(opUcomisd, physical(in.A), direct(physical(in.B)))
		a.jump(floatConditions[in.Cond], a.towards(in.Target))
	case lir.Infinite: // x-x is NaN unless x is finite
		a.moveFloat(xmm15, physical(in.A))
		a.op(opSubsd, xmm15, direct(xmm15))
		a.op(opUcomisd, xmm15, direct(xmm15))
		a.jump(unordered, a.towards(in.Target))
	case lir.Switch:
		a.jumpTable(in)
	}
}

func (a *assembler) compare(in *lir.Instr) {
	if in.B == lir.None {
		a.immediate(extCmp, physical(in.A), in.Imm)
	} else {
		a.op(opCmp, physical(in.A), direct(physical(in.B)))
	}
}

func (a *assembler) test(in *lir.Instr) {
	cond := wordConditions[in.Cond]
	if in.Off == heap.SmallBit && in.Imm == heap.SmallBit { // a bit is set if it is not zero
		a.testByte(physical(in.A), heap.SmallBit)
		cond = cond.not()
	} else {
		a.testTag(physical(in.A), byte(in.Off), int32(in.Imm))
	}
	a.jump(cond, a.towards(in.Target))
}

// testTag sets the zero flag if r&mask is tag.
func (a *assembler) testTag(r register, mask byte, tag int32) {
	if tag != 0 {
		a.op(opLea32, rax, at(r, -tag))
		r = rax
	}
	a.testByte(r, mask)
}

// jumpTable goes by a table of offsets from the start of the code.
func (a *assembler) jumpTable(in *lir.Instr) {
	var labels []lir.Label
	for _, l := range a.f.Tables[in.Off] {
		labels = append(labels, a.towards(l))
	}
	a.move(rax, physical(in.A))
	if in.Imm != 0 {
		a.immediate(extSub, rax, in.Imm)
	}
	a.immediate(extCmp, rax, int64(len(labels)))
	a.jump(aboveEqual, a.towards(in.Target)) // unsigned, so a key below the first goes too
	a.op(opLea, rdx, nearby)
	a.fix(toData, len(a.data))
	a.codeAddress(indexed(rdx, rax, offsetSize, 0))
	a.op(groupControl, extJmp, direct(rax))
	a.tables = append(a.tables, table{len(a.data), labels})
	words := (len(labels)*offsetSize + heap.WordSize - 1) / heap.WordSize // floats stay aligned
	a.data = append(a.data, make([]byte, words*heap.WordSize)...)
}

// codeAddress sets rax to the address of the code whose offset is at m.
func (a *assembler) codeAddress(m operand) {
	a.op(opMov32, rax, m)
	a.op(opAdd, rax, at(state, heap.OffsetCodeBase))
}

func (a *assembler) bookkeeping(in *lir.Instr) {
	switch in.Op {
	case lir.Reserve:
		top := hp
		if in.Imm > heap.Slack {
			top = rax
			a.op(opLea, rax, at(hp, int32(in.Imm*heap.WordSize)))
		}
		a.op(opCmp, top, at(state, heap.OffsetHeapLimit))
		a.jump(aboveEqual, a.miss(in))
		a.resume(in)
	case lir.Alloc:
		a.op(opLea, physical(in.Dst), at(hp, a.unbumped+in.Off))
		a.unbumped += int32(in.Imm * heap.WordSize)
	case lir.Tick:
		a.immediate(extSub, fuel, in.Imm)
		a.jump(less, a.miss(in))
		a.resume(in)
	case lir.Eval:
		a.move(physical(in.Dst), physical(in.A))
		s := a.newStub(in)
		s.again = a.labelHere()
		if in.Site == nil {
			s.pending = a.towards(in.Target)
		}
		a.testByte(physical(in.Dst), heap.TagMask)
		a.jump(equal, s.start)
		a.place(s.resume)
	}
}
