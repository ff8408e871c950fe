package piecewise

import (
	"math/big"

	"github.com/unwind-lang/unwind/internal/world/limits"
)

// quickGCDWords is the size up to which math/big takes a few milliseconds.
const quickGCDWords = 2048

// QuickGCD reports whether integers of m and n words may go straight to math/big.
func QuickGCD(m, n int) bool { return max(m, n) <= quickGCDWords }

// GCD returns the greatest common divisor, by Lehmer's method: the first steps of
// Euclid's algorithm depend only on the leading bits, so they are found from those,
// and then applied to the whole numbers at once.
func GCD(meter *limits.Meter, x, y *big.Int) *big.Int {
	a, b := ordered(new(big.Int).Set(x), new(big.Int).Set(y))
	for b.Sign() != 0 && !QuickGCD(len(a.Bits()), len(b.Bits())) {
		c, d := leadingSteps(meter, a, b)
		if c.Cmp(a) < 0 {
			a, b = c, d
			continue
		}
		_, r := QuoRem(meter, a, b)
		a, b = b, r
	}
	return a.GCD(nil, nil, a, b)
}

// leadingSteps returns a pair with the same divisors as a and b, which is usually
// smaller. Every step keeps the divisors, even one that Euclid would not have taken.
func leadingSteps(meter *limits.Meter, a, b *big.Int) (larger, smaller *big.Int) {
	const leadingBits = 2048
	dropped := uint(a.BitLen() - leadingBits)
	u, v := new(big.Int).Rsh(a, dropped), new(big.Int).Rsh(b, dropped)
	uFromA, uFromB := big.NewInt(1), big.NewInt(0)
	vFromA, vFromB := big.NewInt(0), big.NewInt(1)
	var q, scratch big.Int
	for v.BitLen() > leadingBits/2+64 {
		q.QuoRem(u, v, u)
		uFromA.Sub(uFromA, scratch.Mul(&q, vFromA))
		uFromB.Sub(uFromB, scratch.Mul(&q, vFromB))
		u, uFromA, uFromB, v, vFromA, vFromB = v, vFromA, vFromB, u, uFromA, uFromB
	}
	combine := func(ofA, ofB *big.Int) *big.Int {
		meter.Look()
		return new(big.Int).Add(Mul(meter, ofA, a), Mul(meter, ofB, b))
	}
	return ordered(combine(uFromA, uFromB), combine(vFromA, vFromB))
}

// ordered removes the signs, in place, and puts the larger first.
func ordered(a, b *big.Int) (larger, smaller *big.Int) {
	if a.Abs(a).Cmp(b.Abs(b)) < 0 {
		return b, a
	}
	return a, b
}
