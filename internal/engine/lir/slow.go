package lir

// SlowPath appends to code what in does when it misses: it saves the live
// registers, calls Callee with A and B (or Imm) as its arguments, moves the
// result to Dst and restores the registers. Eval enters its thunk instead. The
// call has in's Site.
func (in *Instr) SlowPath(code []Instr) []Instr {
	for _, s := range in.Site.Saves {
		if !s.Stored {
			code = append(code, Instr{Op: Spill, Dst: None, A: s.Reg, B: None, Off: s.Slot})
		}
	}
	call := Instr{Op: Call, Dst: None, A: None, B: None, Callee: in.Callee, Site: in.Site}
	switch in.Op {
	case Eval:
		code, call.Op = appendMove(code, 0, in.Dst), Enter
	case Tick:
	case Reserve:
		code = append(code, Instr{Op: Const, Dst: 1, A: None, B: None, Imm: in.Imm})
	case ToFloat:
		code = appendMove(code, 1, in.A)
	case Floor:
		code = appendMove(code, F0, in.A)
	default:
		code = in.appendOperands(code)
	}
	code = append(code, call)
	if in.Dst.IsFloat() {
		code = appendMove(code, in.Dst, F0)
	} else if in.Dst != None {
		code = appendMove(code, in.Dst, 0)
	}
	for _, s := range in.Site.Saves {
		code = append(code, Instr{Op: Reload, Dst: s.Reg, A: None, B: None, Off: s.Slot})
	}
	return code
}

// appendOperands moves A and B to registers 1 and 2.
func (in *Instr) appendOperands(code []Instr) []Instr {
	switch {
	case in.B == None:
		return append(appendMove(code, 1, in.A), Instr{Op: Const, Dst: 2, A: None, B: None, Imm: in.Imm})
	case in.B != 1:
		return appendMove(appendMove(code, 1, in.A), 2, in.B)
	case in.A != 2:
		return appendMove(appendMove(code, 2, 1), 1, in.A)
	default:
		return appendMove(appendMove(appendMove(code, 0, 1), 1, 2), 2, 0)
	}
}

func appendMove(code []Instr, dst, src Reg) []Instr {
	if dst == src {
		return code
	}
	return append(code, Instr{Op: Move, Dst: dst, A: src, B: None})
}
