package lower

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// Every closure has a copy of each variable that it uses, and every label and call says
// where each live variable is. With n variables alive across n of those, code and tables
// would have size n². So a definition that has hundreds alive at once puts them into
// records as they are bound, and those into records in turn, and loads one when it is
// used. A variable that is used only once leaves its record then, so a stream can still be
// used up. The price is that any other is kept for as long as its record is needed.

const recordLevels = 5

// Tests lower these, so that small programs have records.
var (
	mostAlive     = 512 // variables, in a definition without records
	largestRecord = 32
)

// A record is a tuple of variables.
type record struct {
	name   *core.Var
	fields []*core.Var
}

// A field is where a variable has been put.
type field struct {
	record *core.Var // nil if it is in none
	index  int
	// repeats is how many functions and loops enclose the building of the record. Code
	// that is inside no more runs at most once for each record.
	repeats int
}

// A recordPlan is for one definition.
type recordPlan struct {
	records map[*core.Var][]record // to be built after each variable is bound
	once    map[*core.Var]bool     // the program's variables that have one use
	repeats int                    // how many functions and loops enclose the code being lowered
}

// introduce is bind for the place that declares name.
func (b *builder) introduce(name *core.Var, v value) value {
	v = b.bind(name, v)
	b.buildRecords(name)
	return v
}

// buildRecords builds those that are due once a variable is bound.
func (b *builder) buildRecords(after *core.Var) {
	for _, r := range b.records[after] {
		values := make([]value, len(r.fields))
		for i, name := range r.fields {
			values[i] = b.lookup(name)
		}
		b.bind(r.name, b.construct(core.Tuple(len(values)), slices.Clone(values)))
		for i, name := range r.fields {
			if !values[i].isConstant() {
				b.rebind(name, binding{value: values[i], owner: b, field: field{r.name, i, b.repeats}})
			}
		}
	}
}

// loadField returns a variable that is in a record. It has no name, so that nothing learnt
// of it brings it back into a register for good.
func (b *builder) loadField(name *core.Var, bound binding) value {
	record := b.word(b.lookup(bound.record))
	at := fieldOffset(core.Tuple(largestRecord), bound.index)
	v := bound.inField(b.load(lir.Load, lir.Value, record, at))
	v.name = nil
	// What is speculated may be run again, as a thunk.
	if b.once[name] && b.repeats == bound.repeats && !b.speculating() {
		b.store(record, at, small(0))
	}
	return v
}

// planRecords decides which records a definition is to have.
func (l *lowering) planRecords(e core.Expr) {
	l.recordPlan = recordPlan{}
	room := mostAlive
	if !bindsMore(e, &room) {
		return
	}
	t := timeline{uses: map[*core.Var][]int{}}
	t.expr(e)
	once := t.usedOnce() // before there are records among the variables
	if len(t.plan(mostAlive)) > 0 {
		l.recordPlan = recordPlan{records: t.plan(largestRecord), once: once}
	}
}

// bindsMore takes the variables that e binds from room, and reports whether it runs out.
func bindsMore(e core.Expr, room *int) bool {
	core.Binders(e, func(*core.Var) { *room-- })
	core.Children(e, func(child core.Expr) {
		if *room >= 0 {
			bindsMore(child, room)
		}
	})
	return *room < 0
}
