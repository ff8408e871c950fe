package reversible

import (
	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/machine"
)

// A value is an integer (a core.Value), a *tuple or a *closure.
type value any

// A tuple holds its components as the stack did, so v1 is last.
type tuple struct {
	components list[value]
}

type closure struct {
	id  int
	env *tuple
}

type function struct {
	id   int
	code list[*instruction]
}

// state is (ρ, σ, σf, σh, ρh).
type state struct {
	remaining list[*instruction]
	stack     list[value]
	functions list[function]
	saved     list[core.Value]
	done      list[*instruction]
}

type reversible struct {
	machine.GoHeap
	*program
	state

	// The rest is for those who watch, and no rule reads it.
	highest  int // the stack has been
	tuples   int // made so far
	calls    int // whose bodies have not finished
	wentBack bool
}

// A list has its head at the end of the slice.
type list[T any] []T

func (l *list[T]) push(items ...T) { *l = append(*l, items...) }
func (l *list[T]) pop() T          { return l.take(1)[0] }

// at returns item i, counting from 0 at the head.
func (l list[T]) at(i int) T { return l[len(l)-1-i] }

// take removes the first k items and returns them as a new list.
func (l *list[T]) take(k int) list[T] {
	rest := len(*l) - k
	taken := append(list[T]{}, (*l)[rest:]...)
	*l = (*l)[:rest]
	return taken
}

// Start returns the machine with the whole program in ρ.
func (p *program) Start(machine.Env) (machine.Evaluator, error) {
	m := &reversible{program: p}
	for i := range p.code {
		m.remaining.push(p.code[len(p.code)-1-i])
	}
	return m, nil
}

func (m *reversible) Run(n int) (taken int, done bool, err error) {
	const batch = 64 // a step may multiply huge integers, and programs are short
	for ; taken < min(n, batch) && len(m.remaining) > 0; taken++ {
		if err := m.forward(); err != nil {
			return taken, false, err
		}
		m.highest = max(m.highest, len(m.stack))
	}
	return taken, len(m.remaining) == 0, nil
}

func (m *reversible) Result() (core.Value, []machine.Ref) { return outside(m.stack.at(0)), nil }

// Demand is never called, as no result has fields.
func (m *reversible) Demand(machine.Ref) {}

func (m *reversible) Stats() machine.Stats {
	return machine.Stats{Allocated: int64(m.tuples), MaxStack: int64(m.highest)}
}

func outside(v value) core.Value {
	if n, ok := v.(core.Value); ok {
		return n
	}
	return core.FunctionValue()
}
