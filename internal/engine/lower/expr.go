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

// results lowers e, and returns its values.
func (b *builder) results(e core.Expr, s shape) []value {
	outer := len(b.joins)
	e = b.preamble(e)
	if len(b.joins) == outer && !branches(e) {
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

// preamble lowers the bindings that e starts with, and returns the rest.
func (b *builder) preamble(e core.Expr) core.Expr {
	for {
		switch it := e.(type) {
		case *core.Let:
			for i, bind := range it.Binds {
				if bind.Var.Calls == core.Join {
					b.declareJoins(it.Binds[i:i+1], 0)
				} else {
					b.bind(bind.Var, b.delay(bind.Value, bind.Var))
				}
			}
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

// branches reports whether e, which has no preamble, has several paths.
func branches(e core.Expr) bool {
	switch e := e.(type) {
	case *core.If, *core.Case:
		return true
	case *core.Prim:
		return isTest(e.Op)
	}
	return false
}

// conclude lowers e, which has no preamble, for a context.
func (b *builder) conclude(e core.Expr, ctx *context) {
	switch e := e.(type) {
	case *core.If:
		test := &context{use: tested, shape: one(core.AnyClass), target: b.label(), otherwise: b.label(), at: e.Cond.Pos()}
		b.expr(e.Cond, test)
		b.arm(test.target, e.Then, ctx, nil)
		b.arm(test.otherwise, e.Else, ctx, nil)
		return
	case *core.Case:
		b.alternatives(e, ctx)
		return
	case *core.App:
		b.tailCall(e, ctx)
		return
	case *core.Prim:
		if isTest(e.Op) {
			b.test(e, ctx)
			return
		}
	}
	b.deliver(ctx, b.straight(e, ctx.shape)...)
}

// arm lowers one way out of a branch. prepare, if there is one, binds its variables.
func (b *builder) arm(l lir.Label, body core.Expr, ctx *context, prepare func()) {
	var flags lir.Flags
	if _, aborts := body.(*core.Abort); aborts {
		flags = lir.Cold
	}
	if b.mark(l, flags); !b.reachable {
		return
	}
	b.path(func() {
		if prepare != nil {
			prepare()
		}
		b.expr(body, ctx)
	})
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
		return []value{small(0)}
	case *core.Ref, *core.Lit, *core.Lam:
	default:
		panic(fmt.Sprintf("lower: %T was not removed", e))
	}
	return []value{b.delay(e, nil)}
}

// A joinGroup is the join points of one Let binding or one Letrec.
type joinGroup struct {
	binds []core.Bind
	flags lir.Flags
	first lir.Label // the others follow
}

func (b *builder) declareJoins(binds []core.Bind, flags lir.Flags) {
	b.joins = append(b.joins, joinGroup{binds, flags, lir.Label(b.f.Labels)})
	for _, bind := range binds {
		v := raw(0)
		v.fun = &function{join: b.label(), params: shapeOf(bind.Value.(*core.Lam).Params)}
		b.bind(bind.Var, v)
	}
}

// placeJoins lowers the join points declared since there were outer groups. Each
// comes after the first jump to it, as the register allocator needs.
func (b *builder) placeJoins(outer int, ctx *context) {
	for len(b.joins) > outer {
		group := b.joins[len(b.joins)-1]
		b.joins = b.joins[:len(b.joins)-1]
		placed := make([]bool, len(group.binds))
		for progress := true; progress; {
			progress = false
			for i, bind := range group.binds {
				if l := group.first + lir.Label(i); b.targeted[l] && !placed[i] {
					placed[i], progress = true, true
					b.placeJoin(l, group.flags, bind.Value.(*core.Lam), ctx)
				}
			}
		}
	}
}

func (b *builder) placeJoin(l lir.Label, flags lir.Flags, lam *core.Lam, ctx *context) {
	regs, values := b.receive(shapeOf(lam.Params))
	if b.mark(l, flags, regs...); flags&lir.Loop != 0 {
		b.tick()
	}
	b.path(func() {
		b.bindAll(lam.Params, values)
		b.expr(lam.Body, ctx)
	})
}

func (b *builder) bindAll(names []*core.Var, values []value) {
	for i, name := range names {
		b.bind(name, values[i])
	}
}
