package repl

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/run/registry"
	"github.com/unwind-lang/unwind/internal/run/session"
	"github.com/unwind-lang/unwind/internal/view/render"
	"github.com/unwind-lang/unwind/internal/view/timeline"
	"github.com/unwind-lang/unwind/internal/world"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// enter takes a line that is no command: a definition, or an expression with
// perhaps :: or &> after it.
func (r *repl) enter(ctx context.Context, text string) error {
	timed, cancel := r.Limits.Context(ctx)
	defer cancel()
	answered, err := checking(timed, r, func() (bool, error) { return r.answer(text) })
	if answered || err != nil {
		return err
	}
	if i := r.scope.Redirection(text); i >= 0 {
		return r.redirect(timed, text[:i], text[i+len("&>"):])
	}
	e, err := r.evaluation(timed, text)
	if err != nil {
		return err
	}
	if r.Language.KeepsConstants {
		e.constants = r.constants
	}
	return abandonable(ctx, func() error { return e.run(timed) })
}

// answer reports whether text needs no evaluation: it is a definition, or asks
// for a type.
func (r *repl) answer(text string) (bool, error) {
	remark, isDefinition, err := r.scope.Define(text)
	if remark != "" {
		r.remark("%s", remark)
	}
	if isDefinition {
		return true, err
	}
	answer, isQuestion, err := r.scope.TypeOf(text)
	if isQuestion && err == nil {
		r.say("%s", answer)
	}
	return isQuestion, err
}

// defineAll takes definitions that were pasted together.
func (r *repl) defineAll(ctx context.Context, script string) error {
	timed, cancel := r.Limits.Context(ctx)
	defer cancel()
	remark, err := checking(timed, r, func() (string, error) { return r.scope.DefineAll(script) })
	switch {
	case remark != "":
		r.remark("%s", remark)
	case err != nil && ctx.Err() == nil:
		r.Report(err)
		r.remark("none of those definitions is kept; the history has them, to be put right")
		return nil
	}
	return err
}

// An evaluation has all that it needs, so it may outlive the line that began it.
type evaluation struct {
	program  *core.Program
	machine  string
	settings machine.Settings
	config   session.Config
	count    bool
	// trace is nil unless the steps are wanted.
	trace *render.Trace
	// constants is nil if they are to be evaluated afresh.
	constants shelf
	// exact says that an unfinished last line is left so.
	exact bool

	// These are set by run.
	status    int
	allocated int64 // bytes
}

func (r *repl) evaluation(ctx context.Context, text string) (*evaluation, error) {
	p, err := checking(ctx, r, func() (*core.Program, error) { return r.scope.Program(text) })
	if err != nil {
		return nil, err
	}
	return r.evaluationOf(ctx, p), nil
}

func (r *repl) evaluationOf(ctx context.Context, p *core.Program) *evaluation {
	w := &world.World{Stdin: loan{r.In, ctx, &r.console.input}, Stdout: r.out, Stderr: r.Err, Grants: world.GrantsFor(r.Sandbox)}
	if r.console.columns() > 0 {
		w.Stdout = r.Out // so that a shell command sees the terminal
	}
	return &evaluation{
		program:  p,
		machine:  cmp.Or(r.Machine, registry.Fastest(p, r.Settings.Strategy)),
		settings: r.Settings,
		config:   session.Config{World: w, Limits: r.Limits},
		count:    r.Count,
	}
}

