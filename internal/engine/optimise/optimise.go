// Package optimise rewrites a whole Core program to run fast on the engine.
//
// The passes work on a form of their own (ir.go), which is A-normal and is
// changed in place, and where each variable carries what is known about it.
// Definitions are taken in dependency order, so that each is finished before it
// is inlined elsewhere. The result is Core again, in the shape and with the
// facts that core/facts.go describes.
//
// Passes mark variables with a stamp from program.tick instead of keeping sets of
// them: a new stamp is an empty set, however many variables there are.
//
// No pass changes the result of a program that succeeds, or repeats more than a
// bounded amount of work, and only order.go changes the order of evaluation.
// docs/optimiser.md says what can differ.
package optimise

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
)

// Program optimises a program as its reader made it. The result is to be run by
// need, and then means what p means under the given strategy.
func Program(p *core.Program, strategy core.Strategy) *core.Program {
	return usualBudget.optimise(p, strategy)
}

// run is all the passes.
func (p *program) run() *core.Program {
	p.eachGroup(p.hoistNumbers)
	p.raised = map[*variable]*variable{}
	p.eachGroup(p.specialiseGroup)
	p.raised = nil
	p.eachGroup(p.makeStrict)
	if p.secondRound {
		// Speculation and unboxing uncover more that is strict.
		p.inferKinds()
		p.eachGroup(p.simplifyGroup)
		p.eachGroup(p.makeStrict)
	}
	p.liftLambdas()
	p.inferKinds()
	return p.toCore()
}

// A program is the globals that can be reached from main.
type program struct {
	source *core.Program
	main   *variable
	// typed programs never give an operation a value of the wrong type.
	typed bool
	// actions is as in core.Dialect, and catches says that the program has a core.Try.
	actions, catches bool
	// A partial program shares values with others, through core.Recall. So any field
	// can hold anything, and any function that is not known can have an effect.
	partial bool
	// A refined program has a match that reveals a type. A variable that one branch takes
	// apart may then be no such data in another, so nothing is taken apart early.
	refined bool
	// effectsEscape says that a function that is not known may have an effect.
	effectsEscape bool
	effort
	*ledger
	growth int // how much more code copying may add
	// raised has versions of some functions with more parameters; see twin.go.
	raised map[*variable]*variable
	clock  int32

	// Storage that the passes use again and again.
	outermost   scope
	spareScopes []*scope
	spareOrder  []target
	simplifier  simplifier
	cloner      cloner
}

// tick returns a stamp that no variable has.
func (p *program) tick() int32 {
	p.clock++
	return p.clock
}

func (p *program) eachGroup(pass func(group)) {
	for _, g := range p.groups() {
		p.charge(g, pass)
	}
}

// specialiseGroup removes abstraction: calls, closures and intermediate lists.
func (p *program) specialiseGroup(g group) {
	const attempts = 4
	vars := g.vars
	for attempt := 1; ; attempt++ {
		p.simplifyAll(vars, p.raiseLocals, p.twinLocals, p.fuse)
		vars = regroup(vars)
		if attempt == attempts {
			break
		}
		raised := p.raiseGlobals(vars)
		if raised == nil {
			break
		}
		vars = raised
	}
	for _, v := range vars {
		p.outlineFailures(v)
		p.liftClosed(v)
	}
}

func (p *program) simplifyGroup(g group) { p.simplifyAll(g.vars) }

func (p *program) simplifyAll(vars []*variable, rewrites ...rewrite) {
	for _, v := range vars {
		v.busy = true
	}
	work := slices.Clone(vars)
	for i := 0; i < len(work); i++ {
		floated := p.simplify(work[i], rewrites...)
		work = append(work, floated...)
	}
}

// makeStrict evaluates early what is sure to be needed.
func (p *program) makeStrict(g group) {
	changed := slices.ContainsFunc(g.vars, (*variable).outOfDate)
	for _, v := range g.vars {
		p.refresh(v)
		if !p.refined {
			findBoxing(v.def)
		}
		if p.actions {
			findOrdinary(v.def)
		}
		v.demand = nil
	}
	p.analyseDemand(g)
	for _, v := range g.vars {
		rewritten := p.exploitDemand(v.def)
		if rewritten {
			v.invalidate()
		}
	}
	for _, part := range split(g) {
		if changed || slices.ContainsFunc(part.vars, (*variable).outOfDate) {
			p.simplifyGroup(part)
		}
	}
}

// outOfDate reports whether a global has changed, or calls one that has.
func (v *variable) outOfDate() bool {
	return !v.analysed || slices.ContainsFunc(v.mentions, func(m mention) bool {
		return m.global.alias != nil || m.args > 0 && (m.global.wrapper || m.global.diverges)
	})
}
