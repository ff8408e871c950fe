package elementary

import (
	"math"
	"math/big"
	"sync"
)

func finite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }

// Sin returns the sine of x.
func Sin(x float64) float64 {
	if x == 0 || !finite(x) {
		return math.Sin(x)
	}
	return sine(reduce(x)).hi
}

// Cos returns the cosine of x.
func Cos(x float64) float64 {
	if !finite(x) {
		return math.Cos(x)
	}
	r, quarters := reduce(x)
	return sine(r, quarters+1).hi
}

// Tan returns the tangent of x.
func Tan(x float64) float64 {
	if x == 0 || !finite(x) {
		return math.Tan(x)
	}
	r, quarters := reduce(x)
	return sine(r, quarters).div(sine(r, quarters+1)).hi
}

// reduce splits an angle into a small one and some quarter turns.
func reduce(x float64) (r wide, quarters int64) {
	const reducible = 1 << 45 // by three floats of π/2
	if math.Abs(x) >= reducible {
		return reduceHuge(x)
	}
	k := math.RoundToEven(x * (2 / math.Pi))
	return product(-k, halfPiHigh).plus(x).add(product(-k, halfPiLow)).plus(-k * (math.Pi/2 - halfPiHigh - halfPiLow)), int64(k)
}

// fixedBits is enough places of π to reduce the largest float.
const fixedBits = 1280

// fixedHalfPi is π/2 with fixedBits places, by Euler's series 1 + 1/3 + (1·2)/(3·5) + ...
var fixedHalfPi = sync.OnceValue(func() *big.Int {
	total := new(big.Int)
	term := new(big.Int).Lsh(big.NewInt(1), fixedBits)
	for n := int64(1); term.Sign() > 0; n++ {
		total.Add(total, term)
		term.Quo(term.Mul(term, big.NewInt(n)), big.NewInt(2*n+1))
	}
	return total
})

func reduceHuge(x float64) (r wide, quarters int64) {
	angle, _ := new(big.Float).SetMantExp(big.NewFloat(x), fixedBits).Int(nil)
	eighth := new(big.Int).Rsh(fixedHalfPi(), 1)
	turns, rest := new(big.Int).DivMod(angle.Add(angle, eighth), fixedHalfPi(), new(big.Int))
	exact := new(big.Float).SetInt(rest.Sub(rest, eighth))
	exact.SetMantExp(exact, -fixedBits)
	r.hi, _ = exact.Float64()
	r.lo, _ = exact.Sub(exact, big.NewFloat(r.hi)).Float64()
	return r, turns.And(turns, big.NewInt(3)).Int64()
}

// sine returns the sine of r plus some quarter turns.
func sine(r wide, quarters int64) wide {
	i := math.RoundToEven(r.hi * steps)
	value, slope := sines()[int(math.Abs(i))], cosines()[int(math.Abs(i))]
	if i < 0 {
		value = value.neg()
	}
	for range quarters & 3 {
		value, slope = slope, value.neg()
	}
	d := r.plus(-i / steps)
	q := d.hi * d.hi
	sinTail := -d.hi * q * (1.0/6 - q*(1.0/120-q/5040))
	cosTail := -q * (1.0/2 - q*(1.0/24-q*(1.0/720-q/40320)))
	return value.add(slope.mul(d.plus(sinTail))).plus(value.hi * cosTail)
}

// Asin returns the inverse sine of x.
func Asin(x float64) float64 {
	size := math.Abs(x)
	if !(size < 1) {
		return math.Asin(x)
	}
	return math.Copysign(angleOf(otherLeg(size), wide{hi: size}).hi, x)
}

// Acos returns the inverse cosine of x.
func Acos(x float64) float64 {
	size := math.Abs(x)
	if !(size < 1) {
		return math.Acos(x)
	}
	angle := angleOf(wide{hi: size}, otherLeg(size))
	if x < 0 {
		return halfPi.times(2).add(angle.neg()).hi
	}
	return angle.hi
}

// otherLeg returns √(1-x²), by one step of Newton's method.
func otherLeg(x float64) wide {
	square := sum(1, -x).mul(sum(1, x))
	root := math.Sqrt(square.hi)
	return sum(root, square.add(product(root, -root)).hi/(2*root))
}

// angleOf returns the angle of a point in the first quadrant.
func angleOf(x, y wide) wide {
	if y.hi <= x.hi {
		return arctan(y.div(x))
	}
	return halfPi.add(arctan(x.div(y)).neg())
}

// Atan returns the inverse tangent of x.
func Atan(x float64) float64 {
	size := math.Abs(x)
	if !(size < 1e20) {
		return math.Atan(x)
	}
	return math.Copysign(angleOf(wide{hi: 1}, wide{hi: size}).hi, x)
}

func arctan(x wide) wide {
	i := math.RoundToEven(x.hi * steps)
	t := x.plus(-i / steps).div(x.times(i / steps).plus(1))
	return arctangents()[int(i)].add(t.plus(arcTail(t.hi, -1)))
}
