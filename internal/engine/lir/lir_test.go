package lir

import (
	"slices"
	"testing"
)

func holds(c Cond, x, y int64) bool {
	return [...]bool{
		Eq: x == y, Ne: x != y, Lt: x < y, Ge: x >= y, Gt: x > y, Le: x <= y,
		Below: uint64(x) < uint64(y), AboveEq: uint64(x) >= uint64(y),
	}[c]
}

func TestConditionsNegateAndMirror(t *testing.T) {
	for c := Eq; c <= AboveEq; c++ {
		for _, x := range []int64{-1, 0, 1} {
			if holds(c.Not(), x, 0) == holds(c, x, 0) {
				t.Errorf("%d %v 0 is not the opposite of %d %v 0", x, c.Not(), x, c)
			}
			if c < Below && holds(c.Mirror(), 0, x) != holds(c, x, 0) {
				t.Errorf("0 %v %d is not %d %v 0", c.Mirror(), x, x, c)
			}
		}
	}
}

// Targets translate by group, so an operation in the wrong one would get no code.
func TestGroupsBeginAndEndWhereTheySay(t *testing.T) {
	next := Nop
	for group, last := range []Op{
		Transfers: StoreState, WordArithmetic: UnsignedRem, Tagging: Untag, IntegerArithmetic: Mod, FloatArithmetic: Floor,
		Control: Switch, Bookkeeping: Eval, Calls: Host, Endings: Barrier,
	} {
		for ; next <= last; next++ {
			if next.Group() != Group(group) {
				t.Errorf("%v is in group %d, not %d", next, next.Group(), group)
			}
			if next.String() == "" {
				t.Errorf("operation %d has no name", next)
			}
		}
	}
	if int(next) != len(opNames) {
		t.Errorf("%v is in no group", next)
	}
}

func TestTargets(t *testing.T) {
	f := &Func{Tables: [][]Label{{1}, {2, 3}}}
	for _, c := range []struct {
		name string
		in   Instr
		want []Label
		ends bool
	}{
		{"a jump", NewJump(7), []Label{7}, true},
		{"a label", NewMark(7, 0), nil, false},
		{"a table", Instr{Op: Switch, Off: 1, Target: 7}, []Label{7, 2, 3}, true},
		{"a speculated sum", Instr{Op: Add, Target: 7}, []Label{7}, false},
		{"a sum with a slow path", Instr{Op: Add, Site: &Site{}}, nil, false},
		{"a speculated evaluation", Instr{Op: Eval, Target: 7}, []Label{7}, false},
		{"a comparison with a slow path", Instr{Op: Compare, Site: &Site{}, Target: 7}, []Label{7}, false},
		{"a sum of floats", New(FloatAdd), nil, false},
		{"a call", Instr{Op: Call, Site: &Site{}}, nil, false},
		{"a tail call", New(TailCall), nil, true},
	} {
		got := slices.Collect(f.Targets(&c.in))
		if !slices.Equal(got, c.want) || c.in.Op.Ends() != c.ends {
			t.Errorf("%s goes to %v, and ends: %v", c.name, got, c.in.Op.Ends())
		}
	}
}
