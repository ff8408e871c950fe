package lower

import (
	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// A function is lowered in two steps. declare settles how it is called, which is
// all that its callers need, even recursive ones. function makes its code, and
// only then is it known what its object must capture.

// declare returns the function that lam will be, and lam as it is to be lowered.
// name may be nil.
//
// A Direct function has a convention of its own, from the facts on its variables.
// Any other may meet a caller that knows nothing of it, so it takes plain values
// and returns one.
func (l *lowering) declare(lam *core.Lam, name *core.Var) (*function, *core.Lam) {
	direct := name != nil && name.Calls == core.Direct
	global := name != nil && name.Scope == core.Global
	if len(lam.Params) > heap.MaxArgs { // too many even for State.Args
		direct, global = false, false
	}
	if !direct && !global { // a global has a curried entry beside it; see declareFunction
		lam = curried(lam)
	}
	fun := &function{code: l.newFunc(l.nameOf(name, "λ"), lam.Span)}
	if direct {
		fun.params = directParams(lam.Params)
		fun.returns = directReturns(name.Returns)
	} else {
		fun.params = anyValues(len(lam.Params))
		fun.returns = one(core.AnyClass)
	}
	return fun, lam
}

// directParams is shapeOf, but floats go boxed once their registers are used up.
func directParams(params []*core.Var) shape {
	s := shapeOf(params)
	floats := 0
	for i, facts := range s {
		if carrier(facts) != lir.Float {
			continue
		}
		floats++
		if floats > lir.FloatArgs {
			s[i].Class = core.AnyClass
		}
	}
	return s
}

// directReturns returns the shape of results. A single one is always evaluated.
func directReturns(returns []core.Facts) shape {
	switch len(returns) {
	case 0:
		return one(core.AnyClass)
	case 1:
		return one(returns[0].Class)
	}
	return returns
}

// curried returns lam with no more parameters than a function object can have.
func curried(lam *core.Lam) *core.Lam {
	if len(lam.Params) <= heap.MaxArity {
		return lam
	}
	rest := &core.Lam{Span: lam.Span, Params: lam.Params[heap.MaxArity:], Body: lam.Body}
	return &core.Lam{Span: lam.Span, Params: lam.Params[:heap.MaxArity], Body: rest}
}

// nameOf returns what listings and profiles call some code. name may be nil.
func (l *lowering) nameOf(name *core.Var, anonymous string) string {
	switch {
	case name == nil:
		return l.definition + "." + anonymous
	case name.Scope == core.Global:
		return name.Name
	}
	return l.definition + "." + name.Name
}

// function lowers the code of fun, and returns what it captures. If the function
// is recursive and has an object, self is its name.
func (l *lowering) function(fun *function, lam *core.Lam, self *core.Var) []capture {
	b := l.newBuilder(fun.code)
	args := b.enterFunction(fun.params)
	params := b.markTop(fun.params, args)
	l.repeats++
	b.body(lam.Body, fun.returns, func() {
		object := evaluated(b.self)
		object.fun = fun
		b.bind(self, object)
		b.bindAll(lam.Params, params)
	})
	l.repeats--
	return b.captures
}

// enterFunction receives the function's object and arguments, as callInstr sent them.
func (b *builder) enterFunction(params shape) []lir.Reg {
	b.self = b.reg(lir.Value)
	args, _ := b.receive(params)
	regs, excess := b.inRegisters(b.self, args)
	b.arrive(regs...)
	for i, r := range excess {
		b.emit(lir.Instr{Op: lir.LoadState, Dst: r, A: lir.None, B: lir.None, Off: argOffset(i)})
	}
	return args
}

// markTop passes the arguments to a label, and returns its parameters. The body
// uses those, so a tail call of the function itself can jump there; see repeat.
func (b *builder) markTop(params shape, args []lir.Reg) []value {
	top := b.label()
	b.jump(top, args...)
	regs, values := b.receive(params)
	b.loop = len(b.code)
	b.mark(top, 0, regs...)
	return values
}

// body finishes a function or thunk, whose variables prepare binds. It counts as a
// step unless it is sure to return soon, which is known only afterwards.
func (b *builder) body(e core.Expr, returns shape, prepare func()) {
	tick := len(b.code)
	b.tick()
	b.path(func() {
		prepare()
		b.expr(e, &context{use: returned, shape: returns, at: e.Pos()})
	})
	if !b.recurses {
		b.code[tick] = lir.New(lir.Nop)
	}
	b.finish()
}

// functionObject lowers the code of fun, and returns its closure.
func (b *builder) functionObject(fun *function, lam *core.Lam, self *core.Var) object {
	captures := b.function(fun, lam, self)
	return closure(fun.code, len(fun.params), b.capturedValues(captures))
}

// closure returns the object of a function. One that is too long for a header is
// only ever called directly, so the arity in its header does not matter.
func closure(code *lir.Func, arity int, captured []value) object {
	kind := heap.FunctionKind(min(arity, heap.MaxArity))
	return object{tag: heap.BoxTag, header: heap.Header(kind, len(captured), 0), code: code, fields: captured}
}

// capturedValues looks up what an inner function captured. This function may have
// to capture some of it in turn.
func (b *builder) capturedValues(captures []capture) []value {
	values := make([]value, len(captures))
	for i, c := range captures {
		values[i] = b.lookup(c.name)
	}
	return values
}
