package lower

import (
	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/source"
)

// condition returns the condition of a comparison, shallow or structural.
func condition(op *core.Primitive) (cond lir.Cond, ok bool) {
	switch op {
	case core.Eq, core.DeepEq:
		return lir.Eq, true
	case core.Ne, core.DeepNe:
		return lir.Ne, true
	case core.Lt, core.DeepLt:
		return lir.Lt, true
	case core.Le, core.DeepLe:
		return lir.Le, true
	case core.Gt, core.DeepGt:
		return lir.Gt, true
	case core.Ge, core.DeepGe:
		return lir.Ge, true
	}
	return 0, false
}

// mirrored returns the condition for exchanged operands.
func mirrored(cond lir.Cond) lir.Cond {
	return [...]lir.Cond{lir.Eq: lir.Eq, lir.Ne: lir.Ne, lir.Lt: lir.Gt, lir.Ge: lir.Le, lir.Gt: lir.Lt, lir.Le: lir.Ge}[cond]
}

// isTest reports whether op gives a truth value, and so is lowered to branches.
func isTest(op *core.Primitive) bool {
	_, compares := condition(op)
	return compares || op == core.Not || op == core.And || op == core.Or || op == core.IsInteger
}

// test lowers a primitive that gives a truth value, for a context.
func (b *builder) test(e *core.Prim, ctx *context) {
	args := b.operands(e)
	yes, no := ctx.target, ctx.otherwise
	if ctx.use != tested {
		yes, no = b.label(), b.label()
	}
	b.path(func() {
		if _, compares := condition(e.Op); compares {
			b.compare(e.Op, e.Span, args[0], args[1], yes)
		} else {
			b.logic(e, args, yes, no)
		}
		b.jump(no)
	})
	if ctx.use != tested {
		b.mark(yes, 0)
		b.deliver(ctx, small(1))
		b.mark(no, 0)
		b.deliver(ctx, small(0))
	}
}

// logic goes to yes or no, or falls through for no.
func (b *builder) logic(e *core.Prim, args []value, yes, no lir.Label) {
	for i := range args {
		args[i] = b.boxed(args[i])
	}
	slow := b.miss
	if slow == noLabel {
		slow = b.label()
	}
	for _, arg := range args {
		b.needSmall(arg, slow)
	}
	switch e.Op {
	case core.IsInteger:
		b.jump(yes)
	case core.Not:
		b.branch(b.word(args[0]), lir.Eq, small(0), yes)
	case core.And:
		b.branch(b.word(args[0]), lir.Eq, small(0), no)
		b.branch(b.word(args[1]), lir.Ne, small(0), yes)
	case core.Or:
		b.branch(b.word(args[0]), lir.Ne, small(0), yes)
		b.branch(b.word(args[1]), lir.Ne, small(0), yes)
	}
	if slow != b.miss {
		b.jump(no)
		b.mark(slow, lir.Cold)
		b.branch(b.host(b.request(e.Op), e.Span, args...).reg, lir.Ne, small(0), yes)
	}
}

// compare goes to yes if a comparison holds, and otherwise falls through.
func (b *builder) compare(op *core.Primitive, at source.Span, x, y value, yes lir.Label) {
	cond, _ := condition(op)
	if x.isFloat() || y.isFloat() {
		b.floatBranch(b.toFloat(op, at, x), cond, b.toFloat(op, at, y), yes)
		return
	}
	left, right := x, y
	if x.isConstant() {
		left, right, cond = y, x, mirrored(cond)
	}
	// Equal integers have equal words if either is small, and so do constructors
	// if either has no fields.
	isAtom := right.isConstant() && right.word.Tag() == heap.AtomTag && b.typed
	identity := isAtom || left.isInteger() && right.isSmall() || left.isSmall() && right.isInteger()
	switch {
	case x.isSmall() && y.isSmall(), identity && (cond == lir.Eq || cond == lir.Ne):
	case b.miss != noLabel:
		b.needSmall(x, b.miss)
		b.needSmall(y, b.miss)
	default:
		b.compareValues(op, at, x, y, yes)
		return
	}
	b.branch(b.word(left), cond, right, yes)
}

// compareValues is compare for operands that need not be small.
func (b *builder) compareValues(op *core.Primitive, at source.Span, x, y value, yes lir.Label) {
	if b.miss != noLabel {
		b.jump(b.miss)
		return
	}
	in := b.binary(lir.Compare, x, y)
	in.Cond, _ = condition(op)
	in.Target, in.Site = yes, &lir.Site{Span: at}
	if op.Shallow != nil {
		in.Callee, b.recurses = b.compareRoutine(in.Cond != lir.Eq && in.Cond != lir.Ne), true
	} else {
		in.Callee = b.compareNumbersRoutine(op)
	}
	b.define(lir.Value, in)
}
