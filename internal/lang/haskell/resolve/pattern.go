package resolve

import (
	"strings"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// A matcher resolves patterns whose variables are bound together.
type matcher struct {
	*resolver
	bind binder
	// inBinding says that the pattern is the left side of a binding. Its views are then
	// left to be resolved with the right side.
	inBinding bool
	views     []*ast.ViewPattern
}

func (m *matcher) patterns(ps []ast.Pattern) {
	for i, p := range ps {
		ps[i] = m.pattern(p)
	}
}

// pattern resolves p, and returns what takes its place.
func (m *matcher) pattern(p ast.Pattern) ast.Pattern {
	m.Meter.Poll()
	m.depth++
	defer func() { m.depth-- }()
	switch p := p.(type) {
	case *ast.VarPattern:
		p.Value = m.bind(p.Name)
	case *ast.ConPattern:
		p.Con = m.constructor(p.Name)
		if p.IsRecord {
			m.recordPattern(p)
		} else {
			m.patterns(p.Args)
			m.checkArity(p)
		}
	case *ast.ChainPattern:
		return m.chainPattern(p)
	case *ast.ParenPattern:
		p.Pattern = m.pattern(p.Pattern)
	case *ast.TuplePattern:
		m.patterns(p.Items)
	case *ast.ListPattern:
		m.patterns(p.Items)
	case *ast.AsPattern:
		p.Var.Value = m.bind(p.Var.Name)
		p.Pattern = m.pattern(p.Pattern)
	case *ast.LazyPattern:
		p.Pattern = m.pattern(p.Pattern)
	case *ast.BangPattern:
		p.Pattern = m.pattern(p.Pattern)
	case *ast.ViewPattern:
		if m.inBinding {
			m.views = append(m.views, p)
		} else {
			p.View = m.expr(p.View)
		}
		p.Pattern = m.pattern(p.Pattern)
	case *ast.TypedPattern:
		m.patternSignature(p)
		p.Pattern = m.pattern(p.Pattern)
	}
	return p
}

func (m *matcher) patternSignature(p *ast.TypedPattern) {
	if m.inBinding {
		p.Type = m.typ(p.Type)
		return
	}
	for _, b := range m.bindFree(func() { p.Type = m.typ(p.Type) }) {
		p.Binds = append(p.Binds, b.Var)
	}
}

// checkArity reports a constructor with too few or too many patterns, and forgets it.
func (m *matcher) checkArity(p *ast.ConPattern) {
	c := p.Con
	if c == nil || c.Arity == len(p.Args) {
		return
	}
	p.Con = nil
	d := m.errorf(p.Span, "the constructor %s has %s, but this pattern gives it %d", c.Text, source.Count(c.Arity, "argument"), len(p.Args))
	shape := entity.Prefix(c.Text) + strings.Repeat(" _", c.Arity)
	if len(p.Args) == 0 {
		d.WithHint("put it in brackets with its arguments: (%s)", shape)
	} else {
		d.WithHint("its pattern is like %s, with brackets round any argument that has parts", shape)
	}
}
