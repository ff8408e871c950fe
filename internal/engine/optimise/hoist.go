package optimise

// Hoisting is full laziness for numbers only. A number that takes a call to
// compute, and does not depend on the function round it, becomes a thunk outside
// that function, so that all its calls share one evaluation. Sharing data in
// this way could leak space, but a number holds on to nothing.

type hoister struct {
	*program
	// waiting has an entry for each function that encloses this place, outermost
	// first: the thunks to be bound just before it. The slot of a local variable
	// is how many functions enclose its binding.
	waiting [][]stmt
	// floor is how many of them also enclose a match that reveals a type. Nothing leaves
	// that, since outside it a thunk could be speculated on values of another type.
	floor int
}

// hoistNumbers works on code as it was read, where each operand is still one
// statement.
func (p *program) hoistNumbers(g group) {
	h := hoister{program: p}
	for _, v := range g.vars {
		v.busy = true
	}
	for _, v := range g.vars {
		for _, s := range h.def(v) {
			s.vars[0].global = true
		}
	}
	for _, v := range g.vars {
		v.busy = false
		v.analysed = false
	}
}

func setLevel(vars []*variable, level int) {
	for _, v := range vars {
		v.slot = int32(level)
	}
}

// def returns the thunks that are to be bound before v.
func (h *hoister) def(v *variable) []stmt {
	if !v.is(opLam) || v.join {
		h.node(v.def)
		return nil
	}
	level := len(h.waiting)
	h.waiting = append(h.waiting, nil)
	h.node(v.def)
	hoisted := h.waiting[level]
	h.waiting = h.waiting[:level]
	return hoisted
}

func (h *hoister) node(n *node) {
	setLevel(n.params, len(h.waiting))
	floor := h.floor
	for _, a := range n.alts {
		setLevel(a.fields, len(h.waiting))
		if refines(a.con) {
			h.floor = len(h.waiting)
		}
	}
	n.blocks(h.block)
	h.floor = floor
}

func (h *hoister) block(b *block) {
	here := len(h.waiting)
	out := make([]stmt, 0, len(b.stmts))
	for _, s := range b.stmts {
		setLevel(s.vars, here)
		v := s.vars[0]
		level := here
		switch {
		case s.kind == eval:
			level = h.invariantLevel(v, s.value)
		case s.bindsThunk():
			level = h.invariantLevel(v, v.def)
		}
		switch {
		case level < here && s.kind == eval:
			thunk := defined(v.origin, nest(s.value.at, just(s.value)))
			h.hoist(thunk, level)
			s.value = enter(s.value.at, thunk)
		case level < here:
			h.hoist(v, level)
			continue
		case s.kind == eval:
			h.node(s.value)
		default:
			// What uses a recursive group cannot be bound before it.
			setLevel(s.vars, here+1)
			for _, v := range s.vars {
				out = append(out, h.def(v)...)
			}
			setLevel(s.vars, here)
		}
		out = append(out, s)
	}
	b.stmts = out
	h.node(b.tail)
}

func (h *hoister) hoist(thunk *variable, level int) {
	thunk.slot = int32(level)
	h.waiting[level] = append(h.waiting[level], letStmt(thunk))
}

// invariantLevel returns how many functions must enclose n, which computes v.
func (h *hoister) invariantLevel(v *variable, n *node) int {
	const largest = 100
	here := len(h.waiting)
	if here == 0 || !v.isNumber() || v.pinned {
		return here
	}
	inside := h.tick() // the stamp of what n itself binds
	bind := func(vars []*variable) { stampAll(vars, inside) }
	level, size := h.floor, 0
	calls := false
	n.walk(func(n *node) bool {
		size += n.cost()
		if size > largest || level >= here || h.mayAct(n) {
			level = here
			return false
		}
		calls = calls || n.op == opCall
		n.operands(func(v *variable) {
			switch {
			case v.stamp == inside:
			case v.busy || v.join:
				level = here // endless recursion would become a black hole
			case v.local():
				level = max(level, int(v.slot))
			}
		})
		n.binders(bind)
		return true
	})
	if !calls {
		return here
	}
	return min(level, here)
}
