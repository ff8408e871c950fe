//go:build linux || darwin || freebsd || netbsd || openbsd

package world

import (
	"os"

	"golang.org/x/sys/unix"
)

const echo, wholeLines = unix.ECHO, unix.ICANON

func terminalFlag(file *os.File, flag uint32) (bool, error) {
	settings, err := unix.IoctlGetTermios(int(file.Fd()), getTermios)
	return err == nil && uint32(settings.Lflag)&flag != 0, err //nolint:unconvert // it is wider on macOS
}

func setTerminalFlag(file *os.File, flag uint32, on bool) error {
	settings, err := unix.IoctlGetTermios(int(file.Fd()), getTermios)
	if err != nil {
		return err
	}
	setBits(&settings.Lflag, flag, on)
	if flag == wholeLines && !on {
		settings.Cc[unix.VMIN] = 1
		settings.Cc[unix.VTIME] = 0
	}
	return unix.IoctlSetTermios(int(file.Fd()), setTermios, settings)
}

func setBits[T uint32 | uint64](word *T, bits uint32, on bool) {
	*word &^= T(bits)
	if on {
		*word |= T(bits)
	}
}
