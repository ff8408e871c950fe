package lower

import (
	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/source"
)

// curried returns lam with no more parameters than a function object can have.
func curried(lam *core.Lam) *core.Lam {
	if len(lam.Params) <= heap.MaxArity {
		return lam
	}
	rest := &core.Lam{Span: lam.Span, Params: lam.Params[heap.MaxArity:], Body: lam.Body}
	return &core.Lam{Span: lam.Span, Params: lam.Params[:heap.MaxArity], Body: rest}
}

// declare returns the function that lam will be, and lam as it is to be lowered.
// name may be nil.
func (l *lowering) declare(lam *core.Lam, name *core.Var) (*function, *core.Lam) {
	direct := name != nil && name.Calls == core.Direct
	if global := name != nil && name.Scope == core.Global; !direct && !global || len(lam.Params) > heap.MaxArgs {
		lam, direct = curried(lam), false
	}
	fun := &function{code: l.newFunc(l.nameOf(name, "λ"), lam.Span), returns: one(core.AnyClass)}
	if !direct {
		fun.params = make(shape, len(lam.Params))
		return fun, lam
	}
	fun.params = shapeOf(lam.Params)
	floats := 0
	for i, facts := range fun.params {
		if isUnboxed(facts) {
			if floats++; floats > lir.FloatArgs {
				fun.params[i].Class = core.AnyClass
			}
		}
	}
	if len(name.Returns) == 1 {
		fun.returns = one(name.Returns[0].Class)
	} else if len(name.Returns) > 1 {
		fun.returns = name.Returns
	}
	return fun, lam
}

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
	b.self = b.reg(lir.Value)
	args, _ := b.receive(fun.params)
	regs, excess := b.inRegisters(b.self, args)
	b.arrive(regs...)
	for i, r := range excess {
		b.emit(lir.Instr{Op: lir.LoadState, Dst: r, A: lir.None, B: lir.None, Off: argOffset(i)})
	}
	top := b.label()
	b.jump(top, args...)
	params, values := b.receive(fun.params)
	b.loop = len(b.code)
	b.mark(top, 0, params...)
	b.body(lam.Body, fun.returns, func() {
		me := evaluated(b.self)
		me.fun = fun
		b.bind(self, me)
		b.bindAll(lam.Params, values)
	})
	return b.captures
}

// thunk lowers the code of a thunk, and returns what it captures. Once it has
// loaded those it becomes a black hole, which keeps nothing alive.
func (l *lowering) thunk(code *lir.Func, e core.Expr, self *core.Var, global int) []capture {
	b := l.newBuilder(code)
	b.enterThunk(global)
	b.body(e, one(core.AnyClass), func() { b.bind(self, unknown(b.self)) })
	return b.captures
}

func (b *builder) enterThunk(global int) {
	b.self, b.isThunk, b.global = b.reg(lir.Value), true, global
	b.arrive(b.self)
	b.store(b.self, 0, raw(int64(heap.Header(heap.Thunk, b.place(b.f.Span), 0))))
}

// body finishes a function or thunk. It counts as a step unless it is sure to
// return soon.
func (b *builder) body(e core.Expr, returns shape, prepare func()) {
	tick := len(b.code)
	b.tick()
	b.path(func() {
		prepare()
		b.expr(e, &context{use: returned, shape: returns, at: e.Pos()})
	})
	if !b.recurses {
		b.code[tick] = instr(lir.Nop)
	}
	b.finish()
}

func spanOf(e core.Expr, name *core.Var) source.Span {
	if name != nil && name.Known() {
		return name.Span
	}
	return e.Pos()
}

// selects returns the index of the field that e is, if e does nothing but select
// it from a variable.
func selects(e core.Expr) (index int, ok bool) {
	switch e := e.(type) {
	case *core.Select:
		_, ok = e.Of.(*core.Ref)
		return e.Index, ok
	case *core.Case:
		if _, ok := e.Scrutinee.(*core.Ref); !ok || len(e.Alts) != 1 || e.Alts[0].Con == nil || len(e.Alts[0].Con.Family) != 1 {
			break
		}
		if result, ok := e.Alts[0].Body.(*core.Ref); ok {
			for i, field := range e.Alts[0].Fields {
				if field == result.Var {
					return i, true
				}
			}
		}
	}
	return 0, false
}
