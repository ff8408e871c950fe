package kinds

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// Clause returns the constraint that an entry of con's deriving clause asks for, or nil
// after a fault. The kind of the class decides how many of con's parameters are left off:
// data T a deriving (Eq, Functor) asks for Eq (T a) and Functor T.
func Clause(env Env, con *entity.TypeCon, entry ast.Type) (entity.Type, source.Diagnostics) {
	c := &checker{Env: env}
	kind := new(entity.Meta)
	c.check(entry, kind, nil)
	for f, ok := entry.(*ast.Forall); ok && len(f.Context) == 0; f, ok = entry.(*ast.Forall) {
		entry = f.Body
	}
	partial, faults := c.finish(c.convert(entry, monotype))
	if partial == nil || con.Kind == nil {
		return nil, faults
	}
	params, result := splitKinds(kind)
	switch {
	case result != entity.Constraint:
		c.errorf(entry.Pos(), "%s is a type, not a class", written(entry)).WithHint("deriving is followed by classes, as in deriving (Eq, Show)")
	case len(params) == 0:
		c.errorf(entry.Pos(), "%s is given one argument too many here", written(entry)).WithHint("deriving supplies the last argument, which is %s", con.Text)
	case len(params) > 1:
		c.errorf(entry.Pos(), "%s needs %s", written(entry), source.Count(len(params)-1, "more argument")).WithHint("deriving supplies only the last argument")
	default:
		return c.finish(c.applyToData(partial, params[0], con, entry))
	}
	return nil, c.faults
}

func (c *checker) applyToData(partial, want entity.Type, con *entity.TypeCon, entry ast.Type) entity.Type {
	dropped, _ := splitKinds(want)
	kept := len(con.Params) - len(dropped)
	if kept < 0 {
		c.errorf(entry.Pos(), "%s cannot derive %s, which is for types with %s", con.Text, written(entry), source.Count(len(dropped), "parameter"))
		return entity.Unknown
	}
	kind := instantiate(con.Kind)
	for range kept {
		_, kind, _ = splitKind(kind)
	}
	t := entity.Apply(con, entity.Types(con.Params[:kept])...)
	if !unify(kind, want) {
		var p entity.Printer
		c.errorf(entry.Pos(), "%s cannot derive %s, which is for types of kind %s: %s has kind %s", con.Text, written(entry), p.Show(want), p.Show(t), p.Show(kind))
	}
	c.settle()
	constraint := entity.Apply(partial, t)
	if class, _ := entity.SplitConstraint(constraint); class == nil {
		c.errorf(entry.Pos(), "%s is not one class, so it cannot be derived", written(entry))
	}
	return constraint
}
