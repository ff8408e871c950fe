package core

import "github.com/unwind-lang/unwind/internal/world"

// A Primitive is an operation that programs cannot define for themselves.
// Each is defined once; machines call Apply, and the engine inlines the hot
// cases and calls Apply for the rest. Primitives are compared by pointer.
//
// A primitive evaluates all its arguments to weak head normal form and sees no
// further, so no back end has to be re-entered from inside one. Text goes in
// packed into an integer (see PackChar) and comes out as a String.
type Primitive struct {
	Name   string
	Symbol string // the infix or prefix spelling, if there is one

	// Arity is at least 1, since a constant is a Lit and an effect needs an
	// argument to wait for, if only one that it ignores. It is at most 256, which
	// is as many values as the engine can pass to Go.
	Arity int

	// Apply gives the result: a number, a character or a String. It must not
	// keep args. Its error has no position; see At. Apply is nil for the few
	// primitives that transform.Expand replaces by Core. Without an Effect the
	// World may be nil, and then nothing stops a long calculation.
	Apply func(w *world.World, args []Value) (Value, error)

	// Small, where it is set, is a short cut for two arguments that are both
	// IsSmall. If it reports false, Apply has the answer.
	Small func(a, b int64) (int64, bool)

	// Effect says that Apply acts on the World. Such a call must not be repeated,
	// merged with another, run early or run at compile time.
	Effect bool
	// Input marks an Effect that only fetches something from outside, so that two
	// calls with the same arguments could change places.
	Input bool
	// Brief marks an Effect that is over at once, or else flushes output and watches the
	// run's context while it waits. So its caller need not stop to look at the time.
	Brief bool
	// Ends says that a call never returns.
	Ends bool

	// Shallow is, for a structural comparison, the comparison that does the
	// same on numbers and characters.
	Shallow *Primitive
	// Tests is, for a primitive from BuiltBy, the constructor that it looks for.
	Tests *Constructor

	// Needs is set if the primitive is built into the machines that have a Feature. Its
	// Apply only fails.
	Needs Feature
	// Access is what it does with a mutable object, and Element which numbers it sees there.
	Access  Access
	Element Element
	// Stores says that the last argument is stored unevaluated, and what it is wrapped in
	// when it is read again.
	Stores *Constructor
}

// Arithmetic. Integers are unbounded, and mixing one with a float gives a float.
var (
	Add = arithmetic("add", "+", addSmall, addBig, addFloat)
	Sub = arithmetic("sub", "-", subSmall, subBig, subFloat)
	Mul = arithmetic("mul", "*", mulSmall, mulBig, mulFloat)
	Neg = pure("neg", "-", 1, negate)

	// Quot and Rem truncate towards zero: / and % outside Miranda.
	Quot = division("quot", "/", quotSmall, quotBig)
	Rem  = division("rem", "%", remSmall, remBig)
	// Div and Mod round down: Miranda's div and mod.
	Div = division("div", "div", divSmall, divBig)
	Mod = division("mod", "mod", modSmall, modBig)
	// Divide always gives a float: Miranda's /.
	Divide = pure("divide", "/", 2, divide)
	Power  = lengthy("power", "^", 2, power)

	IsInteger = pure("integer", "", 1, isInteger)
	Entier    = pure("entier", "", 1, entier)
	Sqrt      = pure("sqrt", "", 1, squareRoot)
	Exp       = pure("exp", "", 1, exponential)
	Log       = pure("log", "", 1, naturalLog)
	Log10     = pure("log10", "", 1, commonLog)
	Sin       = pure("sin", "", 1, sine)
	Cos       = pure("cos", "", 1, cosine)
	Arctan    = pure("arctan", "", 1, arctangent)
)

// Comparison of numbers and characters, and logic that evaluates both sides.
var (
	Eq = comparison("eq", "==", func(a, b int64) bool { return a == b })
	Ne = comparison("ne", "!=", func(a, b int64) bool { return a != b })
	Lt = comparison("lt", "<", func(a, b int64) bool { return a < b })
	Le = comparison("le", "<=", func(a, b int64) bool { return a <= b })
	Gt = comparison("gt", ">", func(a, b int64) bool { return a > b })
	Ge = comparison("ge", ">=", func(a, b int64) bool { return a >= b })

	And = logic("and", func(a, b bool) bool { return a && b })
	Or  = logic("or", func(a, b bool) bool { return a || b })
	Not = pure("not", "not", 1, not)
)

// Operations on values of any type.
var (
	// Order compares the outsides of two values, giving -1, 0 or 1. Constructors
	// go by number of fields and then by Tag; functions are an error.
	Order = pure("order", "", 2, order)
	// FieldCount is the number of fields of data, and 0 for anything else.
	FieldCount = pure("fields", "", 1, fieldCount)
	// IsNumber tells a number or a character from data and functions.
	IsNumber = pure("number", "", 1, isNumber)

	// The structural comparisons, which evaluate as deeply as they must.
	DeepEq = &Primitive{Name: "equal", Arity: 2, Shallow: Eq}
	DeepNe = &Primitive{Name: "unequal", Arity: 2, Shallow: Ne}
	DeepLt = &Primitive{Name: "less", Arity: 2, Shallow: Lt}
	DeepLe = &Primitive{Name: "atmost", Arity: 2, Shallow: Le}
	DeepGt = &Primitive{Name: "greater", Arity: 2, Shallow: Gt}
	DeepGe = &Primitive{Name: "atleast", Arity: 2, Shallow: Ge}
	// Force evaluates every part of its argument and returns it.
	Force = &Primitive{Name: "force", Arity: 1}
	// Par is f x, with x offered for parallel evaluation. It alone is lazy.
	Par = &Primitive{Name: "par", Arity: 2}
)

// DeepComparisons is all the structural comparisons.
var DeepComparisons = []*Primitive{DeepEq, DeepNe, DeepLt, DeepLe, DeepGt, DeepGe}

// Characters and text.
var (
	Code   = pure("code", "", 1, code)
	Decode = pure("decode", "", 1, decode)

	// PackChar packs one character into an integer, and PackJoin joins two
	// packed texts. The empty text is 0.
	PackChar = pure("packchar", "", 1, packChar)
	PackJoin = pure("packjoin", "", 2, packJoin)
	// Raise fails with a packed message: Miranda's error.
	Raise = &Primitive{Name: "raise", Arity: 1, Ends: true, Apply: raise}

	ShowNum    = lengthy("shownum", "", 1, showNum)
	ShowHex    = lengthy("showhex", "", 1, showHex)
	ShowOct    = lengthy("showoct", "", 1, showOct)
	ShowFloat  = pure("showfloat", "", 2, showFloat)   // digits, number
	ShowScaled = pure("showscaled", "", 2, showScaled) // digits, number
	NumVal     = lengthy("numval", "", 1, numVal)      // packed text
)

func pure(name, symbol string, arity int, meaning func(args []Value) (Value, error)) *Primitive {
	apply := func(_ *world.World, args []Value) (Value, error) { return meaning(args) }
	return lengthy(name, symbol, arity, apply)
}

// lengthy is pure for a primitive that may take long. It has no effect on the
// World, and only keeps to its limits.
func lengthy(name, symbol string, arity int, apply func(*world.World, []Value) (Value, error)) *Primitive {
	return &Primitive{Name: name, Symbol: symbol, Arity: arity, Apply: apply}
}
