package render

import (
	"maps"
	"math"
	"slices"

	"github.com/unwind-lang/unwind/internal/machine"
)

// Sizes in a drawing, in pixels.
const (
	charWidth   = 8.4 // of monospace type at fontSize
	fontSize    = 14
	nodeHeight  = 26
	rowHeight   = 58
	nodeGap     = 22
	forestWidth = 640 // separate trees wrap at this
	longestName = 26  // characters of a node's label
)

// A Layout places the graphs of successive steps in rows, with pointers leading
// down except where they close a cycle.
//
// A node stays where it was, so that the eye can follow a reduction. It moves
// only when a new parent must go above it, or when so much has changed that a
// fresh tidy drawing would be far simpler. The zero Layout is ready for use.
type Layout struct {
	places map[machine.NodeID]place
}

// A place is the centre of a node.
type place struct {
	x   float64
	row int
}

// A vertex is a node that is being placed.
type vertex struct {
	machine.Node
	place
	width float64
	// below are the targets of the edges that do not close a cycle, and above
	// their sources.
	below, above []*vertex
}

func (v *vertex) y() float64 { return float64(v.row)*rowHeight + nodeHeight/2 }

// stubKind is the kind of a node that stands for a part of the heap not shown.
const stubKind machine.NodeKind = "hidden"

// withStubs returns the nodes of g, and a stub for each edge that leaves it.
func withStubs(g machine.Graph) []machine.Node {
	nodes, present := slices.Clone(g.Nodes), map[machine.NodeID]bool{}
	for _, n := range g.Nodes {
		present[n.ID] = true
	}
	for _, n := range g.Nodes {
		for _, e := range n.Edges {
			if !present[e.To] {
				present[e.To] = true
				nodes = append(nodes, machine.Node{ID: e.To, Kind: stubKind, Label: machine.Ellipsis})
			}
		}
	}
	return nodes
}

// arrange returns the placed vertices of g, parents before children.
func (l *Layout) arrange(g machine.Graph) []*vertex {
	vertices := acyclic(withStubs(g))
	tidy(vertices)
	fresh, freshCost := placesOf(vertices), clutter(vertices)
	const tolerance, slack = 1.5, 6 * rowHeight
	if l.follow(vertices) && clutter(vertices) <= tolerance*freshCost+slack {
		l.places = placesOf(vertices)
		return vertices
	}
	for _, v := range vertices {
		v.place = fresh[v.ID]
	}
	l.places = fresh
	return vertices
}

func placesOf(vertices []*vertex) map[machine.NodeID]place {
	places := make(map[machine.NodeID]place, len(vertices))
	for _, v := range vertices {
		places[v.ID] = v.place
	}
	return places
}

// acyclic links the nodes by all edges but those that close a cycle, and sorts
// them parents first. It recurses no deeper than a View has nodes.
func acyclic(nodes []machine.Node) []*vertex {
	byID, pointedAt := map[machine.NodeID]*vertex{}, map[machine.NodeID]bool{}
	for _, n := range nodes {
		n.Label = shorten(n.Label, longestName)
		width := max(float64(Width(n.Label))*charWidth+14, nodeHeight, float64(min(len(n.Edges), 12))*10)
		byID[n.ID] = &vertex{Node: n, width: width}
		for _, e := range n.Edges {
			pointedAt[e.To] = true
		}
	}
	var sorted []*vertex
	seen, finished := map[*vertex]bool{}, map[*vertex]bool{}
	var visit func(v *vertex)
	visit = func(v *vertex) {
		if seen[v] {
			return
		}
		seen[v] = true
		for _, e := range v.Edges {
			child := byID[e.To]
			if visit(child); finished[child] && !slices.Contains(v.below, child) {
				v.below, child.above = append(v.below, child), append(child.above, v)
			}
		}
		finished[v] = true
		sorted = append(sorted, v)
	}
	for _, inner := range []bool{false, true} {
		for _, n := range nodes {
			if pointedAt[n.ID] == inner {
				visit(byID[n.ID])
			}
		}
	}
	slices.Reverse(sorted)
	return sorted
}

// An interval is the room that something takes in a row.
type interval struct{ left, right float64 }

// A cluster is vertices placed relative to one another, and their outline.
type cluster struct {
	members []*vertex
	outline map[int]interval
}

// join puts next as close to the right of c as their outlines allow.
func (c *cluster) join(next cluster) {
	if c.outline == nil {
		*c = next
		return
	}
	shift := math.Inf(-1)
	for row, room := range next.outline {
		if taken, ok := c.outline[row]; ok {
			shift = max(shift, taken.right+nodeGap-room.left)
		}
	}
	for _, v := range next.members {
		v.x += shift
	}
	for row, room := range next.outline {
		room = interval{room.left + shift, room.right + shift}
		if taken, ok := c.outline[row]; ok {
			room.left = taken.left
		}
		c.outline[row] = room
	}
	c.members = append(c.members, next.members...)
}

func (c *cluster) extent() (room interval, lastRow int) {
	room = interval{math.Inf(1), math.Inf(-1)}
	for taken := range maps.Values(c.outline) {
		room = interval{min(room.left, taken.left), max(room.right, taken.right)}
	}
	return room, slices.Max(slices.Collect(maps.Keys(c.outline)))
}

