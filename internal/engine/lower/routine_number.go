package lower

import (
	"math"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/world"
)

// tryFloat returns a as a float, or goes to otherwise unless it is small or a float.
func (b *builder) tryFloat(a lir.Reg, otherwise lir.Label) lir.Reg {
	return b.define(lir.Float, lir.Instr{Op: lir.ToFloat, A: a, B: lir.None, Target: otherwise})
}

// arithmeticRoutine is the slow path of op. It does floats itself, and leaves big
// integers and errors to Go.
func (l *lowering) arithmeticRoutine(op *core.Primitive) *lir.Func {
	return l.routine("slow", op, func(b *builder) {
		args, hard := b.parameters(2), b.label()
		if floatOp(op) != lir.Nop {
			mixed := b.label()
			b.branchTag(args[0], lir.Ne, heap.SmallBit, mixed)
			b.branchTag(args[1], lir.Eq, heap.SmallBit, hard)
			b.mark(mixed, 0)
			x, y := b.tryFloat(args[0], hard), b.tryFloat(args[1], hard)
			result := b.define(lir.Float, lir.Instr{Op: floatOp(op), A: x, B: y})
			b.emit(lir.Instr{Op: lir.Infinite, Dst: lir.None, A: result, B: lir.None, Target: hard})
			b.ret(floatIn(result))
		}
		b.mark(hard, 0)
		b.ret(b.host(b.request(op), nowhere, evaluated(args[0]), evaluated(args[1])))
	})
}

// powerRoutine squares and multiplies, as long as the integers are small.
func (l *lowering) powerRoutine() *lir.Func {
	return l.routine("power", nil, func(b *builder) {
		args, hard, loop, even, done := b.parameters(2), b.label(), b.label(), b.label(), b.label()
		times := func(x, y lir.Reg) lir.Reg {
			return b.define(lir.Value, lir.Instr{Op: lir.Mul, Flags: lir.SmallA | lir.SmallB, A: x, B: y, Target: hard})
		}
		b.needSmall(evaluated(args[0]), hard)
		b.needSmall(evaluated(args[1]), hard)
		b.branch(args[1], lir.Lt, small(0), hard)
		square, exponent, product, next := b.reg(lir.Value), b.reg(lir.Raw), b.reg(lir.Value), b.reg(lir.Value)
		b.jump(loop, args[0], b.compute(lir.ShiftRight, lir.Raw, args[1], 1), b.word(small(1)))
		b.mark(loop, lir.Loop, square, exponent, product)
		odd, rest := b.label(), b.compute(lir.ShiftRight, lir.Raw, exponent, 1)
		b.branch(b.compute(lir.WordAnd, lir.Raw, exponent, 1), lir.Ne, raw(0), odd)
		b.jump(even, product)
		b.mark(odd, 0)
		b.jump(even, times(product, square))
		b.mark(even, 0, next)
		b.branch(rest, lir.Eq, raw(0), done)
		b.jump(loop, times(square, square), rest, next)
		b.mark(done, 0)
		b.ret(evaluated(next))
		b.mark(hard, lir.Cold)
		b.ret(b.host(b.request(core.Power), nowhere, evaluated(args[0]), evaluated(args[1])))
	})
}

// toFloatRoutine converts a big integer for op, or fails as op would.
func (l *lowering) toFloatRoutine(op *core.Primitive) *lir.Func {
	return l.routine("float", op, func(b *builder) {
		_, compares := condition(op)
		convert := func(w *world.World, args []core.Value) (core.Value, error) {
			switch v := args[0]; {
			case !v.IsNumber() && op.Apply == nil:
				return core.Order.Apply(w, []core.Value{v, core.IntValue(0)})
			case !v.IsNumber():
				return op.Apply(w, []core.Value{v, v}[:op.Arity])
			case math.IsInf(v.Float(), 0) && !compares:
				return v, core.ErrFloatOverflow
			default:
				return core.FloatValue(v.Float()), nil
			}
		}
		request := b.request(&core.Primitive{Name: "float", Arity: 1, Apply: convert})
		b.end(lir.Ret, nil, b.unboxed(b.host(request, nowhere, evaluated(b.parameters(1)[0]))))
	})
}

// floorRoutine is the slow path of lir.Floor.
func (l *lowering) floorRoutine() *lir.Func {
	return l.routine("floor", nil, func(b *builder) {
		x := b.reg(lir.Float)
		b.arrive(x)
		b.ret(b.host(b.request(core.Entier), nowhere, floatIn(x)))
	})
}

// entierRoutine is entier of a value of no known class.
func (l *lowering) entierRoutine() *lir.Func {
	return l.routine("entier", nil, func(b *builder) {
		v, hard := evaluated(b.parameters(1)[0]), b.label()
		b.needKind(v.reg, heap.Float, hard)
		b.ret(b.entier(nowhere, v.given(core.FloatClass)))
		b.mark(hard, 0)
		whole := b.label()
		b.branchTag(v.reg, lir.Eq, heap.SmallBit, whole)
		b.ret(b.host(b.request(core.Entier), nowhere, v))
		b.mark(whole, 0)
		b.ret(v)
	})
}
