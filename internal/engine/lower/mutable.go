package lower

import (
	"math/bits"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/source"
)

// Reads and writes are in line. Go makes, copies and compares arrays.

var outOfRange = failing(core.ErrOutOfRange)

var (
	cellValue  = offset(1, heap.BoxTag)
	firstItem  = offset(heap.ArrayItems, heap.BoxTag)
	itemsCount = offset(heap.ArrayLength, heap.BoxTag)
)

// builtIn lowers a primitive that needs a core.Feature.
func (b *builder) builtIn(op *core.Primitive, at source.Span, args []value) value {
	b.Writes = b.Writes || op.Access == core.Writes
	switch op {
	case core.Try, core.TryLast:
		return b.callRoutine(b.tryRoutine(op), at, args[0])
	case core.Throw, core.ThrowNow:
		b.throw(at, args[0])
	case core.NewCell:
		cell := object{reg: b.reg(lir.Value), tag: heap.BoxTag, header: heap.Header(heap.Cell, 1, 0), fields: args}
		b.allocate(cell)
		return evaluated(cell.reg)
	case core.ReadCell, core.ReadSlot, core.IndexSlot:
		return b.construct(wrapperOf(op), []value{b.read(op, at, args)})
	case core.WriteCell:
		v := b.boxed(args[1])
		b.write(b.word(args[0]), cellValue, v)
	case core.WriteSlot:
		v := b.boxed(args[2]) // first, since a collection would not move the address
		b.write(b.itemAddress(at, args[0], args[1], heap.WordSize, 1), firstItem, v)
	case core.Length:
		return smallIn(b.load(lir.Load, lir.Value, b.word(args[0]), itemsCount), anySmall)
	default:
		if op.Element == 0 {
			return b.applyInGo(op, at, args...)
		}
		return b.element(op, at, args)
	}
	return small(0)
}

// wrapperOf returns what op wraps the value that it reads in, or nil.
func wrapperOf(op *core.Primitive) *core.Constructor {
	switch op {
	case core.ReadCell:
		return core.InCell
	case core.ReadSlot, core.IndexSlot:
		return core.InSlot
	}
	return nil
}

// read returns a value that is stored, without its wrapper.
func (b *builder) read(op *core.Primitive, at source.Span, args []value) value {
	if op == core.ReadCell {
		return unknown(b.load(lir.Load, lir.Value, b.word(args[0]), cellValue))
	}
	return unknown(b.load(lir.Load, lir.Value, b.itemAddress(at, args[0], args[1], heap.WordSize, 1), firstItem))
}

// itemAddress checks an index, and returns the array plus the offset of that item among
// the others. Each has a size in bytes, and counts for so much of the array's length.
func (b *builder) itemAddress(at source.Span, array, index value, size, length int) lir.Reg {
	log2 := func(n int) int64 { return int64(bits.TrailingZeros(uint(n))) }
	i := b.bare(index)
	r := b.word(array)
	count := b.compute(lir.ShiftRight, lir.Raw, b.load(lir.Load, lir.Raw, r, itemsCount), heap.SmallShift+log2(length))
	b.branch(i, lir.AboveEq, unknown(count), b.failure(at, outOfRange))
	if size > 1 {
		i = b.compute(lir.ShiftLeft, lir.Raw, i, log2(size))
	}
	return b.combine(lir.WordAdd, r, i)
}

// write stores v, which is boxed, behind the write barrier. An old slot that is given a
// young value is remembered, unless it had one, in which case it is already.
func (b *builder) write(base lir.Reg, off int32, v value) {
	if v.isSmall() || v.isConstant() {
		b.store(base, off, v)
		return
	}
	done, remember, full := b.label(), b.label(), b.label()
	before := b.load(lir.Load, lir.Raw, base, off)
	b.store(base, off, v)
	b.branchTag(v.reg, lir.Eq, heap.SmallBit, done)
	start, size := b.loadState(lir.Raw, heap.OffsetYoungStart), unknown(b.loadState(lir.Raw, heap.OffsetYoungSize))
	b.branch(b.combine(lir.WordSub, v.reg, start), lir.AboveEq, size, done)
	b.branch(b.combine(lir.WordSub, base, start), lir.Below, size, done)
	b.branchTag(before, lir.Eq, heap.SmallBit, remember)
	b.branch(b.combine(lir.WordSub, before, start), lir.Below, size, done)
	b.mark(remember, 0)
	address := b.compute(lir.WordAdd, lir.Raw, base, int64(off))
	b.push(unknown(address), heap.OffsetRemembered, heap.OffsetRememberedLimit, done)
	b.mark(full, lir.Cold)
	b.host(Drain, nowhere)
	b.mark(done, 0)
}

var (
	elementLoads  = [...]lir.Op{core.U8: lir.Load8, core.U16: lir.Load16, core.U32: lir.Load32, core.I64: lir.Load, core.F32: lir.Load32}
	elementStores = [...]lir.Op{core.U8: lir.Store8, core.U16: lir.Store16, core.U32: lir.Store32, core.I64: lir.Store, core.F32: lir.Store32, core.F64: lir.Store}
)

// element reads or writes a number in an array of bytes.
func (b *builder) element(op *core.Primitive, at source.Span, args []value) value {
	element, size := op.Element, op.Element.Bytes()
	if op.Access == core.Writes {
		number := b.elementBits(element, args[2])
		address := b.itemAddress(at, args[0], args[1], size, size)
		b.emit(lir.Instr{Op: elementStores[element], Dst: lir.None, A: address, B: number, Off: firstItem})
		return small(0)
	}
	address := b.itemAddress(at, args[0], args[1], size, size)
	if element == core.F64 {
		return floatIn(b.load(lir.Load, lir.Float, address, firstItem))
	}
	number := b.load(elementLoads[element], lir.Raw, address, firstItem)
	switch element {
	case core.F32:
		return floatIn(b.convert(lir.BitsToSingle, lir.Float, number))
	case core.I64:
		return wordIn(number, 0)
	}
	const byteBits = 8
	return wordIn(number, int8(size*byteBits))
}

func (b *builder) elementBits(element core.Element, v value) lir.Reg {
	switch element {
	case core.F64:
		return b.unboxed(v)
	case core.F32:
		return b.convert(lir.SingleToBits, lir.Raw, b.unboxed(v))
	}
	return b.bare(v)
}
