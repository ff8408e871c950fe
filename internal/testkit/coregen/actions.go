package coregen

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/haskell/primitive"
)

// Acting returns a program that uses exceptions and mutable objects, in the way of Haskell's
// IO, and what it must print. Only the engine runs those, so each piece of the program is
// generated together with a function that does the same in Go.
func Acting(seed uint64) (p *core.Program, want string) {
	g := &actor{generator: &generator{Rand: rand.New(rand.NewPCG(seed, 1)), wrapping: true}}
	g.size = pick(g.generator, 4, 200)
	g.log, g.cell, g.slots, g.bytes = g.fresh(), g.fresh(), g.fresh(), g.fresh()
	g.bind = &core.Var{Span: at, Name: "bind", Scope: core.Global}

	steps := make([]action, 6)
	for i := range steps {
		steps[i] = g.attempt(2 + g.IntN(4))
	}
	main := g.primitive("readcell", g.log.Use(at))
	for _, step := range slices.Backward(steps) {
		main = g.then(step.Expr, g.fresh(), main)
	}
	main = g.then(g.primitive("newbytes", lit(int64(8*g.size))), g.bytes, main)
	main = g.then(g.primitive("newslots", lit(int64(g.size)), lit(0)), g.slots, main)
	main = g.then(g.primitive("newcell", lit(0)), g.cell, main)
	main = g.then(g.primitive("newcell", core.List(at, nil, nil)), g.log, main)

	m := &model{vars: map[*core.Var]lazy{}, slots: make([]lazy, g.size), bytes: make([]byte, 8*g.size)}
	for _, step := range steps {
		step.do(m)
	}
	slices.Reverse(m.log)
	return &core.Program{
		Dialect: core.Dialect{Typed: true, Actions: true, Strategy: core.ByNeed},
		Defs:    []*core.Def{{Span: at, Var: g.bind, Value: g.binding()}},
		Main:    &core.Select{Span: at, Of: core.Apply(at, main, lit(0)), Con: core.Tuple(2)},
	}, "[" + strings.Join(m.log, ",") + "]"
}

type actor struct {
	*generator
	size                          int // of the arrays, in words
	bind, log, cell, slots, bytes *core.Var
	integers                      []*core.Var // in scope
}

// A model is the state of a run, in Go.
type model struct {
	vars  map[*core.Var]lazy
	log   []string
	cell  lazy
	slots []lazy
	bytes []byte
}

// A lazy is an integer, or a thunk that throws. All of those throw the same, since any may
// come of several. As the outcome of an action, it is a result or else what was thrown.
type lazy struct {
	n      int64
	throws bool
}

const imprecise = -1

type (
	term struct {
		core.Expr
		value func(*model) lazy
	}
	action struct {
		core.Expr
		do func(*model) (result lazy, thrown bool)
	}
)

func lambda(param *core.Var, body core.Expr) core.Expr {
	return &core.Lam{Span: at, Params: []*core.Var{param}, Body: body}
}

func (g *actor) binding() core.Expr {
	m, k, w, x, next := g.fresh(), g.fresh(), g.fresh(), g.fresh(), g.fresh()
	rest := core.Alt{Con: core.Tuple(2), Fields: []*core.Var{x, next}, Body: core.Apply(at, k.Use(at), x.Use(at), next.Use(at))}
	return lambda(m, lambda(k, lambda(w, &core.Case{Span: at, Scrutinee: core.Apply(at, m.Use(at), w.Use(at)), Alts: []core.Alt{rest}})))
}

func (g *actor) then(first core.Expr, result *core.Var, rest core.Expr) core.Expr {
	return core.Apply(at, g.bind.Use(at), first, lambda(result, rest))
}

func (g *actor) primitive(name string, args ...core.Expr) core.Expr {
	definition, _ := primitive.Lookup(name)
	w := g.fresh()
	return lambda(w, definition.Build(at, append(args, w.Use(at))))
}

func (g *actor) give(result core.Expr) core.Expr {
	w := g.fresh()
	return lambda(w, &core.Con{Span: at, Con: core.Tuple(2), Fields: []core.Expr{result, w.Use(at)}})
}

// with makes something in the scope of more variables.
func with[T any](g *actor, generate func() T, vars ...*core.Var) T {
	outer := len(g.integers)
	g.integers = append(g.integers, vars...)
	defer func() { g.integers = g.integers[:outer] }()
	return generate()
}

func (g *actor) term(depth int) term {
	switch {
	case depth <= 0 && len(g.integers) > 0 && !g.chance(4):
		v := g.integers[len(g.integers)-1-g.IntN(min(len(g.integers), 3))]
		return term{v.Use(at), func(m *model) lazy { return m.vars[v] }}
	case depth <= 0:
		n := g.literal().Int()
		return term{lit(n), func(*model) lazy { return lazy{n: n} }}
	case g.chance(6):
		return g.risky(g.term(depth - 1))
	}
	op, x, y := pick(g.generator, core.IntAdd, core.IntMul, core.IntXor), g.term(depth-1), g.term(depth-2)
	return term{op.Call(at, x.Expr, y.Expr), func(m *model) lazy {
		a, b := x.value(m), y.value(m)
		n, _ := op.Small(a.n, b.n)
		return lazy{n, a.throws || b.throws}
	}}
}