func (e *evaluation) run(ctx context.Context) (err error) {
	spec, err := registry.Lookup(e.machine)
	if err != nil {
		return err
	}
	if e.constants != nil && spec.NewKeeper != nil {
		keeper := e.constants.take(spec)
		defer e.constants.put(keeper)
		spec.Compile = keeper.Compile
	}
	program, err := e.compile(ctx, spec)
	if err != nil {
		return err
	}
	defer func() { err = cmp.Or(err, program.Close()) }()
	s, err := program.Start(e.config)
	if err != nil {
		return program.Explain(err)
	}
	began := time.Now()
	err = e.advance(ctx, s)
	_, late := errors.AsType[*limits.Error](context.Cause(ctx))
	if ctx.Err() != nil && !late { // the prompt may be back already, so nothing more is said
		return cmp.Or(context.Cause(ctx), s.Close())
	}
	e.status = s.ExitStatus()
	stats := s.Evaluator().Stats()
	e.allocated = cmp.Or(stats.Bytes, stats.Allocated*8)
	w := s.World()
	if !e.exact {
		w.EndLine()
	}
	err = cmp.Or(err, w.Flush())
	if report := strings.TrimSuffix(s.Report(), "\n"); report != "" {
		fmt.Fprintln(w.Stderr, report)
	}
	if e.count {
		_ = WriteCount(w.Stderr, s, time.Since(began)) // like any remark
	}
	unwritten, other := world.SplitUnwritten(errors.Join(err, s.Close()))
	if other != nil {
		other = program.Explain(other)
	}
	return errors.Join(other, errors.Join(unwritten...))
}

// advance takes s to its end, showing the steps if they are wanted.
func (e *evaluation) advance(ctx context.Context, s *session.Session) error {
	if e.trace == nil {
		return s.Run(ctx)
	}
	view := machine.View{Text: timeline.UsualChars, Cells: timeline.UsualCells}
	return timeline.Trace(ctx, s, timeline.Excerpt{To: timeline.End, View: view}, e.trace)
}

// WriteCount writes the cost of a run in mira's terms. Where a machine counts
// bytes, a cell is a word.
func WriteCount(w io.Writer, s *session.Session, elapsed time.Duration) error {
	stats := s.Evaluator().Stats()
	_, err := fmt.Fprintf(w, "||reductions = %d, cells claimed = %d, no of gc's = %d, time = %.2f\n",
		s.Steps(), cmp.Or(stats.Bytes/8, stats.Allocated), stats.Collections, elapsed.Seconds())
	return err
}

// abandonable calls f, which should return soon after ctx ends. If it does not,
// it is left to finish alone: nothing interrupts a write, or Go's own collector.
func abandonable(ctx context.Context, f func() error) error {
	const grace = 150 * time.Millisecond
	done := make(chan error, 1)
	go func() { done <- f() }()
	select {
	case err := <-done:
		return err
	case <-ctx.Done():
	}
	select {
	case <-done: //nolint:errcheck // the interrupt is what is reported
	case <-time.After(grace):
	}
	return context.Cause(ctx)
}

func (r *repl) traceCommand(ctx context.Context, text string) error {
	timed, cancel := r.Limits.Context(ctx)
	defer cancel()
	e, err := r.watched(timed, text)
	if err != nil {
		return err
	}
	e.config.Watched = true
	e.config.Limits.Steps = cmp.Or(r.Limits.Steps, timeline.UsualSteps)
	e.trace = render.NewTrace(r.out, render.Text, render.Options{Colour: r.Colour, Columns: r.console.columns()})
	return abandonable(ctx, func() error { return e.run(timed) })
}

// watched returns the evaluation of text, or of the last expression, on a machine that shows its steps.
func (r *repl) watched(ctx context.Context, text string) (*evaluation, error) {
	e, err := r.evaluation(ctx, cmp.Or(text, "$$"))
	if err != nil {
		return nil, err
	}
	if spec, _ := registry.Lookup(e.machine); !spec.Watchable {
		e.machine = watchable(r.Language.Dialect, r.Settings.Strategy)
	}
	return e, nil
}

// watchable returns the language's own machine, or another if that lacks strategy.
func watchable(dialect core.Dialect, strategy core.Strategy) string {
	own, _ := registry.Lookup(dialect.Machine)
	for _, spec := range append([]machine.Spec{own}, registry.All...) {
		if spec.Watchable && slices.Contains(spec.Strategies, strategy.Spelt()) {
			return spec.Name
		}
	}
	return own.Name
}

// compile keeps to the limit on memory, and stops when ctx ends.
func (e *evaluation) compile(ctx context.Context, spec machine.Spec) (*session.Program, error) {
	meter := limits.NewMeter(e.config.Limits.Heap)
	return limits.Metered(ctx, meter, "compiling", func() (*session.Program, error) {
		return registry.CompileFor(spec, e.program.With(meter), e.settings)
	})
}
