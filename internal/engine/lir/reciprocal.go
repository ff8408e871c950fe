package lir

import "math/bits"

// Reciprocal returns what makes ⌊m/n⌋ the upper half of m × multiplier, shifted right,
// for n ≥ 2 and 0 ≤ m < 2⁶³, and for m = 2⁶³ unless n is a power of two. It follows
// Granlund and Montgomery, "Division by invariant integers using multiplication".
//
// Let 2ᵏ⁻¹ < n ≤ 2ᵏ. The multiplier is ⌊2⁶³⁺ᵏ/n⌋ + 1, which fits in 64 bits and is too
// large by at most 1. So m × multiplier / 2⁶³⁺ᵏ exceeds m/n by at most m/2⁶³⁺ᵏ. That is
// less than 1/n, and m/n is at least 1/n short of the next integer.
func Reciprocal(n uint64) (multiplier uint64, shift int) {
	k := bits.Len64(n - 1)
	quotient, _ := bits.Div64(1<<(k-1), 0, n) // the dividend is 2ᵏ⁻¹ × 2⁶⁴
	return quotient + 1, k - 1
}
