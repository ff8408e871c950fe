package optimise

import (
	"slices"
)

// largestSummarised is in the units of node.cost.
const largestSummarised = 400

// A paramSet has a bit for each of the first parameters of a function.
type paramSet uint64

// mostInSet is how many that is.
const mostInSet = 64

func (s paramSet) has(i int) bool { return s>>i&1 != 0 }

// without removes from vars those whose positions are in s.
func (s paramSet) without(vars []*variable) []*variable {
	kept := make([]*variable, 0, len(vars))
	for i, v := range vars {
		if !s.has(i) {
			kept = append(kept, v)
		}
	}
	return kept
}

// A summary is what decides whether to inline or specialise a function.
type summary struct {
	size int
	// checks is how much of that is in tests that guard a failure, and in the failures.
	checks int
	// The parameters that it evaluates, that it calls or hands on to be called,
	// and that it passes unchanged whenever it calls itself.
	inspected, called, static paramSet
	constructs                bool // some result is a visible value
}

// summarise returns the summary of a function. Of a large one it has only the size.
func (f *variable) summarise() *summary {
	if f.summary != nil {
		return f.summary
	}
	size := f.def.size(largestSummarised)
	if size > largestSummarised {
		f.summary = &summary{size: largestSummarised + 1}
		return f.summary
	}
	sum := &summary{size: size - f.def.cost()}
	f.summary = sum // already, for the calls of f inside it
	if f.selfRecursive {
		sum.static = 1<<f.arity() - 1 // until a call shows otherwise
	}
	f.def.walk(func(n *node) bool {
		n.followAliases()
		sum.note(f, n)
		for _, a := range n.alts {
			if a.body.tail.neverReturns() {
				sum.checks += n.cost() + nest(n.at, a.body).size(largestSummarised)
			}
		}
		return true
	})
	f.def.body.tails(func(n *node) {
		sum.constructs = sum.constructs || n.op == opEnter && n.head.def != nil && n.head.evaluated()
	})
	return sum
}

// note adds what n, a node inside f, does with the parameters.
func (sum *summary) note(f *variable, n *node) {
	switch n.op {
	case opCall:
		sum.called |= f.asParam(n.head)
	case opEnter, opSwitch, opSelect:
		sum.inspected |= f.asParam(n.head)
	}
	callee := n.head
	summarised := callee != nil && callee.is(opLam) && callee.summary != nil
	for i, arg := range n.args {
		if summarised && callee.summary.called.has(i) {
			sum.called |= f.asParam(arg)
		}
		if callee == f && f.asParam(arg) != 1<<i {
			sum.static &^= 1 << i
		}
	}
	if escapes := slices.Contains(n.args, f) || callee == f && !n.saturated(); escapes {
		sum.static = 0
	}
}

// asParam returns the set of just v, if that is a parameter of f.
func (f *variable) asParam(v *variable) paramSet {
	if i := slices.Index(f.def.params, v); i >= 0 {
		return 1 << i
	}
	return 0
}
