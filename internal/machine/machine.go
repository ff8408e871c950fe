// Package machine says what every back end is, and how one that can be watched
// describes itself. Each machine lives in a folder below, and is listed in
// package registry.
//
// A Spec compiles a Core program to Code, and Code starts any number of
// Evaluators. An Evaluator only ever finds a weak head normal form; whoever
// wants the fields too demands them one by one. Printing, input and output,
// limits and going backwards are therefore written once, outside the machines.
package machine

import (
	"cmp"
	"io"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// A Spec describes one machine.
type Spec struct {
	Name    string
	Summary string // one line, for `unwind machines`
	// Strategies are those it takes. The first is used where the language's own
	// is not among them.
	Strategies []core.Strategy
	// CBN is what the machine's own book means by that name, if it is not call by name.
	CBN     core.Strategy
	Options []Option
	// Counts is the noun for what Run counts, if that is no step of a book's machine.
	Counts string
	// Open machines take any program with free variables. Others take only those
	// of an Open language that is taught with them.
	Open bool
	// Features are those that it has.
	Features []core.Feature
	// Watchable machines start Evaluators that are Machines.
	Watchable bool
	// Compile gets a program as its reader made it, less unreachable
	// definitions; most machines begin with transform.Prepare. It reports a
	// construct that the machine cannot express as an *Unsupported.
	Compile func(p *core.Program, settings Settings) (Code, error)
	// Read is nil, or reads code for this machine: all that its Listing prints, and what
	// a person writes from the page. Its error is a *source.Diagnostic. No such code may
	// make a run panic: what Read does not reject must end in a Stuck state.
	Read func(code *source.File, settings Settings, meter *limits.Meter) (Code, error)
	// NewKeeper is nil for a machine that evaluates every program's constants afresh.
	NewKeeper func() Keeper
}

// Meaning returns the strategy that a user means on this machine.
func (s Spec) Meaning(given core.Strategy) core.Strategy {
	if given == core.CBN && s.CBN != "" {
		return s.CBN
	}
	return given.Spelt()
}

// Unit returns the plural for what Run counts.
func (s Spec) Unit() string { return cmp.Or(s.Counts, "step") + "s" }

// A Keeper compiles one program after another for a prompt, so that a top-level constant
// that one has evaluated need not be evaluated again. A *core.Def must mean the same in
// every program that has it. It serves one goroutine at a time.
type Keeper interface {
	// Compile is Spec.Compile, but the Code is good for one run, which must be closed
	// before the next call.
	Compile(p *core.Program, settings Settings) (Code, error)
	// Close forgets all the constants.
	Close()
}

// Code is a compiled program. It never changes, and serves many goroutines.
// Code that holds memory outside Go's heap also implements io.Closer.
type Code interface {
	Listing() Listing
	// Start returns an Evaluator that is about to evaluate Main.
	Start(env Env) (Evaluator, error)
}

// A NotesLister is Code that the lecture notes print otherwise than Listing does.
type NotesLister interface {
	Notes() Listing
}

// CloseCode returns the memory that code holds outside Go's heap, if any.
func CloseCode(code Code) error {
	if closer, ok := code.(io.Closer); ok {
		return closer.Close()
	}
	return nil
}

// Env is what one run is given.
type Env struct {
	World *world.World
	// MaxHeap is in bytes. It concerns a back end with a heap of its own; the
	// caller watches Go's heap.
	MaxHeap int64
	// Watched says that Snapshots will be asked for. Any bookkeeping for them
	// that is not free should depend on it.
	Watched bool
}

// A Ref is a back end's handle on a value that may not be evaluated yet. It is
// used once, by Demand or Release.
type Ref any

// An Evaluator is one run of a program, for one goroutine at a time.
type Evaluator interface {
	// Run takes up to n steps, and reports how many it took and whether it has
	// reached a weak head normal form. It takes fewer if n would last more than
	// a few milliseconds, so that its caller can notice an interrupt. Its error
	// is a *core.Failure or a *limits.Error, and ends the run. If n is 0, the
	// run has no steps left, and ends unless it has reached a form.
	Run(n int) (taken int, done bool, err error)
	// Result returns the form that Run reached, and its fields if it is data.
	// It is never a core.String. Call it once for each form.
	Result() (core.Value, []Ref)
	// Demand makes the following Runs evaluate r. It is not a step.
	Demand(r Ref)
	// Release gives up a Ref that will not be demanded.
	Release(r Ref)
	Stats() Stats
	// Close returns the run's memory and ends its goroutines.
	Close()
}

// LongestRun is the most steps that an Evaluator is asked for at once.
const LongestRun = 1 << 20

// Stats is what a run has cost so far.
type Stats struct {
	Allocated   int64 // heap objects
	Bytes       int64 // allocated, where the back end has its own heap
	MaxStack    int64 // cells
	Collections int64
}

// A Machine is an Evaluator that can be watched.
//
// Checkpoints copy a Machine by reflection, so its state must be plain data:
// no closures over state, no pointers into the middle of an object, no unsafe.
// What never changes should embed Shared, and is then not copied.
type Machine interface {
	Evaluator
	// Snapshot describes the present state and the step that led to it.
	Snapshot(view View) *Snapshot
}

// Shared marks a struct that no run changes, such as compiled code.
type Shared struct{}

// IsShared is how a checkpoint recognises a struct that embeds Shared.
func (Shared) IsShared() {}

// GoHeap gives an Evaluator whose values live in Go's heap the methods that it
// has no need for.
type GoHeap struct{}

// Release does nothing: Go's collector sees to it.
func (GoHeap) Release(Ref) {}

// Close does nothing.
func (GoHeap) Close() {}

// A Reverser is a Machine with inverse rules of its own.
type Reverser interface {
	// Back undoes one step. It reports false in the first state.
	Back() bool
}

// A TermHolder is an Evaluator that can give its result as a term, when Result
// says that it is a core.Function: a λ or, in an open program, a stuck term.
type TermHolder interface {
	Term() (core.Expr, error)
}

// A Speller is an Evaluator that can go through a list of characters faster than
// by a Demand for each cell and each character.
type Speller interface {
	// DemandText makes the following Runs evaluate all of the list r. The form
	// that they reach is its end.
	DemandText(r Ref)
	// Text returns the characters found since it was last called, in a slice that
	// it will reuse. They include those of core.PutChar, so call it after every Run, even
	// one that fails.
	Text() []world.Letter
}

// A Waiter is an Evaluator that can say what its run is in the middle of, so that a
// bad end can be traced to the user's text.
type Waiter interface {
	// Waiting yields the place of the present step, and then those of the calls and
	// redexes that wait for it, innermost first. Any of them may be nowhere. It is
	// called after Run, and changes nothing.
	Waiting(yield func(source.Span) bool)
}

// A Reporter is an Evaluator with something to add after a run, such as a
// parallelism profile. An empty report is not shown.
type Reporter interface {
	Report() string
}
