package desugar

import (
	"math"
	"math/big"
	"slices"
	"unicode/utf16"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// literal translates a literal. At a type that Core has, it needs no fromInteger.
func (l *Linker) literal(at source.Span, lit ast.Literal, evidence entity.Evidence) core.Expr {
	switch lit.Kind {
	case ast.CharLiteral:
		return &core.Lit{Span: at, Value: core.CharValue(lit.Chars[0])}
	case ast.StringLiteral:
		if l.isPlainString(evidence) {
			return characters(at, lit.Chars)
		}
		return l.overloaded(at, "fromString", l.dict(evidence), characters(at, lit.Chars))
	}
	d := l.dict(evidence)
	if value, ok := number(lit, d); ok {
		return &core.Lit{Span: at, Value: value}
	}
	if lit.Kind == ast.IntegerLiteral {
		return l.overloaded(at, "fromInteger", d, integer(at, lit.Integer))
	}
	parts := []core.Expr{integer(at, lit.Fraction.Num()), integer(at, lit.Fraction.Denom())}
	ratio := l.constructor(at, l.src.Constructor(":%"), nil).apply(at, parts)
	return l.overloaded(at, "fromRational", d, ratio)
}

func (l *Linker) isPlainString(isString entity.Evidence) bool {
	return isString == nil || l.dict(isString).typeName() == "[]"
}

func integer(at source.Span, n *big.Int) core.Expr {
	return &core.Lit{Span: at, Value: core.BigValue(n)}
}

// characters returns a string. A Go string cannot hold a surrogate.
func characters(at source.Span, chars []rune) core.Expr {
	if !slices.ContainsFunc(chars, utf16.IsSurrogate) {
		return text(at, string(chars))
	}
	items := make([]core.Expr, len(chars))
	for i, c := range chars {
		items[i] = &core.Lit{Span: at, Value: core.CharValue(c)}
	}
	return core.List(at, items, nil)
}

// number returns the value of a numeric literal, if its type is one that Core has.
func number(lit ast.Literal, d *dict) (core.Value, bool) {
	exact := func() *big.Rat {
		if lit.Kind == ast.IntegerLiteral {
			return new(big.Rat).SetInt(lit.Integer)
		}
		return lit.Fraction
	}
	switch d.typeName() {
	case "Integer":
		return core.BigValue(lit.Integer), true
	case "Int", "Word":
		return wrapped(lit.Integer), true
	case "Double":
		x, _ := exact().Float64()
		return core.FloatValue(x), true
	case "Float":
		x, _ := exact().Float32()
		return core.FloatValue(float64(x)), true
	}
	return core.Value{}, false
}

// wrapped returns the low 64 bits of n, as a signed number.
func wrapped(n *big.Int) core.Value {
	if n.IsInt64() {
		return core.IntValue(n.Int64())
	}
	low := new(big.Int).And(n, new(big.Int).SetUint64(math.MaxUint64))
	return core.IntValue(int64(low.Uint64()))
}

// negate returns the negation of e, which is a literal if e is one.
func (l *Linker) negate(at source.Span, e core.Expr, num *dict) core.Expr {
	if lit, ok := e.(*core.Lit); ok {
		switch num.typeName() {
		case "Integer":
			return integer(at, new(big.Int).Neg(lit.Value.Big()))
		case "Int", "Word":
			return core.IntLit(at, -lit.Value.Int())
		case "Double", "Float":
			return &core.Lit{Span: at, Value: core.FloatValue(-lit.Value.Float())}
		}
	}
	return l.overloaded(at, "negate", num, e)
}

// patternValue returns the value that an overloaded literal pattern is compared with.
func (l *Linker) patternValue(p *ast.LitPattern) core.Expr {
	value := l.literal(p.Span, p.Literal, p.Dict)
	if !p.Negative {
		return value
	}
	num := l.dict(p.Dict)
	if p.Kind == ast.FractionLiteral {
		num = l.super(l.src.Type("Fractional").Class, 0, num)
	}
	return l.negate(p.Span, value, num)
}

// comparesDirectly reports whether a numeric literal pattern is at a type of integers of Core.
func (l *Linker) comparesDirectly(p *ast.LitPattern) bool {
	switch l.dict(p.Dict).typeName() {
	case "Integer", "Int", "Word":
		return true
	}
	return false
}
