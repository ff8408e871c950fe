package warn

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
)

// A shape is what a pattern tests: a head, applied to args. The nil shape matches anything.
type shape struct {
	head
	args row
}

// A head is a constructor, or else a literal, as it is written.
type head struct {
	con     *entity.Constructor
	literal string
}

// parent returns the type of a constructor, and nil for a literal.
func (h head) parent() *entity.TypeCon {
	if h.con == nil {
		return nil
	}
	return h.con.Parent
}

// A row has a shape for each column of a match.
type row []*shape

// maxItems is the longest list or string that is analysed.
const maxItems = 200

// rowOf returns shapes that match all that patterns do, and whether they match no more.
func rowOf(patterns []ast.Pattern) (r row, isExact bool) {
	t := translator{isExact: true}
	r = t.row(patterns)
	return r, t.isExact
}

type translator struct{ isExact bool }

func (t *translator) row(patterns []ast.Pattern) row {
	r := make(row, len(patterns))
	for i, p := range patterns {
		r[i] = t.shape(p)
	}
	return r
}

func (t *translator) shape(p ast.Pattern) *shape {
	switch p := p.(type) {
	case *ast.VarPattern, *ast.WildPattern, *ast.LazyPattern:
		return nil
	case *ast.AsPattern:
		return t.shape(p.Pattern)
	case *ast.ParenPattern, *ast.BangPattern, *ast.TypedPattern:
		return t.shape(ast.Subpatterns(p)[0])
	case *ast.TuplePattern:
		return &shape{head{con: entity.Tuple(len(p.Items)).Constructors[0]}, t.row(p.Items)}
	case *ast.ListPattern:
		return t.list(t.row(p.Items))
	case *ast.LitPattern:
		return t.literal(p)
	case *ast.ConPattern:
		if p.Con.Parent != nil {
			return &shape{head{con: p.Con}, t.row(p.Args)}
		}
	case *ast.ViewPattern:
		if !t.shape(p.Pattern).isRefutable() {
			return nil
		}
	}
	t.isExact = false
	return nil
}

func (t *translator) list(items row) *shape {
	if len(items) > maxItems {
		t.isExact = false
		return nil
	}
	list := &shape{head: head{con: entity.Nil}}
	for _, item := range slices.Backward(items) {
		list = &shape{head{con: entity.Cons}, row{item, list}}
	}
	return list
}

func (t *translator) literal(p *ast.LitPattern) *shape {
	value := new(big.Rat)
	switch p.Kind {
	case ast.CharLiteral:
		return literalShape(strconv.QuoteRune(p.Chars[0]))
	case ast.StringLiteral:
		if p.Dict != nil {
			return literalShape(strconv.Quote(string(p.Chars)))
		}
		items := make(row, len(p.Chars))
		for i, c := range p.Chars {
			items[i] = literalShape(strconv.QuoteRune(c))
		}
		return t.list(items)
	case ast.IntegerLiteral:
		value.SetInt(p.Integer)
	case ast.FractionLiteral:
		value.Set(p.Fraction)
	}
	if p.Negative {
		value.Neg(value)
	}
	return literalShape(value.RatString())
}

func literalShape(text string) *shape { return &shape{head: head{literal: text}} }

// anotherLiteral returns a literal of the same sort as like that is not among those used.
func anotherLiteral(like string, used map[head]bool) *shape {
	for i := 0; ; i++ {
		text := strconv.Itoa(i)
		switch like[0] {
		case '\'':
			text = strconv.QuoteRune('a' + rune(i))
		case '"':
			text = strconv.Quote(strings.Repeat("a", i))
		}
		if !used[head{literal: text}] {
			return literalShape(text)
		}
	}
}

func (s *shape) isRefutable() bool {
	if s == nil {
		return false
	}
	return s.con == nil || len(s.con.Parent.Constructors) > 1 || slices.ContainsFunc(s.args, (*shape).isRefutable)
}

// show returns s as a pattern, in brackets if it is an argument and needs them.
func (s *shape) show(isArgument bool) string {
	var text string
	switch {
	case s == nil:
		return "_"
	case s.con == nil:
		return s.literal
	case s.con.Parent.IsTuple():
		return "(" + strings.Join(showAll(s.args, false), ", ") + ")"
	case s.con == entity.Cons:
		var items row
		for ; s != nil && s.con == entity.Cons; s = s.args[1] {
			items = append(items, s.args[0])
		}
		if s != nil {
			return "[" + strings.Join(showAll(items, false), ", ") + "]"
		}
		return "(" + strings.Join(showAll(items, true), ":") + ":_)"
	case len(s.args) == 0:
		return entity.Prefix(s.con.Text)
	case s.con.Infix && entity.IsOperator(s.con.Text):
		text = s.args[0].show(true) + " " + s.con.Text + " " + s.args[1].show(true)
	default:
		text = entity.Prefix(s.con.Text) + " " + strings.Join(showAll(s.args, true), " ")
	}
	if isArgument {
		return "(" + text + ")"
	}
	return text
}

func showAll(r row, areArguments bool) []string {
	texts := make([]string, len(r))
	for i, s := range r {
		texts[i] = s.show(areArguments)
	}
	return texts
}
