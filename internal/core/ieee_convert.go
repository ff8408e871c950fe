package core

import (
	"cmp"
	"math"
	"math/big"

	"github.com/unwind-lang/unwind/internal/core/shortest"
	"github.com/unwind-lang/unwind/internal/world"
)

// Conversions between IEEE numbers, integers and text.
var (
	// ToDouble rounds an integer of 64 bits to the nearest double, and a larger one
	// towards zero, as GHC 9.0 does.
	ToDouble = pure("integertodouble", "", 1, toDouble)

	// These give integers of any size. DoubleRound takes a half to the even side. An
	// infinity or a NaN counts as the huge number that its bits spell, as in GHC.
	DoubleTruncate = rounding("doubletruncate", math.Trunc)
	DoubleFloor    = rounding("doublefloor", math.Floor)
	DoubleCeiling  = rounding("doubleceiling", math.Ceil)
	DoubleRound    = rounding("doubleround", math.RoundToEven)

	// A double is its Mantissa, which is 0 or has 53 bits, times 2 to its Exponent.
	Mantissa = doubleToInt("doublemantissa", func(x float64) int64 { m, _ := decompose(x); return m })
	Exponent = doubleToInt("doubleexponent", func(x float64) int64 { _, e := decompose(x); return e })
	// Encode is ToDouble of an integer, times 2 to the power of an Int.
	Encode = pure("doubleencode", "", 2, encode)

	// These are the nearest number to the quotient of two integers.
	RatioToDouble = ratioTo("ratiotodouble", func(x *big.Float) float64 { y, _ := x.Float64(); return y })
	RatioToSingle = ratioTo("ratiotosingle", func(x *big.Float) float64 { y, _ := x.Float32(); return float64(y) })

	DoubleToBits = doubleToInt("doubletobits", func(x float64) int64 { return int64(math.Float64bits(x)) })
	SingleToBits = doubleToInt("singletobits", func(x float64) int64 { return int64(math.Float32bits(float32(x))) })
	BitsToDouble = intToDouble("bitstodouble", func(n int64) float64 { return math.Float64frombits(uint64(n)) })
	BitsToSingle = intToDouble("bitstosingle", func(n int64) float64 { return float64(math.Float32frombits(uint32(n))) })

	// These write a number as Haskell's show does.
	ShowDouble = showing("showdouble", shortest.Double)
	ShowSingle = showing("showsingle", shortest.Single)
)

func doubleToInt(name string, f func(float64) int64) *Primitive {
	return pure(name, "", 1, func(args []Value) (Value, error) {
		return IntValue(f(args[0].Float())), needNumbers(name, args...)
	})
}

func intToDouble(name string, f func(int64) float64) *Primitive {
	return pure(name, "", 1, func(args []Value) (Value, error) {
		return FloatValue(f(args[0].Int())), needInts(name, args...)
	})
}

func showing(name string, format shortest.Format) *Primitive {
	return pure(name, "", 1, func(args []Value) (Value, error) {
		return StringValue(format.Show(args[0].Float())), needNumbers(name, args...)
	})
}

func rounding(name string, round func(float64) float64) *Primitive {
	return pure(name, "", 1, func(args []Value) (Value, error) {
		x := args[0].Float()
		if math.Abs(x) < 1<<62 {
			return IntValue(int64(round(x))), needNumbers(name, args...)
		}
		m, e := decompose(x)
		return BigValue(new(big.Int).Lsh(big.NewInt(m), uint(e))), nil
	})
}

func decompose(x float64) (mantissa, exponent int64) {
	const fractionBits, infiniteExponent = 52, 972
	if math.IsInf(x, 0) || math.IsNaN(x) {
		mantissa = int64(math.Float64bits(x)&(1<<fractionBits-1) | 1<<fractionBits)
		if math.Signbit(x) {
			mantissa = -mantissa
		}
		return mantissa, infiniteExponent
	}
	if x == 0 {
		return 0, 0
	}
	fraction, twos := math.Frexp(x)
	return int64(fraction * (1 << (fractionBits + 1))), int64(twos - (fractionBits + 1))
}

func toDouble(args []Value) (Value, error) {
	return FloatValue(scaled(args[0], 0)), needIntegers("integertodouble", args...)
}

func encode(args []Value) (Value, error) {
	const decisive = 2 * MaxIntegerBits // beyond which only the sign of the exponent matters
	exponent := int(max(-decisive, min(args[1].Int(), decisive)))
	return FloatValue(scaled(args[0], exponent)), cmp.Or(needIntegers("doubleencode", args[0]), needInts("doubleencode", args[1]))
}

func scaled(n Value, exponent int) float64 {
	if n.Kind != Big {
		return math.Ldexp(float64(n.Int()), exponent)
	}
	leading := new(big.Float).SetPrec(53).SetMode(big.ToZero).SetInt(n.Big())
	x, _ := leading.SetMantExp(leading, exponent).Float64()
	return x
}

// ratioTo divides to more bits than any float has, and sets one bit beyond those if
// there is a remainder. That rounds as the exact quotient does.
func ratioTo(name string, round func(*big.Float) float64) *Primitive {
	return lengthy(name, "", 2, func(w *world.World, args []Value) (Value, error) {
		const quotientBits = 64
		if err := needIntegers(name, args...); err != nil {
			return Value{}, err
		}
		n, d := args[0].Big(), args[1].Big()
		if d.Sign() == 0 {
			return FloatValue(float64(n.Sign()) / args[1].Float()), nil
		}
		shift := quotientBits + d.BitLen() - n.BitLen()
		q, r, err := quoRem(w, new(big.Int).Lsh(n, uint(max(shift, 0))), new(big.Int).Lsh(d, uint(max(-shift, 0))))
		if err != nil {
			return Value{}, err
		}
		q.Add(q.Lsh(q, 1), big.NewInt(int64(r.Sign()*d.Sign())))
		quotient := new(big.Float).SetInt(q)
		return FloatValue(round(quotient.SetMantExp(quotient, -shift-1))), nil
	})
}
