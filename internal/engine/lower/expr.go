package lower

import (
	"fmt"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// expr lowers e for a context. What it learns before its first branch stays
// known, since that holds on every path through e.
func (b *builder) expr(e core.Expr, ctx *context) {
	outer := len(b.joins)
	b.conclude(b.preamble(e), ctx)
	b.placeJoins(outer, ctx)
}

// mostWaiting is how many evaluations may be nested in one function. Tests lower it.
var mostWaiting = 100

// results lowers e, and returns its values. If e has several paths they are merged,
// so that what follows is lowered once.
func (b *builder) results(e core.Expr, s shape) []value {
	// Each enclosing evaluation may have a value waiting, which every label and call in e
	// would have to describe. So now and then e gets a frame of its own.
	if b.waiting >= mostWaiting && len(s) == 1 && !b.speculating() {
		return []value{b.eval(b.build(b.thunkObject(e, nil, nil)))}
	}
	b.waiting++
	defer func() { b.waiting-- }()
	outer := len(b.joins)
	e = b.preamble(e)
	if len(b.joins) == outer && !b.branches(e) {
		return b.reshape(s, b.straight(e, s), e.Pos())
	}
	return b.merge(s, e.Pos(), func(ctx *context) {
		b.conclude(e, ctx)
		b.placeJoins(outer, ctx)
	})
}

// evaluate lowers e, and returns its weak head normal form.
func (b *builder) evaluate(e core.Expr) value {
	if ref, ok := e.(*core.Ref); ok {
		return b.eval(b.lookup(ref.Var))
	}
	return b.eval(b.results(e, one(core.AnyClass))[0])
}

// preamble lowers the bindings that e starts with, and returns the rest. It is a
// loop, since a chain of them can be as long as the program.
func (b *builder) preamble(e core.Expr) core.Expr {
	for {
		switch it := e.(type) {
		case *core.Let:
			b.let(it.Binds)
			e = it.Body
		case *core.Letrec:
			if len(it.Binds) > 0 && it.Binds[0].Var.Calls == core.Join {
				b.declareJoins(it.Binds, lir.Loop)
			} else {
				b.letrec(it.Binds)
			}
			e = it.Body
		case *core.Case:
			rest := b.onlyAlternative(it)
			if rest == nil {
				return e
			}
			e = rest
		default:
			return e
		}
	}
}

func (b *builder) let(binds []core.Bind) {
	for i, bind := range binds {
		if bind.Var.Calls == core.Join {
			b.declareJoins(binds[i:i+1], 0)
		} else {
			b.introduce(bind.Var, b.delay(bind.Value, bind.Var))
		}
	}
}

// branches reports whether e, which has no preamble, has several paths.
func (l *lowering) branches(e core.Expr) bool {
	switch e := e.(type) {
	case *core.If, *core.Case:
		return true
	case *core.Prim:
		return l.isTest(e.Op)
	}
	return false
}

// conclude lowers e, which has no preamble, for a context.
func (b *builder) conclude(e core.Expr, ctx *context) {
	switch e := e.(type) {
	case *core.If:
		b.conditional(e, ctx)
		return
	case *core.Case:
		b.alternatives(e, ctx)
		return
	case *core.App:
		b.tailCall(e, ctx)
		return
	case *core.Prim:
		if b.isTest(e.Op) {
			b.test(e, ctx)
			return
		}
	}
	b.deliver(ctx, b.straight(e, ctx.shape)...)
}

func (b *builder) conditional(e *core.If, ctx *context) {
	yes, no := b.label(), b.label()
	b.expr(e.Cond, &context{use: tested, shape: one(core.AnyClass), target: yes, otherwise: no, at: e.Cond.Pos()})
	b.arm(yes, e.Then, ctx, nil)
	b.arm(no, e.Else, ctx, nil)
}

// arm lowers one way out of a branch. prepare, if there is one, binds its variables.
func (b *builder) arm(l lir.Label, body core.Expr, ctx *context, prepare func()) {
	var flags lir.Flags
	if b.onlyFails(body) {
		flags = lir.Cold
	}
	b.mark(l, flags)
	if !b.reachable {
		return
	}
	b.path(func() {
		if prepare != nil {
			prepare()
		}
		b.expr(body, ctx)
	})
}

// onlyFails reports whether e plainly does nothing else. A language of actions words its
// failures in its library, so there a few evaluations may come first.
func (l *lowering) onlyFails(e core.Expr) bool {
	const mostSteps = 8
	for range mostSteps {
		switch it := e.(type) {
		case *core.Abort:
			return true
		case *core.Let:
			e = it.Body
		case *core.Case:
			if len(it.Alts) > 0 {
				return false
			}
			e = it.Default
		default:
			return false
		}
		if !l.actions {
			return false
		}
	}
	return false
}

// straight lowers an expression that has no preamble and one path. It gives one
// value, which may be a thunk, or as many as a Results constructor has fields.
func (b *builder) straight(e core.Expr, s shape) []value {
	switch e := e.(type) {
	case *core.Con:
		if len(s) > 1 && e.Con.IsResults() {
			return b.delayAll(e.Fields)
		}
	case *core.App:
		return b.call(e)
	case *core.Prim:
		return []value{b.primitive(e)}
	case *core.Select:
		return []value{b.selection(e)}
	case *core.Abort:
		b.abort(e)
		return []value{small(0)} // for code that cannot be reached
	case *core.Ref, *core.Lit, *core.Lam:
	default:
		panic(fmt.Sprintf("lower: %T was not removed", e))
	}
	return []value{b.delay(e, nil)}
}
