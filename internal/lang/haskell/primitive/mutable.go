package primitive

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/source"
)

// mutable gives the primitives of exceptions and of mutable objects. Only the engine has
// them, and it shares no effect between calls, so they do not take the World in Core.
func mutable(name string) (Definition, bool) {
	switch name {
	case "throw":
		return Definition{Arity: 1, Build: throwing(core.Throw)}, true
	case "throwio":
		return Definition{Arity: 2, Build: throwing(core.ThrowNow)}, true
	case "catch":
		return Definition{Arity: 3, Build: catchingBy(core.Try)}, true
	case "catchlast":
		return Definition{Arity: 3, Build: catchingBy(core.TryLast)}, true
	case "handlerwaits":
		return Definition{Arity: 1, Build: handlerWaits}, true
	case "indexslot":
		return Definition{Arity: 2, Build: indexSlot}, true
	case "readcell":
		return reading(core.ReadCell, core.InCell), true
	case "readslot":
		return reading(core.ReadSlot, core.InSlot), true
	}
	switch op := accessNamed(name); {
	case op == nil:
		return Definition{}, false
	case op.Effect:
		return accessing(op), true
	default:
		return pure(op), true
	}
}

func accessNamed(name string) *core.Primitive {
	all := slices.Concat(core.ReadElement[core.U8:], core.IndexElement[core.U8:], core.WriteElement[core.U8:], []*core.Primitive{
		core.NewCell, core.WriteCell, core.NewSlots, core.WriteSlot, core.CopySlots,
		core.NewBytes, core.CopyBytes, core.CompareBytes, core.Length, core.SameObject,
	})
	for _, op := range all {
		if op.Name == name {
			return op
		}
	}
	return nil
}

// The outcomes of an action under catch.
var (
	outcomes = core.NewFamily(&core.Constructor{Name: "Returned", Arity: 1}, &core.Constructor{Name: "Thrown", Arity: 1})
	returned = outcomes[0]
	thrown   = outcomes[1]
)

func built(at source.Span, con *core.Constructor, fields ...core.Expr) core.Expr {
	return &core.Con{Span: at, Con: con, Fields: fields}
}

// withWorld is the result of an action.
func withWorld(at source.Span, result core.Expr) core.Expr {
	return built(at, core.Tuple(2), result, core.IntLit(at, 0))
}

func unwrapped(at source.Span, e core.Expr, con *core.Constructor, use func(core.Expr) core.Expr) core.Expr {
	value := core.NewVar("value", at)
	return &core.Case{Span: at, Scrutinee: e, Alts: []core.Alt{{Con: con, Fields: []*core.Var{value}, Body: use(value.Use(at))}}}
}

func throwing(op *core.Primitive) func(source.Span, []core.Expr) core.Expr {
	return func(at source.Span, args []core.Expr) core.Expr { return op.Call(at, built(at, thrown, args[0])) }
}

func catchingBy(try *core.Primitive) func(source.Span, []core.Expr) core.Expr {
	return func(at source.Span, args []core.Expr) core.Expr { return catching(try, at, args) }
}

// catching evaluates the action inside the Try, and runs the handler outside it:
//
//	case try (λw. case action w of (x, _) → Returned x) of
//	  Returned x → (x, 0)
//	  Thrown e   → handler e world
func catching(try *core.Primitive, at source.Span, args []core.Expr) core.Expr {
	action, handler, world := args[0], args[1], args[2]
	w, x, result, e := core.NewVar("world", at), core.NewVar("x", at), core.NewVar("x", at), core.NewVar("e", at)
	finished := core.Alt{Con: core.Tuple(2), Fields: []*core.Var{x, core.NewVar("_", at)}, Body: built(at, returned, x.Use(at))}
	attempt := &core.Case{Span: at, Scrutinee: core.Apply(at, action, w.Use(at)), Alts: []core.Alt{finished}}
	return &core.Case{
		Span:      at,
		Scrutinee: try.Call(at, &core.Lam{Span: at, Params: []*core.Var{w}, Body: attempt}),
		Alts: []core.Alt{
			{Con: returned, Fields: []*core.Var{result}, Body: withWorld(at, result.Use(at))},
			{Con: thrown, Fields: []*core.Var{e}, Body: core.Apply(at, handler, e.Use(at), world)},
		},
	}
}

func handlerWaits(at source.Span, _ []core.Expr) core.Expr {
	return acting(at, core.Trying.Call(at, core.IntLit(at, 0)), false)
}

func indexSlot(at source.Span, args []core.Expr) core.Expr {
	return unwrapped(at, core.IndexSlot.Call(at, args...), core.InSlot, func(value core.Expr) core.Expr { return value })
}

func reading(op *core.Primitive, wrapper *core.Constructor) Definition {
	build := func(at source.Span, args []core.Expr) core.Expr {
		give := func(value core.Expr) core.Expr { return withWorld(at, value) }
		return unwrapped(at, op.Call(at, args[:op.Arity]...), wrapper, give)
	}
	return Definition{Arity: op.Arity + 1, Build: build}
}

func accessing(op *core.Primitive) Definition {
	build := func(at source.Span, args []core.Expr) core.Expr {
		return acting(at, op.Call(at, args[:op.Arity]...), op.Access == core.Writes)
	}
	return Definition{Arity: op.Arity + 1, Build: build}
}

// acting runs call, and gives its result or else ().
func acting(at source.Span, call core.Expr, givesUnit bool) core.Expr {
	if givesUnit {
		return &core.Case{Span: at, Scrutinee: call, Default: withWorld(at, built(at, core.Tuple(0)))}
	}
	result := core.NewVar("result", at)
	return &core.Case{Span: at, Scrutinee: call, Binder: result, Default: withWorld(at, result.Use(at))}
}
