package derive

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/kinds"
	"github.com/unwind-lang/unwind/internal/source"
)

// The ways to derive, as InstanceDecl.Strategy has them.
const (
	stock    = "stock"
	newtype  = "newtype"
	anyclass = "anyclass"
)

// A recipe says how to derive one of the library's classes.
type recipe struct {
	write func(*writer)
	shape shape
	// extension is what a class of containers needs.
	extension extension.Extension
	// seesConstructor says that a newtype's instance differs from that of the type inside it.
	seesConstructor bool
	// unwraps says that a newtype takes the instance of the type inside it even in Haskell 2010.
	unwraps bool
}

// A shape is the sort of type that a recipe works for.
type shape uint8

const (
	anyData shape = iota
	enumeration
	enumerationOrProduct
	container
)

// recipeOf returns the recipe of a class, whose write is nil if there is none.
func recipeOf(class *entity.Class) recipe {
	if !class.Con.InLibrary() {
		return recipe{}
	}
	switch class.Con.Text {
	case "Eq":
		return recipe{write: (*writer).eq, unwraps: true}
	case "Ord":
		return recipe{write: (*writer).ord, unwraps: true}
	case "Enum":
		return recipe{write: (*writer).enum, shape: enumeration}
	case "Bounded":
		return recipe{write: (*writer).bounded, shape: enumerationOrProduct, unwraps: true}
	case "Ix":
		return recipe{write: (*writer).ix, shape: enumerationOrProduct, unwraps: true}
	case "Show":
		return recipe{write: (*writer).show, seesConstructor: true}
	case "Read":
		return recipe{write: (*writer).read, seesConstructor: true}
	case "Functor":
		return recipe{write: (*writer).functor, shape: container, extension: extension.DeriveFunctor}
	case "Foldable":
		return recipe{write: (*writer).foldable, shape: container, extension: extension.DeriveFoldable}
	case "Traversable":
		return recipe{write: (*writer).traversable, shape: container, extension: extension.DeriveTraversable, seesConstructor: true}
	}
	return recipe{}
}

// choose sets the Strategy of r's declaration as GHC would, and finds what r needs.
func (r *request) choose(env kinds.Env) *source.Diagnostic {
	if r.decl.Strategy == "" {
		r.decl.Strategy = r.defaultStrategy(env)
	}
	class := r.instance.Class
	for _, super := range entity.Bind(class.Con.Params, r.instance.Args).All(class.Supers) {
		r.needs = append(r.needs, need{constraint: super})
	}
	switch {
	case r.decl.Strategy == anyclass:
		return r.require(env, extension.DeriveAnyClass, "deriving anyclass")
	case r.data == nil:
		return source.Errorf(r.instance.Span, "an instance can be derived only for a type that is declared by data or newtype")
	case r.standalone && r.isAbstract(env):
		return r.cannot("its constructors are not all in scope").
			WithHint("import it as %s(..), if its module allows that; or write the instance by hand", r.data.Text)
	case r.decl.Strategy == newtype:
		return r.planNewtype(env)
	}
	return r.planStock(env)
}

// isAbstract reports whether the module that declares the type keeps a constructor from this one.
func (r *request) isAbstract(env kinds.Env) bool {
	isHidden := func(con *entity.Constructor) bool { return con.Known() && !env.InScope(con) }
	return env.InScope != nil && slices.ContainsFunc(r.data.Constructors, isHidden)
}

func (r *request) defaultStrategy(env kinds.Env) string {
	recipe := recipeOf(r.instance.Class)
	anyClass := env.Extensions.Has(extension.DeriveAnyClass)
	if r.data != nil && r.data.IsNewtype && !recipe.seesConstructor {
		generalised := env.Extensions.Has(extension.GeneralizedNewtypeDeriving)
		if r.inside() != nil && (recipe.unwraps || generalised && !anyClass) || recipe.write == nil && !anyClass {
			return newtype
		}
	}
	if recipe.write == nil && anyClass {
		return anyclass
	}
	return stock
}

// inside returns the type inside a newtype, without the parameters that the instance
// leaves off. It is nil if they are not just the last arguments of that type.
func (r *request) inside() entity.Type {
	t := fields(r.data.Constructors[0])[0]
	dropped := r.data.Params[len(r.args):]
	for _, param := range slices.Backward(dropped) {
		app, ok := entity.Head(t).(*entity.App)
		if !ok || entity.Head(app.Arg) != param || mentions(app.Fun, param) {
			return nil
		}
		t = app.Fun
	}
	return entity.Bind(r.data.Params[:len(r.args)], r.args).Apply(t)
}

