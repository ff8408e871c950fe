package entity

import (
	"maps"
	"slices"

	"github.com/unwind-lang/unwind/internal/source"
)

// A Class is a type class. A constraint is its Con applied to types.
type Class struct {
	Con          *TypeCon
	Supers       []Type // constraints on Con.Params
	Methods      []*Value
	Dependencies []Dependency
}

// A Dependency says that the parameters at From determine those at To.
type Dependency struct{ From, To []int }

// An Instance is forall Vars. Context => Class Args.
type Instance struct {
	source.Span
	Module  string
	Class   *Class
	Vars    []*TypeVar
	Context []Type
	Args    []Type
	// These come from the pragmas of the same names.
	Overlapping, Overlappable, Incoherent bool
}

// Instances are those of all the modules that have been loaded, by class.
type Instances map[*Class][]*Instance

// Add adds an instance.
func (is Instances) Add(i *Instance) { is[i.Class] = append(is[i.Class], i) }

// Clone returns a copy that can be changed without changing is.
func (is Instances) Clone() Instances {
	clone := maps.Clone(is)
	for class, instances := range clone {
		clone[class] = slices.Clone(instances)
	}
	return clone
}

// SplitConstraint takes apart a class's constraint. For any other the class is nil.
func SplitConstraint(constraint Type) (*Class, []Type) {
	head, args := Spine(constraint)
	con, ok := head.(*TypeCon)
	if !ok || con.Class == nil || len(args) != len(con.Params) {
		return nil, nil
	}
	return con.Class, args
}

// WithSupers returns constraints and all that their superclasses imply, each once.
func WithSupers(constraints []Type) []Type {
	var all []Type
	var add func(constraints []Type)
	add = func(constraints []Type) {
		for _, constraint := range constraints {
			if slices.ContainsFunc(all, func(t Type) bool { return Equal(t, constraint) }) {
				continue
			}
			all = append(all, constraint)
			if class, args := SplitConstraint(constraint); class != nil {
				add(Bind(class.Con.Params, args).All(class.Supers))
			}
		}
	}
	add(constraints)
	return all
}
