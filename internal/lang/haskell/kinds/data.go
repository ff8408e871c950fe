package kinds

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/source"
)

func (c *checker) checkConstructors(d *ast.DataDecl) {
	for _, con := range d.Constructors {
		c.bind(con.Vars)
		c.checkContext(con.Context)
		for _, arg := range con.Args {
			c.check(arg.Type, entity.Star, nil)
		}
		if con.Result != nil {
			c.check(con.Result, entity.Star, nil)
		}
	}
}

// defineData gives types to the constructors and selectors of d.
func (c *checker) defineData(d *ast.DataDecl) {
	context := sound(c.context(d.Context))
	whole := entity.Apply(d.Con, entity.Types(d.Con.Params)...)
	owners := map[*entity.Value]*entity.Constructor{}
	for _, decl := range d.Constructors {
		if decl.Con != nil {
			c.defineConstructor(decl, d.Con, whole)
			decl.Con.Required = constraintsOn(decl.Con.Args, context)
		}
	}
	for _, decl := range d.Constructors {
		if decl.Con != nil {
			c.defineSelectors(decl, owners)
		}
	}
	if d.IsNewtype {
		c.checkNewtype(d)
	}
}

// constraintsOn returns the part of a data type's context that a constructor with these
// arguments demands: the constraints on their variables (Report, section 4.2.1).
func constraintsOn(args, context []entity.Type) (demanded []entity.Type) {
	for _, constraint := range context {
		vars := entity.FreeVars(args...)
		if slices.ContainsFunc(entity.FreeVars(constraint), func(v *entity.TypeVar) bool { return slices.Contains(vars, v) }) {
			demanded = append(demanded, constraint)
		}
	}
	return demanded
}

// requiredBy returns all that the constructors with a field demand.
func requiredBy(field *entity.Value, parent *entity.TypeCon) (required []entity.Type) {
	for _, con := range parent.Constructors {
		for _, constraint := range con.Required {
			if slices.Contains(con.Fields, field) && !slices.Contains(required, constraint) {
				required = append(required, constraint)
			}
		}
	}
	return required
}

func (c *checker) defineConstructor(decl *ast.ConDecl, parent *entity.TypeCon, whole entity.Type) {
	con := decl.Con
	con.Context = sound(c.context(decl.Context))
	con.Args = make([]entity.Type, len(decl.Args))
	for i, arg := range decl.Args {
		con.Args[i] = c.convert(arg.Type, nested)
	}
	con.Vars = slices.Concat(parent.Params, varsOf(decl.Vars))
	con.Result = whole
	if decl.Result != nil {
		c.defineResult(decl, parent)
	}
	if c.Trusted || IsPlain(con) {
		return
	}
	if !c.allows(extension.ExistentialQuantification) {
		c.require(extension.GADTs, decl.Name.Span, "a constructor with a context, a hidden type or a special result")
	}
	c.checkAmbiguity(con.Type(), decl.Name.Span)
}

// defineResult completes a constructor in GADT syntax.
func (c *checker) defineResult(decl *ast.ConDecl, parent *entity.TypeCon) {
	con := decl.Con
	// Only a fixity declaration can say that such a constructor is shown between its arguments.
	if entity.IsOperator(con.Text) && con.Arity == 2 && !decl.IsRecord && con.Fixity != (entity.Fixity{}) {
		con.Infix = true
	}
	result := c.convert(decl.Result, nested)
	head, args := entity.Spine(result)
	if head == parent && len(args) == len(parent.Params) {
		con.Vars = varsOf(decl.Vars)
		con.Result = entity.Head(result)
		con.Refines = !areDistinctVars(args)
		return
	}
	if !entity.HasUnknown(result) {
		c.errorf(decl.Result.Pos(), "the constructor %s must return a value of type %s, not %s", con.Text, parent.Text, written(decl.Result)).
			WithHint("the type after the last -> is the one being declared")
	}
}

