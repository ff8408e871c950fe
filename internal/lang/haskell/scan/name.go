package scan

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
)

func isSmall(r rune) bool {
	return 'a' <= r && r <= 'z' || r == '_' || r >= utf8.RuneSelf && unicode.In(r, unicode.Ll, unicode.Lo)
}

// IsLarge reports whether r begins the name of a constructor.
func IsLarge(r rune) bool {
	return 'A' <= r && r <= 'Z' || r >= utf8.RuneSelf && unicode.In(r, unicode.Lu, unicode.Lt)
}

// IsWordPart reports whether r can continue a name.
func IsWordPart(r rune) bool {
	if r < utf8.RuneSelf {
		return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9' || r == '_' || r == '\''
	}
	return unicode.In(r, unicode.L, unicode.Mn, unicode.Nd, unicode.No)
}

// IsSymbol reports whether r can be part of an operator.
func IsSymbol(r rune) bool {
	switch r {
	case '!', '#', '$', '%', '&', '*', '+', '.', '/', '<', '=', '>', '?', '@', '\\', '^', '|', '-', '~', ':':
		return true
	}
	return r >= utf8.RuneSelf && r != utf8.RuneError && unicode.In(r, unicode.S, unicode.Pc, unicode.Pd, unicode.Po)
}

func (s *Scanner) wordEnd(offset int) int {
	for {
		for offset < len(s.code) && 'a' <= s.code[offset] && s.code[offset] <= 'z' { // the usual case, for speed
			offset++
		}
		r, size := s.runeAt(offset)
		if !IsWordPart(r) {
			return offset
		}
		offset += size
	}
}

func (s *Scanner) symbolEnd(offset int) int {
	for {
		r, size := s.runeAt(offset)
		if !IsSymbol(r) {
			return offset
		}
		offset += size
	}
}

// qualified reads a constructor, or a module's name and the name after it.
func (s *Scanner) qualified() Kind {
	start := s.offset
	name, kind := start, ConID
	s.offset = s.wordEnd(start)
	for kind == ConID && s.byteAt(s.offset) == '.' {
		after := s.offset + 1
		r, _ := s.runeAt(after)
		if !IsLarge(r) && !isSmall(r) && !IsSymbol(r) {
			break
		}
		if isSmall(r) && isReserved(s.code[after:s.wordEnd(after)]) {
			break
		}
		name = after
		switch {
		case IsLarge(r):
			s.offset = s.wordEnd(name)
		case isSmall(r):
			kind, s.offset = VarID, s.wordEnd(name)
		case r == ':':
			kind, s.offset = ConSym, s.symbolEnd(name)
		default:
			kind, s.offset = VarSym, s.symbolEnd(name)
		}
	}
	s.Token.Text = s.code[name:s.offset]
	if name > start {
		s.Token.Qualifier = s.code[start : name-1]
	}
	if s.Token.Text == "do" {
		return s.unsupported("QualifiedDo")
	}
	return kind
}

// isReserved reports whether a word after a dot is a token of its own, as in Just.let.
func isReserved(word string) bool { return word != "do" && Keyword(word).IsKeyword() }

func (s *Scanner) symbol() Kind {
	start := s.offset
	s.offset = s.symbolEnd(start)
	symbol := s.code[start:s.offset]
	if symbol[0] >= utf8.RuneSelf && s.has(extension.UnicodeSyntax) {
		symbol = Plain(symbol)
		s.Token.Text = symbol
	}
	switch {
	case symbol == "forall":
		return VarID
	case symbol == "@" && s.text.AsReport && !s.has(extension.TypeApplications):
		return At
	case symbol == "~" && s.text.AsReport && !s.has(extension.GADTs):
		return Tilde
	case symbol == "!" && s.text.AsReport && !s.has(extension.BangPatterns):
		return VarSym // even where it marks a strict field
	case symbol == "!" && s.isPrefix():
		return Bang
	case symbol == "~" && s.isPrefix():
		return Tilde
	case symbol == "@" && s.isPrefix():
		return TypeAt
	case symbol == "@" && s.closesBefore() && s.opensAfter():
		return At
	case symbol == "@" && s.closesBefore():
		return s.fail(start, "write it as all@(x:xs), without spaces", "there is a space after this @")
	}
	return symbolKind(symbol)
}

// isPrefix reports whether the symbol just read clings to what follows, and not to what precedes.
func (s *Scanner) isPrefix() bool { return s.opensAfter() && !s.closesBefore() }

func (s *Scanner) opensAfter() bool {
	r, _ := s.runeAt(s.offset)
	return IsWordPart(r) || r == '(' || r == '[' || r == '"' || r == '{' && !s.sees("{-")
}

func (s *Scanner) closesBefore() bool {
	before := s.code[:s.Token.Start]
	r, _ := utf8.DecodeLastRuneInString(before)
	return IsWordPart(r) || r == ')' || r == ']' || r == '"' || r == '}' && !strings.HasSuffix(before, "-}")
}
