package infer

import (
	"maps"
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
)

// A role says how two arguments of a type constructor must be related for the two
// applications to have one representation. See Breitner, Eisenberg, Peyton Jones and
// Weirich, "Safe zero-cost coercions for Haskell".
type role uint8

const (
	phantom          role = iota // in no way
	representational             // by Coercible
	nominal                      // by equality
)

// roleOf returns the role of the argument at a place.
func (c *checker) roleOf(con *entity.TypeCon, place int) role {
	if c.roles[con] == nil {
		inference := roleInference{checker: c, found: map[*entity.TypeCon][]role{}}
		inference.run(con)
	}
	return roleAt(c.roles[con], place)
}

func roleAt(roles []role, place int) role {
	if place < len(roles) {
		return roles[place]
	}
	return nominal
}

// A roleInference finds the least roles of a type and of all that it is made of.
type roleInference struct {
	*checker
	found   map[*entity.TypeCon][]role
	cons    []*entity.TypeCon
	changed bool
}

func (r *roleInference) run(con *entity.TypeCon) {
	r.soFar(con)
	for r.changed {
		r.changed = false
		for i := 0; i < len(r.cons); i++ {
			for _, constructor := range r.cons[i].Constructors {
				r.constructor(constructor)
			}
		}
	}
	maps.Copy(r.roles, r.found)
}

func (r *roleInference) soFar(con *entity.TypeCon) []role {
	if roles := r.roles[con]; roles != nil {
		return roles
	}
	if r.found[con] == nil {
		r.found[con] = leastRoles(con)
		r.cons = append(r.cons, con)
		r.changed = true
	}
	return r.found[con]
}

// leastRoles stands in for role annotations. The library's types need them where they
// are primitive, or keep an invariant that depends on an instance.
func leastRoles(con *entity.TypeCon) []role {
	switch {
	case con == entity.Arrow:
		return []role{representational, representational}
	case con.Class != nil || con == entity.Equality:
		return []role{}
	}
	count := len(con.Params)
	if len(con.Constructors) > 0 {
		_, args := entity.Spine(con.Constructors[0].Result)
		count = len(args)
	}
	roles := make([]role, count)
	if !con.InLibrary() {
		return roles
	}
	for i := range roles {
		if len(con.Constructors) == 0 {
			roles[i] = representational
		}
	}
	for i := range min(nominalParameters(con.Text), count) {
		roles[i] = nominal
	}
	return roles
}

// nominalParameters returns how many of the first parameters of a library's type are nominal.
func nominalParameters(name string) int {
	switch name {
	case "ST", "STRef", "Ref", "Slots", "Bytes", "Set", "Map", "HashSet", "HashMap", "Array", "IOArray":
		return 1
	case "STArray", "UArray", "IOUArray":
		return 2
	case "STUArray":
		return 3
	}
	return 0
}

func (r *roleInference) constructor(con *entity.Constructor) {
	roles := r.found[con.Parent]
	_, params := entity.Spine(con.Result)
	raise := func(part entity.Type, least role) {
		for i, param := range params[:min(len(params), len(roles))] {
			if entity.Head(param) == part && roles[i] < least {
				roles[i] = least
				r.changed = true
			}
		}
	}
	for i, param := range params {
		// A GADT's constructor holds an equality for each argument that it fixes.
		_, isVar := entity.Head(param).(*entity.TypeVar)
		repeats := slices.ContainsFunc(params[:i], func(t entity.Type) bool { return entity.Head(t) == entity.Head(param) })
		if !isVar || repeats {
			r.use(param, nominal, raise, 0)
		}
	}
	for _, constraint := range slices.Concat(con.Required, con.Context) {
		r.use(constraint, nominal, raise, 0)
	}
	for _, arg := range con.Args {
		r.use(arg, representational, raise, 0)
	}
}

// use raises the roles of the variables of t, which stands where it has at least a role.
func (r *roleInference) use(t entity.Type, least role, raise func(entity.Type, role), depth int) {
	r.spend(depth)
	raise(entity.Head(t), least)
	head, args := entity.Spine(t)
	raise(head, least)
	var roles []role
	switch head := head.(type) {
	case *entity.Forall:
		r.use(entity.Function(head.Context, head.Body), least, raise, depth+1)
	case *entity.TypeCon:
		roles = r.soFar(head)
	}
	for i, arg := range args {
		if inner := max(roleAt(roles, i), least); least == nominal || roleAt(roles, i) != phantom {
			r.use(arg, inner, raise, depth+1)
		}
	}
}
