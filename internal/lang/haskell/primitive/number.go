package primitive

import "github.com/unwind-lang/unwind/internal/core"

// number gives the primitives of numbers and characters, which keep their names in Core.
func number(name string) (Definition, bool) {
	op := core.PrimitiveNamed(name)
	if op == nil {
		return Definition{}, false
	}
	return pure(op), true
}
