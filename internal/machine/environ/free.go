package environ

import "github.com/unwind-lang/unwind/internal/core"

// FreeVars is core.FreeVars with a memory, for a compiler that asks about each
// of many nested closures.
type FreeVars map[core.Expr][]*core.Var

// Of returns fv(e). The caller must not change it.
func (known FreeVars) Of(e core.Expr) []*core.Var {
	if ref, ok := e.(*core.Ref); ok {
		return []*core.Var{ref.Var}
	}
	free, ok := known[e]
	if ok {
		return free
	}
	seen := map[*core.Var]bool{}
	core.Binders(e, func(v *core.Var) { seen[v] = true })
	core.Children(e, func(child core.Expr) {
		for _, v := range known.Of(child) {
			if !seen[v] {
				seen[v] = true
				free = append(free, v)
			}
		}
	})
	known[e] = free
	return free
}
