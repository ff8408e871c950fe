package lower

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// A binding is a variable's value in the function that owner builds.
type binding struct {
	value
	owner *builder
	field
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

// bind gives a variable a value, until the path it is on is forgotten. Binding it
// again is how the walk remembers that it has been evaluated, boxed or unboxed.
// name may be nil.
func (b *builder) bind(name *core.Var, v value) value {
	v.name = name
	if name == nil {
		return v
	}
	v = v.given(name.Class)
	b.rebind(name, binding{value: v, owner: b})
	return v
}

func (l *lowering) rebind(name *core.Var, to binding) {
	l.trail = append(l.trail, shadowed{name, l.scope[name]})
	l.scope[name] = to
}

func (b *builder) bindAll(names []*core.Var, values []value) {
	for i, name := range names {
		b.introduce(name, values[i])
	}
}

// path runs lower, and then forgets the bindings that it made. What is learnt on
// one way out of a branch does not hold on the others.
func (l *lowering) path(lower func()) {
	start := len(l.trail)
	lower()
	for _, old := range slices.Backward(l.trail[start:]) {
		if old.owner == nil {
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
	if bound.record != nil {
		return b.loadField(name, bound)
	}
	if bound.owner == b {
		return bound.value
	}
	if g, ok := b.globals[name]; ok {
		return b.loadGlobal(name, g)
	}
	if bound.isConstant() {
		return bound.value
	}
	return b.capture(name, bound.value)
}

// capture returns a variable of an enclosing function as this one has it: in a
// field of its object, and so boxed. All else that is known of it still holds.
func (b *builder) capture(name *core.Var, outside value) value {
	if v, ok := b.captured[name]; ok {
		return v
	}
	v := outside.inField(b.reg(lir.Value))
	if b.captured == nil {
		b.captured = map[*core.Var]value{}
	}
	b.captured[name] = v
	b.captures = append(b.captures, capture{name, v.reg})
	return v
}

// knownFunction is lookup(name).fun, but neither captures nor loads.
func (l *lowering) knownFunction(name *core.Var) *function {
	if bound, ok := l.scope[name]; ok {
		return bound.fun
	}
	return l.globals[name].fun
}
