package parse

import (
	"unicode/utf8"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/layout"
	"github.com/unwind-lang/unwind/internal/lang/haskell/preprocess"
	"github.com/unwind-lang/unwind/internal/lang/haskell/scan"
	"github.com/unwind-lang/unwind/internal/source"
)

type parser struct {
	layout.Reader
	text    *preprocess.Text
	options Options
	depth   int
	// provisional has what was read in the hope that it is part of a pattern or a constructor.
	provisional []*provisional

	faults source.Diagnostics
	// reached is the offset of the token at which an attempt last failed.
	reached int
	// namesBang is for ast.Module.
	namesBang bool
	// asked are the extensions whose lack has been reported.
	asked extension.Set
}

func newParser(text *preprocess.Text, start, end int, options Options) *parser {
	return &parser{Reader: layout.New(scan.New(text, start, end)), text: text, options: options}
}

// A bailout is the panic of a syntax error.
type bailout struct{ fault *source.Diagnostic }

func fail(fault *source.Diagnostic) { panic(bailout{fault}) }

// attempt calls read, and reports whether it ended without a bailout.
func (p *parser) attempt(read func()) (ok bool) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case bailout:
			p.faults = append(p.faults, cause.fault)
			p.reached = p.Token.Start
			p.depth, p.provisional = 0, nil
		default:
			panic(cause)
		}
	}()
	read()
	return true
}

func (p *parser) diagnostics() source.Diagnostics {
	p.faults.Sort()
	return p.faults
}

func (p *parser) has(e extension.Extension) bool { return p.text.Extensions.Has(e) }

// need reports the first use of an extension that is off. The parse goes on as if it were on.
func (p *parser) need(e extension.Extension, at source.Span, what string) {
	if !p.has(e) && !p.asked.Has(e) {
		p.asked = p.asked.With(e)
		p.faults = append(p.faults, extension.Missing(at, what, e))
	}
}

// refuse fails at the token, which begins the syntax of an extension that is not supported.
func (p *parser) refuse(name string) { p.stuck(extension.Unsupported(p.here(), name)) }

func (p *parser) spanOf(t scan.Token) source.Span { return p.text.Span(t.Start, t.End) }

func (p *parser) here() source.Span { return p.text.Span(p.Token.Start, p.Token.End) }

// since returns the span from first to the last token that was passed.
func (p *parser) since(first source.Span) source.Span {
	return first.To(p.text.Span(p.Previous.Start, p.Previous.End))
}

// next passes the token, and returns its place.
func (p *parser) next() source.Span {
	p.options.Meter.Poll()
	at := p.here()
	p.namesBang = p.namesBang || p.Kind == scan.VarSym && p.Token.Text == "!"
	p.Next()
	return at
}

func (p *parser) accept(kind scan.Kind) bool {
	if p.Kind != kind {
		return false
	}
	p.next()
	return true
}

// sees reports whether the token is a name that is special only in some places.
func (p *parser) sees(word string) bool { return p.Kind == p.Token.Kind && p.Token.Is(word) }

func (p *parser) acceptWord(word string) bool { return p.sees(word) && p.accept(p.Kind) }

func (p *parser) expect(kind scan.Kind, what, hint string) {
	if !p.accept(kind) {
		p.expected(what, hint)
	}
}

// enter counts a level of nesting, until leave.
func (p *parser) enter() {
	p.depth++
	p.checkLength(0)
}

func (p *parser) leave() { p.depth-- }

// checkLength bounds a row of operands or arguments, which later passes nest.
func (p *parser) checkLength(length int) {
	if p.depth+length > source.MaxDepth {
		fail(source.TooDeep(p.here()))
	}
}

// name passes the token, and returns it as a name.
func (p *parser) name() ast.Name {
	qualifier, text := p.Token.Qualifier, p.Token.Text
	return ast.Name{Span: p.next(), Qualifier: qualifier, Text: text}
}

// prefixName reads a VarID or a ConID, or an operator of that sort in brackets.
func (p *parser) prefixName(kind scan.Kind, what string) ast.Name {
	if p.Kind == kind {
		return p.name()
	}
	if p.Kind != scan.LeftParen {
		p.wrongName(kind, what)
	}
	open := p.next()
	symbol := scan.VarSym
	if kind == scan.ConID {
		symbol = scan.ConSym
	}
	if p.Kind != symbol {
		p.expected(what, "only an operator goes in brackets here, and that of a constructor begins with a colon")
	}
	name := p.name()
	p.close(scan.RightParen, open)
	name.Span = p.since(open)
	return name
}

