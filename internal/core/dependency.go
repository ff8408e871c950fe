package core

import "slices"

// A Group is one binding that does not use itself, or several that all need
// each other.
type Group struct {
	Binds     []Bind
	Recursive bool
}

// SortBinds splits mutually visible bindings into groups, each after those that
// it uses and otherwise in the order given.
func SortBinds(binds []Bind) []Group {
	index := make(map[*Var]int, len(binds))
	for i, b := range binds {
		index[b.Var] = i
	}
	uses := make([][]int, len(binds))
	for i, b := range binds {
		Walk(b.Value, func(e Expr) {
			if ref, ok := e.(*Ref); ok {
				if j, ok := index[ref.Var]; ok {
					uses[i] = append(uses[i], j)
				}
			}
		})
	}
	var groups []Group
	for _, component := range Components(uses) {
		first := component[0]
		group := Group{Recursive: len(component) > 1 || slices.Contains(uses[first], first)}
		for _, i := range component {
			group.Binds = append(group.Binds, binds[i])
		}
		groups = append(groups, group)
	}
	return groups
}

// Components returns the strongly connected components of a graph, each sorted
// and after those that it has edges to. It is Tarjan's algorithm, with a stack
// of its own because a path can be as long as the program.
func Components(edges [][]int) [][]int {
	type visit struct{ node, edge, base int }
	var components [][]int
	var path []visit
	var open []int
	// low is 0 before a node's visit, then the lowest place in open (from 1) that
	// it reaches, and above every such place once its component is complete.
	low := make([]int, len(edges))
	enter := func(node int) {
		path, open = append(path, visit{node: node, base: len(open)}), append(open, node)
		low[node] = len(open)
	}
	for root := range edges {
		if low[root] == 0 {
			enter(root)
		}
		for len(path) > 0 {
			v := &path[len(path)-1]
			if v.edge < len(edges[v.node]) {
				if next := edges[v.node][v.edge]; low[next] == 0 {
					enter(next)
				} else {
					low[v.node] = min(low[v.node], low[next])
					v.edge++
				}
				continue
			}
			if low[v.node] == v.base+1 {
				component := slices.Sorted(slices.Values(open[v.base:]))
				for _, node := range component {
					low[node] = len(edges) + 1
				}
				components, open = append(components, component), open[:v.base]
			}
			path = path[:len(path)-1]
		}
	}
	return components
}
