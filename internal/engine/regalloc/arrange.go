package regalloc

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// arrange makes the function's final code from the output and its fixes: cold
// blocks last, and no jump that falling through would do for.
func (a *allocator) arrange() {
	f := a.f
	blocks := a.splice()
	shortCircuit(f, blocks)
	code := a.out[:0]
	for _, wantCold := range [...]bool{false, true} {
		cold, skip := false, false
		for i := range blocks {
			in := &blocks[i]
			if in.Op == lir.Mark {
				cold, skip = in.Flags&lir.Cold != 0, blocks[i+1].Op == lir.Jump
			}
			if cold != wantCold || skip {
				continue
			}
			if in.Op == lir.Mark {
				code = fallInto(code, in.Target)
			}
			code = append(code, *in)
		}
	}
	a.out = code
	f.Code, f.Classes = append(f.Code[:0], code...), nil
	for i := range f.Code {
		in := &f.Code[i]
		if in.Site != nil {
			in.Site.Func, in.Site.Index = f, int32(i)
		}
		if in.Op == lir.Tick {
			in.Imm = int64(f.Slots/lir.StepWords + 1)
		}
	}
}

// splice returns the output with the fixes in place. The moves for a jump go
// before it, and those for a branch in a block of their own.
func (a *allocator) splice() []lir.Instr {
	slices.SortStableFunc(a.fixes, func(x, y fix) int { return x.at - y.at })
	code, done := slices.Grow(a.spliced[:0], len(a.out)+len(a.patches)), 0
	for _, fix := range a.fixes {
		in := &a.out[fix.at]
		if in.Op == lir.Jump {
			code = append(append(code, a.out[done:fix.at]...), a.patches[fix.from:fix.to]...)
			done = fix.at
			continue
		}
		detour := lir.Label(a.f.Labels)
		a.f.Labels++
		retarget(a.f, in, func(l lir.Label) lir.Label {
			if l == fix.target {
				return detour
			}
			return l
		})
		a.emit(lir.Instr{Op: lir.Mark, Flags: lir.Cold, Dst: lir.None, A: lir.None, B: lir.None, Target: detour})
		a.out = append(a.out, a.patches[fix.from:fix.to]...)
		a.emit(lir.Instr{Op: lir.Jump, Dst: lir.None, A: lir.None, B: lir.None, Target: fix.target})
	}
	a.spliced = append(code, a.out[done:]...)
	return a.spliced
}

func retarget(f *lir.Func, in *lir.Instr, change func(lir.Label) lir.Label) {
	in.Target = change(in.Target)
	if in.Op == lir.Switch {
		for i, l := range f.Tables[in.Off] {
			f.Tables[in.Off][i] = change(l)
		}
	}
}

// shortCircuit makes branches go past blocks that only jump. Those cannot form a
// cycle, since every loop does something.
func shortCircuit(f *lir.Func, code []lir.Instr) {
	var onwards map[lir.Label]lir.Label
	for i := range code {
		if code[i].Op == lir.Mark && code[i+1].Op == lir.Jump {
			if onwards == nil {
				onwards = map[lir.Label]lir.Label{}
			}
			onwards[code[i].Target] = code[i+1].Target
		}
	}
	var final func(l lir.Label) lir.Label
	final = func(l lir.Label) lir.Label {
		next, ok := onwards[l]
		if !ok {
			return l
		}
		onwards[l] = final(next)
		return onwards[l]
	}
	for i := range code {
		if onwards != nil && code[i].Branches() {
			retarget(f, &code[i], final)
		}
	}
}

// fallInto drops the jump that ends code, if falling into next can replace it.
func fallInto(code []lir.Instr, next lir.Label) []lir.Instr {
	last := len(code) - 1
	if last < 0 || code[last].Op != lir.Jump {
		return code
	}
	if code[last].Target == next {
		return code[:last]
	}
	if last > 0 {
		if branch := &code[last-1]; branch.Op >= lir.Branch && branch.Op <= lir.FloatBranch && branch.Target == next {
			branch.Cond, branch.Target = branch.Cond.Not(), code[last].Target
			return code[:last]
		}
	}
	return code
}
