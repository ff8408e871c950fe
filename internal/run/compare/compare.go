// Package compare runs one program on every machine.
package compare

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/run/registry"
	"github.com/unwind-lang/unwind/internal/run/session"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// A Row is a run on one machine under one strategy.
type Row struct {
	Machine  string
	Strategy core.Strategy
	Unit     string // of Steps, if it is not the usual one
	// Ran is false if the machine refused the program, or compiling reached a limit.
	Ran    bool
	Output string // its beginning
	Steps  int64
	Stats  machine.Stats
	Err    error
}

// Count returns Steps, with their Unit if they have one.
func (r Row) Count() string {
	if r.Unit == "" {
		return fmt.Sprint(r.Steps)
	}
	return machine.Plural(int(r.Steps), r.Unit)
}

// Machines runs p on each machine under each of its strategies, or only under
// that of settings. A machine gets those options of settings that are its own.
// Code for one machine runs only there.
func Machines(ctx context.Context, p *core.Program, settings machine.Settings, bounds session.Limits) ([]Row, error) {
	var rows []Row
	for _, spec := range registry.All {
		if p.MachineCode != nil && spec.Name != p.Dialect.Machine {
			continue
		}
		for _, strategy := range spec.Strategies {
			if settings.Strategy != "" && spec.Meaning(settings.Strategy) != strategy {
				continue
			}
			own := machine.Settings{Strategy: strategy, Options: optionsOf(spec, settings)}
			// A bad option is the caller's error, and not a row's.
			if _, err := session.Resolve(spec, p.Dialect.Strategy, own); err != nil {
				return nil, err
			}
			rows = append(rows, run(ctx, spec, p, own, bounds))
			if ctx.Err() != nil {
				return nil, context.Cause(ctx)
			}
		}
	}
	if len(rows) == 0 && p.MachineCode != nil {
		return nil, fmt.Errorf("this is code for the machine %s, which has no strategy %q", p.Dialect.Machine, settings.Strategy)
	}
	if len(rows) == 0 {
		return nil, fmt.Errorf("no machine has the strategy %q: `unwind machines` lists those of each", settings.Strategy)
	}
	return rows, nil
}

// optionsOf returns those options of settings that spec has.
func optionsOf(spec machine.Spec, settings machine.Settings) map[string]string {
	options := map[string]string{}
	for _, option := range spec.Options {
		if value, given := settings.Options[option.Name]; given {
			options[option.Name] = value
		}
	}
	return options
}

func run(ctx context.Context, spec machine.Spec, p *core.Program, settings machine.Settings, bounds session.Limits) Row {
	row := Row{Machine: spec.Name, Strategy: settings.Strategy, Unit: spec.Counts}
	ctx, cancel := bounds.Context(ctx)
	defer cancel()
	meter := limits.NewMeter(bounds.Heap)
	program, err := limits.Metered(ctx, meter, "compiling", func() (*session.Program, error) {
		return session.Compile(spec, p.With(meter), settings)
	})
	if err != nil {
		row.Err = err
		return row
	}
	var output head
	s, err := program.Start(session.Config{World: &world.World{Stdout: &output}, Limits: bounds})
	if err == nil {
		err = s.Run(ctx)
		row.Ran = true
		row.Steps = s.Steps()
		row.Stats = s.Evaluator().Stats()
		err = cmp.Or(err, s.Close())
	}
	row.Output = string(output.kept)
	row.Err = cmp.Or(err, program.Close())
	return row
}

// head keeps the beginning of what is written to it.
type head struct{ kept []byte }

func (h *head) Write(text []byte) (int, error) {
	const longest = 1 << 10
	room := longest - len(h.kept)
	h.kept = append(h.kept, text[:min(len(text), room)]...)
	return len(text), nil
}

// Result is the output, or why there is none, on one short line.
func (r Row) Result() string {
	const width = 70
	runes := []rune(strings.ReplaceAll(r.outcome(), "\n", `\n`))
	if len(runes) > width {
		return string(runes[:width-1]) + machine.Ellipsis
	}
	return string(runes)
}

func (r Row) outcome() string {
	if r.Err == nil {
		return strings.TrimSuffix(r.Output, "\n")
	}
	if failure, ok := errors.AsType[*core.Failure](r.Err); ok {
		return "error: " + failure.Message
	}
	if diagnostics := source.DiagnosticsOf(r.Err); diagnostics != nil {
		return "refused: " + diagnostics[0].Message
	}
	return r.Err.Error()
}
