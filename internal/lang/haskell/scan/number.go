package scan

import (
	"math/big"
	"strconv"
	"strings"

	"github.com/unwind-lang/unwind/internal/core/piecewise"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
)

// MaxExponent bounds that of a literal, whose exact value is computed.
const MaxExponent = 10_000

// digit returns the value of a digit, or 16 for what is none in any base.
func digit(c byte) int {
	switch {
	case '0' <= c && c <= '9':
		return int(c - '0')
	case 'a' <= c && c <= 'f':
		return int(c-'a') + 10
	case 'A' <= c && c <= 'F':
		return int(c-'A') + 10
	}
	return 16
}

func (s *Scanner) afterUnderscores(offset int) int {
	for s.byteAt(offset) == '_' && s.has(extension.NumericUnderscores) {
		offset++
	}
	return offset
}

// digits reads digits, with underscores before any of them.
func (s *Scanner) digits(base int) string {
	start := s.offset
	for {
		next := s.afterUnderscores(s.offset)
		if digit(s.byteAt(next)) >= base {
			return strings.ReplaceAll(s.code[start:s.offset], "_", "")
		}
		s.offset = next + 1
	}
}

// base reads a prefix such as 0x, if a digit follows it.
func (s *Scanner) base() int {
	base := 10
	switch s.code[s.offset:min(s.offset+2, len(s.code))] {
	case "0x", "0X":
		base = 16
	case "0o", "0O":
		base = 8
	case "0b", "0B":
		if s.has(extension.BinaryLiterals) {
			base = 2
		}
	}
	if base == 10 || digit(s.byteAt(s.afterUnderscores(s.offset+2))) >= base {
		return 10
	}
	s.offset += 2
	return base
}

func (s *Scanner) number() Kind {
	start := s.offset
	base := s.base()
	whole, fraction, exponent := s.digits(base), "", ""
	if base == 10 || base == 16 && s.has(extension.HexFloatLiterals) {
		if s.byteAt(s.offset) == '.' && digit(s.byteAt(s.offset+1)) < base {
			s.offset++
			fraction = s.digits(base)
		}
		exponent = s.exponent(base)
	}
	mantissa := integer(whole+fraction, base)
	if fraction == "" && exponent == "" {
		s.Value = ast.Literal{Kind: ast.IntegerLiteral, Integer: mantissa}
		return Literal
	}
	power, _ := strconv.Atoi(exponent) // 0 if there is none, and the nearest int if it is too large
	if power > MaxExponent || power < -MaxExponent || len(fraction) > MaxExponent {
		return s.fail(start, "use ^ or ^^ to compute such a number", "the exponent of this number, or its count of places, is beyond the limit of %d", MaxExponent)
	}
	radix, places := 10, len(fraction)
	if base == 16 {
		radix, places = 2, 4*len(fraction)
	}
	value := scale(mantissa, radix, power-places)
	s.Value = ast.Literal{Kind: ast.FractionLiteral, Fraction: value}
	if value.IsInt() && s.has(extension.NumDecimals) {
		s.Value = ast.Literal{Kind: ast.IntegerLiteral, Integer: value.Num()}
	}
	return Literal
}

// exponent reads one, if there is one, and returns its sign and digits.
func (s *Scanner) exponent(base int) string {
	marks := "eE"
	if base == 16 {
		marks = "pP"
	}
	mark := s.afterUnderscores(s.offset)
	first := mark + 1
	if s.byteAt(first) == '+' || s.byteAt(first) == '-' {
		first++
	}
	if strings.IndexByte(marks, s.byteAt(mark)) < 0 || digit(s.byteAt(first)) >= 10 {
		return ""
	}
	s.offset = first
	return s.code[mark+1:first] + s.digits(10)
}

func integer(digits string, base int) *big.Int {
	if small, err := strconv.ParseInt(digits, base, 64); err == nil {
		return big.NewInt(small)
	}
	n, _ := piecewise.Parse(nil, digits, base) // they are all digits
	return n
}

func raise(base, power int) *big.Int {
	return new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(power)), nil)
}

// scale returns mantissa × base^power.
func scale(mantissa *big.Int, base, power int) *big.Rat {
	if power < 0 {
		return new(big.Rat).SetFrac(mantissa, raise(base, -power))
	}
	return new(big.Rat).SetInt(new(big.Int).Mul(mantissa, raise(base, power)))
}
