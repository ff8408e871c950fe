package lower

import (
	"math"
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/source"
)

func (b *builder) floatArithmetic(op *core.Primitive, at source.Span, x, y value) value {
	left, right := b.toFloat(op, at, x), b.toFloat(op, at, y)
	if op == core.Divide && (!y.isConstant() || b.constantFloat(y) == 0) {
		unsettled := b.overflowChecks // this branch only leads to a failure
		b.floatBranch(right, lir.Eq, b.floatConstant(0), b.failure(at, divideByZero))
		b.overflowChecks = unsettled
	}
	result := b.define(lir.Float, lir.Instr{Op: floatOp(op), A: left, B: right})
	inherited := b.dropOverflowCheck(left)
	inherited = op != core.Divide && b.dropOverflowCheck(right) || inherited
	if b.reachable && (inherited || !b.staysFinite(op, x, y)) {
		b.overflowChecks = append(b.overflowChecks, len(b.code))
		b.emit(lir.Instr{Op: lir.Infinite, Dst: lir.None, A: result, B: lir.None, Target: b.failure(at, floatOverflow)})
	}
	return floatIn(result)
}

// dropOverflowCheck removes the check of an operand, if nothing has relied on it
// yet. An infinity spreads through arithmetic, so a formula needs only one.
func (b *builder) dropOverflowCheck(operand lir.Reg) bool {
	const furthest = 16
	recent := b.overflowChecks[max(len(b.overflowChecks)-furthest, 0):]
	i := slices.IndexFunc(recent, func(index int) bool { return b.code[index].A == operand })
	if i >= 0 && b.reachable {
		b.code[recent[i]] = instr(lir.Nop)
	}
	return i >= 0
}

// toleratesOverflow reports whether in may run while a float is infinite.
func toleratesOverflow(in *lir.Instr) bool {
	switch in.Op {
	case lir.Const, lir.Load, lir.LoadState, lir.WordAdd, lir.Infinite, lir.ToFloat, lir.Eval:
		return true
	}
	return in.Op >= lir.Add && in.Op <= lir.FloatDiv
}

// constantFloat returns a constant as a float, or NaN if that is not simple.
func (l *lowering) constantFloat(v value) float64 {
	switch {
	case !v.isConstant():
	case v.isSmall():
		return float64(v.word.Int())
	case v.isFloat():
		return math.Float64frombits(uint64(l.Static[v.word/heap.WordSize+1]))
	}
	return math.NaN()
}

// staysFinite reports whether a constant operand rules out overflow.
func (l *lowering) staysFinite(op *core.Primitive, x, y value) bool {
	const absorbed = 1e200 // far less than the gap between the greatest floats
	left, right := math.Abs(l.constantFloat(x)), math.Abs(l.constantFloat(y))
	switch floatOp(op) {
	case lir.FloatMul:
		return left <= 1 || right <= 1
	case lir.FloatDiv:
		return right >= 1 || y.isInteger()
	}
	return left < absorbed || right < absorbed || x.isSmall() || y.isSmall()
}

// toFloat returns a float register that holds any number, as an operand of op.
func (b *builder) toFloat(op *core.Primitive, at source.Span, v value) lir.Reg {
	if v.isFloat() || v.float != lir.None || v.isConstant() && v.isSmall() {
		return b.unboxed(v)
	}
	in := lir.Instr{Op: lir.ToFloat, A: b.word(v), B: lir.None}
	if v.isSmall() {
		in.Flags = lir.SmallA
	}
	v.float = b.define(lir.Float, b.orElse(in, func() *lir.Func { return b.toFloatRoutine(op) }, at))
	if _, compares := condition(op); !compares { // which lets a huge integer be infinite
		b.bind(v.name, v)
	}
	return v.float
}

func (b *builder) floatBranch(x lir.Reg, cond lir.Cond, y lir.Reg, to lir.Label) {
	b.emit(lir.Instr{Op: lir.FloatBranch, Cond: cond, Dst: lir.None, A: x, B: y, Target: to})
}
