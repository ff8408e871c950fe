// Package shortest writes a float with the fewest digits that identify it, as Haskell does.
//
// The method is Steele and White's: the digits must lie strictly between the midpoints
// to the float's two neighbours, and a tie in the last digit goes up. Package strconv
// allows a midpoint that would be read back correctly, and takes ties to the even side,
// so it writes 1e23 where Haskell has 9.999999999999999e22. It is much quicker, and is
// used where it cannot differ.
package shortest

import (
	"math"
	"math/big"
	"strconv"
	"strings"
)

// A Format is one of IEEE 754's.
type Format struct {
	size      int // in bits
	precision int // the bits of the mantissa
	least     int // the exponent of the least positive number
}

// The formats.
var (
	Double = Format{size: 64, precision: 53, least: -1074}
	Single = Format{size: 32, precision: 24, least: -149}
)

// Show writes x in plain decimal from 0.1 up to 10⁷, and else with an exponent.
func (f Format) Show(x float64) string {
	if f == Single {
		x = float64(float32(x))
	}
	switch {
	case math.IsNaN(x):
		return "NaN"
	case math.Signbit(x):
		return "-" + f.Show(-x)
	case math.IsInf(x, 0):
		return "Infinity"
	case x == 0:
		return "0.0"
	}
	digits, point := f.digits(x)
	switch {
	case point == 0:
		return "0." + digits
	case 0 < point && point <= 7:
		return withPoint(digits, point)
	}
	return withPoint(digits, 1) + "e" + strconv.Itoa(point-1)
}

// withPoint puts a point after n digits, with zeros so that a digit follows it.
func withPoint(digits string, n int) string {
	digits += strings.Repeat("0", max(0, n+1-len(digits)))
	return digits[:n] + "." + digits[n:]
}

// digits returns those of a positive x, which is 0.digits × 10^point.
func (f Format) digits(x float64) (digits string, point int) {
	digits, point = scientific(x, -1, f.size)
	longer, _ := scientific(x, len(digits), f.size)
	mayBeTie := strings.HasSuffix(longer, "5")
	mayBeMidpoint := x >= math.Ldexp(1, f.precision)
	if mayBeTie || mayBeMidpoint {
		return f.exactDigits(x)
	}
	return digits, point
}

func scientific(x float64, decimals, size int) (digits string, point int) {
	mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(x, 'e', decimals, size), "e")
	point, _ = strconv.Atoi(exponent)
	return strings.Replace(mantissa, ".", "", 1), point + 1
}

// exactDigits holds x as r/s, and the distances to the midpoints as above/s and below/s.
func (f Format) exactDigits(x float64) (digits string, point int) {
	fraction, twos := math.Frexp(x)
	exponent := max(twos-f.precision, f.least)
	r, s := big.NewInt(4*int64(math.Ldexp(x, -exponent))), big.NewInt(4)
	above, below := big.NewInt(2), big.NewInt(2)
	if fraction == 0.5 && exponent > f.least {
		below.SetInt64(1) // floats are twice as dense below a power of two
	}
	multiply := func(by *big.Int) {
		r.Mul(r, by)
		above.Mul(above, by)
		below.Mul(below, by)
	}
	scale := func(base int64, power int) {
		multiply(new(big.Int).Exp(big.NewInt(base), big.NewInt(int64(max(power, 0))), nil))
		s.Mul(s, new(big.Int).Exp(big.NewInt(base), big.NewInt(int64(max(-power, 0))), nil))
	}
	var sum, digit big.Int
	reachesOne := func() bool { return sum.Add(r, above).Cmp(s) > 0 }
	ten := big.NewInt(10)

	point = int(math.Floor(float64(twos-1) * math.Ln2 / math.Ln10)) // never too large
	scale(2, exponent)
	scale(10, -point)
	for reachesOne() {
		s.Mul(s, ten)
		point++
	}
	var text []byte
	for {
		multiply(ten)
		digit.QuoRem(r, s, r)
		next := '0' + byte(digit.Int64())
		lowFits, highFits := r.Cmp(below) < 0, reachesOne()
		if highFits && (!lowFits || sum.Lsh(r, 1).Cmp(s) >= 0) {
			next++
		}
		text = append(text, next)
		if lowFits || highFits {
			return string(text), point
		}
	}
}
