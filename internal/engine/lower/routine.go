package lower

import (
	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/source"
)

// nowhere is the place of the run-time routines. What fails in one is reported
// at the nearest call that has a place.
var nowhere source.Span

type routineKey struct {
	name string
	op   *core.Primitive // that the routine serves, if it is one of several
}

// routine returns a run-time routine, building it the first time.
func (l *lowering) routine(name string, op *core.Primitive, build func(b *builder)) *lir.Func {
	key := routineKey{name, op}
	if f, ok := l.routines[key]; ok {
		return f
	}
	if op != nil {
		name += "." + op.Name
	}
	f := l.newFunc("rt."+name, nowhere)
	f.Definition, l.routines[key] = "", f
	b := l.newBuilder(f)
	build(b)
	b.finish()
	return f
}

// parameters begins a routine that takes n values.
func (b *builder) parameters(n int) []lir.Reg {
	b.self = b.reg(lir.Value)
	regs, _ := b.receive(make(shape, n))
	b.arrive(append([]lir.Reg{b.self}, regs...)...)
	return regs
}

func (b *builder) ret(v value) { b.end(lir.Ret, nil, b.word(v)) }

func (b *builder) callRoutine(f *lir.Func, at source.Span, args ...value) value {
	callee, s := raw(0), make(shape, len(args))
	callee.fun = &function{code: f, params: s, returns: one(core.AnyClass)}
	return b.complete(pendingCall{callee: callee, known: true, args: b.send(s, args), at: at})[0]
}

// hostRoutine passes its arguments to Go.
func (l *lowering) hostRoutine(name string, request Request, arity int) *lir.Func {
	if f, ok := l.routines[routineKey{name: name}]; ok {
		return f // before the closure below is made, since this is asked for so often
	}
	return l.routine(name, nil, func(b *builder) {
		var args []value
		for _, r := range b.parameters(arity) {
			args = append(args, unknown(r))
		}
		b.host(request, nowhere, args...)
		b.end(lir.Ret, nil)
	})
}

// blackHoleRoutine is the code of every thunk that is being evaluated.
func (l *lowering) blackHoleRoutine() *lir.Func {
	return l.routine("blackhole", nil, func(b *builder) {
		b.parameters(0)
		b.host(BlackHole, nowhere, unknown(b.load(lir.Load, lir.Raw, b.self, 0)))
		b.emit(instr(lir.Trap))
	})
}

// rememberRoutine finishes the update of an old thunk, in register 1, with the
// result in register 0.
func (l *lowering) rememberRoutine() *lir.Func {
	return l.routine("remember", nil, func(b *builder) {
		thunk, result, done := b.parameters(1)[0], b.self, b.label()
		b.branchTag(result, lir.Eq, heap.SmallBit, done)
		b.push(unknown(thunk), heap.OffsetRemembered, heap.OffsetRememberedLimit, done)
		b.host(Drain, nowhere)
		b.ret(evaluated(result))
		b.mark(done, 0)
		b.ret(evaluated(result))
	})
}

// push adds v to the buffer that two fields of the State describe, and goes to
// room unless that fills it.
func (b *builder) push(v value, pointer, limit int32, room lir.Label) {
	entry := b.load(lir.LoadState, lir.Raw, lir.None, pointer)
	b.store(entry, 0, v)
	next := b.compute(lir.WordAdd, lir.Raw, entry, heap.WordSize)
	b.storeState(pointer, unknown(next))
	b.branch(next, lir.Ne, unknown(b.load(lir.LoadState, lir.Raw, lir.None, limit)), room)
}

// textRoutine evaluates the characters of a list into a buffer, and returns the
// list's end.
func (l *lowering) textRoutine() *lir.Func {
	return l.routine("text", nil, func(b *builder) {
		loop, room, end, rest := b.label(), b.label(), b.label(), b.reg(lir.Value)
		b.jump(loop, b.parameters(1)...)
		b.mark(loop, lir.Loop, rest)
		b.tick()
		list := b.eval(unknown(rest))
		b.branchTag(list.reg, lir.Ne, heap.ConsTag, end)
		head, tail := b.field(list, core.Cons, 0), b.field(list, core.Cons, 1)
		b.push(b.eval(head), heap.OffsetText, heap.OffsetTextLimit, room)
		b.host(Yield, nowhere)
		b.mark(room, 0)
		b.jump(loop, tail.reg)
		b.mark(end, 0)
		b.ret(list)
	})
}

// unpackRoutine is the code of a thunk that holds the arguments of Unpack.
func (l *lowering) unpackRoutine() *lir.Func {
	return l.routine("unpack", nil, func(b *builder) {
		b.enterThunk(-1)
		b.captures = []capture{{reg: b.reg(lir.Value)}, {reg: b.reg(lir.Value)}}
		b.update(b.host(Unpack, nowhere, unknown(b.captures[0].reg), unknown(b.captures[1].reg)))
	})
}

func (l *lowering) fieldCountRoutine() *lir.Func {
	return l.routine("fields", nil, func(b *builder) {
		v, cell, none := b.parameters(1)[0], b.label(), b.label()
		b.branchTag(v, lir.Eq, heap.ConsTag, cell)
		b.needKind(v, heap.Data, none)
		b.end(lir.Ret, nil, b.compute(lir.WordAdd, lir.Value, b.compute(lir.ShiftLeft, lir.Raw, b.size(v), 1), heap.SmallBit))
		b.mark(cell, 0)
		b.ret(small(int64(core.Cons.Arity)))
		b.mark(none, 0)
		b.ret(small(0))
	})
}