// risky throws, at the bottom of a recursion, if x is odd.
func (g *actor) risky(x term) term {
	throw, _ := primitive.Lookup("throw")
	down, i, n := g.fresh(), g.fresh(), g.fresh()
	bottom := &core.If{Span: at, Cond: core.IntAnd.Call(at, n.Use(at), lit(1)), Then: throw.Build(at, []core.Expr{lit(imprecise)}), Else: n.Use(at)}
	deeper := core.IntNeg.Call(at, core.Apply(at, down.Use(at), core.IntSub.Call(at, i.Use(at), lit(1)), n.Use(at)))
	function := lambda(i, lambda(n, &core.If{Span: at, Cond: i.Use(at), Then: deeper, Else: bottom}))
	call := core.Apply(at, core.Fix(at, down, function), lit(2*g.Int64N(5)), x.Expr)
	return term{call, func(m *model) lazy {
		v := x.value(m)
		return lazy{v.n, v.throws || v.n&1 != 0}
	}}
}

func (g *actor) action(depth int) action {
	if depth <= 0 {
		return pick(g.generator, g.access, g.access, g.element, g.copy, g.returning, g.returning, g.logging, g.throwing)()
	}
	return pick(g.generator, g.sequence, g.sequence, g.sequence, g.attempt, g.repetition, g.stored)(depth - 1)
}

func (g *actor) returning() action {
	x := g.term(2)
	return action{g.give(x.Expr), func(m *model) (lazy, bool) { return x.value(m), false }}
}

func (g *actor) throwing() action {
	n := g.Int64N(10)
	return action{g.primitive("throwio", lit(n)), func(*model) (lazy, bool) { return lazy{n: n}, true }}
}

func (g *actor) logging() action { return g.logged(g.term(1)) }

// logged evaluates x, and adds it to the log.
func (g *actor) logged(x term) action {
	earlier, n, w := g.fresh(), g.fresh(), g.fresh()
	write := g.primitive("writecell", g.log.Use(at), core.List(at, []core.Expr{n.Use(at)}, earlier.Use(at)))
	add := g.then(g.primitive("readcell", g.log.Use(at)), earlier, g.then(write, g.fresh(), g.give(n.Use(at))))
	evaluate := lambda(w, &core.Case{Span: at, Scrutinee: x.Expr, Binder: n, Default: core.Apply(at, add, w.Use(at))})
	return action{evaluate, func(m *model) (lazy, bool) {
		v := x.value(m)
		if v.throws {
			return lazy{n: imprecise}, true
		}
		m.log = append(m.log, fmt.Sprint(v.n))
		return v, false
	}}
}

func (g *actor) sequence(depth int) action {
	first, x := g.action(depth), g.fresh()
	rest := with(g, func() action { return g.action(depth) }, x)
	return action{g.then(first.Expr, x, rest.Expr), func(m *model) (lazy, bool) {
		v, thrown := first.do(m)
		if thrown {
			return v, true
		}
		m.vars[x] = v
		return rest.do(m)
	}}
}

// attempt logs the result of an action, or else what is thrown.
func (g *actor) attempt(depth int) action {
	body, x, e := g.action(depth), g.fresh(), g.fresh()
	logOf := func(v *core.Var) action { return g.logged(term{v.Use(at), func(m *model) lazy { return m.vars[v] }}) }
	success, failure := logOf(x), logOf(e)
	return action{g.primitive("catch", g.then(body.Expr, x, success.Expr), lambda(e, failure.Expr)), func(m *model) (lazy, bool) {
		v, thrown := body.do(m)
		if !thrown {
			m.vars[x] = v
			v, thrown = success.do(m)
		}
		if !thrown {
			return v, false
		}
		m.vars[e] = v
		return failure.do(m)
	}}
}

// repetition is a loop with an accumulator, which is evaluated only at the end.
func (g *actor) repetition(depth int) action {
	loop, i, sum, x := g.fresh(), g.fresh(), g.fresh(), g.fresh()
	turns, start := 1+g.Int64N(4), g.term(1)
	body := with(g, func() action { return g.action(depth) }, sum, i)
	next := with(g, func() term { return g.term(2) }, x, sum)
	end := g.logged(term{sum.Use(at), func(m *model) lazy { return m.vars[sum] }})
	again := core.Apply(at, loop.Use(at), core.IntSub.Call(at, i.Use(at), lit(1)), next.Expr)
	function := lambda(i, lambda(sum, &core.If{Span: at, Cond: i.Use(at), Then: g.then(body.Expr, x, again), Else: end.Expr}))
	return action{core.Apply(at, core.Fix(at, loop, function), lit(turns), start.Expr), func(m *model) (lazy, bool) {
		m.vars[sum] = start.value(m)
		for n := turns; n > 0; n-- {
			m.vars[i] = lazy{n: n}
			v, thrown := body.do(m)
			if thrown {
				return v, true
			}
			m.vars[x] = v
			m.vars[sum] = next.value(m)
		}
		return end.do(m)
	}}
}

// stored hides an action from the optimiser in a cell, and runs it twice.
func (g *actor) stored(depth int) action {
	body, cell, hidden := g.action(depth), g.fresh(), g.fresh()
	twice := g.then(hidden.Use(at), g.fresh(), hidden.Use(at))
	run := g.then(g.primitive("newcell", body.Expr), cell, g.then(g.primitive("readcell", cell.Use(at)), hidden, twice))
	return action{run, func(m *model) (lazy, bool) {
		if v, thrown := body.do(m); thrown {
			return v, true
		}
		return body.do(m)
	}}
}