// anyName reads a variable or a constructor, or an operator in brackets.
func (p *parser) anyName(what string) ast.Name {
	if p.Kind == scan.ConID || p.Kind == scan.LeftParen && p.Peek().Kind == scan.ConSym {
		return p.prefixName(scan.ConID, what)
	}
	return p.prefixName(scan.VarID, what)
}

func (p *parser) atOperator() bool {
	return p.Kind == scan.VarSym || p.Kind == scan.ConSym || p.Kind == scan.Backquote
}

// operatorName reads a symbol, or a name between backquotes.
func (p *parser) operatorName() ast.Name {
	if p.Kind != scan.Backquote {
		return p.name()
	}
	const hint = "backquotes go around one name, as in n `mod` 2"
	open := p.next()
	if p.Kind != scan.VarID && p.Kind != scan.ConID && p.Kind != scan.Underscore {
		p.expected("a name", hint)
	}
	name := p.name()
	p.expect(scan.Backquote, "a closing backquote", hint)
	name.Span = p.since(open)
	return name
}

// isConstructor reports whether a name is spelt like that of a constructor.
func isConstructor(name ast.Name) bool {
	first, _ := utf8.DecodeRuneInString(name.Text)
	return first == ':' || scan.IsLarge(first)
}

// unqualified returns a name that is being defined.
func unqualified(name ast.Name) ast.Name {
	if name.Qualifier != "" {
		fail(source.Errorf(name.Span, "%s.%s cannot be defined, since it is qualified", name.Qualifier, name.Text).
			WithHint("write just %s", name.Text))
	}
	return name
}

// separated reads one or more items with commas between them.
func separated[T any](p *parser, item func() T) []T {
	items := []T{item()}
	for p.accept(scan.Comma) {
		items = append(items, item())
	}
	return items
}

// block reads items between braces, or by layout. An item begins with a token that starts accepts.
func (p *parser) block(keyword scan.Kind, starts func(scan.Kind) bool, item func()) {
	open := p.here()
	hasBraces := p.Token.Kind == scan.LeftBrace && p.Kind != scan.EndOfBlock
	if hasBraces {
		p.OpenBrace(keyword)
	} else if !p.Open(keyword, keyword == scan.Do && p.has(extension.NondecreasingIndentation)) {
		return
	}
	for {
		if p.startsItem(starts) {
			item()
		}
		if !p.accept(scan.NextItem) && !p.accept(scan.Semicolon) {
			break
		}
	}
	if hasBraces {
		p.closeBrace(open)
	} else {
		p.Close()
	}
}

// close passes the bracket that matches the one at open.
func (p *parser) close(closer scan.Kind, open source.Span) {
	if !p.accept(closer) {
		p.unclosed(closer, open)
	}
}

func (p *parser) closeBrace(open source.Span) {
	if p.Kind != scan.RightBrace {
		p.unclosed(scan.RightBrace, open)
	}
	p.CloseBrace()
}

// startsAtom reports whether an argument can begin with such a token.
func startsAtom(kind scan.Kind) bool {
	switch kind {
	case scan.VarID, scan.ConID, scan.Literal, scan.Underscore, scan.LeftParen, scan.LeftBracket, scan.Bang, scan.Tilde:
		return true
	}
	return false
}

// startsBlock reports whether the token begins an expression that reaches as far right as it can.
func startsBlock(kind scan.Kind) bool {
	return kind == scan.Backslash || kind == scan.Let || kind == scan.If || kind == scan.Case || kind == scan.Do
}

// startsExpression is true of any VarSym, since it may be a minus. Bad text starts anything, so
// that it is reported where it stands.
func startsExpression(kind scan.Kind) bool {
	return startsAtom(kind) || startsBlock(kind) || kind == scan.VarSym || kind == scan.Invalid
}

func startsDeclaration(kind scan.Kind) bool {
	switch kind {
	case scan.Class, scan.Data, scan.Default, scan.Foreign, scan.Import, scan.Infix, scan.Instance, scan.Newtype, scan.Type:
		return true
	}
	return startsExpression(kind)
}

// startsItem narrows starts to leave out operators, which end a block by the parse-error rule.
func (p *parser) startsItem(starts func(scan.Kind) bool) bool {
	return starts(p.Kind) && (p.Kind != scan.VarSym || p.Token.Is("-"))
}
