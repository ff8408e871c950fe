package coregen

import (
	"encoding/binary"

	"github.com/unwind-lang/unwind/internal/core"
)

// These are the actions of Acting on its cell and its arrays.

// index is near one end of an array, so that a later action is likely to meet it.
func (g *actor) index(count int) int { return pick(g.generator, 0, 1, 2, count-1) }

// access swaps a term for what the cell or a slot holds.
func (g *actor) access() action {
	x, old := g.term(2), g.fresh()
	read, write := g.primitive("readcell", g.cell.Use(at)), g.primitive("writecell", g.cell.Use(at), x.Expr)
	place := func(m *model) *lazy { return &m.cell }
	if g.chance(2) {
		i := g.index(g.size)
		read = g.primitive("readslot", g.slots.Use(at), lit(int64(i)))
		write = g.primitive("writeslot", g.slots.Use(at), lit(int64(i)), x.Expr)
		place = func(m *model) *lazy { return &m.slots[i] }
	}
	return action{g.then(read, old, g.then(write, g.fresh(), g.give(old.Use(at)))), func(m *model) (lazy, bool) {
		before := *place(m)
		*place(m) = x.value(m)
		return before, false
	}}
}

// element writes an integer of one size, and reads one of another.
func (g *actor) element() action {
	choose := func() (core.Element, int) {
		e := pick(g.generator, core.U8, core.U16, core.U32, core.I64)
		return e, g.index(8 * g.size / e.Bytes())
	}
	x := g.term(1)
	written, i := choose()
	read, j := choose()
	first := g.primitive(core.WriteElement[written].Name, g.bytes.Use(at), lit(int64(i)), x.Expr)
	second := g.primitive(core.ReadElement[read].Name, g.bytes.Use(at), lit(int64(j)))
	return action{g.then(first, g.fresh(), second), func(m *model) (lazy, bool) {
		v := x.value(m)
		if v.throws {
			return lazy{n: imprecise}, true
		}
		copy(m.bytes[i*written.Bytes():], binary.LittleEndian.AppendUint64(nil, uint64(v.n))[:written.Bytes()])
		var bits [8]byte
		copy(bits[:read.Bytes()], m.bytes[j*read.Bytes():])
		return lazy{n: int64(binary.LittleEndian.Uint64(bits[:]))}, false
	}}
}

// copy moves part of an array over itself.
func (g *actor) copy() action {
	from, to := g.index(g.size), g.index(g.size)
	count := g.IntN(g.size - max(from, to) + 1)
	name, array := "copybytes", g.bytes
	if g.chance(2) {
		name, array = "copyslots", g.slots
	}
	move := g.primitive(name, array.Use(at), lit(int64(from)), array.Use(at), lit(int64(to)), lit(int64(count)))
	return action{g.then(move, g.fresh(), g.give(lit(0))), func(m *model) (lazy, bool) {
		if array == g.slots {
			copy(m.slots[to:][:count], m.slots[from:])
		} else {
			copy(m.bytes[to:][:count], m.bytes[from:])
		}
		return lazy{}, false
	}}
}
