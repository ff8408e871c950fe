package derive

import (
	"fmt"
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/kinds"
	"github.com/unwind-lang/unwind/internal/source"
)

// maxDepth bounds a chain of instances, since undecidable ones may go on for ever. It is
// GHC's bound too.
const maxDepth = 200

// inferContexts finds the least contexts that meet all needs. A context only grows, and is
// made of constraints on distinct variables, of which there are finitely many. Whenever
// one grows, the instances that used it are looked at again.
func (d *deriver) inferContexts() {
	users := map[*entity.Instance][]*request{}
	waiting := map[*request]bool{}
	var queue []*request
	enqueue := func(requests []*request) {
		for _, r := range requests {
			if !waiting[r] && !r.standalone && r.fault == nil {
				waiting[r] = true
				queue = append(queue, r)
			}
		}
	}
	enqueue(d.requests)
	for len(queue) > 0 {
		r := queue[0]
		queue = queue[1:]
		waiting[r] = false
		before := len(r.instance.Context)
		s := &simplifier{deriver: d, request: r, users: users}
		r.fault = s.meetNeeds()
		if len(r.instance.Context) > before {
			enqueue(users[r.instance])
		}
	}
	for _, r := range d.requests {
		if !r.standalone {
			r.instance.Context = withoutImplied(r.instance.Context)
		}
	}
}

// A simplifier reduces the needs of one request, by instances, to a context.
type simplifier struct {
	*deriver
	*request
	users map[*entity.Instance][]*request
	// met are the constraints that the present need has led to.
	met     []entity.Type
	tooDeep bool
}

func (s *simplifier) meetNeeds() *source.Diagnostic {
	// The library is known to have the instances of its types without parameters.
	if s.env.Trusted && len(s.instance.Vars) == 0 {
		return nil
	}
	for _, n := range s.needs {
		s.met = s.met[:0]
		stuck := s.simplify(n.constraint, 0)
		if s.tooDeep {
			return s.cannot("the search for an instance %s goes more than %d instances deep", entity.Show(n.constraint), maxDepth)
		}
		if stuck != nil {
			return s.explain(n, stuck)
		}
	}
	return nil
}

// simplify adds to the context what constraint comes down to. It returns a constraint that
// neither holds nor may stand in a context, or nil.
func (s *simplifier) simplify(constraint entity.Type, depth int) entity.Type {
	s.env.Meter.Poll()
	class, args := entity.SplitConstraint(constraint)
	// What has no instances, such as an equality, is left for the type checker.
	if class == nil || contains(s.met, constraint) {
		return nil
	}
	s.met = append(s.met, constraint)
	if depth > maxDepth {
		s.tooDeep = true
		return constraint
	}
	instance, binding := s.lookUp(class, args)
	if instance == nil {
		return s.assume(constraint, class, args)
	}
	if users := s.users[instance]; len(users) == 0 || users[len(users)-1] != s.request {
		s.users[instance] = append(users, s.request)
	}
	for _, premise := range binding.All(instance.Context) {
		if stuck := s.simplify(premise, depth+1); stuck != nil {
			return stuck
		}
	}
	return nil
}

// lookUp returns the most specific instance that matches args. If they are only variables
// and the class has other instances, the choice must wait until they are known.
func (s *simplifier) lookUp(class *entity.Class, args []entity.Type) (best *entity.Instance, binding entity.Substitution) {
	if len(s.env.Instances[class]) > 1 && areOnlyVars(args) {
		return nil, nil
	}
	for _, candidate := range s.table.Candidates(class, args) {
		b, ok := entity.Match(candidate.Args, args)
		if ok && (best == nil || kinds.Covers(best, candidate)) {
			best, binding = candidate, b
		}
	}
	return best, binding
}

// assume puts in the context a constraint that no instance matches, if it may stand there.
func (s *simplifier) assume(constraint entity.Type, class *entity.Class, args []entity.Type) entity.Type {
	vars := entity.FreeVars(args...)
	isForeign := func(v *entity.TypeVar) bool { return !slices.Contains(s.instance.Vars, v) }
	switch {
	case slices.ContainsFunc(vars, isForeign):
		// A constructor's context or a functional dependency must provide for it.
	case len(vars) > 0 && areOnlyVars(args):
		if !contains(s.instance.Context, constraint) {
			s.instance.Context = append(s.instance.Context, constraint)
		}
	case !kinds.IsBuiltIn(class):
		return constraint
	}
	return nil
}

// areOnlyVars reports whether types are made of variables alone, none of them twice.
func areOnlyVars(types []entity.Type) bool {
	seen := map[*entity.TypeVar]bool{}
	var only func(t entity.Type) bool
	only = func(t entity.Type) bool {
		switch t := entity.Head(t).(type) {
		case *entity.App:
			return only(t.Fun) && only(t.Arg)
		case *entity.TypeVar:
			again := seen[t]
			seen[t] = true
			return !again
		}
		return false
	}
	return !slices.ContainsFunc(types, func(t entity.Type) bool { return !only(t) })
}

func contains(constraints []entity.Type, constraint entity.Type) bool {
	return slices.ContainsFunc(constraints, func(t entity.Type) bool { return entity.Equal(t, constraint) })
}

// withoutImplied leaves out each constraint that is a superclass of another.
func withoutImplied(context []entity.Type) []entity.Type {
	if len(context) < 2 {
		return context
	}
	var implied []entity.Type
	for i := range context {
		implied = append(implied, entity.WithSupers(context[i : i+1])[1:]...)
	}
	return slices.DeleteFunc(context, func(t entity.Type) bool { return contains(implied, t) })
}

// explain says that n cannot be met, because nothing provides stuck.
func (r *request) explain(n need, stuck entity.Type) *source.Diagnostic {
	var p entity.Printer
	class, args := entity.SplitConstraint(stuck)
	var fault *source.Diagnostic
	if n.con == nil {
		fault = r.cannot("%s needs its superclass, and there is no instance %s", r.instance.Class.Con.Text, p.Show(stuck))
	} else {
		_, needed := entity.Spine(n.constraint)
		field := p.Show(needed[len(needed)-1])
		fault = r.cannot("%s has a field of type %s, and there is no instance %s", n.con.Text, field, p.Show(stuck))
	}
	if len(args) > 0 {
		fault.Hint = r.remedy(class, args[len(args)-1], p.Show(stuck))
	}
	return fault
}

// remedy says how to get the instance of class for t, which is shown as constraint.
func (r *request) remedy(class *entity.Class, t entity.Type, constraint string) string {
	head, _ := entity.Spine(t)
	con, isCon := head.(*entity.TypeCon)
	switch {
	case !isCon:
		return fmt.Sprintf("a standalone declaration can assume it: deriving instance %s => %s", constraint, r.head())
	case con == entity.Arrow:
		return fmt.Sprintf("functions have no %s; remove %s here, or write the instance by hand", class.Con.Text, r.instance.Class.Con.Text)
	case !con.Known() || con.InLibrary():
		return fmt.Sprintf("remove %s here, or write the instance by hand", r.instance.Class.Con.Text)
	case recipeOf(class).write == nil:
		return fmt.Sprintf("write an instance %s", constraint)
	case con == r.data:
		return fmt.Sprintf("derive that too: deriving (%s, %s)", class.Con.Text, r.instance.Class.Con.Text)
	}
	return fmt.Sprintf("add deriving %s to the declaration of %s, at %s", class.Con.Text, con.Text, con.Location())
}
