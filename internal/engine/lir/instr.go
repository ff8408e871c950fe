package lir

import "iter"

// An Instr is an instruction. Registers that it does not use are None, and where
// an Op speaks of B and B is None, it means Imm. Dst may be the same as A or B.
type Instr struct {
	Op     Op
	Cond   Cond
	Flags  Flags
	Dst    Reg
	A, B   Reg
	Off    int32
	Target Label
	Imm    int64
	Callee *Func
	Site   *Site
	// Regs are arguments or parameters, before allocation.
	Regs []Reg
}

// New returns an instruction that uses no register.
func New(op Op) Instr { return Instr{Op: op, Dst: None, A: None, B: None} }

// NewConst returns dst = n.
func NewConst(dst Reg, n int64) Instr { return Instr{Op: Const, Dst: dst, A: None, B: None, Imm: n} }

// NewMove returns dst = src.
func NewMove(dst, src Reg) Instr { return Instr{Op: Move, Dst: dst, A: src, B: None} }

// NewSpill returns slot = src.
func NewSpill(slot int32, src Reg) Instr {
	return Instr{Op: Spill, Dst: None, A: src, B: None, Off: slot}
}

// NewReload returns dst = slot.
func NewReload(dst Reg, slot int32) Instr {
	return Instr{Op: Reload, Dst: dst, A: None, B: None, Off: slot}
}

// NewMark returns the place of a label.
func NewMark(l Label, flags Flags, params ...Reg) Instr {
	return Instr{Op: Mark, Flags: flags, Dst: None, A: None, B: None, Target: l, Regs: params}
}

// NewJump returns a jump to a label.
func NewJump(l Label, args ...Reg) Instr {
	return Instr{Op: Jump, Dst: None, A: None, B: None, Target: l, Regs: args}
}

// Unproved says which operands of arithmetic or of a Compare must be tested for
// being small integers.
func (in *Instr) Unproved() (a, b bool) {
	return in.Flags&SmallA == 0, in.Flags&SmallB == 0 && in.B != None
}

// Branches reports whether in may go to its Target.
func (in *Instr) Branches() bool {
	switch in.Op {
	case Jump, Branch, Compare, Test, FloatBranch, Infinite, Switch:
		return true
	case Tag, Untag, Add, Sub, Mul, Quot, Rem, Div, Mod, ToFloat, Floor, Eval:
		return in.Site == nil // so it has no slow path for a miss
	}
	return false
}

// Targets yields every label that in, an instruction of f, may go to.
func (f *Func) Targets(in *Instr) iter.Seq[Label] {
	return func(yield func(Label) bool) {
		if !in.Branches() {
			return
		}
		more := yield(in.Target)
		if !more || in.Op != Switch {
			return
		}
		for _, l := range f.Tables[in.Off] {
			if !yield(l) {
				return
			}
		}
	}
}

// Marks returns, for each label of f that is placed, the index of its Mark.
func (f *Func) Marks() []int32 {
	marks := make([]int32, f.Labels)
	for i := range f.Code {
		if in := &f.Code[i]; in.Op == Mark {
			marks[in.Target] = int32(i)
		}
	}
	return marks
}
