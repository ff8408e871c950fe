package optimise

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/source"
)

// A block is a run of statements and the tail that gives its result. Every
// operand is a variable, so the order of evaluation is the order of the text.
type block struct {
	stmts []stmt
	tail  *node
}

type stmtKind uint8

const (
	let    stmtKind = iota // allocates vars[0].def
	letrec                 // allocates the defs of all vars at once
	eval                   // runs value and names its results
)

type stmt struct {
	kind  stmtKind
	vars  []*variable
	value *node
}

func letStmt(v *variable) stmt               { return stmt{kind: let, vars: []*variable{v}} }
func evalStmt(v *variable, value *node) stmt { return stmt{eval, []*variable{v}, value} }

func isEval(s stmt) bool    { return s.kind == eval }
func isBinding(s stmt) bool { return s.kind != eval }

// bindsThunk reports whether s is a let, and not a letrec, of a thunk.
func (s stmt) bindsThunk() bool { return s.kind == let && s.vars[0].is(opBlock) }

// bindsJoin reports whether s is a let or letrec of join points.
func (s stmt) bindsJoin() bool { return s.kind != eval && s.vars[0].join }

// works reports whether s does more than allocate.
func (s stmt) works() bool { return s.kind == eval || s.bindsJoin() }

type op uint8

const (
	// The defs of variables.
	opLit op = iota
	opLam
	opCon
	// A block is a thunk as a def, and is run in place anywhere else.
	opBlock
	// What can be run.
	opEnter // evaluate head
	opCall  // a jump, if head is a join point
	opPrim
	opSelect
	opString
	// Tails only.
	opResults // return all of args
	opSwitch  // on head, which is evaluated
	opAbort
)

// A node is one operation. Which fields it uses depends on op.
type node struct {
	op op
	// boolean marks a switch that was an If: its alts are 0 and a default.
	boolean bool
	// unfusible marks a thunk or a call that fusion is to leave alone.
	unfusible bool
	// raised marks an abort that the program asks for.
	raised bool
	// sure marks a switch whose subject cannot be of another type.
	sure   bool
	at     source.Span
	head   *variable
	args   []*variable
	params []*variable
	body   *block
	alts   []alt
	con    *core.Constructor
	prim   *core.Primitive
	// value is a literal, the index of a selection or the message of an abort.
	value *core.Value
}

// An alt is a branch of a switch. The default has neither con nor lit, and is last.
type alt struct {
	con    *core.Constructor
	fields []*variable
	lit    *core.Value
	body   *block
	shape  *node // con or lit as a def, once the simplifier has needed it
}

func (a *alt) isDefault() bool { return a.con == nil && a.lit == nil }

// These make nodes and blocks.

func enter(at source.Span, v *variable) *node { return &node{op: opEnter, at: at, head: v} }

func call(at source.Span, f *variable, args []*variable) *node {
	return &node{op: opCall, at: at, head: f, args: args}
}

func lambda(at source.Span, params []*variable, body *block) *node {
	return &node{op: opLam, at: at, params: params, body: body}
}

func nest(at source.Span, b *block) *node { return &node{op: opBlock, at: at, body: b} }

func data(at source.Span, con *core.Constructor, fields []*variable) *node {
	return &node{op: opCon, at: at, con: con, args: fields}
}

func primitive(at source.Span, op *core.Primitive, args ...*variable) *node {
	return &node{op: opPrim, at: at, prim: op, args: args}
}

func abort(at source.Span, message string) *node {
	return &node{op: opAbort, at: at, value: new(core.StringValue(message))}
}

func unreachable(at source.Span) *node { return abort(at, "unreachable") }

var zero = core.IntValue(0)

func ifElse(at source.Span, cond *variable, then, otherwise *block) *node {
	return &node{op: opSwitch, at: at, head: cond, boolean: true, alts: []alt{{lit: &zero, body: otherwise}, {body: then}}}
}

func just(tail *node) *block { return &block{tail: tail} }

// returning is the tail that gives back vars.
func returning(at source.Span, vars []*variable) *node {
	if len(vars) == 1 {
		return enter(at, vars[0])
	}
	return &node{op: opResults, at: at, args: vars}
}

// unpack is the switch that takes apart a value of a type with one constructor.
func unpack(at source.Span, v *variable, con *core.Constructor, fields []*variable, body *block) *node {
	return &node{op: opSwitch, at: at, head: v, sure: true, alts: []alt{{con: con, fields: fields, body: body}}}
}

// unpacks reports whether n is a switch as unpack makes it.
func (n *node) unpacks() bool {
	return n.op == opSwitch && n.sure && len(n.alts) == 1 && n.alts[0].con != nil && len(n.alts[0].con.Family) == 1
}

// saturated reports whether n calls a known function with all its arguments.
func (n *node) saturated() bool {
	return n.op == opCall && n.head.is(opLam) && len(n.args) >= n.head.arity()
}

// callsExactly reports whether n calls a known function with no more and no fewer.
func (n *node) callsExactly() bool { return n.saturated() && len(n.args) == n.head.arity() }

// tries reports whether n, which may be nil, calls f just once, and catches what it throws.
func (n *node) tries(f *variable) bool { return n != nil && catches(n.prim) && n.args[0] == f }

func catches(op *core.Primitive) bool { return op == core.Try || op == core.TryLast }

// jumps reports whether n goes to a join point.
func (n *node) jumps() bool { return n.head != nil && n.head.join }

// neverReturns reports whether running n is sure to fail or loop.
func (n *node) neverReturns() bool {
	switch n.op {
	case opAbort:
		return true
	case opPrim:
		return n.prim.Ends
	case opEnter:
		return n.head.diverges && n.head.is(opBlock)
	}
	return n.saturated() && n.head.diverges && !n.head.join
}

// fails reports whether n plainly has no use for a continuation. It does not count
// calls, which inlining might turn into something less plain.
func (n *node) fails() bool { return n.head == nil && n.neverReturns() }

// scrutiny recognises a block that does nothing before it evaluates a variable
// and switches on it. It returns that variable, or nil.
func (b *block) scrutiny() *variable {
	switch {
	case b.tail.op != opSwitch || len(b.stmts) > 1:
		return nil
	case len(b.stmts) == 0:
		return b.tail.head
	}
	if s := b.stmts[0]; s.kind == eval && s.value.op == opEnter && s.vars[0] == b.tail.head {
		return s.value.head
	}
	return nil
}

// selection recognises a selector thunk, and returns what it selects from and
// which field. Otherwise it returns nil.
func (n *node) selection() (of *variable, index int) {
	if n.op != opBlock || !n.body.tail.unpacks() {
		return nil, 0
	}
	only := &n.body.tail.alts[0]
	if len(only.body.stmts) > 0 || only.body.tail.op != opEnter {
		return nil, 0
	}
	index = slices.Index(only.fields, only.body.tail.head)
	if index < 0 {
		return nil, 0
	}
	return n.body.scrutiny(), index
}

// selects reports whether v is a selector thunk.
func (v *variable) selects() bool {
	of, _ := v.def.selection()
	return of != nil || v.is(opBlock) && v.def.body.tail.op == opSelect
}
