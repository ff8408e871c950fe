package ast

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// A Pattern is one of the pointer types in this file.
type Pattern interface {
	Pos() source.Span
	pattern()
}

type (
	// VarPattern binds a variable.
	VarPattern struct {
		Name
		Value *entity.Value // (resolve)
	}

	// WildPattern is _.
	WildPattern struct{ source.Span }

	// LitPattern is a literal, perhaps after a minus.
	LitPattern struct {
		source.Span
		Literal
		Negative bool
		// Dict is as for a Lit, and Eq is set with it. (infer)
		Dict, Eq entity.Evidence
	}

	// ConPattern is a constructor or a pattern synonym. For record syntax, resolve gives
	// Args a pattern for every field, and later passes use only Args and Order.
	ConPattern struct {
		source.Span
		Name     Name
		Args     []Pattern
		Infix    bool
		IsRecord bool
		Fields   []*Field[Pattern]
		Wildcard bool

		Con      *entity.Constructor // nil if it is not in scope (resolve)
		Order    []int               // for record syntax, the places of Args as they are matched (resolve)
		Dicts    []*entity.DictVar   // for Con.Context (infer)
		Required []entity.Evidence   // for Con.Required (infer)
	}

	// ChainPattern is patterns with a constructor between each two. (parse only)
	ChainPattern struct {
		source.Span
		Operands  []Pattern
		Operators []Name
	}

	// ParenPattern is a pattern in brackets.
	ParenPattern struct {
		source.Span
		Pattern Pattern
	}

	// TuplePattern has two or more items.
	TuplePattern struct {
		source.Span
		Items []Pattern
	}

	// ListPattern has one or more items.
	ListPattern struct {
		source.Span
		Items []Pattern
	}

	// AsPattern is Var@Pattern.
	AsPattern struct {
		source.Span
		Var     *VarPattern
		Pattern Pattern
	}

	// LazyPattern is ~Pattern.
	LazyPattern struct {
		source.Span
		Pattern Pattern
	}

	// BangPattern is !Pattern.
	BangPattern struct {
		source.Span
		Pattern Pattern
	}

	// ViewPattern is View -> Pattern.
	ViewPattern struct {
		source.Span
		View    Expr
		Pattern Pattern
	}

	// TypedPattern is Pattern :: Type.
	TypedPattern struct {
		source.Span
		Pattern Pattern
		Type    Type
		// Binds are the variables of Type that were not in scope before. (resolve)
		Binds []*entity.TypeVar
	}
)

func (*VarPattern) pattern()   {}
func (*WildPattern) pattern()  {}
func (*LitPattern) pattern()   {}
func (*ConPattern) pattern()   {}
func (*ChainPattern) pattern() {}
func (*ParenPattern) pattern() {}
func (*TuplePattern) pattern() {}
func (*ListPattern) pattern()  {}
func (*AsPattern) pattern()    {}
func (*LazyPattern) pattern()  {}
func (*BangPattern) pattern()  {}
func (*ViewPattern) pattern()  {}
func (*TypedPattern) pattern() {}

// Subpatterns returns the patterns directly inside p, from left to right.
func Subpatterns(p Pattern) []Pattern {
	switch p := p.(type) {
	case *ConPattern:
		return p.Args
	case *ChainPattern:
		return p.Operands
	case *TuplePattern:
		return p.Items
	case *ListPattern:
		return p.Items
	case *AsPattern:
		return []Pattern{p.Var, p.Pattern}
	case *ParenPattern:
		return []Pattern{p.Pattern}
	case *LazyPattern:
		return []Pattern{p.Pattern}
	case *BangPattern:
		return []Pattern{p.Pattern}
	case *ViewPattern:
		return []Pattern{p.Pattern}
	case *TypedPattern:
		return []Pattern{p.Pattern}
	}
	return nil
}

// PatternVars appends to vars those that a resolved pattern binds, from left to right.
func PatternVars(vars []*VarPattern, p Pattern) []*VarPattern {
	if v, ok := p.(*VarPattern); ok {
		return append(vars, v)
	}
	for _, part := range Subpatterns(p) {
		vars = PatternVars(vars, part)
	}
	return vars
}
