package lower

import (
	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/source"
)

// scrutinise evaluates the scrutinee of e, and gives it its name.
func (b *builder) scrutinise(e *core.Case) value {
	class := core.AnyClass
	if e.Binder != nil {
		class = e.Binder.Class
	}
	v := b.results(e.Scrutinee, one(class))[0]
	return b.introduce(e.Binder, b.eval(v))
}

// onlyAlternative lowers e as far as its body, and returns that, if it has just
// one. Otherwise it does nothing and returns nil.
func (b *builder) onlyAlternative(e *core.Case) core.Expr {
	if len(e.Alts) == 0 {
		b.scrutinise(e)
		return e.Default
	}
	alt := &e.Alts[0]
	if len(e.Alts) > 1 || e.Default != nil || alt.Con == nil {
		return nil
	}
	if alt.Con.IsResults() && e.Binder == nil { // they arrive in registers
		fields := b.results(e.Scrutinee, shapeOf(alt.Fields))
		b.bindAll(alt.Fields, fields)
		return alt.Body
	}
	if read, ok := e.Scrutinee.(*core.Prim); ok && wrapperOf(read.Op) == alt.Con && e.Binder == nil {
		b.bindField(alt.Fields[0], b.read(read.Op, read.Span, b.operands(read)))
		return alt.Body
	}
	v := b.boxed(b.scrutinise(e))
	b.needConstructor(v, alt.Con, e.Span)
	b.bindFields(v, alt)
	return alt.Body
}

const needData = "case needs data of the type of its alternatives"

// needConstructor gets stuck unless v, which is evaluated, was built by c.
func (b *builder) needConstructor(v value, c *core.Constructor, at source.Span) {
	r := b.word(v)
	wrong := b.stuck(at, needData, v)
	switch {
	case c == core.Cons:
		b.branchTag(r, lir.Ne, heap.ConsTag, wrong)
	case c.Arity == 0:
		b.branch(r, lir.Ne, b.atom(c), wrong)
	default:
		b.branchTag(r, lir.Ne, heap.BoxTag, wrong)
		b.branch(b.info(r), lir.Ne, raw(b.dataInfo(c)), wrong)
	}
}

func fieldOffset(c *core.Constructor, i int) int32 {
	if c == core.Cons {
		return offset(i, heap.ConsTag)
	}
	return offset(1+i, heap.BoxTag)
}

func (b *builder) field(of value, c *core.Constructor, i int) value {
	return unknown(b.load(lir.Load, lir.Value, b.word(of), fieldOffset(c, i)))
}

// bindFields loads all the fields at once, so that the data is not kept alive for
// their sake. The allocator drops the loads that are not used.
func (b *builder) bindFields(of value, alt *core.Alt) {
	for i, name := range alt.Fields {
		b.bindField(name, b.field(of, alt.Con, i))
	}
}

func (b *builder) bindField(name *core.Var, v value) {
	v.evaluated = name.Evaluated
	b.introduce(name, v)
}

// selection returns a field of any data, unevaluated.
func (b *builder) selection(e *core.Select) value {
	of := b.boxed(b.evaluate(e.Of))
	if b.typed && e.Con != nil {
		return b.field(of, e.Con, e.Index)
	}
	wrong := b.stuck(e.Span, "selection needs data with that field", of)
	cell, done := b.label(), b.label()
	if e.Index < core.Cons.Arity {
		b.branchTag(b.word(of), lir.Eq, heap.ConsTag, cell)
	}

	b.needKind(b.word(of), heap.Data, wrong)
	b.branch(b.size(b.word(of)), lir.Le, raw(int64(e.Index)), wrong)
	b.jump(done, b.load(lir.Load, lir.Value, b.word(of), offset(1+e.Index, heap.BoxTag)))

	b.mark(cell, lir.Cold)
	b.jump(done, b.field(of, core.Cons, e.Index).reg)

	result := b.reg(lir.Value)
	b.mark(done, 0, result)
	return unknown(result)
}

// alternatives lowers a Case that has several.
func (b *builder) alternatives(e *core.Case, ctx *context) {
	v := b.scrutinise(e)
	isBare := e.Alts[0].Con == nil && v.bits != lir.None
	if !isBare {
		v = b.boxed(v)
	}
	labels := make([]lir.Label, len(e.Alts))
	for i := range labels {
		labels[i] = b.label()
	}
	var otherwise lir.Label
	if e.Default != nil {
		otherwise = b.label()
	} else {
		otherwise = b.stuck(e.Span, needData, v)
	}
	switch {
	case isBare:
		b.dispatchBare(v.bits, e.Alts, labels, otherwise)
	case e.Alts[0].Con != nil:
		b.dispatchConstructors(b.word(v), e.Alts, labels, otherwise)
	default:
		b.dispatchLiterals(v, e, labels, otherwise)
	}
	for i := range e.Alts {
		b.arm(labels[i], e.Alts[i].Body, ctx, func() { b.bindFields(v, &e.Alts[i]) })
	}
	if e.Default != nil {
		b.arm(otherwise, e.Default, ctx, nil)
	}
}
