package lower

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// An object is about to be allocated.
type object struct {
	reg    lir.Reg
	tag    int
	header heap.Word // none for a list cell
	code   *lir.Func // whose entry completes the header
	fields []value
}

func (o *object) words() int {
	if o.tag == heap.ConsTag {
		return len(o.fields)
	}
	return 1 + len(o.fields)
}

// makeRoom sees to it that words can be allocated. One check serves a run of
// allocations with nothing between them that could collect.
func (b *builder) makeRoom(words int) {
	if !b.reachable {
		return
	}
	if b.reserve >= 0 && b.code[b.reserve].Imm+int64(words) <= heap.Slack {
		b.code[b.reserve].Imm += int64(words)
		return
	}
	in := instr(lir.Reserve)
	in.Imm, in.Callee, in.Site = int64(words), b.hostRoutine("collect", Collect, 1), &lir.Site{Span: b.f.Span}
	b.emit(in)
	b.reserve = len(b.code) - 1
}

func (b *builder) alloc(words, tag int) lir.Reg {
	return b.define(lir.Value, lir.Instr{Op: lir.Alloc, A: lir.None, B: lir.None, Off: int32(tag), Imm: int64(words)})
}

// allocate builds objects, which may point at one another.
func (b *builder) allocate(objects ...object) {
	total := 0
	for _, o := range objects {
		for i, field := range o.fields {
			o.fields[i] = b.boxed(field)
		}
		total += o.words()
	}
	b.makeRoom(total)
	for _, o := range objects {
		b.emit(lir.Instr{Op: lir.Alloc, Dst: o.reg, A: lir.None, B: lir.None, Off: int32(o.tag), Imm: int64(o.words())})
	}
	for _, o := range objects {
		first := o.words() - len(o.fields)
		if first > 0 {
			b.emit(lir.Instr{Op: lir.Store, Dst: lir.None, A: o.reg, B: lir.None, Off: offset(0, o.tag), Imm: int64(o.header), Callee: o.code})
		}
		for i, field := range o.fields {
			b.store(o.reg, offset(first+i, o.tag), field)
		}
	}
}

func (l *lowering) dataObject(c *core.Constructor, fields []value) object {
	if c == core.Cons {
		return object{tag: heap.ConsTag, fields: fields}
	}
	return object{tag: heap.BoxTag, header: heap.Header(heap.Data, c.Arity, uint32(heap.DataInfo+l.number(c))), fields: fields}
}

func (b *builder) functionObject(fun *function, lam *core.Lam, self *core.Var) object {
	fields := b.capturedValues(b.function(fun, lam, self))
	return object{tag: heap.BoxTag, header: functionHeader(len(fun.params), len(fields)), code: fun.code, fields: fields}
}

// functionHeader lacks only the code. A function that is too long for a header
// is only ever called directly, so the arity in its header does not matter.
func functionHeader(arity, captures int) heap.Word {
	return heap.Header(heap.FunctionKind(min(arity, heap.MaxArity)), captures, 0)
}

func (b *builder) thunkObject(e core.Expr, name, self *core.Var) object {
	code := b.newFunc(b.nameOf(name, "thunk"), spanOf(e, name))
	fields := b.capturedValues(b.thunk(code, e, self, -1))
	header := heap.Header(heap.Thunk, len(fields), 0)
	if index, ok := selects(e); ok && len(fields) == 1 {
		header = heap.Header(heap.Thunk, index, 0) | heap.SelectorBit
	}
	return object{tag: heap.ThunkTag, header: header, code: code, fields: fields}
}

func (b *builder) capturedValues(captures []capture) []value {
	values := make([]value, len(captures))
	for i, c := range captures {
		values[i] = b.lookup(c.name)
	}
	return values
}

// build returns o as a value: a static one if it is constant through and through.
func (b *builder) build(o object) value {
	if o.tag != heap.ThunkTag && !slices.ContainsFunc(o.fields, func(v value) bool { return !v.isConstant() }) {
		return b.staticObject(o)
	}
	o.reg = b.reg(lir.Value)
	b.allocate(o)
	v := unknown(o.reg)
	v.evaluated = o.tag != heap.ThunkTag
	return v
}

