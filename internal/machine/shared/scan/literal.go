package scan

import (
	"math"
	"strconv"
	"strings"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/core/piecewise"
)

// MostCount bounds every count, so that no one step of a machine takes long.
const MostCount = 1 << 20

// Count consumes a number from 0 to MostCount. What says what it is for.
func (s *Scanner) Count(what string) int {
	word := s.PeekWord()
	if !isDigits(word) {
		s.Expected(what + ", which is a number from 0")
		return 0
	}
	n, err := strconv.Atoi(word)
	if err != nil || n > MostCount {
		s.Failf(s.Here(), "%s can be at most %d", what, MostCount)
		return 0
	}
	s.take(len(word))
	return n
}

func isDigits(word string) bool { return word != "" && strings.Trim(word, "0123456789") == "" }

// unsigned returns a numeral without its minus sign, which a page may print as −.
func unsigned(word string) (digits string, negative bool) {
	digits, negative = strings.CutPrefix(word, "-")
	if !negative {
		return strings.CutPrefix(word, "−")
	}
	return digits, true
}

// SeesLiteral reports whether a number, a character or a string comes next.
func (s *Scanner) SeesLiteral() bool { return beginsLiteral(s.rest()) }

func beginsLiteral(text string) bool {
	digits, _ := unsigned(text)
	return strings.HasPrefix(text, "'") || strings.HasPrefix(text, `"`) || digits != "" && isDigits(digits[:1])
}

// Literal consumes an integer, a float, a character or a string, as Spell writes them.
func (s *Scanner) Literal() core.Value {
	switch {
	case s.Sees(`"`):
		return core.StringValue(s.quoted())
	case s.Sees("'"):
		for _, r := range s.quoted() {
			return core.CharValue(r)
		}
		s.Failf(s.file.Span(s.end, s.end), "expected a character between the quotes")
		return core.Value{}
	}
	word := s.PeekWord()
	digits, negative := unsigned(word)
	if isDigits(digits) {
		s.take(len(word))
		n, _ := piecewise.Parse(s.meter, digits, 10)
		if negative {
			n.Neg(n)
		}
		return core.BigValue(n)
	}
	x, err := strconv.ParseFloat(digits, 64)
	isDecimal := s.SeesLiteral() && strings.Trim(digits, "0123456789.eE+-") == ""
	if err != nil && digits != core.InfiniteNumeral || !isDecimal {
		s.Expected("a number, a character or a string")
		return core.Value{}
	}
	s.take(len(word))
	if negative {
		x = -x
	}
	return core.FloatValue(x)
}

// Text consumes a string. What says what it is for.
func (s *Scanner) Text(what string) string {
	if !s.Sees(`"`) {
		s.Expected(what + " in double quotes")
		return ""
	}
	return s.quoted()
}

// quoted consumes a string or a character, with Go's escapes.
func (s *Scanner) quoted() string {
	token, err := strconv.QuotedPrefix(s.rest())
	if err != nil {
		s.Failf(s.file.Span(s.at, s.at+1), "this literal has no closing quote, or a wrong escape").
			WithHint(`write a character as 'a' or '\n', and a string as "a\tb" on one line`)
		return ""
	}
	text, _ := strconv.Unquote(s.take(len(token))) // QuotedPrefix has checked it
	return strings.ToValidUTF8(text, "\uFFFD")
}

// Spell writes a literal for a listing: in full, so that it reads back as the same value.
func Spell(v core.Value) string {
	text := v.String()
	if v.Kind != core.Float {
		return text
	}
	if math.IsInf(v.Float(), 0) {
		return strings.Replace(text, "Infinity", core.InfiniteNumeral, 1)
	}
	if x, err := strconv.ParseFloat(text, 64); err == nil && x == v.Float() {
		return text
	}
	return strconv.FormatFloat(v.Float(), 'e', -1, 64)
}

// SpellName writes a name so that Name and Heading read it back: in quotes, if need be.
func SpellName(name string) string { return quotedUnlessPlain(name, endsName) }

// SpellWord is SpellName for Word.
func SpellWord(name string) string { return quotedUnlessPlain(name, endsWord) }

func quotedUnlessPlain(name, ends string) string {
	misleads := beginsLineComment(name+" ") || strings.HasPrefix(name, "#!") || strings.HasPrefix(name, "=")
	if name == "" || misleads || lengthUpTo(name, ends) < len(name) {
		return strconv.Quote(name)
	}
	return name
}
