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

// bigToDoubleRoutine is core.ToDouble of a big integer. It does those itself that are words,
// with a sign or without.
func (l *lowering) bigToDoubleRoutine() *lir.Func {
	return l.routine("todouble", nil, func(b *builder) {
		const spareBits = 11 // of a word, beyond those of a double
		big := evaluated(b.parameters(1)[0])
		unsigned, other := b.label(), b.label()
		b.branch(b.size(big.reg), lir.Ne, raw(1), other)
		magnitude := b.load(lir.Load, lir.Raw, big.reg, offset(1, heap.BoxTag))
		sign := b.compute(lir.WordMul, lir.Raw, b.info(big.reg), -1)
		b.branch(magnitude, lir.Lt, raw(0), unsigned)
		b.end(lir.Ret, nil, b.convert(lir.WordToFloat, lir.Float, b.negateIf(sign, magnitude)))

		b.mark(unsigned, 0)
		leading := b.negateIf(sign, b.compute(lir.UnsignedShift, lir.Raw, magnitude, spareBits))
		scale := lir.Instr{Op: lir.FloatMul, A: b.convert(lir.WordToFloat, lir.Float, leading), B: b.floatConstant(1 << spareBits)}
		b.end(lir.Ret, nil, b.define(lir.Float, scale))

		b.mark(other, 0)
		b.end(lir.Ret, nil, b.unboxed(b.applyInGo(core.ToDouble, nowhere, big)))
	})
}