func (r *request) planNewtype(env kinds.Env) *source.Diagnostic {
	class := r.instance.Class
	recipe := recipeOf(class)
	if !r.data.IsNewtype {
		return r.cannot("deriving newtype is only for a newtype")
	}
	con := r.data.Constructors[0]
	inside := r.inside()
	switch {
	case inside == nil:
		last := r.data.Params[len(r.data.Params)-1]
		return r.cannot("the type inside it, %s, is not something applied just to %s", entity.Show(fields(con)[0]), last.Name).
			WithHint("write the instance by hand: instance %s where ...", r.head())
	case recipe.shape == container && recipe.seesConstructor:
		return r.cannot("%s cannot be taken from the type inside a newtype", class.Con.Text).WithHint("write deriving stock")
	}
	r.decl.Via = r.on(inside)
	r.needs = append(r.needs, need{r.decl.Via, con})
	if recipe.unwraps {
		return nil
	}
	return r.require(env, extension.GeneralizedNewtypeDeriving, "taking "+class.Con.Text+" from the type inside a newtype")
}

func (r *request) planStock(env kinds.Env) *source.Diagnostic {
	for _, con := range r.data.Constructors {
		for _, constraint := range con.Required {
			r.needs = append(r.needs, need{constraint, con})
		}
	}
	recipe := recipeOf(r.instance.Class)
	switch {
	case recipe.write == nil:
		return r.cannot("only Eq, Ord, Enum, Bounded, Ix, Show, Read, Functor, Foldable and Traversable can be derived").
			WithHint("write the instance by hand: instance %s where ...\na newtype may also derive any class that the type inside it has", r.head())
	case r.data.InLibrary() && len(r.data.Constructors) == 0 && !r.instance.InLibrary():
		return r.cannot("it is built in")
	case recipe.shape == container:
		return cmp.Or(r.require(env, recipe.extension, "deriving "+r.instance.Class.Con.Text), r.planContainer())
	}
	fault := r.checkShape(env, recipe.shape)
	if fault != nil || r.standalone {
		return fault
	}
	for _, con := range r.data.Constructors {
		for _, field := range fields(con) {
			r.needs = append(r.needs, need{r.on(field), con})
		}
	}
	return nil
}

func (r *request) checkShape(env kinds.Env, wanted shape) *source.Diagnostic {
	constructors := r.data.Constructors
	for _, con := range constructors {
		if !r.standalone && !kinds.IsPlain(con) {
			return r.cannot("its constructor %s has a context, a hidden type or a special result", con.Text).
				WithHint("a standalone declaration may work: deriving instance %s", r.head())
		}
		if slices.ContainsFunc(con.Args, isPolymorphic) {
			return r.cannot("its constructor %s has a polymorphic field", con.Text)
		}
	}
	withFields := slices.IndexFunc(constructors, hasFields)
	switch {
	case len(constructors) == 0 && wanted != anyData:
		return r.cannot("it has no constructors")
	case len(constructors) == 0 && !r.standalone:
		return r.require(env, extension.EmptyDataDeriving, "deriving for a type without constructors")
	case withFields >= 0 && wanted == enumeration:
		return r.cannot("its constructor %s has a field", constructors[withFields].Text).
			WithHint("Enum is for types whose constructors have no fields, such as data Colour = Red | Green")
	case withFields >= 0 && wanted == enumerationOrProduct && len(constructors) > 1:
		return r.cannot("it has several constructors, and %s has a field", constructors[withFields].Text).
			WithHint("%s is for types with one constructor, or whose constructors have no fields", r.instance.Class.Con.Text)
	}
	return nil
}

func hasFields(con *entity.Constructor) bool { return con.Arity > 0 }

func isPolymorphic(t entity.Type) bool {
	_, ok := entity.Head(t).(*entity.Forall)
	return ok
}

func mentions(t entity.Type, v *entity.TypeVar) bool {
	found := false
	entity.Walk(func(part entity.Type) { found = found || part == v }, t)
	return found
}

func (r *request) require(env kinds.Env, e extension.Extension, what string) *source.Diagnostic {
	if env.Trusted || env.Extensions.Has(e) {
		return nil
	}
	return extension.Missing(r.instance.Span, what, e)
}

func (r *request) cannot(format string, args ...any) *source.Diagnostic {
	name := r.head()
	if r.data != nil {
		name = r.instance.Class.Con.Text + " for " + r.data.Text
	}
	return source.Errorf(r.instance.Span, "cannot derive %s: %s", name, fmt.Sprintf(format, args...))
}

func (r *request) head() string {
	return entity.Show(entity.Apply(r.instance.Class.Con, r.instance.Args...))
}
