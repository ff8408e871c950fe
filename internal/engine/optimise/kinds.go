package optimise

import "github.com/unwind-lang/unwind/internal/core"

// kinds is the set of things that a variable may hold.
type kinds uint8

const (
	smallKind kinds = 1 << iota // an integer of magnitude below 2³¹
	wordKind                    // any other of 64 bits
	hugeKind                    // any other integer
	floatKind
	otherKind // data or a function
	thunkKind // not yet evaluated; the other bits say what it may become

	// Only the primitives that wrap tell these two apart, so only their results are unboxed.
	largeKind = wordKind | hugeKind

	wordKinds    = smallKind | wordKind
	integerKinds = smallKind | largeKind
	numberKinds  = integerKinds | floatKind
	valueKinds   = numberKinds | otherKind
	anyKind      = valueKinds | thunkKind
)

// within reports whether every value in k is also in others.
func (k kinds) within(others kinds) bool { return k&valueKinds&^others == 0 }

func kindOf(v core.Value) kinds {
	const smallBound = 1 << 31
	switch {
	case v.Kind == core.Float:
		return floatKind
	case v.IsSmall() && -smallBound < v.Int() && v.Int() < smallBound:
		return smallKind
	}
	return largeKind
}

func (k kinds) class() core.Class {
	switch values := k & valueKinds; {
	case values == 0:
	case values == smallKind:
		return core.SmallClass
	case values.within(wordKinds):
		return core.WordClass
	case values.within(integerKinds):
		return core.IntegerClass
	case values == floatKind:
		return core.FloatClass
	}
	return core.AnyClass
}

// resultKinds is what the primitive call n can give when its first and last
// operands are of kinds a and b. It grows with them.
func resultKinds(n *node, a, b kinds) kinds {
	switch n.prim {
	case core.Add, core.Sub, core.Mul:
		return mixed(a, b)
	case core.Power:
		if exponent := n.args[1]; exponent.is(opLit) && exponent.def.value.Float() >= 0 {
			return mixed(a, b)
		}
		return mixed(a, b) | floatKind
	case core.Neg:
		if a&largeKind != 0 { // the least word has no opposite among words
			a |= largeKind
		}
		return a & numberKinds
	case core.Div, core.Quot, core.Code:
		return noLargerThan(a)
	case core.Mod, core.Rem:
		return noLargerThan(b)
	case core.Entier:
		return integerKinds
	case core.Divide, core.Sqrt, core.Exp, core.Log, core.Log10, core.Sin, core.Cos, core.Arctan:
		return floatKind
	case core.Decode, core.Order, core.FieldCount, core.IsInteger, core.IsNumber, core.And, core.Or:
		return smallKind
	}
	switch {
	case n.prim.Ends:
		return 0
	case n.prim.Needs != "":
		return builtInKinds(n.prim)
	case signatureOf(n.prim).result != 0:
		return signatureOf(n.prim).result
	}
	if isComparison(n.prim) || n.prim.Shallow != nil || n.prim.Tests != nil {
		return smallKind
	}
	return valueKinds
}

// mixed is the kind of a sum: integers give an integer, and a float a float.
func mixed(a, b kinds) kinds {
	result := (a | b) & floatKind
	if a&integerKinds != 0 && b&integerKinds != 0 {
		result |= integerKinds
	}
	return result
}

func noLargerThan(k kinds) kinds {
	if k&largeKind != 0 {
		return integerKinds
	}
	return smallKind
}

func isComparison(p *core.Primitive) bool {
	switch p {
	case core.Eq, core.Ne, core.Lt, core.Le, core.Gt, core.Ge:
		return true
	}
	return false
}

// harmless reports whether the primitive call n, with first and last operands
// of kinds a and b, is sure to succeed and to cost no more than copying one of
// them. In a typed program the operands of arithmetic are numbers.
func harmless(n *node, a, b kinds, typed bool) bool {
	if typed {
		a, b = a&^otherKind, b&^otherKind
	}
	if !(a | b).within(numberKinds) {
		return false
	}
	switch n.prim {
	case core.Add, core.Sub:
		// An integer too large for a float cannot be added to one.
		return a.within(smallKind) || b.within(smallKind)
	case core.Mul:
		return (a | b).within(smallKind)
	case core.Div, core.Mod, core.Quot, core.Rem:
		divisor := n.args[1]
		return a.within(integerKinds) && divisor.is(opLit) && divisor.kinds == smallKind && divisor.def.value.IsTrue()
	case core.Code:
		return typed || a.within(integerKinds)
	}
	return n.prim == core.Neg || n.prim == core.IsInteger || isComparison(n.prim) || typed && n.costOf() == quick
}

// operandKinds returns the kinds of the first and last operands of a primitive.
func (n *node) operandKinds() (a, b kinds) { return n.args[0].kinds, n.args[len(n.args)-1].kinds }

// narrow gives the result of an evaluation the kinds that its operands allow.
func (s stmt) narrow() {
	switch v, n := s.vars[0], s.value; n.op {
	case opEnter:
		v.kinds &= n.head.kinds
	case opPrim:
		first, last := n.operandKinds()
		v.kinds &= resultKinds(n, first, last)
	}
}
