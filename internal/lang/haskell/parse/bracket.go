package parse

import (
	"slices"
	"strings"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/scan"
	"github.com/unwind-lang/unwind/internal/source"
)

// maxTuple is the size of GHC's largest tuple.
const maxTuple = 62

// tupleName returns "()", "(,)" and so on.
func tupleName(at source.Span, size int) ast.Name {
	if size > maxTuple {
		fail(source.Errorf(at, "a tuple of %d parts is beyond the limit of %d", size, maxTuple).WithHint("use a list or a data type"))
	}
	return ast.Name{Span: at, Text: "(" + strings.Repeat(",", max(size-1, 0)) + ")"}
}

// parenthesised reads all that begins with a round bracket.
func (p *parser) parenthesised() ast.Expr {
	open := p.next()
	if p.atOperator() && (!p.sees("-") || p.Peek().Kind == scan.RightParen) {
		return p.rightSection(open)
	}
	var few [4]ast.Expr
	items, present := few[:0], 0
	for more := true; more; more = p.accept(scan.Comma) {
		var item ast.Expr
		if p.Kind != scan.Comma && p.Kind != scan.RightParen {
			item = p.viewed(p.typed(p.chain(len(items) == 0)))
			present++
		}
		items = append(items, item)
	}
	p.close(scan.RightParen, open)
	whole := p.since(open)
	if len(items) == 1 && present == 1 {
		if section, ok := items[0].(*ast.Section); ok && isBare(section) {
			section.Span = whole
			return section
		}
		return &ast.Paren{Span: whole, Expr: items[0]}
	}
	name := tupleName(whole, len(items))
	if present == 0 {
		return &ast.Con{Name: name}
	}
	if present < len(items) {
		p.need(extension.TupleSections, whole, "a tuple with a part left out")
	}
	return &ast.Tuple{Span: whole, Items: slices.Clone(items)}
}

// isBare reports whether a section has no brackets of its own yet.
func isBare(s *ast.Section) bool { return s.Left != nil && s.Start == s.Left.Pos().Start }

// rightSection reads (op) or (op e), after the bracket.
func (p *parser) rightSection(open source.Span) ast.Expr {
	isSymbol := p.Kind != scan.Backquote
	name := p.operatorName()
	if isSymbol && p.accept(scan.RightParen) {
		name.Span = p.since(open)
		return reference(name)
	}
	right := p.chain(false)
	p.close(scan.RightParen, open)
	return &ast.Section{Span: p.since(open), Op: reference(name), Right: right}
}

// element reads an expression in a list or a record, where a view pattern needs no more brackets.
func (p *parser) element() ast.Expr { return p.viewed(p.expression()) }

// bracketed reads a list, a range or a comprehension.
func (p *parser) bracketed() ast.Expr {
	open := p.next()
	if p.accept(scan.RightBracket) {
		return &ast.Con{Name: ast.Name{Span: p.since(open), Text: "[]"}}
	}
	items := separated(p, p.element)
	switch {
	case p.Kind == scan.DotDot:
		return p.sequence(open, items)
	case p.Kind == scan.Bar && len(items) == 1:
		return p.comprehension(open, items[0])
	}
	p.close(scan.RightBracket, open)
	return &ast.List{Span: p.since(open), Items: items}
}

func (p *parser) sequence(open source.Span, items []ast.Expr) ast.Expr {
	if len(items) > 2 {
		fail(source.Errorf(p.here(), "a range has at most two values before ..").WithHint("the first two give the step, as in [1, 3 .. 9]"))
	}
	p.next()
	r := &ast.Range{From: items[0]}
	if len(items) == 2 {
		r.Then = items[1]
	}
	if p.Kind != scan.RightBracket {
		r.To = p.expression()
	}
	p.close(scan.RightBracket, open)
	r.Span = p.since(open)
	return r
}

func (p *parser) comprehension(open source.Span, item ast.Expr) ast.Expr {
	p.next()
	stmts := separated(p, func() ast.Stmt {
		if p.Kind == scan.Then {
			p.refuse("TransformListComp")
		}
		return p.statement()
	})
	switch p.Kind {
	case scan.Bar:
		fail(extension.Unsupported(p.here(), "ParallelListComp").WithHint("separate qualifiers with commas, or use zip to take two lists in step"))
	case scan.Equals, scan.In, scan.RightArrow:
		fail(source.Errorf(p.here(), "unexpected %s in a list comprehension", quote(p.Token)).
			WithHint("write x <- xs to draw from a list, x == y to compare, or let x = y to name a value"))
	}
	p.close(scan.RightBracket, open)
	return &ast.Comprehension{Span: p.since(open), Item: item, Stmts: stmts}
}

// record reads the braces after a constructor, or after a value to update.
func (p *parser) record(of ast.Expr) ast.Expr {
	open := p.here()
	p.OpenBrace(scan.LeftBrace)
	r := &ast.Record{Of: of}
	for more := p.Kind != scan.RightBrace; more; more = p.accept(scan.Comma) {
		if p.Kind == scan.DotDot {
			p.need(extension.RecordWildCards, p.next(), "{..}")
			r.Wildcard = true
			break
		}
		r.Fields = append(r.Fields, p.field())
	}
	p.closeBrace(open)
	r.Span = p.since(of.Pos())
	if _, isCon := of.(*ast.Con); !isCon && (r.Wildcard || len(r.Fields) == 0) {
		fail(source.Errorf(p.since(open), "an update must name the fields that it changes").WithHint("write it as r { field = value }"))
	}
	return r
}

func (p *parser) field() *ast.Field[ast.Expr] {
	name := p.prefixName(scan.VarID, "the name of a field")
	if p.accept(scan.Equals) {
		return &ast.Field[ast.Expr]{Name: name, Value: p.element()}
	}
	if p.Kind != scan.Comma && p.Kind != scan.RightBrace {
		p.expected(`"="`, "braces hold the fields of a record, as in Point { x = 1, y = 2 }")
	}
	p.need(extension.NamedFieldPuns, name.Span, "a field without a value")
	return &ast.Field[ast.Expr]{Name: name, Value: &ast.Var{Name: ast.Name{Span: name.Span, Text: name.Text}}}
}
