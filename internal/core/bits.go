package core

import (
	"errors"
	"math"
	"math/big"
	"math/bits"

	"github.com/unwind-lang/unwind/internal/core/piecewise"
	"github.com/unwind-lang/unwind/internal/world"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// The bits of unbounded integers, in two's complement, and their common divisors.
var (
	BitAnd = onTwoIntegers("integerand", IntAnd.Small, linear((*big.Int).And))
	BitOr  = onTwoIntegers("integeror", IntOr.Small, linear((*big.Int).Or))
	BitXor = onTwoIntegers("integerxor", IntXor.Small, linear((*big.Int).Xor))

	// A shift fails if its distance is negative.
	ShiftLeft  = onTwoIntegers("integershl", shiftLeftSmall, shiftLeftBig)
	ShiftRight = onTwoIntegers("integershr", shiftRightSmall, shiftRightBig)

	// BitCount and BitLength are those of the magnitude.
	BitCount  = pure("integerpopcount", "", 1, bitCount)
	BitLength = pure("integerlength", "", 1, bitLength)

	// Gcd is never negative.
	Gcd = onTwoIntegers("integergcd", gcdSmall, gcdBig)
)

var errNegativeShift = errors.New("attempt to shift by a negative distance")

func onTwoIntegers(name string, small smallOp, large bigOp) *Primitive {
	op := lengthy(name, "", 2, func(w *world.World, args []Value) (Value, error) {
		if err := needIntegers(name, args...); err != nil {
			return Value{}, err
		}
		return onIntegers(w, args[0], args[1], small, large)
	})
	op.Small = small
	return op
}

// linear is a method of big.Int that is quick at any size.
func linear(method func(z, a, b *big.Int) *big.Int) bigOp {
	return func(_ *world.World, a, b *big.Int) (*big.Int, error) { return method(new(big.Int), a, b), nil }
}

func shiftLeftSmall(a, n int64) (int64, bool) {
	shifted := a << uint64(n)
	return shifted, n >= 0 && shifted>>uint64(n) == a
}

func shiftRightSmall(a, n int64) (int64, bool) { return a >> uint64(n), n >= 0 }

func shiftLeftBig(_ *world.World, a, n *big.Int) (*big.Int, error) {
	switch {
	case n.Sign() < 0:
		return nil, errNegativeShift
	case a.Sign() == 0:
		return a, nil
	case !n.IsInt64() || n.Int64() > MaxIntegerBits:
		return nil, ErrIntegerSize
	}
	return new(big.Int).Lsh(a, uint(n.Int64())), nil
}

func shiftRightBig(_ *world.World, a, n *big.Int) (*big.Int, error) {
	if n.Sign() < 0 {
		return nil, errNegativeShift
	}
	distance := int64(a.BitLen())
	if n.IsInt64() {
		distance = min(distance, n.Int64())
	}
	return new(big.Int).Rsh(a, uint(distance)), nil
}

func bitCount(args []Value) (Value, error) {
	count := 0
	for _, word := range args[0].Big().Bits() {
		count += bits.OnesCount(uint(word))
	}
	return IntValue(int64(count)), needIntegers("integerpopcount", args...)
}

func bitLength(args []Value) (Value, error) {
	return IntValue(int64(args[0].Big().BitLen())), needIntegers("integerlength", args...)
}

func gcdSmall(a, b int64) (int64, bool) {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a), a != math.MinInt64
}

func gcdBig(w *world.World, a, b *big.Int) (*big.Int, error) {
	if piecewise.QuickGCD(words(a), words(b)) {
		return new(big.Int).GCD(nil, nil, a, b), nil
	}
	return inPieces(w, scratchOfArithmetic*(words(a)+words(b)), func(m *limits.Meter) *big.Int { return piecewise.GCD(m, a, b) })
}
