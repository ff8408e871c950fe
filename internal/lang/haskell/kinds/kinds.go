// Package kinds checks the types that a program writes, and its declarations of types,
// classes and instances.
//
// A written type is walked twice. The first walk infers its kind, by unification as in
// section 4.6 of the Report; with PolyKinds what stays undetermined is generalised, and
// otherwise it is Type. The second walk converts it to an entity.Type, expanding synonyms
// and checking where each forall stands. A part with a fault becomes entity.Unknown, so
// that the fault is reported once. A trusted library needs the first walk only where it
// declares a type or a class.
package kinds

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// An Env is what surrounds the module being checked.
type Env struct {
	Library    entity.Library
	Instances  entity.Instances
	Extensions extension.Set
	Module     string
	// InScope reports whether the module can name a constructor, which coerce and
	// standalone deriving need in order to look inside it. If it is nil, all are in scope.
	InScope func(*entity.Constructor) bool
	// Trusted leaves out the checks that can only reject, for a library that is skimmed.
	Trusted bool
	// Interactive lets an instance replace one with the same head, as at the prompt.
	Interactive bool
	Meter       *limits.Meter
}

// Signature checks that t is the type of a value, and converts it. The result is nil if
// t has a fault, even one that another pass has reported.
func Signature(env Env, t ast.Type) (entity.Type, source.Diagnostics) {
	c := &checker{Env: env}
	return c.finish(c.signature(t))
}

// Argument is Signature for the type in @t, which has any kind, and in which _ becomes a
// new Meta.
func Argument(env Env, t ast.Type) (entity.Type, source.Diagnostics) {
	c := &checker{Env: env, wildcards: true}
	c.checkAlone(t, new(entity.Meta))
	return c.finish(c.convert(t, monotype))
}

// Of returns the kind of t, which may be a synonym without its arguments, for :kind.
func Of(env Env, t ast.Type) (entity.Type, source.Diagnostics) {
	c := &checker{Env: env}
	if con, ok := t.(*ast.TypeCon); ok && con.Con != nil {
		return con.Con.Kind, nil
	}
	kind := new(entity.Meta)
	c.check(t, kind, nil)
	return c.finish(c.generalise(kind))
}

// A checker holds the state of one call of this package.
type checker struct {
	Env
	wildcards bool
	faults    source.Diagnostics
	// broken are the written types that have a wrong kind.
	broken map[ast.Type]bool
	blamed []*entity.TypeVar
	// unsettled are the variables whose kinds are being inferred.
	unsettled []*entity.TypeVar
}

func (c *checker) signature(t ast.Type) entity.Type {
	c.checkAlone(t, entity.Star)
	converted := c.convert(t, outermost)
	c.checkAmbiguity(converted, t.Pos())
	return converted
}

// checkAlone checks the kind of a type on which no other's kind depends.
func (c *checker) checkAlone(t ast.Type, want entity.Type) {
	if !c.Trusted {
		c.check(t, want, nil)
		c.settle()
	}
}

func (c *checker) finish(t entity.Type) (entity.Type, source.Diagnostics) {
	if len(c.faults) > 0 || entity.HasUnknown(t) {
		return nil, c.sortedFaults()
	}
	return t, nil
}

// sortedFaults has each fault once, though one written type may serve several fields.
func (c *checker) sortedFaults() source.Diagnostics {
	c.faults.Sort()
	return slices.CompactFunc(c.faults, func(a, b *source.Diagnostic) bool { return a.Span == b.Span })
}

func (c *checker) errorf(at source.Span, format string, args ...any) source.Added {
	return c.faults.Add(source.Errorf(at, format, args...))
}

// require reports whether an extension is on, and otherwise says that what needs it.
func (c *checker) require(e extension.Extension, at source.Span, what string) bool {
	if c.allows(e) {
		return true
	}
	c.faults = append(c.faults, extension.Missing(at, what, e))
	return false
}

func (c *checker) allows(e extension.Extension) bool { return c.Trusted || c.Extensions.Has(e) }
