package optimise

import "slices"

// Strictness analysis goes backwards through the code, and finds the demand at each
// place. The demand of a function or thunk is passed on to wherever it is called or
// entered. It says what the code does as it stands; order.go decides from that what
// may be evaluated early.
//
// A script's own call of error counts as a result that needs nothing, because it
// often guards an argument that would fail or never end. Any other failure needs
// everything, but only after it has failed. In a language of actions every failure does,
// as its exceptions are imprecise, but for one that is thrown as an effect.

// demandOf analyses the def of v.
func (a *demandAnalyser) demandOf(v *variable) demand {
	if v.is(opCon) {
		var d demand
		a.mention(&d, v.def)
		return d
	}
	d := a.block(v.def.body)
	params := v.def.params
	isParam := a.tick()
	for i, param := range params {
		param.stamp = isParam
		param.slot = int32(i)
	}
	for i, n := range d.needs {
		if n.v.stamp == isParam {
			d.needs[i].v = nil
			d.needs[i].param = n.v.slot
		}
	}
	d.holds.remove(isParam)
	return d
}

func (a *demandAnalyser) block(b *block) demand {
	for _, s := range b.stmts {
		if s.kind != eval {
			a.definitions(s)
		}
	}
	var d demand
	a.node(&d, b.tail)
	for rest := b.stmts; len(rest) > 0; {
		last := len(rest) - 1
		if isEval(rest[last]) {
			a.evaluation(&d, rest[last])
			rest = rest[:last]
			continue
		}
		first := last
		for first > 0 && !isEval(rest[first-1]) {
			first--
		}
		a.bindings(&d, rest[first:])
		rest = rest[:first]
	}
	return d
}

// The methods that follow turn the demand of what comes after some code into that of
// both.

func (a *demandAnalyser) evaluation(d *demand, s stmt) {
	if s.value.op == opEnter { // the fields of the result are those of the variable
		d.rename(s.vars[0], s.value.head)
	}
	a.unbind(d, s.vars)
	if slices.ContainsFunc(s.vars, (*variable).isDropped) {
		d.after(drops)
	}
	if !a.actions || s.value.op != opCall && s.value.op != opBlock {
		a.node(d, s.value)
		return
	}
	var own demand
	a.node(&own, s.value)
	if own.hazards&delegates != 0 && s.mayNameAnOutcome() {
		own.hazards |= acts
		own.diverges = false
	}
	own.hazards &^= delegates
	d.afterAll(&own, straight)
	d.holds.addAll(own.holds)
}

// bindings is for a run of lets and letrecs.
func (a *demandAnalyser) bindings(d *demand, run []stmt) {
	run[0].vars[0].demand.early = a.schedule(run, d)
	for _, s := range slices.Backward(run) {
		if s.bindsThunk() {
			d.unfold(s.vars[0])
		}
		for _, v := range s.vars {
			d.holds.addAll(v.demand.holds)
		}
		a.unbind(d, s.vars)
	}
}

// unbind forgets the needs of variables whose scope begins here.
func (a *demandAnalyser) unbind(d *demand, vars []*variable) {
	bound := a.tick()
	stampAll(vars, bound)
	d.forgetAll(func(n need) bool { return n.v.stamp == bound })
	d.holds.remove(bound)
}

func (a *demandAnalyser) node(d *demand, n *node) {
	a.poll()
	switch {
	case n.fails() && n.op == opPrim && n.prim.Effect:
		*d = demand{hazards: acts}
	case !a.actions && n.raises():
		*d = demand{hazards: fails | forces}
	case n.fails(), a.actions && n.op == opEnter && n.neverReturns():
		*d = demand{hazards: fails, diverges: true}
	case n.op == opBlock:
		inner := a.block(n.body)
		d.afterAll(&inner, straight)
		d.holds.addAll(inner.holds)
	case n.op == opSwitch:
		*d = a.branches(n)
	case n.op == opPrim:
		d.after(a.primitiveHazards(n))
	case n.op == opString || n.op == opResults:
	case n.head.is(opLam) && n.head.demand != nil && len(n.args) >= n.head.arity():
		a.call(d, n)
	case n.op == opEnter:
		d.afterNeed(target{v: n.head}, straight)
	default: // a field or a function that is not known
		d.after(a.unknownHazards(n))
		d.afterNeed(target{v: n.head}, straight)
	}
	a.mention(d, n)
}

// mention notes the operands of n.
func (a *demandAnalyser) mention(d *demand, n *node) {
	n.operands(func(v *variable) {
		d.holds.add(v)
		if v.definition != nil && v.demand != nil {
			a.restsOn = min(a.restsOn, v.demand.restsOn)
		}
	})
}

// raises reports whether n is a failure that the script asks for: a use of error,
// or of a function that never returns.
func (n *node) raises() bool {
	return n.neverReturns() && !n.at.InLibrary() && (n.op != opAbort || n.raised)
}

// call is for a call of a known function, or a jump.
func (a *demandAnalyser) call(d *demand, n *node) {
	f := n.head
	callee := f.demand
	callee.applied = true
	if len(n.args) > f.arity() {
		d.after(a.unknownHazards(n))
	}
	if callee.unfinished {
		d.after(recurs)
	}
	d.afterHazardsOf(&callee.demand)
	for _, needed := range callee.needs {
		d.afterNeed(needed.given(n.args), callee.routeTo(needed))
	}
	for i, param := range f.def.params {
		if param.uses == 0 && !f.wrapper && !n.args[i].holdsNothing() {
			d.after(drops)
		}
	}
}

// branches returns what all the branches of a switch need.
func (a *demandAnalyser) branches(n *node) demand {
	if len(n.alts) == 1 {
		return a.branch(n, &n.alts[0])
	}
	var buffer [2]demand // so that most switches allocate nothing
	each := buffer[:0]
	var vars [mostHeld]*variable
	held := holding{vars: vars[:0]}
	for i := range n.alts {
		each = append(each, a.branch(n, &n.alts[i]))
		held.addAll(each[i].holds)
	}
	var fields []need // which only the branch for their constructor has to need
	for i := range each {
		d := &each[i]
		if held.more || !d.holds.covers(held) {
			d.after(drops)
		}
		for len(d.needs) > 0 && d.needs[len(d.needs)-1].isFieldOf(n.head, n.alts[i].con) {
			fields = append(fields, d.needs[len(d.needs)-1])
			d.needs = d.needs[:len(d.needs)-1]
		}
		if i > 0 {
			each[0].or(d)
		}
	}
	common := each[0]
	for _, field := range slices.Backward(fields) {
		common.afterNeed(field.target, field.route)
	}
	return common
}

// branch returns the demand of one branch, with its fields named by way of the subject.
func (a *demandAnalyser) branch(n *node, branch *alt) demand {
	d := a.block(branch.body)
	subject := n.head
	keepsSubject := slices.Contains(d.holds.vars, subject)
	if !keepsSubject && slices.ContainsFunc(branch.fields, (*variable).isDropped) {
		d.after(drops)
	}
	if n.sure && !a.refined && len(branch.fields) <= widestUnpacked {
		for i, field := range branch.fields {
			if at := d.index(target{v: field}); at >= 0 {
				d.needs[at].target = target{v: subject, con: branch.con, field: int32(i)}
			}
		}
	}
	a.unbind(&d, branch.fields)
	if branch.isDefault() && !keepsSubject && n.alts[0].con != nil {
		d.after(drops)
	}
	d.holds.add(subject)
	return d
}
