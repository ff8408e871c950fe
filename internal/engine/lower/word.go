package lower

import (
	"math/bits"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/source"
)

// Arithmetic that wraps is done on bare words. A result stays bare until something needs
// it as a value, which is a big integer if it takes all 64 bits.

const (
	wordBits  = 64
	signShift = wordBits - 1 // leaves -1 of a negative word, and 0 of any other
)

// wordOp returns the instruction that is all of op, or Nop.
func wordOp(op *core.Primitive) lir.Op {
	switch op {
	case core.IntAdd:
		return lir.WordAdd
	case core.IntSub:
		return lir.WordSub
	case core.IntMul:
		return lir.WordMul
	case core.IntAnd:
		return lir.WordAnd
	case core.IntOr:
		return lir.WordOr
	case core.IntXor:
		return lir.WordXor
	}
	return lir.Nop
}

// wrapping lowers a primitive on integers of 64 bits, and reports false for any other.
func (b *builder) wrapping(op *core.Primitive, at source.Span, args []value) (value, bool) {
	x, y := args[0], args[len(args)-1]
	if code := wordOp(op); code != lir.Nop {
		return b.wordArithmetic(code, x, y), true
	}
	var result value
	switch op {
	case core.IntNeg:
		result = b.wordArithmetic(lir.WordSub, small(0), x)
	case core.IntQuot, core.IntRem, core.IntDiv, core.IntMod, core.WordQuot, core.WordRem:
		result = b.wordDivision(op, at, x, y)
	case core.IntShiftLeft:
		result = b.shift(lir.ShiftLeft, x, y)
	case core.IntShiftRight:
		result = b.shift(lir.ShiftRight, x, y)
	case core.WordShiftRight:
		result = b.shift(lir.UnsignedShift, x, y)
	case core.Narrow:
		x.name = nil // its low bits are not all that there is to it
		result = wordIn(b.bare(x), x.width)
	case core.Narrow8:
		result = b.narrow(x, 8)
	case core.Narrow16:
		result = b.narrow(x, 16)
	case core.Narrow32:
		result = b.narrow(x, 32)
	case core.PopCount, core.LeadingZeros, core.TrailingZeros:
		result = b.countBits(op, b.bare(x))
	case core.Unsigned:
		result = b.unsigned(at, x)
	case core.BitAnd, core.BitOr, core.BitXor:
		result = b.integerBits(op, at, x, y)
	default:
		return value{}, false
	}
	return result, true
}

// bare returns a register with the low 64 bits of v, which is an evaluated integer.
func (b *builder) bare(v value) lir.Reg {
	switch {
	case v.bits != lir.None:
		return v.bits
	case v.isConstant():
		return b.constant(b.lowBits(v))
	case v.isSmall():
		return b.compute(lir.ShiftRight, lir.Raw, b.word(v), heap.SmallShift)
	}
	v.bits = b.define(lir.Raw, lir.Instr{Op: lir.Untag, A: b.word(v), B: lir.None, Callee: b.untagRoutine(), Site: &lir.Site{}})
	b.bind(v.name, v)
	return v.bits
}

// lowBits is bare for a constant.
func (l *lowering) lowBits(v value) int64 {
	if !v.static || l.staticWords(v)[0].Kind() != heap.Big {
		return v.word.Int()
	}
	words := l.staticWords(v)
	if words[0].Info() != 0 {
		return -int64(words[1])
	}
	return int64(words[1])
}

// tagged returns a register that holds as a heap.Word what v holds only bare.
func (b *builder) tagged(v value) lir.Reg {
	if v.isSmall() {
		return b.compute(lir.WordAdd, lir.Value, b.combine(lir.WordAdd, v.bits, v.bits), heap.SmallBit)
	}
	return b.define(lir.Value, lir.Instr{Op: lir.Tag, A: v.bits, B: lir.None, Callee: b.tagRoutine(), Site: &lir.Site{}})
}

// bareOperand returns v as the second operand of an instruction on bare words.
func (b *builder) bareOperand(v value) value {
	if v.isConstant() {
		return raw(b.lowBits(v))
	}
	return unknown(b.bare(v))
}

func (b *builder) wordArithmetic(code lir.Op, x, y value) value {
	if x.isConstant() && code != lir.WordSub {
		x, y = y, x // only the second operand can be an immediate
	}
	in := lir.Instr{Op: code, A: b.bare(x)}
	result := b.define(lir.Raw, b.withOperand(in, b.bareOperand(y)))
	switch {
	case code == lir.WordAnd && y.isConstant() && y.isSmall() && y.word.Int() >= 0:
		return wordIn(result, y.width)
	case code == lir.WordMul:
		return wordIn(result, resultWidth(lir.Mul, x, y))
	}
	return wordIn(result, resultWidth(lir.Add, x, y)) // which bounds a logical operation too
}

