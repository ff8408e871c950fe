package world

import (
	"time"

	"golang.org/x/sys/windows"
)

func processTime() (time.Duration, error) {
	const tick = 100 * time.Nanosecond
	var created, ended, kernel, user windows.Filetime
	err := windows.GetProcessTimes(windows.CurrentProcess(), &created, &ended, &kernel, &user)
	ticks := func(t windows.Filetime) time.Duration {
		return time.Duration(t.HighDateTime)<<32 | time.Duration(t.LowDateTime)
	}
	return (ticks(kernel) + ticks(user)) * tick, err
}
