package graph

import (
	"fmt"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/source"
)

// Stuck returns the error of a state in which a rule cannot fire.
func Stuck(at source.Span, rule, format string, args ...any) error {
	return core.Failf(at, "stuck at %s: %s", rule, fmt.Sprintf(format, args...))
}

// PrimitiveError returns the error of the rule for a primitive. The machine is
// stuck if an operand is no number; any other error is the program's own.
func PrimitiveError(at source.Span, rule string, err error, x, y core.Value) error {
	if x.IsNumber() && y.IsNumber() {
		return core.At(at, err)
	}
	return Stuck(at, rule, "%v", err)
}
