package regalloc

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// liveness is what a backward pass learns about a function. Constants are
// never live: they are made again wherever they are used.
type liveness struct {
	liveIn [][]lir.Reg // at each label, apart from its parameters
	params [][]lir.Reg // of each label
	fates  []fate      // of each instruction
	deaths []lir.Reg
	vars   []variable

	live []lir.Reg // the set at the pass's present position
}

// A fate says which variables die at an instruction. Those in deaths[late:early]
// are unused results, or live only where it branches to. Those in
// deaths[early:end] are operands that nothing uses again.
type fate struct {
	late, early, end int32
	useless          bool
}

// A variable is a register of the program before allocation.
type variable struct {
	place
	member int32   // its index in live, plus 1
	hint   lir.Reg // the register in which it will be wanted
	like   lir.Reg // the parameter that it will be passed to
}

func (l *liveness) analyse(f *lir.Func) {
	l.liveIn = cleared(l.liveIn, f.Labels)
	l.params = cleared(l.params, f.Labels)
	l.fates = cleared(l.fates, len(f.Code))
	l.vars = cleared(l.vars, len(f.Classes))
	for v := range l.vars {
		l.vars[v] = variable{place: nowhere, hint: lir.None, like: lir.None}
	}
	for i := range f.Code {
		switch in := &f.Code[i]; in.Op {
		case lir.Const:
			l.vars[in.Dst].constant = int32(i)
		case lir.Mark:
			l.params[in.Target] = in.Regs
		}
	}
	for l.pass(f) {
	}
}

func cleared[T any](s []T, n int) []T {
	s = slices.Grow(s[:0], n)[:n]
	clear(s)
	return s
}

// pass goes once from the end of f to its start, and reports whether a loop
// turned out to need more than was assumed.
func (l *liveness) pass(f *lir.Func) (again bool) {
	l.deaths = l.deaths[:0]
	for i := len(f.Code) - 1; i >= 0; i-- {
		in, fate := &f.Code[i], &l.fates[i]
		if in.Op.Ends() {
			l.empty()
		}
		fate.useless = isPure(in.Op) && (in.Dst == lir.None || l.vars[in.Dst].member == 0)
		if fate.useless {
			continue
		}
		fate.late = int32(len(l.deaths))
		l.define(in.Dst)
		if in.Op == lir.Mark || in.Op == lir.Bind {
			for _, v := range in.Regs {
				l.define(v)
			}
		}
		if in.Op == lir.Mark && len(l.live) > len(l.liveIn[in.Target]) {
			l.liveIn[in.Target] = slices.Clone(l.live)
			again = again || in.Flags&lir.Loop != 0
		}
		for target := range f.Targets(in) {
			l.useAll(l.liveIn[target])
		}
		fate.early = int32(len(l.deaths))
		if in.Op != lir.Mark && in.Op != lir.Bind {
			l.use(in.A)
			l.use(in.B)
			l.useAll(in.Regs)
			l.noteHints(f, in)
		}
		fate.end = int32(len(l.deaths))
	}
	l.empty()
	return again
}

func isPure(op lir.Op) bool {
	return op == lir.Nop || op == lir.Const || op == lir.LoadState ||
		op >= lir.Load && op <= lir.Load32 || op >= lir.WordAdd && op <= lir.ShiftRight
}

func (l *liveness) empty() {
	for _, v := range l.live {
		l.vars[v].member = 0
	}
	l.live = l.live[:0]
}

func (l *liveness) use(v lir.Reg) {
	if v != lir.None && l.vars[v].member == 0 && l.vars[v].constant < 0 {
		l.live = append(l.live, v)
		l.vars[v].member = int32(len(l.live))
		l.deaths = append(l.deaths, v)
	}
}

func (l *liveness) useAll(vs []lir.Reg) {
	for _, v := range vs {
		l.use(v)
	}
}

func (l *liveness) define(v lir.Reg) {
	if v == lir.None {
		return
	}
	member := l.vars[v].member
	if member == 0 {
		l.deaths = append(l.deaths, v)
		return
	}
	last := l.live[len(l.live)-1]
	l.live[member-1], l.vars[last].member = last, member
	l.live, l.vars[v].member = l.live[:len(l.live)-1], 0
}

// noteHints records where in wants its arguments, so that they can be computed
// there.
func (l *liveness) noteHints(f *lir.Func, in *lir.Instr) {
	if in.Op == lir.Jump {
		for i, v := range in.Regs {
			l.vars[v].like = l.params[in.Target][i]
		}
		return
	}
	for v, r := range convention(f, in.Regs) {
		l.vars[v].hint = r
	}
	if in.Op == lir.Eval {
		l.vars[in.A].hint, l.vars[in.A].like = l.vars[in.Dst].hint, l.vars[in.Dst].like
	}
}
