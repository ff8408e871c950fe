package optimise

import (
	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/source"
)

// A variable is bound in one place, and carries what the passes know about it.
type variable struct {
	origin *core.Var // the user's name for it, if any
	def    *node     // if a let binds it, or it is global or constant
	// alias replaces a variable that has been eliminated.
	alias *variable
	traits
	usage
	knowledge
	boxing
	*definition           // nil unless it has had a def
	copy        *variable // while its binder is being cloned
	cell        *cell     // for flow analysis
	exported    *core.Var // what it has become in the result
	slot        int32     // its position in whichever list a pass is working on
	stamp       int32     // when a pass last met it
}

// A definition is what only a variable with a def has any use for.
type definition struct {
	placing
	demand  *ownDemand
	summary *summary
	// A pending function is called once, and is simplified there. If it is a join
	// point it continues as context says.
	pending bool
	context *cont
	product *core.Constructor // the tuple that a function always builds
	weight  int32             // the size of its def, if that is global or in a letrec
	// A global is analysed if its mentions, and the usage inside it, are up to date.
	analysed bool
	mentions []mention
	home     *core.Var // the source definition that a global came from
}

// traits are what a copy of a variable inherits.
type traits struct {
	kinds    kinds
	global   bool
	constant bool // a number or a constructor without fields; bound nowhere
	join     bool
	// pinned variables are among so many that moving them would nest too deeply.
	pinned bool
	// A wrapper is always inlined. A loop breaker never is, and nor is a worker
	// into a wrapper, as that would undo the split.
	wrapper, worker, loopBreaker bool
	selfRecursive                bool // alone in its letrec
	diverges                     bool // when entered, or called with all its arguments
	pure                         bool // a call of the function has no effect
	repeatsWork                  bool // it is a twin, and does again what a partial application would share
	rebuilt                      bool // it is data for one failure
	ordinary                     bool // it is not the outcome of an action
	results                      int8 // how many values it returns, if several
}

func newVariable(origin *core.Var, k kinds) *variable {
	return &variable{origin: origin, traits: traits{kinds: k}}
}

// defined returns a new variable for def.
func defined(origin *core.Var, def *node) *variable {
	v := newVariable(origin, 0)
	v.define(def)
	return v
}

// define gives v a def, and the kinds that follow from that alone.
func (v *variable) define(def *node) {
	v.setDef(def)
	v.kinds = otherKind
	if def.op == opBlock {
		v.kinds = anyKind
	}
}

// setDef is define for a variable whose kinds are known.
func (v *variable) setDef(def *node) {
	if v.definition == nil {
		v.definition = new(definition)
	}
	v.def = def
	v.invalidate()
}

// invalidate forgets what was worked out from the def of v, which has changed.
func (v *variable) invalidate() {
	v.summary = nil
	v.analysed = false
}

// fresh returns a new parameter that can stand for v.
func (v *variable) fresh() *variable { return newVariable(v.origin, v.kinds) }

func freshAll(vars []*variable) []*variable {
	copies := make([]*variable, len(vars))
	for i, v := range vars {
		copies[i] = v.fresh()
	}
	return copies
}

func literal(at source.Span, value core.Value) *variable {
	return constant(&node{op: opLit, at: at, value: &value}, kindOf(value))
}

func nullary(at source.Span, con *core.Constructor) *variable {
	return constant(&node{op: opCon, at: at, con: con}, otherKind)
}

func constant(def *node, k kinds) *variable {
	return &variable{def: def, traits: traits{kinds: k, constant: true}}
}

// actual follows aliases.
func (v *variable) actual() *variable {
	for v.alias != nil {
		v = v.alias
	}
	return v
}

func (v *variable) local() bool     { return !v.global && !v.constant }
func (v *variable) evaluated() bool { return v.kinds&thunkKind == 0 }
func (v *variable) is(o op) bool    { return v.def != nil && v.def.op == o }

// arity is the number of parameters of a known function, and otherwise 0.
func (v *variable) arity() int {
	if v.def == nil {
		return 0
	}
	return len(v.def.params)
}

// unknowns returns n new variables that may hold anything.
func unknowns(n int) []*variable {
	vars := make([]*variable, n)
	for i := range vars {
		vars[i] = newVariable(nil, anyKind)
	}
	return vars
}

// temporary returns a new variable for the result of an evaluation.
func temporary() *variable { return newVariable(nil, valueKinds) }

func (v *variable) isNumber() bool { return v.kinds.within(numberKinds) }

// isCons reports whether v is bound to a list cell.
func (v *variable) isCons() bool { return v.is(opCon) && v.def.con == core.Cons }

func (v *variable) resultCount() int { return max(int(v.results), 1) }

// stampAll marks variables as met by the pass that has the stamp.
func stampAll(vars []*variable, stamp int32) {
	for _, v := range vars {
		v.stamp = stamp
	}
}
