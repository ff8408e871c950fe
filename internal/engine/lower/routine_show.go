package lower

import (
	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// showRoutine is core.ShowNum. It spells a small integer itself, from the last digit.
func (l *lowering) showRoutine() *lir.Func {
	return l.routine("show", nil, func(b *builder) {
		const base = 10
		v := evaluated(b.parameters(1)[0])
		other, loop, spelt, negative := b.label(), b.label(), b.label(), b.label()
		b.needSmall(v, other)
		n := b.compute(lir.ShiftRight, lir.Raw, v.reg, heap.SmallShift)
		b.jump(loop, b.negateIf(b.sign(n), n), b.word(b.atom(core.Nil)))

		magnitude, digits := b.reg(lir.Raw), b.reg(lir.Value)
		b.mark(loop, lir.Loop, magnitude, digits)
		multiplier, shift := lir.Reciprocal(base)
		rest := b.compute(lir.UnsignedShift, lir.Raw, b.combine(lir.UpperProduct, magnitude, b.constant(int64(multiplier))), int64(shift))
		digit := b.combine(lir.WordSub, magnitude, b.compute(lir.WordMul, lir.Raw, rest, base))
		char := b.compute(lir.WordAdd, lir.Value, b.combine(lir.WordAdd, digit, digit), int64(heap.Small('0')))
		more := b.construct(core.Cons, []value{evaluated(char), evaluated(digits)})
		b.branch(rest, lir.Eq, raw(0), spelt)
		b.jump(loop, rest, more.reg)

		b.mark(spelt, 0)
		b.branch(n, lir.Lt, raw(0), negative)
		b.ret(more)

		b.mark(negative, 0)
		b.ret(b.construct(core.Cons, []value{small('-'), more}))

		b.mark(other, 0)
		b.ret(b.applyInGo(core.ShowNum, nowhere, v))
	})
}
