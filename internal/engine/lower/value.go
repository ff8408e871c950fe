package lower

import (
	"math"
	"math/bits"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/source"
)

// A value is an operand, with what is known about it.
type value struct {
	// reg holds the heap.Word, and float the unboxed number; either may be None.
	// If both are, the value is the constant word.
	reg, float lir.Reg
	word       heap.Word
	static     bool // word points into Static
	evaluated  bool
	// class and width hold once the value is evaluated. A width other than 0
	// says that it is a small integer of magnitude below 2 to that power.
	class core.Class
	width int8
	fun   *function // if it is known
	name  *core.Var // that it was found under
}

// anySmall is the width of a small integer of which no more is known.
const anySmall = 63

func unknown(r lir.Reg) value   { return value{reg: r, float: lir.None} }
func evaluated(r lir.Reg) value { return value{reg: r, float: lir.None, evaluated: true} }

func smallIn(r lir.Reg, width int8) value {
	return value{reg: r, float: lir.None, evaluated: true, class: core.IntegerClass, width: width}
}

func floatIn(r lir.Reg) value {
	return value{reg: lir.None, float: r, evaluated: true, class: core.FloatClass}
}

// raw returns a constant word that need not be a value.
func raw(n int64) value {
	return value{reg: lir.None, float: lir.None, word: heap.Word(n), evaluated: true}
}

func small(n int64) value {
	v := smallIn(lir.None, int8(max(bits.Len64(uint64(max(n, -n))), 1)))
	v.word = heap.Small(n)
	return v
}

func (v value) isConstant() bool { return v.reg == lir.None && v.float == lir.None }
func (v value) isSmall() bool    { return v.evaluated && v.width != 0 }
func (v value) isFloat() bool    { return v.class == core.FloatClass }
func (v value) isInteger() bool  { return v.class == core.IntegerClass }

func (v value) flags() lir.Flags {
	if v.static {
		return lir.Static
	}
	return 0
}

// given returns v with a class that the optimiser has proved.
func (v value) given(class core.Class) value {
	const smallClassWidth = 31
	if class == core.SmallClass {
		v.class = core.IntegerClass
		if v.width == 0 || v.width > smallClassWidth {
			v.width = smallClassWidth
		}
	} else if v.class == core.AnyClass {
		v.class = class
	}
	return v
}

// A binding is a variable's value in the function that owner builds.
type binding struct {
	value
	owner *builder
}

// shadowed is what a binding replaced.
type shadowed struct {
	name *core.Var
	binding
}

// A capture is a free variable, and the register that it is loaded into.
type capture struct {
	name *core.Var
	reg  lir.Reg
}

// bind gives a variable a value, until the path it is on is forgotten.
func (b *builder) bind(name *core.Var, v value) value {
	if v.name = name; name != nil {
		v = v.given(name.Class)
		b.trail = append(b.trail, shadowed{name, b.scope[name]})
		b.scope[name] = binding{v, b}
	}
	return v
}

// path runs lower, and then forgets the bindings that it made.
func (l *lowering) path(lower func()) {
	start := len(l.trail)
	lower()
	for i := len(l.trail) - 1; i >= start; i-- {
		if old := l.trail[i]; old.owner == nil {
			delete(l.scope, old.name)
		} else {
			l.scope[old.name] = old.binding
		}
	}
	l.trail = l.trail[:start]
}

// lookup returns the value of a variable, capturing it if it belongs to an
// enclosing function.
func (b *builder) lookup(name *core.Var) value {
	bound := b.scope[name]
	if bound.owner == b {
		return bound.value
	}
	if g, ok := b.globals[name]; ok {
		return b.loadGlobal(name, g)
	}
	if bound.isConstant() {
		return bound.value
	}
	v, ok := b.captured[name]
	if !ok {
		v = bound.value
		v.reg, v.float = b.reg(lir.Value), lir.None
		if b.captured == nil {
			b.captured = map[*core.Var]value{}
		}
		b.captured[name] = v
		b.captures = append(b.captures, capture{name, v.reg})
	}
	return v
}

// eval returns v in weak head normal form.
func (b *builder) eval(v value) value {
	if v.evaluated {
		return v
	}
	b.recurses = b.recurses || b.miss == noLabel
	v.reg, v.evaluated = b.define(lir.Value, b.orElse(lir.Instr{Op: lir.Eval, A: v.reg, B: lir.None}, nil, b.f.Span)), true
	return b.bind(v.name, v)
}

// orElse says what in does when it misses: it calls the routine that slow
// returns, unless it is being speculated.
func (b *builder) orElse(in lir.Instr, slow func() *lir.Func, at source.Span) lir.Instr {
	if b.miss != noLabel {
		in.Target = b.miss
		return in
	}
	if in.Site = (&lir.Site{Span: at}); slow != nil {
		in.Callee = slow()
	}
	return in
}

// boxed returns v as a heap.Word.
func (b *builder) boxed(v value) value {
	if v.reg != lir.None || v.isConstant() {
		return v
	}
	b.makeRoom(2)
	v.reg = b.alloc(2, heap.BoxTag)
	b.store(v.reg, offset(0, heap.BoxTag), raw(int64(heap.Header(heap.Float, 1, 0))))
	b.emit(lir.Instr{Op: lir.Store, Dst: lir.None, A: v.reg, B: v.float, Off: offset(1, heap.BoxTag)})
	return b.bind(v.name, v)
}

// word returns a register that holds v as a heap.Word.
func (b *builder) word(v value) lir.Reg {
	if v.isConstant() {
		return b.define(lir.Value, lir.Instr{Op: lir.Const, Flags: v.flags(), A: lir.None, B: lir.None, Imm: int64(v.word)})
	}
	return b.boxed(v).reg
}

// unboxed returns a float register that holds v, which is an evaluated float.
func (b *builder) unboxed(v value) lir.Reg {
	switch {
	case v.float != lir.None:
		return v.float
	case v.static:
		return b.compute(lir.Const, lir.Float, lir.None, int64(b.Static[v.word/heap.WordSize+1]))
	case v.isConstant():
		return b.floatConstant(float64(v.word.Int()))
	}
	return b.load(lir.Load, lir.Float, v.reg, offset(1, heap.BoxTag))
}

func (b *builder) floatConstant(x float64) lir.Reg {
	return b.compute(lir.Const, lir.Float, lir.None, int64(math.Float64bits(x)))
}
