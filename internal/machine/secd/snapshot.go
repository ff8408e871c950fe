package secd

import (
	"slices"
	"strconv"

	"github.com/unwind-lang/unwind/internal/machine"
)

// Snapshot shows S, E, C and D as the notes' table does.
func (m *secd) Snapshot(view machine.View) *machine.Snapshot {
	w := m.writer(view)
	s := &machine.Snapshot{Depth: len(m.d), StackSize: int64(len(m.s) + len(m.d)), HeapSize: m.objects + m.bindings}
	if m.c != nil {
		s.Line = m.c.line
	}
	s.Registers = []machine.Register{
		{Name: "S", Text: view.List(len(m.s), ":", func(i int) string { return w.value(m.s[len(m.s)-1-i]) })},
		{Name: "E", Text: w.env(m.e)},
		{Name: "C", Text: w.code(m.c)},
		{Name: "D", Text: view.List(len(m.d), ":", func(i int) string { return w.frame(m.d[len(m.d)-1-i]) })},
	}
	s.Legend = w.legend()
	if b := &m.before; b.known {
		s.Rule, s.Span, s.Entered = m.rule(b), b.span, b.entered()
		if view.Text > 0 {
			s.Why = m.why(w, b)
		}
	}
	stacks, roots := m.stacks(w)
	s.Stacks, s.Heap = stacks, machine.Explore(view, roots, w.node)
	if in := m.c; in != nil && in.op == ap {
		s.Heap.Redex = address(m.s[len(m.s)-2])
	} else if in != nil && in.op == force {
		s.Heap.Redex = address(m.top())
	}
	return s
}

// stacks returns what is visible of S, E and D, and the objects that they point at.
func (m *secd) stacks(w *writer) (stacks []machine.Stack, roots []value) {
	most := w.view.Cells
	s := machine.Stack{Name: "S", Hidden: max(len(m.s)-most, 0)}
	e := machine.Stack{Name: "E"}
	d := machine.Stack{Name: "D", Hidden: max(len(m.d)-most, 0)}
	add := func(stack *machine.Stack, label, text string, target value) {
		stack.Cells = append(stack.Cells, machine.Cell{Label: label, Text: text, Target: address(target)})
		if address(target) != 0 {
			roots = append(roots, target)
		}
	}
	for _, v := range slices.Backward(m.s[s.Hidden:]) {
		add(&s, "", w.value(v), v)
	}
	for b := m.e; b != nil && most > 0; b = b.next {
		if len(e.Cells) < most {
			add(&e, m.spelling(b.name), w.value(b.value), b.value)
		} else {
			e.Hidden++
		}
	}
	for _, f := range slices.Backward(m.d[d.Hidden:]) {
		if f.cell != nil {
			add(&d, "", w.frame(f), f.cell)
		} else {
			add(&d, "", w.frame(f), f.env)
		}
	}
	return []machine.Stack{s, e, d}, roots
}

// address returns the NodeID of a value or an environment, or 0 if it has none.
// The two are numbered apart, so environments take the even addresses.
func address(v value) machine.NodeID {
	switch v := v.(type) {
	case *closure:
		return 2*machine.NodeID(v.id) - 1
	case *cell:
		return 2*machine.NodeID(v.id) - 1
	case *data:
		return 2*machine.NodeID(v.id) - 1
	case *binding:
		if v != nil {
			return 2 * machine.NodeID(v.id)
		}
	}
	return 0
}

// node draws a value or the first pair of an environment.
func (w *writer) node(v value) (machine.Node, []value) {
	node := machine.Node{ID: address(v), Kind: machine.DataNode}
	var targets []value
	edge := func(label string, to value) {
		if id := address(to); id != 0 {
			node.Edges, targets = append(node.Edges, machine.Edge{Label: label, To: id}), append(targets, to)
		}
	}
	switch v := v.(type) {
	case *closure:
		node.Kind, node.Label = machine.FunctionNode, w.value(v)+" = "+w.closure(v)
		edge("env", v.env)
	case *cell:
		node.Kind, node.Label = v.kind(), w.value(v)+" = "+w.cell(v)
		edge("", v.value)
		edge("env", v.env)
	case *data:
		node.Label = w.value(v) + " = " + w.data(v)
		for i := range min(v.con.Arity, w.view.Nodes) {
			edge(strconv.Itoa(i), v.field(i))
		}
	case *binding:
		node.Label = label("e", v.id) + " = " + w.pair(v)
		if v.next != nil {
			node.Label += ":" + label("e", v.next.id)
		}
		edge(w.spelling(v.name), v.value)
		edge("rest", v.next)
	}
	return node, targets
}

func (t *cell) kind() machine.NodeKind {
	switch {
	case t.value != nil:
		return machine.ValueNode
	case t.delay == nil || t.entered:
		return machine.HoleNode
	}
	return machine.ThunkNode
}
