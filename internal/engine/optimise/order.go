package optimise

import "slices"

// Whatever strictness analysis has evaluated early is scheduled here, in the order in
// which lazy evaluation would reach it. So it is done a little sooner, but between the
// same evaluations as before, and shows neither in which failure comes first nor in what
// is kept alive. mayOvertake has the only departures from that order.

// mayOvertake reports whether t may be evaluated at the start of its route. own is what
// evaluating it may do.
func mayOvertake(t target, own hazard, r route) bool {
	switch {
	case r.passes == 0:
		return true
	case own&acts != 0, own&touches != 0 && r.passes&(touches|acts) != 0:
		return false
	case own&^drops == 0: // it is brief, and succeeds
		return true
	case r.chain != noLoop: // an accumulator, which goes ahead of the whole loop
		return true
	case r.loop != noLoop && r.passes&recurs == 0: // it goes ahead of part of one turn
		return true
	case r.passes&(fails|forces) != 0:
		return false
	}
	// Only calculation is left, which could at worst go on for ever.
	growsWhatWasDropped := own&forces != 0 && r.passes&drops != 0
	isHeldAtEveryLevel := r.passes&recurs != 0 && (t.con != nil || !t.v.isNumber())
	return !growsWhatWasDropped && !isHeldAtEveryLevel
}

// A scheduler puts in order the evaluations that can be done at one place.
type scheduler struct {
	stamp  int32 // of the thunks that are bound just before it
	order  []target
	useful int // how many of those are worth doing, or must precede one that is
	// skipped is the hazard of the needs so far that have to stay where they are.
	skipped hazard
}

// schedule returns what to evaluate at a run of bindings, which code with the demand d
// follows: the thunks among them, the variables that the rest of them would evaluate,
// and all that comes before those.
func (a *demandAnalyser) schedule(run []stmt, d *demand) []target {
	s := scheduler{stamp: a.tick(), order: a.spareOrder[:0]}
	for _, st := range run {
		if st.bindsThunk() && !st.vars[0].pinned {
			st.vars[0].stamp = s.stamp
		}
	}
	s.all(d, straight)
	for _, st := range run {
		for _, v := range st.vars {
			isLabel := v.join && st.kind == let // which is neither built nor repeated
			if !v.pinned && !isLabel {
				s.serve(v)
			}
		}
	}
	a.spareOrder = s.order
	return slices.Clone(s.order[:s.useful])
}

// serve notes that it is useful to evaluate the variables that v needs, before v is built.
func (s *scheduler) serve(v *variable) {
	for _, n := range v.demand.needs {
		if n.con == nil {
			s.useful = max(s.useful, slices.Index(s.order, n.target)+1)
		}
	}
}

// all schedules what it can of the needs of d, which is reached by a route. It returns
// the hazard of the rest.
func (s *scheduler) all(d *demand, r route) (left hazard) {
	for _, n := range slices.Backward(d.needs) {
		left |= s.one(n.target, n.and(r))
	}
	return left
}

// one schedules t if it can, and otherwise returns its hazard.
func (s *scheduler) one(t target, r route) hazard {
	if slices.Contains(s.order, t) {
		return 0
	}
	r.passes |= s.skipped
	start := len(s.order)
	own := forces
	isThunk := t.con == nil && t.v.stamp == s.stamp
	if isThunk {
		t.v.stamp = 0 // one attempt is enough, since later routes pass more
		own = t.v.demand.hazards | s.all(&t.v.demand.demand, r)
	}
	if !isThunk || t.v.selects() { // then a loop has nothing to gain
		r = r.outside(0)
	}
	if len(s.order) >= wide() || !mayOvertake(t, own, r) {
		s.skipped |= own
		return own
	}
	for len(s.order) > start && s.order[len(s.order)-1].con != nil {
		s.order = s.order[:len(s.order)-1] // the thunk will see to that field
	}
	s.order = append(s.order, t)
	if isThunk {
		s.useful = len(s.order)
	}
	return 0
}

// scheduleArguments returns what a wrapper can evaluate for f, in order.
func (f *variable) scheduleArguments() []target {
	var order []target
	var skipped hazard
	useful := 0
	for _, n := range slices.Backward(f.demand.needs) {
		t := n.given(f.def.params)
		r := n.outside(0)
		r.passes |= skipped
		takesABranch := t.con != nil && len(t.con.Family) > 1
		if takesABranch || !mayOvertake(t, forces, r) && !f.accumulatesInTuple(n) {
			skipped = forces
			continue
		}
		order = append(order, n.target)
		if n.v == nil && (t.con == nil || t.v.isOnlyUnpacked()) {
			useful = len(order)
		}
	}
	return order[:useful]
}

// accumulatesInTuple reports whether n is for a tuple that each turn of f makes anew.
// Only if that is passed as its fields can those be accumulators.
func (f *variable) accumulatesInTuple(n need) bool {
	i := int(n.param)
	return n.isParam(i) && n.loop != noLoop && f.def.params[i].isOnlyUnpacked() && !f.summarise().static.has(i)
}
