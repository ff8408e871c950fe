package lir

// SlowPath appends to code what in does when it misses: it saves the live
// registers, calls Callee with A and B (or Imm) as its arguments, moves the
// result to Dst and restores the registers. Eval enters its thunk instead. The
// call has in's Site.
func (in *Instr) SlowPath(code []Instr) []Instr {
	for _, s := range in.Site.Saves {
		if !s.Stored {
			code = append(code, NewSpill(s.Slot, s.Reg))
		}
	}
	code = in.appendArguments(code)
	code = append(code, in.slowCall())
	code = in.appendResult(code)
	for _, s := range in.Site.Saves {
		code = append(code, NewReload(s.Reg, s.Slot))
	}
	return code
}

// The registers of the calling convention that a slow path uses.
const (
	object Reg = 0 // and the result
	first  Reg = 1
	second Reg = 2
)

func (in *Instr) slowCall() Instr {
	call := New(Call)
	if in.Op == Eval {
		call.Op = Enter
	}
	call.Callee = in.Callee
	call.Site = in.Site
	return call
}

func (in *Instr) appendArguments(code []Instr) []Instr {
	switch in.Op {
	case Eval:
		return appendMove(code, object, in.Dst)
	case Tick:
		return code
	case Reserve:
		return append(code, NewConst(first, in.Imm))
	case Tag, Untag, ToFloat:
		return appendMove(code, first, in.A)
	case Floor:
		return appendMove(code, F0, in.A)
	}
	return in.appendOperands(code)
}

// appendOperands moves A and B to the first two arguments, in an order that
// overwrites neither before it has been read.
func (in *Instr) appendOperands(code []Instr) []Instr {
	switch {
	case in.B == None:
		code = appendMove(code, first, in.A)
		return append(code, NewConst(second, in.Imm))
	case in.B != first:
		code = appendMove(code, first, in.A)
		return appendMove(code, second, in.B)
	case in.A != second:
		code = appendMove(code, second, in.B)
		return appendMove(code, first, in.A)
	}
	// Each is where the other belongs. A routine has no object, so that is free.
	return append(code, NewMove(object, first), NewMove(first, second), NewMove(second, object))
}

func (in *Instr) appendResult(code []Instr) []Instr {
	switch {
	case in.Dst == None:
		return code
	case in.Dst.IsFloat():
		return appendMove(code, in.Dst, F0)
	}
	return appendMove(code, in.Dst, object)
}

func appendMove(code []Instr, dst, src Reg) []Instr {
	if dst == src {
		return code
	}
	return append(code, NewMove(dst, src))
}
