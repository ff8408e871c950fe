package repl

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/run/registry"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/ui/debugger"
)

// interpreter returns the scope of a language that Interprets.
func (r *repl) interpreter() lang.Interpreter { return r.scope.(lang.Interpreter) }

// interpret is obey, for an interpreter.
func (r *repl) interpret(ctx context.Context, entry lang.Entry) error {
	text := strings.TrimFunc(entry.Text, source.IsSpace)
	switch {
	case text == "":
		return nil
	case text == ":{":
		return r.block(ctx)
	case !entry.IsScript && lang.IsInterpreterCommand(text):
		return r.interpreterCommand(ctx, text)
	case slices.Contains([]string{"help", "quit", "exit"}, text) && !slices.Contains(r.wordsInScope(), text):
		return fmt.Errorf("%s is not a command here: :? lists the commands, and :q ends the session", text)
	}
	return r.statement(ctx, entry, r.options.arguments)
}

// block obeys the lines up to :} as one entry.
func (r *repl) block(ctx context.Context) error {
	var lines []string
	for size := 0; size <= source.MaxSize; {
		pasted := r.console.takePasted()
		if pasted == "" {
			text, err := r.console.text(ctx, r.continuationPrompt())
			if errors.Is(err, io.EOF) {
				return errors.New("the input ended before the :} of this :{")
			}
			if err != nil {
				return err
			}
			pasted = text + "\n"
		}
		line, rest, _ := strings.Cut(pasted, "\n")
		r.console.keepPasted(rest)
		if strings.TrimSpace(line) == ":}" {
			return r.obey(ctx, lang.Entry{Text: strings.Join(lines, "\n")})
		}
		lines = append(lines, line)
		size += len(line) + 1
	}
	return fmt.Errorf("the lines after :{ are longer than the limit of %d MB", source.MaxSize>>20)
}

// statement checks an entry, runs it if need be, and then lets it bind its names.
func (r *repl) statement(ctx context.Context, entry lang.Entry, arguments []string) error {
	began := time.Now()
	timed, cancel := r.Limits.Context(ctx)
	defer cancel()
	spec, err := registry.Lookup(cmp.Or(r.Machine, registry.Fastest(&core.Program{}, r.Settings.Strategy)))
	if err != nil {
		return err
	}
	keeps := spec.NewKeeper != nil
	s, err := checking(timed, r, func() (*lang.Statement, error) { return r.interpreter().Enter(entry, keeps) })
	if err != nil {
		return err
	}
	e := &evaluation{}
	if s.Program != nil {
		e = r.evaluationOf(timed, s.Program)
		e.constants = r.constants
		e.exact = keeps && r.console.columns() == 0
		e.config.World.Args = r.options.commandLine(arguments)
		err = abandonable(ctx, func() error { return e.run(timed) })
	}
	succeeded := err == nil && e.status == 0
	_, late := checking(r.life, r, func() (bool, error) {
		describe := s.End(succeeded)
		if succeeded && r.options.types {
			r.sayAll(describe())
		}
		return true, nil
	})
	if r.options.timing && err == nil {
		r.say("(%.2f secs, %s bytes)", time.Since(began).Seconds(), withCommas(e.allocated))
	}
	return cmp.Or(err, late)
}

func (r *repl) sayAll(lines []string) {
	for _, line := range lines {
		r.say("%s", line)
	}
}

func withCommas(n int64) string {
	text := strconv.FormatInt(n, 10)
	for i := len(text) - 3; i > 0; i -= 3 {
		text = text[:i] + "," + text[i:]
	}
	return text
}

// consult calls work, which uses the scope, within the limits.
func (r *repl) consult(ctx context.Context, work func() error) error {
	timed, cancel := r.Limits.Context(ctx)
	defer cancel()
	_, err := checking(timed, r, func() (bool, error) { return true, work() })
	return err
}

func (r *repl) ask(ctx context.Context, question lang.Question, text string) error {
	return r.consult(ctx, func() error {
		lines, err := r.interpreter().Ask(question, text)
		r.sayAll(lines)
		return err
	})
}

func (r *repl) words(ctx context.Context, text string) (words []string, err error) {
	err = r.consult(ctx, func() (err error) {
		words, err = r.interpreter().Words(text)
		return err
	})
	return words, err
}

// stepCommand opens the debugger on an expression.
func (r *repl) stepCommand(ctx context.Context, text string) error {
	e, err := r.watched(ctx, text)
	if err != nil {
		return err
	}
	spec, err := registry.Lookup(e.machine)
	if err != nil {
		return err
	}
	program, err := e.compile(ctx, spec)
	if err != nil {
		return err
	}
	e.config.World.Stdin = nil // the keyboard belongs to the debugger
	err = debugger.Run(ctx, program, debugger.Config{In: r.In, Out: r.Out, Session: e.config, Colour: r.Colour})
	return cmp.Or(err, program.Close())
}
