package regalloc

import "github.com/unwind-lang/unwind/internal/engine/lir"

// bank returns the range of registers that can hold v.
func (a *allocator) bank(v lir.Reg) (first, end lir.Reg) {
	if a.f.Classes[v] == lir.Float {
		return lir.F0, lir.F0 + lir.Reg(a.registers.Float)
	}
	return 0, lir.Reg(a.registers.General)
}

// vacancy returns a free register for v, or None. It prefers the one in which v
// will be wanted, then the given one, then one that seldom carries an argument.
func (a *allocator) vacancy(v, preferred lir.Reg) lir.Reg {
	first, end := a.bank(v)
	wanted := a.vars[v].hint
	if param := a.vars[v].like; param != lir.None {
		wanted = a.vars[param].hint
	}
	for _, r := range [...]lir.Reg{wanted, preferred} {
		if first <= r && r < end && a.holder[r] == lir.None {
			return r
		}
	}
	for r := end - 1; r >= first; r-- {
		if a.holder[r] == lir.None {
			return r
		}
	}
	return lir.None
}

// choose is vacancy, but if need be it empties the least recently used register.
func (a *allocator) choose(v, preferred lir.Reg) lir.Reg {
	if r := a.vacancy(v, preferred); r != lir.None {
		return r
	}
	victim, end := a.bank(v)
	for r := victim; r < end; r++ {
		if a.worth(r) < a.worth(victim) {
			victim = r
		}
	}
	a.store(a.holder[victim])
	a.release(a.holder[victim])
	return victim
}

// worth says how much it would cost to empty r. A variable that is also in a slot
// needs no store, so it counts as older than it is.
func (a *allocator) worth(r lir.Reg) int {
	const saved = 8 // in instructions
	if a.vars[a.holder[r]].slot >= 0 && a.lastUse[r] <= a.position {
		return a.lastUse[r] - saved
	}
	return a.lastUse[r]
}

// load returns a register that holds v, and keeps it from being emptied for the
// same instruction.
func (a *allocator) load(v lir.Reg) lir.Reg {
	if v == lir.None {
		return lir.None
	}
	from := a.vars[v].place
	if from.reg == lir.None {
		r := a.choose(v, lir.None)
		a.out = append(a.out, a.fetch(r, from))
		a.assign(v, r)
	}
	a.lastUse[a.vars[v].reg] = a.position + 1
	return a.vars[v].reg
}

// fetch returns the instruction that sets r from a place.
func (a *allocator) fetch(r lir.Reg, from place) lir.Instr {
	switch {
	case from.reg != lir.None:
		return lir.Instr{Op: lir.Move, Dst: r, A: from.reg, B: lir.None}
	case from.slot >= 0:
		return lir.Instr{Op: lir.Reload, Dst: r, A: lir.None, B: lir.None, Off: from.slot}
	}
	constant := a.f.Code[from.constant]
	constant.Dst = r
	return constant
}

func (a *allocator) spill(slot int32, r lir.Reg) lir.Instr {
	a.f.Slots = max(a.f.Slots, int(slot)+1)
	return lir.Instr{Op: lir.Spill, Dst: lir.None, A: r, B: lir.None, Off: slot}
}

// store makes sure that v, which is in a register, is also in a slot.
func (a *allocator) store(v lir.Reg) {
	if a.vars[v].slot < 0 {
		a.assignSlot(v, a.freeSlot())
		a.out = append(a.out, a.spill(a.vars[v].slot, a.vars[v].reg))
	}
}

func (a *allocator) freeSlot() int32 {
	for a.lowSlot < len(a.slots) && a.slots[a.lowSlot] != lir.None {
		a.lowSlot++
	}
	return int32(a.lowSlot)
}

func (a *allocator) assign(v, r lir.Reg) {
	a.holder[r], a.vars[v].reg, a.lastUse[r] = v, r, a.position
}

func (a *allocator) assignSlot(v lir.Reg, slot int32) {
	for len(a.slots) <= int(slot) {
		a.slots = append(a.slots, lir.None)
	}
	a.slots[slot], a.vars[v].slot = v, slot
}

// release takes v out of its register, if it is in one.
func (a *allocator) release(v lir.Reg) {
	if r := a.vars[v].reg; r != lir.None {
		a.holder[r], a.vars[v].reg = lir.None, lir.None
	}
}

// kill frees the registers and slots of variables.
func (a *allocator) kill(vs []lir.Reg) {
	for _, v := range vs {
		if v == lir.None {
			continue
		}
		a.release(v)
		if slot := a.vars[v].slot; slot >= 0 {
			a.slots[slot], a.vars[v].slot = lir.None, -1
			a.lowSlot = min(a.lowSlot, int(slot))
		}
	}
}
