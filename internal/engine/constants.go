package engine

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
)

// A constant is a top-level definition that is worth keeping once it is evaluated.
type constant struct {
	def *core.Def
	// reads says that its value may come from outside, and so hold an unread stream.
	reads bool
}

// constantsOf returns those of p. It leaves out the library's, whatever costs nothing
// to evaluate again, and whatever depends on standard input, which each run has afresh.
func constantsOf(p *core.Program) []constant {
	uses := findUses(p)
	sources := uses.usersOf(func(op *core.Primitive) bool { return op.Effect })
	for _, d := range p.Defs {
		if d.Held {
			sources = append(sources, d.Var)
		}
	}
	readers := uses.dependentsOf(sources)
	listeners := uses.dependentsOf(uses.usersOf(func(op *core.Primitive) bool { return op == core.OpenStdin }))
	var constants []constant
	for _, d := range p.Defs {
		if d.Held || !d.InLibrary() && !listeners[d.Var] && uses.isCostly(d.Value) {
			constants = append(constants, constant{d, readers[d.Var]})
		}
	}
	return constants
}

// A useGraph says which definitions mention each definition and each primitive.
type useGraph struct {
	ofVar       map[*core.Var][]*core.Var
	ofPrimitive map[*core.Primitive][]*core.Var
	values      map[*core.Var]core.Expr
}

func findUses(p *core.Program) useGraph {
	g := useGraph{map[*core.Var][]*core.Var{}, map[*core.Primitive][]*core.Var{}, map[*core.Var]core.Expr{}}
	for _, d := range p.Defs {
		p.Meter.Poll()
		g.values[d.Var] = d.Value
		core.Walk(d.Value, func(e core.Expr) {
			switch e := e.(type) {
			case *core.Ref:
				if e.Var.Scope == core.Global {
					g.ofVar[e.Var] = append(g.ofVar[e.Var], d.Var)
				}
			case *core.Prim:
				g.ofPrimitive[e.Op] = append(g.ofPrimitive[e.Op], d.Var)
			}
		})
	}
	return g
}

// usersOf returns the definitions that mention any of the chosen primitives.
func (g useGraph) usersOf(chosen func(*core.Primitive) bool) []*core.Var {
	var all []*core.Var
	for op, users := range g.ofPrimitive {
		if chosen(op) {
			all = append(all, users...)
		}
	}
	return all
}

// dependentsOf returns the definitions in work, and all that lead to them.
func (g useGraph) dependentsOf(work []*core.Var) map[*core.Var]bool {
	found := map[*core.Var]bool{}
	for len(work) > 0 {
		name := work[len(work)-1]
		work = work[:len(work)-1]
		if !found[name] {
			found[name] = true
			work = append(work, g.ofVar[name]...)
		}
	}
	return found
}

var cheapPrimitives = []*core.Primitive{core.Add, core.Sub, core.Mul, core.Neg, core.Div, core.Mod, core.Divide}

// isCostly reports whether evaluating all of e can take more than the text suggests.
// What is kept is hidden from the optimiser, so n = 2 * 500 and f = g 1 are better left.
func (g useGraph) isCostly(e core.Expr) bool {
	switch e := e.(type) {
	case *core.Lam:
		return false
	case *core.App:
		function, isKnown := g.valueOf(e.Fun).(*core.Lam)
		if !isKnown || len(e.Args) >= len(function.Params) {
			return true
		}
	case *core.Prim:
		if !slices.Contains(cheapPrimitives, e.Op) || slices.ContainsFunc(e.Args, g.mayBeHuge) {
			return true
		}
	}
	costly := false
	core.Children(e, func(child core.Expr) { costly = costly || g.isCostly(child) })
	return costly
}

// mayBeHuge reports whether e is the name of anything but a literal.
func (g useGraph) mayBeHuge(e core.Expr) bool {
	_, isName := e.(*core.Ref)
	_, isLiteral := g.valueOf(e).(*core.Lit)
	return isName && !isLiteral
}

// valueOf returns the definition of e if that is a top-level name, and otherwise nil.
func (g useGraph) valueOf(e core.Expr) core.Expr {
	if name, ok := e.(*core.Ref); ok {
		return g.values[name.Var]
	}
	return nil
}
