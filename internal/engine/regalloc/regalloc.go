// Package regalloc gives the variables of a lir.Func registers and stack slots.
//
// Code from a functional program is nearly a tree, so one forward walk does
// well. It keeps where each live variable is, copies that at a branch, and at a
// label settles on the arrangement of the most likely way in, adding moves to
// the others. A variable is stored only when a call or a shortage of registers
// forces it, and loaded only when it is used. The walk knows exactly which slots
// are live at each call, which is what the collector needs to know.
package regalloc

import (
	"iter"
	"slices"

	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// Program allocates every function of p, in place.
func Program(p *lir.Program, registers lir.Registers) {
	a := allocator{registers: registers}
	for _, f := range p.Funcs {
		a.function(f)
	}
}

// A place is where a variable is: in a register, a slot, or both. A constant is
// instead the index of its Const instruction. Absent parts are negative.
type place struct {
	reg            lir.Reg
	slot, constant int32
}

var nowhere = place{lir.None, -1, -1}

func inRegister(r lir.Reg) place { return place{r, -1, -1} }
func inSlot(slot int32) place    { return place{lir.None, slot, -1} }

const registerNumbers = lir.F0 + 32

type allocator struct {
	liveness
	registers lir.Registers
	f         *lir.Func

	holder   [registerNumbers]lir.Reg // the variable in each register
	lastUse  [registerNumbers]int
	slots    []lir.Reg // the variable in each slot
	lowSlot  int       // no slot below this is free
	position int       // of the instruction being allocated
	cold     bool

	labels  []label
	places  []place // storage for edges
	out     []lir.Instr
	fixes   []fix
	patches []lir.Instr // the moves of fixes
	moves   []move
	spliced []lir.Instr
}

func (a *allocator) function(f *lir.Func) {
	a.analyse(f)
	a.f, a.cold = f, false
	a.labels = cleared(a.labels, f.Labels)
	a.out = slices.Grow(a.out[:0], len(f.Code)+len(f.Code)/2)
	a.places, a.fixes, a.patches = a.places[:0], a.fixes[:0], a.patches[:0]
	for r := range a.holder {
		a.holder[r] = lir.None
	}
	a.slots, a.lowSlot = a.slots[:0], 0
	reached := true
	for a.position = range f.Code {
		in := &f.Code[a.position]
		if in.Op == lir.Mark {
			reached = len(a.labels[in.Target].edges) > 0
		}
		if reached && !a.fates[a.position].useless {
			a.instruction(*in)
			reached = !in.Op.Ends()
		}
	}
	a.arrange()
}

func (a *allocator) instruction(in lir.Instr) {
	fate := a.fates[a.position]
	operands, rest := a.deaths[fate.early:fate.end], a.deaths[fate.late:fate.early]
	switch {
	case in.Op == lir.Mark:
		a.mark(in, rest)
		return
	case in.Op == lir.Bind:
		for v, r := range convention(a.f, in.Regs) {
			a.assign(v, r)
		}
	case in.Op == lir.Jump:
		a.leave(in.Target, in.Regs)
		a.emit(in)
	case in.Op.IsCall():
		a.call(in, operands)
	case in.Op >= lir.TailCall:
		a.pass(in.Regs)
		a.emit(in)
	default:
		a.operation(in, operands)
	}
	a.kill(rest)
}

func (a *allocator) emit(in lir.Instr) {
	in.Regs = nil
	a.out = append(a.out, in)
}

// operation allocates an instruction that names its registers.
func (a *allocator) operation(in lir.Instr, dying []lir.Reg) {
	x, y, result := in.A, in.B, in.Dst
	in.A, in.B = a.load(x), a.load(y)
	a.kill(dying)
	for _, v := range [...]lir.Reg{x, y} {
		if v != lir.None && a.vars[v].constant >= 0 {
			a.release(v)
		}
	}
	if result != lir.None {
		if in.Op == lir.Eval && a.holder[in.A] == lir.None {
			in.Dst = in.A
		} else {
			in.Dst = a.choose(result, in.A)
		}
	}
	if in.Site != nil {
		a.describe(in.Site)
	}
	for target := range a.f.Targets(&in) {
		a.leave(target, nil)
	}
	a.emit(in)
	if result != lir.None {
		a.assign(result, in.Dst)
	}
}

func (a *allocator) call(in lir.Instr, dying []lir.Reg) {
	for _, v := range dying {
		a.vars[v].member = -1
	}
	for _, v := range a.holder {
		if v != lir.None && a.vars[v].member == 0 {
			a.store(v)
		}
	}
	for _, v := range dying {
		a.vars[v].member = 0
	}
	a.pass(in.Regs)
	a.kill(dying)
	for _, v := range a.holder {
		if v != lir.None {
			a.release(v)
		}
	}
	a.describe(in.Site)
	a.emit(in)
}

// pass puts arguments or results where the convention has them.
func (a *allocator) pass(args []lir.Reg) {
	a.moves = a.moves[:0]
	for v, r := range convention(a.f, args) {
		a.moves = append(a.moves, move{to: inRegister(r), from: a.vars[v].place})
	}
	a.out = a.shuffle(a.out, a.moves, int32(len(a.slots)))
}

// convention pairs each of args with the register that carries it.
func convention(f *lir.Func, args []lir.Reg) iter.Seq2[lir.Reg, lir.Reg] {
	return func(yield func(v, r lir.Reg) bool) {
		general, float := lir.Reg(0), lir.F0
		for _, v := range args {
			next := &general
			if v != lir.None && f.Classes[v] == lir.Float {
				next = &float
			}
			if v != lir.None && !yield(v, *next) {
				return
			}
			*next++
		}
	}
}

// describe fills in the frame of a call made now. Variables that are still in
// registers get slots for the length of the call only.
func (a *allocator) describe(site *lir.Site) {
	for slot, v := range a.slots {
		if v != lir.None {
			a.occupy(site, int32(slot), v)
		}
	}
	spare := a.lowSlot
	for r, v := range a.holder {
		if v == lir.None {
			continue
		}
		save := lir.Save{Reg: lir.Reg(r), Slot: a.vars[v].slot, Stored: a.vars[v].slot >= 0}
		if !save.Stored {
			for spare < len(a.slots) && a.slots[spare] != lir.None {
				spare++
			}
			save.Slot = int32(spare)
			spare++
			a.occupy(site, save.Slot, v)
		}
		if site.Saves == nil {
			site.Saves = make([]lir.Save, 0, 4)
		}
		site.Saves = append(site.Saves, save)
	}
	a.f.Slots = max(a.f.Slots, int(site.Words))
}

func (a *allocator) occupy(site *lir.Site, slot int32, v lir.Reg) {
	site.Words = max(site.Words, slot+1)
	if a.f.Classes[v] != lir.Value {
		return
	}
	if slot < 64 {
		site.Live |= 1 << slot
		return
	}
	for len(site.More) < int(slot/64) {
		site.More = append(site.More, 0)
	}
	site.More[slot/64-1] |= 1 << (slot % 64)
}
