package core

import (
	"math"

	"github.com/unwind-lang/unwind/internal/core/elementary"
)

// Floating point as IEEE 754 has it, with infinities, NaN and -0. None of these fails.
// A single-precision number is held as the double of the same value.
var (
	DoubleAdd    = onDoubles("doubleadd", "+", addFloat)
	DoubleSub    = onDoubles("doublesub", "-", subFloat)
	DoubleMul    = onDoubles("doublemul", "*", mulFloat)
	DoubleDivide = onDoubles("doubledivide", "/", func(x, y float64) float64 { return x / y })
	DoublePower  = onDoubles("doublepower", "**", elementary.Pow)
	DoubleNeg    = onDouble("doubleneg", "-", func(x float64) float64 { return -x })
	DoubleAbs    = onDouble("doubleabs", "", math.Abs)
	DoubleSqrt   = onDouble("doublesqrt", "", math.Sqrt)
	// Single rounds to single precision.
	Single = onDouble("doubletosingle", "", func(x float64) float64 { return float64(float32(x)) })

	// Every comparison with NaN is false, but for DoubleNe.
	DoubleEq = doubleComparison("doubleeq", "==", func(x, y float64) bool { return x == y })
	DoubleNe = doubleComparison("doublene", "!=", func(x, y float64) bool { return x != y })
	DoubleLt = doubleComparison("doublelt", "<", func(x, y float64) bool { return x < y })
	DoubleLe = doubleComparison("doublele", "<=", func(x, y float64) bool { return x <= y })
	DoubleGt = doubleComparison("doublegt", ">", func(x, y float64) bool { return x > y })
	DoubleGe = doubleComparison("doublege", ">=", func(x, y float64) bool { return x >= y })

	DoubleExp   = onDouble("doubleexp", "", elementary.Exp)
	DoubleExpm1 = onDouble("doubleexpm1", "", math.Expm1)
	DoubleLog   = onDouble("doublelog", "", elementary.Log)
	DoubleLog1p = onDouble("doublelog1p", "", math.Log1p)
	DoubleSin   = onDouble("doublesin", "", elementary.Sin)
	DoubleCos   = onDouble("doublecos", "", elementary.Cos)
	DoubleTan   = onDouble("doubletan", "", elementary.Tan)
	DoubleAsin  = onDouble("doubleasin", "", elementary.Asin)
	DoubleAcos  = onDouble("doubleacos", "", elementary.Acos)
	DoubleAtan  = onDouble("doubleatan", "", elementary.Atan)
	DoubleSinh  = onDouble("doublesinh", "", elementary.Sinh)
	DoubleCosh  = onDouble("doublecosh", "", elementary.Cosh)
	DoubleTanh  = onDouble("doubletanh", "", elementary.Tanh)
	DoubleAsinh = onDouble("doubleasinh", "", elementary.Asinh)
	DoubleAcosh = onDouble("doubleacosh", "", elementary.Acosh)
	DoubleAtanh = onDouble("doubleatanh", "", elementary.Atanh)
)

func onDouble(name, symbol string, f func(float64) float64) *Primitive {
	return pure(name, symbol, 1, func(args []Value) (Value, error) {
		return FloatValue(f(args[0].Float())), needNumbers(name, args...)
	})
}

func onDoubles(name, symbol string, f func(x, y float64) float64) *Primitive {
	return pure(name, symbol, 2, func(args []Value) (Value, error) {
		return FloatValue(f(args[0].Float(), args[1].Float())), needNumbers(name, args...)
	})
}

func doubleComparison(name, symbol string, holds func(x, y float64) bool) *Primitive {
	return pure(name, symbol, 2, func(args []Value) (Value, error) {
		return BoolValue(holds(args[0].Float(), args[1].Float())), needNumbers(name, args...)
	})
}
