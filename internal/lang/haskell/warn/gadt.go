package warn

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
)

// isWellTyped reports whether values of types are sure to be able to have the shapes of r.
// Only a GADT's constructors can rule that out.
func isWellTyped(r row, types []entity.Type) bool {
	if !slices.ContainsFunc(r, (*shape).refines) {
		return true
	}
	var e equations
	for i, s := range r {
		if i < len(types) && types[i] != nil {
			e.add(s, types[i])
		} else if s.refines() {
			return false
		}
	}
	_, ok := entity.Unifier(e.left, e.right)
	return ok
}

func (s *shape) refines() bool {
	return s != nil && s.con != nil && (refines(s.con) || slices.ContainsFunc(s.args, (*shape).refines))
}

// refines reports whether a match of con tells something about a type.
func refines(con *entity.Constructor) bool {
	return con.Refines || slices.ContainsFunc(con.Context, func(constraint entity.Type) bool {
		head, _ := entity.Spine(constraint)
		return head == entity.Equality
	})
}

// equations says that each type on the left is the one on the right.
type equations struct{ left, right []entity.Type }

// add notes what must hold for a value of type t to have the shape s.
func (e *equations) add(s *shape, t entity.Type) {
	if s == nil || s.con == nil {
		return
	}
	fresh := entity.Substitution{}
	for _, v := range s.con.Vars {
		fresh[v] = &entity.TypeVar{Name: v.Name}
	}
	e.equate(fresh.Apply(s.con.Result), t)
	for _, constraint := range fresh.All(s.con.Context) {
		if head, sides := entity.Spine(constraint); head == entity.Equality {
			e.equate(sides[0], sides[1])
		}
	}
	for i, arg := range s.args {
		e.add(arg, fresh.Apply(s.con.Args[i]))
	}
}

func (e *equations) equate(a, b entity.Type) {
	e.left = append(e.left, a)
	e.right = append(e.right, b)
}
