package lower

import (
	"math"
	"math/bits"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// A value is an operand, with what is known about it.
type value struct {
	// reg holds the heap.Word, float an unboxed float, and bits a bare integer. Any may
	// be None. If all are, the value is the constant word.
	reg, float, bits lir.Reg
	word             heap.Word
	static           bool // word points into Static
	evaluated        bool
	// class and width hold once the value is evaluated. A width other than 0
	// says that it is a small integer of magnitude below 2 to that power.
	class core.Class
	width int8
	fun   *function // if it is known
	name  *core.Var // that it was found under
}

// anySmall is the width of a small integer of which no more is known.
const anySmall = 63

// unknown returns a value that may be a thunk, and evaluated one that is not.
func unknown(r lir.Reg) value { return value{reg: r, float: lir.None, bits: lir.None} }
func evaluated(r lir.Reg) value {
	return value{reg: r, float: lir.None, bits: lir.None, evaluated: true}
}

func smallIn(r lir.Reg, width int8) value {
	return value{reg: r, float: lir.None, bits: lir.None, evaluated: true, class: core.IntegerClass, width: width}
}

// wordIn returns a bare integer, whose width is 0 unless it is known to be small.
func wordIn(r lir.Reg, width int8) value {
	return value{reg: lir.None, float: lir.None, bits: r, evaluated: true, class: core.WordClass, width: width}
}

func floatIn(r lir.Reg) value {
	return value{reg: lir.None, float: r, bits: lir.None, evaluated: true, class: core.FloatClass}
}

// raw returns a constant word that need not be a value.
func raw(n int64) value {
	return value{reg: lir.None, float: lir.None, bits: lir.None, word: heap.Word(n), evaluated: true}
}

// small returns a constant small integer.
func small(n int64) value {
	magnitude := uint64(max(n, -n))
	width := max(bits.Len64(magnitude), 1)
	v := smallIn(lir.None, int8(width))
	v.word = heap.Small(n)
	return v
}

func (v value) isConstant() bool {
	return v.reg == lir.None && v.float == lir.None && v.bits == lir.None
}
func (v value) isSmall() bool   { return v.evaluated && v.width != 0 }
func (v value) isFloat() bool   { return v.class == core.FloatClass }
func (v value) isInteger() bool { return v.class == core.IntegerClass || v.class == core.WordClass }
func (v value) isWord() bool    { return v.class == core.WordClass || v.isSmall() || v.bits != lir.None }

// inField returns v as it is when it has been loaded from an object.
func (v value) inField(r lir.Reg) value {
	v.reg = r
	v.float = lir.None
	v.bits = lir.None
	return v
}

func (v value) flags() lir.Flags {
	if v.static {
		return lir.Static
	}
	return 0
}

// given returns v with a class that the optimiser has proved.
func (v value) given(class core.Class) value {
	const smallClassWidth = 31
	switch {
	case class == core.SmallClass:
		v.class = core.IntegerClass
		if v.width == 0 || v.width > smallClassWidth {
			v.width = smallClassWidth
		}
	case v.class == core.AnyClass, v.class == core.IntegerClass && class == core.WordClass:
		v.class = class
	}
	return v
}

// eval returns v in weak head normal form.
func (b *builder) eval(v value) value {
	if v.evaluated {
		return v
	}
	if !b.speculating() {
		b.recurses = true // the thunk may do anything
	}
	in := lir.Instr{Op: lir.Eval, A: v.reg, B: lir.None}
	v.reg = b.define(lir.Value, b.orElse(in, nil, b.f.Span))
	v.evaluated = true
	return b.bind(v.name, v)
}

// boxed returns v as a heap.Word, which may allocate if it is only unboxed.
func (b *builder) boxed(v value) value {
	if v.reg != lir.None || v.isConstant() {
		return v
	}
	if v.bits != lir.None {
		v.reg = b.tagged(v)
	} else {
		v.reg = b.box(raw(int64(heap.FloatHeader)), v.float)
	}
	return b.bind(v.name, v)
}

// box allocates a header and one word that is not a value.
func (b *builder) box(header value, bits lir.Reg) lir.Reg {
	const words = 2
	b.makeRoom(words)
	r := b.reg(lir.Value)
	b.alloc(r, words, heap.BoxTag)
	b.store(r, offset(0, heap.BoxTag), header)
	b.store(r, offset(1, heap.BoxTag), unknown(bits))
	return r
}

// word returns a register that holds v as a heap.Word.
func (b *builder) word(v value) lir.Reg {
	if v.isConstant() {
		return b.define(lir.Value, lir.Instr{Op: lir.Const, Flags: v.flags(), A: lir.None, B: lir.None, Imm: int64(v.word)})
	}
	return b.boxed(v).reg
}

// unboxed returns a float register that holds v, which is an evaluated float or a
// constant small integer.
func (b *builder) unboxed(v value) lir.Reg {
	switch {
	case v.float != lir.None:
		return v.float
	case v.static:
		return b.floatConstant(b.staticFloat(v))
	case v.isConstant():
		return b.floatConstant(float64(v.word.Int()))
	}
	return b.load(lir.Load, lir.Float, b.word(v), offset(1, heap.BoxTag))
}

func (b *builder) floatConstant(x float64) lir.Reg {
	return b.compute(lir.Const, lir.Float, lir.None, int64(math.Float64bits(x)))
}
