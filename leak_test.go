package unwind_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"runtime"
	"runtime/debug"
	"runtime/pprof"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/unwind-lang/unwind"
)

// usage is what a leak would add to. Mappings are counted on Linux only.
type usage struct{ goroutines, mappings, mappedKB, heapKB int }

func measure() usage {
	debug.FreeOSMemory()
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	maps, _ := os.ReadFile("/proc/self/maps")
	status, _ := os.ReadFile("/proc/self/status")
	u := usage{goroutines: runtime.NumGoroutine(), mappings: strings.Count(string(maps), "\n"), heapKB: int(stats.HeapAlloc >> 10)}
	if size := regexp.MustCompile(`VmSize:\s*(\d+)`).FindSubmatch(status); size != nil {
		u.mappedKB, _ = strconv.Atoi(string(size[1]))
	}
	return u
}

// evaluate does the i-th of a mix of runs that end in every way.
func evaluate(ctx context.Context, p *unwind.Program, i int) error {
	var config unwind.Config
	var wanted func(got int, err error) bool
	limited := func(_ int, err error) bool { return errors.As(err, new(*unwind.LimitError)) }
	function := "spin"
	switch {
	case i%10 == 1:
		config.MaxSteps, wanted = 10_000, limited
	case i%200 == 2:
		function, config.MaxMemory, wanted = "dive", 4<<20, limited
	case i%50 == 3:
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, 200*time.Microsecond)
		defer cancel()
		wanted = func(_ int, err error) bool { return errors.Is(err, context.DeadlineExceeded) }
	case i%10 == 4:
		function, wanted = "(div 0)", func(_ int, err error) bool { return errors.As(err, new(*unwind.RunError)) }
	case i%10 == 5: // code of its own, which the program cannot keep for ever
		if got, err := unwind.Call[int](ctx, p, config, fmt.Sprint(i, " + 1")); got != i+1 {
			return fmt.Errorf("%d + 1 gave %d, %w", i, got, err)
		}
		return nil
	default:
		function, wanted = "work", func(got int, _ error) bool { return got == i+500500 }
	}
	if got, err := unwind.Call[int](ctx, p, config, function, i); !wanted(got, err) {
		return fmt.Errorf("run %d of %s gave %d, %w", i, function, got, err)
	}
	return nil
}

func TestManyEvaluationsLeakNothing(t *testing.T) {
	const warmUp, evaluations, workers = 1500, 10_000, 4
	const script = `
same :: num -> num
work n = same n + sum (reverse [1..1000])
spin, dive :: num -> num
spin n = spin (n + 1), if n >= 0
dive n = 0, if n < 0
       = 1 + dive n, otherwise
`
	var programs []*unwind.Program
	for _, machine := range []string{"native", "bytecode"} {
		programs = append(programs, compile(t, "mix.m", script, unwind.Options{Machine: machine, Functions: map[string]any{"same": func(n int) int { return n }}}))
	}
	if pprof.StartCPUProfile(io.Discard) == nil { // it fails if the test itself is being profiled
		defer pprof.StopCPUProfile()
	}
	round := func(from, to int) usage {
		var group sync.WaitGroup
		for worker := range workers {
			group.Go(func() {
				var garbage [][]byte
				for i := from + worker; i < to; i += workers {
					garbage = append(garbage[len(garbage)/64:], make([]byte, 8<<10))
					if err := evaluate(t.Context(), programs[i/200%len(programs)], i); err != nil {
						t.Error(err)
						return
					}
				}
			})
		}
		group.Wait()
		return measure()
	}
	before, after := round(0, warmUp), round(warmUp, warmUp+evaluations)
	// The slack is for Go's own run time: a new thread or arena maps a lot.
	if after.goroutines > before.goroutines+workers || after.mappings > before.mappings+60 ||
		after.mappedKB > before.mappedKB+(600<<10) || after.heapKB > before.heapKB+(4<<10) {
		t.Errorf("before %+v\nafter  %+v", before, after)
	}
}
