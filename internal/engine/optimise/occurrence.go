package optimise

import "slices"

// Occurrence analysis goes through a definition backwards, so it has seen every
// use of a variable when it reaches the binding. There it drops the binding if
// it is dead, and otherwise floats it inwards to just before the first place
// that leads to all its uses. A function that is only called in tail position
// from there becomes a join point, and a thunk that is evaluated at once is
// never built.

// usage is how a variable is used.
type usage struct {
	uses int32
	// fewestArgs and mostArgs range over the uses; all but calls count as 0.
	fewestArgs, mostArgs int32
	leavesLoop           bool // it is a join point, and its uses are in a loop
	knownArg             bool // some call passes a constant or a constructor
}

func (u *usage) count(args int) {
	u.uses++
	if u.uses == 1 {
		u.fewestArgs = int32(args)
	}
	u.fewestArgs = min(u.fewestArgs, int32(args))
	u.mostArgs = max(u.mostArgs, int32(args))
}

// direct reports whether v is a function that is only ever called, and with all
// its arguments.
func (v *variable) direct() bool { return v.is(opLam) && int(v.fewestArgs) >= v.arity() }

// calledOnce reports whether v is a function that can be moved to its only call.
func (v *variable) calledOnce() bool {
	return v.uses == 1 && v.direct() && !v.loopBreaker && !v.pinned && !v.worker && !v.diverges
}

// placing is where the uses of a let-bound variable are.
type placing struct {
	latest position // the last place that comes before them all
	tailOf *scope   // if all are in tail position of one scope
	letrec *letrecScan
}

type analyser struct {
	*program
	global  *variable // whose def this is, if its mentions are wanted
	stamp   int32
	scopes  int   // how many of spareScopes are in use
	weight  int32 // of the nodes so far
	changed bool
}

// analyse runs occurrence analysis on a def, and reports whether it found
// anything that the simplifier could build on.
func (p *program) analyse(def *node) bool {
	a := analyser{program: p}
	return a.run(def)
}

// analyseGlobal is analyse, but also records which globals v mentions.
func (p *program) analyseGlobal(v *variable) bool {
	a := analyser{program: p, global: v}
	v.mentions = v.mentions[:0]
	changed := a.run(v.def)
	v.weight = a.weight
	v.analysed = true
	return changed
}

// refresh analyses a global if it has changed since the last time.
func (p *program) refresh(v *variable) {
	if !v.analysed || slices.ContainsFunc(v.mentions, func(m mention) bool { return m.global.alias != nil }) {
		p.analyseGlobal(v)
	}
}

func (a *analyser) run(def *node) bool {
	a.stamp = a.tick()
	a.def(def, position{&a.outermost, 0}, functionScope)
	for _, sc := range a.spareScopes[:a.scopes] {
		sc.rebuild()
	}
	return a.changed
}

// live reports whether this analysis has found a use of v.
func (a *analyser) live(v *variable) bool { return v.stamp == a.stamp && v.uses > 0 }

// visit clears the usage of v, if that is left from an earlier analysis.
func (a *analyser) visit(v *variable) {
	if v.stamp != a.stamp {
		v.stamp = a.stamp
		v.usage = usage{}
	}
}

// bind sees that those of vars that were never used say so.
func (a *analyser) bind(vars []*variable) {
	for _, v := range vars {
		a.visit(v)
	}
}

// use notes that v is used at a position, with so many arguments.
func (a *analyser) use(v *variable, at position, args int, tail bool) {
	if !v.local() {
		if v.global && a.global != nil {
			a.global.mentions = append(a.global.mentions, mention{v, args})
		}
		return
	}
	seen := a.live(v)
	a.visit(v)
	v.count(args)
	if v.def == nil {
		return
	}
	if seen {
		v.latest = meet(v.latest, at)
	} else {
		v.latest = at
		v.tailOf = at.root
	}
	if !tail || v.tailOf != at.root {
		v.tailOf = nil
	}
	if v.letrec != nil {
		v.letrec.mention(v, at, tail && args == v.arity())
	}
}

