package lower

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/source"
)

// A function is a known function, or a join point.
type function struct {
	code            *lir.Func // nil for a join point
	join            lir.Label
	params, returns shape
}

// inRegisters divides arguments into those that have a register, after that of
// the function's own object, and those that go through State.Args.
func (b *builder) inRegisters(self lir.Reg, args []lir.Reg) (regs, excess []lir.Reg) {
	regs = append(make([]lir.Reg, 0, 1+len(args)), self)
	general := 1
	for _, r := range args {
		if b.f.Classes[r] != lir.Float {
			if general++; general > lir.GeneralArgs {
				excess = append(excess, r)
				continue
			}
		}
		regs = append(regs, r)
	}
	return regs, excess
}

// A pendingCall is a call whose arguments are ready, and which may yet be made
// as a jump.
type pendingCall struct {
	callee value
	known  bool // callee.fun takes exactly args
	args   []lir.Reg
	at     source.Span
}

func (c pendingCall) returns() shape {
	if c.known {
		return c.callee.fun.returns
	}
	return one(core.AnyClass)
}

// prepareCall lowers all of e but its last call. A function takes its arguments
// a few at a time if it has fewer parameters, or is unknown and given many.
func (b *builder) prepareCall(e *core.App) pendingCall {
	callee := b.evaluate(e.Fun)
	for args := b.delayAll(e.Args); ; {
		c := pendingCall{callee: callee, at: e.Span}
		var s shape
		if c.known = callee.fun != nil && len(callee.fun.params) <= len(args); c.known {
			s = callee.fun.params
		} else {
			s = make(shape, min(len(args), heap.MaxArity))
		}
		if c.args, args = b.send(s, args[:len(s)]), args[len(s):]; len(args) == 0 {
			return c
		}
		callee = b.complete(c)[0]
	}
}

// callInstr returns the Call or Apply that makes c.
func (b *builder) callInstr(c pendingCall) lir.Instr {
	b.recurses = true
	if !c.known {
		in := instr(lir.Apply)
		in.Callee, in.Imm, in.Off = b.applyRoutine(len(c.args)), int64(len(c.args)), int32(b.place(c.at))
		in.Regs = slices.Insert(c.args, 0, b.word(c.callee))
		return in
	}
	in := instr(lir.Call)
	regs, excess := b.inRegisters(c.callee.reg, c.args)
	for i, r := range excess {
		b.storeState(argOffset(i), unknown(r))
	}
	in.Callee, in.Regs = c.callee.fun.code, regs
	return in
}

// complete makes c, and returns its results.
func (b *builder) complete(c pendingCall) []value {
	in := b.callInstr(c)
	in.Site = &lir.Site{Span: c.at}
	b.emit(in)
	regs, values := b.receive(c.returns())
	b.arrive(regs...)
	return values
}

// call lowers e, and returns its results.
func (b *builder) call(e *core.App) []value {
	if b.isPartial(e) {
		return []value{b.partial(e)}
	}
	return b.complete(b.prepareCall(e))
}

// tailCall lowers e for a context, as a jump if it can.
func (b *builder) tailCall(e *core.App, ctx *context) {
	if b.isPartial(e) {
		b.deliver(ctx, b.partial(e))
		return
	}
	c := b.prepareCall(e)
	switch {
	case c.known && c.callee.fun.code == nil:
		b.jump(c.callee.fun.join, c.args...)
	case ctx.use != returned || b.isThunk || !c.returns().serves(ctx.shape):
		b.deliver(ctx, b.complete(c)...)
	case c.known && c.callee.fun.code == b.f:
		b.recurses, b.code[b.loop].Flags = true, lir.Loop
		b.jump(b.code[b.loop].Target, c.args...)
	default:
		in := b.callInstr(c)
		if in.Op = lir.TailApply; c.known {
			in.Op = lir.TailCall
		}
		b.emit(in)
	}
}

// isPartial reports whether e gives a known function too few arguments.
func (b *builder) isPartial(e *core.App) bool {
	ref, ok := e.Fun.(*core.Ref)
	if !ok {
		return false
	}
	fun := b.knownFunction(ref.Var)
	return fun != nil && len(e.Args) < len(fun.params)
}

// knownFunction is lookup(name).fun, but neither captures nor loads.
func (l *lowering) knownFunction(name *core.Var) *function {
	if bound, ok := l.scope[name]; ok {
		return bound.fun
	}
	return l.globals[name].fun
}

// partial returns a closure that takes the arguments that e lacks.
func (b *builder) partial(e *core.App) value {
	name := e.Fun.(*core.Ref).Var
	params, args := variables(len(b.knownFunction(name).params), e.Span)
	b.bindAll(params[:len(e.Args)], b.delayAll(e.Args))
	lam := &core.Lam{Span: e.Span, Params: params[len(e.Args):], Body: core.Apply(e.Span, e.Fun, args...)}
	return b.delay(lam, core.NewVar(name.Name, e.Span))
}

// variables returns n new variables, and a use of each.
func variables(n int, at source.Span) ([]*core.Var, []core.Expr) {
	vars, uses := make([]*core.Var, n), make([]core.Expr, n)
	for i := range vars {
		vars[i] = core.NewVar("x", at)
		uses[i] = vars[i].Use(at)
	}
	return vars, uses
}
