package main

import (
	"context"
	"errors"
	"os"
	"sync/atomic"

	"github.com/spf13/cobra"

	"github.com/unwind-lang/unwind/internal/lang/languages"
	"github.com/unwind-lang/unwind/internal/ui/repl"
)

func init() {
	commands = append(commands, func() *cobra.Command { return replCommand(sessionDefaults()) })
}

func sessionDefaults() repl.Config {
	return repl.Config{In: os.Stdin, Out: os.Stdout, Err: os.Stderr, Hush: !isTerminal(os.Stdin)}
}

// replCommand returns the command whose flags add to config.
func replCommand(config repl.Config) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "repl [FILE]",
		Short: "Evaluate expressions as they are typed; also plain `unwind` and `unwind FILE`",
		Long: `Evaluate expressions and add definitions as they are typed, in the scope of FILE
(script.m unless given), which need not exist yet. /h lists the commands.
For Haskell the prompt is as GHCi's.`,
		Example: `  unwind examples/queens.m
  unwind repl --lang lambda --prelude --strategy normal
  echo '# queens 6' | unwind examples/queens.m`,
	}
	input := addInputFlags(cmd)
	machines := addMachineFlags(cmd, "native")
	bounds := addLimitFlags(cmd, 0)
	cmd.Flags().Lookup("eval").Hidden = true
	bounds.Heap = config.Limits.Heap
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		switch {
		case cmd.Flags().Changed("eval"):
			return usageError(cmd, "a session takes no -e: `unwind run -e TEXT` evaluates TEXT")
		case len(args) > 1:
			return usageError(cmd, "expected one FILE but got %d", len(args))
		case len(args) == 1 && args[0] == "-":
			return usageError(cmd, "a session reads its commands from standard input, so FILE cannot be -")
		}
		if input.language != "" {
			language, err := languages.Lookup(input.language)
			if err != nil {
				return err
			}
			config.Language = language
		}
		if len(args) == 1 {
			config.Script = args[0]
			if config.Language == nil {
				config.Script = repl.ScriptPath(args[0])
			}
		}
		config.Prelude = input.prelude
		config.Shadow = input.shadow
		config.Folders = input.importFolders()
		config.Sandbox = input.sandbox
		config.Machine = machines.name
		config.Settings = machines.settings()
		config.Limits = *bounds
		config.Version = currentVersion()
		config.Colour = colourOn(os.Stdout)
		return holdSession(cmd.Context(), config)
	}
	return cmd
}

func holdSession(ctx context.Context, config repl.Config) error {
	config.Interrupts = watchdog.cedeInterrupts()
	// A file that is left unfinished does not end the session, but does fail it.
	var lost atomic.Bool
	config.Report = func(err error) {
		report(err)
		if len(lostOutput(err)) > 0 {
			lost.Store(true)
		}
	}
	err := repl.Run(ctx, config)
	if errors.Is(err, repl.ErrInterrupted) {
		watchdog.takeBackInterrupt()
		return errInterrupted
	}
	if lost.Load() {
		return errors.Join(err, exit(statusFailed))
	}
	return err
}
