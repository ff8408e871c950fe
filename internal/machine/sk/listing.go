package sk

import (
	"cmp"
	"math"
	"strings"
	"unicode/utf8"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/machine/shared/scan"
)

// Listing has a line for each definition and one for the main expression. Any
// declarations and derivations follow, so that those lines keep their numbers.
func (c *code) Listing() machine.Listing {
	var compiled machine.Section
	var derivations []machine.Section
	names := c.naming()
	add := func(left string, d definition) {
		line := machine.Line{Text: left + c.text(names, d.term, math.MaxInt32), Span: d.span}
		if d.level != c.level {
			line.Comment = "at level 1: too large at level 0"
		}
		compiled.Lines = append(compiled.Lines, line)
		if c.derivations && !d.span.InLibrary() {
			section := c.derive(names, left, d)
			if len(section.Lines) > 1 {
				derivations = append(derivations, section)
			}
		}
	}
	for i, d := range c.definitions {
		add(names.definitions[i]+" = ", d)
	}
	add("", c.main)
	for _, text := range names.declarations() {
		compiled.Lines = append(compiled.Lines, machine.Line{Text: text})
	}
	return machine.Listing{Sections: append([]machine.Section{compiled}, derivations...)}
}

// derive repeats the abstraction of a definition, with a line for each rule.
func (c *code) derive(names naming, left string, d definition) machine.Section {
	const longest, widest = 2000, 1000
	section := machine.Section{Title: "bracket abstraction of " + d.name}
	add := func(rule string, whole *term) {
		section.Lines = append(section.Lines, machine.Line{Text: left + c.text(names, whole, widest), Comment: rule, Span: d.span})
		left = strings.Repeat(" ", max(utf8.RuneCountInString(left)-2, 0)) + "= "
	}
	add("", d.source)
	a := &abstractor{code: c, level: d.level, fuel: longest, note: add}
	a.eliminate(d.source, func(whole *term) *term { return whole })
	if a.hasGivenUp() {
		add(machine.Ellipsis+" many more rules", d.term)
	}
	return section
}

// A termWriter writes a term, and gives up past a width.
type termWriter struct {
	strings.Builder
	code  *code
	names naming
	width int
}

func (c *code) text(names naming, t *term, width int) string {
	w := &termWriter{code: c, names: names, width: width}
	w.term(t, false)
	return machine.Shorten(w.String(), width)
}

func (w *termWriter) term(t *term, bracketed bool) {
	if w.Len() > w.width {
		return
	}
	if t.isLeaf() {
		w.WriteString(w.leaf(t))
		return
	}
	if bracketed {
		w.WriteString("(")
		defer w.WriteString(")")
	}
	if t.kind == abstraction {
		w.WriteString("[")
		w.pattern(t.left, false)
		w.WriteString("] ")
		w.term(t.right, true)
		return
	}
	head, args := t.spine()
	w.term(head, true)
	for _, arg := range args {
		w.WriteString(" ")
		w.term(arg, true)
	}
}

// pattern writes the lazy pair U p q as the P p q that it stands for.
func (w *termWriter) pattern(p *term, bracketed bool) {
	if !p.is(opU, 2) || w.Len() > w.width {
		w.term(p, bracketed)
		return
	}
	if bracketed {
		w.WriteString("(")
		defer w.WriteString(")")
	}
	w.WriteString("P " + p.left.right.name + " ")
	w.pattern(p.right, true)
}

func (w *termWriter) leaf(t *term) string {
	switch t.kind {
	case constant:
		return w.names.constant(w.code, t)
	case global:
		return w.names.definitions[t.number]
	case literal:
		return atomic(scan.Spell(w.code.sites[t.site].value))
	default:
		return t.name
	}
}

// turnerNames is what Turner calls the primitives that Core names otherwise.
var turnerNames = map[*core.Primitive]string{core.Add: "plus", core.Sub: "minus", core.Mul: "times", core.Quot: "divide"}

// name returns the name of the constant op at a site.
func (c *code) name(op combinator, at uint32) string {
	s := &c.sites[at]
	switch op {
	case opPrimitive:
		return cmp.Or(turnerNames[s.prim], s.prim.Name)
	case opConstructor:
		return constructorName(s.con)
	case opFree:
		return s.value.Text()
	}
	return rules[op].name
}

func constructorName(con *core.Constructor) string {
	switch con {
	case core.Nil:
		return "nil"
	case core.Cons:
		return "P"
	}
	return con.Name
}

// atomic brackets a negative number.
func atomic(literal string) string {
	if strings.HasPrefix(literal, "-") {
		return "(" + literal + ")"
	}
	return literal
}
