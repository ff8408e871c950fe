package regalloc

import (
	"iter"
	"slices"

	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// convention pairs each of args with the register that carries it. General and
// float registers are counted apart, and None skips a general one.
func convention(f *lir.Func, args []lir.Reg) iter.Seq2[lir.Reg, lir.Reg] {
	return func(yield func(v, r lir.Reg) bool) {
		general, float := lir.Reg(0), lir.F0
		for _, v := range args {
			if v == lir.None {
				general++
				continue
			}
			next := &general
			if f.Classes[v] == lir.Float {
				next = &float
			}
			if !yield(v, *next) {
				return
			}
			*next++
		}
	}
}

// receive notes that arguments or results have arrived where the convention has
// them. It follows an entry or a call, so every register is free.
func (a *allocator) receive(vars []lir.Reg) {
	for v, r := range convention(a.f, vars) {
		a.assign(v, r)
	}
}

// pass puts arguments or results where the convention has them. It may overwrite
// any other register, and holder is not told.
func (a *allocator) pass(args []lir.Reg) {
	a.moves = a.moves[:0]
	for v, r := range convention(a.f, args) {
		a.moves = append(a.moves, move{to: inRegister(r), from: a.vars[v].place})
	}
	a.out = a.shuffle(a.out, a.moves, int32(len(a.slots)))
}

// call allocates a call that returns. It preserves no register, so afterwards
// every live variable is in a slot alone.
func (a *allocator) call(in lir.Instr, dyingArgs []lir.Reg) {
	a.storeAllBut(dyingArgs)
	a.pass(in.Regs)
	a.kill(dyingArgs)
	for _, v := range a.holder {
		if v != lir.None {
			a.release(v)
		}
	}
	a.describeFrame(in.Site)
	a.emit(in)
}

// storeAllBut gives a slot to every variable that is in a register, but for some.
func (a *allocator) storeAllBut(dying []lir.Reg) {
	for _, v := range a.holder {
		if v != lir.None && !slices.Contains(dying, v) {
			a.store(v)
		}
	}
}

// describeFrame fills in the Site of a call made now: which slots are in use, and
// which of those the collector must see.
//
// Variables are still in registers only if the call is a slow path's. It saves
// them itself, in slots that are theirs for just that long.
func (a *allocator) describeFrame(site *lir.Site) {
	for slot, v := range a.slots {
		if v != lir.None {
			a.addToFrame(site, slot, v)
		}
	}
	spare := a.lowSlot
	for r, v := range a.holder {
		if v == lir.None {
			continue
		}
		save := lir.Save{Reg: lir.Reg(r), Slot: a.vars[v].slot, Stored: a.vars[v].hasSlot()}
		if !save.Stored {
			spare = a.freeSlotFrom(spare)
			save.Slot = int32(spare)
			a.addToFrame(site, spare, v)
			spare++
		}
		if site.Saves == nil {
			const usualSaves = 4
			site.Saves = make([]lir.Save, 0, usualSaves)
		}
		site.Saves = append(site.Saves, save)
	}
	a.f.Slots = max(a.f.Slots, int(site.Words))
}

func (a *allocator) addToFrame(site *lir.Site, slot int, v lir.Reg) {
	site.Words = max(site.Words, int32(slot)+1)
	if a.f.Classes[v] == lir.Value {
		site.SetLive(slot)
	}
	if a.f.Abandonable && v == thunkOf(a.f) {
		site.Hole = int32(slot) + 1
	}
}
