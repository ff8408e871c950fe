// Package elementary computes exp, log, powers and trigonometric functions in
// double-length arithmetic, and rounds once at the end. The results are not proved
// to be correctly rounded. The tests show the nearest float at chosen arguments,
// and agreement with package math to 13 digits at some thousands more.
//
// Package math is often wrong in the last place, and differently so on each
// processor. Miranda and Haskell print enough digits to show that place, so their
// programs would print other numbers than they do over a C library.
//
// Each function takes the nearest entry of a small table, kept to double length,
// and corrects it by a short series (Tang's method). A table is filled on first
// use.
package elementary

import (
	"math"
	"sync"
)

// steps is the number of table entries per unit.
const steps = 64

// Leading parts of constants. Go subtracts them from the whole exactly.
const (
	ln2High    = 0x1.62e42fefa39efp-1
	halfPiHigh = 0x1.921fb54442d18p0
	halfPiLow  = 0x1.1a62633145c07p-54
)

var (
	ln2    = wide{ln2High, math.Ln2 - ln2High}
	halfPi = wide{halfPiHigh, halfPiLow}
)

func table(n int, entry func(x float64) wide) func() []wide {
	return sync.OnceValue(func() []wide {
		entries := make([]wide, n)
		for i := range entries {
			entries[i] = entry(float64(i) / steps)
		}
		return entries
	})
}

var (
	powersOfTwo = table(steps, func(x float64) wide { return taylor(ln2.times(x), [4]float64{1, 1, 1, 1}) })
	sines       = table(steps, func(x float64) wide { return taylor(wide{hi: x}, [4]float64{0, 1, 0, -1}) })
	cosines     = table(steps, func(x float64) wide { return taylor(wide{hi: x}, [4]float64{1, 0, -1, 0}) })
	// logarithms starts at log ½.
	logarithms  = table(steps, func(x float64) wide { return arcSeries(wide{hi: x - 0.5}.div(wide{hi: x + 1.5}), 1).times(2) })
	arctangents = table(steps+1, func(x float64) wide {
		if x <= 0.5 {
			return arcSeries(wide{hi: x}, -1)
		}
		return halfPi.times(0.5).add(arcSeries(wide{hi: x - 1}.div(wide{hi: x + 1}), -1))
	})
)

// beyondExp exceeds the logarithm of every float, in magnitude.
const beyondExp = 750

// Exp returns eˣ.
func Exp(x float64) float64 {
	if !(math.Abs(x) < beyondExp) {
		return math.Exp(x)
	}
	return exp(wide{hi: x})
}

func exp(x wide) float64 {
	k := math.RoundToEven(x.hi * (steps / math.Ln2))
	r := x.add(ln2.times(-k / steps))
	h := r.hi
	tail := h * h * (1.0/2 + h*(1.0/6+h*(1.0/24+h*(1.0/120+h*(1.0/720+h/5040)))))
	entry := powersOfTwo()[int(k)&(steps-1)]
	return math.Ldexp(entry.add(entry.mul(r.plus(tail))).hi, int(math.Floor(k/steps)))
}

func positive(x float64) bool { return x > 0 && x <= math.MaxFloat64 }

// Log returns the natural logarithm of x.
func Log(x float64) float64 {
	if !positive(x) {
		return math.Log(x)
	}
	return log(x).hi
}

func log(x float64) wide {
	m, k := math.Frexp(x)
	if m < math.Sqrt2/2 {
		m, k = 2*m, k-1
	}
	c := math.RoundToEven(m*steps) / steps
	s := wide{hi: m - c}.div(sum(m, c)) // log(m/c) = 2 artanh s
	entry := logarithms()[int((c-0.5)*steps)]
	correction := s.plus(arcTail(s.hi, 1)).times(2)
	return ln2.times(float64(k)).add(entry).add(correction)
}

// arcTail is arcSeries without its first term, for |x| ≤ 1/128.
func arcTail(x, sign float64) float64 {
	q := sign * x * x
	return x * q * (1.0/3 + q*(1.0/5+q*(1.0/7+q/9)))
}

// Log10 returns the common logarithm of x. It alone does not aim at the nearest
// float: it rounds where C libraries do, so as to give their results.
func Log10(x float64) float64 {
	if !positive(x) {
		return math.Log10(x)
	}
	const log2, log2High = math.Ln2 / math.Ln10, 0x1.34413509f6p-2 // whose small multiples are exact
	m, k := math.Frexp(x)
	if k > 0 {
		m, k = 2*m, k-1
	}
	return math.FMA(float64(k), log2High, float64(float64(k)*(log2-log2High))+float64(math.Log10E*Log(m)))
}

// Pow returns xʸ.
func Pow(x, y float64) float64 {
	if x < 0 && y == math.Trunc(y) && !math.IsInf(y, 0) {
		return Pow(-x, y) * (1 - 2*math.Abs(math.Mod(y, 2)))
	}
	if y == 2 {
		return x * x
	}
	if positive(x) {
		exponent := log(x).times(y)
		if math.Abs(exponent.hi) < beyondExp {
			return exp(exponent)
		}
	}
	return math.Pow(x, y)
}
