package unwind

import (
	"cmp"
	"context"
	"io"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/run/host"
	"github.com/unwind-lang/unwind/internal/run/session"
	"github.com/unwind-lang/unwind/internal/world"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// Config is what one run is given. With the zero Config a program has empty
// input, its output is discarded, and it can reach nothing else. To limit its
// time, give its context a deadline.
type Config struct {
	// A run that is cancelled while it waits for Stdin leaves that one Read under way.
	Stdin          io.Reader
	Stdout, Stderr io.Writer
	// Args is Miranda's $*, which starts with the name of the script. For Haskell
	// that is getProgName, and the rest are getArgs.
	Args []string

	// AllowFiles lets the program read, write and examine any file that the
	// process can; AllowEnvironment, read environment variables; and AllowShell,
	// run commands, which can do both.
	AllowFiles, AllowEnvironment, AllowShell bool

	// MaxSteps is 0 for no limit. Native code and bytecode count calls and loops;
	// the other machines count their transitions.
	MaxSteps int64
	// MaxMemory is in bytes, and by default a quarter of the machine's memory.
	// Native code and bytecode measure their own heap and stack. The other
	// machines live in Go's heap, and measure the growth of all of it, which
	// includes what other runs and the host keep meanwhile. So does the
	// generation of code, for which 32 MB is always allowed.
	MaxMemory int64
}

// A run is a session with all that must be given back after it.
type run struct {
	*session.Session
	program  *Program
	entry    *entry
	exchange *host.Exchange
	meter    limits.Meter // for converting values
}

func (p *Program) start(ctx context.Context, key entryKey, config Config) (*run, error) {
	memory := cmp.Or(max(config.MaxMemory, 0), limits.DefaultHeap())
	e, err := p.acquire(ctx, key, memory)
	if err != nil {
		return nil, err
	}
	r := &run{program: p, entry: e, exchange: &host.Exchange{Budget: memory}}
	r.Session, err = e.code.Start(session.Config{
		World: &world.World{
			Stdin: config.Stdin, Stdout: config.Stdout, Stderr: config.Stderr, Args: config.Args, Host: r.exchange,
			Grants: world.Grants{Files: config.AllowFiles, Environment: config.AllowEnvironment, Shell: config.AllowShell},
		},
		Limits:  session.Limits{Steps: config.MaxSteps, Heap: memory},
		Watched: key.purpose == tracing,
	})
	if err != nil {
		return nil, cmp.Or(p.release(e), r.failure(err))
	}
	return r, nil
}

// end closes the run, and puts the error that it ended with in its public form.
// It is deferred, since the body of a loop may panic.
func (r *run) end(err *error) {
	*err = cmp.Or(r.failure(*err), r.Close(), r.program.release(r.entry))
}

func (r *run) forcer(ctx context.Context) host.Force {
	return func(ref machine.Ref) (core.Value, []machine.Ref, error) { return r.Force(ctx, ref) }
}

// Run evaluates the program and writes its result to config.Stdout, as the
// command `unwind run` does. The result of Haskell or Miranda is its main.
func (p *Program) Run(ctx context.Context, config Config) (err error) {
	r, err := p.start(ctx, entryKey{purpose: printing}, config)
	if err != nil {
		return err
	}
	defer r.end(&err)
	return cmp.Or(r.Run(ctx), r.exit())
}

func (r *run) exit() error {
	if status := r.ExitStatus(); status != 0 {
		return &ExitError{Status: status}
	}
	return nil
}
