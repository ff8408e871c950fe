// Package derive writes the instances that a program asks for with deriving.
package derive

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/kinds"
	"github.com/unwind-lang/unwind/internal/source"
)

// Instances adds the instances of the deriving clauses in decls, and returns all that are derived.
func Instances(env kinds.Env, decls []ast.Decl) ([]*ast.InstanceDecl, source.Diagnostics) {
	return nil, nil
}

// Methods fills the Methods of an instance that Instances returned.
func Methods(env kinds.Env, decl *ast.InstanceDecl) {}
