package elementary

import (
	"math"
	"math/rand/v2"
	"testing"
)

// The expected values were computed to sixty digits and then rounded.
func TestNearestFloat(t *testing.T) {
	for _, c := range []struct {
		name      string
		got, want float64
	}{
		{"exp 1", Exp(1), 2.718281828459045},
		{"exp -0.35", Exp(-0.35), 0.7046880897187134},
		{"exp 1e-10", Exp(1e-10), 1.0000000001},
		{"exp 40.05", Exp(40.05), 2.4745372753851626e+17},
		{"exp 709.5", Exp(709.5), 1.3549863193146328e+308},
		{"exp -700", Exp(-700), 9.85967654375977e-305},
		{"log 3", Log(3), 1.0986122886681098},
		{"log 1", Log(1), 0.0},
		{"log 0.999999", Log(0.999999), -1.000000500029089e-06},
		{"log 1.4142", Log(1.4142), 0.3465640001880033},
		{"log 0.7072", Log(0.7072), -0.3464417676587033},
		{"log 1e+300", Log(1e+300), 690.7755278982137},
		{"log 5e-324", Log(5e-324), -744.4400719213812},
		{"sin 3", Sin(3), 0.1411200080598672},
		{"sin -0.5", Sin(-0.5), -0.479425538604203},
		{"sin 3.141592653589793", Sin(3.141592653589793), 1.2246467991473532e-16},
		{"sin 1e-09", Sin(1e-09), 1e-09},
		{"sin 22", Sin(22), -0.008851309290403876},
		{"sin 10000000000000.0", Sin(10000000000000.0), -0.2888852948175251},
		{"cos 0", Cos(0), 1.0},
		{"cos 2", Cos(2), -0.4161468365471424},
		{"cos 1.5707963267948966", Cos(1.5707963267948966), 6.123233995736766e-17},
		{"cos -4", Cos(-4), -0.6536436208636119},
		{"cos 355", Cos(355), -0.999999999545659},
		{"atan 1", Atan(1), 0.7853981633974483},
		{"atan 0.007", Atan(0.007), 0.006999885670027949},
		{"atan -0.52", Atan(-0.52), -0.4795192919925962},
		{"atan 0.9", Atan(0.9), 0.7328151017865066},
		{"atan 3", Atan(3), 1.2490457723982544},
		{"atan -10000000000.0", Atan(-10000000000.0), -1.5707963266948965},
		{"sin 1e+22", Sin(1e+22), -0.8522008497671888},
		{"sin 1.7976931348623157e+308", Sin(1.7976931348623157e+308), 0.004961954789184062},
		{"cos -1000000000000000.0", Cos(-1000000000000000.0), -0.5131937377869703},
		{"tan 1", Tan(1), 1.5574077246549023},
		{"tan 0.7853981633974483", Tan(0.7853981633974483), 0.9999999999999999},
		{"tan 1.5707963267948966", Tan(1.5707963267948966), 1.633123935319537e+16},
		{"asin 0.5", Asin(0.5), 0.5235987755982989},
		{"asin -0.999999", Asin(-0.999999), -1.5693821131146521},
		{"acos 0.5", Acos(0.5), 1.0471975511965979},
		{"acos -0.3", Acos(-0.3), 1.8754889808102941},
		{"acos 0.999999", Acos(0.999999), 0.0014142136802445852},
		{"1.01^1000", Pow(1.01, 1000), 20959.155637813845},
		{"2^0.5", Pow(2, 0.5), 1.4142135623730951},
		{"10^-5", Pow(10, -5), 1e-05},
		{"-1.5^3", Pow(-1.5, 3), -3.375},
		{"-2^-2", Pow(-2, -2), 0.25},
		{"0.999^12345.5", Pow(0.999, 12345.5), 4.322498924274436e-06},
		{"10^22", Pow(10, 22), 1e+22},
	} {
		if c.got != c.want {
			t.Errorf("%s is %v, want %v", c.name, c.got, c.want)
		}
	}
}

func TestPowersOfTen(t *testing.T) {
	for n := range 23 {
		if got := Log10(math.Pow10(n)); got != float64(n) {
			t.Errorf("log10 1e%d is %v", n, got)
		}
	}
}

// This reaches every table entry, and the edges of each domain.
func TestCloseToPackageMath(t *testing.T) {
	arguments := []float64{0, 1, -1, 1e-310, 700, -745, 800, 1 << 45, math.MaxFloat64, math.Inf(1), math.Inf(-1), math.NaN()}
	random := rand.New(rand.NewPCG(1, 2))
	for range 5000 {
		arguments = append(arguments, random.NormFloat64()*math.Pow10(random.IntN(4)-1))
	}
	for name, f := range map[string][2]func(float64) float64{
		"exp": {Exp, math.Exp}, "sin": {Sin, math.Sin}, "cos": {Cos, math.Cos}, "atan": {Atan, math.Atan},
		"tan": {Tan, math.Tan}, "asin": {Asin, math.Asin}, "sinh": {Sinh, math.Sinh}, "cosh": {Cosh, math.Cosh},
		"tanh": {Tanh, math.Tanh}, "asinh": {Asinh, math.Asinh}, "acosh": {Acosh, math.Acosh}, "atanh": {Atanh, math.Atanh},
		"log":  {func(x float64) float64 { return Log(x + 1e-300) }, func(x float64) float64 { return math.Log(x + 1e-300) }},
		"cube": {func(x float64) float64 { return Pow(x, 3) }, func(x float64) float64 { return x * x * x }},
		"2^":   {func(x float64) float64 { return Pow(2, x) }, math.Exp2},
	} {
		for _, x := range arguments {
			got, want := f[0](x), f[1](x)
			if math.IsNaN(got) != math.IsNaN(want) || math.IsInf(got, 0) != math.IsInf(want, 0) || math.Abs(got-want) > 1e-13*math.Abs(want)+1e-320 {
				t.Errorf("%s %v is %v, but math has %v", name, x, got, want)
			}
		}
	}
}

func BenchmarkFunctions(b *testing.B) {
	for name, f := range map[string]func(float64) float64{"exp": Exp, "log": Log, "sin": Sin, "atan": Atan} {
		b.Run(name, func(b *testing.B) {
			for x := 1.0; b.Loop(); x += 1e-7 {
				f(x)
			}
		})
	}
}
