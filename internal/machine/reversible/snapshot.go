package reversible

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/machine/environ"
)

// Snapshot depends on the state alone, so it is the same whether that was
// reached forwards or backwards. Nothing is shared, so there is no heap to draw.
func (m *reversible) Snapshot(view machine.View) *machine.Snapshot {
	s := &machine.Snapshot{StackSize: int64(len(m.stack)), HeapSize: int64(m.tuples)}
	if len(m.remaining) > 0 {
		s.Line = m.remaining.at(0).line
	}
	latest := ""
	if len(m.done) > 0 {
		in := m.done.at(0)
		s.Rule, s.Span, latest = mnemonics[in.op], in.Span, in.String()
		if view.Text > 0 {
			s.Why = m.why(view, in)
		}
	}
	values := func(v value) string { return spell(view, v) }
	functions := func(f function) string {
		return fmt.Sprintf("(%d, %s)", f.id, f.code.join(view, (*instruction).String, "; "))
	}
	s.Registers = []machine.Register{
		{Name: "instruction", Text: latest},
		{Name: "σ", Text: m.stack.join(view, values, " ")},
		{Name: "σh", Text: m.saved.join(view, environ.Brief, " ")},
	}
	s.Stacks = []machine.Stack{
		m.remaining.shown(view, "ρ", (*instruction).String),
		m.stack.shown(view, "σ", values),
		m.functions.shown(view, "σf", functions),
		m.saved.shown(view, "σh", environ.Brief),
		m.done.shown(view, "ρh", (*instruction).String),
	}
	return s
}

func (l list[T]) join(view machine.View, text func(T) string, separator string) string {
	return view.Join(func(yield func(string) bool) {
		for i := 0; i < len(l) && yield(text(l.at(i))); i++ {
		}
	}, separator)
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
			b.WriteString(environ.Brief(v))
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

// why explains the step that ran in, and what its inverse relies on.
func (m *reversible) why(view machine.View, in *instruction) string {
	say, count := fmt.Sprintf, environ.Count
	switch in.op {
	case add, subt, mult, div:
		n1, n2 := m.operands(in)
		sum := say("%s %s %s is %s", environ.Brief(n1), operators[in.op].Symbol, environ.Brief(n2), spell(view, m.stack.at(0)))
		if in.op == add || in.op == subt {
			return sum + "; σh saves the left operand, which with the result determines the right."
		}
		return sum + "; σh saves both operands, as the result and one of them may not determine the other."
	case push:
		return say("The constant %s is pushed, which a pop undoes.", environ.Brief(in.n))
	case roll:
		return say("The next operand is %s, at position %d, so it is moved to the top; Unroll %d undoes that.", in.fetched, in.k, in.k)
	case unroll:
		return say("The top value is moved down to position %d; Roll %d undoes that.", in.k, in.k)
	case constructTuple:
		return say("A function has %s, so its environment is a tuple of that many values, moved off the stack.", count(in.k, "free variable"))
	case deconstructTuple:
		return say("The body opens its environment, which puts its %s on the stack.", count(in.k, "free variable"))
	case saveFunction:
		return say("The body of function %d comes next, so its %s can move from ρ to σf.", in.id, count(in.k, "instruction"))
	case formClosure:
		return say("The tuple on top becomes the environment of the closure %s.", spell(view, m.stack.at(0)))
	}
	id := m.saved.at(0)
	return say("A closure of function %s is on top, so its body goes in front of ρ; σh saves the id %s, which the code alone does not determine.", id, id)
}
