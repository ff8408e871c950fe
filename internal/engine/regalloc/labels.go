package regalloc

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// A label gathers the ways in until its Mark is reached, which settles where
// things must be. Lists of places cover its live variables and then its
// parameters.
type label struct {
	edges   []edge
	settled bool
	places  []place
}

// An edge is a jump or branch, at an index in the output.
type edge struct {
	at     int
	places []place
	cold   bool
}

// A fix is the moves, patches[from:to], that an edge to a label needs.
type fix struct {
	at, from, to int
	target       lir.Label
}

// leave notes that the instruction about to be emitted can go to target.
func (a *allocator) leave(target lir.Label, args []lir.Reg) {
	l := &a.labels[target]
	if n := len(l.edges); n > 0 && l.edges[n-1].at == len(a.out) {
		return // another entry of the same table
	}
	start := len(a.places)
	for _, v := range a.liveIn[target] {
		a.places = append(a.places, a.vars[v].place)
	}
	for _, v := range args {
		a.places = append(a.places, a.vars[v].place)
	}
	e := edge{at: len(a.out), places: a.places[start:], cold: a.cold}
	l.edges = append(l.edges, e)
	if l.settled {
		a.reconcile(e, target)
	}
}

// mark settles a label, and continues from it.
func (a *allocator) mark(in lir.Instr, unused []lir.Reg) {
	a.kill(a.holder[:])
	a.kill(a.slots)
	a.slots, a.lowSlot = a.slots[:0], 0

	l, live := &a.labels[in.Target], a.liveIn[in.Target]
	likeliest := slices.IndexFunc(l.edges, func(e edge) bool { return !e.cold })
	if a.cold = likeliest < 0 || in.Flags&lir.Cold != 0; a.cold {
		in.Flags |= lir.Cold
	}
	model := l.edges[max(likeliest, 0)].places
	for i, v := range live {
		p := model[i]
		if p.reg != lir.None {
			a.assign(v, p.reg)
		}
		differs := func(e edge) bool { return e.places[i].slot != p.slot }
		if p.slot >= 0 && (p.reg == lir.None || !slices.ContainsFunc(l.edges, differs)) {
			a.assignSlot(v, p.slot)
		}
	}
	if in.Flags&lir.Loop != 0 {
		a.makeRoomForLoop(live, in.Regs)
	}
	a.placeParams(in.Regs, model[len(live):], unused)

	start := len(a.places)
	for _, vs := range [...][]lir.Reg{live, in.Regs} {
		for _, v := range vs {
			a.places = append(a.places, a.vars[v].place)
		}
	}
	l.places, l.settled = a.places[start:], true
	for _, e := range l.edges {
		a.reconcile(e, in.Target)
	}
	a.emit(in)
}

// makeRoomForLoop moves what a loop does not change to slots, if it would crowd
// the general registers. Otherwise every turn would store it and load it again.
func (a *allocator) makeRoomForLoop(invariants, params []lir.Reg) {
	const wanted = 4 // for the loop's own work
	free := a.registers.General
	for _, v := range slices.Concat(invariants, params) {
		if a.f.Classes[v] != lir.Float {
			free--
		}
	}
	if free >= wanted {
		return
	}
	for _, v := range invariants {
		if a.f.Classes[v] != lir.Float {
			if a.vars[v].slot < 0 {
				a.assignSlot(v, a.freeSlot())
			}
			a.release(v)
		}
	}
}

// placeParams leaves parameters where their arguments are, as far as it can.
func (a *allocator) placeParams(params []lir.Reg, args []place, unused []lir.Reg) {
	for i, v := range params {
		if r := args[i].reg; r != lir.None && a.holder[r] == lir.None {
			a.assign(v, r)
		}
	}
	for _, v := range params {
		if a.vars[v].reg == lir.None {
			if r := a.vacancy(v, lir.None); r != lir.None {
				a.assign(v, r)
			} else {
				a.assignSlot(v, a.freeSlot())
			}
		}
		a.vars[v].hint = a.vars[v].reg // for the arguments of jumps from below
	}
	a.kill(unused)
}

// reconcile adds to an edge the moves that make it agree with its label.
func (a *allocator) reconcile(e edge, target lir.Label) {
	a.moves = a.moves[:0]
	spare := int32(0)
	for i, to := range a.labels[target].places {
		from := e.places[i]
		spare = max(spare, from.slot+1, to.slot+1)
		if to.reg != lir.None {
			a.moves = append(a.moves, move{inRegister(to.reg), from})
		}
		if to.slot >= 0 && to.slot != from.slot {
			a.moves = append(a.moves, move{inSlot(to.slot), from})
		}
	}
	start := len(a.patches)
	if a.patches = a.shuffle(a.patches, a.moves, spare); len(a.patches) > start {
		a.fixes = append(a.fixes, fix{at: e.at, from: start, to: len(a.patches), target: target})
	}
}
