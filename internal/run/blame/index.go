package blame

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/source"
)

// An index is a program's call graph, and its expressions by place.
type index struct {
	functions []*function // each before those inside it
	named     map[*core.Var]*function
	values    map[*core.Var]core.Expr // of all that a Def, a Let or a Letrec binds
	// exprs has the outermost expression at each of the user's places. A bound name
	// stands for its value.
	exprs map[source.Span]core.Expr
	// uses are the user's uses of any function, and calls those of the library's.
	uses, calls []*call
}

// A position is where an expression stands in its function.
type position int

const (
	tail    position = iota // nothing waits for it
	awaited                 // a frame may wait for it
	field                   // it is left in the result, for later
)

// inside returns the position of a part that is awaited by an expression at p.
func (p position) inside() position { return max(p, awaited) }

// A function is a top-level definition, a local function, or the main expression,
// which has no name.
type function struct {
	source.Span
	name        string
	outer       *function
	number      int
	uses, users []*function
	// cycle is shared by the functions that all use each other, and is 0 for one that
	// is not recursive.
	cycle int
	// awaits are the uses that it may wait for, and deepening is the first of those that
	// leads back to it, if any. Tail calls and the making of a stream deepen no stack.
	awaits    []*call
	deepening *call
}

func (f *function) deepens() bool { return f.deepening != nil }

// A call is a use of a function, with any arguments.
type call struct {
	core.Expr
	callee *function
}

func newIndex(p *core.Program) *index {
	x := &index{named: map[*core.Var]*function{}, values: map[*core.Var]core.Expr{}, exprs: map[source.Span]core.Expr{}}
	peeled, main := core.PeelLets(p.Main)
	defs := slices.Concat(p.Defs, peeled)
	whole := x.addFunction(nil, main.Pos(), nil)
	for _, d := range defs {
		x.addFunction(d.Var, d.Span, nil)
		x.bind(core.Bind{Var: d.Var, Value: d.Value})
	}
	for _, d := range defs {
		x.walk(d.Value, x.named[d.Var], tail)
	}
	x.walk(main, whole, tail)
	x.findCycles()
	return x
}

func (x *index) addFunction(v *core.Var, at source.Span, outer *function) *function {
	f := &function{Span: at, outer: outer, number: len(x.functions)}
	x.functions = append(x.functions, f)
	if v != nil {
		x.named[v] = f
		if isWritten(v) || at.InLibrary() {
			f.name = v.Name
		}
	}
	return f
}

// isWritten reports whether the name of v is in the text, and not made up by a reader.
func isWritten(v *core.Var) bool {
	return v.Known() && (v.Source() == v.Name || v.Source() == "$"+v.Name)
}

func (x *index) bind(b core.Bind) {
	x.values[b.Var] = b.Value
	x.place(b.Var.Span, b.Value)
}

func (x *index) place(at source.Span, e core.Expr) {
	if machine.IsUsers(at) && x.exprs[at] == nil {
		x.exprs[at] = e
	}
}

// walk adds e, which is a part of f.
func (x *index) walk(e core.Expr, f *function, at position) {
	x.place(e.Pos(), e)
	switch e := e.(type) {
	case *core.Ref:
		x.use(e, e, f, at)
	case *core.App:
		if name, ok := e.Fun.(*core.Ref); ok {
			x.place(name.Span, e)
			x.use(name, e, f, at)
		} else {
			x.walk(e.Fun, f, at.inside())
		}
		for _, arg := range e.Args {
			x.walk(arg, f, at.inside())
		}
	case *core.Let:
		x.walkBinds(e.Binds, e.Body, f, at)
	case *core.Letrec:
		x.walkBinds(e.Binds, e.Body, f, at)
	default:
		core.Children(e, func(child core.Expr) { x.walk(child, f, positionIn(e, child, at)) })
	}
}

// positionIn returns the position of a child of e, given that of e.
func positionIn(e, child core.Expr, at position) position {
	switch e := e.(type) {
	case *core.Con:
		return field
	case *core.Lam, *core.Match:
		return at
	case *core.If:
		if child != e.Cond {
			return at
		}
	case *core.Case:
		if child != e.Scrutinee {
			return at
		}
	}
	return at.inside()
}

func (x *index) walkBinds(binds []core.Bind, body core.Expr, f *function, at position) {
	for _, b := range binds {
		x.bind(b)
		if _, isFunction := b.Value.(*core.Lam); isFunction && isWritten(b.Var) {
			x.addFunction(b.Var, b.Var.To(b.Value.Pos()), f)
		}
	}
	for _, b := range binds {
		if local := x.named[b.Var]; local != nil {
			x.walk(b.Value, local, tail)
		} else {
			x.walk(b.Value, f, at.inside())
		}
	}
	x.walk(body, f, at)
}

// use notes that f has a name, at the head of whole.
func (x *index) use(name *core.Ref, whole core.Expr, f *function, at position) {
	callee := x.named[name.Var]
	if callee == nil {
		return
	}
	f.uses = append(f.uses, callee)
	callee.users = append(callee.users, f)
	if at == awaited {
		f.awaits = append(f.awaits, &call{name, callee})
	}
	if !machine.IsUsers(whole.Pos()) {
		return
	}
	c := &call{whole, callee}
	x.uses = append(x.uses, c)
	if callee.InLibrary() {
		x.calls = append(x.calls, c)
	}
}

func (x *index) findCycles() {
	edges := make([][]int, len(x.functions))
	for i, f := range x.functions {
		for _, used := range f.uses {
			edges[i] = append(edges[i], used.number)
		}
	}
	for n, component := range core.Components(edges) {
		if core.IsCycle(component, edges) {
			for _, i := range component {
				x.functions[i].cycle = n + 1
			}
		}
	}
	for _, f := range x.functions {
		leadsBack := func(c *call) bool { return f.cycle != 0 && c.callee.cycle == f.cycle }
		if i := slices.IndexFunc(f.awaits, leadsBack); i >= 0 {
			f.deepening = f.awaits[i]
		}
	}
}

// functionAt returns the innermost function that contains a place, or nil.
func (x *index) functionAt(at source.Span) *function {
	for _, f := range slices.Backward(x.functions) {
		if f.Contains(at) {
			return f
		}
	}
	return nil
}

// leadingTo returns the functions of the library that contain a place, and those that
// use them.
func (x *index) leadingTo(at source.Span) map[*function]bool {
	var work []*function
	for _, f := range x.functions {
		if f.Contains(at) { // a reader may have made several copies
			work = append(work, f)
		}
	}
	leading := map[*function]bool{}
	for i := 0; i < len(work); i++ {
		if f := work[i]; f.InLibrary() && !leading[f] {
			leading[f] = true
			work = append(work, f.users...)
		}
	}
	return leading
}
