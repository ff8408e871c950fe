package optimise

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
)

// primitive simplifies a call of a primitive.
func (s *simplifier) primitive(n *node, k *cont) *node {
	simpler := rewritePrimitive(n, s.typed)
	if simpler == nil {
		simpler = s.alreadyComputed(n)
	}
	if simpler == nil {
		return s.residual(n, k)
	}
	s.changed = true
	return s.node(simpler, k)
}

// rewritePrimitive returns a cheaper way to do n, or nil.
func rewritePrimitive(n *node, typed bool) *node {
	if value, ok := fold(n); ok {
		return enter(n.at, literal(n.at, value))
	}
	a, b := n.args[0], n.args[len(n.args)-1]
	switch equality := n.prim == core.DeepEq || n.prim == core.DeepNe; {
	case n.prim.Shallow != nil && (a.kinds.within(numberKinds) || b.kinds.within(numberKinds)):
		return &node{op: opPrim, at: n.at, prim: n.prim.Shallow, args: n.args}
	case equality && typed && b.constant && b.is(opCon):
		return constructorTest(n, a, b.def.con)
	case equality && typed && a.constant && a.is(opCon):
		return constructorTest(n, b, a.def.con)
	case n.prim == core.IsInteger && a.kinds.within(integerKinds):
		return enter(n.at, literal(n.at, core.BoolValue(true)))
	case n.prim == core.Entier && a.kinds.within(integerKinds):
		return enter(n.at, a)
	case n.prim == core.Power && b.is(opLit) && b.def.value.Matches(core.IntValue(2)):
		return &node{op: opPrim, at: n.at, prim: core.Mul, args: []*variable{a, a}}
	}
	return nil
}

// fold runs n now, if its operands are known and it is quick and succeeds.
func fold(n *node) (core.Value, bool) {
	const longest = 256 // bits of an operand, and the greatest exponent
	if n.prim.Apply == nil || n.prim.Effect || !resultKinds(n, valueKinds, valueKinds).within(numberKinds) {
		return core.Value{}, false
	}
	var buffer [2]core.Value
	args := buffer[:0]
	for _, v := range n.args {
		known := v.value()
		if known == nil || known.op != opLit || known.value.Kind == core.Big && known.value.Big().BitLen() > longest {
			return core.Value{}, false
		}
		args = append(args, *known.value)
	}
	if n.prim == core.Power && args[1].Float() > longest {
		return core.Value{}, false
	}
	value, err := n.prim.Apply(nil, slices.Clone(args))
	return value, err == nil
}

// constructorTest does an equality test against a constructor without fields.
func constructorTest(n *node, v *variable, con *core.Constructor) *node {
	answer := func(equal bool) *block {
		return just(enter(n.at, literal(n.at, core.BoolValue(equal == (n.prim == core.DeepEq)))))
	}
	test := &node{op: opSwitch, at: n.at, head: v, alts: []alt{{con: con, body: answer(true)}}}
	switch len(con.Family) {
	case 1:
	case 2:
		other := con.Family[1-con.Tag]
		test.alts = append(test.alts, alt{con: other, fields: unknowns(other.Arity), body: answer(false)})
	default:
		test.alts = append(test.alts, alt{body: answer(false)})
	}
	return test
}

// alreadyComputed looks for n among the last few primitives.
func (s *simplifier) alreadyComputed(n *node) *node {
	const recent = 12
	if n.prim.Effect || !resultKinds(n, valueKinds, valueKinds).within(numberKinds) {
		return nil
	}
	for _, earlier := range s.computed[max(len(s.computed)-recent, 0):] {
		if earlier.value.prim == n.prim && slices.EqualFunc(earlier.value.args, n.args, sameOperand) {
			return enter(n.at, earlier.vars[0])
		}
	}
	return nil
}

func sameOperand(a, b *variable) bool {
	return a == b || a.is(opLit) && b.is(opLit) && *a.def.value == *b.def.value
}
