package environ

import (
	"strconv"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/source"
)

// A Closure is what a machine's value stands for: an expression, and values of
// type T for its free variables.
type Closure[T any] struct {
	Expr   core.Expr
	Values map[*core.Var]T
}

// Data returns the Closure of a constructor and its fields.
func Data[T any](c *core.Constructor, fields []T) Closure[T] {
	e, values := &core.Con{Con: c}, map[*core.Var]T{}
	for _, field := range fields {
		v := core.NewVar("field", e.Span)
		e.Fields, values[v] = append(e.Fields, v.Use(e.Span)), field
	}
	return Closure[T]{e, values}
}

// ReadBack returns the closed term that root stands for, by substituting the
// terms of its free variables. A value that contains itself becomes a letrec.
func ReadBack[T comparable](root T, open func(T) Closure[T]) (core.Expr, error) {
	r := &reader[T]{open: open, inside: map[T]*core.Var{}}
	e := r.value(root, 0)
	return e, r.err
}

type reader[T comparable] struct {
	open func(T) Closure[T]
	// inside holds the values being read, with a name for each that recurs.
	inside map[T]*core.Var
	size   int
	err    error
}

func (r *reader[T]) value(v T, depth int) core.Expr {
	c := r.open(v)
	r.inside[v] = nil
	e := r.substitute(c.Expr, c.Values, depth+1)
	if name := r.inside[v]; name != nil {
		e = &core.Letrec{Span: e.Pos(), Binds: []core.Bind{{Var: name, Value: e}}, Body: name.Use(e.Pos())}
	}
	delete(r.inside, v)
	return e
}

func (r *reader[T]) substitute(e core.Expr, values map[*core.Var]T, depth int) core.Expr {
	const largest = 1 << 22 // unfolding what is shared can take exponential space
	if r.size++; r.size > largest {
		r.err = &core.LimitError{Limit: core.MemoryLimit, Amount: "a result of " + strconv.Itoa(largest) + " nodes"}
	} else if depth > 2*source.MaxDepth {
		r.err = &core.LimitError{Limit: core.DepthLimit, Amount: strconv.Itoa(source.MaxDepth)}
	}
	if r.err != nil {
		return e
	}
	ref, ok := e.(*core.Ref)
	if !ok {
		return core.MapChildren(e, func(child core.Expr) core.Expr { return r.substitute(child, values, depth+1) })
	}
	v, free := values[ref.Var]
	if !free {
		return e
	}
	name, recurs := r.inside[v]
	if !recurs {
		return r.value(v, depth)
	}
	if name == nil {
		name = core.NewVar(ref.Var.Name, ref.Var.Span)
		r.inside[v] = name
	}
	return name.Use(ref.Span)
}
