package heap

import "golang.org/x/sys/unix"

const (
	mapNoReserve  = unix.MAP_NORESERVE
	adviceDiscard = unix.MADV_DONTNEED
)

func adviseHuge(s span) { advise(s, unix.MADV_HUGEPAGE) }
