package lower

import (
	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world"
)

// putChar lowers core.PutChar, which leaves a world.Letter in the buffer of text.
func (b *builder) putChar(at source.Span, handle, char value) value {
	b.PutsText = true
	return b.callRoutine(b.putCharRoutine(), at, handle, char).given(core.SmallClass)
}

func (l *lowering) putCharRoutine() *lir.Func {
	return l.routine("putchar", nil, func(b *builder) {
		args := b.parameters(2)
		room := b.label()
		// The tag of the small integer becomes the bit which says that there is a handle.
		above := b.compute(lir.ShiftLeft, lir.Raw, args[0], world.LetterBits+heap.SmallShift)
		letter := b.define(lir.Value, lir.Instr{Op: lir.WordAdd, A: above, B: args[1]})
		b.push(evaluated(letter), heap.OffsetText, heap.OffsetTextLimit, room)
		b.host(Yield, nowhere)
		b.mark(room, 0)
		b.ret(small(0))
	})
}
