package lower

import (
	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/world"
)

// A comparer builds a routine that returns -1, 0 or 1.
type comparer struct {
	*builder
	less, equal, greater lir.Label
	// ordered says that the sign of the result matters. Finding it takes a branch
	// that is hard to predict.
	ordered bool
}

func (l *lowering) comparison(name string, op *core.Primitive, ordered bool, build func(c comparer, x, y lir.Reg)) *lir.Func {
	return l.routine(name, op, func(b *builder) {
		args, c := b.parameters(2), comparer{b, b.label(), b.label(), b.label(), ordered}
		build(c, args[0], args[1])
		for i, result := range []lir.Label{c.less, c.equal, c.greater} {
			b.mark(result, 0)
			b.ret(small(int64(i - 1)))
		}
	})
}

// decide returns if two words differ, and otherwise falls through.
func (c comparer) decide(x, y lir.Reg) {
	if c.ordered {
		c.branch(x, lir.Lt, unknown(y), c.less)
	}
	c.branch(x, lir.Ne, unknown(y), c.greater)
}

// floats returns if x and y, which are not both small, are floats or small.
func (c comparer) floats(x, y lir.Reg) {
	other := c.label()
	left, right := c.tryFloat(x, other), c.tryFloat(y, other)
	c.floatBranch(left, lir.Lt, right, c.less)
	c.floatBranch(left, lir.Gt, right, c.greater)
	c.jump(c.equal)
	c.mark(other, 0)
}

// bigs returns if x and y are big integers that are not negative.
func (c comparer) bigs(x, y lir.Reg) {
	other, loop := c.label(), c.label()
	for _, r := range []lir.Reg{x, y} {
		c.needKind(r, heap.Big, other)
		c.branch(c.info(r), lir.Ne, raw(0), other)
	}
	size := c.size(x)
	c.decide(size, c.size(y))
	at := c.reg(lir.Raw)
	c.jump(loop, c.compute(lir.ShiftLeft, lir.Raw, size, 3))
	c.mark(loop, lir.Loop, at)
	left, right := c.indexed(lir.Raw, x, at), c.indexed(lir.Raw, y, at)
	c.branch(left, lir.Below, unknown(right), c.less)
	c.branch(left, lir.Ne, unknown(right), c.greater)
	c.branch(at, lir.Eq, raw(heap.WordSize), c.equal)
	c.jump(loop, c.compute(lir.WordAdd, lir.Raw, at, -heap.WordSize))
	c.mark(other, 0)
}

// indexed loads the word of a box that is so many bytes after its header.
func (c comparer) indexed(class lir.Class, box, bytes lir.Reg) lir.Reg {
	return c.load(lir.Load, class, c.define(lir.Raw, lir.Instr{Op: lir.WordAdd, A: box, B: bytes}), -heap.BoxTag)
}

// compareNumbersRoutine is the slow path of a comparison of numbers.
func (l *lowering) compareNumbersRoutine(op *core.Primitive) *lir.Func {
	return l.comparison("slow", op, true, func(c comparer, x, y lir.Reg) {
		c.floats(x, y)
		c.bigs(x, y)
		order := func(w *world.World, args []core.Value) (core.Value, error) {
			if !args[0].IsNumber() || !args[1].IsNumber() {
				return op.Apply(w, args)
			}
			return core.Order.Apply(w, args)
		}
		request := c.request(&core.Primitive{Name: core.Order.Name, Arity: 2, Apply: order})
		c.ret(c.host(request, nowhere, evaluated(x), evaluated(y)))
	})
}

// compareRoutine is structural comparison: by core.Order, and then by fields from
// left to right. It loops on the last field, so lists need no stack.
func (l *lowering) compareRoutine(ordered bool) *lir.Func {
	name := "equal"
	if ordered {
		name = "compare"
	}
	return l.comparison(name, nil, ordered, func(c comparer, x, y lir.Reg) {
		loop, nextX, nextY := c.label(), c.reg(lir.Value), c.reg(lir.Value)
		c.jump(loop, x, y)
		c.mark(loop, lir.Loop, nextX, nextY)
		c.tick()
		x, y = c.eval(unknown(nextX)).reg, c.eval(unknown(nextY)).reg
		c.cells(x, y, loop)
		c.data(x, y, loop)
		c.immediates(x, y)
		c.floats(x, y)
		c.bigs(x, y)
		c.ret(c.host(Order, nowhere, evaluated(x), evaluated(y)))
	})
}

