package kinds

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
)

// A place is where a type stands, which decides whether it may be polymorphic.
type place uint8

const (
	outermost place = iota // the whole of a signature
	nested                 // beside an arrow, or as a field: only with RankNTypes
	monotype               // as an argument of anything but an arrow: never
)

// convert returns what t means.
func (c *checker) convert(t ast.Type, at place) entity.Type {
	c.Meter.Poll()
	if c.broken[t] {
		return entity.Unknown
	}
	switch t := t.(type) {
	case *ast.TypeVar:
		if t.Var != nil {
			return t.Var
		}
	case *ast.TypeCon, *ast.TypeApp:
		return c.convertApplication(t, at)
	case *ast.Kinded:
		return c.convert(t.Type, at)
	case *ast.Forall:
		converted := entity.Quantify(varsOf(t.Vars), c.context(t.Context), c.convert(t.Body, max(at, nested)))
		if !t.Explicit && len(t.Context) == 0 || c.mayBePolymorphic(t, at) {
			return converted
		}
	case *ast.WildType:
		if c.wildcards {
			return new(entity.Meta)
		}
		c.errorf(t.Span, "_ in a type needs PartialTypeSignatures, which unwind does not support").
			WithHint("write the type, or leave out the signature and it will be inferred")
	}
	return entity.Unknown
}

func (c *checker) convertAll(types []ast.Type, at place) []entity.Type {
	converted := make([]entity.Type, len(types))
	for i, t := range types {
		converted[i] = c.convert(t, at)
	}
	return converted
}

func (c *checker) convertApplication(t ast.Type, at place) entity.Type {
	head, args := spine(t)
	name, isName := head.(*ast.TypeCon)
	switch {
	case !isName:
		return entity.Apply(c.convert(head, monotype), c.convertAll(args, monotype)...)
	case name.Con == nil:
		return entity.Unknown
	case name.Con == entity.Arrow && len(args) == 2:
		return entity.Apply(entity.Arrow, c.convertAll(args, max(at, nested))...)
	case name.Con.Synonym != nil:
		return c.convertSynonym(t, name.Con, args, at)
	case name.Con == entity.Equality && !c.allows(extension.MonoLocalBinds): // which TypeFamilies turns on too
		c.require(extension.GADTs, t.Pos(), "an equality of types")
	}
	return entity.Apply(name.Con, c.convertAll(args, monotype)...)
}

// mayBePolymorphic reports whether t, which has a forall or a context, may stand at a place.
func (c *checker) mayBePolymorphic(t ast.Type, at place) bool {
	switch at {
	case nested:
		return c.require(extension.RankNTypes, t.Pos(), "a forall or a context inside a type")
	case monotype:
		c.errorf(t.Pos(), "%s is polymorphic, so it cannot be the argument of a type or a class", written(t)).
			WithHint("wrap it in a newtype; unwind does not support ImpredicativeTypes")
		return false
	}
	return true
}

// context converts constraints, and takes apart the tuples and the synonyms among them.
func (c *checker) context(constraints []ast.Type) []entity.Type {
	var flat []entity.Type
	for _, constraint := range constraints {
		if _, quantified := constraint.(*ast.Forall); quantified {
			c.errorf(constraint.Pos(), "a constraint with its own forall or context needs QuantifiedConstraints, which unwind does not support")
			flat = append(flat, entity.Unknown)
			continue
		}
		converted := c.convert(constraint, monotype)
		c.checkConstraint(converted, constraint)
		flat = flatten(flat, converted)
	}
	return flat
}

func flatten(flat []entity.Type, constraint entity.Type) []entity.Type {
	head, args := entity.Spine(constraint)
	if con, ok := head.(*entity.TypeCon); !ok || !con.IsTuple() {
		return append(flat, entity.Head(constraint))
	}
	for _, arg := range args {
		flat = flatten(flat, arg)
	}
	return flat
}

// checkConstraint holds a constraint to the forms that the extensions allow.
func (c *checker) checkConstraint(constraint entity.Type, t ast.Type) {
	if c.allows(extension.ConstraintKinds) && c.allows(extension.FlexibleContexts) {
		return
	}
	if _, isSynonym := constraint.(*entity.Alias); isSynonym {
		return
	}
	if startsWithVar(constraint) {
		c.require(extension.ConstraintKinds, t.Pos(), "a variable as a constraint")
	}
	_, args := entity.SplitConstraint(constraint)
	if slices.ContainsFunc(args, func(arg entity.Type) bool { return !startsWithVar(arg) }) {
		c.require(extension.FlexibleContexts, t.Pos(), "a constraint on something other than a type variable")
	}
}

func startsWithVar(t entity.Type) bool {
	head, _ := entity.Spine(t)
	_, ok := head.(*entity.TypeVar)
	return ok
}

func varsOf(binders []*ast.Binder) []*entity.TypeVar {
	vars := make([]*entity.TypeVar, 0, len(binders))
	for _, b := range binders {
		if b.Var != nil {
			vars = append(vars, b.Var)
		}
	}
	return vars
}

// sound returns the constraints that have no fault.
func sound(context []entity.Type) []entity.Type {
	return slices.DeleteFunc(context, func(t entity.Type) bool { return entity.HasUnknown(t) })
}
