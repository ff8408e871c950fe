package bytecode

import (
	"math/bits"

	"github.com/unwind-lang/unwind/internal/engine/heap"
)

// Go has no overflow flag, so these work it out. A small integer m is the word 2m+1,
// and the interpreter computes (2m+1) + 2n, (2m+1) - (2n+1) and 2m × n, each of which
// overflows just when its result is not small.

const (
	shiftMask = 63 // tells Go that a shift is less than a word, which saves a test
	signShift = 63 // leaves -1 of a negative word, and 0 of any other

	// The fields of a float64.
	fractionBits = 52
	exponentMask = 1<<11 - 1
)

func bothSmall(x, y int64) bool { return x&y&heap.SmallBit != 0 }

// sumOverflows reports whether the sum has the sign of neither operand.
func sumOverflows(x, y, sum int64) bool { return (sum^x)&(sum^y) < 0 }

// differenceOverflows reports whether the operands differ in sign, and the
// difference lacks that of x.
func differenceOverflows(x, y, difference int64) bool { return (x^y)&(x^difference) < 0 }

// multiply reports whether the product fits: its upper half is then only the sign
// of the lower. Read as unsigned, a negative operand is 2⁶⁴ too large, which adds
// the other operand to the upper half.
func multiply(x, y int64) (product int64, ok bool) {
	upper, lower := bits.Mul64(uint64(x), uint64(y))
	signedUpper := int64(upper) - (x>>signShift)&y - (y>>signShift)&x
	return int64(lower), signedUpper == int64(lower)>>signShift
}

// divide needs y > 0. Go rounds towards zero, and rounding down differs only if
// the remainder is negative.
func divide(op opcode, x, y int64) int64 {
	quotient, remainder := x/y, x%y
	if op >= opDiv && remainder < 0 { // opDiv or opMod
		quotient--
		remainder += y
	}
	if op == opQuot || op == opDiv {
		return quotient
	}
	return remainder
}

// wideOperation is those on bare words that need two registers for their results.
func wideOperation(op opcode, x, y word) word {
	switch op {
	case opWordQuot:
		return word(int64(x) / int64(y))
	case opWordRem:
		return word(int64(x) % int64(y))
	case opUnsignedQuot:
		return x / y
	case opUnsignedRem:
		return x % y
	}
	upper, _ := bits.Mul64(uint64(x), uint64(y))
	return word(upper)
}

// infinite reports whether the bits of a float are those of an infinity or a NaN.
func infinite(bits word) bool { return (bits>>fractionBits)&exponentMask == exponentMask }
