package optimise

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/core/transform"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// The passes are meant to be linear, and a budget holds them to it on shapes that nobody
// foresaw. Work is counted in units, about one for each visit to a node. A pass that
// overruns leaves its code half changed, so the optimiser starts again, and this time lets
// that definition be. If the whole budget goes that way, the program stays as it was.

type budget struct {
	definition allowance // for one pass over it
	program    allowance // for all the attempts together
}

// An allowance is work in proportion to the size of some code.
type allowance struct{ base, perNode int64 }

func (a allowance) of(size int) int64 { return a.base + a.perNode*int64(size) }

var usualBudget = budget{
	definition: allowance{base: 1_000_000, perNode: 100},
	program:    allowance{base: 5_000_000, perNode: 500},
}

// A ledger is the account of all the attempts at one program.
type ledger struct {
	budget
	meter          *limits.Meter
	work, deadline int64
	plain          map[*core.Var]bool // the definitions to let be
}

func (b budget) optimise(p *core.Program, strategy core.Strategy) *core.Program {
	flat := transform.Expand(transform.Flatten(p.Reachable()), core.DeepComparisons...)
	size := 0
	flat.Walk(func(core.Expr) { size++ })
	l := &ledger{budget: b, meter: p.Meter, deadline: b.program.of(size), plain: map[*core.Var]bool{}}
	arranged := flat
	if p.Dialect.Actions && strategy != core.ByValue {
		arranged = withActionsInMain(flat)
	}
	for l.work <= l.deadline {
		if result := l.attempt(arranged, strategy, size); result != nil {
			return result
		}
	}
	return transform.ForNeed(flat, strategy)
}

// overrun is the panic that ends work which has passed a deadline.
type overrun struct{}

// attempt runs the passes, and returns nil if they overrun.
func (l *ledger) attempt(flat *core.Program, strategy core.Strategy, size int) *core.Program {
	defer catchOverrun()
	p := fromCore(flat, strategy, l)
	p.chooseEffort(size)
	return p.run()
}

func catchOverrun() {
	if r := recover(); r != nil && r != (overrun{}) {
		panic(r)
	}
}

// poll counts a unit of work.
func (l *ledger) poll() { l.count(1) }

// count adds to the work. It also gives up the whole compilation, if that has reached a
// limit on time or memory.
func (l *ledger) count(work int) {
	l.meter.Poll()
	l.work += int64(work)
	if l.work > l.deadline {
		panic(overrun{})
	}
}

// within calls f, and reports whether it finished in so much work.
func (l *ledger) within(work int64, f func()) (finished bool) {
	outer := l.deadline
	defer func() { l.deadline = outer }()
	defer catchOverrun()
	l.deadline = min(outer, l.work+work)
	f()
	return true
}

// charge runs a pass on a group, unless that is to be let be. If it overruns, so does the
// attempt.
func (p *program) charge(g group, pass func(group)) {
	if slices.ContainsFunc(g.vars, func(v *variable) bool { return p.plain[v.home] }) {
		return
	}
	homes := make([]*core.Var, len(g.vars)) // before the pass changes the group
	for i, v := range g.vars {
		homes[i] = v.home
	}
	finished := p.within(p.definition.of(g.weight()), func() { pass(g) })
	if finished {
		return
	}
	for _, home := range homes {
		p.plain[home] = true
	}
	panic(overrun{})
}