func areDistinctVars(types []entity.Type) bool {
	for _, t := range types {
		if _, ok := entity.Head(t).(*entity.TypeVar); !ok {
			return false
		}
	}
	return len(entity.FreeVars(types...)) == len(types)
}

// IsPlain reports whether Haskell 2010 could declare con: it has no context and no
// existential variable, and does not refine its type.
func IsPlain(con *entity.Constructor) bool {
	return !con.Refines && len(con.Context) == 0 && len(con.Vars) == len(con.Parent.Params)
}

// defineSelectors gives each field its type by the first constructor that has it, which
// owners remembers.
func (c *checker) defineSelectors(decl *ast.ConDecl, owners map[*entity.Value]*entity.Constructor) {
	con := decl.Con
	if len(con.Fields) == 0 {
		return
	}
	inResult := entity.FreeVars(con.Result)
	isHidden := func(v *entity.TypeVar) bool { return !slices.Contains(inResult, v) }
	universal := slices.DeleteFunc(slices.Clone(con.Vars), isHidden)
	for i, field := range con.Fields {
		if owner, seen := owners[field]; seen {
			c.checkSameField(field, owner, con, decl.Args[i])
			continue
		}
		owners[field] = con
		if len(universal) == len(con.Vars) || !slices.ContainsFunc(entity.FreeVars(con.Args[i]), isHidden) {
			field.Type = entity.Quantify(universal, requiredBy(field, con.Parent), entity.Apply(entity.Arrow, con.Result, con.Args[i]))
		}
	}
}

func (c *checker) checkSameField(field *entity.Value, first, second *entity.Constructor, arg *ast.ArgDecl) {
	if c.Trusted {
		return
	}
	a := first.Args[slices.Index(first.Fields, field)]
	b := second.Args[slices.Index(second.Fields, field)]
	switch {
	case entity.HasUnknown(a, b):
	case !areVariants(first.Result, second.Result):
		c.errorf(arg.Name.Span, "%s and %s share the field %s, so they must return the same type", first.Text, second.Text, field.Text)
	case !areVariants(entity.Apply(entity.Arrow, first.Result, a), entity.Apply(entity.Arrow, second.Result, b)):
		c.errorf(arg.Name.Span, "the field %s has type %s here, but type %s in %s", field.Text, entity.Show(b), entity.Show(a), first.Text).
			WithHint("a field has one type in all constructors; give these two different names")
	}
}

// areVariants reports whether two types differ only in the names of their variables.
func areVariants(a, b entity.Type) bool {
	return entity.Equal(entity.Quantify(entity.FreeVars(a), nil, a), entity.Quantify(entity.FreeVars(b), nil, b))
}

func (c *checker) checkNewtype(d *ast.DataDecl) {
	const advice = "write data instead of newtype"
	before := len(c.faults)
	switch {
	case len(d.Constructors) != 1:
		c.errorf(d.Name.Span, "a newtype has exactly one constructor, but %s has %s", d.Name.Text, source.Count(len(d.Constructors), "constructor")).WithHint(advice)
	case len(d.Constructors[0].Args) != 1:
		con := d.Constructors[0]
		c.errorf(con.Name.Span, "a newtype's constructor has exactly one field, but %s has %s", con.Name.Text, source.Count(len(con.Args), "field")).
			WithHint("%s; or, if these are one type, put it in brackets", advice)
	case d.Constructors[0].Args[0].Strict && !c.Extensions.Has(extension.StrictData):
		c.errorf(d.Constructors[0].Args[0].Type.Pos(), "the field of a newtype cannot be marked strict").WithHint("leave out the !")
	case d.Constructors[0].Con != nil && !IsPlain(d.Constructors[0].Con):
		c.errorf(d.Constructors[0].Name.Span, "a newtype's constructor cannot have a context, a hidden type or a special result").WithHint(advice)
	}
	// Later passes count on the shape of a newtype.
	d.Con.IsNewtype = len(c.faults) == before
}
