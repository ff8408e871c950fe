package shortest

import (
	"math"
	"math/rand/v2"
	"strconv"
	"testing"
)

// The expected texts are GHC's.
func TestShow(t *testing.T) {
	for _, c := range []struct {
		format Format
		x      float64
		want   string
	}{
		{Double, 0.1, "0.1"},
		{Double, 0.09, "9.0e-2"},
		{Double, -12, "-12.0"},
		{Double, 9999999.5, "9999999.5"},
		{Double, 1e7, "1.0e7"},
		{Double, 1e23, "9.999999999999999e22"},
		{Double, 1<<50 + 0.25, "1.1258999068426243e15"},
		{Double, 5e-324, "5.0e-324"},
		{Double, math.MaxFloat64, "1.7976931348623157e308"},
		{Double, math.Copysign(0, -1), "-0.0"},
		{Double, math.Inf(-1), "-Infinity"},
		{Double, math.NaN(), "NaN"},
		{Single, math.Pi, "3.1415927"},
		{Single, 1e-45, "1.0e-45"},
		{Single, 1 << 24, "1.6777216e7"},
	} {
		if got := c.format.Show(c.x); got != c.want {
			t.Errorf("%v is shown as %s, want %s", c.x, got, c.want)
		}
	}
}

func TestTheShortCutIsExactAndReadsBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 10000 {
		x := math.Ldexp(float64(1+random.Int64N(1<<random.IntN(54))), random.IntN(120)-90)
		for format, x := range map[Format]float64{Double: x, Single: float64(float32(x))} {
			digits, point := format.digits(x)
			exact, exactPoint := format.exactDigits(x)
			back, err := strconv.ParseFloat(format.Show(x), format.size)
			if digits != exact || point != exactPoint || err != nil || back != x {
				t.Fatalf("%v in %d bits has digits %s, exactly %s, and reads back as %v", x, format.size, digits, exact, back)
			}
		}
	}
}
