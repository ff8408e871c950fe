package infer

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
)

// record checks the meaning of a construction or an update.
//
// An update that fits several constructors means let new = value in case ..., but no
// polytype could be inferred for new. So if a field has one, this checks
// (\new -> case ...) value, where new has the field's type.
func (c *checker) record(e *ast.Record, rho entity.Type) ast.Expr {
	let, isShared := e.Meaning.(*ast.Let)
	if !isShared {
		return c.check(e.Meaning, rho)
	}
	con := let.Body.(*ast.Case).Clauses[0].Patterns[0].(*ast.ConPattern).Con
	types := fieldTypes(con, e.Fields)
	if !slices.ContainsFunc(types, func(t entity.Type) bool { return c.some(t, isForall) }) {
		return c.check(let, rho)
	}
	s := entity.Substitution{}
	c.complete(s, con.Vars)
	params := make([]ast.Pattern, len(types))
	for i, group := range let.Bindings.Groups {
		types[i] = c.substitute(s, types[i])
		params[i] = c.pattern(&ast.VarPattern{Name: group[0].Name, Value: group[0].Value}, types[i], manner{})
	}
	update := &ast.App{Span: e.Span, Fun: lambda(params, c.check(let.Body, rho))}
	for i, field := range e.Fields {
		update.Args = append(update.Args, c.checkPolytype(field.Value, types[i], nil))
	}
	return update
}

// fieldTypes returns the types of some fields of con, or nothing if its declaration is wrong.
func fieldTypes(con *entity.Constructor, fields []*ast.Field[ast.Expr]) (types []entity.Type) {
	for _, field := range fields {
		at := slices.IndexFunc(con.Fields, func(v *entity.Value) bool { return v.Text == field.Text })
		if at < 0 || at >= len(con.Args) {
			return nil
		}
		types = append(types, con.Args[at])
	}
	return types
}
