package lower_test

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/testkit/lirtest"
)

func TestCodeIsWellFormed(t *testing.T) {
	for name, unit := range lirtest.Units(t) {
		if first := unit.Funcs[0].Name; first != "rt.blackhole" {
			t.Fatalf("%s begins with %s", name, first)
		}
		for _, f := range unit.Funcs {
			c := checker{Func: f, marks: f.Marks()}
			c.blocks()
			c.edges()
			c.assignments()
			c.calls()
			c.allocations()
			if len(c.faults) > 0 {
				t.Fatalf("%s, %s: %q", name, f.Name, c.faults)
			}
		}
	}
}

// A checker finds where a function breaks the rules that later passes rely on.
type checker struct {
	*lir.Func
	marks  []int32
	faults []string
}

func (c *checker) require(holds bool, at int, fault string) {
	if !holds {
		c.faults = append(c.faults, fmt.Sprintf("%v at %d %s", c.Code[at].Op, at, fault))
	}
}

// blocks checks that a label follows just the instructions that end a block, and
// that a program's every loop counts steps, so that it can be interrupted.
func (c *checker) blocks() {
	for i, in := range c.Code {
		atEnd := i+1 == len(c.Code) || c.Code[i+1].Op == lir.Mark
		c.require(in.Op.Ends() == atEnd, i, "ends a block or should")
		if in.Op == lir.Mark && in.Flags&lir.Loop != 0 && c.Definition != "" {
			c.require(c.Code[i+1].Op == lir.Tick, i, "is a loop that takes no step")
		}
	}
}

// edges checks the jumps. Where the check that led to a failure has been dropped,
// nothing goes to its label, and that is allowed.
func (c *checker) edges() {
	fromAbove := map[lir.Label]bool{}
	for i, in := range c.Code {
		if in.Op == lir.Mark {
			c.require(int(c.marks[in.Target]) == i, i, "is placed twice")
		}
		for l := range c.Targets(&in) {
			mark := c.Code[c.marks[l]]
			c.require(mark.Op == lir.Mark, i, "goes nowhere")
			c.require(slices.Equal(c.classes(in.Regs), c.classes(mark.Regs)), i, "does not pass what its label takes")
			if int(c.marks[l]) > i {
				fromAbove[l] = true
				continue
			}
			c.require(mark.Flags&lir.Loop != 0, i, "goes back, but not to a loop")
			c.require(fromAbove[l], i, "goes back to a label that nothing enters")
		}
	}
}

func (c *checker) classes(regs []lir.Reg) (classes []lir.Class) {
	for _, r := range regs {
		classes = append(classes, c.Classes[r])
	}
	return classes
}

func registersOf(in lir.Instr) (used, assigned []lir.Reg) {
	used = []lir.Reg{in.A, in.B}
	assigned = []lir.Reg{in.Dst}
	if in.Op == lir.Mark || in.Op == lir.Bind {
		assigned = append(assigned, in.Regs...)
	} else {
		used = append(used, in.Regs...)
	}
	isNone := func(r lir.Reg) bool { return r == lir.None }
	return slices.DeleteFunc(used, isNone), slices.DeleteFunc(assigned, isNone)
}

// assignments checks that each register is assigned once, and before its uses on
// every way to them that only goes forwards.
func (c *checker) assignments() {
	type set = map[lir.Reg]bool
	ever, here := set{}, set{}
	atLabel := map[lir.Label]set{}
	for i, in := range c.Code {
		if in.Op == lir.Mark {
			here = set{}
			maps.Copy(here, atLabel[in.Target])
		}
		used, assigned := registersOf(in)
		for _, r := range used {
			c.require(here[r], i, "uses a register that may not be assigned")
		}
		for l := range c.Targets(&in) {
			if atLabel[l] == nil {
				atLabel[l] = maps.Clone(here)
			}
			maps.DeleteFunc(atLabel[l], func(r lir.Reg, _ bool) bool { return !here[r] })
		}
		for _, r := range assigned {
			c.require(!ever[r], i, "assigns a register again")
			ever[r] = true
			here[r] = true
		}
	}
}

// count returns how many general and float registers carry regs.
func count(f *lir.Func, regs []lir.Reg) (n lir.Registers) {
	for _, r := range regs {
		if r != lir.None && f.Classes[r] == lir.Float {
			n.Float++
		} else {
			n.General++
		}
	}
	return n
}

// calls checks that a caller passes what its callee takes, and that it fits.
func (c *checker) calls() {
	for i, in := range c.Code {
		passed := count(c.Func, in.Regs)
		if in.Op.Group() == lir.Calls || in.Op.Group() == lir.Endings {
			c.require((in.Site != nil) == (in.Op.Group() == lir.Calls), i, "has a site or should")
			c.require(passed.General <= lir.GeneralArgs && passed.Float <= lir.FloatArgs, i, "needs too many registers")
		}
		switch in.Op {
		case lir.Call, lir.TailCall:
			c.require(passed == count(in.Callee, in.Callee.Code[0].Regs), i, "does not pass what its callee takes")
		case lir.Apply, lir.TailApply:
			c.require(in.Imm <= heap.MaxArity && passed == lir.Registers{General: 1 + int(in.Imm)}, i, "has the wrong arity")
		}
	}
}

// allocations checks that every word is reserved, with no chance of a collection
// since, and is filled before the next chance.
func (c *checker) allocations() {
	var room, unfilled int64
	fresh := map[lir.Reg]bool{}
	for i, in := range c.Code {
		if in.Site != nil || in.Op.Ends() {
			c.require(unfilled == 0, i, "follows an object that is not filled")
			room = 0
		}
		switch {
		case in.Op == lir.Reserve:
			room = in.Imm
		case in.Op == lir.Alloc:
			c.require(in.Imm <= room, i, "has no room")
			room -= in.Imm
			unfilled += in.Imm
			fresh[in.Dst] = true
		case in.Op == lir.Store && fresh[in.A] && unfilled > 0: // or it writes to a cell
			unfilled--
		}
	}
}
