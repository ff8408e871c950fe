package lower

import (
	"fmt"
	"slices"

	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// applyRoutine applies an evaluated value to n arguments, when it is not a
// function of just that many.
func (l *lowering) applyRoutine(n int) *lir.Func {
	return l.routine(applyNames[n], nil, func(b *builder) {
		args, wrong := b.parameters(n), b.label()
		caller := b.load(lir.LoadState, lir.Raw, lir.None, heap.OffsetCaller)
		b.branchTag(b.self, lir.Ne, heap.BoxTag, wrong)
		kind := b.kind(b.self)
		for arity := 1; arity <= heap.MaxArity; arity++ {
			if arity == n {
				continue
			}
			next := b.label()
			b.branch(kind, lir.Ne, raw(int64(heap.FunctionKind(arity))), next)
			if arity < n {
				b.applySurplus(args, arity, caller)
			} else {
				b.applyPartially(args, arity)
			}
			b.mark(next, 0)
		}
		b.mark(wrong, lir.Cold)
		b.host(NotFunction, nowhere, evaluated(b.self), unknown(caller))
		b.emit(instr(lir.Trap))
	})
}

var applyNames = [heap.MaxArity + 1]string{1: "apply1", "apply2", "apply3", "apply4", "apply5", "apply6"}

// applySurplus is the rule CALLK: call the function, and apply its result to the
// arguments that are left.
func (b *builder) applySurplus(args []lir.Reg, arity int, caller lir.Reg) {
	b.tick()
	in := b.applyInstr(lir.Apply, b.self, args[:arity])
	in.Site = &lir.Site{}
	b.emit(in)
	result := b.reg(lir.Value)
	b.arrive(result)
	rest, inexact := args[arity:], b.label()
	b.needKind(result, heap.FunctionKind(len(rest)), inexact)
	b.emit(b.applyInstr(lir.TailApply, result, rest))
	b.mark(inexact, 0)
	b.storeState(heap.OffsetCaller, unknown(caller)) // a miss would have lost it
	in = b.applyInstr(lir.TailCall, result, rest)
	b.emit(in)
}

func (b *builder) applyInstr(op lir.Op, f lir.Reg, args []lir.Reg) lir.Instr {
	in := instr(op)
	in.Callee, in.Imm, in.Regs = b.applyRoutine(len(args)), int64(len(args)), slices.Concat([]lir.Reg{f}, args)
	return in
}

// applyPartially is the rule PAP2: it makes a function that holds the function
// and its arguments so far.
func (b *builder) applyPartially(args []lir.Reg, arity int) {
	fields := []value{evaluated(b.self)}
	for _, r := range args {
		fields = append(fields, unknown(r))
	}
	code := b.partialRoutine(len(args), arity)
	b.ret(b.build(object{tag: heap.BoxTag, header: functionHeader(arity-len(args), len(fields)), code: code, fields: fields}))
}

// partialRoutine is the rule PCALL, for a function of an arity with so many
// arguments held.
func (l *lowering) partialRoutine(held, arity int) *lir.Func {
	return l.routine(fmt.Sprintf("partial%dof%d", held, arity), nil, func(b *builder) {
		rest := b.parameters(arity - held)
		regs := make([]lir.Reg, 1+held)
		for i := range regs {
			regs[i] = b.load(lir.Load, lir.Value, b.self, offset(1+i, heap.BoxTag))
		}
		in := instr(lir.TailApply)
		in.Callee, in.Imm, in.Regs = b.Funcs[0], int64(arity), append(regs, rest...) // it cannot miss
		b.emit(in)
	})
}
