package ast

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// A Type is a type, a kind or a constraint as it is written: one of the pointer types in
// this file. Functions, lists and tuples are a TypeApp of "->", "[]" and "(,)", and the
// kind * is the TypeCon "*".
type Type interface {
	Pos() source.Span
	typ()
}

type (
	// TypeVar is a type variable. Var stays nil for one that is not in scope.
	TypeVar struct {
		Name
		Var *entity.TypeVar // (resolve)
	}

	// TypeCon names a type or a class. Con stays nil for one that is not in scope.
	TypeCon struct {
		Name
		Con *entity.TypeCon // (resolve)
	}

	// TypeApp applies Fun to one or more arguments.
	TypeApp struct {
		source.Span
		Fun  Type
		Args []Type
	}

	// TypeChain is types with an operator other than -> between each two. (parse only)
	TypeChain struct {
		source.Span
		Operands, Operators []Type
	}

	// Forall is forall Vars. Context => Body, with either part left out. If a signature
	// does not begin with the word forall, resolve puts its new variables in the Vars of one
	// that is not Explicit.
	Forall struct {
		source.Span
		Explicit bool
		Vars     []*Binder
		Context  []Type
		Body     Type
	}

	// Kinded is Type :: Kind.
	Kinded struct {
		source.Span
		Type, Kind Type
	}

	// WildType is _, in a type application.
	WildType struct{ source.Span }
)

// A Binder binds a type variable.
type Binder struct {
	Name
	Kind Type            // or nil
	Var  *entity.TypeVar // (resolve)
}

func (*TypeVar) typ()   {}
func (*TypeCon) typ()   {}
func (*TypeApp) typ()   {}
func (*TypeChain) typ() {}
func (*Forall) typ()    {}
func (*Kinded) typ()    {}
func (*WildType) typ()  {}
