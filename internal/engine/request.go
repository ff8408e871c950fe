package engine

import (
	"errors"
	"unicode/utf8"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lower"
	"github.com/unwind-lang/unwind/internal/source"
)

// What Go's work counts as, in steps.
const (
	effortOfRequest    = 10
	effortOfEffect     = 100
	effortOfCollection = 20_000
)

// serve answers a request, and reports whether the code should go straight on.
func (e *evaluator) serve() (more bool) {
	var err error
	args := &e.memory.State.Args
	e.memory.LiveArgs = 0
	e.effort += effortOfRequest
	switch request := lower.Request(e.memory.State.Request); request {
	case lower.Done:
		e.reached = true
		e.memory.LiveArgs = 1
		return false
	case lower.Yield:
		return false
	case lower.Collect:
		e.effort += effortOfCollection
		err = e.memory.Reserve(int(args[0]))
	case lower.Drain:
		e.memory.DrainRemembered()
	case lower.BlackHole:
		err = core.BlackHole(e.unit.Places[args[0].Size()])
	case lower.NotFunction:
		err = core.Failf(e.unit.Places[args[1]], "stuck: only a function can be applied, but this is %s", e.value(args[0]).Describe())
	case lower.Unpack:
		err = e.unpack(int(args[0].Int()), int(args[1].Int()))
	case lower.Throw:
		err = e.throw(args[0])
	case lower.Order:
		err = e.apply(core.Order)
	default:
		op := e.unit.Primitives[request-lower.FirstPrimitive]
		if e.keeper != nil && e.keeper.serve(op) {
			break
		}
		if op.Needs != "" {
			err = e.applyBuiltIn(op)
			break
		}
		if op.Effect && e.textLength() > 0 { // such as a prompt, which must be out first
			e.text.held = true
			return false
		}
		err = e.apply(op)
	}
	if err != nil {
		e.failure = err
		return false
	}
	return e.effort < longestRun && !e.waited
}

// throw takes the thunk of lower.Throw.
func (e *evaluator) throw(rethrow heap.Word) error {
	state := e.memory.State
	words, caught := e.memory.Throw(rethrow)
	if !caught {
		state.Request = heap.Word(lower.Yield) // for the next run on this heap
		return core.ErrUncaught
	}
	if e.keeper != nil {
		e.keeper.threw()
	}
	e.effort += int64(words)
	state.Args[0] = *rethrow.At(1)
	e.memory.LiveArgs = 1
	return nil
}

// applyBuiltIn is apply for a primitive that looks at the stack or the heap.
func (e *evaluator) applyBuiltIn(op *core.Primitive) error {
	if op == core.Trying {
		e.memory.State.Args[0] = truth(e.memory.Catches())
		return nil
	}
	words, err := e.memory.Access(op)
	e.effort += int64(words)
	return err
}

// apply replaces the arguments of a primitive by its result.
func (e *evaluator) apply(op *core.Primitive) error {
	args := &e.memory.State.Args
	if op.Arity == 2 {
		e.memory.LiveArgs = 2
		e.effort += effortOfProduct(args[0], args[1])
		result, ok, err := e.memory.Arithmetic(op)
		if ok || err != nil {
			args[0] = result
			e.memory.LiveArgs = 1
			return err
		}
	}
	e.args = e.args[:0]
	for _, w := range args[:op.Arity] {
		e.args = append(e.args, e.value(w))
		e.effort += effortOfProduct(w, w)
	}
	e.memory.LiveArgs = 0
	e.world.Memory.Taken = max(e.memory.Size(), e.withheld)
	result, err := e.call(op)
	if err != nil {
		return err
	}
	if op.Effect {
		e.effort += effortOfEffect
		e.waited = !op.Brief
	}
	args[0], err = e.word(result)
	e.memory.LiveArgs = 1
	return err
}

func (e *evaluator) call(op *core.Primitive) (core.Value, error) {
	if op.Effect && e.effect != nil {
		return e.effect(op, e.args)
	}
	return op.Apply(e.world, e.args)
}

// effortOfProduct is the most that arithmetic on two values is likely to take.
func effortOfProduct(x, y heap.Word) int64 { return int64(x.Limbs()) * int64(y.Limbs()) }

// unpack answers with a piece of a long text, in front of a thunk for the rest.
func (e *evaluator) unpack(text, from int) error {
	const piece = 1024
	whole := e.unit.Texts[text]
	to := min(from+piece, len(whole))
	for to < len(whole) && !utf8.RuneStart(whole[to]) {
		to++
	}
	rest, err := e.restOfText(text, to)
	if err != nil {
		return err
	}
	e.memory.State.Args[0], err = e.prepend(whole[from:to], rest)
	return err
}

// restOfText returns a long text from an offset: a thunk, unless that is its end.
func (e *evaluator) restOfText(text, from int) (heap.Word, error) {
	if from == len(e.unit.Texts[text]) {
		return heap.Nil, nil
	}
	const captured = 2
	header := heap.Header(heap.Thunk, captured, e.entry(e.unit.Unpack))
	return e.allocate(heap.ThunkTag, header, heap.Small(int64(text)), heap.Small(int64(from)))
}

// Waiting implements machine.Waiter. A frame in inlined code has the place of that,
// and the place of the function that it is now part of.
func (e *evaluator) Waiting(yield func(source.Span) bool) {
	for i := range e.memory.Frames() {
		site := e.layout.Returns[i].Site
		whole := site.Func.Span
		if !yield(site.Span) {
			return
		}
		if whole.Known() && !whole.Contains(site.Span) && !yield(whole) {
			return
		}
	}
}

// placed gives an error the place of the innermost call that has one, unless it
// has its own.
func (e *evaluator) placed(err error) error {
	if _, isFailure := errors.AsType[*core.Failure](err); err == nil || isFailure {
		return err
	}
	var at source.Span
	for i := range e.memory.Frames() {
		at = e.layout.Returns[i].Site.Span
		if at.Known() {
			break
		}
	}
	return core.At(at, err)
}
