package elementary

import "math"

// The hyperbolic functions do not aim at the nearest float. C libraries compute them
// from eˣ-1 and log(1+x), by identities that avoid cancellation, and round at each
// step. To give their results, so do these. A conversion to float64 stops the compiler
// from fusing a product with a sum.

const (
	negligible = 0x1p-28 // below which x³ is lost beside x
	oneSided   = 22      // above which e⁻ˣ is lost beside eˣ
)

// halfExp returns eˣ/2, even where eˣ overflows.
func halfExp(x float64) float64 {
	if whole := Exp(x); finite(whole) {
		return whole / 2
	}
	root := Exp(x / 2)
	return root / 2 * root
}

// Sinh returns the hyperbolic sine of x.
func Sinh(x float64) float64 {
	size := math.Abs(x)
	t := math.Expm1(size)
	switch {
	case size < negligible:
		return x
	case size < 1:
		return math.Copysign((2*t-t*t/(t+1))/2, x)
	case size < oneSided:
		return math.Copysign((t+t/(t+1))/2, x)
	}
	return math.Copysign(halfExp(size), x)
}

// Cosh returns the hyperbolic cosine of x.
func Cosh(x float64) float64 {
	size := math.Abs(x)
	switch {
	case size < math.Ln2/2:
		t := math.Expm1(size)
		return 1 + t*t/(2*(1+t))
	case size < oneSided:
		t := Exp(size)
		return t/2 + 0.5/t
	}
	return halfExp(size)
}

// Tanh returns the hyperbolic tangent of x.
func Tanh(x float64) float64 {
	size := math.Abs(x)
	switch {
	case size < 1:
		t := math.Expm1(-2 * size)
		return math.Copysign(t/(t+2), x)
	case size >= oneSided:
		return math.Copysign(1, x)
	}
	return math.Copysign(1-2/(math.Expm1(2*size)+2), x)
}

// Asinh returns the inverse hyperbolic sine of x.
func Asinh(x float64) float64 {
	size := math.Abs(x)
	square := float64(x * x)
	switch {
	case size < negligible:
		return x
	case size <= 2:
		return math.Copysign(math.Log1p(size+square/(1+math.Sqrt(1+square))), x)
	case size <= 1/negligible:
		return math.Copysign(Log(2*size+1/(math.Sqrt(square+1)+size)), x)
	}
	return math.Copysign(Log(size)+math.Ln2, x)
}

// Acosh returns the inverse hyperbolic cosine of x.
func Acosh(x float64) float64 {
	switch {
	case x < 1:
		return math.NaN()
	case x <= 2:
		t := x - 1
		return math.Log1p(t + math.Sqrt(2*t+float64(t*t)))
	case x < 1/negligible:
		return Log(2*x - 1/(x+math.Sqrt(float64(x*x)-1)))
	}
	return Log(x) + math.Ln2
}

// Atanh returns the inverse hyperbolic tangent of x.
func Atanh(x float64) float64 {
	size := math.Abs(x)
	switch {
	case size < negligible:
		return x
	case size < 0.5:
		return math.Copysign(math.Log1p(2*size+2*size*size/(1-size))/2, x)
	}
	return math.Copysign(math.Log1p(2*size/(1-size))/2, x)
}
