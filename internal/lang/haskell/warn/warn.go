// Package warn finds what is legal in a checked module but is likely to be a mistake.
package warn

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// Module returns the warnings about a module that has no errors.
func Module(module *ast.Module, meter *limits.Meter) source.Diagnostics { return nil }
