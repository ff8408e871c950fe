package stg

import (
	"math"
	"strings"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/source"
)

// A layout is a program broken into lines.
type layout struct {
	code   *code
	lines  []machine.Line
	lineOf []int // by the id of an expr, from 1
	indent int
}

const (
	lineWidth = 72
	unbounded = math.MaxInt32
)

// Listing shows the top-level definitions and then the main expression.
func (c *code) Listing() machine.Listing {
	return machine.Listing{Sections: []machine.Section{{Lines: c.laidOut().lines}}}
}

func (c *code) laidOut() *layout {
	c.layoutOnce.Do(func() {
		l := &layout{code: c, lineOf: make([]int, c.exprs)}
		for _, o := range c.statics[:c.definitions] {
			l.binding("", substitution{}, o)
		}
		l.expr("", c.main.body)
		c.layout = l
	})
	return c.layout
}

// line adds what write prints, if it is no wider than width.
func (l *layout) line(at source.Span, width int, write func(*printer)) bool {
	const deepest = 40 // beyond it, indenting would make the text quadratic
	p := &printer{code: l.code, width: width, literal: core.Value.String}
	if write(p); p.full() {
		return false
	}
	text := strings.Repeat("  ", min(l.indent, deepest)) + strings.TrimRight(p.String(), " ")
	l.lines = append(l.lines, machine.Line{Text: text, Span: at})
	for _, e := range p.visited {
		l.lineOf[e.id] = len(l.lines)
	}
	return true
}

func (l *layout) indented(e *expr) {
	l.indent++
	l.expr("", e)
	l.indent--
}

func (l *layout) binding(prefix string, s substitution, o *object) {
	whole := func(p *printer) {
		p.write(prefix, o.name, " = ")
		p.object(s, o)
	}
	if o.body == nil {
		l.line(o.span, unbounded, whole)
	} else if !l.line(o.span, lineWidth, whole) {
		l.line(o.span, unbounded, func(p *printer) { p.write(prefix, o.name, " = ", opening(o, unbounded)) })
		l.indent += len(prefix) / 2
		l.indented(o.body)
		l.indent -= len(prefix) / 2
		l.lines[len(l.lines)-1].Text += ")"
	}
}

func (l *layout) expr(prefix string, e *expr) {
	s, width := substitution{object: e.home}, lineWidth
	if e.inner == nil {
		width = unbounded
	}
	if l.line(e.span, width, func(p *printer) { p.write(prefix); p.expr(s, e) }) {
		return
	}
	l.lineOf[e.id] = len(l.lines) + 1
	if e.kind == caseExpr {
		l.caseOf(prefix, s, e)
		return
	}
	keyword := prefix + "let "
	for _, o := range e.objects {
		l.binding(keyword, s, o)
		keyword = strings.Repeat(" ", len(keyword))
	}
	l.expr("in ", e.inner)
}

// caseOf keeps the body of a single alternative in the same column, since a
// chain of them is really a sequence.
func (l *layout) caseOf(prefix string, s substitution, e *expr) {
	var alts []*alternative
	e.alts.each(func(alt *alternative) { alts = append(alts, alt) })
	of := func(p *printer) {
		if p.write("of "); len(alts) == 1 {
			p.pattern(s, e.alts, alts[0])
		}
	}
	if !l.line(e.span, lineWidth, func(p *printer) {
		p.write(prefix, "case ")
		p.bracketed(s, e.inner, e.inner.inner != nil)
		p.write(" ")
		of(p)
	}) {
		l.line(e.span, unbounded, func(p *printer) { p.write(prefix, "case") })
		l.indented(e.inner)
		l.line(e.span, unbounded, of)
	}
	if len(alts) == 1 {
		l.expr("", alts[0].body)
		return
	}
	l.indent++
	for _, alt := range alts {
		if !l.line(alt.body.span, lineWidth, func(p *printer) { p.pattern(s, e.alts, alt); p.expr(s, alt.body) }) {
			l.line(alt.body.span, unbounded, func(p *printer) { p.pattern(s, e.alts, alt) })
			l.indented(alt.body)
		}
	}
	l.indent--
}