// fields returns if two fields differ, and otherwise falls through.
func (c comparer) fields(x, y lir.Reg) {
	x, y = c.eval(unknown(x)).reg, c.eval(unknown(y)).reg
	deep, same := c.label(), c.label()
	c.branchTag(x, lir.Ne, heap.SmallBit, deep)
	c.branchTag(y, lir.Ne, heap.SmallBit, deep)
	c.decide(x, y)
	c.jump(same)
	c.mark(deep, lir.Cold)
	c.decide(c.callRoutine(c.f, nowhere, evaluated(x), evaluated(y)).reg, c.word(small(0)))
	c.mark(same, 0)
}

func (c comparer) cells(x, y lir.Reg, loop lir.Label) {
	other := c.label()
	c.branchTag(x, lir.Ne, heap.ConsTag, other)
	c.branch(y, lir.Eq, raw(int64(heap.Nil)), c.greater)
	c.branchTag(y, lir.Ne, heap.ConsTag, other)
	field := func(cell lir.Reg, i int) lir.Reg { return c.field(evaluated(cell), core.Cons, i).reg }
	tailX, tailY := field(x, 1), field(y, 1)
	c.fields(field(x, 0), field(y, 0))
	c.jump(loop, tailX, tailY)
	c.mark(other, 0)
}

// immediates returns if both are small integers, or both are data and one has no
// fields.
func (c comparer) immediates(x, y lir.Reg) {
	words, notSmall, notAtom, other := c.label(), c.label(), c.label(), c.label()
	c.branchTag(x, lir.Ne, heap.SmallBit, notSmall)
	c.branchTag(y, lir.Ne, heap.SmallBit, other)
	c.jump(words)
	c.mark(notSmall, 0)
	c.branchTag(x, lir.Ne, heap.AtomTag, notAtom)
	c.branchTag(y, lir.Eq, heap.AtomTag, words)
	c.branchTag(y, lir.Eq, heap.ConsTag, c.less)
	c.needKind(y, heap.Data, other)
	c.jump(c.less)
	c.mark(notAtom, 0)
	c.branchTag(y, lir.Ne, heap.AtomTag, other)
	c.needKind(x, heap.Data, other)
	c.jump(c.greater)
	c.mark(words, 0)
	c.decide(x, y)
	c.jump(c.equal)
	c.mark(other, 0)
}

func (c comparer) data(x, y lir.Reg, loop lir.Label) {
	other, next, last := c.label(), c.label(), c.label()
	differ, header := c.label(), func(box lir.Reg) lir.Reg { return c.load(lir.Load, lir.Raw, box, -heap.BoxTag) }
	c.needKind(x, heap.Data, other)
	c.branchTag(y, lir.Ne, heap.BoxTag, other)
	c.branch(header(x), lir.Ne, unknown(header(y)), differ)
	end, at := c.compute(lir.ShiftLeft, lir.Raw, c.size(x), 3), c.reg(lir.Raw)
	c.jump(next, c.compute(lir.Const, lir.Raw, lir.None, heap.WordSize))
	c.mark(next, lir.Loop, at)
	left, right := c.indexed(lir.Value, x, at), c.indexed(lir.Value, y, at)
	c.branch(at, lir.Eq, unknown(end), last)
	c.fields(left, right)
	c.jump(next, c.compute(lir.WordAdd, lir.Raw, at, heap.WordSize))
	c.mark(last, 0)
	c.jump(loop, left, right)
	c.mark(differ, 0)
	c.needKind(y, heap.Data, other)
	c.decide(c.size(x), c.size(y))
	c.decide(c.info(x), c.info(y))
	c.mark(other, 0)
}
