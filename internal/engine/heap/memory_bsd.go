//go:build darwin || freebsd

package heap

import "golang.org/x/sys/unix"

const (
	mapNoReserve  = 0
	adviceDiscard = unix.MADV_FREE
)

func adviseHuge(span) {}
