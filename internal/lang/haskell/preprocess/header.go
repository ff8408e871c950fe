package preprocess

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/source"
)

// A header is what the pragmas before the first token say.
type header struct {
	extensions extension.Set
	names      []word   // of extensions
	macros     []string // NAME or NAME=VALUE, from -D
	faults     source.Diagnostics
}

type word struct {
	source.Span
	text string
}

func readHeader(t *Text) header {
	h := header{extensions: t.Extensions}
	for offset := skipSpace(t.Code, 0); strings.HasPrefix(t.Code[offset:], "{-#"); {
		end := CommentEnd(t.Code, offset)
		if end < 0 {
			break // the scanner reports it
		}
		h.pragma(t, offset, end)
		offset = skipSpace(t.Code, end)
	}
	// A language comes first, wherever it is named.
	for _, languages := range []bool{true, false} {
		for _, name := range h.names {
			if _, isLanguage := extension.Language(name.text); isLanguage == languages {
				h.turn(name)
			}
		}
	}
	h.faults.Sort()
	return h
}

// skipSpace passes over spaces, comments and #! lines, but not pragmas.
func skipSpace(code string, offset int) int {
	for {
		rest := code[offset:]
		r, size := utf8.DecodeRuneInString(rest)
		switch {
		case source.IsSpace(r):
			offset += size
		case strings.HasPrefix(rest, "--"), strings.HasPrefix(rest, "#!"):
			offset = LineEnd(code, offset)
		case strings.HasPrefix(rest, "{-") && !strings.HasPrefix(rest, "{-#"):
			end := CommentEnd(code, offset)
			if end < 0 {
				return offset
			}
			offset = end
		default:
			return offset
		}
	}
}

func (h *header) pragma(t *Text, start, end int) {
	inside := strings.TrimSuffix(t.Code[:end-len("-}")], "#")
	words := split(t, inside, start+len("{-#"))
	if len(words) == 0 {
		return
	}
	switch strings.ToUpper(words[0].text) {
	case "LANGUAGE":
		if len(inside) != end-len("#-}") || !isList(words[1:]) {
			h.faults = append(h.faults, source.Errorf(t.Span(start, end), "this LANGUAGE pragma cannot be read").
				WithHint("write it as {-# LANGUAGE LambdaCase, MultiWayIf #-}"))
			return
		}
		for i := 1; i < len(words); i += 2 {
			h.names = append(h.names, words[i])
		}
	case "OPTIONS_GHC", "OPTIONS":
		for _, flag := range words[1:] {
			h.option(flag)
		}
	}
}

// split returns the words and commas of code, from an offset on.
func split(t *Text, code string, offset int) []word {
	var words []word
	for offset < len(code) {
		offset = skipSpace(code, offset)
		length := strings.IndexFunc(code[offset:], func(r rune) bool { return r == ',' || unicode.IsSpace(r) })
		if length < 0 {
			length = len(code) - offset
		}
		if offset < len(code) {
			end := offset + max(length, 1)
			words = append(words, word{t.Span(offset, end), code[offset:end]})
			offset = end
		}
	}
	return words
}

// isList reports whether words are one or more names with commas between them.
func isList(words []word) bool {
	for i, w := range words {
		if (w.text == ",") != (i%2 == 1) {
			return false
		}
	}
	return len(words)%2 == 1
}

// option obeys the flags that change what a program means. The others tune GHC or its warnings.
func (h *header) option(flag word) {
	switch {
	case flag.text == "-cpp":
		h.names = append(h.names, word{flag.Span, "CPP"})
	case flag.text == "-fglasgow-exts":
		for name := range strings.FieldsSeq("FunctionalDependencies ImplicitParams MagicHash RecursiveDo UnboxedTuples UnicodeSyntax") {
			h.names = append(h.names, word{flag.Span, name})
		}
	case strings.HasPrefix(flag.text, "-X"):
		h.names = append(h.names, word{flag.Span, flag.text[2:]})
	case strings.HasPrefix(flag.text, "-D"):
		h.macros = append(h.macros, flag.text[2:])
	case flag.text == "-F", flag.text == "-main-is", flag.text == "-fenable-rewrite-rules", strings.HasPrefix(flag.text, "-fplugin"),
		strings.HasPrefix(flag.text, "-optP"), strings.HasPrefix(flag.text, "-pgmP"):
		h.faults = append(h.faults, source.Errorf(flag.Span, "the option %s is not supported", flag.text).
			WithHint("remove it if the program can do without"))
	}
}

func (h *header) turn(name word) {
	extensions, err := h.extensions.Turn(name.text)
	h.extensions = extensions
	for _, d := range source.AsDiagnostics(err) {
		d.Span = name.Span
		h.faults = append(h.faults, d)
	}
}
