package lower

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/source"
)

// A shape says how arguments or results travel. Those that are Evaluated and of
// FloatClass go unboxed.
type shape []core.Facts

// one returns the shape of a single result.
func one(class core.Class) shape { return singles[class : class+1] }

var singles = shape{
	{Evaluated: true}, {Evaluated: true, Class: core.IntegerClass},
	{Evaluated: true, Class: core.FloatClass}, {Evaluated: true, Class: core.SmallClass},
}

func shapeOf(vars []*core.Var) shape {
	s := make(shape, len(vars))
	for i, v := range vars {
		s[i] = core.Facts{Evaluated: v.Evaluated, Class: v.Class}
	}
	return s
}

func isUnboxed(f core.Facts) bool { return f.Evaluated && f.Class == core.FloatClass }

// serves reports whether results of shape s will do where other is expected.
func (s shape) serves(other shape) bool {
	return slices.EqualFunc(s, other, func(have, want core.Facts) bool {
		return isUnboxed(have) == isUnboxed(want) && (have.Evaluated || !want.Evaluated)
	})
}

// receive returns new registers for values of a shape, and the values.
func (b *builder) receive(s shape) ([]lir.Reg, []value) {
	regs, values := make([]lir.Reg, len(s)), make([]value, len(s))
	for i, facts := range s {
		if isUnboxed(facts) {
			regs[i] = b.reg(lir.Float)
			values[i] = floatIn(regs[i])
			continue
		}
		regs[i] = b.reg(lir.Value)
		values[i] = unknown(regs[i]).given(facts.Class)
		values[i].evaluated = facts.Evaluated
	}
	return regs, values
}

// send returns registers that hold values in a shape.
func (b *builder) send(s shape, values []value) []lir.Reg {
	regs := make([]lir.Reg, len(s))
	for i, v := range values {
		if s[i].Evaluated {
			v = b.eval(v)
		}
		if isUnboxed(s[i]) {
			regs[i] = b.unboxed(v)
		} else {
			regs[i] = b.word(v)
		}
	}
	return regs
}

// reshape makes values as many as s wants. One value and several stand for each
// other by way of a core.Results constructor.
func (b *builder) reshape(s shape, values []value, at source.Span) []value {
	if len(values) == len(s) {
		return values
	}
	whole := values[0]
	if len(values) > 1 {
		whole = b.construct(core.Results(len(values)), values)
	}
	if len(s) == 1 {
		return []value{whole}
	}
	whole = b.eval(whole)
	b.needConstructor(whole, core.Results(len(s)), at)
	parts := make([]value, len(s))
	for i := range parts {
		parts[i] = b.field(whole, core.Results(len(s)), i)
	}
	return parts
}

// A context is what becomes of an expression's value.
type context struct {
	use   use
	shape shape
	// A joined value goes to target. A tested one goes nowhere, but control goes
	// to target if it is true and otherwise if not.
	target, otherwise lir.Label
	at                source.Span
	// known is what holds of every first value that has been joined so far.
	known *value
}

type use uint8

const (
	returned use = iota
	joined
	tested
)

// deliver ends a path by giving values to ctx.
func (b *builder) deliver(ctx *context, values ...value) {
	if !b.reachable {
		return
	}
	values = b.reshape(ctx.shape, values, ctx.at)
	switch {
	case ctx.use == tested:
		b.branchOnTruth(b.eval(values[0]), ctx)
	case ctx.use == joined:
		ctx.note(values[0])
		b.jump(ctx.target, b.send(ctx.shape, values)...)
	case b.isThunk:
		b.update(b.eval(values[0]))
	case len(values) == 1 && !values[0].evaluated && !isUnboxed(ctx.shape[0]):
		b.recurses = true
		b.end(lir.TailEval, nil, values[0].reg)
	default:
		b.end(lir.Ret, nil, b.send(ctx.shape, values)...)
	}
}

func (ctx *context) note(v value) {
	if ctx.known == nil {
		ctx.known = &v
		return
	}
	if ctx.known.class != v.class {
		ctx.known.class = core.AnyClass
	}
	if ctx.known.width != 0 && v.width != 0 {
		ctx.known.width = max(ctx.known.width, v.width)
	} else {
		ctx.known.width = 0
	}
}

// merge returns the values that lower delivers, on however many paths, to a
// context of a shape.
func (b *builder) merge(s shape, at source.Span, lower func(*context)) []value {
	ctx := &context{use: joined, shape: s, target: b.label(), at: at}
	lower(ctx)
	regs, values := b.receive(s)
	b.mark(ctx.target, 0, regs...)
	if ctx.known != nil && s[0].Class == core.AnyClass {
		values[0].class, values[0].width = ctx.known.class, ctx.known.width
	}
	return values
}

// update ends a thunk.
func (b *builder) update(result value) {
	if b.global >= 0 {
		b.storeState(globalOffset(b.global), result) // saves later users an indirection
	}
	r := b.word(result)
	b.markUpdateFrame(r)
	if result.isSmall() || result.isConstant() { // no collection needs to know
		b.emit(lir.Instr{Op: lir.Store, Dst: lir.None, A: b.self, B: r})
		b.end(lir.Ret, nil, r)
		return
	}
	b.end(lir.Update, b.rememberRoutine(), r, b.self)
}

// markUpdateFrame notices when the last thing done was to wait for result.
func (b *builder) markUpdateFrame(result lir.Reg) {
	last := &b.code[len(b.code)-1]
	if last.Op == lir.Bind && last.Regs[0] == result && len(b.code) > 1 {
		b.code[len(b.code)-2].Site.Update = true
	} else if last.Op == lir.Eval && last.Dst == result {
		last.Site.Update = true
	}
}

// branchOnTruth goes one way or the other in a tested context.
func (b *builder) branchOnTruth(v value, ctx *context) {
	if v.isConstant() && v.isSmall() {
		if v.word == heap.Small(0) {
			b.jump(ctx.otherwise)
		}
		b.jump(ctx.target)
		return
	}
	v = b.boxed(v)
	b.branch(b.word(v), lir.Eq, small(0), ctx.otherwise)
	if !b.typed && !v.isInteger() {
		b.branchTag(b.word(v), lir.Eq, heap.SmallBit, ctx.target)
		b.needKind(b.word(v), heap.Big, b.stuck(ctx.at, "if needs an integer", v))
	}
	b.jump(ctx.target)
}
