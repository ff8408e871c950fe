package optimise

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/source"
)

// The simplifier follows Peyton Jones and Marlow, "Secrets of the Glasgow
// Haskell Compiler inliner", and Maurer and others, "Compiling without
// continuations". It goes through analysed code once, rewriting it in place, so
// whatever is to be simplified twice is cloned first. Its methods emit
// statements and return the tail that follows them.
type simplifier struct {
	*program
	out        []stmt // of the blocks that are being simplified, the innermost last
	working    int    // how many of those do more than allocate
	trail      []fact
	computed   []stmt // evaluations whose results can be used again
	cold       bool   // the code leads to a failure, so its speed does not matter
	spareConts []*cont
	conts      int // how many of them are in use
	nullaries  map[*core.Constructor]*variable
	depth      int // of the code being made
	fuel       int // how much more code inlining may add to this definition
}

// run simplifies some statements and a tail, whose result goes to k.
func (s *simplifier) run(stmts []stmt, tail *node, k *cont) *node {
	cold := s.cold
	s.depth++
	s.cold = cold || tail.neverReturns()
	tail = s.statements(stmts, tail, k)
	s.depth--
	s.cold = cold
	return tail
}

// statements goes as far as the first evaluation. The rest becomes its continuation,
// and is simplified when that is given a result.
func (s *simplifier) statements(stmts []stmt, tail *node, k *cont) *node {
	for i := range stmts {
		if s.actions {
			joinCalls(stmts[i:], tail)
		}
		st, rest := stmts[i], block{stmts[i+1:], tail}
		if st.kind == eval {
			inUse := s.conts
			result := s.node(st.value, s.binding(st.vars, rest, k))
			s.conts = inUse
			return result
		}
		if st.bindsJoin() { // k is about to go both into the join point and into the rest
			k = s.duplicable(k)
		}
		if st.kind == letrec {
			s.letrec(st.vars, k)
			continue
		}
		selection := s.selectNow(st.vars[0], rest)
		if selection != nil {
			return s.node(selection, k)
		}
		s.let(st, k)
	}
	return s.node(tail, k)
}

// selectNow turns a selector thunk on an evaluated variable into a switch round
// the rest of the block. It returns nil if v is anything else.
func (s *simplifier) selectNow(v *variable, rest block) *node {
	of, index := v.def.selection()
	if of == nil || v.pinned {
		return nil
	}
	subject := resolve(of)
	if !subject.evaluated() {
		return nil
	}
	only := v.def.body.tail.alts[0]
	substitute([]*variable{v}, only.fields[index:])
	return unpack(v.def.at, of, only.con, only.fields, &block{slices.Clone(rest.stmts), rest.tail})
}

// begin notes that the def of v is yet to be simplified. If v is a function with only
// one call, that waits until the call.
func (s *simplifier) begin(v *variable, k *cont) {
	v.pending = v.calledOnce() && !v.leavesLoop
	v.context = k
	v.summary = nil
	v.busy = true
}

func (s *simplifier) let(st stmt, k *cont) {
	v := st.vars[0]
	s.begin(v, k)
	switch {
	case v.pending:
	case v.join:
		s.joinPoint(v, k, v.knownArg || v.def.body.tail.boolean)
	default:
		s.define(v, false)
		if v.alias == nil {
			s.emit(st)
		}
	}
}

func (s *simplifier) letrec(vars []*variable, k *cont) {
	for _, v := range vars {
		s.begin(v, k)
	}
	var kept []*variable
	for _, v := range vars {
		switch {
		case v.pending:
			continue
		case v.join:
			s.nested(v.def.body, k, nil)
			v.busy = false
			v.worker = false
		default:
			start := len(s.out)
			s.define(v, true)
			kept = append(kept, s.takeEmitted(start)...)
		}
		if v.alias == nil {
			kept = append(kept, v)
		}
	}
	if len(kept) > 0 {
		s.emit(stmt{kind: letrec, vars: kept})
	}
}

