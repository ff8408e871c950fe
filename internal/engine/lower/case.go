package lower

import (
	"cmp"
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/source"
)

func (b *builder) scrutinise(e *core.Case) value {
	class := core.AnyClass
	if e.Binder != nil {
		class = e.Binder.Class
	}
	return b.bind(e.Binder, b.eval(b.results(e.Scrutinee, one(class))[0]))
}

// onlyAlternative lowers e as far as its body, and returns that, if it has just
// one. Otherwise it does nothing and returns nil.
func (b *builder) onlyAlternative(e *core.Case) core.Expr {
	if len(e.Alts) == 0 {
		b.scrutinise(e)
		return e.Default
	}
	alt := &e.Alts[0]
	if len(e.Alts) > 1 || e.Default != nil || alt.Con == nil {
		return nil
	}
	if alt.Con.IsResults() && e.Binder == nil {
		s := shapeOf(alt.Fields)
		b.bindAll(alt.Fields, b.results(e.Scrutinee, s))
		return alt.Body
	}
	v := b.boxed(b.scrutinise(e))
	b.needConstructor(v, alt.Con, e.Span)
	b.bindFields(v, alt)
	return alt.Body
}

const needData = "case needs data of the type of its alternatives"

func (b *builder) needConstructor(v value, c *core.Constructor, at source.Span) {
	r, wrong := b.word(v), b.stuck(at, needData, v)
	switch {
	case c == core.Cons:
		b.branchTag(r, lir.Ne, heap.ConsTag, wrong)
	case c.Arity == 0:
		b.branch(r, lir.Ne, b.atom(c), wrong)
	default:
		b.branchTag(r, lir.Ne, heap.BoxTag, wrong)
		b.branch(b.info(r), lir.Ne, raw(heap.DataInfo+int64(b.number(c))), wrong)
	}
}

func fieldOffset(c *core.Constructor, i int) int32 {
	if c == core.Cons {
		return offset(i, heap.ConsTag)
	}
	return offset(1+i, heap.BoxTag)
}

func (b *builder) field(of value, c *core.Constructor, i int) value {
	return unknown(b.load(lir.Load, lir.Value, b.word(of), fieldOffset(c, i)))
}

// bindFields loads all the fields at once, so that the data is not kept alive for
// their sake. The allocator drops the loads that are not used.
func (b *builder) bindFields(of value, alt *core.Alt) {
	for i, name := range alt.Fields {
		v := b.field(of, alt.Con, i)
		v.evaluated = name.Evaluated
		b.bind(name, v)
	}
}

// selection returns a field of any data, unevaluated.
func (b *builder) selection(e *core.Select) value {
	of := b.boxed(b.evaluate(e.Of))
	wrong := b.stuck(e.Span, "selection needs data with that field", of)
	cell, done := b.label(), b.label()
	if e.Index < core.Cons.Arity {
		b.branchTag(b.word(of), lir.Eq, heap.ConsTag, cell)
	}
	b.needKind(b.word(of), heap.Data, wrong)
	b.branch(b.size(b.word(of)), lir.Le, raw(int64(e.Index)), wrong)
	b.jump(done, b.load(lir.Load, lir.Value, b.word(of), offset(1+e.Index, heap.BoxTag)))
	b.mark(cell, lir.Cold)
	b.jump(done, b.field(of, core.Cons, e.Index).reg)
	result := b.reg(lir.Value)
	b.mark(done, 0, result)
	return unknown(result)
}

// A choice is where to go for one key.
type choice struct {
	key int64
	to  lir.Label
}

