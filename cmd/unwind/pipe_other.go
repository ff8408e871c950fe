//go:build !unix

package main

import (
	"errors"
	"syscall"
)

func surviveClosedPipes() {}

func isClosedPipe(err error) bool {
	const brokenPipe, noData = syscall.Errno(109), syscall.Errno(232) // on Windows
	return errors.Is(err, brokenPipe) || errors.Is(err, noData)
}
