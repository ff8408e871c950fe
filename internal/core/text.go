package core

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"unicode"

	"github.com/unwind-lang/unwind/internal/world"
)

// A packed text is an integer with three bytes for each character, the first
// character highest. Each holds the code plus one, so that none is zero.
const packedWidth = 3

// Pack returns s packed into an integer.
func Pack(s string) Value {
	var packed []byte
	for _, r := range s {
		packed = append(packed, byte((r+1)>>16), byte((r+1)>>8), byte(r+1))
	}
	return BigValue(new(big.Int).SetBytes(packed))
}

// Unpack returns the text that is packed in an integer.
func Unpack(v Value) string {
	var text strings.Builder
	n := v.Big()
	packed := n.FillBytes(make([]byte, packedLength(n)*packedWidth))
	for b := range slices.Chunk(packed, packedWidth) {
		text.WriteRune(rune(b[0])<<16 | rune(b[1])<<8 | rune(b[2]) - 1)
	}
	return text.String()
}

func packedLength(n *big.Int) int { return (n.BitLen() + 8*packedWidth - 1) / (8 * packedWidth) }

func packChar(args []Value) (Value, error) {
	return IntValue(args[0].Int() + 1), needIntegers("packchar", args[0])
}

func packJoin(args []Value) (Value, error) {
	front, back := args[0].Big(), args[1].Big()
	joined := new(big.Int).Lsh(front, uint(packedLength(back)*8*packedWidth))
	return boundedInteger(joined.Or(joined, back))
}

func raise(_ *world.World, args []Value) (Value, error) {
	return Value{}, errors.New("program error: " + Unpack(args[0]))
}

func code(args []Value) (Value, error) {
	return IntValue(args[0].Int()), needIntegers("code", args[0])
}

func decode(args []Value) (Value, error) {
	v := args[0]
	if err := needIntegers("decode", v); err != nil {
		return Value{}, err
	}
	if !v.IsSmall() || v.Int() < 0 || v.Int() > unicode.MaxRune {
		return Value{}, fmt.Errorf("character out of range: decode was given %s", v.Describe())
	}
	return CharValue(rune(v.Int())), nil
}