func (a *analyser) node(n *node, at position, tail bool) {
	a.poll()
	n.followAliases()
	a.weight += int32(n.cost())
	if n.head != nil {
		a.use(n.head, at, len(n.args), tail && (n.op == opCall || n.op == opEnter))
	}
	for _, v := range n.args {
		a.use(v, at, 0, false)
		if n.op == opCall && n.head.join && (v.constant || v.is(opCon)) {
			n.head.knownArg = true
		}
	}
	for i := range n.alts {
		a.block(n.alts[i].body, at, branchScope)
		a.bind(n.alts[i].fields)
	}
	switch {
	case n.op == opBlock && tail:
		a.block(n.body, at, branchScope)
	case n.op == opBlock:
		a.block(n.body, at, onceScope)
	}
}

// def analyses a def whose body, if it is a function, is of the given kind.
func (a *analyser) def(def *node, at position, kind scopeKind) {
	if def.op != opLam {
		a.node(def, at, false)
		return
	}
	a.block(def.body, at, kind)
	a.bind(def.params)
}

func (a *analyser) block(b *block, parent position, kind scopeKind) {
	if a.scopes == len(a.spareScopes) {
		a.spareScopes = append(a.spareScopes, new(scope))
	}
	sc := a.spareScopes[a.scopes]
	a.scopes++
	sc.open(b, parent, kind)
	b.restoreTailCall()
	a.node(b.tail, position{sc, len(b.stmts)}, true)
	for i, s := range slices.Backward(b.stmts) {
		here := position{sc, i}
		switch s.kind {
		case eval:
			a.eval(s, here)
		case let:
			a.let(s, here)
		case letrec:
			a.letrec(s.vars, here)
		}
	}
}

// restoreTailCall removes an evaluation whose results are returned as they are.
func (b *block) restoreTailCall() {
	if b.tail.op != opEnter && b.tail.op != opResults {
		return
	}
	b.tail.followAliases()
	for i, s := range slices.Backward(b.stmts) {
		if s.kind == eval {
			if b.tail.returns(s.vars) {
				b.stmts, b.tail = b.stmts[:i], s.value
			}
			return
		}
	}
}

// returns reports whether n gives back just vars.
func (n *node) returns(vars []*variable) bool {
	return n.op == opEnter && len(vars) == 1 && n.head == vars[0] || n.op == opResults && slices.Equal(n.args, vars)
}

// eval drops a primitive whose result is not used, unless it might fail.
func (a *analyser) eval(s stmt, at position) {
	a.bind(s.vars)
	if n := s.value; n.op == opPrim && s.vars[0].uses == 0 {
		if first, last := n.operandKinds(); harmless(n, first, last, a.typed) {
			return
		}
	}
	at.place(s)
	a.node(s.value, at, false)
}

func (a *analyser) let(s stmt, home position) {
	v := s.vars[0]
	a.visit(v)
	if !a.live(v) {
		return
	}
	v.loopBreaker, v.selfRecursive = false, false
	// What follows a loop stays out of it until fusion is over, since that copies loops.
	v.leavesLoop = v.join && a.actions && a.raised != nil && v.latest.repeated != home.repeated
	a.changed = a.changed || v.calledOnce() && !v.leavesLoop
	at, held := a.destination(v, home)
	switch n := at.node(); {
	case v.join || held:
	case v.jumpedToFrom(at):
		a.changed = true
		v.join = true
		v.define(lambda(v.def.at, v.def.params, v.def.body)) // a thunk becomes a function of nothing
	case v.is(opBlock) && n != nil && n.head == v: // the next thing done is to evaluate it
		a.changed = true
		a.eval(v.evaluateNow(), at)
		return
	}
	at.place(s)
	switch {
	case v.is(opLam) && v.uses == 1 && at.node().tries(v): // so thunks may float in
		a.def(v.def, at, onceScope)
	case !v.join:
		a.def(v.def, at, functionScope)
	case v.wrapper:
		a.def(v.def, at, loopScope) // it is about to be copied, so nothing may float in
	default:
		a.def(v.def, at, joinScope)
	}
}
