package lower

import (
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/source"
)

// This file is the builder's vocabulary: each method emits an instruction or two.

// compute emits an operation on a register and an immediate.
func (b *builder) compute(op lir.Op, class lir.Class, a lir.Reg, imm int64) lir.Reg {
	return b.define(class, lir.Instr{Op: op, A: a, B: lir.None, Imm: imm})
}

// combine emits an operation on two bare words.
func (b *builder) combine(op lir.Op, x, y lir.Reg) lir.Reg {
	return b.define(lir.Raw, lir.Instr{Op: op, A: x, B: y})
}

func (b *builder) constant(n int64) lir.Reg { return b.compute(lir.Const, lir.Raw, lir.None, n) }

// either returns the result of usual or, if that goes to its label, the result of rare.
func (b *builder) either(class lir.Class, usual func(rare lir.Label) lir.Reg, rare func() lir.Reg) lir.Reg {
	cold, done := b.label(), b.label()
	b.path(func() { b.jump(done, usual(cold)) })
	b.mark(cold, lir.Cold)
	b.path(func() { b.jump(done, rare()) })
	result := b.reg(class)
	b.mark(done, 0, result)
	return result
}

func (b *builder) load(op lir.Op, class lir.Class, address lir.Reg, off int32) lir.Reg {
	return b.define(class, lir.Instr{Op: op, A: address, B: lir.None, Off: off})
}

func (b *builder) loadState(class lir.Class, off int32) lir.Reg {
	return b.load(lir.LoadState, class, lir.None, off)
}

// info loads the upper half of the header of a box.
func (b *builder) info(box lir.Reg) lir.Reg {
	return b.load(lir.Load32, lir.Raw, box, heap.InfoByte-heap.BoxTag)
}

// kind loads the low byte of the header of a box.
func (b *builder) kind(box lir.Reg) lir.Reg { return b.load(lir.Load8, lir.Raw, box, -heap.BoxTag) }

// size loads the number of words after the header of a box.
func (b *builder) size(box lir.Reg) lir.Reg {
	lowerHalf := b.load(lir.Load32, lir.Raw, box, -heap.BoxTag)
	return b.compute(lir.ShiftRight, lir.Raw, lowerHalf, heap.SizeShift)
}

// withOperand returns in with v as its B, or as its Imm if v is constant.
func (b *builder) withOperand(in lir.Instr, v value) lir.Instr {
	if !v.isConstant() {
		in.B = b.word(v)
		return in
	}
	in.B = lir.None
	in.Imm = int64(v.word)
	in.Flags |= v.flags()
	return in
}

func (b *builder) store(object lir.Reg, off int32, v value) {
	b.emit(b.withOperand(lir.Instr{Op: lir.Store, Dst: lir.None, A: object, Off: off}, v))
}

func (b *builder) storeState(off int32, v value) {
	b.emit(b.withOperand(lir.Instr{Op: lir.StoreState, Dst: lir.None, A: lir.None, Off: off}, v))
}

// offset returns how far word i of an object is from a pointer that has a tag.
func offset(i, tag int) int32 { return int32(i*heap.WordSize - tag) }

func argOffset(i int) int32 { return int32(heap.OffsetArgs + i*heap.WordSize) }

func globalOffset(i int) int32 { return int32(heap.OffsetGlobals + i*heap.WordSize) }

func (b *builder) jump(l lir.Label, args ...lir.Reg) { b.emit(lir.NewJump(l, args...)) }

// branch compares two words.
func (b *builder) branch(a lir.Reg, cond lir.Cond, v value, to lir.Label) {
	b.emit(b.withOperand(lir.Instr{Op: lir.Branch, Cond: cond, Dst: lir.None, A: a, Target: to}, v))
}

// branchTag compares the tag of a value with one of those in package heap.
func (b *builder) branchTag(a lir.Reg, cond lir.Cond, tag int64, to lir.Label) {
	mask := int32(heap.TagMask)
	if tag == heap.SmallBit {
		mask = heap.SmallBit
	}
	b.emit(lir.Instr{Op: lir.Test, Cond: cond, Dst: lir.None, A: a, B: lir.None, Off: mask, Imm: tag, Target: to})
}

// needKind goes to otherwise unless a is a box of the given kind.
func (b *builder) needKind(a lir.Reg, kind heap.Kind, otherwise lir.Label) {
	b.branchTag(a, lir.Ne, heap.BoxTag, otherwise)
	b.branch(b.kind(a), lir.Ne, raw(int64(kind)), otherwise)
}

// needSmall goes to otherwise unless v is a small integer.
func (b *builder) needSmall(v value, otherwise lir.Label) {
	if !v.isSmall() {
		b.branchTag(b.word(v), lir.Ne, heap.SmallBit, otherwise)
	}
}

// end emits an instruction that leaves the function.
func (b *builder) end(op lir.Op, callee *lir.Func, regs ...lir.Reg) {
	b.emit(lir.Instr{Op: op, Dst: lir.None, A: lir.None, B: lir.None, Callee: callee, Regs: regs})
}

// arrive names the registers of arguments or results.
func (b *builder) arrive(regs ...lir.Reg) {
	b.emit(lir.Instr{Op: lir.Bind, Dst: lir.None, A: lir.None, B: lir.None, Regs: regs})
}

// tick counts a step, and yields to Go if that was one too many.
func (b *builder) tick() {
	in := lir.New(lir.Tick)
	in.Callee = b.hostRoutine("yield", Yield, 0)
	in.Site = &lir.Site{Span: b.f.Span}
	b.emit(in)
}

// host calls Go, and returns the result.
func (b *builder) host(request Request, at source.Span, args ...value) value {
	// Boxing may itself call Go, so it all comes before State.Args is written.
	for i := range args {
		args[i] = b.boxed(args[i])
	}
	for i, arg := range args {
		b.storeState(argOffset(i), arg)
	}
	in := lir.New(lir.Host)
	in.Imm = int64(request)
	in.Site = &lir.Site{Span: at}
	b.emit(in)
	return evaluated(b.loadState(lir.Value, argOffset(0)))
}