// define simplifies the def of v. If a thunk only allocates and then names a value, v
// becomes an alias of that, and the allocations are left emitted.
func (s *simplifier) define(v *variable, recursive bool) {
	v.busy = true
	defer func() {
		v.busy = false
		v.summary = nil
	}()
	def := v.def
	if def.op == opCon {
		resolveAll(def.args)
		if !recursive {
			v.alias = existing(def)
		}
		return
	}
	start := s.closure(def.body)
	stmts, tail := s.out[start.out:], def.body.tail
	v.diverges = v.diverges || tail.fails() || s.actions && (&block{stmts, tail}).onlyFails()
	namesAValue := def.op == opBlock && tail.op == opEnter && s.working == start.working
	// A recursive thunk that names another may be a black hole, and must stay one. So
	// must one that was floated out of a recursive constant, and turns out to name itself.
	if !namesAValue || tail.head == v || !tail.head.evaluated() && (recursive || len(stmts) > 0) {
		s.collect(def.body, start)
		return
	}
	substitute([]*variable{v}, []*variable{tail.head})
	if v.pinned {
		pinAll(stmts)
	}
}

func pinAll(stmts []stmt) {
	for _, st := range stmts {
		for _, v := range st.vars {
			v.pinned = true
		}
	}
}

func (s *simplifier) node(n *node, k *cont) *node {
	s.poll()
	if n.op == opBlock {
		return s.run(n.body.stmts, n.body.tail, k)
	}
	if n.head != nil {
		n.head = resolve(n.head)
	}
	resolveAll(n.args)
	switch n.op {
	case opEnter:
		return s.enter(n, k)
	case opCall:
		return s.call(n, k)
	case opPrim:
		return s.primitive(n, k)
	case opSelect:
		known, i := n.head.value(), int(n.value.Int())
		// What a cast gives must stay apart from the variable that it was given.
		if known != nil && known.op == opCon && i < len(known.args) && !known.con.Refines {
			return s.node(enter(n.at, known.args[i]), k)
		}
	case opSwitch:
		return s.branch(n, k)
	case opResults:
		return s.give(n.at, n.args, k)
	}
	return s.residual(n, k)
}

func (s *simplifier) enter(n *node, k *cont) *node {
	switch v := n.head; {
	case v.join || k != nil && k.kind == applyTo:
		return s.call(call(n.at, v, nil), k)
	case k != nil && v.evaluated():
		return s.give(n.at, []*variable{v}, k)
	}
	return s.residual(n, k)
}

// A rewrite changes an analysed def, and reports whether it did.
type rewrite func(v *variable) bool

// simplify runs the simplifier on a global until nothing changes, trying the
// rewrites whenever it has settled. It leaves the usage up to date, and returns
// the new globals that have floated out of a constant.
func (p *program) simplify(v *variable, rewrites ...rewrite) (floated []*variable) {
	// Each round takes time in proportion to the size, so a large def gets few.
	const fewestRounds, mostRounds, mostWork = 4, 50, 50_000
	s := &p.simplifier
	s.program = p
	s.fuel = fuelFor(v.def)
	p.refresh(v)
	rounds := min(max(mostWork/(v.weight+1), fewestRounds), mostRounds)
	for range rounds {
		s.define(v, v.loopBreaker)
		floated = append(floated, s.takeEmitted(0)...)
		if v.alias != nil {
			break
		}
		promising := p.analyseGlobal(v)
		if promising {
			continue
		}
		rewritten := applyFirst(rewrites, v)
		if !rewritten {
			break
		}
		p.analyseGlobal(v)
	}
	for _, v := range floated {
		v.global = true
	}
	return floated
}

// applyFirst tries each rewrite until one changes v, and reports whether any did.
func applyFirst(rewrites []rewrite, v *variable) bool {
	for _, try := range rewrites {
		changed := try(v)
		if changed {
			return true
		}
	}
	return false
}

// tooDeep reports whether the code being made is nested too deeply to add to.
func (s *simplifier) tooDeep() bool {
	const shareOfDepth = 4
	return s.depth > source.MaxDepth/shareOfDepth
}
