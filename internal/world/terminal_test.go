//go:build linux || darwin

package world

import (
	"errors"
	"testing"

	"github.com/creack/pty"
)

func TestATerminalGivesSingleKeysAndIsPutBack(t *testing.T) {
	keyboard, terminal, err := pty.Open()
	if err != nil {
		t.Skip(err)
	}
	t.Cleanup(func() { _ = keyboard.Close() })
	t.Cleanup(func() { _ = terminal.Close() })
	w := &World{Stdin: terminal}
	h := w.Handle(Stdin)
	if buffering, _ := h.Buffering(); buffering != lineBuffering {
		t.Errorf("its buffering is %d", buffering)
	}
	if err := errors.Join(h.SetEcho(false), h.SetBuffering(noBuffering)); err != nil {
		t.Fatal(err)
	}
	if _, err := keyboard.WriteString("k"); err != nil {
		t.Fatal(err)
	}
	ready, _ := h.WaitForInput(10_000)
	if echoes, _ := h.Echo(); !ready || echoes {
		t.Errorf("ready is %v, and echo %v", ready, echoes)
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	for _, flag := range []uint32{echo, wholeLines} {
		if on, err := terminalFlag(terminal, flag); !on {
			t.Errorf("the flag %#x stays off: %v", flag, err)
		}
	}
}
