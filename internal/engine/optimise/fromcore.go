package optimise

import (
	"slices"
	"unicode/utf8"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// wide is the most bindings in one Let that may be nested inside each other.
func wide() int {
	const shareOfDepth, least = 100, 16
	return max(source.MaxDepth/shareOfDepth, least)
}

// A reader puts flat Core into A-normal form.
type reader struct {
	vars    map[*core.Var]*variable
	out     []stmt // of the blocks that are being read, the innermost last
	byValue bool
	typed   bool
	meter   *limits.Meter

	partial, catches, refined bool // as in program
	// refinements counts the matches round this place that may have revealed a type. The
	// slot of a variable is how many there are round its binding.
	refinements int32
}

// mainHome stands for Main, which is in no definition.
var mainHome = &core.Var{Name: "main"}

// fromCore translates p, making call by value explicit.
func fromCore(p *core.Program, strategy core.Strategy, l *ledger) *program {
	r := reader{vars: map[*core.Var]*variable{}, byValue: strategy == core.ByValue, typed: p.Dialect.Typed, meter: p.Meter}
	prog := &program{source: p, typed: r.typed, actions: p.Dialect.Actions, ledger: l}
	var globals []*variable
	for _, d := range p.Defs {
		v := r.bind(d.Var, anyKind)
		v.global = true
		globals = append(globals, v)
	}
	for _, d := range p.Defs {
		r.vars[d.Var].define(r.suspend(d.Value))
		r.vars[d.Var].home = d.Var
	}
	prog.main = defined(&core.Var{Span: p.Main.Pos(), Name: "main"}, nest(p.Main.Pos(), r.block(p.Main)))
	prog.main.global = true
	prog.partial = r.partial
	prog.catches = r.catches
	prog.refined = r.refined
	prog.main.home = mainHome
	prog.findEffects(append(globals, prog.main))
	return prog
}

func (r *reader) bind(v *core.Var, k kinds) *variable {
	bound := newVariable(v, k)
	bound.slot = r.refinements
	r.vars[v] = bound
	return bound
}

func (r *reader) bindAll(vars []*core.Var) []*variable {
	bound := make([]*variable, len(vars))
	for i, v := range vars {
		bound[i] = r.bind(v, anyKind)
	}
	return bound
}

// variable returns what v has become. A free one stays as it is, like a constant.
func (r *reader) variable(v *core.Var) *variable {
	if bound := r.vars[v]; bound != nil {
		return bound
	}
	free := r.bind(v, anyKind)
	free.constant = true
	free.exported = v
	return free
}

func (r *reader) block(e core.Expr) *block {
	r.meter.Poll()
	start := len(r.out)
	b := &block{tail: r.tail(e)}
	b.stmts = slices.Clone(r.out[start:])
	r.out = r.out[:start]
	return b
}

// suspend returns a def for e that allocates nothing else.
func (r *reader) suspend(e core.Expr) *node {
	if lam, ok := e.(*core.Lam); ok {
		return r.function(lam)
	}
	return nest(e.Pos(), r.block(e))
}

// function makes one function of λx. λy. e.
func (r *reader) function(lam *core.Lam) *node {
	params := r.bindAll(lam.Params)
	body := lam.Body
	for {
		inner, curried := body.(*core.Lam)
		if !curried || len(params)+len(inner.Params) > mostRaisedParams {
			return lambda(lam.Pos(), params, r.block(body))
		}
		params = append(params, r.bindAll(inner.Params)...)
		body = inner.Body
	}
}

// lazy returns a variable for e without evaluating it.
func (r *reader) lazy(e core.Expr, name *core.Var) *variable {
	r.meter.Poll()
	var def *node
	switch e := e.(type) {
	case *core.Ref:
		return r.variable(e.Var)
	case *core.Lit:
		if e.Value.Kind != core.String {
			return literal(e.Span, e.Value)
		}
		if short := shortString(e); short != nil {
			return r.lazy(short, name)
		}
	case *core.Con:
		if len(e.Fields) == 0 {
			return nullary(e.Span, e.Con)
		}
		def = data(e.Span, e.Con, r.operands(e.Fields))
	}
	if def == nil {
		def = r.suspend(e)
	}
	v := defined(name, def)
	v.slot = r.refinements
	r.out = append(r.out, letStmt(v))
	return v
}

// shortString returns a String of at most one character as a list, or else nil.
func shortString(e *core.Lit) core.Expr {
	c, width := utf8.DecodeRuneInString(e.Value.Text())
	switch {
	case width == 0:
		return core.List(e.Span, nil, nil)
	case width == len(e.Value.Text()):
		return core.List(e.Span, []core.Expr{&core.Lit{Span: e.Span, Value: core.CharValue(c)}}, nil)
	}
	return nil
}

// strict returns a variable for the value of e.
func (r *reader) strict(e core.Expr, name *core.Var) *variable {
	b := r.block(e)
	value := b.tail
	onlyForTails := value.op >= opResults
	switch {
	case len(b.stmts) > 0 || onlyForTails:
		value = nest(e.Pos(), b)
	case value.op == opEnter && value.head.evaluated():
		return value.head
	}
	v := newVariable(name, valueKinds)
	v.slot = r.refinements
	r.out = append(r.out, evalStmt(v, value))
	return v
}

func (r *reader) operand(e core.Expr, name *core.Var, strict bool) *variable {
	if strict {
		return r.strict(e, name)
	}
	return r.lazy(e, name)
}

func (r *reader) operands(es []core.Expr) []*variable {
	vars := make([]*variable, len(es))
	for i, e := range es {
		vars[i] = r.operand(e, nil, r.byValue)
	}
	return vars
}

// tail emits the statements of e and returns what remains.
func (r *reader) tail(e core.Expr) *node {
	switch e := e.(type) {
	case *core.Lit:
		if e.Value.Kind == core.String && shortString(e) == nil {
			return &node{op: opString, at: e.Span, value: &e.Value}
		}
	case *core.App:
		f := r.operand(e.Fun, nil, r.byValue)
		return call(e.Span, f, r.operands(e.Args))
	case *core.Let:
		r.let(e)
		return r.tail(e.Body)
	case *core.Letrec:
		r.letrec(e)
		return r.tail(e.Body)
	case *core.If:
		return r.conditional(e)
	case *core.Select:
		return r.selection(e)
	case *core.Case:
		return r.alternatives(e)
	case *core.Prim:
		return r.primitive(e)
	case *core.Abort:
		n := abort(e.Span, e.Message)
		n.raised = e.Raised
		return n
	}
	return enter(e.Pos(), r.lazy(e, nil))
}

func (r *reader) primitive(e *core.Prim) *node {
	if e.Op == core.Not {
		return r.conditional(&core.If{Span: e.Span, Cond: e.Args[0], Then: core.IntLit(e.Span, 0), Else: core.IntLit(e.Span, 1)})
	}
	r.partial = r.partial || e.Op == core.Recall
	r.catches = r.catches || catches(e.Op)
	args := make([]*variable, len(e.Args))
	for i, arg := range e.Args {
		args[i] = r.operand(arg, nil, r.byValue || !e.Op.IsLazyIn(i))
	}
	for i, arg := range e.Args {
		r.noteKinds(arg, args[i], operandKinds(e.Op, i))
	}
	return primitive(e.Span, e.Op, args...)
}

// operandKinds is what operand i of op must be, in a typed program.
func operandKinds(op *core.Primitive, i int) kinds {
	switch fixed := signatureOf(op).operands; {
	case fixed != 0:
		return fixed
	case op.Needs != "":
		return builtInOperand(op, i)
	case takesAnyValue(op):
		return valueKinds
	}
	return numberKinds
}

func takesAnyValue(op *core.Primitive) bool {
	return op.Apply == nil || op == core.Order || op == core.FieldCount || op == core.Keep || op == core.IsVacant ||
		op == core.IsNumber || op.Tests != nil
}

// noteKinds records that e, whose value is v, is used as one of some kinds. That holds of
// a variable wherever it has the type that it has here.
func (r *reader) noteKinds(e core.Expr, v *variable, used kinds) {
	narrow := func(v *variable) {
		if r.typed && v.slot == r.refinements {
			v.kinds &= used | thunkKind
		}
	}
	narrow(v)
	if ref, ok := e.(*core.Ref); ok {
		narrow(r.variable(ref.Var))
	}
}

func (r *reader) let(e *core.Let) {
	if len(e.Binds) <= wide() {
		for _, b := range e.Binds {
			r.vars[b.Var] = r.operand(b.Value, b.Var, r.byValue)
		}
		return
	}
	vars := make([]*variable, len(e.Binds))
	for i, b := range e.Binds {
		vars[i] = defined(b.Var, r.suspend(b.Value))
		vars[i].pinned = true
		r.vars[b.Var] = vars[i]
		r.out = append(r.out, letStmt(vars[i]))
	}
	r.forceIfByValue(e.Span, vars)
}

func (r *reader) letrec(e *core.Letrec) {
	vars := make([]*variable, len(e.Binds))
	for i, b := range e.Binds {
		vars[i] = r.bind(b.Var, anyKind)
		vars[i].pinned = len(vars) > wide()
	}
	for i, b := range e.Binds {
		vars[i].define(r.suspend(b.Value))
	}
	if len(vars) > 0 {
		r.out = append(r.out, stmt{kind: letrec, vars: vars})
	}
	r.forceIfByValue(e.Span, vars)
}

// forceIfByValue evaluates vars in order. Many are forced in batches, because
// each evaluation nests the rest of its block.
func (r *reader) forceIfByValue(at source.Span, vars []*variable) {
	if !r.byValue {
		return
	}
	force := func(vars []*variable) (stmts []stmt) {
		for _, v := range vars {
			stmts = append(stmts, evalStmt(temporary(), enter(at, v)))
		}
		return stmts
	}
	for len(vars) > wide() {
		var batches []*variable
		for some := range slices.Chunk(vars, wide()) {
			batch := defined(nil, nest(at, &block{force(some), enter(at, some[0])}))
			batch.pinned = true
			batches = append(batches, batch)
			r.out = append(r.out, letStmt(batch))
		}
		vars = batches
	}
	r.out = append(r.out, force(vars)...)
}

func (r *reader) conditional(e *core.If) *node {
	cond := r.strict(e.Cond, nil)
	r.noteKinds(e.Cond, cond, numberKinds)
	then := r.block(e.Then)
	return ifElse(e.Span, cond, then, r.block(e.Else))
}

// widestUnpacked is the most fields to name for the sake of one. Naming them all in each
// selection is quadratic in a very wide tuple.
const widestUnpacked = 32

func (r *reader) selection(e *core.Select) *node {
	if !r.typed || e.Con == nil || e.Con.Arity > widestUnpacked || e.Con.Refines {
		return &node{op: opSelect, at: e.Span, head: r.operand(e.Of, nil, false), value: new(core.IntValue(int64(e.Index)))}
	}
	fields := unknowns(e.Con.Arity)
	return unpack(e.Span, r.strict(e.Of, nil), e.Con, fields, just(enter(e.Span, fields[e.Index])))
}

func (r *reader) alternatives(e *core.Case) *node {
	subject := r.strict(e.Scrutinee, e.Binder)
	if e.Binder != nil {
		r.vars[e.Binder] = subject
	}
	if len(e.Alts) == 0 {
		return r.tail(e.Default)
	}
	if slices.ContainsFunc(e.Alts, func(a core.Alt) bool { return refines(a.Con) }) {
		r.refined = true
		r.refinements++
		defer func() { r.refinements-- }()
	}
	n := &node{op: opSwitch, at: e.Span, head: subject, sure: r.typed, alts: make([]alt, len(e.Alts), len(e.Alts)+1)}
	for i := range e.Alts {
		a := &e.Alts[i]
		n.alts[i] = alt{con: a.Con, fields: r.bindAll(a.Fields)}
		if a.Con == nil {
			n.alts[i].lit = &a.Lit
		}
		n.alts[i].body = r.block(a.Body)
	}
	if e.Default != nil {
		last := alt{body: r.block(e.Default)}
		last.con = r.onlyOther(e.Alts)
		if last.con != nil {
			last.fields = unknowns(last.con.Arity)
		}
		n.alts = append(n.alts, last)
	}
	return n
}

// onlyOther returns the constructor that a default stands for, if that is known.
func (r *reader) onlyOther(alts []core.Alt) *core.Constructor {
	first := alts[0].Con
	if !r.typed || first == nil || len(first.Family) != len(alts)+1 {
		return nil
	}
	// The tags are 0 to len(alts), and the missing one is what their sum lacks.
	missing := len(alts) * (len(alts) + 1) / 2
	for _, a := range alts {
		missing -= a.Con.Tag
	}
	return first.Family[missing]
}

// refines reports whether a match of con, which may be nil, can reveal a type.
func refines(con *core.Constructor) bool { return con != nil && con.Refines }
