package optimise

import (
	"slices"
)

// Sizes, in the units of node.cost.
const (
	tinyJoin    = 6 // no larger than a jump or two
	smallBranch = 10
)

// fuelFor is how much inlining may add to one definition in one pass.
func fuelFor(def *node) int {
	const base, factor = 3000, 4
	return base + factor*def.size(base)
}

// spend takes size from what this definition and the whole program may grow by, and
// reports whether it could.
func (s *simplifier) spend(size int) bool {
	size++ // so that even copies of nothing come to an end
	if s.cold || s.tooDeep() || size > s.fuel || size > s.growth {
		return false
	}
	s.fuel -= size
	s.growth -= size
	return true
}

// call simplifies a call or a jump.
func (s *simplifier) call(n *node, k *cont) *node {
	f := resolve(n.head)
	if f.join {
		return s.jump(n, f)
	}
	k = gatherArguments(n, k)
	s.count(len(n.args)) // the surplus ones are copied again for each function that is inlined
	f = s.raisedFor(f, len(n.args))
	n.head = f
	switch {
	case !f.is(opLam):
		return s.residual(n, k)
	case len(n.args) < f.arity():
		return s.partial(n, k)
	}
	return s.knownCall(n, k)
}

// gatherArguments adds to a call those that k would apply its result to, and returns
// the rest of k.
func gatherArguments(n *node, k *cont) *cont {
	for ; k != nil && k.kind == applyTo; k = k.next {
		if len(n.args) == 0 {
			n.at = k.at
		}
		n.args = slices.Concat(n.args, k.vars)
		resolveAll(n.args)
	}
	return k
}

// raisedFor returns the last twin of f that so many arguments are enough for, or else f.
func (p *program) raisedFor(f *variable, args int) *variable {
	for args > f.arity() {
		full := p.raised[f]
		if full == nil || args < full.arity() {
			break
		}
		f = full
	}
	return f
}

// knownCall simplifies a call of a known function with enough arguments.
func (s *simplifier) knownCall(n *node, k *cont) *node {
	f := n.head
	args := n.args[:f.arity()]
	then := applying(n.at, n.args[f.arity():], k)
	if f.pending {
		return s.beta(f.def, args, then)
	}
	if !f.busy {
		inline := s.chooseToInline(f, args, then)
		if inline {
			return s.beta(s.unfold(f), args, then)
		}
		copied := s.specialise(n)
		if copied != nil {
			return s.node(copied, k)
		}
	}
	if earlier := s.alreadyComputed(n); earlier != nil {
		return s.node(earlier, k)
	}
	return s.residual(n, k)
}

// jump simplifies a jump, whose continuation is already in the join point.
func (s *simplifier) jump(n *node, j *variable) *node {
	n.head = j
	switch {
	case j.pending:
		return s.beta(j.def, n.args, j.context)
	case j.busy || j.loopBreaker:
	case j.wrapper || j.summarise().size <= tinyJoin || s.decidesBranch(j, n.args):
		return s.beta(s.unfold(j), n.args, nil)
	}
	return n
}

// decidesBranch reports whether j only dispatches, on an argument that is known.
func (s *simplifier) decidesBranch(j *variable, args []*variable) bool {
	const largestDispatch = 6 * mostBranchesInlined
	i := slices.Index(j.def.params, j.def.body.scrutiny())
	switch {
	case i < 0 || j.summarise().size > largestDispatch:
		return false
	case args[i].value() == nil:
		// A comparison is cheaper to branch on than to turn into a truth value.
		return j.def.body.tail.boolean && j.summarise().size <= 2*smallBranch
	}
	probe := *j.def.body.tail
	probe.head = args[i]
	taken := probe.knownBranch()
	return taken != nil && nest(probe.at, taken.body).size(smallBranch) <= smallBranch
}

// partial turns a partial application into a function of the missing arguments.
func (s *simplifier) partial(n *node, k *cont) *node {
	missing := freshAll(n.head.def.params[len(n.args):])
	whole := call(n.at, n.head, slices.Concat(n.args, missing))
	f := defined(n.head.origin, lambda(n.at, missing, just(whole)))
	return s.run([]stmt{letStmt(f)}, enter(n.at, f), k)
}

// beta simplifies the body of lam in place of a call. It uses lam up.
func (s *simplifier) beta(lam *node, args []*variable, k *cont) *node {
	substitute(lam.params, args)
	return s.run(lam.body.stmts, lam.body.tail, k)
}

// unfold returns an analysed copy of the def of f.
func (s *simplifier) unfold(f *variable) *node {
	c := &s.cloner
	c.lets = false
	c.forget = true
	def := c.node(f.def)
	c.finish()
	if c.lets {
		s.analyse(def)
	}
	return def
}

// chooseToInline decides whether to copy f for a call, and pays for it if so.
func (s *simplifier) chooseToInline(f *variable, args []*variable, k *cont) bool {
	switch {
	case f.loopBreaker, s.actions && s.raisedFor(f, mostRaisedParams).loopBreaker: // it would be one turn of its twin
		return false
	case f.wrapper:
		return true
	case f.diverges || f.worker:
		return false
	}
	size := f.summarise().size
	if size > min(s.worth(f, args, k), s.largestCopied) {
		return false
	}
	return s.spend(size)
}

// worth returns how large f may be, to be inlined at a call.
func (s *simplifier) worth(f *variable, args []*variable, k *cont) int {
	sum := f.summarise()
	worth := s.smallFunction
	if s.actions { // whose library checks every index and divisor
		worth += min(sum.checks, 2*s.smallFunction)
	}
	for i, arg := range args {
		switch {
		case (arg.is(opLam) || s.actions && arg.is(opBlock) && arg.local()) && sum.called.has(i):
			worth += s.knownFunction
		case !sum.inspected.has(i):
		case arg.value() != nil:
			worth += s.knownValue
		case arg.is(opBlock) && arg.local():
			worth += s.thunkAvoided
		}
	}
	if k != nil && sum.constructs && k.inspects() {
		worth += s.knownResult
	}
	if f.global && f.uses == 1 {
		worth += s.onlyCall
	}
	return worth
}

// inspects reports whether k starts by calling the result or switching on it.
func (k *cont) inspects() bool {
	switch k.kind {
	case bindTo:
		return k.rest.scrutiny() == k.vars[0]
	case jumpTo:
		return k.join.def.body.scrutiny() != nil
	}
	return true
}
