package scan

import (
	"strings"

	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
)

// refuse makes the token Invalid if it belongs to an extension that is on but not supported.
// Without that extension the same text would mean something else.
func (s *Scanner) refuse() {
	e, ok := s.extensionOfToken()
	if ok && s.has(e) {
		s.Token.Kind = s.unsupported(e.String())
	}
}

func (s *Scanner) unsupported(name string) Kind {
	s.Fault = extension.Unsupported(s.text.Span(s.Token.Start, s.offset), name)
	return Invalid
}

func (s *Scanner) extensionOfToken() (extension.Extension, bool) {
	t := &s.Token
	next, _ := s.runeAt(s.offset)
	switch {
	case next == '#' && (t.Kind == VarID || t.Kind == ConID || t.Kind == Literal):
		return extension.MagicHash, true
	case next == '#' && t.Kind == LeftParen:
		return extension.UnboxedTuples, true
	case t.Kind == LeftBracket:
		return s.extensionOfBracket()
	case t.Is("$"), t.Is("$$"):
		return extension.TemplateHaskell, s.isPrefix()
	case t.Is("?"):
		return extension.ImplicitParams, isSmall(next)
	case t.Is("#"):
		return extension.OverloadedLabels, isSmall(next)
	case t.Is("proc"):
		return extension.Arrows, true
	case t.Is("mdo"), t.Is("rec"):
		return extension.RecursiveDo, true
	case t.Is("static"):
		return extension.StaticPointers, true
	}
	return 0, false
}

// extensionOfBracket recognises [| and [name|.
func (s *Scanner) extensionOfBracket() (extension.Extension, bool) {
	end := s.wordEnd(s.offset)
	for s.byteAt(end) == '.' {
		end = s.wordEnd(end + 1)
	}
	quoter := s.code[s.offset:end]
	if s.byteAt(end) != '|' {
		return 0, false
	}
	if len(quoter) <= 1 && strings.Contains("edtp", quoter) && s.has(extension.TemplateHaskell) {
		return extension.TemplateHaskell, true
	}
	first, _ := s.runeAt(s.offset)
	return extension.QuasiQuotes, isSmall(first) || IsLarge(first)
}
