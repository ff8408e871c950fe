// Command bench times unwind beside its peers: mira, ghc -O2, runghc and
// runhugs, each if it is on PATH. Run it from anywhere in the repository:
//
//	go run ./bench                              every suite
//	go run ./bench -suite compiled -programs avl,tak
//
// A suite is one file, which registers itself. It lays out a grid of jobs,
// programs by runners, and measures them interleaved, so that a slow spell of
// the machine falls on all runners alike. Every output is checked, and every
// target is a ratio to a peer in the same run. The exit status is 1 if unwind
// fails or gives a wrong answer; a missed target is only reported.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"
	"time"
)

// A suite is one table of the report.
type suite struct {
	name    string
	summary string
	order   int // its place in the report
	run     func(b *bench) error
}

var suites []suite

// register adds a suite. Call it from init.
func register(s suite) {
	suites = append(suites, s)
	slices.SortFunc(suites, func(a, b suite) int { return a.order - b.order })
}

// options are the flags.
type options struct {
	suites, programs, runners names
	size                      string
	repeat                    int
	timeout                   time.Duration
	cache, unwind, miraBoot   string
}

// names is a flag that holds a list, separated by commas.
type names []string

func (n *names) String() string { return strings.Join(*n, ",") }

func (n *names) Set(text string) error {
	*n = append(*n, strings.Split(text, ",")...)
	return nil
}

// allows reports whether name is chosen. An empty list chooses everything.
func (n *names) allows(name string) bool { return len(*n) == 0 || slices.Contains(*n, name) }

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	status := run(ctx, os.Args[1:], os.Stdout, os.Stderr)
	stop()
	os.Exit(status)
}

func run(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	opts, err := parseFlags(args, stderr)
	if errors.Is(err, flag.ErrHelp) {
		return 0
	}
	if err != nil {
		fmt.Fprintln(stderr, "bench:", err)
		return 2
	}
	if err := runSuites(ctx, opts, stdout); err != nil {
		fmt.Fprintln(stderr, "bench:", err)
		return 1
	}
	return 0
}

func parseFlags(args []string, stderr io.Writer) (options, error) {
	var o options
	flags := flag.NewFlagSet("bench", flag.ContinueOnError)
	flags.SetOutput(stderr)
	flags.Var(&o.suites, "suite", "run only these `suites`, separated by commas")
	flags.Var(&o.programs, "programs", "run only these `programs`")
	flags.Var(&o.runners, "runners", "compare these `runners` on the programs, and not each suite's own: "+strings.Join(runnerNames(), " "))
	flags.StringVar(&o.size, "size", "", "run the programs at this `size`, small or large, and not at each suite's own")
	flags.IntVar(&o.repeat, "repeat", 3, "take the least time of `n` runs")
	flags.DurationVar(&o.timeout, "timeout", 5*time.Minute, "give up on one run after this long")
	flags.StringVar(&o.cache, "cache", "", "keep the peers' binaries in this `folder` for the next run")
	flags.StringVar(&o.unwind, "unwind", "", "measure this `executable`, and not one built from the repository")
	flags.StringVar(&o.miraBoot, "miraboot", "", "a `folder` that holds a clone of taolson/MirandaBootstrap")
	flags.Usage = func() {
		fmt.Fprintln(stderr, "usage: go run ./bench [flags]")
		flags.PrintDefaults()
		fmt.Fprintln(stderr, "suites:")
		for _, s := range suites {
			fmt.Fprintf(stderr, "  %-12s %s\n", s.name, s.summary)
		}
	}
	if err := flags.Parse(args); err != nil {
		return o, err
	}
	if flags.NArg() > 0 {
		return o, fmt.Errorf("unexpected argument %q; see -help", flags.Arg(0))
	}
	return o, o.check()
}

func (o *options) check() error {
	for _, name := range o.suites {
		if !slices.ContainsFunc(suites, func(s suite) bool { return s.name == name }) {
			return fmt.Errorf("no suite is called %q; see -help", name)
		}
	}
	for _, name := range o.runners {
		if !slices.Contains(runnerNames(), name) {
			return fmt.Errorf("no runner is called %q; see -help", name)
		}
	}
	if o.size != "" && o.size != small && o.size != large {
		return fmt.Errorf("-size is %s or %s, not %q", small, large, o.size)
	}
	if o.repeat < 1 {
		return errors.New("-repeat must be at least 1")
	}
	return nil
}

func runSuites(ctx context.Context, opts options, out io.Writer) error {
	b, err := newBench(ctx, opts, out)
	if err != nil {
		return err
	}
	defer b.close()
	for _, s := range suites {
		if !opts.suites.allows(s.name) {
			continue
		}
		b.printf("## %s: %s\n\n", s.name, s.summary)
		if err := errors.Join(s.run(b), ctx.Err()); err != nil {
			return fmt.Errorf("%s: %w", s.name, err)
		}
		b.printf("\n")
	}
	switch {
	case b.failures > 0:
		return fmt.Errorf("unwind failed in %d of the jobs above", b.failures)
	case b.measured == 0:
		return errors.New("nothing was measured; check -programs and -runners")
	}
	return nil
}
