package core

import "github.com/unwind-lang/unwind/internal/world/limits"

// A Dialect is all that a back end may know of the language that a program came
// from. It has no name: a back end asks for a property, so that it serves a new
// language unchanged. Each gives right answers with the zero Dialect.
type Dialect struct {
	// Strategy is how programs expect to be evaluated, or "" if they have no
	// preference.
	Strategy Strategy
	// Fallback is the strategy for a machine that lacks Strategy, or "" for its first.
	Fallback Strategy
	// Deferring names the definitions of the library that mark an effect left in a thunk, where
	// a strategy that copies work would repeat it.
	Deferring []string
	// Machine names the machine that the language is taught with.
	Machine string

	// Typed programs have passed a type checker, so they cannot get stuck, and
	// their code need not test what it takes apart.
	Typed bool
	// Actions says that effects are in functions that take the world and give a pair,
	// so that any call which gives a pair may have one.
	Actions bool
	// OwnData says that programs can declare constructors. Without it, all data
	// is lists and tuples.
	OwnData bool
	// TailCalls says that programs count on a tail call taking no space.
	TailCalls bool
	// Calculus says that programs are terms, as in the λ-calculus: a function is
	// an answer, and a definition that is not recursive is an abbreviation.
	Calculus bool
	// Open says that a free variable is at home in a program, and no mistake.
	Open bool
	// Combinators says that programs are written in Turner's combinators: each
	// definition of the library stands for the constant of that name.
	Combinators bool

	// Notation is how the terms of a trace are written.
	Notation Notation
	// Truth is how false and true are written, for ShowTruth.
	Truth [2]string
	// Booleans are false and true, where those are data and 0 is not false. A host's
	// truth values must arrive as these.
	Booleans []*Constructor
	// PrintFunction writes a result that is a function, as text that the reader
	// accepts. If it is nil, a function prints as <function>.
	PrintFunction func(Expr, *limits.Meter) string
}
