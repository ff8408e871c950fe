package scheme

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/source"
)

// A step is a definition or, with no Var, an expression to evaluate.
type step struct {
	core.Bind
	// onDemand says that it may be put off until something uses it, as a procedure may.
	onDemand bool
}

// inOrder is letrec*: it takes the steps in turn, and has the value of the last. Only
// those that need one another share a Letrec, since machines differ on its order.
func (t *translator) inOrder(at source.Span, steps []step) core.Expr {
	s := schedule{translator: t, steps: steps, uses: usesAmong(steps), groupOf: map[int][]int{}, placed: map[int]bool{}}
	for _, group := range core.Components(s.uses) {
		for _, i := range group {
			s.groupOf[i] = group
		}
	}
	for i, step := range steps {
		if !step.onDemand {
			s.now = i
			s.place(i, 0)
		}
	}
	last := len(s.order) - 1
	result := steps[s.order[last][0]].Value
	var pending []core.Expr // a run of expressions, last first
	for _, group := range slices.Backward(s.order[:last]) {
		if first := steps[group[0]]; first.Var == nil {
			pending = append(pending, first.Value)
			continue
		}
		slices.Reverse(pending)
		result = s.bind(at, group, after(pending, result))
		pending = nil
	}
	slices.Reverse(pending)
	return after(pending, result)
}

// usesAmong returns the steps whose variables each step mentions.
func usesAmong(steps []step) [][]int {
	binds := make([]core.Bind, len(steps))
	for i, s := range steps {
		binds[i] = s.Bind
	}
	return core.UsesAmong(binds)
}

type schedule struct {
	*translator
	steps   []step
	uses    [][]int
	groupOf map[int][]int
	placed  map[int]bool
	now     int // the step whose turn it is
	order   [][]int
}

// place schedules step i, after all that it mentions.
func (s *schedule) place(i, depth int) {
	s.Meter.Poll()
	if s.placed[i] {
		return
	}
	if depth > source.MaxDepth {
		s.fail(source.TooDeep(s.steps[i].Value.Pos()))
		return
	}
	group := s.groupOf[i]
	for _, member := range group {
		s.placed[member] = true
		s.checkEarly(member)
	}
	for _, member := range group {
		for _, used := range s.uses[member] {
			s.place(used, depth+1)
		}
	}
	s.order = append(s.order, group)
}

// checkEarly refuses to take a step before its turn, if that could reorder output.
func (s *schedule) checkEarly(i int) {
	early := s.steps[i]
	if i <= s.now || early.onDemand || !s.has.output {
		return
	}
	calls := false
	core.Walk(early.Value, func(e core.Expr) {
		_, isCall := e.(*core.App)
		calls = calls || isCall
	})
	if calls {
		s.fail(source.Errorf(early.Var.Span, "a use of %s before its definition, which may print, is not supported", early.Var.Name).
			WithHint("move the definition above %s", s.steps[s.now].Value.Pos().Location()))
	}
}

// bind puts a group of definitions round body.
func (s *schedule) bind(at source.Span, group []int, body core.Expr) core.Expr {
	if !core.IsCycle(group, s.uses) {
		return s.let(at, s.steps[group[0]].Bind, body)
	}
	letrec := &core.Letrec{Span: at}
	var forced []core.Expr
	for _, i := range slices.Sorted(slices.Values(group)) {
		b := s.steps[i].Bind
		letrec.Binds = append(letrec.Binds, b)
		if !isValue(b.Value) && !s.lazy {
			forced = append(forced, b.Var.Use(at))
		}
	}
	letrec.Body = after(forced, body)
	return letrec
}

// after evaluates some expressions and then result. A long run becomes a balanced tree.
func after(first []core.Expr, result core.Expr) core.Expr {
	if len(first) == 0 {
		return result
	}
	const chained = 16
	count := 1
	if len(first) > chained {
		count = len(first) / 2
	}
	front := after(first[:count-1], first[count-1])
	return &core.Case{Span: front.Pos(), Scrutinee: front, Default: after(first[count:], result)}
}
