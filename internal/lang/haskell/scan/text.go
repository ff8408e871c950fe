package scan

import (
	"strings"
	"unicode"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/preprocess"
)

// controls are the names of the characters from 0 to 32.
var controls = [...]string{
	"NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR", "SO", "SI", "DLE",
	"DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC", "FS", "GS", "RS", "US", "SP",
}

func (s *Scanner) stringLiteral() Kind {
	start := s.offset
	s.offset++
	chars := make([]rune, 0, max(strings.IndexByte(s.code[s.offset:], '"'), 0))
	for {
		switch {
		case s.offset == len(s.code), s.code[s.offset] == '\n':
			return s.fail(start, `end it with " on the same line; write a line break as \n`, "this string is never closed")
		case s.code[s.offset] == '"':
			s.offset++
			s.Value = ast.Literal{Kind: ast.StringLiteral, Chars: chars}
			return Literal
		case s.sees(`\&`):
			s.offset += 2
		case s.code[s.offset] == '\\' && isGapSpace(s.byteAt(s.offset+1)):
			if !s.gap() {
				return Invalid
			}
		default:
			r, ok := s.character()
			if !ok {
				s.offset = preprocess.LineEnd(s.code, s.offset)
				return Invalid
			}
			chars = append(chars, r)
		}
	}
}

func isGapSpace(c byte) bool { return c == ' ' || '\t' <= c && c <= '\r' }

// gap reads the space between two backslashes.
func (s *Scanner) gap() bool {
	start := s.offset
	end := start + 1
	for isGapSpace(s.byteAt(end)) {
		end++
	}
	if s.byteAt(end) != '\\' {
		s.offset++
		s.fail(start, `write \\ for a backslash; to continue a string, begin the next line with \ too`, `this \ begins a gap in the string, which no \ ends`)
		s.offset = preprocess.LineEnd(s.code, s.offset)
		return false
	}
	s.offset = end + 1
	return true
}

func (s *Scanner) charLiteral() Kind {
	start := s.offset
	s.offset++
	first, size := s.runeAt(s.offset)
	if first != '\\' && (first == '\'' || first == '\n' || s.byteAt(s.offset+size) != '\'') {
		return Tick
	}
	r, ok := s.character()
	if !ok {
		return Invalid
	}
	if !s.sees("'") {
		return s.fail(start, `end it with '; a backslash is written '\\', and a string goes in double quotes`, "this character is never closed")
	}
	s.offset++
	s.Value = ast.Literal{Kind: ast.CharLiteral, Chars: []rune{r}}
	return Literal
}

// character reads one character of a literal, or else sets the Fault.
func (s *Scanner) character() (rune, bool) {
	start := s.offset
	r, size := s.runeAt(start)
	s.offset += size
	switch {
	case r == '\\':
		return s.escape(start)
	case r == '\t':
		s.fail(start, `write \t instead`, "there is a tab between these quotes")
		return 0, false
	case unicode.IsControl(r):
		s.fail(start, `write it as an escape, such as \27`, "there is a control character between these quotes")
		return 0, false
	}
	return r, true
}

// escape reads what follows the backslash at start.
func (s *Scanner) escape(start int) (rune, bool) {
	c, next := s.byteAt(s.offset), s.byteAt(s.offset+1)
	if i := strings.IndexByte(`abfnrtv\"'`, c); i >= 0 {
		s.offset++
		return rune("\a\b\f\n\r\t\v\\\"'"[i]), true
	}
	switch {
	case c == '^' && '@' <= next && next <= '_':
		s.offset += 2
		return rune(next - '@'), true
	case (c == 'x' || c == 'X') && digit(next) < 16:
		s.offset++
		return s.codePoint(start, 16)
	case (c == 'o' || c == 'O') && digit(next) < 8:
		s.offset++
		return s.codePoint(start, 8)
	case digit(c) < 10:
		return s.codePoint(start, 10)
	case s.sees("DEL"):
		s.offset += len("DEL")
		return unicode.MaxASCII, true
	}
	for code, name := range controls { // SOH is tried before SO
		if s.sees(name) {
			s.offset += len(name)
			return rune(code), true
		}
	}
	if r, size := s.runeAt(s.offset); unicode.IsPrint(r) {
		s.offset += size
	}
	s.fail(start, `write \\ for a backslash, and a character's number as \955 or \x3bb`, "%s is not an escape of Haskell", s.code[start:s.offset])
	return 0, false
}

func (s *Scanner) codePoint(start, base int) (rune, bool) {
	code := 0
	for ; digit(s.byteAt(s.offset)) < base; s.offset++ {
		code = min(code*base+digit(s.code[s.offset]), unicode.MaxRune+1)
	}
	if code > unicode.MaxRune {
		s.fail(start, `the last is \1114111; put \& between an escape and a digit that follows it`, "there is no character with this number")
		return 0, false
	}
	return rune(code), true
}
