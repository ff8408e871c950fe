package engine_test

import (
	"flag"
	"strings"
	"testing"

	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/machine/g"
	"github.com/unwind-lang/unwind/internal/run/session"
	"github.com/unwind-lang/unwind/internal/testkit/coregen"
	"github.com/unwind-lang/unwind/internal/testkit/machinetest"
)

var generated = flag.Uint64("programs", 12, "how many programs that act, and that wrap, to generate")

func TestGeneratedActionsAgreeWithTheirModel(t *testing.T) {
	for seed := range *generated {
		p, want := coregen.Acting(seed)
		eachVariant(t, seed%2 == 0, func(t *testing.T, v variant) {
			if got := v.try(t, p, session.Limits{}); got.Err != nil || strings.TrimSpace(got.Output) != want {
				t.Errorf("seed %d: got %q, %v; want %q", seed, got.Output, got.Err, want)
			}
		})
	}
}

func TestGeneratedWrappingProgramsAgreeWithTheGMachine(t *testing.T) {
	for seed := range *generated {
		p := coregen.Wrapping(seed)
		want := machinetest.Try(t, g.Spec, p, machine.Settings{}, session.Limits{})
		eachVariant(t, seed%5 == 0, func(t *testing.T, v variant) {
			if got := v.try(t, p, session.Limits{}); got.Output != want.Output || (got.Err == nil) != (want.Err == nil) {
				t.Errorf("seed %d: got %q, %v; want %q, %v", seed, got.Output, got.Err, want.Output, want.Err)
			}
		})
	}
}
