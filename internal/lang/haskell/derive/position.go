package derive

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// A position says where the elements of a container are in the type of a field. It is nil
// if there are none.
type position struct {
	sort sort
	// parts are the positions in the items of a tuple, in the argument and the result of a
	// function, or in the last argument of functor.
	parts   []*position
	functor entity.Type
}

type sort uint8

const (
	element sort = iota
	inTuple
	inFunction
	inFunctor
	// misplaced is in an argument other than the last, and consumed is where a function takes one.
	misplaced
	consumed
)

// locate finds v in t. The variance is true unless t is, in effect, a function's argument.
func locate(t entity.Type, v *entity.TypeVar, covariant bool) *position {
	t = entity.Head(t)
	switch {
	case !mentions(t, v):
		return nil
	case t == v && covariant:
		return &position{sort: element}
	case t == v:
		return &position{sort: consumed}
	}
	if from, to, ok := entity.SplitFunction(t); ok {
		return &position{sort: inFunction, parts: []*position{locate(from, v, !covariant), locate(to, v, covariant)}}
	}
	head, args := entity.Spine(t)
	if con, ok := head.(*entity.TypeCon); ok && con.IsTuple() {
		return &position{sort: inTuple, parts: locateAll(args, v, covariant)}
	}
	switch t := t.(type) {
	case *entity.Forall:
		return locate(t.Body, v, covariant)
	case *entity.App:
		if !mentions(t.Fun, v) {
			return &position{sort: inFunctor, parts: []*position{locate(t.Arg, v, covariant)}, functor: t.Fun}
		}
	}
	return &position{sort: misplaced}
}

func locateAll(types []entity.Type, v *entity.TypeVar, covariant bool) []*position {
	positions := make([]*position, len(types))
	for i, t := range types {
		positions[i] = locate(t, v, covariant)
	}
	return positions
}

// positions returns those of the elements in each field of con.
func positions(con *entity.Constructor) []*position {
	return locateAll(con.Args, elementVar(con), true)
}

// elementVar returns the last argument of con's result, or nil if that is no variable.
func elementVar(con *entity.Constructor) *entity.TypeVar {
	_, args := entity.Spine(con.Result)
	v, _ := entity.Head(args[len(args)-1]).(*entity.TypeVar)
	return v
}

// allOf returns positions and all the positions within them.
func allOf(positions []*position) []*position {
	var all []*position
	for _, p := range positions {
		if p != nil {
			all = append(append(all, p), allOf(p.parts)...)
		}
	}
	return all
}

// planContainer checks that Functor, Foldable or Traversable can be derived, and notes
// which other functors it needs.
func (r *request) planContainer() *source.Diagnostic {
	if len(r.args) != len(r.data.Params)-1 {
		return r.cannot("the instance must leave off just the last parameter")
	}
	class := r.instance.Class.Con.Text
	param := r.data.Params[len(r.args)]
	for _, con := range r.data.Constructors {
		if class != "Foldable" && !isUniversal(con) {
			return r.cannot("its constructor %s does not allow every type for the last parameter", con.Text)
		}
		for _, p := range allOf(locateAll(fields(con), param, true)) {
			switch {
			case p.sort == misplaced:
				return r.cannot("in %s, the parameter %s is an argument of a type, but not the last", con.Text, param.Name)
			case p.sort == inFunction && class != "Functor":
				return r.cannot("in %s, the parameter %s is in the type of a function", con.Text, param.Name)
			case p.sort == consumed:
				return r.cannot("in %s, a function takes the parameter %s as its argument", con.Text, param.Name).
					WithHint("fmap can change what a function returns, but not what it takes")
			case p.sort == inFunctor:
				r.needs = append(r.needs, need{r.on(p.functor), con})
			}
		}
	}
	return nil
}

// isUniversal reports whether con builds a container of any type of element.
func isUniversal(con *entity.Constructor) bool {
	v := elementVar(con)
	_, args := entity.Spine(con.Result)
	return v != nil && !slices.Contains(entity.FreeVars(slices.Concat(args[:len(args)-1], con.Context)...), v)
}
