package registry_test

import (
	"errors"
	"fmt"
	"slices"
	"sync/atomic"
	"testing"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine"
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/run/registry"
	"github.com/unwind-lang/unwind/internal/run/session"
	"github.com/unwind-lang/unwind/internal/testkit/haskellgen"
	"github.com/unwind-lang/unwind/internal/testkit/machinetest"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// A backEnd is a machine with its settings.
type backEnd struct {
	spec     machine.Spec
	settings machine.Settings
}

// engines gives native code and bytecode, optimised or not, and with the collector stressed or not.
func engines() []backEnd {
	var all []backEnd
	for _, spec := range []machine.Spec{engine.Bytecode, engine.Native} {
		for _, settings := range variants(spec) {
			if settings.Strategy == core.ByNeed {
				all = append(all, backEnd{spec, settings})
			}
		}
	}
	return all
}

// lazyMachines gives the textbook machines that have call by need, under each of their options.
func lazyMachines() [][]backEnd {
	var all [][]backEnd
	for _, spec := range registry.All {
		var own []backEnd
		for _, settings := range variants(spec) {
			if settings.Strategy == core.ByNeed && !settings.On("eta") {
				own = append(own, backEnd{spec, settings})
			}
		}
		if own != nil && !slices.Contains([]string{"native", "bytecode", "reversible"}, spec.Name) {
			all = append(all, own)
		}
	}
	return all
}

func TestPureHaskellAgrees(t *testing.T) {
	agreeOnHaskell(t, haskellgen.Pure, func(seed uint64) []backEnd {
		all := engines()
		for _, choices := range lazyMachines() {
			all = append(all, choices[seed%uint64(len(choices))])
		}
		return all
	})
}

func TestEffectfulHaskellAgrees(t *testing.T) {
	agreeOnHaskell(t, haskellgen.Effectful, func(uint64) []backEnd { return engines() })
}

// A Haskell program is far larger than one of Core, so there is one for each 25 of those.
func agreeOnHaskell(t *testing.T, generate func(seed uint64) string, backEnds func(seed uint64) []backEnd) {
	var runs, unfinished atomic.Int64
	t.Cleanup(func() {
		t.Logf("%d of %d runs did not finish", unfinished.Load(), runs.Load())
		if unfinished.Load() > runs.Load()/20 {
			t.Fail()
		}
	})
	for seed := *firstSeed; seed < *firstSeed+max(1, *programs/25); seed++ {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			text := generate(seed)
			p := machinetest.Read(t, "Main.hs", text, "")
			want := machinetest.Try(t, engine.Bytecode, p, machinetest.With("optimise=false"), session.Limits{Steps: 1_000_000})
			for _, b := range backEnds(seed) {
				runs.Add(1)
				got := machinetest.Try(t, b.spec, p, b.settings, session.Limits{Steps: 2_000_000})
				if reachedLimit(got) || reachedLimit(want) {
					unfinished.Add(1)
				} else if !sameEnding(got, want) {
					t.Fatalf("%s %v gives %q, %v; plain bytecode gives %q, %v\n%s", b.spec.Name, b.settings, got.Output, got.Err, want.Output, want.Err, text)
				}
			}
		})
	}
}

func reachedLimit(r machinetest.Result) bool {
	_, limited := errors.AsType[*limits.Error](r.Err)
	return limited
}

// Which failure a failing program shows may differ.
func sameEnding(a, b machinetest.Result) bool {
	_, aFailed := errors.AsType[*core.Failure](a.Err)
	_, bFailed := errors.AsType[*core.Failure](b.Err)
	return a.Output == b.Output && (aFailed && bFailed || a.Err == nil && b.Err == nil)
}
