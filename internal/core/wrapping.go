package core

import (
	"fmt"
	"math"
	"math/big"
	"math/bits"
)

// Arithmetic on 64 bits that wraps, as Haskell's Int does. A Word is held as the Int
// with the same bits.
var (
	IntAdd = wrapping("intadd", "+", func(a, b int64) (int64, bool) { return a + b, true })
	IntSub = wrapping("intsub", "-", func(a, b int64) (int64, bool) { return a - b, true })
	IntMul = wrapping("intmul", "*", func(a, b int64) (int64, bool) { return a * b, true })
	IntNeg = onInt("intneg", "-", func(a int64) int64 { return -a })

	// Division fails only by zero. The least Int divided by -1 is itself.
	IntQuot  = wrapping("intquot", "quot", wrappingQuotient(quotSmall))
	IntRem   = wrapping("intrem", "rem", wrappingRemainder(remSmall))
	IntDiv   = wrapping("intdiv", "div", wrappingQuotient(divSmall))
	IntMod   = wrapping("intmod", "mod", wrappingRemainder(modSmall))
	WordQuot = wrapping("wordquot", "quot", wordQuot)
	WordRem  = wrapping("wordrem", "rem", wordRem)

	// Unlike Eq and its kin, these tell a back end that the operands fit in 64 bits.
	IntEq  = wrapping("inteq", "==", func(a, b int64) (int64, bool) { return truth(a == b) })
	IntNe  = wrapping("intne", "!=", func(a, b int64) (int64, bool) { return truth(a != b) })
	IntLt  = wrapping("intlt", "<", func(a, b int64) (int64, bool) { return truth(a < b) })
	IntLe  = wrapping("intle", "<=", func(a, b int64) (int64, bool) { return truth(a <= b) })
	IntGt  = wrapping("intgt", ">", func(a, b int64) (int64, bool) { return truth(a > b) })
	IntGe  = wrapping("intge", ">=", func(a, b int64) (int64, bool) { return truth(a >= b) })
	WordLt = wrapping("wordlt", "<", func(a, b int64) (int64, bool) { return truth(uint64(a) < uint64(b)) })
	WordLe = wrapping("wordle", "<=", func(a, b int64) (int64, bool) { return truth(uint64(a) <= uint64(b)) })

	IntAnd = wrapping("intand", ".&.", func(a, b int64) (int64, bool) { return a & b, true })
	IntOr  = wrapping("intor", ".|.", func(a, b int64) (int64, bool) { return a | b, true })
	IntXor = wrapping("intxor", "xor", func(a, b int64) (int64, bool) { return a ^ b, true })

	// The distance of a shift is unsigned, and 64 or more shifts every bit out.
	IntShiftLeft   = wrapping("intshl", "", func(a, n int64) (int64, bool) { return a << uint64(n), true })
	IntShiftRight  = wrapping("intshr", "", func(a, n int64) (int64, bool) { return a >> uint64(n), true })
	WordShiftRight = wrapping("wordshr", "", func(a, n int64) (int64, bool) { return int64(uint64(a) >> uint64(n)), true })

	PopCount      = onInt("intpopcount", "", func(a int64) int64 { return int64(bits.OnesCount64(uint64(a))) })
	LeadingZeros  = onInt("intleadingzeros", "", func(a int64) int64 { return int64(bits.LeadingZeros64(uint64(a))) })
	TrailingZeros = onInt("inttrailingzeros", "", func(a int64) int64 { return int64(bits.TrailingZeros64(uint64(a))) })

	// Narrow keeps the low 64 bits of any integer, with a sign. The others do the like
	// to an Int. To narrow without a sign, use IntAnd.
	Narrow   = pure("narrow64", "", 1, narrow)
	Narrow8  = onInt("narrow8", "", func(a int64) int64 { return int64(int8(a)) })
	Narrow16 = onInt("narrow16", "", func(a int64) int64 { return int64(int16(a)) })
	Narrow32 = onInt("narrow32", "", func(a int64) int64 { return int64(int32(a)) })
	// Unsigned is the integer that a Word stands for.
	Unsigned = pure("wordtointeger", "", 1, unsigned)
)

// wrapping defines an operator on two Ints, where small refuses only to divide by zero.
func wrapping(name, symbol string, small smallOp) *Primitive {
	op := pure(name, symbol, 2, func(args []Value) (Value, error) {
		if err := needInts(name, args...); err != nil {
			return Value{}, err
		}
		n, ok := small(args[0].Int(), args[1].Int())
		if !ok {
			return Value{}, ErrDivideByZero
		}
		return IntValue(n), nil
	})
	op.Small = small
	return op
}

func truth(b bool) (int64, bool) { return BoolValue(b).Int(), true }

func onInt(name, symbol string, f func(int64) int64) *Primitive {
	return pure(name, symbol, 1, func(args []Value) (Value, error) {
		return IntValue(f(args[0].Int())), needInts(name, args...)
	})
}

func needInts(operation string, args ...Value) error {
	for _, v := range args {
		if !v.IsSmall() {
			return fmt.Errorf("%s needs an integer of 64 bits, but was given %s", operation, v.Describe())
		}
	}
	return nil
}

func wrappingQuotient(exact smallOp) smallOp {
	return func(a, b int64) (int64, bool) {
		if b == -1 {
			return -a, true
		}
		return exact(a, b)
	}
}

func wrappingRemainder(exact smallOp) smallOp {
	return func(a, b int64) (int64, bool) {
		if b == -1 {
			return 0, true
		}
		return exact(a, b)
	}
}

func wordQuot(a, b int64) (int64, bool) {
	if b == 0 {
		return 0, false
	}
	return int64(uint64(a) / uint64(b)), true
}

func wordRem(a, b int64) (int64, bool) {
	if b == 0 {
		return 0, false
	}
	return int64(uint64(a) % uint64(b)), true
}

func narrow(args []Value) (Value, error) {
	v := args[0]
	if v.Kind != Big {
		return IntValue(v.Int()), needIntegers("narrow64", v)
	}
	mask := new(big.Int).SetUint64(math.MaxUint64)
	return IntValue(int64(mask.And(mask, v.Big()).Uint64())), nil
}

func unsigned(args []Value) (Value, error) {
	n := args[0].Int()
	if n >= 0 {
		return IntValue(n), needInts("wordtointeger", args...)
	}
	return BigValue(new(big.Int).SetUint64(uint64(n))), needInts("wordtointeger", args...)
}
