package primitive

import (
	"strings"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/source"
)

// inputOutput gives the primitives of handles, the environment and the end of a run. As in
// Haskell, a name that ends in _ gives ().
func inputOutput(name string) (Definition, bool) {
	name, givesUnit := strings.CutSuffix(name, "_")
	var op *core.Primitive
	switch name {
	case core.Die.Name:
		return pure(core.Die), true
	case core.Exit.Name:
		return pure(core.Exit), true
	case core.PutChar.Name:
		op = core.PutChar
	default:
		op = core.Operation(name)
	}
	switch {
	case op == nil:
		return Definition{}, false
	case givesUnit:
		return unitEffect(op), true
	}
	return effect(op), true
}

// unitEffect is effect for a primitive that gives 0, which serves as the next World.
func unitEffect(op *core.Primitive) Definition {
	build := func(at source.Span, args []core.Expr) core.Expr {
		world := core.NewVar("world", at)
		pair := built(at, core.Tuple(2), built(at, core.Tuple(0)), world.Use(at))
		return &core.Case{Span: at, Scrutinee: op.Call(at, args...), Binder: world, Default: pair}
	}
	return Definition{Arity: op.Arity, Build: build}
}
