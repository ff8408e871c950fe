package verify

import (
	"fmt"

	"github.com/unwind-lang/unwind/internal/machine/term"
	"github.com/unwind-lang/unwind/internal/source"
)

// diagnose says what is wrong with the step from s to after.
func (s *state) diagnose(after *state) *source.Diagnostic {
	right, reducible := s.next(s.term)
	advice := "the reduction ends at the line before"
	if reducible {
		advice = s.advice(right, "right")
	}
	mistake := func(format string, args ...any) *source.Diagnostic {
		return source.Errorf(after.Span, format, args...).WithHint("%s", advice)
	}
	if taken, ok := s.find(after, false); ok {
		return mistake("wrong redex: this contracts %s, which the strategy %s does not take here", s.text(taken.Term), s.Strategy)
	}
	if taken, ok := s.find(after, true); ok {
		if s.Strategy == Any {
			advice = s.advice(taken, "right")
		}
		reducer := &term.Reducer{Program: s.program}
		_, _ = reducer.Contract(taken.Term) // it cannot fail, as find has contracted it
		return mistake("captured variable: in contracting %s, a free %s came under a binder of that name; rename the binder first",
			s.text(taken.Term), reducer.Renamed[0])
	}
	if !reducible {
		return mistake("already normal: the line before has no redex left, and this is a different term")
	}
	if count, ok := s.distance(after); ok {
		return mistake("skipped steps: this is %d steps at once; write one a line", count)
	}
	return mistake("wrong result: no redex of the line before contracts to this")
}

// distance returns in how many steps the strategy reaches after, if it soon does.
func (s *state) distance(after *state) (int, bool) {
	const farthest = 100
	t := s.term
	for count := 1; count <= farthest && t != nil && t.Size() <= longestTerm && s.ctx.Err() == nil; count++ {
		r, ok := s.next(t)
		if !ok {
			break
		}
		if t = s.contract(r, false); s.is(t, after) {
			return count, true
		}
	}
	return 0, false
}

func (s *state) text(t *term.Term) string {
	const widest = 2000
	return s.program.Text(t, widest)
}

// advice shows the step that contracts r.
func (s *state) advice(r redex, which string) string {
	step := fmt.Sprintf("the %s step contracts %s", which, s.text(r.Term))
	if result := s.contract(r, false); result != nil {
		return step + " and gives\n  " + s.text(result)
	}
	return step + ", which is an error"
}
