package kinds

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/source"
)

// defineClasses completes the classes of one group.
func (c *checker) defineClasses(classes []*ast.ClassDecl) {
	for _, d := range classes {
		if len(d.Params) != 1 {
			c.require(extension.MultiParamTypeClasses, d.Name.Span, "a class with "+source.Count(len(d.Params), "parameter"))
		}
		d.Con.Class.Supers = sound(c.context(d.Context))
		if slices.ContainsFunc(d.Con.Class.Supers, startsWithVar) {
			c.errorf(d.Name.Span, "a variable as a superclass needs UndecidableSuperClasses, which unwind does not support")
		}
	}
	if !c.Trusted && len(classes) > 0 {
		c.breakCycles(classes)
	}
	for _, d := range classes {
		c.defineMethods(d)
	}
}

// breakCycles reports the classes that are their own superclasses, and leaves them none.
func (c *checker) breakCycles(classes []*ast.ClassDecl) {
	places := map[*entity.Class]int{}
	for i, d := range classes {
		places[d.Con.Class] = i
	}
	edges := make([][]int, len(classes))
	for i, d := range classes {
		for _, super := range d.Con.Class.Supers {
			class, _ := entity.SplitConstraint(super)
			if place, ok := places[class]; ok {
				edges[i] = append(edges[i], place)
			}
		}
	}
	for _, component := range core.Cycles(edges) {
		first := component[0]
		var names []string
		for _, i := range component {
			classes[i].Con.Class.Supers = nil
			names = append(names, classes[i].Name.Text)
		}
		c.errorf(classes[first].Name.Span, "the class %s is its own superclass%s", names[0], through(names[1:]))
	}
}

func (c *checker) defineMethods(d *ast.ClassDecl) {
	for _, b := range d.Defaults {
		b.Value.HasDefault = true
	}
	own := []entity.Type{entity.Apply(d.Con, entity.Types(d.Con.Params)...)}
	for i, method := range d.Con.Class.Methods {
		signature := d.Signatures[i]
		t := c.convert(signature, outermost)
		method.Type = &entity.Forall{Vars: d.Con.Params, Context: own, Body: t}
		if !c.Trusted && (entity.HasUnknown(t) || !c.checkMethod(method, t, signature)) {
			method.Type = entity.Unknown
		}
	}
}

// checkMethod reports whether t, which is written in the class, is fit for a method.
func (c *checker) checkMethod(method *entity.Value, t entity.Type, signature ast.Type) bool {
	class := method.Class.Con
	if f, ok := t.(*entity.Forall); ok && !c.allows(extension.MultiParamTypeClasses) {
		for _, constraint := range f.Context {
			vars := entity.FreeVars(constraint)
			if len(vars) > 0 && isSubset(vars, class.Params) {
				return c.require(extension.ConstrainedClassMethods, signature.Pos(), "a method's constraint on the variable of its class")
			}
		}
	}
	v, _ := c.ambiguity(method.Type)
	if !slices.Contains(class.Params, v) {
		return c.checkAmbiguity(method.Type, signature.Pos())
	}
	c.errorf(signature.Pos(), "the type of the method %s does not mention %s, so no use of it could choose an instance of %s", method.Text, v.Name, class.Text).
		WithHint("give it an argument or a result of type %s, or define it outside the class", v.Name)
	return false
}

func isSubset(some, all []*entity.TypeVar) bool {
	return !slices.ContainsFunc(some, func(v *entity.TypeVar) bool { return !slices.Contains(all, v) })
}
