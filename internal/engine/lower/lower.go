// Package lower translates Core to the engine's low-level IR.
//
// It is the eval/apply STG machine of Marlow and Peyton Jones, "Making a fast
// curry", as one walk over the program. It takes any lazy Core without Match,
// Force or Par, and makes better code of what package optimise has annotated
// with core.Facts.
//
// An expression is lowered for a context, which says what becomes of its value:
// it is returned, passed to a label, or only tested. Along each path the walk
// remembers what it knows of every variable, so nothing is evaluated, tested,
// boxed or unboxed twice. A closure's free variables are found while its body is
// lowered, so constants are never captured and a closed one is static.
//
// The run-time routines, in the files named routine, are written with the same
// builder, and a program includes only those that it uses.
//
// To read it, start with value.go and context.go, which are what the walk passes
// about, and then expr.go, which is the walk. An expression is either lowered to
// be run now (expr, evaluate), or made into a value that can run later (delay).
package lower

import (
	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/source"
)

// Program lowers p.
func Program(p *core.Program) *Unit { return After(&Unit{}, p) }

// After lowers p into a Unit that begins with all of earlier, so that they can share a
// heap. It appends to earlier's tables, which spoils any other Unit that was made after it.
func After(earlier *Unit, p *core.Program) *Unit {
	unit := *earlier
	unit.Meter = p.Meter
	unit.Inherited = Extent{len(unit.Funcs), len(unit.Static), len(unit.Globals)}
	l := &lowering{
		Unit:     &unit,
		typed:    p.Dialect.Typed,
		actions:  p.Dialect.Actions,
		scope:    map[*core.Var]binding{},
		globals:  make(map[*core.Var]global, len(p.Defs)),
		numbers:  map[*core.Constructor]int{},
		requests: map[*core.Primitive]Request{},
		routines: map[routineKey]*lir.Func{},
		strings:  map[string]value{},
	}
	for number, c := range l.Constructors {
		l.numbers[c] = number
	}
	l.number(core.Nil)   // first, for heap.Nil has the number 0
	l.blackHoleRoutine() // first, for the code of a hole is at offset 0
	l.Barrier = l.routine("barrier", nil, func(b *builder) { b.emit(lir.New(lir.Barrier)) })
	data := l.definitions(p.Defs)
	l.definition = "main"
	l.planRecords(p.Main)
	l.Start = l.newFunc("start", p.Main.Pos())
	l.Start.ReturnedTo = true
	l.Barrier.ReturnedTo = true
	b := l.newBuilder(l.Start)
	b.start(data, p.Main)
	b.finish()
	return l.Unit
}

// A lowering is what the builders of one program share.
type lowering struct {
	*Unit
	// typed says that a type checker has proved that the program cannot get stuck.
	typed      bool
	actions    bool   // as in core.Dialect, so it may throw
	definition string // that is being lowered

	scope   map[*core.Var]binding // on the path that is being lowered
	trail   []shadowed            // for undoing those bindings
	globals map[*core.Var]global
	recordPlan

	numbers  map[*core.Constructor]int
	requests map[*core.Primitive]Request
	routines map[routineKey]*lir.Func
	strings  map[string]value
	buffers  [][]lir.Instr // that finished builders have left for reuse
}

func (l *lowering) newFunc(name string, at source.Span) *lir.Func {
	f := &lir.Func{Index: len(l.Funcs), Name: name, Definition: l.definition, Span: at}
	l.Funcs = append(l.Funcs, f)
	return f
}

// number returns the number of c. Those of one family are consecutive.
func (l *lowering) number(c *core.Constructor) int {
	if _, ok := l.numbers[c]; !ok {
		for _, member := range c.Family {
			l.numbers[member] = len(l.Constructors)
			l.Constructors = append(l.Constructors, member)
		}
	}
	return l.numbers[c]
}

func (l *lowering) request(op *core.Primitive) Request {
	if _, ok := l.requests[op]; !ok {
		l.requests[op] = FirstPrimitive + Request(len(l.Primitives))
		l.Primitives = append(l.Primitives, op)
	}
	return l.requests[op]
}

// place returns an index into Places.
func (l *lowering) place(at source.Span) int {
	if len(l.Places) <= heap.MaxSize { // a hole's header has room for no more
		l.Places = append(l.Places, at)
	}
	return len(l.Places) - 1
}

// start is the bottom of every run's stack. It evaluates main and then whatever
// Go demands.
func (b *builder) start(data []core.Bind, main core.Expr) {
	loop, text := b.label(), b.label()
	b.initialise(data)
	b.jump(loop, b.word(b.delay(main, nil)))

	demanded := b.reg(lir.Value)
	b.mark(loop, lir.Loop, demanded)
	b.tick()
	form := b.eval(unknown(demanded))
	next := b.host(Done, nowhere, form)
	isText := b.loadState(lir.Raw, argOffset(1))
	b.branch(isText, lir.Ne, raw(0), text)
	b.jump(loop, next.reg)

	b.mark(text, 0)
	end := b.callRoutine(b.textRoutine(), nowhere, next)
	b.jump(loop, end.reg)

	for _, in := range b.code {
		if in.Site != nil {
			in.Site.Last = true
		}
	}
}
