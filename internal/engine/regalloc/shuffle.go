package regalloc

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// A move copies to a register or a slot.
type move struct{ to, from place }

// shuffle appends to code instructions that make all the moves as if at once.
// It may overwrite any register that they do not mention, and slots from spare.
func (a *allocator) shuffle(code []lir.Instr, moves []move, spare int32) []lir.Instr {
	var busy [registerNumbers]bool
	pending := moves[:0]
	for _, m := range moves {
		if m.from.reg != lir.None {
			m.from, busy[m.from.reg] = inRegister(m.from.reg), true
		}
		if m.to.reg != lir.None {
			busy[m.to.reg] = true
		}
		if m.to != m.from {
			pending = append(pending, m)
		}
	}
	for len(pending) > 0 {
		next := slices.IndexFunc(pending, func(m move) bool {
			return !slices.ContainsFunc(pending, func(other move) bool { return other.from == m.to })
		})
		if next >= 0 {
			code = a.copy(code, pending[next], &busy, spare)
			pending[next] = pending[len(pending)-1]
			pending = pending[:len(pending)-1]
			continue
		}
		// Only cycles are left. Setting one value aside opens its cycle.
		blocked, aside := pending[0].to, inSlot(spare+1)
		if r := a.idle(&busy, blocked.reg.IsFloat()); r != lir.None && blocked.reg != lir.None {
			aside, busy[r] = inRegister(r), true
		}
		code = a.copy(code, move{aside, blocked}, &busy, spare)
		for i := range pending {
			if pending[i].from == blocked {
				pending[i].from = aside
			}
		}
	}
	return code
}

// idle returns a register that is not busy, or None.
func (a *allocator) idle(busy *[registerNumbers]bool, float bool) lir.Reg {
	first, count := lir.Reg(0), a.registers.General
	if float {
		first, count = lir.F0, a.registers.Float
	}
	if i := slices.Index(busy[first:][:count], false); i >= 0 {
		return first + lir.Reg(i)
	}
	return lir.None
}

// copy appends one move. Between slots it needs a register, and borrows one if
// none is idle.
func (a *allocator) copy(code []lir.Instr, m move, busy *[registerNumbers]bool, spare int32) []lir.Instr {
	if m.to.reg != lir.None {
		return append(code, a.fetch(m.to.reg, m.from))
	}
	if m.from.reg != lir.None {
		return append(code, a.spill(m.to.slot, m.from.reg))
	}
	if r := a.idle(busy, false); r != lir.None {
		return append(code, a.fetch(r, m.from), a.spill(m.to.slot, r))
	}
	return append(code, a.spill(spare, 0), a.fetch(0, m.from), a.spill(m.to.slot, 0), a.fetch(0, inSlot(spare)))
}
