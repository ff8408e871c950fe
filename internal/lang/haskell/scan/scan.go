// Package scan cuts Haskell into tokens, one at a time (Report, chapter 2).
//
// A Scanner is a small value, so a copy of it looks ahead. It never stops: bad text is an
// Invalid token, and the parser decides whether to report it. As in GHC, the meaning of
// !, ~ and @ depends on the spaces around them.
package scan

import (
	"strings"
	"unicode/utf8"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/preprocess"
	"github.com/unwind-lang/unwind/internal/source"
)

// A Scanner stands at a token.
type Scanner struct {
	Token Token
	// Value is that of a Literal, and Fault is what is wrong with an Invalid token.
	Value ast.Literal
	Fault *source.Diagnostic

	text   *preprocess.Text
	code   string
	offset int
	// column is that of the offset measured, from 0. Keeping it makes Column linear in all.
	measured, column int
	// lead is where the token begins for layout: at an SCC pragma before it on its line, if there is one.
	lead int
}

// New returns a Scanner at the first token of the code from start up to end.
func New(text *preprocess.Text, start, end int) Scanner {
	s := Scanner{text: text, code: text.Code[:end]}
	s.Jump(start)
	return s
}

// Jump moves forward to the first token from an offset on, which counts as starting a line.
func (s *Scanner) Jump(offset int) {
	s.offset = offset
	s.Next()
	s.Token.StartsLine = true
}

// Column returns that of the token, from 1.
func (s *Scanner) Column() int {
	passed := s.code[s.measured:s.lead]
	if i := strings.LastIndexByte(passed, '\n'); i >= 0 {
		passed, s.column = passed[i+1:], 0
	}
	for _, r := range passed {
		s.column = source.NextColumn(s.column, r)
	}
	s.measured = s.lead
	return s.column + 1
}

// Next moves to the next token.
func (s *Scanner) Next() {
	s.Token, s.lead = Token{}, len(s.code)
	s.skipSpace()
	s.lead = min(s.lead, s.offset)
	t := &s.Token
	t.Start = s.offset
	t.Kind = s.token()
	t.End = s.offset
	if t.Text == "" {
		t.Text = s.code[t.Start:t.End]
	}
	if s.text.Extensions.HasUnsupported() {
		s.refuse()
	}
}

func (s *Scanner) has(e extension.Extension) bool { return s.text.Extensions.Has(e) }

// byteAt returns 0 beyond the end.
func (s *Scanner) byteAt(offset int) byte {
	if offset >= len(s.code) {
		return 0
	}
	return s.code[offset]
}

// runeAt returns 0 beyond the end.
func (s *Scanner) runeAt(offset int) (r rune, size int) {
	if c := s.byteAt(offset); c < utf8.RuneSelf {
		return rune(c), 1
	}
	return utf8.DecodeRuneInString(s.code[offset:])
}

func (s *Scanner) sees(prefix string) bool { return strings.HasPrefix(s.code[s.offset:], prefix) }

// fail records a fault in the text from start up to the present offset.
func (s *Scanner) fail(start int, hint, format string, args ...any) Kind {
	s.Fault = source.Errorf(s.text.Span(start, s.offset), format, args...).WithHint("%s", hint)
	return Invalid
}

// skipSpace passes over spaces, comments, and the pragmas that mean nothing here.
func (s *Scanner) skipSpace() {
	for s.offset < len(s.code) {
		r, size := s.runeAt(s.offset)
		switch {
		case r == ' ':
			s.offset++
		case r == '\n':
			s.offset++
			s.Token.StartsLine, s.lead = true, len(s.code)
		case r == '-' && s.atLineComment(), r == '#' && s.atShebang():
			s.offset = preprocess.LineEnd(s.code, s.offset)
		case r == '{' && s.sees("{-"):
			end := preprocess.CommentEnd(s.code, s.offset)
			if end < 0 || overlapPragma(s.code[s.offset:end]) != "" {
				return
			}
			if s.sees("{-# SCC ") {
				s.lead = min(s.lead, s.offset)
			}
			s.offset = end
		case (r < ' ' || r >= utf8.RuneSelf) && source.IsSpace(r):
			s.offset += size
		default:
			return
		}
	}
}

// atLineComment tells -- from an operator such as -->.
func (s *Scanner) atLineComment() bool {
	end := s.offset
	for s.byteAt(end) == '-' {
		end++
	}
	next, _ := s.runeAt(end)
	return end-s.offset >= 2 && !IsSymbol(next)
}

func (s *Scanner) atShebang() bool {
	return s.sees("#!") && (s.offset == 0 || s.code[s.offset-1] == '\n')
}

// overlapPragma returns the word in a comment that is a pragma of an instance, or else "".
func overlapPragma(comment string) string {
	inside, isPragma := strings.CutPrefix(comment, "{-#")
	if !isPragma {
		return ""
	}
	word := strings.ToUpper(strings.TrimSpace(strings.TrimSuffix(inside, "#-}")))
	switch word {
	case "OVERLAPPING", "OVERLAPPABLE", "OVERLAPS", "INCOHERENT":
		return word
	}
	return ""
}

func (s *Scanner) token() Kind {
	if s.offset == len(s.code) {
		return End
	}
	start := s.offset
	r, size := s.runeAt(start)
	switch {
	case isSmall(r):
		s.offset = s.wordEnd(start)
		return Keyword(s.code[start:s.offset])
	case IsLarge(r):
		return s.qualified()
	case IsSymbol(r):
		return s.symbol()
	case '0' <= r && r <= '9':
		return s.number()
	case r == '"':
		return s.stringLiteral()
	case r == '\'':
		return s.charLiteral()
	case r == '{' && s.sees("{-"):
		return s.pragma()
	}
	s.offset += size
	kind := punctuation(s.code[start])
	if kind == Invalid {
		s.Fault = source.Unexpected(s.text.Span(start, s.offset), r)
	}
	return kind
}

// pragma reads a comment that skipSpace has left.
func (s *Scanner) pragma() Kind {
	start := s.offset
	end := preprocess.CommentEnd(s.code, start)
	if end < 0 {
		s.offset += len("{-")
		s.fail(start, "end it with -}; comments nest, so each {- inside it needs its own", "this comment is never closed")
		s.offset = len(s.code)
		return Invalid
	}
	s.offset = end
	s.Token.Text = overlapPragma(s.code[start:end])
	return OverlapPragma
}
