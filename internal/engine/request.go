package engine

import (
	"errors"
	"strconv"
	"unicode/utf8"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lower"
	"github.com/unwind-lang/unwind/internal/source"
)

// What Go's work counts as, in steps.
const (
	effortOfRequest    = 10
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
		e.reached, e.memory.LiveArgs = true, 1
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
	case lower.Order:
		err = e.apply(core.Order)
	default:
		op := e.unit.Primitives[request-lower.FirstPrimitive]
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
	return e.effort < longestRun
}

// apply replaces the arguments of a primitive by its result.
func (e *evaluator) apply(op *core.Primitive) error {
	args := &e.memory.State.Args
	if op.Arity == 2 {
		e.memory.LiveArgs = 2
		e.effort += limbs(args[0]) * limbs(args[1])
		if result, ok, err := e.memory.Arithmetic(op); ok || err != nil {
			args[0], e.memory.LiveArgs = result, 1
			return err
		}
	}
	if op == core.ShowNum && args[0].IsSmall() { // common enough to spare Go's collector
		var digits [20]byte
		_, err := e.prepend(string(strconv.AppendInt(digits[:0], args[0].Int(), 10)), heap.Nil)
		return err
	}
	e.args = e.args[:0]
	for _, w := range args[:op.Arity] {
		e.args = append(e.args, e.value(w))
		e.effort += limbs(w) * limbs(w)
	}
	e.memory.LiveArgs = 0
	result, err := op.Apply(e.world, e.args)
	if err != nil {
		return err
	}
	if op.Effect {
		e.effort += longestRun // it may have waited
	}
	args[0], err = e.word(result)
	e.memory.LiveArgs = 1
	return err
}

// limbs is the size of a big integer, and 1 for any other value.
func limbs(w heap.Word) int64 {
	if w.Tag() == heap.BoxTag && w.At(0).Kind() == heap.Big {
		return int64(w.At(0).Size())
	}
	return 1
}

// unpack answers with a piece of a long text, in front of a thunk for the rest.
func (e *evaluator) unpack(text, from int) error {
	const piece = 1024
	whole, args := e.unit.Texts[text], &e.memory.State.Args
	to, rest := min(from+piece, len(whole)), heap.Nil
	for to < len(whole) && !utf8.RuneStart(whole[to]) {
		to++
	}
	if to < len(whole) {
		var err error
		header := heap.Header(heap.Thunk, 2, e.entry(e.unit.Unpack))
		if rest, err = e.allocate(heap.ThunkTag, header, heap.Small(int64(text)), heap.Small(int64(to))); err != nil {
			return err
		}
	}
	list, err := e.prepend(whole[from:to], rest)
	args[0] = list
	return err
}

// placed gives an error the place of the innermost call that has one, unless it
// has its own.
func (e *evaluator) placed(err error) error {
	if _, isFailure := errors.AsType[*core.Failure](err); err == nil || isFailure {
		return err
	}
	var at source.Span
	for i := range e.memory.Frames() {
		if at = e.layout.Returns[i].Site.Span; at.Known() {
			break
		}
	}
	return core.At(at, err)
}
