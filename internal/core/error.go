package core

import (
	"errors"
	"fmt"

	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// A Failure is a program going wrong while it runs: a stuck state, a division
// by zero, a missing case, a call of error.
type Failure struct {
	Span    source.Span
	Message string
	// Hint, if there is one, says why or what to do about it.
	Hint string
	// cause is set if the program did nothing wrong, but its output was lost or it has
	// asked to exit.
	cause error
	// Alternatives are other calls that may be the one at fault, if Span is a guess.
	Alternatives []source.Span
}

// Failf returns a Failure at a place.
func Failf(at source.Span, format string, args ...any) error {
	return &Failure{Span: at, Message: fmt.Sprintf(format, args...)}
}

// BlackHole returns the Failure of a value that needs itself.
func BlackHole(at source.Span) error {
	return Failf(at, "black hole: a value depends on itself (infinite loop)")
}

func (f *Failure) Error() string {
	return (&source.Diagnostic{Span: f.Span, Message: f.Message}).Error()
}

// Unwrap returns the *world.WriteError or ExitStatus that caused f, if one did.
func (f *Failure) Unwrap() error { return f.cause }

// At returns the error of a primitive, placed where the primitive was called.
func At(at source.Span, err error) error {
	if limit, ok := errors.AsType[*limits.Error](err); ok {
		placed := *limit
		placed.Span = at
		return &placed
	}
	failure := &Failure{Span: at, Message: err.Error()}
	if lost, ok := errors.AsType[*world.WriteError](err); ok {
		failure.cause = lost
	}
	if status, ok := errors.AsType[ExitStatus](err); ok {
		failure.cause = status
	}
	return failure
}
