package optimise

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
)

// withActionsInMain moves into Main the constants that it alone leads to, and only once.
// The main action of a program and its parts are such. As locals they can be seen to be run
// once, so they are given the world at once, and no chain of closures is built for them.
func withActionsInMain(p *core.Program) *core.Program {
	const most = 32
	uses := map[*core.Var]int{}
	p.Walk(func(e core.Expr) {
		if ref, ok := e.(*core.Ref); ok && ref.Var.Scope == core.Global {
			uses[ref.Var]++
		}
	})
	candidates := map[*core.Var]core.Expr{}
	for _, d := range p.Defs {
		switch d.Value.(type) {
		case *core.Lam, *core.Con, *core.Lit:
		default:
			if uses[d.Var] == 1 && !d.InLibrary() {
				candidates[d.Var] = d.Value
			}
		}
	}
	var moved []core.Bind // each before those that it uses
	collect := func(e core.Expr) {
		if ref, ok := e.(*core.Ref); ok && candidates[ref.Var] != nil && len(moved) < min(most, wide()) {
			moved = append(moved, core.Bind{Var: ref.Var, Value: candidates[ref.Var]})
		}
	}
	core.Walk(p.Main, collect)
	for i := 0; i < len(moved); i++ { // which grows
		core.Walk(moved[i].Value, collect)
	}
	slices.Reverse(moved)
	q := *p
	q.Main = &core.Let{Span: p.Main.Pos(), Binds: moved, Body: p.Main}
	q.Defs = slices.DeleteFunc(slices.Clone(p.Defs), func(d *core.Def) bool {
		return slices.ContainsFunc(moved, func(b core.Bind) bool { return b.Var == d.Var })
	})
	return &q
}
