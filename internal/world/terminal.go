package world

import (
	"os"

	"golang.org/x/term"
)

// device returns the file behind h, even if that is only lent to the run, or else nil.
func (h *Handle) device() *os.File {
	if h.number >= firstFile {
		return h.file
	}
	switch stream := h.standardStream().(type) {
	case *os.File:
		return stream
	case interface{ Inherit() *os.File }:
		return stream.Inherit()
	}
	return nil
}

func (h *Handle) isTerminal() bool {
	file := h.device()
	return h.info == nil && file != nil && term.IsTerminal(int(file.Fd()))
}

// IsTerminal reports whether h is a terminal.
func (h *Handle) IsTerminal() (bool, error) {
	return h.isTerminal(), h.needNotClosed("hIsTerminalDevice")
}

// Echo reports whether h is a terminal that shows what is typed.
func (h *Handle) Echo() (bool, error) {
	if is, err := h.IsTerminal(); !is || err != nil {
		return false, err
	}
	on, err := terminalFlag(h.device(), echo)
	return on, h.failed("hGetEcho", err)
}

// SetEcho sets that, if h is a terminal.
func (h *Handle) SetEcho(on bool) error {
	if is, err := h.IsTerminal(); !is || err != nil {
		return err
	}
	return h.failed("hSetEcho", h.world.terminal.set(h.device(), echo, on))
}

// A terminalState is how a terminal was before the program changed it.
type terminalState struct {
	file   *os.File
	before *term.State
}

func (t *terminalState) set(file *os.File, flag uint32, on bool) error {
	if t.before == nil {
		before, err := term.GetState(int(file.Fd()))
		if err != nil {
			return err
		}
		*t = terminalState{file, before}
	}
	return setTerminalFlag(file, flag, on)
}

func (t *terminalState) restore() {
	if t.before != nil {
		_ = term.Restore(int(t.file.Fd()), t.before) // it may have gone
	}
	*t = terminalState{}
}
