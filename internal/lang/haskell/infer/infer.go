// Package infer finds and checks the types of a Haskell module, and writes into its tree
// the dictionaries that overloading needs.
package infer

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/kinds"
	"github.com/unwind-lang/unwind/internal/source"
)

// An Env is what inference knows beside the tree.
type Env struct {
	kinds.Env
	// Main, if it is set, is a value that Module requires to be an IO action.
	Main *entity.Value
	// InScope reports whether the module can name a constructor, which coerce needs in
	// order to look inside a newtype. If it is nil, all are in scope.
	InScope func(*entity.Constructor) bool
}

// Module checks a whole module, with the instances that were derived for it.
func Module(env Env, m *ast.Module, derived []*ast.InstanceDecl) source.Diagnostics { return nil }

// Binding checks one top-level binding of the library, whose Value has its type.
func Binding(env Env, b *ast.Binding) source.Diagnostics { return nil }

// Instance fills the Dicts, Supers and ViaDict of d, and leaves its methods alone.
func Instance(env Env, d *ast.InstanceDecl) source.Diagnostics { return nil }

// Method checks one method of an instance.
func Method(env Env, d *ast.InstanceDecl, b *ast.Binding) source.Diagnostics { return nil }

// Default checks one default method of a class.
func Default(env Env, d *ast.ClassDecl, b *ast.Binding) source.Diagnostics { return nil }

// Pattern checks a pattern synonym that has a signature, but not its builder.
func Pattern(env Env, d *ast.PatternDecl) source.Diagnostics { return nil }

// Expression checks e, and closes it by GHCi's defaulting.
func Expression(env Env, e ast.Expr) (ast.Expr, entity.Type, source.Diagnostics) { return e, nil, nil }

// Action checks that e, such as the variable main, has a type IO t, and closes it. It
// returns t.
func Action(env Env, e ast.Expr) (ast.Expr, entity.Type, source.Diagnostics) { return e, nil, nil }

// TypeOf returns the most general type of e.
func TypeOf(env Env, e ast.Expr) (entity.Type, source.Diagnostics) { return nil, nil }

// A Printing says how the prompt runs an expression and shows its result.
type Printing struct {
	Expr ast.Expr
	// IsAction says that Expr has the type IO Result. Otherwise its type is Result.
	IsAction bool
	Result   entity.Type
	// Show is of Show Result. It is nil for an action whose result is () or cannot be shown.
	Show entity.Evidence
}

// Printable checks e as GHCi does an expression at its prompt.
func Printable(env Env, e ast.Expr) (Printing, source.Diagnostics) { return Printing{Expr: e}, nil }
