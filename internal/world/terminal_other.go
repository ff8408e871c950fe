//go:build !linux && !darwin && !freebsd && !netbsd && !openbsd && !windows

package world

import (
	"errors"
	"os"
)

const echo, wholeLines = 1, 2

func terminalFlag(*os.File, uint32) (bool, error)  { return false, errors.ErrUnsupported }
func setTerminalFlag(*os.File, uint32, bool) error { return errors.ErrUnsupported }
