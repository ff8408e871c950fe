package entity

import (
	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/source"
)

// A Name is how an entity was declared. Its Span is the name in that declaration.
type Name struct {
	source.Span
	Text string
	// Module is "" for what is local or built in.
	Module string
	Fixity Fixity
}

// Is reports whether n is the library's entity of that module and name.
func (n *Name) Is(module, text string) bool {
	return n.Text == text && n.Module == module && n.InLibrary()
}

// A Fixity is declared by infixl, infixr or infix. The zero Fixity is undeclared.
type Fixity struct {
	Associativity Associativity
	Precedence    int
}

// OrDefault returns f, or infixl 9 if f is undeclared.
func (f Fixity) OrDefault() Fixity {
	if f.Associativity == 0 {
		return Fixity{LeftAssociative, 9}
	}
	return f
}

// Associativity is part of a Fixity.
type Associativity uint8

// The three ways to associate.
const (
	LeftAssociative Associativity = iota + 1
	RightAssociative
	NonAssociative
)

// A Value is what a variable stands for, at the top level or not.
type Value struct {
	Name
	// Type is nil until it is declared or inferred. Read it through Signature.
	Type Type
	// Load, if it is set, parses and resolves a library's definition, and sets Type.
	Load func()
	// Defaulted are dictionaries that each use gives it before those of its Type. Only a
	// function that is inferred together with one that is more overloaded has any.
	Defaulted []Evidence

	// Class is set for a method, whose Type is forall params. Class params => t. So its
	// own variables and constraints are in a second Forall.
	Class *Class
	// HasDefault says that the class has equations for this method.
	HasDefault bool
	// Record is set for the selector of a field. Its Type stays nil if the field's type
	// has an existential variable.
	Record *TypeCon
	// Primitive is set by a foreign import of the library.
	Primitive string
}

// Signature returns the type of v, or nil if it is not known yet.
func (v *Value) Signature() Type {
	if load := v.Load; load != nil {
		v.Load = nil
		load()
	}
	return v.Type
}

// A TypeCon is a data type, a newtype, a synonym or a class.
type TypeCon struct {
	Name
	Kind   Type
	Params []*TypeVar

	Constructors []*Constructor
	IsNewtype    bool
	// Synonym is the right side of a type declaration.
	Synonym Type
	Class   *Class
}

// A Constructor builds data, or is a pattern synonym. Its type is
// forall Vars. (Required, Context) => Args -> Result. The variables that Result lacks are
// existential. Unless it is a GADT's or a synonym, Result is Parent applied to the first Vars.
type Constructor struct {
	Name
	Parent *TypeCon // nil for a pattern synonym
	Tag    int      // its place in Parent.Constructors
	Arity  int
	Fields []*Value // the selectors, if it is a record
	Strict []bool   // for each argument, or nil if none is
	Infix  bool     // it was declared between its arguments

	Vars    []*TypeVar
	Context []Type // what a match provides; the data holds a dictionary for each
	Args    []Type
	Result  Type
	// Refines says that Result is not Parent applied to distinct variables, so that a
	// match tells something about a type.
	Refines bool

	// Required is what it needs in order to match or to build. A pattern synonym is given
	// its dictionaries. For data it comes from the type's context, and they are dropped.
	Required []Type
	// Universal are the Vars of a pattern synonym's first forall, if that is written. They
	// are not existential, even if Result lacks them.
	Universal []*TypeVar
	// Builder is a pattern synonym as an expression, or nil if it is only a pattern.
	Builder *Value

	// Core is set for what is built in, and for the rest by desugar.Constructor.
	Core *core.Constructor
}

// Type returns the type of c as an expression.
func (c *Constructor) Type() Type {
	context := append(c.Required[:len(c.Required):len(c.Required)], c.Context...)
	return Quantify(c.Vars, context, Function(c.Args, c.Result))
}
