package optimise_test

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine"
	"github.com/unwind-lang/unwind/internal/engine/optimise"
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/machine/g"
	"github.com/unwind-lang/unwind/internal/run/session"
	"github.com/unwind-lang/unwind/internal/testkit/coregen"
	"github.com/unwind-lang/unwind/internal/testkit/machinetest"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

var (
	programs  = flag.Uint64("programs", 100, "how many programs of each kind to generate")
	firstSeed = flag.Uint64("seed", 0, "the seed of the first program")
)

// run uses a machine that knows nothing of the optimiser.
func run(t *testing.T, p *core.Program) machinetest.Result {
	t.Helper()
	return machinetest.Try(t, g.Spec, p, machine.Settings{}, session.Limits{Steps: 2_000_000})
}

// optimised returns p optimised, having checked it against the contract.
func optimised(t *testing.T, name string, p *core.Program, strategy core.Strategy) *core.Program {
	t.Helper()
	result := optimise.Program(p, strategy)
	if faults := checkContract(result); len(faults) > 0 {
		t.Fatalf("%s: %q in\n%.6000s", name, faults, result)
	}
	return result
}

// agree checks that p gives the same output when optimised, and fails or not alike.
// Of a program that is too long a run, it checks the contract alone.
func agree(t *testing.T, name string, p *core.Program, strategy core.Strategy) (before, after machinetest.Result) {
	t.Helper()
	result := optimised(t, name, p, strategy)
	before = run(t, p)
	if _, limited := errors.AsType[*limits.Error](before.Err); limited {
		t.Logf("%s is too long a run", name)
		return before, before
	}
	after = run(t, result)
	// Only the engine relies on the facts.
	fast := machinetest.Try(t, engine.Native, p, machine.Settings{Strategy: strategy}, session.Limits{Steps: 2_000_000})
	for _, got := range []machinetest.Result{after, fast} {
		_, limited := errors.AsType[*limits.Error](got.Err)
		if got.Output != before.Output || (got.Err != nil) != (before.Err != nil) || limited {
			t.Fatalf("%s gives %q, %v but optimised %q, %v\n%.6000s", name, before.Output, before.Err, got.Output, got.Err, result)
		}
	}
	return before, after
}

func TestGeneratedProgramsAgree(t *testing.T) {
	for seed := *firstSeed; seed < *firstSeed+*programs; seed++ {
		// They are well typed, whether or not the optimiser is told so.
		for _, typed := range []bool{false, true} {
			total, partial := coregen.Total(seed), coregen.Partial(seed)
			total.Dialect.Typed, partial.Dialect.Typed = typed, typed
			name := fmt.Sprint("seed ", seed, ", typed ", typed)
			agree(t, name, total, core.ByNeed)
			agree(t, name+" by value", total, core.ByValue)
			agree(t, name+" with failures", partial, core.ByNeed)
		}
		agree(t, fmt.Sprint("wrapping ", seed), coregen.Wrapping(seed), core.ByNeed)
		if seed%4 == 0 { // package engine runs these
			acting, _ := coregen.Acting(seed)
			optimised(t, fmt.Sprint("acting ", seed), acting, core.ByNeed)
		}
	}
}

// Optimised definitions then call and inline those that were let be, and the reverse.
func TestProgramsAgreeOnASmallBudget(t *testing.T) {
	paths := scripts(t, "../../../testdata/miranda/*.m")
	for seed := *firstSeed; seed < *firstSeed+*programs; seed++ {
		work := 10 + int64(seed*37%500)
		optimise.Ration(t, work)
		name := fmt.Sprint("seed ", seed, ", work ", work)
		total, partial := coregen.Total(seed), coregen.Partial(seed)
		total.Dialect.Typed = true
		agree(t, name, total, core.ByNeed)
		agree(t, name+" by value", total, core.ByValue)
		agree(t, name+" with failures", partial, core.ByNeed)
		if seed%5 == 0 {
			path := paths[seed/5%uint64(len(paths))]
			agree(t, path+", "+name, readFile(t, path), core.ByNeed)
		}
	}
}

func readFile(t testing.TB, path string) *core.Program {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return machinetest.Script(t, path, string(text))
}

func scripts(t testing.TB, pattern string) []string {
	t.Helper()
	paths, err := filepath.Glob(pattern)
	if err != nil || len(paths) == 0 {
		t.Fatalf("no scripts match %s: %v", pattern, err)
	}
	return paths
}

func TestScriptsAgree(t *testing.T) {
	for _, pattern := range []string{"../../../testdata/miranda/*.m", "../../../testdata/miranda/fail/*.m", "testdata/*.m"} {
		for _, path := range scripts(t, pattern) {
			agree(t, path, readFile(t, path), core.ByNeed)
		}
	}
}

func TestBenchmarksKeepTheContract(t *testing.T) {
	for _, path := range scripts(t, "../../../bench/programs/*.m") {
		optimised(t, path, readFile(t, path), core.ByNeed)
	}
}

func BenchmarkOptimise(b *testing.B) {
	for _, path := range scripts(b, "../../../bench/programs/*.m") {
		p := readFile(b, path)
		b.Run(filepath.Base(path), func(b *testing.B) {
			for b.Loop() {
				optimise.Program(p, core.ByNeed)
			}
		})
	}
}
