package lower

import (
	"cmp"
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// This file chooses among the alternatives of a Case. Each method goes to the label
// of the one that fits, or else to otherwise. In a typed program with no default
// that is impossible, and then the last test is not needed.

// A choice is where to go for one key.
type choice struct {
	key int64
	to  lir.Label
}

// fewChoices is the most that are tried one by one.
const fewChoices = 4

// dispatchConstructors goes first by how a constructor is represented. A list cell
// is known by its tag, other data by its header, and an atom by the word itself.
func (b *builder) dispatchConstructors(r lir.Reg, alts []core.Alt, labels []lir.Label, otherwise lir.Label) {
	var atoms, boxes []choice
	cell := noLabel
	for i, alt := range alts {
		switch {
		case alt.Con == core.Cons:
			cell = labels[i]
		case alt.Con.Arity == 0:
			atoms = append(atoms, choice{int64(b.number(alt.Con)), labels[i]})
		default:
			boxes = append(boxes, choice{b.dataInfo(alt.Con), labels[i]})
		}
	}
	if otherwise == impossible && len(atoms) == 1 && len(alts) > 1 { // as for a list: one comparison
		only := heap.AtomOf(int(atoms[0].key))
		b.branch(r, lir.Eq, raw(int64(only)), atoms[0].to)
		atoms = nil
	}
	notPointer := otherwise
	if len(atoms) > 0 {
		notPointer = b.label()
	}
	switch {
	case cell != noLabel:
		b.branchTag(r, lir.Ne, heap.ConsTag, notPointer)
		b.jump(cell)
	case len(boxes) > 0:
		b.branchTag(r, lir.Ne, heap.BoxTag, notPointer)
		b.dispatch(b.info(r), boxes, otherwise)
	}
	if len(atoms) > 0 {
		b.mark(notPointer, 0)
		b.dispatchImmediates(r, heap.AtomTag, heap.SizeShift, atoms, otherwise)
	}
}

// dispatchLiterals tries any big integers one by one, and then the small ones.
func (b *builder) dispatchLiterals(v value, e *core.Case, labels []lir.Label, otherwise lir.Label) {
	var choices []choice
	for i, alt := range e.Alts {
		literal := b.literal(alt.Lit)
		if literal.isSmall() {
			choices = append(choices, choice{literal.word.Int(), labels[i]})
			continue
		}
		differs := b.label()
		b.needKind(b.word(v), heap.Big, differs)
		b.compareValues(core.Eq, e.Span, v, literal, labels[i])
		b.mark(differs, 0)
	}
	b.dispatchImmediates(b.word(v), heap.SmallBit, heap.SmallShift, choices, otherwise)
}

// dispatchBare is dispatchLiterals for a bare word.
func (b *builder) dispatchBare(key lir.Reg, alts []core.Alt, labels []lir.Label, otherwise lir.Label) {
	var choices []choice
	for i, alt := range alts {
		if alt.Lit.IsSmall() {
			choices = append(choices, choice{alt.Lit.Int(), labels[i]})
		}
	}
	b.dispatch(key, choices, otherwise)
}

// dispatchImmediates chooses by the key of a value that is key<<shift | tag. With
// few choices it compares whole words, which tests the tag as well.
func (b *builder) dispatchImmediates(r lir.Reg, tag, shift int64, choices []choice, otherwise lir.Label) {
	if len(choices) > fewChoices {
		b.branchTag(r, lir.Ne, tag, otherwise)
		key := b.compute(lir.ShiftRight, lir.Raw, r, shift)
		b.dispatch(key, choices, otherwise)
		return
	}
	for i := range choices {
		choices[i].key = choices[i].key<<shift | tag
	}
	b.dispatch(r, choices, otherwise)
}

// dispatch chooses by a jump table where keys are dense, and by halving where not.
func (b *builder) dispatch(key lir.Reg, choices []choice, otherwise lir.Label) {
	if len(choices) <= fewChoices {
		b.tryInTurn(key, choices, otherwise)
		return
	}
	const sparsest = 8 // entries of a table, for each choice
	slices.SortFunc(choices, func(x, y choice) int { return cmp.Compare(x.key, y.key) })
	spread := uint64(choices[len(choices)-1].key - choices[0].key)
	if spread < uint64(sparsest*len(choices)) {
		b.jumpByTable(key, choices, otherwise)
		return
	}
	half := len(choices) / 2
	upper := b.label()
	b.branch(key, lir.Ge, raw(choices[half].key), upper)
	b.dispatch(key, choices[:half], otherwise)
	b.mark(upper, 0)
	b.dispatch(key, choices[half:], otherwise)
}

func (b *builder) tryInTurn(key lir.Reg, choices []choice, otherwise lir.Label) {
	if last := len(choices) - 1; otherwise == impossible && last >= 0 {
		otherwise = choices[last].to
		choices = choices[:last]
	}
	for _, c := range choices {
		b.branch(key, lir.Eq, raw(c.key), c.to)
	}
	b.jump(otherwise)
}

// jumpByTable needs the choices in order.
func (b *builder) jumpByTable(key lir.Reg, choices []choice, otherwise lir.Label) {
	if otherwise == impossible {
		otherwise = choices[0].to // any label will do
	}
	low, high := choices[0].key, choices[len(choices)-1].key
	table := slices.Repeat([]lir.Label{otherwise}, int(high-low)+1)
	for _, c := range choices {
		table[c.key-low] = c.to
	}
	index := int32(len(b.f.Tables))
	b.f.Tables = append(b.f.Tables, table)
	b.emit(lir.Instr{Op: lir.Switch, Dst: lir.None, A: key, B: lir.None, Imm: low, Off: index, Target: otherwise})
}
