package reversible

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/machine"
)

// Snapshot shows the five parts of the state. Nothing is shared, so there is no
// heap to draw. After a step back, the rule is that of the instruction undone.
func (m *reversible) Snapshot(view machine.View) *machine.Snapshot {
	s := &machine.Snapshot{Depth: m.calls, StackSize: int64(len(m.stack)), HeapSize: int64(m.tuples)}
	if len(m.remaining) > 0 {
		s.Line = m.remaining.at(0).line
	}
	latest, from, why := "", m.done, m.why
	if m.wentBack {
		from, why = m.remaining, m.whyBack
	}
	if len(from) > 0 {
		in := from.at(0)
		s.Rule, s.Span, latest = mnemonics[in.op], in.Span, in.String()
		if view.Text > 0 {
			s.Why = why(view, in)
		}
		if in.op == apply && !m.wentBack {
			s.Entered = m.term.names[m.term.lambdas[m.saved.at(0).Int()].Lam]
		}
	}
	values := func(v value) string { return spell(view, v) }
	functions := func(f function) string {
		return fmt.Sprintf("(%d, %s)", f.id, f.code.join(view, (*instruction).String, "; "))
	}
	s.Registers = []machine.Register{
		{Name: "instruction", Text: latest},
		{Name: "σ", Text: m.stack.join(view, values, " ")},
		{Name: "σh", Text: m.saved.join(view, machine.Brief, " ")},
	}
	s.Stacks = []machine.Stack{
		m.remaining.shown(view, "ρ", (*instruction).String),
		m.stack.shown(view, "σ", values),
		m.functions.shown(view, "σf", functions),
		m.saved.shown(view, "σh", machine.Brief),
		m.done.shown(view, "ρh", (*instruction).String),
	}
	return s
}

func (l list[T]) join(view machine.View, text func(T) string, separator string) string {
	return view.List(len(l), separator, func(i int) string { return text(l.at(i)) })
}

func (l list[T]) shown(view machine.View, name string, text func(T) string) machine.Stack {
	stack := machine.Stack{Name: name, Hidden: max(len(l)-view.Cells, 0)}
	for i := range len(l) - stack.Hidden {
		stack.Cells = append(stack.Cells, machine.Cell{Text: text(l.at(i))})
	}
	return stack
}

// spell writes a tuple as (…) and a closure as Ci(…).
func spell(view machine.View, v value) string {
	var b strings.Builder
	var write func(value)
	write = func(v value) {
		switch v := v.(type) {
		case core.Value:
			b.WriteString(machine.Brief(v))
		case *closure:
			b.WriteString("C" + strconv.Itoa(v.id))
			write(v.env)
		case *tuple:
			b.WriteString("(")
			for i := 0; i < len(v.components) && b.Len() <= view.Text; i++ {
				if i > 0 {
					b.WriteString(",")
				}
				write(v.components.at(i))
			}
			b.WriteString(")")
		}
	}
	write(v)
	return view.Shorten(b.String())
}
