package core

import (
	"errors"

	"github.com/unwind-lang/unwind/internal/world"
)

// A Feature is something that only some machines have.
type Feature string

// The features. A primitive that needs one is built into the machines that have it.
const (
	Exceptions Feature = "exceptions"
	Mutation   Feature = "mutable references and arrays"
)

// builtIn is the Apply of such a primitive.
func builtIn(*world.World, []Value) (Value, error) {
	return Value{}, errors.New("this machine has neither exceptions nor mutable objects")
}

// Exceptions. Try and Throw only move control and one evaluated value. To tell what was
// thrown from what was returned, a program wraps them in different constructors.
var (
	// Try applies a function to 0. It gives the result, or else what the call throws.
	Try = &Primitive{Name: "try", Arity: 1, Needs: Exceptions, Effect: true, Apply: builtIn}
	// TryLast is a Try that Trying overlooks, for round a whole program.
	TryLast = &Primitive{Name: "trylast", Arity: 1, Needs: Exceptions, Effect: true, Apply: builtIn}
	// Throw ends the innermost Try. A thunk that it cuts off throws the same again
	// whenever it is needed. If an expression could fail in several ways, any may come.
	Throw = &Primitive{Name: "throw", Arity: 1, Needs: Exceptions, Ends: true, Apply: builtIn}
	// ThrowNow is Throw as an effect, which no other failure may overtake.
	ThrowNow = &Primitive{Name: "thrownow", Arity: 1, Needs: Exceptions, Ends: true, Effect: true, Apply: builtIn}
	// Trying ignores its argument, and tells whether a Try is waiting. It is for choosing
	// how to fail, so it is no Effect.
	Trying = &Primitive{Name: "trying", Arity: 1, Needs: Exceptions, Apply: builtIn}
)

// ErrUncaught is the failure of a Throw that no Try waits for.
var ErrUncaught = errors.New("uncaught exception")
