package engine_test

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"testing"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/testkit/machinetest"
)

// edges are the numbers at which inline arithmetic changes its method.
func edges() []core.Value {
	var values []core.Value
	for _, n := range []int64{0, 1, 2, 7, 1000003, 1 << 30, 3 << 40, heap.MaxSmall, heap.MaxSmall + 1, heap.MaxSmall + 2} {
		values = append(values, core.IntValue(n), core.IntValue(-n))
	}
	for _, x := range []float64{0, 2.5, 1 << 62, math.MaxFloat64} {
		values = append(values, core.FloatValue(x), core.FloatValue(-x))
	}
	huge := new(big.Int).Lsh(big.NewInt(1), 1100)
	return append(values[1:], core.BigValue(huge), core.BigValue(new(big.Int).Neg(huge)))
}

var nowhere source.Span

// An operation is a primitive whose operands are each written in the code, or
// else hidden from the compiler.
type operation struct {
	op     *core.Primitive
	args   []core.Value
	hidden [2]bool
}

// expr evaluates the operation once it is forced, or speculates it if lazy.
func (o operation) expr(lazy bool) core.Expr {
	var params []*core.Var
	var operands, args []core.Expr
	for i, v := range o.args {
		param, literal := core.NewVar("x", nowhere), &core.Lit{Value: v}
		params = append(params, param)
		args = append(args, literal)
		if o.hidden[i] {
			operands = append(operands, param.Use(nowhere))
		} else {
			operands = append(operands, literal)
		}
	}
	var body core.Expr = o.op.Call(nowhere, operands...)
	if lazy {
		result := core.NewVar("result", nowhere)
		body = &core.Let{Binds: []core.Bind{{Var: result, Value: body}}, Body: result.Use(nowhere)}
	}
	return core.Apply(nowhere, &core.Lam{Params: params, Body: body}, args...)
}

func (o operation) want() (core.Value, error) {
	if o.op.Shallow != nil {
		return o.op.Shallow.Apply(nil, o.args)
	}
	return o.op.Apply(nil, o.args)
}

func operations() (all []operation) {
	values := edges()
	for _, x := range values {
		for _, op := range []*core.Primitive{core.Neg, core.Entier, core.Sqrt, core.IsInteger, core.Not, core.Decode} {
			all = append(all, operation{op, []core.Value{x}, [2]bool{true}}, operation{op, []core.Value{x}, [2]bool{}})
		}
		for _, n := range []int64{-1, 0, 1, 2, 5, 39, 40, 61, 62} {
			all = append(all, operation{core.Power, []core.Value{x, core.IntValue(n)}, [2]bool{true, true}})
		}
		for _, y := range values {
			for _, op := range []*core.Primitive{
				core.Add, core.Sub, core.Mul, core.Quot, core.Rem, core.Div, core.Mod, core.Divide, core.Lt, core.Eq, core.DeepGe,
			} {
				pair := []core.Value{x, y}
				all = append(all, operation{op, pair, [2]bool{true, true}}, operation{op, pair, [2]bool{true, false}})
				if len(all)%7 < 2 { // the rarer ways of being written
					all = append(all, operation{op, pair, [2]bool{false, true}}, operation{op, pair, [2]bool{}})
				}
			}
		}
	}
	return all
}

