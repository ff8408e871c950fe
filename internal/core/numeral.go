package core

import (
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"strconv"
	"strings"
	"unicode"

	"github.com/unwind-lang/unwind/internal/core/piecewise"
	"github.com/unwind-lang/unwind/internal/core/shortest"
	"github.com/unwind-lang/unwind/internal/world"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// InfiniteNumeral is how a listing writes infinity, so that it does not read back as a
// name. No literal of a program is NaN.
const InfiniteNumeral = "1.0e99999"

// formatFloat is C's %.16g, with ".0" where that alone would read as an integer.
func formatFloat(x float64) string {
	if math.IsInf(x, 0) || math.IsNaN(x) {
		return shortest.Double.Show(x)
	}
	text := strconv.FormatFloat(x, 'g', 16, 64)
	if !strings.ContainsAny(text, ".e") {
		text += ".0"
	}
	return text
}

// Show is v.String within the limits of a run, for a value that may be huge.
func Show(w *world.World, v Value) (string, error) {
	if v.Kind == Big {
		return digitsOf(w, v.Big(), 10)
	}
	return v.String(), nil
}

func showNum(w *world.World, args []Value) (Value, error) {
	if err := needNumbers("shownum", args[0]); err != nil {
		return Value{}, err
	}
	return text(Show(w, args[0]))
}

// showInBase writes an integer with a prefix, which comes after any sign.
func showInBase(w *world.World, v Value, base int, prefix string) (Value, error) {
	digits, err := digitsOf(w, v.Big(), base)
	digits, negative := strings.CutPrefix(digits, "-")
	if negative {
		prefix = "-" + prefix
	}
	return text(prefix+digits, err)
}

func showHex(w *world.World, args []Value) (Value, error) {
	v := args[0]
	if err := needNumbers("showhex", v); err != nil {
		return Value{}, err
	}
	if v.Kind != Float {
		return showInBase(w, v, 16, "0x")
	}
	if _, err := finite(v.Float()); err != nil {
		return Value{}, err
	}
	// Go pads the exponent to two digits, which C's %a does not.
	mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(v.Float(), 'x', -1, 64), "p")
	return StringValue(mantissa + "p" + exponent[:1] + strings.TrimPrefix(exponent[1:], "0")), nil
}

func showOct(w *world.World, args []Value) (Value, error) {
	if err := needIntegers("showoct", args[0]); err != nil {
		return Value{}, err
	}
	return showInBase(w, args[0], 8, "0o")
}

func showFloat(args []Value) (Value, error)  { return showDigits("showfloat", 'f', args) }
func showScaled(args []Value) (Value, error) { return showDigits("showscaled", 'e', args) }

func showDigits(name string, format byte, args []Value) (Value, error) {
	const defaultDigits, mostDigits = 6, 1 << 20
	if err := needIntegers(name, args[0]); err != nil {
		return Value{}, err
	}
	digits, x, err := floats(name, args[0], args[1])
	switch {
	case err != nil:
		return Value{}, err
	case digits > mostDigits:
		return Value{}, fmt.Errorf("%s gives at most %d digits", name, mostDigits)
	case digits < 0:
		digits = defaultDigits // as C does
	}
	return StringValue(strconv.FormatFloat(x, format, int(digits), 64)), nil
}

// numVal takes all that mira's does, which includes numerals that are cut short:
// scripts count on an empty field being 0.
func numVal(w *world.World, args []Value) (Value, error) {
	const digitsPerWord = bits.UintSize / 4 // at least
	text := Unpack(args[0])
	numeral := strings.ToLower(strings.TrimLeftFunc(text, unicode.IsSpace))
	switch strings.TrimPrefix(numeral, "-") {
	case "", "0x", "0o":
		return IntValue(0), nil
	}
	n, err := inPieces(w, scratchOfDigits*len(numeral)/digitsPerWord, func(m *limits.Meter) *big.Int { return parseInteger(m, numeral) })
	if err != nil {
		return Value{}, err
	}
	if n != nil {
		return boundedInteger(n)
	}
	x, ok := parseFloat(numeral)
	if !ok {
		return Value{}, fmt.Errorf("bad argument for numval: %.80q is not a numeral", text)
	}
	return finite(x)
}

// parseFloat reads as C's scanf does: a null character ends the text, and an
// exponent that is missing or has no digits is 0.
func parseFloat(numeral string) (float64, bool) {
	numeral, _, _ = strings.Cut(numeral, "\x00")
	mark := "e"
	if strings.Contains(numeral, "0x") {
		mark = "p"
	}
	if strings.HasSuffix(numeral, "0x.") {
		numeral += "0"
	}
	mantissa, exponent, _ := strings.Cut(numeral, mark)
	if exponent == "" || exponent == "+" || exponent == "-" {
		exponent = "0"
	}
	x, err := strconv.ParseFloat(mantissa+mark+exponent, 64)
	return x, err == nil && !strings.Contains(numeral, "_") // which Go allows between digits
}

// parseInteger returns nil if numeral is not an integer.
func parseInteger(meter *limits.Meter, numeral string) *big.Int {
	digits, negative := strings.CutPrefix(numeral, "-")
	if !negative {
		digits = strings.TrimPrefix(digits, "+")
	}
	base := 10
	switch {
	case strings.HasPrefix(digits, "0x"):
		digits, base = digits[2:], 16
	case strings.HasPrefix(digits, "0o"):
		digits, base = digits[2:], 8
	}
	n, ok := piecewise.Parse(meter, digits, base)
	if !ok {
		return nil
	}
	if negative {
		n.Neg(n)
	}
	return n
}
