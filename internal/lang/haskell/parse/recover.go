package parse

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/scan"
	"github.com/unwind-lang/unwind/internal/source"
)

// itemOrRecover reads an item. After an error it goes on to the next line that can begin one.
func (top *topLevel) itemOrRecover() {
	first := top.Scanner
	if top.attempt(top.item) {
		top.afterError = false
		return
	}
	last := len(top.faults) - 1
	if better := top.lackingExtension(first); better != nil {
		top.faults[last] = better
	}
	name, isNamed := top.definedName(first)
	isDefinition := looksLikeDefinition(first)
	if isNamed && isDefinition {
		top.keepName(name, top.faults[last].Span)
	}
	if !isNamed || !isDefinition || top.hasSwallowed(first) {
		top.module.Incomplete = true
	}
	if top.afterError && startsExpression(first.Token.Kind) && !isDefinition {
		top.faults = top.faults[:last] // it is probably the rest of the declaration before
	}
	top.afterError = true
	top.Abandon()
	for top.Token.Kind != scan.End && (top.Token.Start <= first.Token.Start || !top.atFreshLine()) {
		top.next()
	}
}

func (top *topLevel) atFreshLine() bool {
	isMargin := top.Kind == scan.NextItem || top.Kind == scan.EndOfBlock
	return isMargin && startsDeclaration(top.Token.Kind) && top.Token.Kind != scan.VarSym
}

// definedName returns the name that a declaration begins with, unless that is an operand.
func (p *parser) definedName(s scan.Scanner) (ast.Name, bool) {
	name := s.Token
	if name.Kind == scan.LeftParen {
		s.Next()
		name = s.Token
		s.Next()
		if name.Kind != scan.VarSym || s.Token.Kind != scan.RightParen {
			return ast.Name{}, false
		}
	} else if name.Kind != scan.VarID || name.Is("pattern") {
		return ast.Name{}, false
	}
	s.Next()
	isInfix := s.Token.Kind == scan.VarSym || s.Token.Kind == scan.ConSym || s.Token.Kind == scan.Backquote
	return ast.Name{Span: p.spanOf(name), Text: name.Text}, !isInfix
}

// looksLikeDefinition tells an equation or a signature from a statement or an expression.
func looksLikeDefinition(s scan.Scanner) bool {
	if s.Token.Kind.IsKeyword() {
		return false
	}
	margin := s.Column()
	s.Next()
	if s.Token.Is(":") || s.Token.Is("∷") {
		return true
	}
	for ; s.Token.Kind != scan.End && (!s.Token.StartsLine || s.Column() > margin); s.Next() {
		if s.Token.Kind == scan.Equals || s.Token.Kind == scan.Bar || s.Token.Kind == scan.DoubleColon {
			return true
		}
	}
	return false
}

// hasSwallowed reports whether a declaration that has failed may have run on into others: by an
// open comment or brace, or because the next one is indented.
func (p *parser) hasSwallowed(first scan.Scanner) bool {
	line := p.Line
	switch {
	case p.Kind == scan.Invalid && p.Token.End == len(p.text.Code):
		return true
	case line.First.Start <= first.Token.Start:
		return false
	case line.Column <= first.Column():
		return p.Token.Start > line.First.Start
	}
	return line.Continued.Keyword == scan.Module && p.looksLikeItem(scan.Module)
}

// keepName keeps a broken definition in scope.
func (top *topLevel) keepName(name ast.Name, fault source.Span) {
	if top.broken == nil {
		top.broken = map[string]*ast.Skimmed{}
	}
	if top.broken[name.Text] == nil {
		d := &ast.Skimmed{Span: name.To(fault), Name: name, Broken: true}
		top.broken[name.Text] = d
		top.module.Decls = append(top.module.Decls, d)
	}
}

// dropBroken removes the other equations of the broken definitions.
func (top *topLevel) dropBroken() {
	top.module.Decls = slices.DeleteFunc(top.module.Decls, func(d ast.Decl) bool {
		b, ok := d.(*ast.Binding)
		return ok && top.broken[b.Name.Text] != nil
	})
}

// lackingExtension looks in a declaration that has failed for a sign that it needs a pragma.
func (p *parser) lackingExtension(s scan.Scanner) *source.Diagnostic {
	if s.Token.Is("pattern") && !p.has(extension.PatternSynonyms) {
		ahead := s
		ahead.Next()
		if ahead.Token.Kind == scan.ConID {
			return extension.Missing(p.spanOf(s.Token), "a pattern synonym", extension.PatternSynonyms)
		}
	}
	for ; s.Token.Start <= p.Token.Start && s.Token.Kind != scan.End; s.Next() {
		if s.Token.Kind == scan.VarSym && scan.Plain(s.Token.Text) != s.Token.Text {
			return extension.Missing(p.spanOf(s.Token), s.Token.Text, extension.UnicodeSyntax)
		}
	}
	return nil
}