// fixedOperations are those that the engine has in line only for a typed program.
func fixedOperations() (all []operation) {
	var words, doubles []core.Value
	for _, n := range []int64{0, 1, 3, 8, 63, 64, 1000003, 1 << 31, heap.MaxSmall, heap.MaxSmall + 1, math.MaxInt64} {
		words = append(words, core.IntValue(n), core.IntValue(^n))
	}
	for _, x := range []float64{0, 0.1, 0.5, 1.5, 2.5, 1<<51 - 0.5, 1 << 51, 1 << 63, math.MaxFloat64, math.Inf(1), math.NaN()} {
		doubles = append(doubles, core.FloatValue(x), core.FloatValue(-x))
	}
	integers := slices.DeleteFunc(edges(), func(v core.Value) bool { return !v.IsInteger() })
	highest := new(big.Int).SetUint64(math.MaxUint64)
	integers = append(integers, core.IntValue(math.MinInt64), core.BigValue(highest), core.BigValue(new(big.Int).Neg(highest)))
	add := func(values []core.Value, ops ...*core.Primitive) {
		for _, op := range ops {
			all = append(all, operationsOn(op, values)...)
		}
	}
	add(words, core.IntAdd, core.IntSub, core.IntMul, core.IntNeg, core.IntAnd, core.IntOr, core.IntXor,
		core.IntQuot, core.IntRem, core.IntDiv, core.IntMod, core.WordQuot, core.WordRem,
		core.IntShiftLeft, core.IntShiftRight, core.WordShiftRight, core.PopCount, core.LeadingZeros, core.TrailingZeros,
		core.Narrow8, core.Narrow16, core.Narrow32, core.Unsigned, core.ToDouble, core.BitsToDouble,
		core.IntEq, core.IntLt, core.IntGe, core.WordLt, core.WordLe)
	add(integers, core.Narrow, core.ToDouble, core.BitAnd, core.BitOr, core.BitXor)
	add(doubles, core.DoubleSub, core.DoubleDivide, core.DoubleNeg, core.DoubleAbs, core.DoubleSqrt, core.Single,
		core.DoubleEq, core.DoubleNe, core.DoubleLt, core.DoubleLe, core.DoubleGt, core.DoubleGe,
		core.DoubleTruncate, core.DoubleFloor, core.DoubleCeiling, core.DoubleRound, core.DoubleToBits)
	return all
}

func operationsOn(op *core.Primitive, values []core.Value) (all []operation) {
	ways := [][2]bool{{true, true}, {true, false}, {false, true}, {true, true}, {true, false}}
	for _, x := range values {
		if op.Arity == 1 {
			all = append(all, operation{op, []core.Value{x}, [2]bool{true}}, operation{op, []core.Value{x}, [2]bool{}})
			continue
		}
		for _, y := range values {
			all = append(all, operation{op, []core.Value{x, y}, ways[len(all)%len(ways)]})
		}
	}
	return all
}

func force(e machine.Evaluator) (core.Value, []machine.Ref, error) {
	for {
		_, done, err := e.Run(math.MaxInt)
		if err != nil {
			return core.Value{}, nil, err
		}
		if done {
			v, fields := e.Result()
			return v, fields, nil
		}
	}
}

// sameNumber allows for the engine's not telling characters from integers.
func sameNumber(got, want core.Value) bool {
	if got.Kind != want.Kind && want.Kind != core.Char {
		return false
	}
	if got.IsInteger() {
		return got.Matches(want)
	}
	return got.Float() == want.Float() || math.IsNaN(got.Float()) && math.IsNaN(want.Float())
}

func TestInlineArithmeticAgreesWithThePrimitives(t *testing.T) {
	checkOperations(t, operations(), core.Dialect{})
	checkOperations(t, fixedOperations(), core.Dialect{Typed: true})
}

func checkOperations(t *testing.T, all []operation, dialect core.Dialect) {
	const oneFailureIn = 67 // each needs a run of its own
	const oneLazyIn = 5
	var succeeding, failing []operation
	var exprs []core.Expr
	for i, o := range all {
		_, err := o.want()
		switch {
		case err == nil:
			succeeding = append(succeeding, o)
			exprs = append(exprs, o.expr(i%oneLazyIn == 0))
		case i%oneFailureIn == 0:
			failing = append(failing, o)
		}
	}
	for _, spec := range []machine.Spec{engine.Native, engine.Bytecode} {
		v := variant{spec, machinetest.With(engine.OptionOptimise + "=false")}
		e := v.start(t, &core.Program{Dialect: dialect, Main: core.List(nowhere, exprs, nil)})
		for _, o := range succeeding {
			_, cell, _ := force(e)
			e.Demand(cell[0])
			got, _, err := force(e)
			if want, _ := o.want(); err != nil || !sameNumber(got, want) {
				t.Fatalf("%s: %s %v, hidden %v: got %v, %v; want %v", spec.Name, o.op.Name, o.args, o.hidden, got, err, want)
			}
			e.Demand(cell[1])
		}
		for i, o := range failing {
			t.Run(fmt.Sprint(spec.Name, i), func(t *testing.T) {
				got, _, err := force(v.start(t, &core.Program{Dialect: dialect, Main: o.expr(i%2 == 0)}))
				if _, want := o.want(); err == nil || err.Error() != want.Error() {
					t.Errorf("%s %v, hidden %v: got %v, %v; want %v", o.op.Name, o.args, o.hidden, got, err, want)
				}
			})
		}
	}
}
