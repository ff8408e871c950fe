// Package repl is the interactive session, for every language. Its commands
// are mira's, with more for definitions, machines and traces. A language whose scope is
// a lang.Interpreter has GHCi's instead, in the files named interpreter.
//
// A session's scope is the script, and the definitions typed at the prompt. Each
// expression is compiled with what it reaches as a program of its own. All that one
// leaves for the next is the values of constants, and those can be forgotten at any
// time, so nothing that an evaluation is interrupted in doing can damage the session.
// The result of an action is such a constant too, but to use one that has been forgotten
// is an error.
package repl

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"sync"

	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/languages"
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// Config is how a session begins.
type Config struct {
	// In, Out and Err are the streams of the session and of all that it runs. They
	// are files, so that a wait for input can be given up and a shell command can
	// inherit them.
	In, Out, Err *os.File

	// Script is the path of the current script, which need not exist yet.
	Script string
	// Language is that of Script. If nil, the extension says, or else it is the default.
	Language *lang.Language
	// These are for the readers: see lang.Options.
	Prelude, OptionalIf, Shadow bool
	Folders                     []string
	// Sandbox denies files and the shell, to programs and to commands alike.
	Sandbox bool

	// Machine is empty for the fastest or, in a trace, the language's own.
	Machine  string
	Settings machine.Settings
	Limits   limits.Limits

	// Count reports the cost of each evaluation.
	Count bool
	// Hush leaves out prompts and remarks.
	Hush bool
	// Editor overrides the remembered one.
	Editor string

	Version string
	// Colour allows terminal escapes on standard output.
	Colour bool
	// Report shows an error to the user.
	Report func(error)
	// Interrupts delivers each Ctrl-C that the session is to outlive. It may be nil.
	Interrupts <-chan os.Signal
}

var (
	// ErrInterrupted ends a session that Ctrl-C has left with nothing to go on with.
	ErrInterrupted = errors.New("interrupted")
	errQuit        = errors.New("quit")
)

// A repl is the state of a session.
type repl struct {
	Config
	console     *console
	out         *world.Output
	preferences preferences

	reading
	constants   shelf
	meter       limits.Meter // which the scope polls
	lastCommand string       // of the shell, for !!
	options     interpreterOptions

	life       context.Context // of the session and all that it runs
	background sync.WaitGroup
}

// Run holds a session, until the user quits or ctx ends.
// Mistakes at the prompt are reported and the session goes on, so an error means
// that it could not start, or can no longer read or write.
func Run(ctx context.Context, config Config) error {
	life, end := context.WithCancel(ctx)
	defer end()
	r := &repl{Config: config, out: &world.Output{Name: "standard output", To: config.Out}, preferences: loadPreferences(), life: life}
	r.constants = newShelf()
	defer r.constants.clear()
	if err := r.use(r.Machine, r.Settings); err != nil {
		return err
	}
	r.greet()
	err := r.interruptibly(func(ctx context.Context) error { return r.load(ctx, r.Script, r.Language, nil) })
	if err != nil {
		return err
	}
	r.console = openConsole(life, r.In, r.Out, r.complete)
	defer r.console.close()
	err = r.loop()
	_ = r.interruptibly(r.awaitBackground) // Ctrl-C gives them up
	end()
	_ = r.awaitBackground(life) // for as long as they need to close their files
	return cmp.Or(context.Cause(ctx), err)
}

func (r *repl) greet() {
	if cmp.Or(r.Language, languages.OfFile(r.Script), languages.Default).Interprets {
		r.remark("unwind %s: :? for help, :q to quit", r.Version)
	} else {
		r.remark("unwind %s: /h for help, /q to quit", r.Version)
	}
}

// loop obeys one entry after another. Ctrl-C ends the present one, since a program
// that drives the session through a pipe may have more to say. But if piped input
// has no more, or is being waited for, Ctrl-C is meant for the session.
func (r *repl) loop() error {
	interrupted := false // the last entry was
	for r.out.Err() == nil && r.life.Err() == nil {
		var entry lang.Entry
		err := r.interruptibly(func(ctx context.Context) (err error) {
			entry, err = r.read(ctx)
			return err
		})
		switch {
		case errors.Is(err, io.EOF) && interrupted && !r.console.typed:
			return ErrInterrupted
		case errors.Is(err, io.EOF):
			r.remark("")
			return nil
		case errors.Is(err, ErrInterrupted) && r.console.typed:
			continue
		case err != nil:
			return err
		}
		err = r.interruptibly(func(ctx context.Context) error { return r.obey(ctx, entry) })
		interrupted = errors.Is(err, ErrInterrupted)
		switch {
		case errors.Is(err, errQuit), r.life.Err() != nil:
			return nil
		case interrupted:
			r.console.keepPasted("") // as the terminal drops what was typed ahead
			fmt.Fprintln(r.Err, "\ninterrupted")
		case r.out.Err() != nil:
			unwritten, _ := world.SplitUnwritten(errors.Join(r.out.Err(), err))
			return errors.Join(unwritten...)
		case err != nil:
			r.Report(err)
		}
	}
	return r.out.Err()
}

// interruptibly calls f with a context that ends at Ctrl-C, with the session, or when f returns.
func (r *repl) interruptibly(f func(context.Context) error) error {
	ctx, cancel := context.WithCancelCause(r.life)
	var watcher sync.WaitGroup
	watcher.Go(func() {
		select {
		case <-r.Interrupts:
			cancel(ErrInterrupted)
		case <-ctx.Done():
		}
	})
	defer watcher.Wait()
	defer cancel(nil)
	return f(ctx)
}

// obey does what one entry says.
func (r *repl) obey(ctx context.Context, entry lang.Entry) error {
	decoded, err := source.Decode(lang.PromptName, []byte(entry.Text))
	if err != nil {
		return err
	}
	if r.Language.Interprets {
		return r.interpret(ctx, lang.Entry{Text: decoded.Text, IsScript: entry.IsScript})
	}
	text := strings.TrimFunc(decoded.Text, source.IsSpace)
	if !entry.IsScript && lang.IsRemark(text) {
		return nil
	}
	if r.preferences.Recheck {
		if err := r.reloadIfChanged(ctx); err != nil {
			r.Report(err)
		}
	}
	if entry.IsScript {
		return r.defineAll(ctx, decoded.Text)
	}
	switch text[0] {
	case '/':
		return r.command(ctx, text[1:])
	case '?':
		return r.query(ctx, text[1:])
	case '!':
		return r.shellEscape(ctx, text[1:])
	}
	if err := r.hint(text); err != nil {
		return err
	}
	return r.enter(ctx, decoded.Text)
}

// say writes a line that was asked for.
func (r *repl) say(format string, args ...any) { fmt.Fprintf(r.out, format+"\n", args...) }

// remark writes a line that only somebody at a prompt wants.
func (r *repl) remark(format string, args ...any) {
	if !r.Hush {
		fmt.Fprintf(r.Err, format+"\n", args...)
	}
}

// outsideSandbox returns the error for doing, in a sandbox, what reaches beyond it.
func (r *repl) outsideSandbox(action string) error {
	if r.Sandbox {
		return fmt.Errorf("cannot %s: %w", action, world.ErrDenied)
	}
	return nil
}
