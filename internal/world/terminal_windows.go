package world

import (
	"os"

	"golang.org/x/sys/windows"
)

const echo, wholeLines = windows.ENABLE_ECHO_INPUT, windows.ENABLE_LINE_INPUT

func terminalFlag(file *os.File, flag uint32) (bool, error) {
	var mode uint32
	err := windows.GetConsoleMode(windows.Handle(file.Fd()), &mode)
	return mode&flag != 0, err
}

func setTerminalFlag(file *os.File, flag uint32, on bool) error {
	var mode uint32
	if err := windows.GetConsoleMode(windows.Handle(file.Fd()), &mode); err != nil {
		return err
	}
	mode &^= flag
	if on {
		mode |= flag
	}
	if mode&wholeLines == 0 { // a console echoes only whole lines
		mode &^= echo
	}
	return windows.SetConsoleMode(windows.Handle(file.Fd()), mode)
}