// shift takes a distance that is unsigned, and may be beyond the width of a word.
func (b *builder) shift(code lir.Op, x, distance value) value {
	r := b.bare(x)
	allOut := func() lir.Reg {
		if code == lir.ShiftRight {
			return b.compute(code, lir.Raw, r, signShift)
		}
		return b.constant(0)
	}
	if !distance.isConstant() {
		n := b.bare(distance)
		return wordIn(b.either(lir.Raw, func(rare lir.Label) lir.Reg {
			b.branch(n, lir.AboveEq, raw(wordBits), rare)
			return b.combine(code, r, n)
		}, allOut), 0)
	}
	n := b.lowBits(distance)
	if uint64(n) >= wordBits {
		return wordIn(allOut(), 1)
	}
	var width int8
	if code != lir.ShiftLeft && wordBits-n < anySmall {
		width = int8(wordBits - n)
	}
	return wordIn(b.compute(code, lir.Raw, r, n), width)
}

// narrow keeps so many low bits, with a sign.
func (b *builder) narrow(x value, width int8) value {
	spare := wordBits - int64(width)
	high := b.compute(lir.ShiftLeft, lir.Raw, b.bare(x), spare)
	return wordIn(b.compute(lir.ShiftRight, lir.Raw, high, spare), width)
}

// countBits makes ones of the bits that are to be counted, and adds them in pairs,
// nibbles and bytes (Warren, "Hacker's Delight"). Not every amd64 has an instruction.
func (b *builder) countBits(op *core.Primitive, x lir.Reg) value {
	with := func(code lir.Op, r lir.Reg, n int64) lir.Reg { return b.compute(code, lir.Raw, r, n) }
	switch op {
	case core.LeadingZeros:
		for n := int64(1); n < wordBits; n *= 2 {
			x = b.combine(lir.WordOr, x, with(lir.UnsignedShift, x, n))
		}
		x = with(lir.WordXor, x, -1)
	case core.TrailingZeros:
		x = b.combine(lir.WordAnd, with(lir.WordXor, x, -1), with(lir.WordAdd, x, -1))
	}
	for i, mask := range [...]int64{0x5555555555555555, 0x3333333333333333, 0x0f0f0f0f0f0f0f0f} {
		upper := with(lir.WordAnd, with(lir.UnsignedShift, x, 1<<i), mask)
		x = b.combine(lir.WordAdd, with(lir.WordAnd, x, mask), upper)
	}
	const everyByte, topByte = 0x0101010101010101, wordBits - 8
	return wordIn(with(lir.UnsignedShift, with(lir.WordMul, x, everyByte), topByte), int8(bits.Len(wordBits)))
}

// unsigned returns the integer that the bits of x spell without a sign.
func (b *builder) unsigned(at source.Span, x value) value {
	r := b.bare(x)
	usual := func(rare lir.Label) lir.Reg {
		b.branch(r, lir.Lt, raw(0), rare)
		return b.word(x)
	}
	huge := func() lir.Reg {
		fun := &function{code: b.unsignedRoutine(), params: one(core.WordClass), returns: one(core.IntegerClass)}
		return b.complete(b.firstCall(withoutObject(fun), []value{wordIn(r, 0)}, at))[0].reg
	}
	return evaluated(b.either(lir.Value, usual, huge)).given(core.IntegerClass)
}

// integerBits is a logical operation on integers of any size. Small ones need not lose their tags.
func (b *builder) integerBits(op *core.Primitive, at source.Span, x, y value) value {
	code := lir.WordAnd
	switch op {
	case core.BitOr:
		code = lir.WordOr
	case core.BitXor:
		code = lir.WordXor
	}
	x, y = b.boxed(x), b.boxed(y)
	usual := func(rare lir.Label) lir.Reg {
		b.needSmall(x, rare)
		b.needSmall(y, rare)
		return b.compute(lir.WordOr, lir.Value, b.combine(code, b.word(x), b.word(y)), heap.SmallBit)
	}
	rare := func() lir.Reg { return b.word(b.rarelyInGo(op, at, x, y)) }
	return evaluated(b.either(lir.Value, usual, rare)).given(core.IntegerClass)
}

// wordCondition returns that of a comparison of integers of 64 bits. AboveEq stands for
// its mirror image.
func wordCondition(op *core.Primitive) (lir.Cond, bool) {
	switch op {
	case core.IntEq:
		return lir.Eq, true
	case core.IntNe:
		return lir.Ne, true
	case core.IntLt:
		return lir.Lt, true
	case core.IntLe:
		return lir.Le, true
	case core.IntGt:
		return lir.Gt, true
	case core.IntGe:
		return lir.Ge, true
	case core.WordLt:
		return lir.Below, true
	case core.WordLe:
		return lir.AboveEq, true
	}
	return 0, false
}

// compareWords goes to yes if a wordCondition holds, and otherwise falls through.
func (b *builder) compareWords(cond lir.Cond, x, y value, yes lir.Label) {
	switch {
	case cond == lir.AboveEq:
		x, y = y, x
	case cond != lir.Below && x.isConstant():
		x, y = y, x
		cond = cond.Mirror()
	}
	tagsDecide := x.isSmall() && y.isSmall() || isEquality(cond) && (x.isSmall() || y.isSmall())
	if tagsDecide && x.bits == lir.None && y.bits == lir.None {
		b.branch(b.word(x), cond, y, yes)
		return
	}
	b.branch(b.bare(x), cond, b.bareOperand(y), yes)
}
