package optimise

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/source"
)

// toCore writes the program in the form that core/facts.go describes.
func (p *program) toCore() *core.Program {
	result := *p.source
	result.Defs = nil
	spans := make(map[*core.Var]source.Span, len(p.source.Defs))
	for _, d := range p.source.Defs {
		spans[d.Var] = d.Span
	}
	main := p.main.actual()
	for _, v := range p.globals() {
		p.poll()
		if v == p.main {
			continue
		}
		span, ok := spans[v.origin]
		if !ok {
			span = v.def.at
		}
		result.Defs = append(result.Defs, &core.Def{Span: span, Var: v.export(), Value: writeDef(v)})
	}
	if main == p.main {
		result.Main = writeDef(main)
	} else { // it has become another name for something
		result.Main = atom(p.source.Main.Pos(), main)
	}
	return &result
}

// export returns the Core variable for v.
func (v *variable) export() *core.Var {
	if v.exported != nil {
		return v.exported
	}
	out := &core.Var{Name: "t", Facts: v.kinds.facts()}
	switch {
	case v.origin != nil:
		out.Name = v.origin.Name
		out.Span = v.origin.Span
	case v.def != nil:
		out.Span = v.def.at
	}
	if v.global {
		out.Scope = core.Global
	}
	switch {
	case v.join:
		out.Calls = core.Join
	case v.direct():
		out.Calls = core.Direct
		out.Returns = v.cell.returnFacts()
	}
	v.exported = out
	return out
}

func (k kinds) facts() core.Facts {
	return core.Facts{Evaluated: k&thunkKind == 0, Class: k.class()}
}

func exportAll(vars []*variable) []*core.Var {
	out := make([]*core.Var, len(vars))
	for i, v := range vars {
		out[i] = v.export()
	}
	return out
}

func atom(at source.Span, v *variable) core.Expr {
	switch {
	case v.is(opLit):
		return &core.Lit{Span: at, Value: *v.def.value}
	case v.constant && v.is(opCon):
		return &core.Con{Span: at, Con: v.def.con}
	}
	return v.export().Use(at)
}

func atoms(at source.Span, vars []*variable) []core.Expr {
	out := make([]core.Expr, len(vars))
	for i, v := range vars {
		out[i] = atom(at, v)
	}
	return out
}

// A writer writes code that has to give this many results.
type writer struct{ results int }

var single = writer{1}

func writeDef(v *variable) core.Expr { return writer{v.resultCount()}.def(v.def) }

func (w writer) def(n *node) core.Expr {
	if of, index := n.selection(); of != nil {
		return &core.Select{Span: n.at, Index: index, Of: atom(n.at, of), Con: n.body.tail.alts[0].con}
	}
	switch n.op {
	case opLam:
		params := exportAll(n.params)
		if len(params) == 0 { // Core has no function of nothing; see jump
			params = append(params, core.NewVar("_", n.at))
		}
		return &core.Lam{Span: n.at, Params: params, Body: w.block(n.body)}
	case opCon:
		return &core.Con{Span: n.at, Con: n.con, Fields: atoms(n.at, n.args)}
	}
	body := w.block(n.body)
	switch body.(type) {
	case *core.Lam, *core.Con:
		// This is a thunk, and its variable does not claim to be evaluated.
		v := core.NewVar("t", n.at)
		v.Evaluated = true
		return &core.Let{Span: n.at, Binds: []core.Bind{{Var: v, Value: body}}, Body: v.Use(n.at)}
	}
	return body
}

func (w writer) block(b *block) core.Expr {
	stmts, e := w.ending(b)
	for i := len(stmts) - 1; i >= 0; i-- {
		switch s := stmts[i]; s.kind {
		case eval:
			e = evaluation(s, e)
		case letrec:
			e = &core.Letrec{Span: s.vars[0].def.at, Binds: w.binds(nil, s.vars), Body: e}
		case let:
			last := i // a run of lets becomes one Let
			for i > 0 && stmts[i-1].kind == let {
				i--
			}
			var binds []core.Bind
			for _, s := range stmts[i : last+1] {
				binds = w.binds(binds, s.vars)
			}
			e = &core.Let{Span: binds[0].Value.Pos(), Binds: binds, Body: e}
		}
	}
	return e
}

// ending writes the tail of b, together with the last statement if that does
// nothing but feed it, and returns the statements that remain.
func (w writer) ending(b *block) ([]stmt, core.Expr) {
	b.delayTest()
	if len(b.stmts) == 0 {
		return nil, w.node(b.tail)
	}
	rest, last := b.stmts[:len(b.stmts)-1], b.stmts[len(b.stmts)-1]
	v := last.vars[0]
	switched := last.kind == eval && b.tail.op == opSwitch
	switch {
	case v != b.tail.head || len(last.vars) > 1:
	case last.kind == let && b.tail.op == opEnter && v.evaluated() && !v.join && w == single:
		return rest, writeDef(v)
	case switched && v.uses == 1:
		return rest, w.branches(b.tail, single.node(last.value), nil)
	case switched && !b.tail.boolean: // an If has no binder
		return rest, w.branches(b.tail, single.node(last.value), v.export())
	}
	return b.stmts, w.node(b.tail)
}

