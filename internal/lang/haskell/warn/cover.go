package warn

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/world/limits"
)

// Whether patterns cover all values is NP-hard, so each analysis has a budget of shapes to
// look at, which grows with the match.
const (
	baseBudget   = 50_000
	clauseBudget = 500
	// maxExamples leaves room for those that the types will rule out.
	maxExamples = 32
)

// An analysis answers questions about rows. When its budget is spent, it finds no fault.
type analysis struct {
	meter  *limits.Meter
	budget int
}

func newAnalysis(meter *limits.Meter, clauses int) *analysis {
	return &analysis{meter: meter, budget: baseBudget + clauseBudget*clauses}
}

func (a *analysis) afford(rows []row, width int) bool {
	a.meter.Poll()
	a.budget -= (len(rows) + 1) * width
	return a.budget >= 0
}

// isUseful reports whether r matches something that no row of rows does.
func (a *analysis) isUseful(rows []row, r row) bool {
	if len(rows) == 0 || len(r) == 0 {
		return len(rows) == 0
	}
	if !a.afford(rows, len(r)) {
		return true
	}
	if r[0] != nil {
		return a.isUseful(specialise(rows, r[0].head), slices.Concat(r[0].args, r[1:]))
	}
	some, used := headsOf(rows)
	if some.con == nil || len(used) < len(some.con.Parent.Constructors) {
		return a.isUseful(others(rows), r[1:])
	}
	for _, con := range some.con.Parent.Constructors {
		if !a.afford(rows, 1) || a.isUseful(specialise(rows, head{con: con}), slices.Concat(make(row, con.Arity), r[1:])) {
			return true
		}
	}
	return false
}

// missing returns some rows of a width that match nothing in common with rows.
func (a *analysis) missing(rows []row, width int) []row {
	if len(rows) == 0 {
		return []row{make(row, width)}
	}
	if slices.ContainsFunc(rows, matchesAll) || !a.afford(rows, width) {
		return nil
	}
	some, used := headsOf(rows)
	var rests []row
	if some.con == nil || len(used) < len(some.con.Parent.Constructors) {
		rests = a.missing(others(rows), width-1)
		if len(rests) == 0 {
			return nil
		}
	}
	switch {
	case len(used) == 0:
		return prefixed(nil, rests)
	case some.con == nil:
		return prefixed(anotherLiteral(some.literal, used), rests)
	}
	var examples []row
	for _, con := range some.con.Parent.Constructors {
		h := head{con: con}
		if !used[h] {
			examples = append(examples, prefixed(&shape{h, make(row, con.Arity)}, rests)...)
		} else if a.afford(rows, 1) {
			for _, r := range a.missing(specialise(rows, h), con.Arity+width-1) {
				examples = append(examples, slices.Concat(row{{h, r[:con.Arity]}}, r[con.Arity:]))
			}
		}
		if len(examples) >= maxExamples {
			return examples[:maxExamples]
		}
	}
	return examples
}

func matchesAll(r row) bool {
	return !slices.ContainsFunc(r, func(s *shape) bool { return s != nil })
}

// headsOf returns the first head of the first column, and all those of the same type. With
// GADTs, one column may have several types.
func headsOf(rows []row) (some head, used map[head]bool) {
	used = map[head]bool{}
	for _, r := range rows {
		if r[0] == nil {
			continue
		}
		if len(used) == 0 {
			some = r[0].head
		}
		if r[0].parent() == some.parent() {
			used[r[0].head] = true
		}
	}
	return some, used
}

// specialise returns what rows have left to test of a value with the head h.
func specialise(rows []row, h head) []row {
	var left []row
	for _, r := range rows {
		switch {
		case r[0] == nil && h.con != nil:
			left = append(left, slices.Concat(make(row, h.con.Arity), r[1:]))
		case r[0] == nil:
			left = append(left, r[1:])
		case r[0].head == h:
			left = append(left, slices.Concat(r[0].args, r[1:]))
		}
	}
	return left
}

// others is specialise for a head that the first column does not have.
func others(rows []row) []row { return specialise(rows, head{}) }

func prefixed(first *shape, rests []row) []row {
	rows := make([]row, len(rests))
	for i, rest := range rests {
		rows[i] = slices.Concat(row{first}, rest)
	}
	return rows
}
