package engine_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/machine"
	stages "github.com/unwind-lang/unwind/internal/run/listing"
	"github.com/unwind-lang/unwind/internal/run/registry"
	"github.com/unwind-lang/unwind/internal/run/session"
)

func number(n int64) core.Expr { return core.IntLit(nowhere, n) }

func call(op *core.Primitive, args ...core.Expr) core.Expr { return op.Call(nowhere, args...) }

// naming evaluates e, and goes on with its value.
func naming(e core.Expr, rest func(core.Expr) core.Expr) core.Expr {
	v := core.NewVar("x", nowhere)
	return &core.Case{Scrutinee: e, Binder: v, Default: rest(v.Use(nowhere))}
}

func after(first, second core.Expr) core.Expr { return &core.Case{Scrutinee: first, Default: second} }

// repeated evaluates body for each number from n down to 1.
func repeated(n int64, body func(i core.Expr) core.Expr) core.Expr {
	loop, counter := core.NewVar("loop", nowhere), core.NewVar("i", nowhere)
	i := counter.Use(nowhere)
	again := after(body(i), core.Apply(nowhere, loop.Use(nowhere), call(core.IntSub, i, number(1))))
	function := &core.Lam{Params: []*core.Var{counter}, Body: &core.If{Cond: i, Then: again, Else: number(0)}}
	return core.Apply(nowhere, core.Fix(nowhere, loop, function), number(n))
}

func acting(main core.Expr) *core.Program {
	return &core.Program{Dialect: core.Dialect{Typed: true, Actions: true}, Main: main}
}

func TestArraysAndExceptionsAtTheirLimits(t *testing.T) {
	slots := func(n int64) core.Expr { return call(core.NewSlots, number(n), number(0)) }
	bytes := func(n int64) core.Expr { return call(core.NewBytes, number(n)) }
	listOf := func(e core.Expr) core.Expr { return core.List(nowhere, []core.Expr{e}, nil) }
	const outOfRange, full = "index out of range", "memory limit"
	for name, c := range map[string]struct {
		main core.Expr
		want string // the output, or part of the error
	}{
		"past the last slot":    {call(core.ReadSlot, slots(3), number(3)), outOfRange},
		"before the first slot": {call(core.WriteSlot, slots(3), number(-1), number(0)), outOfRange},
		"an index of 64 bits":   {call(core.IndexElement[core.I64], bytes(16), number(1<<62+1<<61)), outOfRange},
		"part of an element":    {call(core.ReadElement[core.I64], bytes(15), number(1)), outOfRange},
		"too long a copy":       {call(core.CopyBytes, bytes(9), number(0), bytes(9), number(1), number(9)), outOfRange},
		"a negative size":       {slots(-1), "negative size"},
		"more than the limit":   {bytes(20 << 20), full},
		"more than any machine": {slots(1<<63 - 1), full},
		"no catch":              {call(core.Throw, number(1)), "uncaught exception"},
		"no catch waits":        {call(core.Trying, number(0)), "0"},

		"most of the limit, since it is not copied": {call(core.Length, bytes(10<<20)), "10485760"},
		"large arrays die":                          {repeated(200, func(core.Expr) core.Expr { return slots(100_000) }), "0"},
		"large arrays that are kept": {naming(slots(100), func(a core.Expr) core.Expr {
			return repeated(99, func(i core.Expr) core.Expr {
				return naming(bytes(1<<20), func(b core.Expr) core.Expr { return call(core.WriteSlot, a, i, b) })
			})
		}), full},
		"a large array keeps young values": {naming(slots(100_001), func(a core.Expr) core.Expr {
			fill := repeated(100_000, func(i core.Expr) core.Expr { return call(core.WriteSlot, a, i, listOf(i)) })
			return after(fill, &core.Select{Of: call(core.ReadSlot, a, number(99_999))})
		}), "[99999]"},
		"single precision": {naming(bytes(8), func(a core.Expr) core.Expr {
			write := call(core.WriteElement[core.F32], a, number(1), &core.Lit{Value: core.FloatValue(1<<24 + 1)})
			return after(write, call(core.DoubleTruncate, call(core.ReadElement[core.F32], a, number(1))))
		}), "16777216"},
	} {
		t.Run(name, func(t *testing.T) {
			eachVariant(t, false, func(t *testing.T, v variant) {
				got := v.try(t, acting(c.main), session.Limits{Heap: 16 << 20})
				if strings.TrimSpace(got.Output) != c.want && (got.Err == nil || !strings.Contains(got.Err.Error(), c.want)) {
					t.Errorf("got %q, %v; want %s", got.Output, got.Err, c.want)
				}
			})
		})
	}
}

func TestOtherMachinesNameTheFeatureThatTheyLack(t *testing.T) {
	for feature, main := range map[core.Feature]core.Expr{
		core.Exceptions: call(core.Throw, number(1)),
		core.Mutation:   call(core.NewCell, number(1)),
	} {
		for _, spec := range registry.All {
			program, err := session.Compile(spec, acting(main), machine.Settings{})
			if err == nil {
				err = program.Close()
			}
			refusal, refused := errors.AsType[*machine.Unsupported](err)
			if refused != (spec.Features == nil) || refused && refusal.Construct != string(feature) {
				t.Errorf("%s, given %s: %v", spec.Name, feature, err)
			}
		}
		for _, stage := range []string{"lifted", "strictness", "defunctionalised"} {
			_, err := stages.Of(stage, acting(main), machine.Settings{})
			if err == nil || !strings.Contains(err.Error(), string(feature)) {
				t.Errorf("%s, given %s: %v", stage, feature, err)
			}
		}
	}
}
