package main

import (
	"fmt"
	"runtime/debug"

	"github.com/spf13/cobra"
)

// commands makes the subcommands. The file of each adds its own.
var commands []func() *cobra.Command

func newRoot() *cobra.Command {
	root := &cobra.Command{
		Use:   "unwind",
		Short: "Run functional programs at native speed, and watch them on the classic machines",
		Long: `unwind runs λ-calculus (.lam), PuF (.puf), S-expressions (.rkt, .scm) and Miranda (.m)
as native code, and shows them running, step by step, on the classic abstract machines.

Exit status: 0 done; 1 the program failed; 2 wrong call or rejected source;
3 a limit was reached; 130 interrupted.`,
		Example: `  unwind run examples/queens.m
  unwind run -e 'product [1..30]'
  unwind trace --lang lambda --machine secd -e '(\x. x + x) 3'
  unwind compile --lang puf --to mama -e 'let a = 19 in a * a'`,
		Version:       currentVersion(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetVersionTemplate("unwind {{.Version}}\n")
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error { return usageError(cmd, "%v", err) })
	for _, command := range commands {
		root.AddCommand(command())
	}
	return root
}

// usageError is the error for a wrong call.
func usageError(cmd *cobra.Command, format string, args ...any) error {
	return fmt.Errorf("%s\n  see `%s --help`", fmt.Sprintf(format, args...), cmd.CommandPath())
}

// version is set when a release is linked.
var version string

func currentVersion() string {
	if info, ok := debug.ReadBuildInfo(); ok && version == "" {
		return info.Main.Version
	}
	return version
}
