package unwind

import (
	"errors"
	"fmt"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/run/host"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// A Position is a place in a source. Line and Column count from 1, and are 0 if
// there is no place. Columns count characters, with a tab stop every 8.
type Position struct {
	File         string
	Line, Column int
}

// String returns "file:line:column", or "" if there is no place.
func (p Position) String() string {
	if p.Line == 0 {
		return ""
	}
	return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column)
}

func (p Position) before(message string) string {
	if p.Line == 0 {
		return message
	}
	return p.String() + ": " + message
}

func positionOf(span source.Span) Position {
	if !span.Known() || host.Generated(span) {
		return Position{}
	}
	line, column := span.File.Position(int(span.Start))
	return Position{File: span.File.Name, Line: line, Column: column}
}

// A SourceError is a fault of syntax, scope or type, or a construct that the
// chosen machine cannot express.
type SourceError struct {
	Position Position
	Message  string
	// Hint says what to do about it.
	Hint string
}

func (e *SourceError) Error() string { return e.Position.before(e.Message) }

// A RunError is a program failing while it runs. That includes reaching for
// something that its [Config] does not grant.
type RunError struct {
	Position Position
	// Definition is the top-level definition at Position, if there is one.
	Definition string
	Message    string
	// Err is the error of the Go function that failed or panicked, if one did.
	Err error
}

func (e *RunError) Error() string { return e.Position.before(e.Message) }
func (e *RunError) Unwrap() error { return e.Err }

// A LimitError is a run that was stopped at a limit. A run whose context ends
// gives the context's cause instead.
type LimitError struct {
	Position Position
	Limit    Limit
	Message  string
}

// A Limit names something that a run has only so much of.
type Limit string

// The usual limits. A machine may have others of its own.
const (
	StepLimit    Limit = "step"         // Config.MaxSteps
	MemoryLimit  Limit = "memory"       // Config.MaxMemory
	IntegerLimit Limit = "integer size" // fixed
)

func (e *LimitError) Error() string { return e.Position.before(e.Message) }

// An ExitError is Miranda's Exit, or Haskell's exitWith, with a status other than 0.
type ExitError struct {
	Status int
}

func (e *ExitError) Error() string { return fmt.Sprintf("the program exited with status %d", e.Status) }

// A ValueError is a value that cannot pass between Go and the program as it was
// asked to.
type ValueError struct {
	Message string
}

func (e *ValueError) Error() string { return e.Message }

// rejection puts an error of reading or compiling in its public form.
func rejection(err error) error {
	var faults []error
	for _, d := range source.DiagnosticsOf(err) {
		if !d.Warning {
			faults = append(faults, &SourceError{Position: positionOf(d.Span), Message: d.Message, Hint: d.Hint})
		}
	}
	if faults != nil {
		return errors.Join(faults...)
	}
	return public(err)
}

// failure puts an error of a run in its public form.
func (r *run) failure(err error) error {
	failure, ok := errors.AsType[*core.Failure](err)
	if !ok {
		return public(err)
	}
	e := &RunError{Position: positionOf(failure.Span), Message: failure.Message, Err: public(r.exchange.Cause(failure))}
	if def := r.entry.code.Core.DefinitionAt(failure.Span); def != nil {
		e.Definition = def.Var.Name
	}
	return e
}

func public(err error) error {
	if limit, ok := errors.AsType[*limits.Error](err); ok {
		return &LimitError{Position: positionOf(limit.Span), Limit: Limit(limit.Limit), Message: limit.Error()}
	}
	if mismatch, ok := errors.AsType[*host.Mismatch](err); ok {
		return &ValueError{Message: mismatch.Message}
	}
	return err
}
