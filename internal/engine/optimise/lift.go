package optimise

import "slices"

// Selective lambda lifting (Graf and Peyton Jones, "Selective lambda lifting").
// A local function becomes a global with its free variables as extra parameters
// when that saves a closure without making others much larger.

const (
	mostLiftedParams = 9 // as many as go in registers
	// mostCaptured bounds the extra parameters of a function that calls itself
	// from a thunk, since each such thunk has to hold them all.
	mostCaptured = 2
	// deepestLifted bounds how many functions enclose one that is lifted. Each is searched
	// and copied with all that is inside it.
	deepestLifted = 16
)

type lifter struct {
	*program
	most  int                       // parameters of a lifted function that has extra ones
	extra map[*variable][]*variable // of each lifted function
	depth int                       // how many functions enclose this place
}

// liftLambdas lifts functions, and data without free variables. Usage must be
// up to date.
func (p *program) liftLambdas() {
	l := lifter{program: p, most: mostLiftedParams, extra: map[*variable][]*variable{}}
	for _, v := range p.reachable() {
		p.charge(group{vars: []*variable{v}}, func(group) { l.global(v) })
	}
}

// liftClosed lifts the functions and data in v that have no free variables, so
// that inlining v does not copy them.
func (p *program) liftClosed(v *variable) {
	l := lifter{program: p, extra: map[*variable][]*variable{}}
	l.global(v)
	for lifted := range l.extra {
		lifted.usage = usage{uses: many}
	}
}

func (l *lifter) global(v *variable) {
	before := len(l.extra)
	l.node(v.def)
	if len(l.extra) > before {
		v.invalidate()
	}
}

func (l *lifter) node(n *node) {
	l.poll()
	if extra := l.extra[n.head]; len(extra) > 0 {
		n.args = slices.Concat(extra, n.args)
	}
	n.blocks(l.block)
}

// def is node for the def of a local variable.
func (l *lifter) def(v *variable) {
	outside := l.depth
	if v.is(opLam) && !v.join {
		l.depth++
	}
	l.node(v.def)
	l.depth = outside
}

func (l *lifter) block(b *block) {
	kept := b.stmts[:0]
	for _, s := range b.stmts {
		if s.kind == eval {
			l.node(s.value)
			kept = append(kept, s)
			continue
		}
		extra, lift := l.decide(s.vars)
		if lift {
			l.lift(s.vars, extra)
			continue
		}
		for _, v := range s.vars {
			l.def(v)
		}
		kept = append(kept, s)
	}
	b.stmts = kept
	l.node(b.tail)
}

// lift makes globals of a group, with extra parameters in front.
func (l *lifter) lift(vars, extra []*variable) {
	for _, v := range vars {
		v.global = true
		l.extra[v] = extra
	}
	for _, v := range vars {
		l.def(v)
	}
	if len(extra) == 0 {
		return
	}
	for _, v := range vars {
		// The extra variables are bound elsewhere, and cloning gives it its own.
		v.setDef(clone(lambda(v.def.at, slices.Concat(extra, v.def.params), v.def.body)))
	}
}

// decide returns the free variables of a group, and whether to lift it.
func (l *lifter) decide(vars []*variable) (free []*variable, lift bool) {
	if v := vars[0]; len(vars) == 1 && v.is(opCon) {
		return nil, !slices.ContainsFunc(v.def.args, func(arg *variable) bool { return arg.local() || !arg.evaluated() })
	}
	most := l.most
	for _, v := range vars {
		switch {
		case v.join || !v.is(opLam) || l.depth > deepestLifted:
			return nil, false
		case !v.direct(): // some use could not pass the extra arguments
			most = 0
		default:
			most = max(min(most, l.most-v.arity()), 0)
		}
	}
	scan := freeScan{lifter: l, stamp: l.tick(), group: vars, most: most}
	scan.bind(vars)
	for _, v := range vars {
		scan.node(v.def, false)
	}
	return scan.free, scan.canBePassed()
}

// A freeScan collects free variables, until there are too many.
type freeScan struct {
	*lifter
	stamp int32 // on the variables that are bound inside or already collected
	group []*variable
	free  []*variable
	most  int
}

// canBePassed reports whether the free variables will do as parameters. As one, a local
// function could no longer be called directly.
func (s *freeScan) canBePassed() bool {
	return len(s.free) <= s.most && !slices.ContainsFunc(s.free, func(v *variable) bool { return v.is(opLam) })
}

func (s *freeScan) bind(vars []*variable) { stampAll(vars, s.stamp) }

func (s *freeScan) use(v *variable) {
	for _, extra := range s.extra[v] {
		s.use(extra)
	}
	if v.local() && v.stamp != s.stamp {
		v.stamp = s.stamp
		s.free = append(s.free, v)
	}
}

// node scans n. captured says that n is in a closure inside the group.
func (s *freeScan) node(n *node, captured bool) {
	s.poll()
	if len(s.free) > s.most {
		return
	}
	if captured && n.op == opCall && (len(s.group) > mostLiftedParams || slices.Contains(s.group, n.head)) {
		s.most = min(s.most, mostCaptured)
	}
	n.operands(s.use)
	n.binders(s.bind)
	n.blocks(func(b *block) {
		for _, st := range b.stmts {
			if st.kind == eval {
				s.node(st.value, captured)
				continue
			}
			for _, v := range st.vars {
				s.node(v.def, captured || !v.join)
			}
		}
		s.node(b.tail, captured)
	})
}
