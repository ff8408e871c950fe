package optimise

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
)

// primitive simplifies a call of a primitive.
func (s *simplifier) primitive(n *node, k *cont) *node {
	simpler := rewritePrimitive(n)
	if simpler == nil && s.typed {
		simpler = s.equality(n)
	}
	if simpler == nil && n.prim == core.Narrow {
		simpler = s.undoUnsigned(n)
	}
	if simpler == nil && n.givesPureNumber() {
		simpler = s.alreadyComputed(n)
	}
	if simpler == nil {
		return s.residual(n, k)
	}
	return s.node(simpler, k)
}

// rewritePrimitive returns a cheaper way to do n, or nil.
func rewritePrimitive(n *node) *node {
	if value, ok := fold(n); ok {
		return enter(n.at, literal(n.at, value))
	}
	a, b := n.args[0], n.args[len(n.args)-1]
	switch {
	case n.prim.Shallow != nil && (a.isNumber() || b.isNumber()):
		return primitive(n.at, n.prim.Shallow, n.args...)
	case n.prim == core.IsInteger && a.kinds.within(integerKinds):
		return enter(n.at, literal(n.at, core.BoolValue(true)))
	case n.prim == core.Entier && a.kinds.within(integerKinds), n.prim == core.Narrow && a.kinds.within(wordKinds):
		return enter(n.at, a)
	case n.prim == core.Power && b.isLiteral(2):
		return primitive(n.at, core.Mul, a, a)
	case !a.kinds.within(wordKinds):
	case (n.prim == core.IntAdd || n.prim == core.IntSub) && b.isLiteral(0), n.prim == core.IntMul && b.isLiteral(1):
		return enter(n.at, a)
	}
	return nil
}

func (v *variable) isLiteral(n int64) bool {
	return v.is(opLit) && v.def.value.Matches(core.IntValue(n))
}

// fold runs n now, if its operands are known and it is quick and succeeds.
func fold(n *node) (core.Value, bool) {
	const longest = 256 // bits of an operand, and the greatest exponent
	if n.prim.Apply == nil || !n.givesPureNumber() {
		return core.Value{}, false
	}
	var buffer [2]core.Value // so that giving up allocates nothing
	args := buffer[:0]
	for _, v := range n.args {
		known := v.value()
		if known == nil || known.op != opLit || known.value.Kind == core.Big && known.value.Big().BitLen() > longest {
			return core.Value{}, false
		}
		args = append(args, *known.value)
	}
	if (n.prim == core.Power || n.prim == core.ShiftLeft) && args[1].Float() > longest {
		return core.Value{}, false
	}
	value, err := n.prim.Apply(nil, slices.Clone(args))
	return value, err == nil
}

func (n *node) givesPureNumber() bool {
	return !n.prim.Effect && resultKinds(n, valueKinds, valueKinds).within(numberKinds)
}

// alreadyComputed looks for n among the last few numbers that were computed.
// Data is never shared like this, as that could keep it alive.
func (s *simplifier) alreadyComputed(n *node) *node {
	for _, earlier := range s.recentlyComputed() {
		if earlier.value.prim == n.prim && earlier.value.head == n.head && slices.EqualFunc(earlier.value.args, n.args, sameOperand) {
			return enter(n.at, earlier.vars[0])
		}
	}
	return nil
}

func (s *simplifier) recentlyComputed() []stmt {
	const recent = 12
	return s.computed[max(len(s.computed)-recent, 0):]
}

// undoUnsigned takes a word straight to another, where n would go by way of an integer.
func (s *simplifier) undoUnsigned(n *node) *node {
	for _, earlier := range s.recentlyComputed() {
		if earlier.vars[0] == n.args[0] && earlier.value.prim == core.Unsigned {
			return enter(n.at, earlier.value.args[0])
		}
	}
	return nil
}

func sameOperand(a, b *variable) bool {
	return a == b || a.is(opLit) && b.is(opLit) && *a.def.value == *b.def.value
}
