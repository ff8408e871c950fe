package optimise

import (
	"cmp"
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
)

// A group is one definition that does not use itself, or several that all need
// each other.
type group struct {
	vars      []*variable
	recursive bool
}

func (g group) stmt() stmt {
	if g.recursive {
		return stmt{kind: letrec, vars: g.vars}
	}
	return stmt{kind: let, vars: g.vars}
}

func (g group) weight() (total int) {
	for _, v := range g.vars {
		total += int(v.weight)
	}
	return total
}

// sortGroups splits vars into groups, each after those that it uses. uses[i]
// lists the positions of the variables that vars[i] mentions.
func sortGroups(vars []*variable, uses [][]int) []group {
	var groups []group
	for _, members := range core.Components(uses) {
		g := group{recursive: core.IsCycle(members, uses)}
		for _, i := range members {
			vars[i].loopBreaker = g.recursive && len(members) == 1
			vars[i].selfRecursive = vars[i].loopBreaker
		}
		if len(members) > 1 {
			members = breakLoops(vars, uses, members)
		}
		for _, i := range members {
			g.vars = append(g.vars, vars[i])
		}
		groups = append(groups, g)
	}
	return groups
}

// breakLoops marks enough members as loop breakers that inlining the others
// must end, and orders them so that each follows those that it can inline. It
// spares the small ones for as long as it can.
func breakLoops(vars []*variable, uses [][]int, members []int) []int {
	const large, attempts = 200, 4
	place := make(map[int]int, len(members)) // of each variable, among members
	weights := make([]int, len(members))     // 0 for a wrapper, which must be inlined
	for k, i := range members {
		place[i] = k
		if v := vars[i]; !v.wrapper {
			weights[k] = 1 + int(v.weight)
			v.loopBreaker = !v.is(opLam) || v.worker || weights[k] > large || slices.Contains(uses[i], i)
		}
	}
	// Each attempt breaks every cycle that is left at its heaviest member. After a few,
	// it breaks them at all but wrappers.
	for attempt := 0; ; attempt++ {
		var order []int
		for _, cycle := range core.Components(inlinable(vars, uses, members, place)) {
			if len(cycle) == 1 {
				order = append(order, members[cycle[0]])
				continue
			}
			heaviest := slices.MaxFunc(cycle, func(a, b int) int { return weights[a] - weights[b] })
			for _, k := range cycle {
				vars[members[k]].loopBreaker = k == heaviest || attempt >= attempts && weights[k] > 0
			}
		}
		if len(order) == len(members) {
			return order
		}
	}
}

// inlinable returns, for each of members, those that it uses and that are not loop
// breakers.
func inlinable(vars []*variable, uses [][]int, members []int, place map[int]int) [][]int {
	edges := make([][]int, len(members))
	for k, i := range members {
		for _, j := range uses[i] {
			if target, ok := place[j]; ok && !vars[j].loopBreaker {
				edges[k] = append(edges[k], target)
			}
		}
	}
	return edges
}

// A mention is a use of a global, with so many arguments.
type mention struct {
	global *variable
	args   int
}

// reachable returns the globals that Main needs, and brings their usage up to date.
func (p *program) reachable() (vars []*variable) {
	reached := p.tick()
	reach := func(m mention, home *core.Var) {
		v := m.global.actual()
		if !v.global {
			return
		}
		if v.stamp != reached {
			v.stamp = reached
			v.usage = usage{}
			v.home = cmp.Or(v.home, home)
			vars = append(vars, v)
		}
		v.count(m.args)
	}
	reach(mention{global: p.main}, mainHome)
	for i := 0; i < len(vars); i++ {
		p.refresh(vars[i])
		for _, m := range vars[i].mentions {
			reach(m, vars[i].home)
		}
	}
	return vars
}

// sortGlobals splits analysed globals into groups.
func sortGlobals(vars []*variable) []group {
	for i, v := range vars {
		v.slot = int32(i)
	}
	uses := make([][]int, len(vars))
	for i, v := range vars {
		for _, m := range v.mentions {
			used := m.global.actual()
			// The slot of one that is not among vars is left over from another pass.
			if 0 <= used.slot && int(used.slot) < len(vars) && vars[used.slot] == used {
				uses[i] = append(uses[i], int(used.slot))
			}
		}
	}
	return sortGroups(vars, uses)
}

// regroup sorts some globals afresh, once inlining has changed which of them
// use which, and leaves out those that have been eliminated.
func regroup(vars []*variable) []*variable {
	vars = slices.DeleteFunc(vars, func(v *variable) bool { return v.alias != nil })
	return members(sortGlobals(vars))
}

// groups returns the globals that Main needs, in dependency order.
func (p *program) groups() []group { return sortGlobals(p.reachable()) }

// globals is groups, in one list.
func (p *program) globals() []*variable { return members(p.groups()) }

func members(groups []group) (vars []*variable) {
	for _, g := range groups {
		vars = append(vars, g.vars...)
	}
	return vars
}
