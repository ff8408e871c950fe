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

func isLongText(v core.Value) bool { return v.Kind == core.String && len(v.Text()) > longestStatic }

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
	words := l.staticWords(v)
	words[0] = o.header // a list cell's head overwrites it
	if o.code != nil {
		words[0] |= heap.Word(o.code.Index) << heap.InfoShift
	}
	for i, field := range o.fields {
		words[o.firstField()+i] = field.word
	}
}

// staticWords returns Static from where v points.
func (l *lowering) staticWords(v value) []heap.Word { return l.Static[v.word/heap.WordSize:] }

func (l *lowering) staticFloat(v value) float64 {
	return math.Float64frombits(uint64(l.staticWords(v)[1]))
}

func (l *lowering) atom(c *core.Constructor) value { return raw(int64(heap.AtomOf(l.number(c)))) }

// literal returns a constant for a number, a character or a short string.
func (l *lowering) literal(v core.Value) value {
	switch {
	case v.Kind == core.String:
		return l.shortText(v.Text())
	case v.Kind == core.Float:
		bits := heap.Word(math.Float64bits(v.Float()))
		return l.appendStatic(heap.BoxTag, heap.FloatHeader, bits).given(core.FloatClass)
	case v.IsSmall() && heap.FitsSmall(v.Int()):
		return small(v.Int())
	case v.IsSmall():
		return l.bigInteger(v.Big()).given(core.WordClass)
	}
	return l.bigInteger(v.Big())
}

func (l *lowering) bigInteger(n *big.Int) value {
	v := l.appendStatic(heap.BoxTag, heap.BigHeader(len(n.Bits()), n.Sign() < 0))
	for _, limb := range n.Bits() {
		l.Static = append(l.Static, heap.Word(limb))
	}
	return v.given(core.IntegerClass)
}

// shortText returns text as static list cells, which equal texts share.
func (l *lowering) shortText(text string) value {
	list, ok := l.strings[text]
	if ok {
		return list
	}
	list = l.atom(core.Nil)
	for rest := text; rest != ""; {
		r, size := utf8.DecodeLastRuneInString(rest)
		rest = rest[:len(rest)-size]
		list = l.appendStatic(heap.ConsTag, heap.Small(int64(r)), list.word)
	}
	l.strings[text] = list
	return list
}

// longText returns a thunk that unpacks text a piece at a time.
func (b *builder) longText(text string) value {
	b.Texts = append(b.Texts, text)
	b.Unpack = b.unpackRoutine()
	index, from := small(int64(len(b.Texts)-1)), small(0)
	return b.build(suspension(b.Unpack, []value{index, from}))
}
