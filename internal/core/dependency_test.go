package core_test

import (
	"fmt"
	"testing"

	"github.com/unwind-lang/unwind/internal/core"
)

func TestComponents(t *testing.T) {
	for want, edges := range map[string][][]int{
		"[[0] [1] [2]]":     {{}, {}, {}},
		"[[2] [1] [0]]":     {{1}, {2}, {2}},
		"[[3] [0 1 2]]":     {{2}, {0, 3}, {1}, {}},
		"[[2 3] [0 1] [4]]": {{1}, {0, 2}, {3}, {2}, {3, 0}},
	} {
		if got := fmt.Sprint(core.Components(edges)); got != want {
			t.Errorf("%v has the components %s, want %s", edges, got, want)
		}
	}
}
