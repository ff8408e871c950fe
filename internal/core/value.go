package core

import (
	"math"
	"math/big"
	"strconv"

	"github.com/unwind-lang/unwind/internal/core/piecewise"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// Kind says what a Value is.
type Kind uint8

// The kinds of value.
const (
	Int Kind = iota // fits in 64 bits
	// Char is an Int that is shown as a character. A back end may forget the
	// difference, so whatever takes one of them takes both.
	Char
	Big // does not fit in 64 bits
	Float
	// String stands for the list of its characters. It occurs only in a Lit and
	// as the result of a primitive; a back end then builds the list.
	String
	Data     // a constructor, without its fields, which stay in the back end
	Function // opaque
	// Bytes stands for a new array of the bytes of a text. It occurs only as the result of a
	// primitive, in a program that needs Mutation.
	Bytes
)

// A Value is the outside of a weak head normal form: what literals hold, and
// what primitives take and give. The zero Value is the integer 0.
type Value struct {
	Kind Kind
	bits int64
	ref  any // *big.Int, string or *Constructor
}

// IntValue returns the integer n.
func IntValue(n int64) Value { return Value{Kind: Int, bits: n} }

// BoolValue returns 1 for true and 0 for false.
func BoolValue(b bool) Value {
	if b {
		return IntValue(1)
	}
	return IntValue(0)
}

// CharValue returns the character r.
func CharValue(r rune) Value { return Value{Kind: Char, bits: int64(r)} }

// BigValue returns the integer n, as an Int if it fits. n must not change
// afterwards.
func BigValue(n *big.Int) Value {
	if n.IsInt64() {
		return IntValue(n.Int64())
	}
	return Value{Kind: Big, ref: n}
}

// FloatValue returns the float x.
func FloatValue(x float64) Value { return Value{Kind: Float, bits: int64(math.Float64bits(x))} }

// StringValue returns the list of the characters of s.
func StringValue(s string) Value { return Value{Kind: String, ref: s} }

// BytesValue returns an array of the bytes of s.
func BytesValue(s string) Value { return Value{Kind: Bytes, ref: s} }

// DataValue returns data built by c.
func DataValue(c *Constructor) Value { return Value{Kind: Data, ref: c} }

// FunctionValue returns a function.
func FunctionValue() Value { return Value{Kind: Function} }

// IsSmall reports whether v is an Int or a Char.
func (v Value) IsSmall() bool { return v.Kind <= Char }

// IsInteger reports whether v is an Int, a Char or a Big.
func (v Value) IsInteger() bool { return v.Kind <= Big }

// IsNumber reports whether v is an integer or a Float.
func (v Value) IsNumber() bool { return v.Kind <= Float }

// Int returns the value of an Int or a Char.
func (v Value) Int() int64 { return v.bits }

// Big returns the value of any integer. The caller must not change it.
func (v Value) Big() *big.Int {
	if v.Kind == Big {
		return v.ref.(*big.Int)
	}
	return big.NewInt(v.bits)
}

// Float returns the float nearest to any number; it is infinite for a Big
// beyond the range of floats.
func (v Value) Float() float64 {
	switch v.Kind {
	case Float:
		return math.Float64frombits(uint64(v.bits))
	case Big:
		x, _ := v.Big().Float64()
		return x
	default:
		return float64(v.bits)
	}
}

// Text returns the characters of a String, or the Bytes.
func (v Value) Text() string { return v.ref.(string) }

// Constructor returns the constructor of Data.
func (v Value) Constructor() *Constructor { return v.ref.(*Constructor) }

// Matches reports whether v is the integer or character of a literal pattern.
func (v Value) Matches(literal Value) bool {
	if v.Kind == Big && literal.Kind == Big {
		return v.Big().Cmp(literal.Big()) == 0
	}
	return v.IsSmall() && literal.IsSmall() && v.bits == literal.bits
}

// Identical reports whether v and w are the same value, of the same Kind.
func (v Value) Identical(w Value) bool {
	if v.Kind == Big && w.Kind == Big {
		return v.Matches(w)
	}
	return v == w
}

// Size returns the bytes that the digits or the text of v take.
func (v Value) Size() int {
	switch v.Kind {
	case Big:
		return v.Big().BitLen() / 8
	case String, Bytes:
		return len(v.Text())
	}
	return 0
}

// IsTrue reports whether an integer is other than 0.
func (v Value) IsTrue() bool { return v.Kind == Big || v.bits != 0 }

// String returns v as a program would write it.
func (v Value) String() string {
	switch v.Kind {
	case Int:
		return strconv.FormatInt(v.bits, 10)
	case Char:
		return strconv.QuoteRune(rune(v.bits))
	case Big:
		return v.Big().String()
	case Float:
		return formatFloat(v.Float())
	case String:
		return strconv.Quote(v.Text())
	case Data:
		return v.Constructor().Name
	default:
		return "<function>"
	}
}

// Spell is String under a Meter, which can stop it on a huge integer.
func (v Value) Spell(meter *limits.Meter) string {
	if v.Kind == Big {
		return piecewise.Text(meter, v.Big(), 10)
	}
	return v.String()
}

// Describe says in a few words what v is, for a message.
func (v Value) Describe() string {
	switch v.Kind {
	case Big:
		return "a big integer"
	case Char:
		return "the character " + v.String()
	case String:
		return "a list"
	case Function:
		return "a function"
	case Data:
		c := v.Constructor()
		switch {
		case c == Nil || c == Cons:
			return "a list"
		case c.IsTuple():
			return "a tuple"
		}
		return "the constructor " + v.String()
	default:
		return "the number " + v.String()
	}
}
