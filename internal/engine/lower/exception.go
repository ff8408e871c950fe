package lower

import (
	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/source"
)

// A try costs one frame, which the frame maps mark. Go does the throwing: it drops the
// frames above that one, and resumes the run as if the call there had returned.

// tryRoutine is core.Try or TryLast. Only after a throw is that the last request.
func (l *lowering) tryRoutine(op *core.Primitive) *lir.Func {
	return l.routine(op.Name, nil, func(b *builder) {
		f := b.parameters(1)[0]
		b.tick()
		call := b.applyInstr(lir.Apply, f, []lir.Reg{b.word(small(0))})
		call.Site = &lir.Site{Frame: heap.Frame{Catch: true, LastResort: op == core.TryLast}}
		b.emit(call)
		result := b.reg(lir.Value)
		b.arrive(result)
		thrown := b.label()
		b.branch(b.loadState(lir.Raw, heap.OffsetRequest), lir.Eq, raw(int64(Throw)), thrown)
		b.ret(evaluated(result))

		b.mark(thrown, lir.Cold)
		b.storeState(heap.OffsetRequest, raw(int64(Yield)))
		b.ret(evaluated(b.loadState(lir.Value, argOffset(0))))
	})
}

// throw ends a path.
func (b *builder) throw(at source.Span, v value) {
	b.host(Throw, at, b.build(suspension(b.rethrowRoutine(), []value{v})))
	b.emit(lir.New(lir.Trap))
}

// rethrowRoutine is the code of a thunk that throws what it holds, and is never updated.
func (l *lowering) rethrowRoutine() *lir.Func {
	return l.routine("rethrow", nil, func(b *builder) {
		b.parameters(0)
		b.host(Throw, nowhere, unknown(b.self))
		b.emit(lir.New(lir.Trap))
	})
}
