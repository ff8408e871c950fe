package haskellgen_test

import (
	"testing"

	"github.com/unwind-lang/unwind/internal/testkit/haskellgen"
)

func TestProgramsDependOnlyOnTheSeed(t *testing.T) {
	for _, generate := range []func(uint64) string{haskellgen.Pure, haskellgen.Effectful} {
		for seed := range uint64(5) {
			if program := generate(seed); program != generate(seed) || program == generate(seed+1) {
				t.Errorf("seed %d does not decide its program", seed)
			}
		}
	}
}
