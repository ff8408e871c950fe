package optimise

import "github.com/unwind-lang/unwind/internal/core"

// Flow analysis finds the kinds of every variable, over the whole program. Each
// variable, function result and constructor field has a cell that starts empty
// and grows by what can flow into it, so a loop counter that starts as an
// evaluated integer and is only added to stays one.

type cell struct {
	kinds   kinds
	bound   kinds // what is already proved
	queued  bool
	edges   *edge
	results []*cell // of a function
}

// An edge passes on the kinds in mask, or else runs a rule, when a cell grows.
type edge struct {
	to   *cell
	mask kinds
	rule func()
	next *edge
}

type flow struct {
	*program
	fields map[*core.Constructor][]*cell
	vars   []*variable
	queue  []*cell
	stamp  int32
}

// inferKinds records what flow analysis finds. Usage must be up to date.
func (p *program) inferKinds() {
	globals := p.reachable()
	f := flow{program: p, fields: map[*core.Constructor][]*cell{}, stamp: p.tick()}
	for _, v := range globals {
		f.def(v, nil)
	}
	f.propagate()
	for _, v := range f.vars {
		// An empty set is true of dead code, but would prove too much about it.
		v.kinds = v.cell.kinds
		if v.kinds&valueKinds == 0 {
			v.kinds |= v.cell.bound & valueKinds
		}
	}
	for _, v := range globals {
		evaluateSpeculated(v)
	}
}

// propagate follows the edges of the cells that have grown, until none does.
func (f *flow) propagate() {
	for len(f.queue) > 0 {
		f.poll()
		c := f.queue[len(f.queue)-1]
		f.queue = f.queue[:len(f.queue)-1]
		c.queued = false
		for e := c.edges; e != nil; e = e.next {
			if e.rule != nil {
				e.rule()
			} else {
				f.add(e.to, c.kinds&e.mask)
			}
		}
	}
}

func newCells(n int) []*cell {
	cells := make([]*cell, n)
	for i := range cells {
		cells[i] = &cell{bound: anyKind}
	}
	return cells
}

func (f *flow) cellOf(v *variable) *cell {
	if v.stamp != f.stamp {
		v.stamp = f.stamp
		v.cell = &cell{bound: v.kinds}
		f.vars = append(f.vars, v)
		if v.is(opLam) && !v.join {
			v.cell.results = newCells(v.resultCount())
		}
		if f.actions && v.is(opLit) && v.def.value.IsSmall() {
			v.cell.bound &^= hugeKind // so a loop that starts from it can be on bare words
		}
		if v.constant || v.def != nil && v.evaluated() {
			f.add(v.cell, v.kinds)
		}
	}
	return v.cell
}

func (f *flow) cellsOf(vars []*variable) []*cell {
	cells := make([]*cell, len(vars))
	for i, v := range vars {
		cells[i] = f.cellOf(v)
	}
	return cells
}

func (f *flow) fieldsOf(con *core.Constructor) []*cell {
	cells, ok := f.fields[con]
	if !ok {
		cells = newCells(con.Arity)
		f.fields[con] = cells
		if f.partial || con == core.Cons { // strings and input are built by the back end
			for _, c := range cells {
				f.add(c, anyKind)
			}
		}
	}
	return cells
}

// add lets c hold k too, so far as that is not proved impossible.
func (f *flow) add(c *cell, k kinds) {
	grown := c.kinds | k&c.bound
	if grown == c.kinds {
		return
	}
	c.kinds = grown
	if !c.queued {
		c.queued = true
		f.queue = append(f.queue, c)
	}
}

// connect makes the kinds of from that are in mask flow to to. Nothing leaves
// the queue until all is connected, so what from has already will flow too.
func connect(from, to *cell, mask kinds) { from.edges = &edge{to: to, mask: mask, next: from.edges} }

func (f *flow) pass(args []*variable, to []*cell) {
	for i, c := range to {
		connect(f.cellOf(args[i]), c, anyKind)
	}
}

// def analyses the def of v, in a block whose results go to the given cells.
func (f *flow) def(v *variable, results []*cell) {
	c := f.cellOf(v)
	switch def := v.def; {
	case def.op == opCon:
		f.pass(def.args, f.fieldsOf(def.con))
	case def.op == opBlock:
		f.add(c, thunkKind)
		f.block(def.body, []*cell{c})
	case v.join:
		f.block(def.body, results)
	default:
		if !v.direct() {
			for _, param := range def.params {
				f.add(f.cellOf(param), anyKind)
			}
		}
		f.block(def.body, c.results)
	}
}

func (f *flow) block(b *block, results []*cell) {
	for _, s := range b.stmts {
		switch v := s.vars[0]; {
		case s.kind == eval:
			f.node(s.value, f.cellsOf(s.vars))
		case s.bindsThunk() && !v.pinned && f.speculable(v.def):
			f.speculative(v)
		default:
			for _, v := range s.vars {
				f.def(v, results)
			}
		}
	}
	f.node(b.tail, results)
}

func (f *flow) node(n *node, results []*cell) {
	f.poll()
	switch {
	case n.op == opBlock:
		f.block(n.body, results)
	case n.op == opSwitch:
		for _, a := range n.alts {
			for i, field := range a.fields {
				connect(f.fieldsOf(a.con)[i], f.cellOf(field), anyKind)
			}
			f.block(a.body, results)
		}
	case n.op == opAbort:
	case n.op == opResults:
		f.pass(n.args, results)
	case n.saturated() || n.jumps():
		f.call(n, results)
	case n.op == opEnter:
		connect(f.cellOf(n.head), results[0], valueKinds)
	case n.op == opPrim:
		if wrapper := n.prim.Stores; wrapper != nil { // as if the wrapper were built now
			f.pass(n.args[len(n.args)-1:], f.fieldsOf(wrapper))
		}
		f.whenOperandsGrow(n, func(a, b kinds) { f.add(results[0], resultKinds(n, a, b)) })
	case n.op == opString:
		f.add(results[0], otherKind)
	default:
		f.add(results[0], valueKinds)
	}
}

func (f *flow) call(n *node, results []*cell) {
	callee := n.head
	f.pass(n.args, f.cellsOf(callee.def.params))
	if len(n.args) > callee.arity() {
		f.add(results[0], valueKinds)
		return
	}
	// They differ only for a jump, or for a call that never returns.
	from := f.cellOf(callee).results
	if len(from) == len(results) {
		for i, c := range from {
			connect(c, results[i], anyKind)
		}
	}
}

// whenOperandsGrow calls then with the kinds of the first and last operands of a
// primitive, each time that either grows.
func (f *flow) whenOperandsGrow(n *node, then func(a, b kinds)) {
	a, b := f.cellOf(n.args[0]), f.cellOf(n.args[len(n.args)-1])
	rule := func() { then(a.kinds, b.kinds) }
	a.edges = &edge{rule: rule, next: a.edges}
	b.edges = &edge{rule: rule, next: b.edges}
}

// returnFacts describes the results of a function.
func (c *cell) returnFacts() []core.Facts {
	facts := make([]core.Facts, len(c.results))
	for i, result := range c.results {
		facts[i] = result.kinds.facts()
	}
	return facts
}
