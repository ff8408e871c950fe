package lower

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/source"
)

const (
	noLabel lir.Label = -1
	// impossible is where the checks of a typed program would go. Branches to it
	// are not emitted.
	impossible lir.Label = -2
)

// A builder makes the code of one lir.Func.
type builder struct {
	*lowering
	f    *lir.Func
	code []lir.Instr
	// Code that cannot be reached is dropped as it is emitted.
	reachable bool
	targeted  []bool // for each label
	// reserve is the index of a Reserve that can still be enlarged, or -1.
	reserve int
	// overflowChecks are the indexes of the Infinites that can still be dropped.
	overflowChecks []int
	// recurses says that the function can take unbounded time or stack.
	recurses bool

	self     lir.Reg // the function's own object
	isThunk  bool    // whose results update self
	global   int     // the global that the thunk is, or -1
	loop     int     // the index of the Mark where a tail call of the function itself goes
	captures []capture
	captured map[*core.Var]value
	joins    []joinGroup

	failures []func()  // each emits a cold block at the end
	miss     lir.Label // where speculation gives up, while it is under way
}

func (l *lowering) newBuilder(f *lir.Func) *builder {
	b := &builder{
		lowering: l, f: f, reachable: true, reserve: -1,
		self: lir.None, global: -1, miss: noLabel,
	}
	if n := len(l.buffers); n > 0 {
		b.code, l.buffers = l.buffers[n-1][:0], l.buffers[:n-1]
	}
	return b
}

// finish gives the function its code. The loads of its captured variables go
// after the first instruction, which binds self.
func (b *builder) finish() {
	for i := 0; i < len(b.failures); i++ {
		b.failures[i]()
	}
	code := append(make([]lir.Instr, 0, len(b.code)+len(b.captures)), b.code[0])
	tag := heap.BoxTag
	if b.isThunk {
		tag = heap.ThunkTag
	}
	for i, c := range b.captures {
		code = append(code, lir.Instr{Op: lir.Load, Dst: c.reg, A: b.self, B: lir.None, Off: offset(1+i, tag)})
	}
	b.f.Code = append(code, b.code[1:]...)
	b.buffers = append(b.buffers, b.code)
}

// offset returns how far word i of an object is from a pointer that has a tag.
func offset(i, tag int) int32 { return int32(i*heap.WordSize - tag) }

func instr(op lir.Op) lir.Instr {
	return lir.Instr{Op: op, Dst: lir.None, A: lir.None, B: lir.None}
}

func (b *builder) emit(in lir.Instr) {
	if in.Target == impossible && in.Op == lir.Jump {
		in = instr(lir.Trap)
	}
	if !b.reachable || in.Target == impossible {
		return
	}
	for target := range b.f.Targets(&in) {
		b.targeted[target] = true
	}
	if in.Site != nil {
		b.reserve = -1
	}
	if !toleratesOverflow(&in) {
		b.overflowChecks = b.overflowChecks[:0]
	}
	if len(b.code) == cap(b.code) { // append alone grows a long function too gently
		b.code = slices.Grow(b.code, len(b.code))
	}
	b.code = append(b.code, in)
	b.reachable = !in.Op.Ends()
}

func (b *builder) reg(class lir.Class) lir.Reg {
	b.f.Classes = append(b.f.Classes, class)
	return lir.Reg(len(b.f.Classes) - 1)
}

// define emits in with a new register as its Dst.
func (b *builder) define(class lir.Class, in lir.Instr) lir.Reg {
	in.Dst = b.reg(class)
	b.emit(in)
	return in.Dst
}

// compute emits an operation on a register and an immediate.
func (b *builder) compute(op lir.Op, class lir.Class, a lir.Reg, imm int64) lir.Reg {
	return b.define(class, lir.Instr{Op: op, A: a, B: lir.None, Imm: imm})
}

func (b *builder) load(op lir.Op, class lir.Class, address lir.Reg, off int32) lir.Reg {
	return b.define(class, lir.Instr{Op: op, A: address, B: lir.None, Off: off})
}

// info loads the upper half of the header of a box.
func (b *builder) info(box lir.Reg) lir.Reg {
	return b.load(lir.Load32, lir.Raw, box, heap.InfoShift/8-heap.BoxTag)
}

func (b *builder) kind(box lir.Reg) lir.Reg { return b.load(lir.Load8, lir.Raw, box, -heap.BoxTag) }

// size loads the number of words after the header of a box.
func (b *builder) size(box lir.Reg) lir.Reg {
	return b.compute(lir.ShiftRight, lir.Raw, b.load(lir.Load32, lir.Raw, box, -heap.BoxTag), heap.SizeShift)
}

// withOperand returns in with v as its B, or as its Imm if v is constant.
func (b *builder) withOperand(in lir.Instr, v value) lir.Instr {
	if v.isConstant() {
		in.B, in.Imm, in.Flags = lir.None, int64(v.word), in.Flags|v.flags()
	} else {
		in.B = b.word(v)
	}
	return in
}

func (b *builder) store(object lir.Reg, off int32, v value) {
	b.emit(b.withOperand(lir.Instr{Op: lir.Store, Dst: lir.None, A: object, Off: off}, v))
}

func (b *builder) storeState(off int32, v value) {
	b.emit(b.withOperand(lir.Instr{Op: lir.StoreState, Dst: lir.None, A: lir.None, Off: off}, v))
}

func argOffset(i int) int32    { return int32(heap.OffsetArgs + i*heap.WordSize) }
func globalOffset(i int) int32 { return int32(heap.OffsetGlobals + i*heap.WordSize) }

func (b *builder) label() lir.Label {
	b.targeted = append(b.targeted, false)
	b.f.Labels++
	return lir.Label(b.f.Labels - 1)
}

// mark places a label. Code before it falls through, if it has no parameters.
func (b *builder) mark(l lir.Label, flags lir.Flags, params ...lir.Reg) {
	b.jump(l)
	b.reachable, b.reserve = b.targeted[l], -1
	b.emit(lir.Instr{Op: lir.Mark, Flags: flags, Dst: lir.None, A: lir.None, B: lir.None, Target: l, Regs: params})
}

func (b *builder) jump(l lir.Label, args ...lir.Reg) {
	b.emit(lir.Instr{Op: lir.Jump, Dst: lir.None, A: lir.None, B: lir.None, Target: l, Regs: args})
}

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

func (b *builder) tick() {
	in := instr(lir.Tick)
	in.Callee, in.Site = b.hostRoutine("yield", Yield, 0), &lir.Site{Span: b.f.Span}
	b.emit(in)
}

// host calls Go, and returns the result.
func (b *builder) host(request Request, at source.Span, args ...value) value {
	for i := range args {
		args[i] = b.boxed(args[i])
	}
	for i, arg := range args {
		b.storeState(argOffset(i), arg)
	}
	in := instr(lir.Host)
	in.Imm, in.Site = int64(request), &lir.Site{Span: at}
	b.emit(in)
	return evaluated(b.load(lir.LoadState, lir.Value, lir.None, argOffset(0)))
}
