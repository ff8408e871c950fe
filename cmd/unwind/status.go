package main

import (
	"errors"
	"fmt"
	"os"
	"slices"

	"golang.org/x/term"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/run/session"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/ui/escapes"
	"github.com/unwind-lang/unwind/internal/world"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// The exit statuses. The program's own passes through as well.
const (
	statusDone     = 0
	statusFailed   = 1 // the program failed while running, output was lost, or two things differ
	statusRejected = 2 // a wrong call, or rejected source
	statusLimit    = 3
)

// An exitError ends the command with a status, after reporting err if there is one.
type exitError struct {
	status int
	err    error
}

func (e *exitError) Error() string { return fmt.Sprintf("exit status %d", e.status) }

// exit returns the error that ends the command quietly with a status.
func exit(status int) error {
	if status == statusDone {
		return nil
	}
	return &exitError{status: status}
}

// runError returns the error that ends the command when a run of p ends in err.
func runError(p *session.Program, err error) error {
	unwritten, other := world.SplitUnwritten(err)
	if other != nil && !errors.Is(other, errInterrupted) {
		other = &exitError{status: statusOf(other, statusFailed), err: p.Explain(other)}
	}
	return errors.Join(other, errors.Join(unwritten...))
}

func statusOf(err error, otherwise int) int {
	if _, ok := errors.AsType[*limits.Error](err); ok {
		return statusLimit
	}
	if _, ok := errors.AsType[*core.Failure](err); ok {
		return statusFailed
	}
	return otherwise
}

// report prints the errors of a command and returns its exit status. Lost output
// decides that, whatever else has happened.
func report(err error) int {
	_, other := world.SplitUnwritten(err)
	status := reportEnding(other)
	for _, lost := range lostOutput(err) {
		printError(lost)
		status = statusFailed
	}
	return status
}

// lostOutput returns the failures to write in err. A closed pipe is none: its reader
// has all that it wants.
func lostOutput(err error) []error {
	unwritten, _ := world.SplitUnwritten(err)
	return slices.DeleteFunc(unwritten, isClosedPipe)
}

func reportEnding(err error) int {
	switch {
	case err == nil:
		return statusDone
	case errors.Is(err, errInterrupted): // the watchdog ends the process by the signal
		return statusFailed
	}
	status := statusOf(err, statusRejected)
	if exit, ok := errors.AsType[*exitError](err); ok {
		status, err = exit.status, exit.err
	}
	printError(err)
	return status
}

// printError writes the diagnostics of err, which may be nil, to standard error.
func printError(err error) {
	diagnostics := source.DiagnosticsOf(err)
	if limit, ok := errors.AsType[*limits.Error](err); ok && limit.Remedy() != "" {
		diagnostics = source.Diagnostics{source.Errorf(limit.Span, "%v", limit).WithHint("raise %s", limit.Remedy())}
	}
	if diagnostics == nil && err != nil {
		diagnostics = source.Diagnostics{{Message: err.Error()}}
	}
	for _, d := range diagnostics {
		text := d.Report(colourOn(os.Stderr))
		if !d.Span.Known() {
			text = "unwind: " + text
		}
		_, err := fmt.Fprint(os.Stderr, text)
		if err != nil && os.Stderr != ownStderr {
			fmt.Fprintf(ownStderr, "%sunwind: %v\n", text, world.Unwritten(os.Stderr.Name(), err))
		}
	}
}

// ownStderr is where messages go if the log of -exec2 can take no more.
var ownStderr = os.Stderr

func isTerminal(f *os.File) bool { return term.IsTerminal(int(f.Fd())) }

func colourOn(f *os.File) bool {
	return os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" && isTerminal(f) && escapes.Enable(f)
}
