package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"runtime"
	"text/tabwriter"
	"time"

	"github.com/spf13/cobra"

	"github.com/unwind-lang/unwind/internal/run/session"
	"github.com/unwind-lang/unwind/internal/world"
)

func init() { commands = append(commands, runCommand) }

func runCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "run [FILE] [-- ARGS]",
		Short: "Evaluate a program and print the result",
		Long: `Evaluate a program and print the result: for Haskell or Miranda, its main.
FILE - is standard input.`,
		Example: `  unwind run examples/queens.m
  unwind run -e 'take 5 [n * n | n <- [1..]]'
  unwind run examples/queens.m -e '# queens 6' --machine sk --stats
  unwind run --lang puf -e 'let a = 19; b = a * a in a + b' --strategy value`,
	}
	input := addInputFlags(cmd)
	machines := addMachineFlags(cmd, "native")
	bounds := addLimitFlags(cmd, 0)
	stats := cmd.Flags().Bool("stats", false, "print steps, allocation, collections and times on standard error")
	profile := addProfileFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		began := time.Now()
		b := newBudget(cmd.Context(), *bounds)
		defer b.end()
		if err := profile.checkSpelling(cmd, input, args); err != nil {
			return err
		}
		in, err := input.input(b, args)
		if err != nil {
			return err
		}
		p, err := b.read(in)
		if err != nil {
			return err
		}
		program, err := b.compile(machines.name, p, machines.settings())
		if err != nil {
			return err
		}
		profile.inputs = input.files
		compileTime := time.Since(began)
		config := session.Config{World: input.world(args), Limits: *bounds, EndLine: in.EndsLine()}
		return runProgram(b, program, config, profile, func(s *session.Session) error {
			if !*stats {
				return nil
			}
			return printStats(s, compileTime, time.Since(began)-compileTime)
		})
	}
	return cmd
}

// runProgram runs a program to its end, and lets after look at the session
// before it is closed.
func runProgram(b *budget, program *session.Program, config session.Config, profile *profileFlag, after func(*session.Session) error) error {
	ballast := prepareCollector(program, config.Limits)
	defer runtime.KeepAlive(ballast)
	s, err := program.Start(config)
	if err != nil {
		return runError(program, err)
	}
	if err := profile.start(s); err != nil {
		return cmp.Or(err, s.Close())
	}
	err = s.Run(b.ctx)
	b.end() // a profile is worth waiting for
	report := s.Report()
	if err != nil || report != "" {
		makeWayForStderr(s.World())
	}
	fmt.Fprint(os.Stderr, endLine(report))
	err = errors.Join(err, after(s), s.Close(), profile.finish())
	if err != nil {
		return runError(program, err)
	}
	return exit(s.ExitStatus())
}

// makeWayForStderr ends an unfinished line of output, if a message would
// otherwise run on from it.
func makeWayForStderr(w *world.World) {
	output, outputErr := os.Stdout.Stat()
	messages, messagesErr := os.Stderr.Stat()
	if outputErr == nil && messagesErr == nil && os.SameFile(output, messages) {
		w.EndLine()
		_ = w.Flush() // closing the World reports it
	}
}

func endLine(text string) string {
	if text != "" && text[len(text)-1] != '\n' {
		return text + "\n"
	}
	return text
}

func printStats(s *session.Session, compileTime, runTime time.Duration) error {
	makeWayForStderr(s.World())
	stats := s.Evaluator().Stats()
	program := s.Program()
	w := tabwriter.NewWriter(os.Stderr, 0, 0, 2, ' ', 0)
	fmt.Fprintf(w, "machine\t%s (%s)\n", program.Spec.Name, program.Settings.Strategy)
	fmt.Fprintf(w, "%s\t%d\n", program.Spec.Unit(), s.Steps())
	fmt.Fprintf(w, "allocation\t%s\n", allocation(stats))
	fmt.Fprintf(w, "stack depth\t%d\n", stats.MaxStack)
	fmt.Fprintf(w, "collections\t%d\n", stats.Collections)
	fmt.Fprintf(w, "compile time\t%.1f ms\n", compileTime.Seconds()*1000)
	fmt.Fprintf(w, "run time\t%.1f ms\n", runTime.Seconds()*1000)
	return world.Unwritten("standard error", w.Flush())
}