// alternatives lowers a Case that has several.
func (b *builder) alternatives(e *core.Case, ctx *context) {
	v := b.boxed(b.scrutinise(e))
	labels := make([]lir.Label, len(e.Alts))
	for i := range labels {
		labels[i] = b.label()
	}
	var otherwise lir.Label
	if e.Default != nil {
		otherwise = b.label()
	} else {
		otherwise = b.stuck(e.Span, needData, v)
	}
	if e.Alts[0].Con != nil {
		b.dispatchConstructors(b.word(v), e.Alts, labels, otherwise)
	} else {
		b.dispatchLiterals(v, e, labels, otherwise)
	}
	for i := range e.Alts {
		b.arm(labels[i], e.Alts[i].Body, ctx, func() { b.bindFields(v, &e.Alts[i]) })
	}
	if e.Default != nil {
		b.arm(otherwise, e.Default, ctx, nil)
	}
}

func (b *builder) dispatchConstructors(r lir.Reg, alts []core.Alt, labels []lir.Label, otherwise lir.Label) {
	var atoms, boxes []choice
	cell := noLabel
	for i, alt := range alts {
		number := int64(b.number(alt.Con))
		switch {
		case alt.Con == core.Cons:
			cell = labels[i]
		case alt.Con.Arity == 0:
			atoms = append(atoms, choice{number, labels[i]})
		default:
			boxes = append(boxes, choice{heap.DataInfo + number, labels[i]})
		}
	}
	if otherwise == impossible && len(atoms) == 1 && len(alts) > 1 { // as for a list: one comparison
		b.branch(r, lir.Eq, raw(int64(heap.AtomOf(int(atoms[0].key)))), atoms[0].to)
		atoms = nil
	}
	other := otherwise
	if len(atoms) > 0 {
		other = b.label()
	}
	if cell != noLabel {
		b.branchTag(r, lir.Ne, heap.ConsTag, other)
		b.jump(cell)
	} else if len(boxes) > 0 {
		b.branchTag(r, lir.Ne, heap.BoxTag, other)
		b.dispatch(b.info(r), boxes, otherwise)
	}
	if len(atoms) > 0 {
		b.mark(other, 0)
		b.dispatchImmediates(r, heap.AtomTag, heap.SizeShift, atoms, otherwise)
	}
}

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
	b.dispatchImmediates(b.word(v), heap.SmallBit, 1, choices, otherwise)
}

// fewChoices is the most that are tried one by one.
const fewChoices = 4

// dispatchImmediates chooses by the key of a value that is key<<shift | tag.
func (b *builder) dispatchImmediates(r lir.Reg, tag, shift int64, choices []choice, otherwise lir.Label) {
	if len(choices) > fewChoices {
		b.branchTag(r, lir.Ne, tag, otherwise)
		b.dispatch(b.compute(lir.ShiftRight, lir.Raw, r, shift), choices, otherwise)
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
		if last := len(choices) - 1; otherwise == impossible && last >= 0 {
			choices, otherwise = choices[:last], choices[last].to
		}
		for _, c := range choices {
			b.branch(key, lir.Eq, raw(c.key), c.to)
		}
		b.jump(otherwise)
		return
	}
	slices.SortFunc(choices, func(x, y choice) int { return cmp.Compare(x.key, y.key) })
	const sparsest = 8
	low, high := choices[0].key, choices[len(choices)-1].key
	if uint64(high-low) < uint64(sparsest*len(choices)) {
		if otherwise == impossible {
			otherwise = choices[0].to
		}
		table := slices.Repeat([]lir.Label{otherwise}, int(high-low)+1)
		for _, c := range choices {
			table[c.key-low] = c.to
		}
		b.f.Tables = append(b.f.Tables, table)
		b.emit(lir.Instr{Op: lir.Switch, Dst: lir.None, A: key, B: lir.None, Imm: low, Off: int32(len(b.f.Tables) - 1), Target: otherwise})
		return
	}
	half, upper := len(choices)/2, b.label()
	b.branch(key, lir.Ge, raw(choices[half].key), upper)
	b.dispatch(key, choices[:half], otherwise)
	b.mark(upper, 0)
	b.dispatch(key, choices[half:], otherwise)
}
