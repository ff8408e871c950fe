package term

import (
	"errors"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/machine"
)

// Blame returns the error from contracting t, with the name of the rule if t is
// stuck. An error of the program's own, such as division by zero, stays as it is.
func (t *Term) Blame(rule string, err error) error {
	failure, ok := errors.AsType[*core.Failure](err)
	switch {
	case !ok || t.Kind == Abort || failure.Unwrap() != nil:
		return err
	case t.Kind == Prim:
		return machine.PrimitiveError(failure.Span, rule, errors.New(failure.Message), t.outsides()...)
	}
	return machine.Stuck(failure.Span, rule, "%s", failure.Message)
}

// Deferred returns a term that fails as f says, but only if it is run.
func Deferred(f *core.Failure) *Term {
	return build(Abort, &core.Abort{Span: f.Span, Message: f.Message}, Name{})
}

func aborted(t *Term) error { return core.Failf(t.Span(), "%s", t.Source.(*core.Abort).Message) }

func (r *Reducer) notAFunction(t *Term) error {
	return core.Failf(t.Span(), "not a function: %s is applied to an argument", r.brief(t.Parts[0]))
}

func (r *Reducer) notACondition(t *Term) error {
	return core.Failf(t.Span(), "the condition is %s, not a number", r.brief(t.Parts[0]))
}

func (r *Reducer) noSuchField(t *Term, i int) error {
	return core.Failf(t.Span(), "%s has no field %d", r.brief(t.Parts[0]), i)
}

func (r *Reducer) noAlternative(t, scrutinee *Term) error {
	return core.Failf(t.Span(), "no alternative fits %s", r.brief(scrutinee))
}

func (r *Reducer) brief(t *Term) string { return r.Program.Text(t, 60) }
