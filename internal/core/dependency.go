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
func SortBinds(binds []Bind) []Group { return GroupBinds(binds, UsesAmong(binds)) }

// UsesAmong returns the positions of the bindings that each mentions. A binding may have no Var.
func UsesAmong(binds []Bind) [][]int {
	index := make(map[*Var]int, len(binds))
	for i, b := range binds {
		if b.Var != nil {
			index[b.Var] = i
		}
	}
	uses := make([][]int, len(binds))
	if len(index) == 0 {
		return uses
	}
	for i, b := range binds {
		Walk(b.Value, func(e Expr) {
			if ref, ok := e.(*Ref); ok {
				if j, ok := index[ref.Var]; ok {
					uses[i] = append(uses[i], j)
				}
			}
		})
	}
	return uses
}

// GroupBinds is SortBinds, given the positions of the bindings that each uses.
func GroupBinds(binds []Bind, uses [][]int) []Group {
	var groups []Group
	for _, component := range Components(uses) {
		group := Group{Recursive: IsCycle(component, uses)}
		for _, i := range component {
			group.Binds = append(group.Binds, binds[i])
		}
		groups = append(groups, group)
	}
	return groups
}

// Cycles returns those of the Components of a graph in which a node leads back to itself.
func Cycles(edges [][]int) [][]int {
	return slices.DeleteFunc(Components(edges), func(component []int) bool { return !IsCycle(component, edges) })
}

// IsCycle reports whether a node of one of the Components of a graph leads back to itself.
func IsCycle(component []int, edges [][]int) bool {
	first := component[0]
	return len(component) > 1 || slices.Contains(edges[first], first)
}

// Components returns the strongly connected components of a graph, each sorted
// and after those that it has edges to. It is Tarjan's algorithm, with a stack
// of its own because a path can be as long as the program.
func Components(edges [][]int) [][]int {
	s := &search{edges: edges, low: make([]int, len(edges))}
	for root := range edges {
		if s.low[root] == 0 {
			s.enter(root)
		}
		for len(s.path) > 0 {
			s.advance()
		}
	}
	return s.components
}

// A search is a depth-first walk over a graph.
type search struct {
	edges [][]int
	path  []visit
	// open holds the nodes that have been entered and are in no component yet.
	open []int
	// low is 0 before a node's visit, then the lowest place in open (from 1) that
	// it reaches, and above every such place once its component is complete.
	low        []int
	components [][]int
}

// A visit is a node on the path, its next edge, and its place in open (from 0).
type visit struct{ node, edge, base int }

func (s *search) enter(node int) {
	s.path = append(s.path, visit{node: node, base: len(s.open)})
	s.open = append(s.open, node)
	s.low[node] = len(s.open)
}

// advance follows the next edge of the innermost node, or leaves it if it has none.
func (s *search) advance() {
	v := &s.path[len(s.path)-1]
	if v.edge == len(s.edges[v.node]) {
		s.leave(*v)
		return
	}
	next := s.edges[v.node][v.edge]
	if s.low[next] == 0 {
		s.enter(next) // the edge is looked at again afterwards
		return
	}
	s.low[v.node] = min(s.low[v.node], s.low[next])
	v.edge++
}

// leave completes a component if v reaches nothing that was opened before it.
func (s *search) leave(v visit) {
	s.path = s.path[:len(s.path)-1]
	if s.low[v.node] <= v.base {
		return
	}
	component := slices.Sorted(slices.Values(s.open[v.base:]))
	for _, node := range component {
		s.low[node] = len(s.edges) + 1
	}
	s.components = append(s.components, component)
	s.open = s.open[:v.base]
}