// delayTest moves a primitive that only the switch uses past the lets between them, and
// past other primitives if it cannot fail.
func (b *block) delayTest() {
	passesPrimitives := false
	for i, s := range slices.Backward(b.stmts) {
		if s.kind != eval {
			continue
		}
		if s.value.op != opPrim {
			return
		}
		if v := s.vars[0]; b.tail.op == opSwitch && b.tail.head == v {
			if v.uses == 1 && (!passesPrimitives || s.value.costOf() == quick) {
				b.stmts = append(slices.Delete(b.stmts, i, i+1), s)
			}
			return
		}
		passesPrimitives = true
	}
}

// binds appends the bindings of vars. A join point gives the results of its block.
func (w writer) binds(binds []core.Bind, vars []*variable) []core.Bind {
	for _, v := range vars {
		if v.join {
			binds = append(binds, core.Bind{Var: v.export(), Value: w.def(v.def)})
		} else {
			binds = append(binds, core.Bind{Var: v.export(), Value: writeDef(v)})
		}
	}
	return binds
}

func evaluation(s stmt, then core.Expr) core.Expr {
	c := &core.Case{Span: s.value.at, Scrutinee: writer{len(s.vars)}.node(s.value)}
	if len(s.vars) == 1 {
		c.Binder = s.vars[0].export()
		c.Default = then
	} else {
		c.Alts = []core.Alt{{Con: core.Results(len(s.vars)), Fields: exportAll(s.vars), Body: then}}
	}
	return c
}

func (w writer) node(n *node) core.Expr {
	var e core.Expr
	gives := 1
	switch n.op {
	case opBlock:
		return w.block(n.body)
	case opSwitch:
		return w.branches(n, atom(n.at, n.head), nil)
	case opAbort:
		return &core.Abort{Span: n.at, Message: n.value.Text()}
	case opResults:
		return &core.Con{Span: n.at, Con: core.Results(len(n.args)), Fields: atoms(n.at, n.args)}
	case opString:
		e = &core.Lit{Span: n.at, Value: *n.value}
	case opSelect:
		e = &core.Select{Span: n.at, Index: int(n.value.Int()), Of: atom(n.at, n.head)}
	case opPrim:
		e = n.prim.Call(n.at, atoms(n.at, n.args)...)
	case opEnter, opCall:
		if n.head.join {
			return jump(n)
		}
		e = application(n)
		gives = n.head.resultCount()
	}
	if gives == w.results {
		return e
	}
	return discard(n.at, e, gives)
}

// discard runs e, which gives the wrong number of results for where it stands. Only
// code that never returns can do that.
func discard(at source.Span, e core.Expr, gives int) core.Expr {
	never := &core.Abort{Span: at, Message: "unreachable"}
	if gives == 1 {
		return &core.Case{Span: at, Scrutinee: e, Default: never}
	}
	only := core.Alt{Con: core.Results(gives), Fields: exportAll(unknowns(gives)), Body: never}
	return &core.Case{Span: at, Scrutinee: e, Alts: []core.Alt{only}}
}

// jump passes a dummy to a join point that has no parameters.
func jump(n *node) core.Expr {
	args := atoms(n.at, n.args)
	if len(args) == 0 {
		args = append(args, core.IntLit(n.at, 0))
	}
	return core.Apply(n.at, atom(n.at, n.head), args...)
}

// application gives a known function no more arguments than it has parameters.
func application(n *node) core.Expr {
	f, args := atom(n.at, n.head), atoms(n.at, n.args)
	if arity := n.head.arity(); arity > 0 && arity < len(args) {
		first := core.Apply(n.at, f, slices.Clip(args[:arity])...)
		return applyResult(n.at, first, args[arity:])
	}
	if _, named := f.(*core.Ref); !named && len(args) > 0 { // it is stuck, but must still be a variable
		return applyResult(n.at, f, args)
	}
	return core.Apply(n.at, f, args...)
}

// applyResult evaluates and names f, and applies that.
func applyResult(at source.Span, f core.Expr, args []core.Expr) core.Expr {
	result := temporary().export()
	return &core.Case{Span: at, Scrutinee: f, Binder: result, Default: core.Apply(at, result.Use(at), args...)}
}

func (w writer) branches(n *node, scrutinee core.Expr, binder *core.Var) core.Expr {
	if n.boolean {
		return &core.If{Span: n.at, Cond: scrutinee, Then: w.block(n.alts[1].body), Else: w.block(n.alts[0].body)}
	}
	c := &core.Case{Span: n.at, Scrutinee: scrutinee, Binder: binder}
	for _, a := range n.alts {
		body := w.block(a.body)
		switch {
		case a.con != nil:
			c.Alts = append(c.Alts, core.Alt{Con: a.con, Fields: exportAll(a.fields), Body: body})
		case a.lit != nil:
			c.Alts = append(c.Alts, core.Alt{Lit: *a.lit, Body: body})
		default:
			c.Default = body
		}
	}
	return c
}
