package lower

import (
	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/source"
)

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
	returned use = iota // from the function or thunk
	joined              // with the values of other paths, at a label
	tested              // by an If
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
	case len(values) == 1 && !values[0].evaluated && carrier(ctx.shape[0]) == lir.Value:
		b.recurses = true // evaluating the result is a tail call
		b.end(lir.TailEval, nil, values[0].reg)
	default:
		b.end(lir.Ret, nil, b.send(ctx.shape, values)...)
	}
}

// note narrows what is known of the joined values to what also holds of v.
func (ctx *context) note(v value) {
	if ctx.known == nil {
		ctx.known = &v
		return
	}
	switch {
	case ctx.known.class == v.class:
	case ctx.known.isInteger() && v.isInteger():
		ctx.known.class = core.IntegerClass
	default:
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
		values[0].class = ctx.known.class
		values[0].width = ctx.known.width
	}
	return values
}

// branchOnTruth goes one way or the other in a tested context.
func (b *builder) branchOnTruth(v value, ctx *context) {
	if v.isConstant() && v.isSmall() {
		if v.word == heap.Small(0) {
			b.jump(ctx.otherwise)
		} else {
			b.jump(ctx.target)
		}
		return
	}
	v = b.boxed(v)
	b.branch(b.word(v), lir.Eq, small(0), ctx.otherwise)
	if !b.typed && !v.isInteger() {
		b.branchTag(b.word(v), lir.Eq, heap.SmallBit, ctx.target)
		wrong := b.stuck(ctx.at, "if needs an integer", v)
		b.needKind(b.word(v), heap.Big, wrong)
	}
	b.jump(ctx.target)
}
