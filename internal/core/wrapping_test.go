package core

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

func must(t *testing.T, op *Primitive, args ...Value) Value {
	t.Helper()
	v, err := apply(op, args...)
	if err != nil {
		t.Fatalf("%s %v: %v", op.Name, args, err)
	}
	return v
}

func TestWrappingIsExactArithmeticNarrowed(t *testing.T) {
	signed := map[*Primitive]*Primitive{
		IntAdd: Add, IntSub: Sub, IntMul: Mul, IntQuot: Quot, IntRem: Rem, IntDiv: Div, IntMod: Mod,
		IntAnd: BitAnd, IntOr: BitOr, IntXor: BitXor, IntEq: Eq, IntNe: Ne, IntLt: Lt, IntLe: Le, IntGt: Gt, IntGe: Ge,
	}
	unsigned := map[*Primitive]*Primitive{WordQuot: Quot, WordRem: Rem, WordLt: Lt, WordLe: Le}
	check := func(op, exact *Primitive, a, b, wideA, wideB Value) {
		got, err := apply(op, a, b)
		want, wantErr := apply(exact, wideA, wideB)
		if (err == nil) != (wantErr == nil) || !got.Identical(must(t, Narrow, want)) {
			t.Errorf("%s %s %s = %s, %v; exactly %s, %v", op.Name, a, b, got, err, want, wantErr)
		}
	}
	for _, x := range edgeIntegers() {
		for _, y := range edgeIntegers() {
			a, b := must(t, Narrow, BigValue(x)), must(t, Narrow, BigValue(y))
			for op, exact := range signed {
				check(op, exact, a, b, a, b)
			}
			for op, exact := range unsigned {
				check(op, exact, a, b, must(t, Unsigned, a), must(t, Unsigned, b))
			}
		}
	}
}

func TestShiftsAndDivisorsAtTheEdges(t *testing.T) {
	for _, a := range edgeIntegers() {
		for _, n := range []uint{0, 1, 31, 62, 63, 64, 200} {
			left, right := must(t, ShiftLeft, BigValue(a), IntValue(int64(n))), must(t, ShiftRight, BigValue(a), IntValue(int64(n)))
			if left.Big().Cmp(new(big.Int).Lsh(a, n)) != 0 || right.Big().Cmp(new(big.Int).Rsh(a, n)) != 0 {
				t.Errorf("%s shifted by %d gives %s and %s", a, n, left, right)
			}
		}
		for _, b := range edgeIntegers() {
			if got := must(t, Gcd, BigValue(a), BigValue(b)); got.Big().Cmp(new(big.Int).GCD(nil, nil, a, b)) != 0 {
				t.Errorf("gcd %s %s = %s", a, b, got)
			}
		}
	}
}

func TestGcdOfHugeIntegers(t *testing.T) {
	power := func(base, n int64) *big.Int { return new(big.Int).Exp(big.NewInt(base), big.NewInt(n), nil) }
	common := power(7, 20000)
	for _, n := range []int64{0, 900, 49000, 60000} {
		a, b := new(big.Int).Mul(common, power(3, 71000)), new(big.Int).Mul(common, power(-5, n+1))
		if must(t, Gcd, BigValue(a), BigValue(b)).Big().Cmp(common) != 0 {
			t.Errorf("the wrong divisor with 5^%d", n+1)
		}
	}
}

func TestRatiosRoundToNearest(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	integer := func() *big.Int {
		n := big.NewInt(random.Int64()>>random.IntN(63) | 1 - random.Int64N(2)*100)
		return n.Lsh(n, uint(random.IntN(2)*random.IntN(1150)))
	}
	for range 3000 {
		n, d := integer(), integer()
		double, _ := new(big.Rat).SetFrac(n, d).Float64()
		single, _ := new(big.Rat).SetFrac(n, d).Float32()
		if must(t, RatioToDouble, BigValue(n), BigValue(d)).Float() != double || must(t, RatioToSingle, BigValue(n), BigValue(d)).Float() != float64(single) {
			t.Fatalf("%s / %s is not rounded to %v and %v", n, d, double, single)
		}
	}
}

func TestHaskellPrimitives(t *testing.T) {
	n, x := IntValue, FloatValue
	nan := x(math.NaN())
	for _, c := range []struct {
		op   *Primitive
		args []Value
		want string // the result, or the error
	}{
		{IntAdd, []Value{n(1), x(1)}, "intadd needs an integer of 64 bits, but was given the number 1.0"},
		{IntShiftLeft, []Value{n(1), n(64)}, "0"},
		{IntShiftRight, []Value{n(-8), n(99)}, "-1"},
		{WordShiftRight, []Value{n(-1), n(60)}, "15"},
		{Narrow8, []Value{n(200)}, "-56"},
		{ShiftLeft, []Value{n(1), n(1 << 40)}, ErrIntegerSize.Error()},
		{ShiftRight, []Value{n(1), n(-1)}, errNegativeShift.Error()},
		{BitCount, []Value{n(-5)}, "2"},
		{DoubleDivide, []Value{x(-1), x(0)}, "-Infinity"},
		{DoubleSqrt, []Value{x(-1)}, "NaN"},
		{DoubleNeg, []Value{x(0)}, "-0.0"},
		{DoublePower, []Value{x(-2), x(math.Inf(1))}, "Infinity"},
		{DoubleEq, []Value{nan, nan}, "0"},
		{DoubleNe, []Value{nan, nan}, "1"},
		{DoubleRound, []Value{x(2.5)}, "2"},
		{DoubleFloor, []Value{x(-1e20)}, "-100000000000000000000"},
		{Mantissa, []Value{x(5e-324)}, "4503599627370496"},
		{Exponent, []Value{x(5e-324)}, "-1126"},
		{Encode, []Value{n(3), n(math.MaxInt64)}, "Infinity"},
		{ToDouble, []Value{must(t, Unsigned, n(-1))}, "1.844674407370955e+19"},
		{RatioToDouble, []Value{n(0), n(0)}, "NaN"},
		{SingleToBits, []Value{x(-2)}, "3221225472"},
		{Category, []Value{CharValue('€')}, "19"},
		{Category, []Value{n(0x378)}, "29"},
		{ToTitle, []Value{CharValue('ǆ')}, "'ǅ'"},
	} {
		value, err := apply(c.op, c.args...)
		got := value.String()
		if err != nil {
			got = err.Error()
		}
		if got != c.want {
			t.Errorf("%s %v gives %s, want %s", c.op.Name, c.args, got, c.want)
		}
	}
}

func TestNamedPrimitivesTakeAnyOperands(t *testing.T) {
	operands := []Value{
		IntValue(0), IntValue(-1), IntValue(math.MinInt64), must(t, Unsigned, IntValue(-1)), FunctionValue(), DataValue(Nil),
		FloatValue(-0.5), FloatValue(math.MaxFloat64), FloatValue(math.Inf(1)), FloatValue(math.Inf(-1)), FloatValue(math.NaN()),
	}
	for _, op := range NamedPrimitives {
		if PrimitiveNamed(op.Name) != op {
			t.Errorf("two primitives are called %s", op.Name)
		}
		for _, a := range operands {
			for _, b := range operands {
				_, _ = apply(op, []Value{a, b}[:op.Arity]...) // which must not panic
			}
		}
	}
}
