// Package world is all that a running program can touch outside itself: its
// standard streams and arguments and, where they are granted, files, the
// environment and the shell. Every effect of a program passes through a World,
// so withholding the grants is the sandbox.
//
// Miranda reads numbered streams (input.go) and writes to files by name (output.go).
// Haskell has Handles (handle*.go), whose failures are Faults that it may catch.
package world

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strconv"

	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// Grants says what a program may reach beyond its standard streams. The clock is part
// of the Environment.
type Grants struct {
	Files, Environment, Shell bool
}

// Everything is what a program gets outside a sandbox.
var Everything = Grants{Files: true, Environment: true, Shell: true}

// GrantsFor returns what a command gives its programs: nothing in a sandbox, and
// otherwise Everything.
func GrantsFor(sandbox bool) Grants {
	if sandbox {
		return Grants{}
	}
	return Everything
}

// A World belongs to one run. The zero World grants nothing: its input is
// empty, its output is discarded, and it has no files, environment or shell.
type World struct {
	Stdin          io.Reader
	Stdout, Stderr io.Writer
	Args           []string
	Grants         Grants
	// StdoutName and StderrName are for messages, if the streams are not the process's own.
	StdoutName, StderrName string
	// Memory is for the primitives that need much of it while they work.
	Memory limits.Room
	// Host is for the primitives that an embedding program adds.
	Host any
	// Status is the exit status that the program has asked for, and Written counts
	// the bytes that core.Write has sent to standard output.
	Status  int
	Written int64
	// Tallies are for core.Tally.
	Tallies [2]int64
	// TermOf gives the term of the function that a *core.Program evaluates to.
	TermOf func(ctx context.Context, program any) (string, error)

	ctx            context.Context
	stdout, stderr *Sink
	files          map[string]*Sink
	inputs         Inputs
	lender         *Inputs // if they are borrowed
	journal        journal

	standard [firstFile]*Handle // made when they are first used
	faults   faults
	terminal terminalState
	seeds    uint64 // how many have been given without the environment
}

// SetContext makes whatever waits for input or for a command, or is in a long
// step, give up when ctx ends.
func (w *World) SetContext(ctx context.Context) { w.ctx = ctx }

// Context returns the context of the run.
func (w *World) Context() context.Context {
	if w == nil || w.ctx == nil {
		return context.Background()
	}
	return w.ctx
}

// Interrupt returns the cause of the run's context ending, or nil if it has not.
// It is for a back end to call in the middle of a step that takes long.
func (w *World) Interrupt() error {
	if w == nil || w.ctx == nil || w.ctx.Err() == nil {
		return nil
	}
	return context.Cause(w.ctx)
}

// Close flushes output, closes files and ends commands that are still running.
func (w *World) Close() error {
	errs := []error{w.Flush()}
	for name := range w.files {
		errs = append(errs, w.CloseFile(name))
	}
	errs = append(errs, w.inputs.flushHandles())
	w.releaseInputs()
	w.terminal.restore()
	return errors.Join(errs...)
}

// Getenv returns an environment variable, or "" if it is not set.
func (w *World) Getenv(name string) (string, error) {
	if !w.Grants.Environment {
		return "", denied("read the environment variable", name)
	}
	return os.Getenv(name), nil
}

// ErrDenied is wrapped by the error of whatever a World does not grant.
var ErrDenied = errors.New("not allowed in a sandbox")

func denied(action, name string) error { return cannot(action, name, ErrDenied) }

func cannot(action, name string, err error) error {
	return Cannot(action, strconv.Quote(name), err)
}

// Cannot returns the error for an action on a file that failed with err. It names
// the file once, where the errors of package os would do so again.
func Cannot(action, file string, err error) error {
	if pathError, ok := errors.AsType[*os.PathError](err); ok {
		err = pathError.Err
	}
	if linkError, ok := errors.AsType[*os.LinkError](err); ok {
		err = linkError.Err
	}
	return fmt.Errorf("cannot %s %s: %w", action, file, err)
}

// OpenSource reads a source file that the user has named.
func OpenSource(path string) (*source.File, error) {
	file, err := source.Open(path)
	if _, unreadable := errors.AsType[*os.PathError](err); unreadable {
		return nil, Cannot("read", path, err)
	}
	return file, err
}
