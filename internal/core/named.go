package core

// NamedPrimitives are those that combinators and code for a machine may name. None of
// them panics, whatever its operands. Those of input and output are left out: they trust
// the library that calls them.
var NamedPrimitives = []*Primitive{
	Add, Sub, Mul, Neg, Quot, Rem, Div, Mod, Divide, Power,
	IsInteger, Entier, Sqrt, Exp, Log, Log10, Sin, Cos, Arctan,
	Eq, Ne, Lt, Le, Gt, Ge, And, Or, Not, Order, FieldCount,
	Code, Decode, PackChar, PackJoin, Raise,
	ShowNum, ShowHex, ShowOct, ShowFloat, ShowScaled, NumVal,

	IntAdd, IntSub, IntMul, IntNeg,
	IntQuot, IntRem, IntDiv, IntMod, WordQuot, WordRem,
	IntEq, IntNe, IntLt, IntLe, IntGt, IntGe, WordLt, WordLe,
	IntAnd, IntOr, IntXor,
	IntShiftLeft, IntShiftRight, WordShiftRight,
	PopCount, LeadingZeros, TrailingZeros,
	Narrow, Narrow8, Narrow16, Narrow32, Unsigned,

	BitAnd, BitOr, BitXor,
	ShiftLeft, ShiftRight,
	BitCount, BitLength,
	Gcd,

	DoubleAdd, DoubleSub, DoubleMul, DoubleDivide, DoublePower, DoubleNeg, DoubleAbs, DoubleSqrt, Single,
	DoubleEq, DoubleNe, DoubleLt, DoubleLe, DoubleGt, DoubleGe,
	DoubleExp, DoubleExpm1, DoubleLog, DoubleLog1p, DoubleSin, DoubleCos, DoubleTan, DoubleAsin, DoubleAcos,
	DoubleAtan, DoubleSinh, DoubleCosh, DoubleTanh, DoubleAsinh, DoubleAcosh, DoubleAtanh,

	ToDouble,
	DoubleTruncate, DoubleFloor, DoubleCeiling, DoubleRound,
	Mantissa, Exponent, Encode,
	RatioToDouble, RatioToSingle,
	DoubleToBits, SingleToBits, BitsToDouble, BitsToSingle,
	ShowDouble, ShowSingle,

	Category, ToUpper, ToLower, ToTitle,
}

// WorldPrimitives are refused with that reason, and not as unknown names.
var WorldPrimitives = []*Primitive{OpenFile, OpenStdin, ReadChunk, Spawn, Wait, Getenv, FileMode, FileStat, ArgCount, Argument, PutChar, Die}

// PrimitiveNamed returns the one of NamedPrimitives with that name, or nil.
func PrimitiveNamed(name string) *Primitive {
	for _, op := range NamedPrimitives {
		if op.Name == name {
			return op
		}
	}
	return nil
}
