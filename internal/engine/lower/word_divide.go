package lower

import (
	"math/bits"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/source"
)

// A division is one of those on bare words.
type division struct {
	*builder
	unsigned, roundsDown, givesQuotient bool
	dividend                            lir.Reg
}

// wordDivision leaves to Go a divisor that is 0 or negative.
func (b *builder) wordDivision(op *core.Primitive, at source.Span, x, y value) value {
	d := division{
		builder:       b,
		unsigned:      op == core.WordQuot || op == core.WordRem,
		roundsDown:    op == core.IntDiv || op == core.IntMod,
		givesQuotient: op == core.IntQuot || op == core.IntDiv || op == core.WordQuot,
		dividend:      b.bare(x),
	}
	var width int8
	if !d.givesQuotient && !d.unsigned {
		width = y.width
	}
	if y.isConstant() && b.lowBits(y) > 0 {
		return wordIn(d.byConstant(b.lowBits(y)), width)
	}
	divisor := b.bare(y)
	usual := func(rare lir.Label) lir.Reg { return d.byRegister(divisor, rare) }
	rare := func() lir.Reg { return b.bare(b.rarelyInGo(op, at, wordIn(d.dividend, 0), wordIn(divisor, 0))) }
	return wordIn(b.either(lir.Raw, usual, rare), width)
}

// byRegister has the processor round towards zero. Rounding down differs only if the
// remainder r is negative, and then gives q-1 and r+n.
func (d division) byRegister(n lir.Reg, rare lir.Label) lir.Reg {
	if d.unsigned {
		d.branch(n, lir.Eq, raw(0), rare)
		return d.divide(lir.UnsignedQuot, lir.UnsignedRem, n)
	}
	d.branch(n, lir.Le, raw(0), rare)
	result := d.divide(lir.WordQuot, lir.WordRem, n)
	switch {
	case !d.roundsDown:
		return result
	case d.givesQuotient:
		remainder := d.combine(lir.WordSub, d.dividend, d.combine(lir.WordMul, result, n))
		return d.combine(lir.WordAdd, result, d.sign(remainder))
	}
	return d.combine(lir.WordAdd, result, d.combine(lir.WordAnd, d.sign(result), n))
}

func (d division) divide(quotient, remainder lir.Op, n lir.Reg) lir.Reg {
	if d.givesQuotient {
		return d.combine(quotient, d.dividend, n)
	}
	return d.combine(remainder, d.dividend, n)
}

func (b *builder) sign(r lir.Reg) lir.Reg { return b.compute(lir.ShiftRight, lir.Raw, r, signShift) }

// byConstant shifts or multiplies. That serves only a dividend that is not negative, so a
// negative one is reflected, and its quotient reflected back.
func (d division) byConstant(n int64) lir.Reg {
	isPowerOfTwo := bits.OnesCount64(uint64(n)) == 1
	twos := int64(bits.TrailingZeros64(uint64(n)))
	switch {
	case isPowerOfTwo && (d.unsigned || d.roundsDown) && !d.givesQuotient:
		return d.compute(lir.WordAnd, lir.Raw, d.dividend, n-1)
	case isPowerOfTwo && d.unsigned:
		return d.compute(lir.UnsignedShift, lir.Raw, d.dividend, twos)
	case isPowerOfTwo && d.roundsDown:
		return d.compute(lir.ShiftRight, lir.Raw, d.dividend, twos)
	case d.unsigned:
		return d.divide(lir.UnsignedQuot, lir.UnsignedRem, d.constant(n))
	}
	sign := d.sign(d.dividend)
	scaled := d.reflect(d.dividend, sign)
	if !isPowerOfTwo {
		multiplier, shift := lir.Reciprocal(uint64(n))
		scaled = d.combine(lir.UpperProduct, scaled, d.constant(int64(multiplier)))
		twos = int64(shift)
	}
	quotient := d.reflect(d.compute(lir.UnsignedShift, lir.Raw, scaled, twos), sign)
	if d.givesQuotient {
		return quotient
	}
	return d.combine(lir.WordSub, d.dividend, d.compute(lir.WordMul, lir.Raw, quotient, n))
}

// reflect leaves r alone if sign is 0. If it is -1, it gives -r-1 for a division that
// rounds down, and -r for one that does not.
func (d division) reflect(r, sign lir.Reg) lir.Reg {
	if d.roundsDown {
		return d.combine(lir.WordXor, r, sign)
	}
	return d.negateIf(sign, r)
}
