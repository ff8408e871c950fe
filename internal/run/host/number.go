package host

import (
	"math/big"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/types"
	"github.com/unwind-lang/unwind/internal/machine"
)

// numberAt returns which numbers a type holds, in a language with several such types.
func numberAt(t *types.Type) *types.Number {
	if t == nil || t.Con == nil {
		return nil
	}
	return t.Con.Number
}

// floating returns x rounded to a floating type.
func floating(x float64, kind *types.Number) *Parcel {
	if kind.Bits == 32 {
		x = float64(float32(x))
	}
	return &Parcel{value: core.FloatValue(x)}
}

// fitted returns n as a value of a numeric type, if that can hold it.
func fitted(n *big.Int, t *types.Con) (*Parcel, error) {
	kind := t.Number
	if kind.Floating {
		x, _ := new(big.Float).SetInt(n).Float64()
		return floating(x, kind), nil
	}
	bits := n.BitLen()
	if n.Sign() < 0 {
		bits = new(big.Int).Not(n).BitLen()
	}
	if kind.Signed {
		bits++
	}
	if n.Sign() < 0 && !kind.Signed || kind.Bits > 0 && bits > kind.Bits {
		return nil, mismatch("%s does not fit in the type %s", machine.Brief(core.BigValue(n)), t.Name)
	}
	if isWord64(kind) {
		return &Parcel{value: core.IntValue(int64(n.Uint64()))}, nil
	}
	return &Parcel{value: core.BigValue(n)}, nil
}

// isWord64 reports whether a type keeps its upper half as negative integers.
func isWord64(kind *types.Number) bool {
	return kind != nil && !kind.Floating && !kind.Signed && kind.Bits == 64
}