// tidy lays the vertices out afresh, in the manner of Reingold and Tilford. Each
// hangs from the lowest of its parents, and sits midway above its children.
func tidy(vertices []*vertex) {
	parent := map[*vertex]*vertex{}
	for _, v := range vertices {
		for _, p := range v.above {
			if p.row >= v.row {
				v.row, parent[v] = p.row+1, p
			}
		}
	}
	clusters := map[*vertex]cluster{}
	var trees []cluster
	for _, v := range slices.Backward(vertices) {
		children := slices.DeleteFunc(slices.Clone(v.below), func(child *vertex) bool { return parent[child] != v })
		var c cluster
		for _, child := range children {
			c.join(clusters[child])
		}
		if len(children) == 0 {
			c.outline = map[int]interval{}
		} else {
			v.x = (children[0].x+children[len(children)-1].x)/2 + lean(v, children)
		}
		c.members, c.outline[v.row] = append(c.members, v), interval{v.x - v.width/2, v.x + v.width/2}
		if clusters[v] = c; parent[v] == nil {
			trees = append(trees, c)
		}
	}
	shelve(trees)
}

// lean keeps an only child on its own side of a parent whose other pointers
// lead elsewhere, so that function and argument cannot be mistaken.
func lean(v *vertex, children []*vertex) float64 {
	if len(children) > 1 {
		return 0
	}
	return -side(v, children[0])
}

// side returns how far to the right of its parent a child belongs.
func side(parent, child *vertex) float64 {
	i := slices.IndexFunc(parent.Edges, func(e machine.Edge) bool { return e.To == child.ID })
	return (float64(i) - float64(len(parent.Edges)-1)/2) * (child.width + nodeGap)
}

// shelve sets trees side by side, on as many shelves as they need.
func shelve(trees []cluster) {
	left, top, bottom := 0.0, 0, 0
	for _, tree := range trees {
		room, lastRow := tree.extent()
		if left > 0 && left+room.right-room.left > forestWidth && !hangsFromOutside(tree) {
			left, top = 0, bottom+1
		}
		for _, v := range tree.members {
			v.place = place{v.x - room.left + left, v.row + top}
		}
		left, bottom = left+room.right-room.left+nodeGap, max(bottom, top+lastRow)
	}
}

// hangsFromOutside reports whether a tree shares nodes with another.
func hangsFromOutside(tree cluster) bool {
	return slices.ContainsFunc(tree.members, func(v *vertex) bool {
		return slices.ContainsFunc(slices.Concat(v.above, v.below), func(other *vertex) bool {
			return !slices.Contains(tree.members, other)
		})
	})
}

// follow moves the vertices to where they were in the last graph, and fits new
// ones in among them. It reports whether most had a place to keep.
func (l *Layout) follow(vertices []*vertex) bool {
	var kept, moved []*vertex
	for _, v := range vertices {
		old, known := l.places[v.ID]
		if v.place = old; !known {
			v.place = l.abovePlaced(v)
		}
		for _, p := range v.above {
			v.row = max(v.row, p.row+1)
		}
		if known && v.row == old.row {
			kept = append(kept, v)
		} else {
			moved = append(moved, v)
		}
	}
	rows := map[int][]interval{}
	for _, v := range kept {
		rows[v.row] = settle(v, rows[v.row])
	}
	newcomers := 0
	for _, v := range moved {
		if _, known := l.places[v.ID]; !known {
			newcomers++
			if len(v.above) > 0 {
				v.x = v.above[0].x + side(v.above[0], v)
			}
		}
		rows[v.row] = settle(v, rows[v.row])
	}
	return 3*newcomers < 2*len(vertices)
}

// abovePlaced returns where a new vertex belongs by its children alone.
func (l *Layout) abovePlaced(v *vertex) place {
	var at place
	placed := 0.0
	for _, child := range v.below {
		if old, known := l.places[child.ID]; known {
			if placed == 0 || old.row <= at.row {
				at.row = max(old.row-1, 0)
			}
			placed++
			at.x += (old.x - side(v, child) - at.x) / placed
		}
	}
	if len(v.above) > 0 {
		at.row = 0 // its parents decide
	}
	return at
}

// settle moves v to the nearest free room in its row, and returns what is then
// taken.
func settle(v *vertex, taken []interval) []interval {
	const gap = nodeGap - 8 // a label that grows a little need not move
	reach := v.width/2 + gap
	candidates := []float64{max(v.x, v.width/2)}
	for _, room := range taken {
		candidates = append(candidates, room.right+v.width/2+nodeGap, room.left-v.width/2-nodeGap)
	}
	best := math.Inf(1)
	for _, x := range candidates {
		overlaps := func(room interval) bool { return x-reach < room.right && room.left < x+reach }
		if x >= v.width/2 && math.Abs(x-v.x) < math.Abs(best-v.x) && !slices.ContainsFunc(taken, overlaps) {
			best = x
		}
	}
	v.x = best
	return append(taken, interval{best - v.width/2, best + v.width/2})
}

// clutter measures how hard a drawing is to read: by the length of its edges,
// by siblings in the wrong order, and by its size.
func clutter(vertices []*vertex) float64 {
	var cost, width, height float64
	for _, v := range vertices {
		width, height = max(width, v.x), max(height, v.y())
		for i, child := range v.below {
			cost += math.Hypot(child.x-v.x, child.y()-v.y())
			if i > 0 && child.x < v.below[i-1].x {
				cost += 2 * rowHeight
			}
		}
	}
	return cost + 2*(width+height)
}
