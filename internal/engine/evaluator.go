package engine

import (
	"cmp"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/world"
)

// An evaluator is one run. Between calls its code waits in a request, and
// State.Args[0] holds the value that is being handed over, if there is one.
type evaluator struct {
	*code
	memory *heap.Heap
	enter  entryPoint  // the code's, or a profiler round it
	server func() bool // serve, as a value
	world  *world.World
	// effect, if it is set, applies each primitive that has one.
	effect func(*core.Primitive, []core.Value) (core.Value, error)
	// withheld is how much of the limit on memory its primitives may not use.
	withheld int64
	// debt is steps that were taken beyond the last grant.
	debt int64
	// effort counts the steps of the present Run, and Go's work in the same unit.
	effort int64
	// waited says that the present Run has had an effect, which may have taken any time.
	waited bool
	// reached says that State.Args[0] is the form that was asked for.
	reached  bool
	failure  error // of the last request
	text     textBuffer
	freeRefs []ref
	args     []core.Value
}

// A ref is an index into the heap's Roots.
type ref int

// longestRun is the effort after which Run returns. A step takes a few
// nanoseconds, and Go can neither collect nor pre-empt while native code runs.
const longestRun = 200_000

// Start implements machine.Code.
func (c *code) Start(env machine.Env) (machine.Evaluator, error) {
	e, err := c.start(env)
	if err != nil {
		return nil, err
	}
	return e, nil
}

func (c *code) start(env machine.Env) (*evaluator, error) {
	env.World = cmp.Or(env.World, &world.World{})
	memory, err := c.newHeap(env)
	if err != nil {
		return nil, err
	}
	e := &evaluator{code: c, memory: memory, enter: c.enter, world: env.World}
	e.server = e.serve
	if c.unit.PutsText || c.keeper != nil { // which also has the code of earlier runs
		e.needTextBuffer()
	}
	return e, nil
}

func (c *code) newHeap(env machine.Env) (*heap.Heap, error) {
	config := heap.Config{MaxBytes: env.MaxHeap, Stress: c.stress, Interrupt: env.World.Interrupt}
	if c.keeper != nil {
		return c.keeper.lend(c, config, env.World)
	}
	return heap.New(&c.heap, config)
}

// Run implements machine.Evaluator. A step is a call of a function or thunk that
// can itself call, or a turn of a loop.
func (e *evaluator) Run(n int) (taken int, done bool, err error) {
	e.effort = 0
	e.waited = false
	if e.text.held {
		e.text.held = false
		more := e.serve() // the request that has been waiting
		if !more && e.failure != nil {
			return 0, false, e.placed(e.failure)
		}
	}
	for !e.reached && taken < n && e.effort < longestRun && !e.waited && !e.textIsDue() {
		if e.debt > 0 {
			paid := min(e.debt, int64(n-taken))
			e.debt -= paid
			taken += int(paid)
			continue
		}
		room, err := e.memory.StackRoom(e.headroom + lir.StepWords)
		if err != nil || room == 0 { // or the collector has taken its turn
			return taken, false, e.placed(err)
		}
		// Code has no stack checks, so it gets no more steps than there is room for.
		stackAllows := (room - e.headroom) / lir.StepWords
		steps, err := e.resume(int64(min(n-taken, stackAllows, longestRun)))
		taken += int(steps)
		if err != nil {
			return taken, false, e.placed(err)
		}
	}
	return taken, e.reached, nil
}

// resume runs the code for up to so many steps, and returns how many it took.
func (e *evaluator) resume(grant int64) (int64, error) {
	state := e.memory.State
	state.Fuel = grant
	e.enter(state, e.server)
	e.debt = max(-state.Fuel, 0)
	e.effort += grant - state.Fuel
	return grant - max(state.Fuel, 0), e.failure
}

// Result implements machine.Evaluator.
func (e *evaluator) Result() (core.Value, []machine.Ref) {
	w := e.memory.State.Args[0]
	e.memory.LiveArgs = 0
	v := e.value(w)
	if v.Kind != core.Data || v.Constructor().Arity == 0 {
		return v, nil
	}
	first := 1
	if w.Tag() == heap.ConsTag {
		first = 0
	}
	fields := make([]machine.Ref, v.Constructor().Arity)
	for i := range fields {
		fields[i] = e.hold(*w.At(first + i))
	}
	return v, fields
}

// hold makes w a root.
func (e *evaluator) hold(w heap.Word) ref {
	last := len(e.freeRefs) - 1
	if last < 0 {
		e.memory.Roots = append(e.memory.Roots, w)
		return ref(len(e.memory.Roots) - 1)
	}
	r := e.freeRefs[last]
	e.freeRefs = e.freeRefs[:last]
	e.memory.Roots[r] = w
	return r
}

// Demand implements machine.Evaluator. What is evaluated already needs no code.
func (e *evaluator) Demand(r machine.Ref) {
	w, pending := e.memory.Roots[r.(ref)].Follow()
	e.Release(r)
	e.reached = !pending
	e.memory.LiveArgs = 1
	e.memory.State.Args[0] = w
	e.memory.State.Args[1] = 0 // it is not a text; see lower.Done
}

// Release implements machine.Evaluator.
func (e *evaluator) Release(r machine.Ref) {
	e.memory.Roots[r.(ref)] = heap.Small(0)
	e.freeRefs = append(e.freeRefs, r.(ref))
}

// Stats implements machine.Evaluator. Objects are not counted, only their bytes.
func (e *evaluator) Stats() machine.Stats {
	stats := e.memory.Stats()
	return machine.Stats{Bytes: stats.Bytes, MaxStack: stats.MaxStack, Collections: stats.Collections}
}

// Close implements machine.Evaluator.
func (e *evaluator) Close() {
	if e.keeper != nil {
		e.keeper.takeBack(e)
		return
	}
	e.memory.Close()
}
