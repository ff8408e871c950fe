package parse

import (
	"strings"
	"unicode/utf8"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/preprocess"
	"github.com/unwind-lang/unwind/internal/lang/haskell/scan"
	"github.com/unwind-lang/unwind/internal/source"
)

// Skimming jumps from line to line, and looks only at how each begins. It relies on the rules of
// the library: each definition starts with its own signature in the first column, and there are
// no nested comments.

// skimDefinition passes over a signature and its equations, or returns nil if there is none here.
func (p *parser) skimDefinition() ast.Decl {
	code, start := p.text.Code, p.Token.Start
	from, to, after := leadingName(code, start)
	if !strings.HasPrefix(code[after:], "::") {
		return nil
	}
	end := start
	for {
		end = nextAtMargin(code, end)
		if end == len(code) || p.beginsDeclaration(end) {
			break
		}
	}
	p.Jump(end)
	name := ast.Name{Span: p.text.Span(from, to), Text: code[from:to]}
	return &ast.Skimmed{Span: p.text.Span(start, end), Name: name}
}

// skimBody passes over where and the methods of an instance.
func (p *parser) skimBody() source.Span {
	start := p.Token.End
	end := nextAtMargin(p.text.Code, start)
	p.Jump(end)
	return p.text.Span(start, end)
}

// nextAtMargin returns the next line after an offset that has code in its first column.
func nextAtMargin(code string, offset int) int {
	for {
		offset = preprocess.LineEnd(code, offset) + 1
		if offset >= len(code) {
			return len(code)
		}
		if code[offset] > ' ' && !strings.HasPrefix(code[offset:], "--") {
			return offset
		}
	}
}

// leadingName finds the word or the operator in brackets at start, and what follows it.
func leadingName(code string, start int) (from, to, after int) {
	from, to = start, start
	if code[start] == '(' {
		from++
		to = from
		for to < len(code) && scan.IsSymbol(rune(code[to])) {
			to++
		}
		if !strings.HasPrefix(code[to:], ")") {
			return start, start, start
		}
		after = to + 1
	} else {
		for to < len(code) && (code[to] >= utf8.RuneSelf || scan.IsWordPart(rune(code[to]))) {
			to++
		}
		after = to
	}
	for after < len(code) && code[after] <= ' ' {
		after++
	}
	return from, to, after
}

// beginsDeclaration reports whether the line at an offset is something other than an equation.
func (p *parser) beginsDeclaration(offset int) bool {
	code := p.text.Code
	from, to, after := leadingName(code, offset)
	word, rest := code[from:to], code[after:]
	return strings.HasPrefix(rest, "::") || strings.HasPrefix(rest, ",") || scan.Keyword(word).IsKeyword() ||
		word == "pattern" && p.has(extension.PatternSynonyms)
}
