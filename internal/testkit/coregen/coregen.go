// Package coregen generates well-typed, terminating Core programs, so that back
// ends can be tested against each other.
//
// Each choice draws on one stream of random numbers, and Go makes calls from left
// to right, so a seed always gives the same program.
package coregen

import (
	"fmt"
	"math/rand/v2"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/puf"
	"github.com/unwind-lang/unwind/internal/source"
)

// Total returns the program for a seed. It has the same result under every
// strategy, and never fails.
func Total(seed uint64) *core.Program { return generate(seed, generator{}) }

// Partial is like Total, but the program may fail and may ignore arguments that
// never end, so only lazy strategies agree on it.
func Partial(seed uint64) *core.Program { return generate(seed, generator{partial: true}) }

// Wrapping is like Partial, but the program is typed, and its numbers are Haskell's Int and Double.
func Wrapping(seed uint64) *core.Program {
	p := generate(seed, generator{partial: true, wrapping: true})
	p.Dialect.Typed = true
	return p
}

// at is the place of everything generated.
var at = source.NewFile("generated", "generated").Span(0, len("generated"))

type generator struct {
	*rand.Rand
	partial, wrapping bool
	scope             []variable
	names             int
}

type variable struct {
	*core.Var
	typ *typ
}

func generate(seed uint64, g generator) *core.Program {
	g.Rand = rand.New(rand.NewPCG(seed, 0))
	p := &core.Program{Dialect: puf.Language.Dialect}
	for range g.IntN(4) {
		t := g.anyType(2)
		value := g.expr(t, 3)
		v := g.declare(t)
		v.Scope = core.Global
		p.Defs = append(p.Defs, &core.Def{Span: at, Var: v, Value: value})
	}
	p.Main = g.expr(g.dataType(2), 2+g.IntN(4))
	return p
}

// fresh returns a variable that is not in scope. Names repeat, to catch a back
// end that goes by name.
func (g *generator) fresh() *core.Var {
	g.names++
	return core.NewVar(fmt.Sprintf("x%d", g.names%7), at)
}

func (g *generator) declare(t *typ) *core.Var {
	v := g.fresh()
	g.scope = append(g.scope, variable{v, t})
	return v
}

func (g *generator) declareAll(types []*typ) []*core.Var {
	vars := make([]*core.Var, len(types))
	for i, t := range types {
		vars[i] = g.declare(t)
	}
	return vars
}

// enter opens a scope, which the function that it returns closes.
func (g *generator) enter() func() {
	depth := len(g.scope)
	return func() { g.scope = g.scope[:depth] }
}

func (g *generator) chance(oneIn int) bool { return g.IntN(oneIn) == 0 }

func pick[T any](g *generator, choices ...T) T { return choices[g.IntN(len(choices))] }
