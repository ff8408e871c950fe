package regalloc

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// liveness is what a backward pass learns about a function. A variable is live
// where some way on uses it. Constants are never live: they are made again
// wherever they are used.
type liveness struct {
	liveIn [][]lir.Reg // at each label, apart from its parameters
	params [][]lir.Reg // of each label
	fates  []fate      // of each instruction
	deaths []lir.Reg   // storage for fates
	vars   []variable

	live []lir.Reg // the set at the pass's present position, in no order
}

// A fate says which variables die at an instruction; see dyingAt.
type fate struct {
	after, operands, end int32 // indexes into deaths
	useless              bool  // it only makes a result that nothing uses
}

// A variable is a register of the program before allocation.
type variable struct {
	place
	member   int32   // its index in live plus 1, or 0 if it is not there
	hint     lir.Reg // the register in which it will be wanted
	passedTo lir.Reg // the parameter of a label that it will become
}

// dyingAt returns the variables that die at an instruction. The operands are
// those that it uses for the last time. The others must outlast it: results that
// nothing uses, and what is live only where it branches to.
func (l *liveness) dyingAt(position int) (operands, after []lir.Reg) {
	fate := l.fates[position]
	return l.deaths[fate.operands:fate.end], l.deaths[fate.after:fate.operands]
}

// analyse finds the liveness of f. Only a loop is jumped to from below, so a
// function without one needs a single pass.
func (l *liveness) analyse(f *lir.Func) {
	const usualPasses = 3
	l.reset(f)
	for passes := 1; l.pass(f); passes++ {
		if passes >= usualPasses {
			l.spread(f)
		}
	}
}

// reset forgets the last function, and notes the constants and parameters of f.
func (l *liveness) reset(f *lir.Func) {
	l.liveIn = cleared(l.liveIn, f.Labels)
	l.params = cleared(l.params, f.Labels)
	l.fates = cleared(l.fates, len(f.Code))
	l.vars = cleared(l.vars, len(f.Classes))
	for v := range l.vars {
		l.vars[v] = variable{place: nowhere, hint: lir.None, passedTo: lir.None}
	}
	for i := range f.Code {
		switch in := &f.Code[i]; in.Op {
		case lir.Const:
			l.vars[in.Dst].constant = int32(i)
		case lir.Mark:
			l.params[in.Target] = in.Regs
		}
	}
}

// cleared returns n zero values, in the storage of s if that is large enough.
func cleared[T any](s []T, n int) []T {
	s = slices.Grow(s[:0], n)[:n]
	clear(s)
	return s
}

// pass goes once from the end of f to its start, and reports whether a loop
// turned out to need more than the jumps back to it assumed.
func (l *liveness) pass(f *lir.Func) (again bool) {
	l.deaths = l.deaths[:0]
	for i := len(f.Code) - 1; i >= 0; i-- {
		in := &f.Code[i]
		if in.Op.Ends() {
			l.empty()
		}
		l.fates[i] = l.stepBack(f, in)
		// The sets only grow from pass to pass, so their lengths tell them apart.
		if in.Op == lir.Mark && len(l.live) > len(l.liveIn[in.Target]) {
			l.liveIn[in.Target] = slices.Clone(l.live)
			again = again || in.Flags&lir.Loop != 0
		}
	}
	l.empty()
	return again
}

// stepBack turns the set that is live after in into that which is live before it.
func (l *liveness) stepBack(f *lir.Func, in *lir.Instr) (fate fate) {
	if isPure(in.Op) && (in.Dst == lir.None || !l.isLive(in.Dst)) {
		fate.useless = true
		return fate
	}
	definesRegs := in.Op == lir.Mark || in.Op == lir.Bind

	fate.after = int32(len(l.deaths))
	l.define(in.Dst)
	if definesRegs {
		for _, v := range in.Regs {
			l.define(v)
		}
	}
	for target := range f.Targets(in) {
		l.useAll(l.liveIn[target])
	}
	if in.Site != nil && f.Abandonable {
		l.use(thunkOf(f))
	}

	fate.operands = int32(len(l.deaths))
	if !definesRegs {
		l.use(in.A)
		l.use(in.B)
		l.useAll(in.Regs)
		l.noteHints(f, in)
	}
	fate.end = int32(len(l.deaths))
	return fate
}

// isPure reports whether op does nothing but set its Dst.
func isPure(op lir.Op) bool {
	switch op {
	case lir.Nop, lir.Const, lir.LoadState, lir.Load, lir.Load8, lir.Load16, lir.Load32:
		return true
	}
	return op.Group() == lir.WordArithmetic
}

// thunkOf returns the variable for the thunk whose code f is.
func thunkOf(f *lir.Func) lir.Reg { return f.Code[0].Regs[0] }

func (l *liveness) isLive(v lir.Reg) bool { return l.vars[v].member != 0 }

func (l *liveness) empty() {
	for _, v := range l.live {
		l.vars[v].member = 0
	}
	l.live = l.live[:0]
}

// use makes v live. Going backwards, the first use that is met is where it dies.
func (l *liveness) use(v lir.Reg) {
	if v == lir.None || l.isLive(v) || l.vars[v].isConstant() {
		return
	}
	l.live = append(l.live, v)
	l.vars[v].member = int32(len(l.live))
	l.deaths = append(l.deaths, v)
}

func (l *liveness) useAll(vs []lir.Reg) {
	for _, v := range vs {
		l.use(v)
	}
}

// define takes v out of the live set. If it is not there, it dies as it is made.
func (l *liveness) define(v lir.Reg) {
	if v == lir.None {
		return
	}
	if !l.isLive(v) {
		l.deaths = append(l.deaths, v)
		return
	}
	// The last of the set fills the gap.
	gap := l.vars[v].member
	last := l.live[len(l.live)-1]
	l.live[gap-1] = last
	l.vars[last].member = gap
	l.live = l.live[:len(l.live)-1]
	l.vars[v].member = 0
}

// noteHints records where in wants its arguments, so that they can be computed
// there.
func (l *liveness) noteHints(f *lir.Func, in *lir.Instr) {
	switch in.Op {
	case lir.Jump:
		for i, v := range in.Regs {
			l.vars[v].passedTo = l.params[in.Target][i]
		}
	case lir.Eval: // which works in place, if it can
		operand, result := &l.vars[in.A], &l.vars[in.Dst]
		operand.hint = result.hint
		operand.passedTo = result.passedTo
	default:
		for v, r := range convention(f, in.Regs) {
			l.vars[v].hint = r
		}
	}
}
