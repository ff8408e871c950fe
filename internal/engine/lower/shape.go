package lower

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/source"
)

// A shape says how arguments or results travel. Those that are Evaluated and of
// FloatClass or WordClass go unboxed.
type shape []core.Facts

// one returns the shape of a single result.
func one(class core.Class) shape { return singles[class : class+1] }

// singles has the facts of an evaluated value, for each class.
var singles = shape{
	core.AnyClass:     {Evaluated: true},
	core.IntegerClass: {Evaluated: true, Class: core.IntegerClass},
	core.FloatClass:   {Evaluated: true, Class: core.FloatClass},
	core.SmallClass:   {Evaluated: true, Class: core.SmallClass},
	core.WordClass:    {Evaluated: true, Class: core.WordClass},
}

// anyValues returns the shape of n values that may be thunks, which is how
// arguments go to a function that is not known.
func anyValues(n int) shape { return make(shape, n) }

func shapeOf(vars []*core.Var) shape {
	s := make(shape, len(vars))
	for i, v := range vars {
		s[i] = core.Facts{Evaluated: v.Evaluated, Class: v.Class}
	}
	return s
}

// carrier returns the class of register in which a value travels.
func carrier(f core.Facts) lir.Class {
	switch {
	case f.Evaluated && f.Class == core.FloatClass:
		return lir.Float
	case f.Evaluated && f.Class == core.WordClass:
		return lir.Raw
	}
	return lir.Value
}

// serves reports whether results of shape s will do where other is expected.
func (s shape) serves(other shape) bool {
	return slices.EqualFunc(s, other, func(have, want core.Facts) bool {
		return carrier(have) == carrier(want) && (have.Evaluated || !want.Evaluated)
	})
}

// receive returns new registers for values of a shape, and the values.
func (b *builder) receive(s shape) ([]lir.Reg, []value) {
	regs := make([]lir.Reg, len(s))
	values := make([]value, len(s))
	for i, facts := range s {
		regs[i] = b.reg(carrier(facts))
		switch carrier(facts) {
		case lir.Float:
			values[i] = floatIn(regs[i])
		case lir.Raw:
			values[i] = wordIn(regs[i], 0)
		default:
			values[i] = unknown(regs[i]).given(facts.Class)
			values[i].evaluated = facts.Evaluated
		}
	}
	return regs, values
}

// send returns registers that hold values in a shape.
func (b *builder) send(s shape, values []value) []lir.Reg {
	regs := make([]lir.Reg, len(s))
	for i, v := range values {
		if s[i].Evaluated {
			v = b.eval(v)
		}
		switch carrier(s[i]) {
		case lir.Float:
			regs[i] = b.unboxed(v)
		case lir.Raw:
			regs[i] = b.bare(v)
		default:
			regs[i] = b.word(v)
		}
	}
	return regs
}

// reshape makes values as many as s wants. One value and several stand for each
// other by way of a core.Results constructor.
func (b *builder) reshape(s shape, values []value, at source.Span) []value {
	if len(values) == len(s) {
		return values
	}
	whole := values[0]
	if len(values) > 1 {
		whole = b.construct(core.Results(len(values)), values)
	}
	if len(s) == 1 {
		return []value{whole}
	}
	whole = b.eval(whole)
	results := core.Results(len(s))
	b.needConstructor(whole, results, at)
	parts := make([]value, len(s))
	for i := range parts {
		parts[i] = b.field(whole, results, i)
	}
	return parts
}
