package ast

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// Bindings are the declarations of a let, a where or a module.
type Bindings struct {
	Decls []Decl
	// Groups has each Binding once, and each group after those whose types it needs. A use
	// of a variable with a signature needs nothing, so a group may use a later one. (resolve)
	Groups [][]*Binding
}

// A Binding defines a function or a variable by Clauses, or else the variables of Pattern.
// The parser joins neighbouring equations of one name that have arguments.
type Binding struct {
	source.Span
	Name    Name
	Clauses []*Clause
	Pattern Pattern // also for !x = e
	Body    *Body   // of Pattern

	// Value is what Name stands for: in a class or an instance, the method. (resolve)
	Value *entity.Value
	// Signature is the type that is declared for it, or nil. (resolve)
	Signature Type
	// Signatures are those of the variables of Pattern. (resolve)
	Signatures map[*entity.Value]Type

	// Dicts has a parameter for each constraint of its type, and each use of it, recursive
	// or not, is in a DictApp. A default method takes its class's dictionary first. A
	// binding with a Pattern has none. (infer)
	Dicts []*entity.DictVar
}

// A Clause is one equation, or one alternative of a case.
type Clause struct {
	source.Span
	Patterns []Pattern
	Body     *Body
	// Infix says that the name stands between the first two patterns.
	Infix bool
}

// A Body is a right side. One without guards has one branch with none.
type Body struct {
	Branches []*Guarded
	Where    *Bindings // or nil
}

// Guarded is | Guards = Expr.
type Guarded struct {
	source.Span
	Guards []Stmt
	Expr   Expr
}

// A Stmt is a statement of do, a qualifier of a comprehension, or a guard.
type Stmt interface {
	Pos() source.Span
	stmt()
}

type (
	// ExprStmt is an action or a condition.
	ExprStmt struct{ Expr Expr }

	// BindStmt is Pattern <- Expr.
	BindStmt struct {
		source.Span
		Pattern Pattern
		Expr    Expr
		// Fail is of MonadFail, in a do, if the pattern can fail. (infer)
		Fail entity.Evidence
	}

	// LetStmt is let without in.
	LetStmt struct {
		source.Span
		Bindings *Bindings
	}
)

// Pos returns the place of the expression.
func (s *ExprStmt) Pos() source.Span { return s.Expr.Pos() }

func (*ExprStmt) stmt() {}
func (*BindStmt) stmt() {}
func (*LetStmt) stmt()  {}
