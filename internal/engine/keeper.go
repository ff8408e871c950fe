package engine

import (
	"maps"
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lower"
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/world"
)

// A keeper lets one program after another share the values of their constants.
//
// Each program is compiled whole, as ever, but a constant first looks in a slot of its
// own (core.KeptIn). So a slot can be emptied at any time, at no cost but the work. The
// exception is that of a core.Def that is Held, which is emptied only as a last resort.
//
// The runs share one heap. A kept value may hold thunks and functions, whose headers
// have the offsets of their code. So the code of a run that filled a slot stays, at the
// same offsets, and that of the next is put after it. A run that filled none, or only
// with small integers, has left no trace in the heap's kept values, since a thunk's value
// depends only on what it captured. But one that may have written to a mutable object has,
// and so has one that threw an exception, which is left in the thunks that it cut off.
type keeper struct {
	processor func() *processor
	settings  machine.Settings // of all the code so far
	slots     map[*core.Def]slot
	values    []heap.Word // in the slots; it is the heap's Kept
	held      []bool      // for each slot; it is the heap's Held

	// These are zero between runs, unless a value is more than a small integer.
	memory  *heap.Heap
	maxHeap int64
	base    *code // of the last run that kept such a value
	inputs  world.Inputs

	// Of the present or last run:
	used   []slot
	filled bool // some slot, with such a value
	// cutOff says that it ended in the middle of some thunks, which are still to be dealt with.
	cutOff bool
}

// A slot is the place of a constant among the values.
type slot struct {
	index int
	reads bool // as its constant does
}

// Compile implements machine.Keeper.
func (k *keeper) Compile(p *core.Program, settings machine.Settings) (machine.Code, error) {
	if settings.Strategy != k.settings.Strategy || !maps.Equal(settings.Options, k.settings.Options) {
		k.Close()
	}
	k.settings = settings
	k.release()
	constants := constantsOf(p)
	if len(constants) == 0 {
		return build(p, settings, k.processor()), nil
	}
	usable := k.tidy(p.Meter.Poll)
	if !usable {
		k.dropHeap()
	}
	c := k.extend(p, constants)
	if c == nil {
		k.dropHeap()
		c = k.extend(p, constants)
	}
	c.source = p
	c.keeper = k
	// A shadow works everything out afresh, so it would repeat the input behind a kept value.
	recallsInput := slices.ContainsFunc(k.used, func(s slot) bool { return k.held[s.index] || s.reads && k.values[s.index] != heap.Vacant })
	if recallsInput {
		return c, nil
	}
	return shadowed(c, settings), nil
}

// extend compiles p to follow any code that is kept. It returns nil if that would move.
func (k *keeper) extend(p *core.Program, constants []constant) *code {
	p = prepare(k.withSlots(p, constants), k.settings)
	if k.base == nil {
		// The heap will point at static objects, so those of later programs need room beside them.
		const times = 4
		least := 1 << 16
		if p.Dialect.Actions { // whose results cannot be made again in a new heap
			least = 1 << 20
		}
		unit := lower.Program(p)
		unit.Static = slices.Grow(unit.Static, times*len(unit.Static)+least)
		return generate(unit, k.settings, k.processor())
	}
	unit := lower.After(k.base.unit, p)
	if addressOf(unit.Static) != k.base.staticBase() {
		return nil
	}
	c := generate(unit, k.settings, k.processor())
	if !c.extends(k.base) {
		_ = c.Close() // it has never run
		return nil
	}
	return c
}

// extends reports whether c has all of earlier's functions, where they were.
func (c *code) extends(earlier *code) bool {
	entries := earlier.layout.Entries
	return (c.cpu == nil) == (earlier.cpu == nil) && slices.Equal(c.layout.Entries[:len(entries)], entries)
}

// withSlots returns p with each of the constants in its slot.
func (k *keeper) withSlots(p *core.Program, constants []constant) *core.Program {
	if k.slots == nil {
		k.slots = map[*core.Def]slot{}
	}
	k.used = nil
	kept := map[*core.Def]*core.Def{}
	for _, c := range constants {
		s, known := k.slots[c.def]
		if !known {
			s = slot{len(k.slots), c.reads}
			k.slots[c.def] = s
			k.values = append(k.values, heap.Vacant)
			k.held = append(k.held, c.def.Held)
		}
		k.used = append(k.used, s)
		kept[c.def] = &core.Def{Span: c.def.Span, Var: c.def.Var, Value: core.KeptIn(s.index, c.def.Value)}
	}
	q := *p
	q.Defs = slices.Clone(p.Defs)
	for i, d := range q.Defs {
		if kept[d] != nil {
			q.Defs[i] = kept[d]
		}
	}
	return &q
}

// lend returns the heap for the one run of c.
func (k *keeper) lend(c *code, config heap.Config, w *world.World) (*heap.Heap, error) {
	var err error
	if k.memory != nil && config.MaxBytes == k.maxHeap {
		err = k.memory.Continue(&c.heap, c.unit.Inherited.Globals, config.Interrupt)
	} else {
		k.dropHeap()
		k.memory, err = heap.New(&c.heap, config)
	}
	if err != nil {
		k.dropHeap()
		return nil, err
	}
	k.maxHeap = config.MaxBytes
	k.memory.Kept = k.values
	k.memory.Held = k.held
	if slices.ContainsFunc(k.used, func(s slot) bool { return s.reads }) {
		w.Borrow(&k.inputs)
	}
	k.filled = k.base != nil && c.unit.Writes
	return k.memory, nil
}

// threw notes that the present run has thrown an exception.
func (k *keeper) threw() { k.filled = k.filled || k.base != nil }

// serve applies one of the primitives that reach a slot, and reports false for any other.
func (k *keeper) serve(op *core.Primitive) bool {
	args := &k.memory.State.Args
	switch op {
	case core.Recall:
		args[0] = k.values[args[0].Int()]
	case core.IsVacant:
		args[0] = truth(args[0] == heap.Vacant)
	case core.Keep:
		k.values[args[0].Int()] = args[1]
		k.filled = k.filled || needsHeap(args[1])
		args[0] = args[1]
	default:
		return false
	}
	k.memory.LiveArgs = 1
	return true
}

func truth(b bool) heap.Word {
	if b {
		return heap.Small(1)
	}
	return heap.Small(0)
}
