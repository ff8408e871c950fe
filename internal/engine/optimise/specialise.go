package optimise

import (
	"math/bits"
)

// specialise makes a local copy of a recursive function for the known functions
// among its static arguments, and returns a call of that, or nil. This is the
// static-argument transformation followed by inlining.
func (s *simplifier) specialise(n *node) *node {
	f := n.head
	// An action is likely to be given its world later, and then its twin is the one to copy.
	if !f.selfRecursive || f.worker || s.actions && s.raised[f] != nil {
		return nil
	}
	sum := f.summarise()
	var fixed paramSet
	for i, arg := range n.args {
		if arg.is(opLam) && (sum.static & sum.called).has(i) {
			fixed |= 1 << i
		}
	}
	noneLeft := bits.OnesCount64(uint64(fixed)) == f.arity()
	if fixed == 0 || noneLeft || sum.size > s.largestCopied {
		return nil
	}
	paid := s.spend(sum.size)
	if !paid {
		return nil
	}
	special := specialised(f, fixed, n.args)
	binding := stmt{kind: letrec, vars: []*variable{special}}
	copied := nest(n.at, &block{[]stmt{binding}, call(n.at, special, fixed.without(n.args))})
	s.analyse(copied)
	return copied
}

// specialised returns a copy of f that has those of args in place of the fixed
// parameters, and calls itself without them.
func specialised(f *variable, fixed paramSet, args []*variable) *variable {
	special := newVariable(f.origin, otherKind)
	special.pure = f.pure
	var c cloner
	c.rename(f, special)
	special.setDef(c.node(f.def))
	c.finish()
	for i, param := range special.def.params {
		if fixed.has(i) {
			param.alias = args[i]
		}
	}
	special.def.params = fixed.without(special.def.params)
	special.def.walk(func(inner *node) bool {
		if inner.head == special {
			inner.args = fixed.without(inner.args)
		}
		return true
	})
	return special
}
