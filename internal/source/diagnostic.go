package source

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// A Diagnostic is a message about a place in a program.
type Diagnostic struct {
	Span    Span
	Message string
	// Hint says what to do about it. It may have several lines.
	Hint    string
	Warning bool
}

// Errorf returns an error at span.
func Errorf(span Span, format string, args ...any) *Diagnostic {
	return &Diagnostic{Span: span, Message: fmt.Sprintf(format, args...)}
}

// Warningf returns a warning at span.
func Warningf(span Span, format string, args ...any) *Diagnostic {
	d := Errorf(span, format, args...)
	d.Warning = true
	return d
}

// WithHint sets the hint of d and returns d.
func (d *Diagnostic) WithHint(format string, args ...any) *Diagnostic {
	d.Hint = fmt.Sprintf(format, args...)
	return d
}

// Error returns the first line of the report: "file:line:col: message".
func (d *Diagnostic) Error() string {
	message := d.Message
	if d.Warning {
		message = "warning: " + message
	}
	if !d.Span.Known() {
		return message
	}
	return d.Span.Location() + ": " + message
}

// Diagnostics is several independent messages, in source order.
type Diagnostics []*Diagnostic

// Add appends d, for a pass that goes on after a fault.
func (ds *Diagnostics) Add(d *Diagnostic) Added {
	*ds = append(*ds, d)
	return Added{d}
}

// Added is a diagnostic that has been kept, and so is no error to be handled. The zero
// Added is one that was not worth keeping.
type Added struct{ d *Diagnostic }

// WithHint sets its hint.
func (a Added) WithHint(format string, args ...any) {
	if a.d != nil {
		a.d.Hint = fmt.Sprintf(format, args...)
	}
}

// Error returns the first line of each message.
func (ds Diagnostics) Error() string {
	lines := make([]string, len(ds))
	for i, d := range ds {
		lines[i] = d.Error()
	}
	return strings.Join(lines, "\n")
}

// Err returns ds if it holds more than warnings, and otherwise nil.
func (ds Diagnostics) Err() error {
	for _, d := range ds {
		if !d.Warning {
			return ds
		}
	}
	return nil
}

// Sort puts the diagnostics of one file in the order of its text.
func (ds Diagnostics) Sort() {
	slices.SortStableFunc(ds, func(a, b *Diagnostic) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
}

// DiagnosticsOf returns the diagnostics that err carries, if any.
func DiagnosticsOf(err error) Diagnostics {
	if ds, ok := errors.AsType[Diagnostics](err); ok {
		return ds
	}
	if d, ok := errors.AsType[*Diagnostic](err); ok {
		return Diagnostics{d}
	}
	return nil
}

// AsDiagnostics is DiagnosticsOf for a caller that must lose no error: one that
// carries none becomes a diagnostic without a place.
func AsDiagnostics(err error) Diagnostics {
	ds := DiagnosticsOf(err)
	if ds == nil && err != nil {
		return Diagnostics{{Message: err.Error()}}
	}
	return ds
}
