package main

import (
	"bufio"
	"fmt"
	"os"
	"slices"
	"text/tabwriter"
	"time"

	"github.com/spf13/cobra"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/run/compare"
	"github.com/unwind-lang/unwind/internal/view/render"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

func init() { commands = append(commands, compareCommand) }

func compareCommand() *cobra.Command {
	const defaultSteps = 10_000_000
	const defaultTimeout = 5 * time.Second
	cmd := &cobra.Command{
		Use:   "compare [FILE]",
		Short: "Run a program on every machine: result, steps, allocation and stack depth",
		Long: `Run a program on every machine under each of its strategies, or only under
--strategy. The limits hold for each row on its own, with 5s as the default
timeout, so one run that never ends does not spoil the rest. Every run is
sandboxed and has empty input.

The status is 0 if any row has a result.`,
		Example: `  unwind compare --lang lambda -e '(\f x. f (f x)) (\x. x + x) 3'
  unwind compare -e 'take 3 [1..]' --max-steps 100000
  unwind compare examples/queens.m -e '# queens 5' --strategy need`,
	}
	input := addInputFlags(cmd)
	machines := addSettingFlags(cmd)
	bounds := addLimitFlags(cmd, defaultSteps)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		b := newBudget(cmd.Context(), *bounds)
		p, err := input.program(b, args)
		b.end()
		if err != nil {
			return err
		}
		if !cmd.Flags().Changed("timeout") {
			bounds.Timeout = defaultTimeout
		}
		rows, err := compare.Machines(cmd.Context(), p, machines.settings(), *bounds)
		if err != nil {
			return err
		}
		if err := printing(func(w *bufio.Writer) error { return printRows(w, rows) }); err != nil {
			return err
		}
		if slices.ContainsFunc(rows, eagerAndStopped) {
			fmt.Fprintln(os.Stderr, "note: value and applicative evaluate every argument and field, needed or not, so an infinite list never finishes")
		}
		return exit(comparisonStatus(rows))
	}
	return cmd
}

func printRows(out *bufio.Writer, rows []compare.Row) error {
	w := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	fmt.Fprintln(w, "machine\tstrategy\tsteps\tallocation\tstack depth\tresult")
	for _, row := range rows {
		costs := "-\t-\t-"
		if row.Ran {
			costs = fmt.Sprintf("%s\t%s\t%d", row.Count(), allocation(row.Stats), row.Stats.MaxStack)
		}
		fmt.Fprintf(w, "%s\t%s\t%s\t%s\n", row.Machine, row.Strategy, costs, render.Visible(row.Result()))
	}
	return w.Flush()
}

func eagerAndStopped(row compare.Row) bool {
	return (row.Strategy == core.ByValue || row.Strategy == core.Applicative) && row.Ran && statusOf(row.Err, statusFailed) == statusLimit
}

// comparisonStatus is that of the row that got furthest.
func comparisonStatus(rows []compare.Row) int {
	status := statusRejected
	for _, row := range rows {
		switch {
		case row.Err == nil:
			return statusDone
		case (row.Ran || statusOf(row.Err, statusRejected) == statusLimit) && status != statusFailed:
			status = statusOf(row.Err, statusFailed)
		}
	}
	fmt.Fprintln(os.Stderr, "unwind: no machine gave a result")
	return status
}

// allocation counts objects on a textbook machine, and bytes on the engine.
func allocation(stats machine.Stats) string {
	if stats.Bytes > 0 {
		return limits.FormatSize(stats.Bytes) + "B"
	}
	return fmt.Sprint(stats.Allocated)
}
