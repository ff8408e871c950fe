package infer

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
)

// maxReductions is how long a chain of instances may be, each needed by the one before.
// It is the same as GHC's.
const maxReductions = 200

// solve proves what it can of the constraints in some scopes, and leaves the rest there.
// Solving a Meta may let it prove more, so it goes round until none is solved.
func (c *checker) solve(scopes ...*scope) {
	present, at := c.scope, c.at
	for before := -1; before != c.solved; {
		before = c.solved
		seen := typeMap{}
		for _, s := range scopes {
			c.solveScope(s, seen)
		}
	}
	c.scope, c.at = present, at
}

func (c *checker) solveScope(s *scope, seen typeMap) {
	c.reenter(s)
	goals := s.wanted
	s.wanted = nil
	for _, w := range goals {
		c.prove(w, seen)
	}
	for _, inner := range s.inner {
		c.solveScope(inner, seen)
	}
	s.inner = slices.DeleteFunc(s.inner, (*scope).isSolved)
}

// prove finds the evidence for w, or else puts it back among those of the present scope.
func (c *checker) prove(w *wanted, seen typeMap) {
	c.at = w.at
	if w.depth > maxReductions {
		panic(overLimit{c.explainLoop(w)})
	}
	evidence := c.evidence(w, seen)
	switch {
	case evidence == nil:
		c.scope.wanted = append(c.scope.wanted, w)
	case w.self != nil:
		w.evidence.Is = &entity.RecursiveDict{Var: w.self, Body: evidence}
	default:
		w.evidence.Is = evidence
	}
}

// evidence returns that of w, or nil if it must wait.
func (c *checker) evidence(w *wanted, seen typeMap) entity.Evidence {
	if a, b, ok := c.sides(w.constraint); ok {
		if c.match(a, b, 0) != unified {
			return nil
		}
		return &entity.NoDict{}
	}
	head := c.constructorOf(w.constraint)
	if isKernel(head, "HasCallStack") {
		return &entity.NoDict{}
	}
	if evidence := c.lookupGiven(w.constraint); evidence != nil {
		return evidence
	}
	class, args := c.class(w.constraint)
	if class != nil {
		if evidence := c.classEvidence(w, class, args, seen); evidence != nil {
			return evidence
		}
	}
	if c.mentions(w.constraint, entity.Unknown) {
		c.doubtful = true
		return &entity.NoDict{}
	}
	return nil
}

func (c *checker) classEvidence(w *wanted, class *entity.Class, args []entity.Type, seen typeMap) entity.Evidence {
	switch {
	case isKernel(class.Con, "Coercible"):
		needs, ok := c.coercible(args[0], args[1])
		if !ok {
			return nil
		}
		c.proveAll(w, nil, needs, seen)
		return &entity.NoDict{}
	case isKernel(class.Con, "Typeable"):
		if con, ok := c.head(args[0]).(*entity.TypeCon); ok {
			return &entity.TypeableDict{Con: con}
		}
	case c.canImprove(class):
		c.improveWithSupers(w.constraint, seen)
		if evidence := c.lookupGiven(w.constraint); evidence != nil {
			return evidence
		}
	}
	if evidence := c.recursion(w); evidence != nil {
		return evidence
	}
	instance, _ := c.lookupInstance(class, args)
	if instance == nil || !instance.Incoherent && c.awaitsGiven(class, args) {
		return nil
	}
	var s entity.Substitution
	if len(instance.Context) > 0 {
		s = entity.Substitution{}
		c.fitsAll(s, instance.Args, args)
		c.complete(s, instance.Vars)
	}
	return &entity.InstanceDict{Instance: instance, Args: c.proveAll(w, s, instance.Context, seen)}
}

// proveAll proves the constraints that parent has been reduced to.
func (c *checker) proveAll(parent *wanted, s entity.Substitution, needs []entity.Type, seen typeMap) []entity.Evidence {
	var dicts []entity.Evidence
	for _, constraint := range needs {
		w := &wanted{constraint: c.substitute(s, constraint), at: parent.at, parent: parent, depth: parent.depth + 1}
		c.prove(w, seen)
		dicts = append(dicts, &w.evidence)
	}
	return dicts
}

// recursion proves a constraint that is met again in its own proof, by tying a knot.
func (c *checker) recursion(w *wanted) entity.Evidence {
	for earlier := w.parent; earlier != nil; earlier = earlier.parent {
		if !c.equal(earlier.constraint, w.constraint) {
			continue
		}
		if earlier.self == nil {
			earlier.self = &entity.DictVar{Constraint: earlier.constraint}
			if body := earlier.evidence.Is; body != nil {
				earlier.evidence.Is = &entity.RecursiveDict{Var: earlier.self, Body: body}
			}
		}
		return earlier.self
	}
	return nil
}

// eachWanted calls visit for what is unsolved in s, and in the scopes inside it that pass
// a test. The scope of each is the present one meanwhile.
func (c *checker) eachWanted(s *scope, test func(*scope) bool, visit func(*wanted)) {
	present := c.scope
	c.scope = s
	for _, w := range s.wanted {
		visit(w)
	}
	for _, inner := range s.inner {
		if test(inner) {
			c.eachWanted(inner, test, visit)
		}
	}
	c.scope = present
}

func anyScope(*scope) bool { return true }

// remainder returns what would stay unsolved of some constraints, and asks for none.
func (c *checker) remainder(constraints ...entity.Type) []*wanted {
	solved := c.solved
	trial := c.enter()
	c.wantAll(nil, nil, constraints)
	c.solve(trial)
	c.scope, c.solved = trial.outer, solved
	return trial.wanted
}

// remainderIf is remainder on the supposition that m is t.
func (c *checker) remainderIf(m *entity.Meta, t entity.Type, constraints []entity.Type) []*wanted {
	m.Is = t
	defer func() { m.Is = nil }()
	left := c.remainder(constraints...)
	for _, w := range left {
		w.constraint = c.zonk(w.constraint)
	}
	return left
}
