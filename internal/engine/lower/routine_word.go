package lower

import (
	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// These go between bare words and big integers, which are a sign and a magnitude.

// untagRoutine is the slow path of lir.Untag.
func (l *lowering) untagRoutine() *lir.Func {
	return l.routine("untag", nil, func(b *builder) {
		big := b.parameters(1)[0]
		magnitude := b.load(lir.Load, lir.Raw, big, offset(1, heap.BoxTag))
		sign := b.compute(lir.WordMul, lir.Raw, b.info(big), -1)
		b.end(lir.Ret, nil, b.negateIf(sign, magnitude))
	})
}

// tagRoutine is the slow path of lir.Tag.
func (l *lowering) tagRoutine() *lir.Func {
	return l.routine("tag", nil, func(b *builder) {
		n := b.enterFunction(one(core.WordClass))[0]
		sign := b.sign(n)
		info := b.compute(lir.WordAnd, lir.Raw, sign, 1<<heap.InfoShift)
		header := b.compute(lir.WordOr, lir.Raw, info, int64(heap.BigHeader(1, false)))
		b.returnLimb(unknown(header), b.negateIf(sign, n))
	})
}

// unsignedRoutine is core.Unsigned of a negative word.
func (l *lowering) unsignedRoutine() *lir.Func {
	return l.routine("unsigned", nil, func(b *builder) {
		n := b.enterFunction(one(core.WordClass))[0]
		b.returnLimb(raw(int64(heap.BigHeader(1, false))), n)
	})
}

// negateIf takes a sign that is -1 or 0.
func (b *builder) negateIf(sign, n lir.Reg) lir.Reg {
	return b.combine(lir.WordSub, b.combine(lir.WordXor, n, sign), sign)
}

func (b *builder) returnLimb(header value, magnitude lir.Reg) {
	b.ret(evaluated(b.box(header, magnitude)))
}
