// Package lirtest makes low-level IR for the tests of the engine's passes.
package lirtest

import (
	"fmt"
	"iter"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/core/transform"
	"github.com/unwind-lang/unwind/internal/engine/lower"
	"github.com/unwind-lang/unwind/internal/engine/optimise"
	"github.com/unwind-lang/unwind/internal/testkit/coregen"
	"github.com/unwind-lang/unwind/internal/testkit/machinetest"
	"github.com/unwind-lang/unwind/internal/testkit/testenv"
	"github.com/unwind-lang/unwind/internal/testkit/textgen"
)

// Plain lowers p as it was written.
func Plain(p *core.Program) *lower.Unit {
	return lower.Program(transform.Expand(transform.Flatten(p.Reachable()), core.DeepComparisons...))
}

// Optimised lowers p after the optimiser.
func Optimised(p *core.Program) *lower.Unit { return lower.Program(optimise.Program(p, core.ByNeed)) }

// crowded has more values and floats alive at once than any target has registers,
// and more than one word of a frame can describe.
var crowded = "main = show (f 3" + textgen.Numbered(20, " %[1]d.5") + ", g 1)\n" +
	"f 0" + textgen.Numbered(20, " a%[1]d") + " = 0" + textgen.Numbered(20, " + a%[1]d") + "\n" +
	"f n" + textgen.Numbered(20, " a%[1]d") + " = f (n - 1)" + textgen.Numbered(19, " (a%[2]d / 2)") + " a0\n" +
	"g n = " + textgen.Numbered(70, "(#[1 .. n + %[1]d] + ") + "0" + strings.Repeat(")", 70) + "\n"

// Units yields lowered programs with their names, each plain and optimised:
// generated ones, the benchmarks, and one that is short of registers.
func Units(t testing.TB) iter.Seq2[string, *lower.Unit] {
	t.Helper()
	programs := sources(t)
	return func(yield func(string, *lower.Unit) bool) {
		for name, p := range programs {
			more := yield(name+", plain", Plain(p)) && yield(name+", optimised", Optimised(p))
			if !more {
				return
			}
		}
	}
}

func sources(t testing.TB) map[string]*core.Program {
	t.Helper()
	const seeds = 100
	programs := map[string]*core.Program{"crowded": machinetest.Read(t, "crowded.m", crowded, "")}
	for seed := range uint64(seeds) {
		p := coregen.Partial(seed)
		p.Dialect.Typed = seed%2 == 0 // it is well typed, whether or not the engine is told
		programs[fmt.Sprint("seed ", seed)] = p
	}
	for seed := range uint64(seeds / 5) {
		programs[fmt.Sprint("wrapping ", seed)] = coregen.Wrapping(seed)
		programs[fmt.Sprint("acting ", seed)], _ = coregen.Acting(seed)
	}
	paths, err := filepath.Glob(filepath.Join(testenv.Root(t), "bench", "programs", "*.m"))
	if err != nil || len(paths) == 0 {
		t.Fatalf("there are no benchmark programs: %v", err)
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		programs[filepath.Base(path)] = machinetest.Read(t, path, string(text), "")
	}
	return programs
}
