package core

import (
	"fmt"
	"math"
	"math/big"

	"github.com/unwind-lang/unwind/internal/core/elementary"
)

func isInteger(args []Value) (Value, error) {
	return BoolValue(args[0].IsInteger()), needNumbers("integer", args[0])
}

func entier(args []Value) (Value, error) {
	v := args[0]
	if v.Kind != Float {
		return v, needNumbers("entier", v)
	}
	x := math.Floor(v.Float())
	if math.Abs(x) < 1<<62 {
		return IntValue(int64(x)), nil
	}
	if _, err := finite(x); err != nil {
		return Value{}, err
	}
	n, _ := big.NewFloat(x).Int(nil)
	return BigValue(n), nil
}

// onFloat applies f, which gives NaN outside its domain.
func onFloat(name string, v Value, f func(float64) float64) (Value, error) {
	x, _, err := floats(name, v, v)
	if err != nil {
		return Value{}, err
	}
	y := f(x)
	if math.IsNaN(y) || math.IsInf(y, -1) {
		return Value{}, fmt.Errorf("domain error: %s is not defined at %s", name, v)
	}
	return finite(y)
}

func squareRoot(args []Value) (Value, error) { return onFloat("sqrt", args[0], math.Sqrt) }
func exponential(args []Value) (Value, error) {
	return onFloat("exp", saturated(args[0]), elementary.Exp)
}
func sine(args []Value) (Value, error)   { return onFloat("sin", args[0], elementary.Sin) }
func cosine(args []Value) (Value, error) { return onFloat("cos", args[0], elementary.Cos) }
func arctangent(args []Value) (Value, error) {
	return onFloat("arctan", saturated(args[0]), elementary.Atan)
}
func naturalLog(args []Value) (Value, error) { return logarithm("log", args[0], elementary.Log) }
func commonLog(args []Value) (Value, error)  { return logarithm("log10", args[0], elementary.Log10) }

// logarithm also takes integers that are too big for a float. It splits any
// integer at a power of 2^15, as mira does, so that the last digit is mira's.
func logarithm(name string, v Value, log func(float64) float64) (Value, error) {
	const digitBits = 15
	if v.IsInteger() && v.Float() >= 1<<digitBits {
		mantissa, exponent := frexp(v.Big())
		digits := (exponent - 1) / digitBits
		leading := math.Ldexp(mantissa, exponent-digits*digitBits)
		scale := float64(float64(digits) * log(1<<digitBits)) // the conversion stops the compiler from fusing it
		return finite(log(leading) + scale)
	}
	return onFloat(name, v, log)
}

// frexp splits n into a mantissa in [0.5, 1] and a power of two.
func frexp(n *big.Int) (float64, int) {
	var mantissa big.Float
	exponent := new(big.Float).SetPrec(53).SetInt(n).MantExp(&mantissa)
	x, _ := mantissa.Float64()
	return x, exponent
}

func log2(n *big.Int) float64 {
	mantissa, exponent := frexp(n)
	return math.Log2(mantissa) + float64(exponent)
}
