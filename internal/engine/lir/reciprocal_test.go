package lir

import (
	"math/bits"
	"testing"
)

// The error is greatest for the largest dividends, just short of a multiple.
func TestReciprocalIsExact(t *testing.T) {
	const largest = uint64(1) << 62
	divisors := []uint64{3, 7, 10, 1000003}
	for k := 2; k < 62; k++ {
		divisors = append(divisors, 1<<k-1, 1<<k, 1<<k+1)
	}
	for _, n := range divisors {
		multiplier, shift := Reciprocal(n)
		lastMultiple := largest / n * n
		for _, m := range []uint64{0, n - 1, n, lastMultiple - 1, lastMultiple, largest} {
			upper, _ := bits.Mul64(m, multiplier)
			if got := upper >> shift; got != m/n {
				t.Errorf("%d / %d gives %d", m, n, got)
			}
		}
	}
}
