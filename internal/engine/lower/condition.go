package lower

import (
	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/source"
)

// conditions has that of each comparison, shallow or structural.
var conditions = map[*core.Primitive]lir.Cond{
	core.Eq: lir.Eq, core.DeepEq: lir.Eq,
	core.Ne: lir.Ne, core.DeepNe: lir.Ne,
	core.Lt: lir.Lt, core.DeepLt: lir.Lt,
	core.Le: lir.Le, core.DeepLe: lir.Le,
	core.Gt: lir.Gt, core.DeepGt: lir.Gt,
	core.Ge: lir.Ge, core.DeepGe: lir.Ge,
}

func isComparison(op *core.Primitive) bool {
	_, ok := conditions[op]
	return ok
}

func isEquality(cond lir.Cond) bool { return cond == lir.Eq || cond == lir.Ne }

// isTest reports whether op gives a truth value, and so is lowered to branches.
func (l *lowering) isTest(op *core.Primitive) bool {
	_, comparesWords := wordCondition(op)
	return isComparison(op) || op == core.Not || op == core.And || op == core.Or || op == core.IsInteger || isTypeTest(op) ||
		op == core.SameObject || l.typed && (comparesWords || isDoubleComparison(op))
}

func isTypeTest(op *core.Primitive) bool { return op.Tests != nil || op == core.IsNumber }

// test lowers a primitive that gives a truth value, for a context.
func (b *builder) test(e *core.Prim, ctx *context) {
	args := b.operands(e)
	yes, no := ctx.target, ctx.otherwise
	if ctx.use != tested {
		yes, no = b.label(), b.label()
	}
	b.path(func() {
		switch cond, comparesWords := wordCondition(e.Op); {
		case comparesWords:
			b.compareWords(cond, args[0], args[1], yes)
		case isDoubleComparison(e.Op):
			b.compareDoubles(e.Op, args[0], args[1], yes, no)
		case e.Op == core.SameObject:
			right := b.boxed(args[1])
			b.branch(b.word(args[0]), lir.Eq, right, yes)
		case isComparison(e.Op):
			b.compare(e.Op, e.Span, args[0], args[1], yes)
		case isTypeTest(e.Op):
			b.typeTest(e.Op, args[0], yes, no)
		default:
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

// typeTest goes to yes or no, or falls through for no.
func (b *builder) typeTest(op *core.Primitive, v value, yes, no lir.Label) {
	r := b.word(v)
	switch c := op.Tests; {
	case c == nil:
		b.branchTag(r, lir.Eq, heap.SmallBit, yes)
		b.branchTag(r, lir.Ne, heap.BoxTag, no)
		b.branch(b.kind(r), lir.Eq, raw(int64(heap.Float)), yes)
		b.branch(b.kind(r), lir.Eq, raw(int64(heap.Big)), yes)
	case c == core.Cons:
		b.branchTag(r, lir.Eq, heap.ConsTag, yes)
	case c.Arity == 0:
		b.branch(r, lir.Eq, b.atom(c), yes)
	default:
		b.branchTag(r, lir.Ne, heap.BoxTag, no)
		b.branch(b.info(r), lir.Eq, raw(b.dataInfo(c)), yes)
	}
}

// logic goes to yes or no, or falls through for no. It leaves to Go any operand
// that is not a small integer.
func (b *builder) logic(e *core.Prim, args []value, yes, no lir.Label) {
	for i := range args {
		args[i] = b.boxed(args[i])
	}
	slow := b.miss
	if !b.speculating() {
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
	if !b.speculating() {
		b.jump(no)
		b.mark(slow, lir.Cold)
		truth := b.applyInGo(e.Op, e.Span, args...)
		b.branch(truth.reg, lir.Ne, small(0), yes)
	}
}

// compare goes to yes if a comparison holds, and otherwise falls through.
func (b *builder) compare(op *core.Primitive, at source.Span, x, y value, yes lir.Label) {
	cond := conditions[op]
	if x.isFloat() || y.isFloat() {
		left := b.toFloat(op, at, x)
		right := b.toFloat(op, at, y)
		b.floatBranch(left, cond, right, yes)
		return
	}
	if x.isWord() && y.isWord() {
		b.compareWords(cond, x, y, yes)
		return
	}
	left, right := x, y
	if x.isConstant() { // only the second operand can be an immediate
		left, right = y, x
		cond = cond.Mirror()
	}
	if !b.wordsDecide(left, cond, right) {
		if !b.speculating() {
			b.compareValues(op, at, x, y, yes)
			return
		}
		b.needSmall(x, b.miss)
		b.needSmall(y, b.miss)
	}
	b.branch(b.word(left), cond, right, yes)
}

// wordsDecide reports whether comparing two values as words gives the answer.
// Small integers are in the order of their words. Equal integers have equal words
// if either is small, and so does data if either has no fields.
func (b *builder) wordsDecide(left value, cond lir.Cond, right value) bool {
	switch {
	case left.isSmall() && right.isSmall():
		return true
	case !isEquality(cond):
		return false
	case right.isConstant() && right.word.Tag() == heap.AtomTag:
		return b.typed // or left may be a function, which is an error
	}
	return left.isInteger() && right.isSmall() || left.isSmall() && right.isInteger()
}

// compareValues is compare for operands that need not be small.
func (b *builder) compareValues(op *core.Primitive, at source.Span, x, y value, yes lir.Label) {
	if b.speculating() {
		b.jump(b.miss)
		return
	}
	in := b.binary(lir.Compare, x, y)
	in.Cond = conditions[op]
	in.Target = yes
	in.Site = &lir.Site{Span: at}
	if op.Shallow != nil { // op is structural, so it evaluates fields
		in.Callee = b.compareRoutine(!isEquality(in.Cond))
		b.recurses = true
	} else {
		in.Callee = b.compareNumbersRoutine(op)
	}
	b.define(lir.Value, in)
}
