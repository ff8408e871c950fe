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

// Clone returns a copy that can be added to without changing is.
func (is Instances) Clone() Instances {
	clone := maps.Clone(is)
	for class, instances := range clone {
		clone[class] = slices.Clip(instances)
	}
	return clone
}
