package lower

import (
	"math"
	"math/big"
	"unicode/utf8"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
)

// longestStatic is the length in bytes of the longest string that becomes static
// list cells. A longer one is unpacked as it is used.
const longestStatic = 1024

// appendStatic adds words to Static, and returns a pointer to them.
func (l *lowering) appendStatic(tag int, words ...heap.Word) value {
	v := raw(int64(len(l.Static)*heap.WordSize + tag))
	v.static = true
	l.Static = append(l.Static, words...)
	return v
}

func (l *lowering) staticObject(o object) value {
	v := l.appendStatic(o.tag, make([]heap.Word, o.words())...)
	l.fillStatic(v, o)
	return v
}

// fillStatic writes o, whose fields are constant, where v points.
func (l *lowering) fillStatic(v value, o object) {
	words := l.Static[v.word/heap.WordSize:][:o.words()]
	if words[0] = o.header; o.code != nil {
		words[0] |= heap.Word(o.code.Index) << heap.InfoShift
	}
	for i, field := range o.fields {
		words[len(words)-len(o.fields)+i] = field.word
	}
}

func (l *lowering) atom(c *core.Constructor) value { return raw(int64(heap.AtomOf(l.number(c)))) }

// literal returns a constant for a number, a character or a short string.
func (l *lowering) literal(v core.Value) value {
	switch {
	case v.Kind == core.String:
		return l.shortText(v.Text())
	case v.Kind == core.Float:
		return l.appendStatic(heap.BoxTag, heap.Header(heap.Float, 1, 0), heap.Word(math.Float64bits(v.Float()))).given(core.FloatClass)
	case v.IsSmall() && heap.MinSmall <= v.Int() && v.Int() <= heap.MaxSmall:
		return small(v.Int())
	}
	return l.bigInteger(v.Big())
}

func (l *lowering) bigInteger(n *big.Int) value {
	var negative uint32
	if n.Sign() < 0 {
		negative = 1
	}
	v := l.appendStatic(heap.BoxTag, heap.Header(heap.Big, len(n.Bits()), negative))
	for _, limb := range n.Bits() {
		l.Static = append(l.Static, heap.Word(limb))
	}
	return v.given(core.IntegerClass)
}

func (l *lowering) shortText(text string) value {
	list, ok := l.strings[text]
	if ok {
		return list
	}
	list = l.atom(core.Nil)
	for rest := text; rest != ""; {
		r, size := utf8.DecodeLastRuneInString(rest)
		list, rest = l.appendStatic(heap.ConsTag, heap.Small(int64(r)), list.word), rest[:len(rest)-size]
	}
	l.strings[text] = list
	return list
}

// longText returns a thunk that unpacks text a piece at a time.
func (b *builder) longText(text string) value {
	b.Texts = append(b.Texts, text)
	b.Unpack = b.unpackRoutine()
	fields := []value{small(int64(len(b.Texts) - 1)), small(0)}
	return b.build(object{tag: heap.ThunkTag, header: heap.Header(heap.Thunk, len(fields), 0), code: b.Unpack, fields: fields})
}
