package kinds

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// declarePattern gives a pattern synonym the type of its signature, which is
// forall us. Required => forall es. Provided => Args -> Result.
func (c *checker) declarePattern(d *ast.PatternDecl) {
	con := d.Con
	if con == nil || d.Signature == nil {
		return
	}
	c.checkAlone(d.Signature, entity.Star)
	if f, ok := d.Signature.(*ast.Forall); ok && f.Explicit {
		con.Universal = varsOf(f.Vars)
	}
	body := d.Signature
	for _, context := range []*[]entity.Type{&con.Required, &con.Context} {
		if f, ok := body.(*ast.Forall); ok {
			con.Vars = append(con.Vars, varsOf(f.Vars)...)
			*context = sound(c.context(f.Context))
			body = f.Body
		}
	}
	con.Result = c.convert(body, nested)
	con.Args = make([]entity.Type, con.Arity)
	for i := range con.Args {
		from, to, ok := entity.SplitFunction(con.Result)
		if !ok && !entity.HasUnknown(con.Result) {
			c.errorf(d.Name.Span, "the pattern %s has %s, but its signature gives it %s", con.Text, source.Count(con.Arity, "argument"), source.Count(i, "argument"))
		}
		if !ok {
			from, to = entity.Unknown, entity.Unknown
		}
		con.Args[i], con.Result = from, to
	}
	if con.Builder != nil {
		con.Builder.Type = con.Type()
	}
	universal := entity.FreeVars(slices.Concat([]entity.Type{con.Result}, con.Required, entity.Types(con.Universal))...)
	vars := slices.DeleteFunc(slices.Clone(con.Vars), func(v *entity.TypeVar) bool { return !slices.Contains(universal, v) })
	for i, field := range con.Fields {
		if isSubset(entity.FreeVars(con.Args[i]), universal) {
			field.Type = entity.Quantify(vars, con.Required, entity.Apply(entity.Arrow, con.Result, con.Args[i]))
		}
	}
}
