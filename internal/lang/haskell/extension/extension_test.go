package extension

import (
	"strings"
	"testing"
)

func TestEachHasItsName(t *testing.T) {
	for e := range count {
		on, err := Set{}.Turn(e.String())
		if err != nil || !on.Has(e) {
			t.Errorf("%d, %q, is not turned on: %v", e, e, err)
		}
		off, err := on.Turn("No" + e.String())
		if err != nil || off.Has(e) {
			t.Errorf("%s is not turned off: %v", e, err)
		}
	}
}

func TestTurn(t *testing.T) {
	before := GHC2021().With(LambdaCase)
	for name, want := range map[string]Set{
		"Safe":           before,
		"NoStrict":       before,
		"TypeFamilies":   before.With(MonoLocalBinds),
		"NoRank2Types":   before.Without(RankNTypes),
		"NoTypeFamilies": before,
		"Haskell2010":    Haskell2010().With(LambdaCase),
	} {
		if got, err := before.Turn(name); err != nil || got != want {
			t.Errorf("%s: got %x, %v", name, got, err)
		}
	}
	for name, want := range map[string]string{"Strict": "not supported", "NoStarIsType": "not supported", "Gadts": "no extension"} {
		if _, err := before.Turn(name); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}
