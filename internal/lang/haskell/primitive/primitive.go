// Package primitive says what each `foreign import prim` of the Haskell library stands
// for in Core.
//
// An effect is declared with a result in IO or ST. So it takes the World as its last
// argument, and gives the pair of its result and the World.
package primitive

import (
	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/source"
)

// A Definition is the Core of one primitive.
type Definition struct {
	Arity int
	// Build is given Arity expressions, and uses each at most once.
	Build func(at source.Span, args []core.Expr) core.Expr
}

// tables each give the primitives of one subject.
var tables = []func(name string) (Definition, bool){number, mutable, inputOutput, parallel}

// Lookup returns the primitive of that name.
func Lookup(name string) (Definition, bool) {
	for _, table := range tables {
		if definition, ok := table(name); ok {
			return definition, true
		}
	}
	return Definition{}, false
}

// pure is a primitive of Core, just as it is.
func pure(op *core.Primitive) Definition {
	build := func(at source.Span, args []core.Expr) core.Expr { return op.Call(at, args...) }
	return Definition{Arity: op.Arity, Build: build}
}

// effect is a primitive of Core whose last argument is the World.
func effect(op *core.Primitive) Definition {
	build := func(at source.Span, args []core.Expr) core.Expr {
		last := len(args) - 1
		world := core.NewVar("world", at)
		result := core.NewVar("result", at)
		call := op.Call(at, append(args[:last:last], world.Use(at))...)
		pair := &core.Con{Span: at, Con: core.Tuple(2), Fields: []core.Expr{result.Use(at), world.Use(at)}}
		act := &core.Case{Span: at, Scrutinee: call, Binder: result, Default: pair}
		return &core.Let{Span: at, Binds: []core.Bind{{Var: world, Value: args[last]}}, Body: act}
	}
	return Definition{Arity: op.Arity, Build: build}
}
