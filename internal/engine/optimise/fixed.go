package optimise

import "github.com/unwind-lang/unwind/internal/core"

// A signature describes a primitive whose operands and result each have one type, unlike
// those that serve integers and floats alike.
type signature struct {
	operands, result kinds
	cost             cost
}

// A cost says how freely a primitive may be run, if its operands have their types.
type cost uint8

const (
	mayFail cost = iota
	total        // but it may take a while
	quick        // and total
	divides      // quick, unless it divides by zero
)

// signatureOf gives the zero signature for any other primitive.
func signatureOf(op *core.Primitive) signature {
	switch op {
	case core.IntAdd, core.IntSub, core.IntMul, core.IntNeg, core.IntAnd, core.IntOr, core.IntXor,
		core.IntShiftLeft, core.IntShiftRight, core.WordShiftRight, core.Narrow32:
		return signature{wordKinds, wordKinds, quick}
	case core.IntQuot, core.IntRem, core.IntDiv, core.IntMod, core.WordQuot, core.WordRem:
		return signature{wordKinds, wordKinds, divides}
	case core.IntEq, core.IntNe, core.IntLt, core.IntLe, core.IntGt, core.IntGe, core.WordLt, core.WordLe,
		core.Narrow8, core.Narrow16, core.PopCount, core.LeadingZeros, core.TrailingZeros:
		return signature{wordKinds, smallKind, quick}
	case core.Narrow:
		return signature{integerKinds, wordKinds, quick}
	case core.Unsigned:
		return signature{wordKinds, integerKinds, quick}
	case core.BitAnd, core.BitOr, core.BitXor, core.Gcd:
		return signature{integerKinds, integerKinds, total}
	case core.ShiftLeft, core.ShiftRight:
		return signature{integerKinds, integerKinds, mayFail}
	case core.BitCount, core.BitLength:
		return signature{integerKinds, smallKind, total}
	case core.Category, core.ToUpper, core.ToLower, core.ToTitle:
		return signature{wordKinds, wordKinds, total}
	}
	return signatureOfDouble(op)
}

func signatureOfDouble(op *core.Primitive) signature {
	switch op {
	case core.DoubleAdd, core.DoubleSub, core.DoubleMul, core.DoubleDivide, core.DoubleNeg, core.DoubleAbs,
		core.DoubleSqrt, core.Single:
		return signature{floatKind, floatKind, quick}
	case core.DoubleEq, core.DoubleNe, core.DoubleLt, core.DoubleLe, core.DoubleGt, core.DoubleGe:
		return signature{floatKind, smallKind, quick}
	case core.DoublePower, core.DoubleExp, core.DoubleExpm1, core.DoubleLog, core.DoubleLog1p,
		core.DoubleSin, core.DoubleCos, core.DoubleTan, core.DoubleAsin, core.DoubleAcos, core.DoubleAtan,
		core.DoubleSinh, core.DoubleCosh, core.DoubleTanh, core.DoubleAsinh, core.DoubleAcosh, core.DoubleAtanh:
		return signature{floatKind, floatKind, total}
	case core.ToDouble:
		return signature{integerKinds, floatKind, quick}
	case core.Encode, core.RatioToDouble, core.RatioToSingle:
		return signature{integerKinds, floatKind, mayFail}
	case core.DoubleTruncate, core.DoubleFloor, core.DoubleCeiling, core.DoubleRound:
		return signature{floatKind, integerKinds, total}
	case core.Mantissa, core.Exponent, core.DoubleToBits, core.SingleToBits:
		return signature{floatKind, wordKinds, total}
	case core.BitsToDouble, core.BitsToSingle:
		return signature{wordKinds, floatKind, total}
	}
	return signature{}
}

// costOf is that of a call, which is quick if it divides by a literal other than 0.
func (n *node) costOf() cost {
	c := signatureOf(n.prim).cost
	if c != divides {
		return c
	}
	if divisor := n.args[1]; divisor.is(opLit) && divisor.def.value.IsTrue() {
		return quick
	}
	return mayFail
}

// builtInKinds is what a primitive that needs a core.Feature can give.
func builtInKinds(op *core.Primitive) kinds {
	switch {
	case op.Access == core.Writes, op == core.SameObject, op == core.CompareBytes, op == core.Trying:
		return smallKind
	case op.Element.IsFloat():
		return floatKind
	case op.Element != 0, op == core.Length:
		return wordKinds
	case catches(op):
		return valueKinds
	}
	return otherKind
}

// builtInOperand is the kinds that operand i of such a primitive must have.
func builtInOperand(op *core.Primitive, i int) kinds {
	const index, number = 1, 2
	hasIndex := op.Element != 0 || op == core.ReadSlot || op == core.IndexSlot || op == core.WriteSlot
	switch {
	case i == number && op.Element.IsFloat():
		return floatKind
	case i == number && op.Element != 0, i == index && hasIndex:
		return wordKinds
	}
	return valueKinds
}
