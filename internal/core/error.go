package core

import (
	"errors"
	"fmt"

	"github.com/unwind-lang/unwind/internal/source"
)

// A Failure is a program going wrong while it runs: a stuck state, a division
// by zero, a missing case, a call of error.
type Failure struct {
	Span    source.Span
	Message string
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

// Limit names something that a run has only so much of.
type Limit string

// The limits.
const (
	StepLimit    Limit = "step"
	MemoryLimit  Limit = "memory"
	TimeLimit    Limit = "time"
	IntegerLimit Limit = "integer size"
)

// A LimitError is a run that was stopped at a limit.
type LimitError struct {
	Span  source.Span // may be nowhere
	Limit Limit
	// Amount is the limit as the user would write it, such as "2G".
	Amount string
}

func (e *LimitError) Error() string {
	return fmt.Sprintf("%s limit reached (%s)", e.Limit, e.Amount)
}

// At returns the error of a primitive, placed where the primitive was called.
func At(at source.Span, err error) error {
	if limit, ok := errors.AsType[*LimitError](err); ok {
		return &LimitError{Span: at, Limit: limit.Limit, Amount: limit.Amount}
	}
	return &Failure{Span: at, Message: err.Error()}
}
