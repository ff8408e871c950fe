package session

import (
	"context"
	"errors"
	"math"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/machine"
)

// Run runs the program to its end, within the time limit.
func (s *Session) Run(ctx context.Context) error {
	ctx, cancel := s.config.Limits.Context(ctx)
	defer cancel()
	return s.Advance(ctx, math.MaxInt64)
}

// Advance takes n steps, or fewer if the run ends, and flushes its output.
// The error is a *core.Failure, a *limits.Error, the cause of ctx ending, or
// a failure to write. Any of them ends the run.
func (s *Session) Advance(ctx context.Context, n int64) error {
	s.World().SetContext(ctx)
	target := s.steps + min(n, math.MaxInt64-s.steps)
	for !s.done && s.steps < target {
		err := s.proceed(ctx, target-s.steps)
		if err != nil || s.idle && s.printer.finished() {
			s.finish(ctx, s.unlessExit(err))
		}
	}
	err := s.World().Flush()
	if err != nil && s.err == nil {
		s.done = true
		s.err = err
	}
	return s.err
}

// unlessExit returns err, or nil if it is only the program's wish to end with a status.
func (s *Session) unlessExit(err error) error {
	status, exits := errors.AsType[core.ExitStatus](err)
	if !exits {
		return err
	}
	s.World().Status = int(status)
	return nil
}

// proceed takes at most n steps towards the form that the printer wants next, and
// prints that form if it is reached.
func (s *Session) proceed(ctx context.Context, n int64) error {
	if s.idle {
		s.demand(s.printer.next())
	}
	err := s.batch(ctx, n)
	if err != nil || !s.idle {
		return err
	}
	return s.print(ctx)
}

// demand starts on the value of the printer's current task.
func (s *Session) demand(r machine.Ref) {
	s.idle = false
	if speller, ok := s.evaluator.(machine.Speller); ok && s.printer.current.job == writeString {
		speller.DemandText(r)
	} else {
		s.evaluator.Demand(r)
	}
}

// print gives the printer the form that the evaluator has reached.
func (s *Session) print(ctx context.Context) error {
	value, fields := s.evaluator.Result()
	if s.printer.current.job == showResult && value.Kind == core.Function {
		return s.printFunction(ctx)
	}
	if p := s.program.Core; p.Output == core.ShowTruth && value.IsSmall() {
		return s.World().Out().WriteText(p.Dialect.Truth[core.BoolValue(value.IsTrue()).Int()])
	}
	if err := s.printer.accept(s.World(), value, fields); err != nil {
		return err
	}
	if err := s.countForm(); err != nil {
		return err
	}
	return s.printer.checkSize(s.config.Limits.Heap)
}

// writeSpelt passes on the characters that a Speller has found.
func (s *Session) writeSpelt() error {
	speller, ok := s.evaluator.(machine.Speller)
	if !ok {
		return nil
	}
	for letters := speller.Text(); len(letters) > 0; {
		var err error
		if letters[0].IsForHandle() {
			letters, err = s.World().PutLetters(letters)
		} else {
			err = s.printer.writeChar(s.World(), letters[0].Char())
			letters = letters[1:]
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// Force evaluates r, or Main if r is nil, and returns its outside. It is for a
// caller that takes the result apart itself, instead of calling Advance.
func (s *Session) Force(ctx context.Context, r machine.Ref) (core.Value, []machine.Ref, error) {
	s.World().SetContext(ctx)
	if r != nil && !s.done {
		s.evaluator.Demand(r)
	}
	s.idle = false
	for !s.idle && !s.done {
		if err := s.batch(ctx, math.MaxInt64); err != nil {
			s.finish(ctx, err)
		}
	}
	if s.done {
		return core.Value{}, nil, s.err
	}
	value, fields := s.evaluator.Result()
	return value, fields, nil
}

func (s *Session) finish(ctx context.Context, err error) {
	// A primitive that gave up waiting has reported that as its own failure.
	if err != nil && ctx.Err() != nil {
		err = context.Cause(ctx)
	}
	if s.config.EndLine {
		s.World().EndLine()
	}
	s.done = true
	s.err = s.placed(err)
}