func (b *builder) construct(c *core.Constructor, fields []value) value {
	if c.Arity == 0 {
		return b.atom(c)
	}
	return b.build(b.dataObject(c, fields))
}

// delay returns e as a value, without running anything that could fail or take
// long. name is the variable that e is bound to, or nil.
func (b *builder) delay(e core.Expr, name *core.Var) value {
	switch e := e.(type) {
	case *core.Ref:
		return b.lookup(e.Var)
	case *core.Lit:
		if e.Value.Kind == core.String && len(e.Value.Text()) > longestStatic {
			return b.longText(e.Value.Text())
		}
		return b.literal(e.Value)
	case *core.Con:
		return b.construct(e.Con, b.delayAll(e.Fields))
	case *core.Lam:
		fun, lam := b.declare(e, name)
		v := b.build(b.functionObject(fun, lam, nil))
		v.fun = fun
		return v
	case *core.App:
		if b.isPartial(e) {
			return b.partial(e)
		}
	}
	if b.isCheap(e) {
		return b.speculate(e, name)
	}
	return b.build(b.thunkObject(e, name, nil))
}

func (b *builder) delayAll(es []core.Expr) []value {
	values := make([]value, len(es))
	for i, e := range slices.Backward(es) { // or a list's items would all be live at once
		values[i] = b.delay(e, nil)
	}
	return values
}

// letrec allocates objects that may refer to one another.
func (b *builder) letrec(binds []core.Bind) {
	if len(binds) == 0 {
		return
	}
	binds = nameFields(binds)
	regs, lams := make([]lir.Reg, len(binds)), make([]*core.Lam, len(binds))
	for i, bind := range binds {
		regs[i] = b.reg(lir.Value)
		v := unknown(regs[i])
		switch e := bind.Value.(type) {
		case *core.Lam:
			v.evaluated = true
			v.fun, lams[i] = b.declare(e, bind.Var)
		case *core.Con:
			if v.evaluated = true; e.Con.Arity == 0 {
				v = b.atom(e.Con)
			}
		}
		b.bind(bind.Var, v)
	}
	objects := make([]object, 0, len(binds))
	for i, bind := range binds {
		var o object
		switch e := bind.Value.(type) {
		case *core.Lam:
			o = b.functionObject(b.knownFunction(bind.Var), lams[i], bind.Var)
		case *core.Con:
			if e.Con.Arity == 0 {
				continue
			}
			o = b.dataObject(e.Con, b.delayAll(e.Fields))
		default:
			o = b.thunkObject(e, bind.Var, bind.Var)
		}
		o.reg = regs[i]
		objects = append(objects, o)
	}
	b.allocate(objects...)
}

// nameFields adds to binds the fields of its constructors that are not atoms,
// since those may refer to binds too.
func nameFields(binds []core.Bind) []core.Bind {
	binds = slices.Clone(binds)
	for i := 0; i < len(binds); i++ {
		con, ok := binds[i].Value.(*core.Con)
		if !ok {
			continue
		}
		fields := slices.Clone(con.Fields)
		for j, field := range fields {
			if !isAtom(field) {
				name := core.NewVar("thunk", field.Pos())
				binds, fields[j] = append(binds, core.Bind{Var: name, Value: field}), name.Use(field.Pos())
			}
		}
		binds[i].Value = &core.Con{Span: con.Span, Con: con.Con, Fields: fields}
	}
	return binds
}

// isAtom reports whether e is a variable or a constant that needs no code.
func isAtom(e core.Expr) bool {
	switch e := e.(type) {
	case *core.Ref:
		return true
	case *core.Lit:
		return e.Value.Kind != core.String || len(e.Value.Text()) <= longestStatic
	case *core.Con:
		return e.Con.Arity == 0
	}
	return false
}
