// Package kinds checks the types that a program writes.
package kinds

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// An Env is what surrounds the module being checked.
type Env struct {
	Library    entity.Library
	Instances  entity.Instances
	Extensions extension.Set
	Module     string
	// Trusted leaves out the checks that can only reject, for a library that is skimmed.
	Trusted bool
	Meter   *limits.Meter
}

// Declare checks the types, classes and instances among decls.
func Declare(env Env, decls []ast.Decl) source.Diagnostics { return nil }

// Signature checks that t is the type of a value, and converts it.
func Signature(env Env, t ast.Type) (entity.Type, source.Diagnostics) { return nil, nil }

// Argument is Signature for a type of any kind, in which _ becomes a new Meta.
func Argument(env Env, t ast.Type) (entity.Type, source.Diagnostics) { return nil, nil }

// Of returns t, of any kind, and that kind, for :kind.
func Of(env Env, t ast.Type) (converted, kind entity.Type, faults source.Diagnostics) {
	return nil, nil, nil
}
