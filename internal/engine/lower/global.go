package lower

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// A global is a top-level definition: a constant value, or else one of Globals.
type global struct {
	value
	index int // -1 for a constant
}

func (b *builder) loadGlobal(name *core.Var, g global) value {
	if g.index < 0 {
		return g.value
	}
	v := unknown(b.load(lir.LoadState, lir.Value, lir.None, globalOffset(g.index))).given(name.Class)
	v.evaluated, v.name = g.evaluated, name
	return v
}

// definitions lowers defs, and returns the data among them that a run must
// build, because it refers to thunks.
func (l *lowering) definitions(defs []*core.Def) (data []core.Bind) {
	dynamic := dynamicDefinitions(defs)
	bodies := make([]func(), 0, len(defs))
	for _, d := range defs {
		l.definition = d.Var.Name
		switch {
		case !dynamic[d.Var]:
			bodies = append(bodies, l.declareConstant(d))
		case isFlatData(d.Value):
			l.declareGlobal(d.Var, nil)
			data, bodies = append(data, core.Bind{Var: d.Var, Value: d.Value}), append(bodies, nil)
		default:
			code := l.newFunc(d.Var.Name, spanOf(d.Value, d.Var))
			index := l.declareGlobal(d.Var, code)
			bodies = append(bodies, func() { l.thunk(code, d.Value, nil, index) })
		}
	}
	for i, lower := range bodies {
		if l.definition = defs[i].Var.Name; lower != nil {
			lower()
		}
	}
	return data
}

func (l *lowering) declareGlobal(name *core.Var, code *lir.Func) int {
	l.globals[name] = global{value{evaluated: code == nil}, len(l.Globals)}
	l.Globals = append(l.Globals, Global{name.Name, code})
	return len(l.Globals) - 1
}

// declareConstant gives a definition its value, and returns what remains to be
// done once all have theirs, if anything.
func (l *lowering) declareConstant(d *core.Def) (rest func()) {
	var v value
	switch e := d.Value.(type) {
	case *core.Lam:
		v, rest = l.declareFunction(d.Var, e)
	case *core.Lit:
		v = l.literal(e.Value)
	case *core.Con:
		if e.Con.Arity == 0 {
			v = l.atom(e.Con)
			break
		}
		o := l.dataObject(e.Con, make([]value, e.Con.Arity))
		v = l.staticObject(o)
		rest = func() {
			o.fields = (&builder{lowering: l}).delayAll(e.Fields) // constants need no code
			l.fillStatic(v, o)
		}
	}
	l.globals[d.Var] = global{v, -1}
	return rest
}

// declareFunction returns a top-level function as a value. One with more
// parameters than an object can have gets a curried one that calls it.
func (l *lowering) declareFunction(name *core.Var, lam *core.Lam) (value, func()) {
	fun, lam := l.declare(lam, name)
	entry, entryLam := fun, lam
	if len(lam.Params) > heap.MaxArity && name.Calls != core.Direct {
		params, args := variables(len(lam.Params), lam.Span)
		entry, entryLam = l.declare(&core.Lam{Span: lam.Span, Params: params, Body: core.Apply(lam.Span, name.Use(lam.Span), args...)}, nil)
	}
	v := l.staticObject(object{tag: heap.BoxTag, header: functionHeader(len(entry.params), 0), code: entry.code})
	v.fun = fun
	return v, func() {
		if l.function(fun, lam, nil); entry != fun {
			l.function(entry, entryLam, nil)
		}
	}
}

func isFlatData(e core.Expr) bool {
	con, ok := e.(*core.Con)
	return ok && !slices.ContainsFunc(con.Fields, func(field core.Expr) bool { return !isAtom(field) })
}

// dynamicDefinitions returns those of which each run needs its own copy: thunks,
// and data that leads to them.
func dynamicDefinitions(defs []*core.Def) map[*core.Var]bool {
	var work []*core.Var
	holders := map[*core.Var][]*core.Var{}
	for _, d := range defs {
		switch e := d.Value.(type) {
		case *core.Lam:
			continue
		case *core.Lit:
			if isAtom(e) {
				continue
			}
		case *core.Con:
			if isFlatData(e) {
				for _, field := range e.Fields {
					if ref, ok := field.(*core.Ref); ok {
						holders[ref.Var] = append(holders[ref.Var], d.Var)
					}
				}
				continue
			}
		}
		work = append(work, d.Var)
	}
	dynamic := map[*core.Var]bool{}
	for len(work) > 0 {
		name := work[len(work)-1]
		if work = work[:len(work)-1]; !dynamic[name] {
			dynamic[name] = true
			work = append(work, holders[name]...)
		}
	}
	return dynamic
}

// initialise builds top-level data, and stores it in its globals.
func (b *builder) initialise(data []core.Bind) {
	b.path(func() {
		b.letrec(data)
		for _, bind := range data {
			b.storeState(globalOffset(b.globals[bind.Var].index), b.lookup(bind.Var))
		}
	})
}
