package scan

import (
	"strconv"
	"strings"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/source"
)

// ConstructorName consumes the name of a constructor: a Word, or that of a tuple, as (,).
func (s *Scanner) ConstructorName() string {
	if s.Accept("[]") {
		return core.Nil.Word()
	}
	inside, isTuple := strings.CutPrefix(s.rest(), "(")
	after := strings.TrimLeft(inside, ",")
	if isTuple && strings.HasPrefix(after, ")") {
		return s.take(len(s.rest()) - len(after) + 1)
	}
	return s.Word("a constructor")
}

// Constructors holds those of one text, by name. Make it with Constructors{}.
//
// Code declares no types. Nil, Cons and the tuples are Core's if they have the right
// number of fields. Any other has a Tag of its own, in order of first mention.
type Constructors map[constructorKey]*core.Constructor

type constructorKey struct {
	name  string
	arity int
}

// Get returns the constructor with a name and so many fields, or fails at a place.
func (c Constructors) Get(s *Scanner, name string, arity int, at source.Span) *core.Constructor {
	switch {
	case name == core.Nil.Word() && arity == 0:
		return core.Nil
	case name == core.Cons.Word() && arity == 2:
		return core.Cons
	case strings.HasPrefix(name, "("): // as Constructor.IsTuple has it
		if core.Tuple(arity).Name != name {
			s.Failf(at, "the tuple %.40s does not have %s", name, machine.Plural(arity, "field"))
		}
		return core.Tuple(arity)
	}
	key := constructorKey{name, arity}
	if c[key] == nil {
		con := &core.Constructor{Name: name, Arity: arity, Tag: len(c) + len(core.Nil.Family)}
		con.Family = []*core.Constructor{con}
		c[key] = con
	}
	return c[key]
}

// Primitives are those that code may name.
var Primitives = core.NamedPrimitives

// Primitive returns the one of Primitives with that name, in any case, or nil. It also
// fails, at a place, if the name is that of a primitive of input or output.
func (s *Scanner) Primitive(name string, at source.Span) *core.Primitive {
	if find(core.WorldPrimitives, name) != nil {
		s.Failf(at, "code for a machine cannot use %s, nor any other primitive of input or output", name).
			WithHint("run the program that the code came from")
	}
	return PrimitiveNamed(name)
}

// PrimitiveNamed returns the one of Primitives with that name, in any case, or nil.
func PrimitiveNamed(name string) *core.Primitive { return find(Primitives, name) }

func find(primitives []*core.Primitive, name string) *core.Primitive {
	for _, op := range primitives {
		if strings.EqualFold(op.Name, name) {
			return op
		}
	}
	return nil
}

// Need returns what op needs that an evaluated operand is not, as in "a number", or "".
// Some primitives count on their callers for that, and would give nonsense.
func Need(op *core.Primitive, operand core.Value) string {
	packed := op == core.PackJoin || op == core.Raise || op == core.NumVal
	switch {
	case op == core.Order || op == core.FieldCount:
		return ""
	case packed && (!operand.IsInteger() || operand.Big().Sign() < 0):
		return "a packed text"
	case !operand.IsNumber():
		return "a number"
	}
	return ""
}

// SpellConstructor writes the name of a constructor so that ConstructorName reads it
// back, and a pattern does not take it for a literal or for _.
func SpellConstructor(con *core.Constructor) string {
	name := con.Word()
	switch {
	case con.IsTuple():
		return name
	case name == "_" || beginsLiteral(name):
		return strconv.Quote(name)
	}
	return SpellWord(name)
}
