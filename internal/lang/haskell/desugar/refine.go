package desugar

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// Where a ~ Int is given, a variable of type a is an Int, and elsewhere it may be anything.
// Core has no types, so all such code stands under a match of a constructor that Refines.

// assumption is that constructor, for an equality that is an argument and comes from no match.
var assumption = core.NewFamily(&core.Constructor{Name: "Given", Refines: true})[0]

// assuming returns body, which is in the scope of dicts.
func assuming(dicts []*entity.DictVar, body core.Expr) core.Expr {
	if !anyEquates(dicts) {
		return body
	}
	at := body.Pos()
	return &core.Case{Span: at, Scrutinee: &core.Con{Span: at, Con: assumption}, Alts: []core.Alt{{Con: assumption, Body: body}}}
}

// disguise holds a value whose type has been found by comparing TypeReps.
var disguise = core.NewFamily(&core.Constructor{Name: "Cast", Arity: 1, Refines: true})[0]

// cast returns e as a new value, whose uses say nothing about the type of e.
func cast(at source.Span, e core.Expr) core.Expr {
	return &core.Select{Span: at, Con: disguise, Of: &core.Con{Span: at, Con: disguise, Fields: []core.Expr{e}}}
}

// refines reports whether a match of c can reveal a type.
func refines(c *entity.Constructor) bool { return c.Refines || equates(c.Context...) }

// refines reports whether the context of t can reveal the type of a variable round it. Then
// its evidence is always passed, so that none of it runs where that does not hold.
func (t *template) refines() bool { return t.within != nil && anyEquates(t.params) }

func anyEquates(dicts []*entity.DictVar) bool {
	return slices.ContainsFunc(dicts, func(d *entity.DictVar) bool { return equates(d.Constraint) })
}

// equates reports whether constraints, or their superclasses, may say that two types are one.
func equates(constraints ...entity.Type) bool {
	work := slices.Clone(constraints)
	var seen []*entity.Class
	for i := 0; i < len(work); i++ { // which grows
		head, _ := entity.Spine(work[i])
		con, ok := head.(*entity.TypeCon)
		if !ok || con.Class == nil || con.Is(entity.Kernel, "Coercible") {
			return true
		}
		if !slices.Contains(seen, con.Class) {
			seen = append(seen, con.Class)
			work = append(work, con.Class.Supers...)
		}
	}
	return false
}
