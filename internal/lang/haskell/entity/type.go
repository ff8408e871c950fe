// Package entity has what the names of a Haskell program stand for: types, values,
// constructors, classes and instances, and the evidence that a constraint holds.
//
// An entity is known by its pointer, never by its name. Package resolve makes each one,
// package kinds gives it its kind or declared type, and package infer gives the rest
// their types. Kinds and constraints are Types too.
package entity

// A Type is a *TypeCon, *TypeVar, *App, *Forall, *Alias or *Meta. Only a Meta changes.
type Type interface{ typ() }

type (
	// A TypeVar is bound by a Forall or a declaration, or is a skolem.
	TypeVar struct {
		Name string
		Kind Type
		// Level is, for a skolem, how deep inference was when it was made.
		Level int
		// Inferred says that no signature names it, so a type application skips it.
		Inferred bool
	}

	// App applies a type. A function's type is App(App(Arrow, from), to).
	App struct{ Fun, Arg Type }

	// Forall is forall Vars. Context => Body, where either list may be empty. A value of
	// this type takes one dictionary for each constraint of Context, in order.
	Forall struct {
		Vars    []*TypeVar
		Context []Type
		Body    Type
	}

	// An Alias is a saturated synonym. It means Expansion, and is kept for messages.
	Alias struct {
		Con       *TypeCon
		Args      []Type
		Expansion Type
	}

	// A Meta is a type that inference has yet to find.
	Meta struct {
		Is    Type // nil until it is found
		Level int
		// Name is what to call it, if it stands for a type constructor, such as a monad.
		Name string
		// Blank says that it may be found to have a Forall in it, which no other may.
		Blank bool
	}
)

func (*TypeCon) typ() {}
func (*TypeVar) typ() {}
func (*App) typ()     {}
func (*Forall) typ()  {}
func (*Alias) typ()   {}
func (*Meta) typ()    {}

// Head returns t without the solved Metas and the Aliases at its top.
func Head(t Type) Type {
	for {
		switch u := t.(type) {
		case *Alias:
			t = u.Expansion
		case *Meta:
			if u.Is == nil {
				return u
			}
			t = u.Is
		default:
			return t
		}
	}
}

// Apply returns fun applied to args.
func Apply(fun Type, args ...Type) Type {
	for _, arg := range args {
		fun = &App{Fun: fun, Arg: arg}
	}
	return fun
}

// Spine takes an application apart. Its head is no App.
func Spine(t Type) (head Type, args []Type) {
	app, ok := Head(t).(*App)
	if !ok {
		return Head(t), nil
	}
	head, args = Spine(app.Fun)
	return head, append(args, app.Arg)
}

// Function returns the type of a function from params to result.
func Function(params []Type, result Type) Type {
	for i := len(params) - 1; i >= 0; i-- {
		result = Apply(Arrow, params[i], result)
	}
	return result
}

// SplitFunction takes a function's type apart.
func SplitFunction(t Type) (from, to Type, ok bool) {
	outer, ok := Head(t).(*App)
	if !ok {
		return nil, nil, false
	}
	inner, ok := Head(outer.Fun).(*App)
	if !ok || Head(inner.Fun) != Arrow {
		return nil, nil, false
	}
	return inner.Arg, outer.Arg, true
}

// Quantify returns forall vars. context => body, or just body if there are neither.
func Quantify(vars []*TypeVar, context []Type, body Type) Type {
	if len(vars) == 0 && len(context) == 0 {
		return body
	}
	return &Forall{Vars: vars, Context: context, Body: body}
}
