package parse

import (
	"cmp"
	"slices"
	"strings"

	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/layout"
	"github.com/unwind-lang/unwind/internal/lang/haskell/preprocess"
	"github.com/unwind-lang/unwind/internal/lang/haskell/scan"
	"github.com/unwind-lang/unwind/internal/source"
)

// explain fails if it finds why the token cannot be read: it is bad in itself, it comes from
// another language, or its line is badly indented.
func (p *parser) explain() {
	if p.Kind == scan.Invalid {
		fail(p.Fault)
	}
	if fault := cmp.Or(p.habit(), p.misindented()); fault != nil {
		fail(fault)
	}
}

func (p *parser) habit() *source.Diagnostic {
	t := p.Token
	switch {
	case p.atBoundary():
	case t.Kind == scan.Tick && p.has(extension.TemplateHaskell):
		return extension.Unsupported(p.here(), "TemplateHaskell")
	case t.Kind == scan.Tick && p.has(extension.DataKinds):
		return extension.Unsupported(p.here(), "DataKinds")
	case t.Kind == scan.Tick && p.Peek().Kind == scan.ConID && !strings.Contains(p.text.Code[t.End:preprocess.LineEnd(p.text.Code, t.End)], "'"):
		return extension.Unsupported(p.here(), "DataKinds").WithHint("if a character is meant, end it with '")
	case t.Kind == scan.Tick:
		return source.Errorf(p.here(), "single quotes hold exactly one character").WithHint(`a string goes in double quotes, as in "hello"`)
	case t.Is("$") && t.StartsLine && p.Line.Column == 1 && p.Peek().Start == t.End:
		return extension.Unsupported(p.here(), "TemplateHaskell")
	case t.Is("#") && t.StartsLine && isDirective(p.Peek().Text) && !p.has(extension.CPP):
		return extension.Missing(p.here(), "#"+p.Peek().Text, extension.CPP)
	case t.Is("//"), t.Is("/*"), t.Is("/**"), t.Is("#") && t.StartsLine, t.Kind == scan.VarSym && strings.HasPrefix(t.Text, "--"):
		return source.Errorf(p.here(), "%s does not begin a comment", quote(t)).WithHint("a comment begins with -- and a space, or goes between {- and -}")
	case t.Is(">") && p.Previous.Kind == scan.End:
		return source.Errorf(p.here(), `unexpected ">"`).WithHint("if this is a literate file, end its name with .lhs")
	}
	return nil
}

func isDirective(word string) bool {
	return slices.Contains([]string{"if", "ifdef", "ifndef", "define", "include"}, word)
}

// misindented returns the error for the present line, if layout has probably not taken it as meant.
func (p *parser) misindented() *source.Diagnostic {
	line := p.Line
	if p.Token.Kind == scan.End {
		return nil
	}
	isFirst := p.Token.Start == line.First.Start
	begins := startsDeclaration(line.First.Kind) && line.First.Kind != scan.VarSym
	continues := line.Continued.Column > 0
	switch {
	case isFirst && !begins && !continues && !opensBlock(line.After) && p.Previous.Kind != scan.End && p.Innermost().Column > 0:
		return source.Errorf(p.here(), "this line is not indented enough to continue the one above").
			WithHint("move the %s to the right of where the definition or statement that it belongs to begins", quote(p.Token))
	case isFirst && begins && continues && line.Left.Column > 0:
		return p.notAligned("less", line.Left)
	case begins && continues && endsExpression(line.After) && p.looksLikeItem(line.Continued.Keyword):
		return p.notAligned("more", line.Continued)
	}
	return nil
}

// notAligned is the error for a line that is indented less or more than the items of a block.
func (p *parser) notAligned(how string, block layout.Block) *source.Diagnostic {
	first := scan.New(p.text, block.Start, block.End).Token
	line, column := p.text.File.Position(int(p.spanOf(first).Start))
	items := "definitions"
	switch block.Keyword {
	case scan.Do:
		items = "statements"
	case scan.Of, scan.If:
		items = "alternatives"
	}
	d := source.Errorf(p.spanOf(p.Line.First), "this line is indented %s than the %s above it", how, items).
		WithHint("line it up with the %s on line %d, in column %d", quote(first), line, column)
	if block.Keyword == scan.Let && how == "less" && !p.looksLikeItem(scan.Let) {
		d.Hint = "if it is the result of the let, write in before it; otherwise " + d.Hint
	}
	if p.hasTab(block.Start) || p.hasTab(p.Line.First.Start) {
		d.Hint += "\na tab reaches to the next multiple of 8 columns; spaces are safer"
	}
	return d
}

// hasTab reports whether one comes before an offset on its line.
func (p *parser) hasTab(offset int) bool {
	before := p.text.Code[:offset]
	return strings.Contains(before[strings.LastIndexByte(before, '\n')+1:], "\t")
}

func opensBlock(kind scan.Kind) bool {
	return kind == scan.Let || kind == scan.Where || kind == scan.Do || kind == scan.Of
}

func endsExpression(kind scan.Kind) bool {
	return kind == scan.VarID || kind == scan.ConID || kind == scan.Literal || kind == scan.Underscore || bracketDepth(kind) < 0
}

// looksLikeItem reports whether the present line, taken alone, would begin an item of a block.
func (p *parser) looksLikeItem(keyword scan.Kind) bool {
	first := p.Line.First
	if first.Kind.IsKeyword() {
		return p.Token.Start == first.Start && (keyword == scan.Do) == startsBlock(first.Kind)
	}
	depth := 0
	s := scan.New(p.text, first.Start, preprocess.LineEnd(p.text.Code, first.Start))
	for ; s.Token.Kind != scan.End && depth >= 0; s.Next() {
		kind := s.Token.Kind
		depth += bracketDepth(kind)
		switch {
		case depth != 0:
		case kind.IsKeyword(), kind == scan.Backslash:
			return false
		case kind == scan.LeftArrow:
			return keyword == scan.Do
		case kind == scan.RightArrow:
			return keyword == scan.Of
		case kind == scan.Equals, kind == scan.DoubleColon:
			return keyword != scan.Do && keyword != scan.Of
		}
	}
	return false
}
