// Package ast is the syntax tree of Haskell. It keeps the look of the source, and each
// pass writes what it learns into it.
//
// A field or node marked (resolve), (kinds), (derive) or (infer) is set by that pass. A
// node marked (parse only) is gone after resolve. The passes change the tree in place, so
// no node has two parents.
package ast

import (
	"math/big"

	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// A Name is a name as it is written, without brackets or backquotes. Those with syntax of
// their own are "[]", ":", "()", "(,)" and so on, and "->".
type Name struct {
	source.Span
	Qualifier, Text string
}

// KernelQualifier marks a name that the parser has made up, which is the kernel's whatever
// is in scope. No program can write it.
const KernelQualifier = "(kernel)"

// An Expr is one of the pointer types in this file.
type Expr interface {
	Pos() source.Span
	expr()
}

// A Literal is a number, a character or a string. Exactly one of these is set, by Kind.
type Literal struct {
	Kind     LiteralKind
	Integer  *big.Int
	Fraction *big.Rat
	// Chars has one character for a CharLiteral. It is no string, since it may hold surrogates.
	Chars []rune
}

// LiteralKind says what a Literal is.
type LiteralKind uint8

// The kinds of literal.
const (
	IntegerLiteral LiteralKind = iota
	FractionLiteral
	CharLiteral
	StringLiteral
)

type (
	// Var is a variable. Value stays nil for one that is not in scope, and for a hole.
	Var struct {
		Name
		Value  *entity.Value // (resolve)
		IsHole bool          // _, or an undefined name that begins with it (resolve)
	}

	// Con is a constructor. Con stays nil for one that is not in scope.
	Con struct {
		Name
		Con *entity.Constructor // (resolve)
	}

	// Lit is a literal.
	Lit struct {
		source.Span
		Literal
		// Dict is of Num, Fractional or IsString, or nil if it is not overloaded. (infer)
		Dict entity.Evidence
	}

	// App applies Fun to one or more arguments, of which some may be TypeArgs.
	App struct {
		source.Span
		Fun  Expr
		Args []Expr
	}

	// TypeArg is @t among the Args of an App. Package infer takes it out.
	TypeArg struct {
		source.Span
		Type Type
	}

	// Chain is operands with a Var or a Con between each two, before fixities are known.
	// An operand that follows a prefix minus is in a Negate. (parse only)
	Chain struct {
		source.Span
		Operands, Operators []Expr
	}

	// Binary is an operator between its operands. (resolve)
	Binary struct {
		source.Span
		Left, Op, Right Expr
	}

	// Negate is prefix minus.
	Negate struct {
		source.Span
		Expr Expr
		Dict entity.Evidence // of Num (infer)
	}

	// Section is (Left Op) or (Op Right). The other operand is nil.
	Section struct {
		source.Span
		Left, Op, Right Expr
	}

	// Paren is an expression in brackets.
	Paren struct {
		source.Span
		Expr Expr
	}

	// Lambda is \patterns -> e, or \case, whose clauses have one pattern each.
	Lambda struct {
		source.Span
		IsCase  bool
		Clauses []*Clause
	}

	// Let is let ... in.
	Let struct {
		source.Span
		Bindings *Bindings
		Body     Expr
	}

	// If is if ... then ... else.
	If struct {
		source.Span
		Cond, Then, Else Expr
	}

	// MultiIf is if | guards -> e ...
	MultiIf struct {
		source.Span
		Branches []*Guarded
	}

	// Case has clauses of one pattern each.
	Case struct {
		source.Span
		Scrutinee Expr
		Clauses   []*Clause
	}

	// Do ends in an ExprStmt.
	Do struct {
		source.Span
		Stmts []Stmt
		Dict  entity.Evidence // of Monad, or nil if no statement needs it (infer)
	}

	// Tuple has two or more items. In a tuple section some are nil.
	Tuple struct {
		source.Span
		Items []Expr
	}

	// List has one or more items, since [] is a Con.
	List struct {
		source.Span
		Items []Expr
	}

	// Range is [From, Then .. To], where Then and To may be nil.
	Range struct {
		source.Span
		From, Then, To Expr
		Dict           entity.Evidence // of Enum (infer)
	}

	// Comprehension is [Item | Stmts].
	Comprehension struct {
		source.Span
		Item  Expr
		Stmts []Stmt
	}

	// Record is Of {Fields}: a construction if Of is a Con, and otherwise an update.
	Record struct {
		source.Span
		Of       Expr
		Fields   []*Field[Expr]
		Wildcard bool
		// Meaning is the same without record syntax: the constructor applied, or a case that
		// takes the old value apart. It has the children, and later passes use only it. (resolve)
		Meaning Expr
	}

	// Typed is Expr :: Type.
	Typed struct {
		source.Span
		Expr Expr
		Type Type
	}

	// Failure has any type, and calls a function of the kernel, such as missingField, with a
	// message. (resolve)
	Failure struct {
		source.Span
		Function, Message string
	}

	// Bad stands for text whose fault has been reported. It has any type.
	Bad struct{ source.Span }

	// DictApp gives dictionaries to what has a context in its type. (infer)
	DictApp struct {
		source.Span
		Fun   Expr
		Dicts []entity.Evidence
	}

	// DictLambda makes an expression take dictionaries. (infer)
	DictLambda struct {
		source.Span
		Dicts []*entity.DictVar
		Body  Expr
	}
)

// A Field is name = value in a record expression or pattern. The parser gives a pun its
// variable as Value.
type Field[T any] struct {
	Name
	Value T
}

func (*Var) expr()           {}
func (*Con) expr()           {}
func (*Lit) expr()           {}
func (*App) expr()           {}
func (*TypeArg) expr()       {}
func (*Chain) expr()         {}
func (*Binary) expr()        {}
func (*Negate) expr()        {}
func (*Section) expr()       {}
func (*Paren) expr()         {}
func (*Lambda) expr()        {}
func (*Let) expr()           {}
func (*If) expr()            {}
func (*MultiIf) expr()       {}
func (*Case) expr()          {}
func (*Do) expr()            {}
func (*Tuple) expr()         {}
func (*List) expr()          {}
func (*Range) expr()         {}
func (*Comprehension) expr() {}
func (*Record) expr()        {}
func (*Typed) expr()         {}
func (*Failure) expr()       {}
func (*Bad) expr()           {}
func (*DictApp) expr()       {}
func (*DictLambda) expr()    {}
