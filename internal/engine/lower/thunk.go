package lower

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/source"
)

// thunkObject lowers the code of a thunk for e, and returns its object. name is the
// variable that e is bound to, and self is that too if e may use it.
func (b *builder) thunkObject(e core.Expr, name, self *core.Var) object {
	code := b.newFunc(b.nameOf(name, "thunk"), spanOf(e, name))
	subject, index := selects(e)
	if subject != nil && (subject.Scope == core.Global || b.scope[subject].record != nil) {
		e = b.byWayOfLocal(subject, e)
	}
	captures := b.thunk(code, e, self, none)
	o := suspension(code, b.capturedValues(captures))
	if subject != nil && len(captures) == 1 {
		o.header = heap.Header(heap.Thunk, index, 0) | heap.SelectorBit
	}
	return o
}

// byWayOfLocal returns a selection as one from a new variable. The thunk then captures the
// data itself, as the collector needs, where it would load a global or a field of a record.
func (b *builder) byWayOfLocal(subject *core.Var, selection core.Expr) core.Expr {
	local := core.NewVar(subject.Name, subject.Span)
	b.bind(local, b.lookup(subject))
	return core.MapChildren(selection, func(child core.Expr) core.Expr {
		if variableOf(child) == subject {
			return local.Use(child.Pos())
		}
		return child
	})
}

// suspension returns the object of a thunk.
func suspension(code *lir.Func, captured []value) object {
	return object{tag: heap.ThunkTag, header: heap.Header(heap.Thunk, len(captured), 0), code: code, fields: captured}
}

// spanOf returns where a black hole in the thunk for e is reported.
func spanOf(e core.Expr, name *core.Var) source.Span {
	if name != nil && name.Known() {
		return name.Span
	}
	return e.Pos()
}

// selects returns a variable and the index of a field, if e does nothing but select
// that, and otherwise nil. The collector can do that too; see heap.Word.IsSelector.
func selects(e core.Expr) (subject *core.Var, index int) {
	switch e := e.(type) {
	case *core.Select:
		return variableOf(e.Of), e.Index
	case *core.Case:
		if len(e.Alts) != 1 || e.Alts[0].Con == nil || len(e.Alts[0].Con.Family) != 1 {
			return nil, 0
		}
		index = slices.Index(e.Alts[0].Fields, variableOf(e.Alts[0].Body))
		if index >= 0 {
			return variableOf(e.Scrutinee), index
		}
	}
	return nil, 0
}

func isSelector(e core.Expr) bool {
	subject, _ := selects(e)
	return subject != nil
}

// variableOf returns the variable that e is, or nil.
func variableOf(e core.Expr) *core.Var {
	if ref, ok := e.(*core.Ref); ok {
		return ref.Var
	}
	return nil
}

// thunk lowers the code of a thunk, and returns what it captures.
func (l *lowering) thunk(code *lir.Func, e core.Expr, self *core.Var, global int) []capture {
	b := l.newBuilder(code)
	b.enterThunk(global)
	b.body(e, one(core.AnyClass), func() { b.bind(self, unknown(b.self)) })
	return b.captures
}

// enterThunk makes the thunk a black hole, which keeps nothing alive. By then it
// has loaded what it captured; see finish.
func (b *builder) enterThunk(global int) {
	b.isThunk = true
	b.f.Abandonable = b.actions
	b.global = global
	b.self = b.reg(lir.Value)
	b.arrive(b.self)
	hole := heap.Header(heap.Thunk, b.place(b.f.Span), 0)
	b.store(b.self, 0, raw(int64(hole)))
}

// update ends a thunk, by overwriting it with its result.
func (b *builder) update(result value) {
	if b.global != none {
		b.storeState(globalOffset(b.global), result) // saves later users an indirection
	}
	r := b.word(result)
	b.markUpdateFrame(r)
	if result.isSmall() || result.isConstant() { // no collection needs to know
		b.store(b.self, 0, unknown(r))
		b.end(lir.Ret, nil, r)
		return
	}
	b.end(lir.Update, b.rememberRoutine(), r, b.self)
}

// markUpdateFrame notices when the last thing done was to wait for result, so that
// the frame holds only the thunk. See heap.Frame.Update.
func (b *builder) markUpdateFrame(result lir.Reg) {
	last := len(b.code) - 1
	switch in := &b.code[last]; {
	case in.Op == lir.Bind && in.Regs[0] == result && last > 0:
		call := &b.code[last-1]
		call.Site.Update = true
	case in.Op == lir.Eval && in.Dst == result:
		in.Site.Update = true
	}
}
