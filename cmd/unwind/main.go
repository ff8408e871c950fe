// Unwind runs functional programs at native speed, and shows them running on
// the classic abstract machines.
//
// This package is flags and wiring, one file a command. Results go to standard
// output and all else to standard error; status.go has the exit statuses.
package main

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"time"
)

func main() {
	os.Exit(execute(os.Args[1:]))
}

func execute(args []string) int {
	surviveClosedPipes()
	ctx, cancel := context.WithCancelCause(context.Background())
	defer cancel(nil)
	signal.Notify(interrupts, os.Interrupt)
	go watchInterrupts(cancel)

	if built, err := runBundled(ctx, args); built {
		return report(err)
	}
	root := rootFor(args)
	if command, _, _ := root.Find(args); command == root && len(args) > 0 && isBareScript(args[0]) {
		args = append([]string{"-exec"}, args...)
	}
	if call, err := parseMira(args); err != nil {
		return report(err)
	} else if call != nil {
		return report(call.run(ctx))
	}
	root.SetArgs(args)
	return report(root.ExecuteContext(ctx))
}

var errInterrupted = errors.New("interrupted")

// interrupts delivers Ctrl-C. A command that outlives one, as the REPL does,
// calls signal.Stop on it.
var interrupts = make(chan os.Signal, 1)

// watchInterrupts asks the command to stop at Ctrl-C, and ends the process if it
// cannot: nothing interrupts the multiplication of two huge integers.
func watchInterrupts(cancel context.CancelCauseFunc) {
	const grace = 70 * time.Millisecond
	<-interrupts
	cancel(errInterrupted)
	time.Sleep(grace)
	os.Exit(statusInterrupted)
}
