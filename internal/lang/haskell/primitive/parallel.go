package primitive

import "github.com/unwind-lang/unwind/internal/core"

// parallel gives the primitive that offers work to another processor.
func parallel(name string) (Definition, bool) {
	return pure(core.Par), name == core.Par.Name
}
