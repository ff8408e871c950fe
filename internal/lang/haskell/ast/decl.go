package ast

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// A Decl is a *Binding, or one of the pointer types in this file.
type Decl interface {
	Pos() source.Span
	decl()
}

type (
	// Signature is Names :: Type, for variables or for pattern synonyms.
	Signature struct {
		source.Span
		Names     []Name
		Type      Type
		IsPattern bool
	}

	// FixityDecl is infixl, infixr or infix.
	FixityDecl struct {
		source.Span
		Fixity entity.Fixity
		Names  []Name
	}

	// DataDecl is data or newtype.
	DataDecl struct {
		source.Span
		Head
		IsNewtype    bool
		Kind         Type // after the parameters, or nil
		Constructors []*ConDecl
		// Deriving has an instance for each class that it names. The Head of each is that
		// class without its last argument.
		Deriving []*InstanceDecl
	}

	// SynonymDecl is type Head = Type.
	SynonymDecl struct {
		source.Span
		Head
		Type Type
	}

	// KindSignature is type Name :: Kind.
	KindSignature struct {
		source.Span
		Name Name
		Kind Type
		Con  *entity.TypeCon // (resolve)
	}

	// ClassDecl declares a class.
	ClassDecl struct {
		source.Span
		Head
		Dependencies []Dependency
		Decls        []Decl
		// EmptyWhere says that it ends with the word where.
		EmptyWhere bool
		// Signatures has the type of each of Con.Class.Methods. (resolve)
		Signatures []Type
		// Defaults are the default methods. (resolve)
		Defaults []*Binding
	}

	// InstanceDecl is an instance, written or derived.
	InstanceDecl struct {
		source.Span
		// Head is Context => Class types, in a Forall if it has variables.
		Head  Type
		Decls []Decl
		// EmptyWhere says that it ends with the word where.
		EmptyWhere bool
		// Pragma is "", "OVERLAPPING", "OVERLAPPABLE", "OVERLAPS" or "INCOHERENT".
		Pragma string
		// IsDerived is set for a deriving clause and for standalone deriving, and Strategy
		// is then "", "stock", "newtype" or "anyclass".
		IsDerived bool
		Strategy  string
		// Skimmed is the text after where, if the parser has passed over it.
		Skimmed source.Span

		Methods  []*Binding       // (resolve) or (derive)
		Instance *entity.Instance // (kinds) or (derive)
		// Via is, for an instance that a newtype takes from the type inside it, the
		// constraint on that type. It has no Methods of its own. (derive)
		Via entity.Type

		Dicts   []*entity.DictVar // for Instance.Context; the methods see them (infer)
		Supers  []entity.Evidence // for the Supers of its class (infer)
		ViaDict entity.Evidence   // (infer)
	}

	// DefaultDecl is default (Types).
	DefaultDecl struct {
		source.Span
		Types []Type
	}

	// PatternDecl declares a pattern synonym.
	PatternDecl struct {
		source.Span
		Name     Name
		Params   []*VarPattern // resolve gives each the Value that Pattern binds
		Infix    bool
		IsRecord bool
		Pattern  Pattern
		// Implicit says that it is written with =, so that resolve makes a Builder of Pattern.
		Implicit bool
		// Builder defines Con.Builder, or is nil. It is in the module's Groups.
		Builder *Binding

		Con       *entity.Constructor // (resolve)
		Signature Type                // or nil (resolve)
		Dicts     []*entity.DictVar   // for Con.Required (infer)
		Provided  []entity.Evidence   // for Con.Context (infer)
	}

	// PrimitiveDecl is foreign import prim "Primitive" Name :: Type, in the library.
	PrimitiveDecl struct {
		source.Span
		Primitive string
		Name      Name
		Type      Type
		Value     *entity.Value // (resolve)
	}

	// Skimmed is a signature and its equations in the library, not yet parsed. It is also
	// what is left of a top-level binding with a syntax error, so that its name stays in scope.
	Skimmed struct {
		source.Span
		Name   Name
		Broken bool
		Value  *entity.Value // unless it is Broken (resolve)
	}
)

// A Head is Context => Name Params, in the declaration of a type or a class.
type Head struct {
	Context []Type
	Name    Name
	Params  []*Binder
	Con     *entity.TypeCon // (resolve)
}

// A Dependency is From -> To, in a class.
type Dependency struct{ From, To []Name }

// A ConDecl declares a constructor. The parser repeats the type in a, b :: T.
type ConDecl struct {
	source.Span
	Name Name
	// Vars are the existential variables or, in GADT syntax, after resolve, all of them.
	Vars    []*Binder
	Context []Type
	Args    []*ArgDecl
	// Result is set in GADT syntax.
	Result   Type
	Infix    bool
	IsRecord bool
	Con      *entity.Constructor // (resolve)
}

// An ArgDecl is one argument of a constructor. Only in a record has it a Name.
type ArgDecl struct {
	Name   Name
	Type   Type
	Strict bool
}

func (*Binding) decl()       {}
func (*Signature) decl()     {}
func (*FixityDecl) decl()    {}
func (*DataDecl) decl()      {}
func (*SynonymDecl) decl()   {}
func (*KindSignature) decl() {}
func (*ClassDecl) decl()     {}
func (*InstanceDecl) decl()  {}
func (*DefaultDecl) decl()   {}
func (*PatternDecl) decl()   {}
func (*PrimitiveDecl) decl() {}
func (*Skimmed) decl()       {}
