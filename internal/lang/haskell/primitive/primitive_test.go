package primitive

import (
	"testing"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/source"
)

// A tree may have no node twice, and an argument that stood twice would be evaluated twice.
func TestAnArgumentIsUsedAtMostOnce(t *testing.T) {
	var at source.Span
	for name, arity := range map[string]int{"intadd": 2, "putchar": 3, "throw": 1, "catch": 3, "readslot": 3, "par": 2} {
		definition, ok := Lookup(name)
		if !ok || definition.Arity != arity {
			t.Fatalf("%s has arity %d, %v", name, definition.Arity, ok)
		}
		args := make([]core.Expr, arity)
		for i := range args {
			args[i] = core.NewVar("x", at).Use(at)
		}
		uses := map[core.Expr]int{}
		core.Walk(definition.Build(at, args), func(e core.Expr) { uses[e]++ })
		for i, arg := range args {
			if uses[arg] > 1 || i == 0 && uses[arg] == 0 {
				t.Errorf("%s uses argument %d %d times", name, i, uses[arg])
			}
		}
	}
}

func TestAnUnknownNameIsNotFound(t *testing.T) {
	if _, ok := Lookup("absent"); ok {
		t.Error("it is found")
	}
}
