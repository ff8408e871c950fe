package kinds

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
)

func (c *checker) declareInstance(d *ast.InstanceDecl, table *Table) {
	before := len(c.faults)
	c.checkAlone(d.Head, entity.Constraint)
	instance := &entity.Instance{
		Span:         d.Head.Pos(),
		Module:       c.Module,
		Overlapping:  d.Pragma == "OVERLAPPING" || d.Pragma == "OVERLAPS" || d.Pragma == "INCOHERENT",
		Overlappable: d.Pragma == "OVERLAPPABLE" || d.Pragma == "OVERLAPS" || d.Pragma == "INCOHERENT",
		Incoherent:   d.Pragma == "INCOHERENT",
	}
	head := d.Head
	for f, ok := head.(*ast.Forall); ok; f, ok = head.(*ast.Forall) {
		instance.Vars = append(instance.Vars, varsOf(f.Vars)...)
		instance.Context = append(instance.Context, c.context(f.Context)...)
		head = f.Body
	}
	constraint := c.convert(head, monotype)
	instance.Class, instance.Args = entity.SplitConstraint(constraint)
	if d.IsDerived && instance.Class != nil && IsTypeable(instance.Class) {
		return
	}
	if !c.Trusted && !c.mayHaveInstance(constraint, head) {
		return
	}
	valid := c.Trusted || !entity.HasUnknown(instance.Context...) && c.checkInstance(instance, head) && len(c.faults) == before
	if !valid {
		// It is added all the same, so that its uses are not blamed.
		instance.Context = nil
	}
	fault := table.Add(instance)
	switch {
	case valid && fault != nil:
		c.faults = append(c.faults, fault)
	case valid:
		d.Instance = instance
	}
}

// IsTypeable reports whether class is Typeable, of which every type is an instance.
func IsTypeable(class *entity.Class) bool { return class.Con.Is(entity.Kernel, "Typeable") }

// IsBuiltIn reports whether the compiler itself solves the constraints of class.
func IsBuiltIn(class *entity.Class) bool {
	return IsTypeable(class) || class.Con.Is(entity.Kernel, "Coercible") || class.Con.Is(entity.Kernel, "HasCallStack")
}

func (c *checker) mayHaveInstance(constraint entity.Type, head ast.Type) bool {
	class, _ := entity.SplitConstraint(constraint)
	switch {
	case entity.HasUnknown(constraint):
	case class == nil:
		c.errorf(head.Pos(), "an instance is of one class, and %s is not that", written(head)).
			WithHint("write instance Class Type where, once for each class")
	case IsBuiltIn(class) && !head.Pos().InLibrary():
		c.errorf(head.Pos(), "the instances of %s are built in, and a program cannot add one", class.Con.Text)
	default:
		return true
	}
	return false
}

func (c *checker) checkInstance(instance *entity.Instance, head ast.Type) bool {
	if !c.allows(extension.FlexibleInstances) && slices.ContainsFunc(instance.Args, isFlexible) {
		return c.require(extension.FlexibleInstances, head.Pos(), "an instance for anything but a type's name applied to distinct variables")
	}
	if !c.allows(extension.UndecidableInstances) && !c.checkTermination(instance) {
		return false
	}
	whole := entity.Quantify(instance.Vars, instance.Context, entity.Apply(instance.Class.Con, instance.Args...))
	return c.checkCoverage(instance, head) && c.checkAmbiguity(whole, instance.Span)
}

func isFlexible(t entity.Type) bool {
	_, args := entity.Spine(t)
	return startsWithVar(t) || !areDistinctVars(args)
}

// checkTermination applies the Paterson conditions: each constraint of the context is
// smaller than the head, whatever its variables stand for. So solving one comes to an end.
func (c *checker) checkTermination(instance *entity.Instance) bool {
	head := entity.Apply(instance.Class.Con, instance.Args...)
	limit := measure(head)
	for _, constraint := range instance.Context {
		class, args := entity.SplitConstraint(constraint)
		if con, _ := entity.Spine(constraint); con == entity.Equality || class != nil && (IsBuiltIn(class) || len(args) == 0) {
			continue
		}
		var p entity.Printer
		own := measure(constraint)
		for _, v := range entity.FreeVars(constraint) {
			if own.occurrences[v] > limit.occurrences[v] {
				c.errorf(instance.Span, "%s occurs more often in the constraint %s than in %s", v.Name, p.Show(constraint), p.Show(head)).
					WithHint("%s", undecidable)
				return false
			}
		}
		if own.size >= limit.size {
			c.errorf(instance.Span, "the constraint %s is no smaller than %s", p.Show(constraint), p.Show(head)).WithHint("%s", undecidable)
			return false
		}
	}
	return true
}

// IsSmaller reports whether a constraint has fewer parts than head, whatever their
// variables stand for.
func IsSmaller(constraint, head entity.Type) bool {
	own, limit := measure(constraint), measure(head)
	for v, n := range own.occurrences {
		if n > limit.occurrences[v] {
			return false
		}
	}
	return own.size < limit.size
}

const undecidable = "the search for an instance might never end; {-# LANGUAGE UndecidableInstances #-} allows it"

// A measurement counts the names in a type.
type measurement struct {
	size        int
	occurrences map[*entity.TypeVar]int
}

func measure(t entity.Type) measurement {
	m := measurement{occurrences: map[*entity.TypeVar]int{}}
	m.add(t)
	return m
}

func (m *measurement) add(t entity.Type) {
	switch t := entity.Head(t).(type) {
	case *entity.App:
		m.add(t.Fun)
		m.add(t.Arg)
	case *entity.TypeVar:
		m.occurrences[t]++
		m.size++
	default:
		m.size++
	}
}

// checkCoverage reports whether the arguments that each functional dependency starts from
// determine the others.
func (c *checker) checkCoverage(instance *entity.Instance, head ast.Type) bool {
	for _, dependency := range instance.Class.Dependencies {
		from := entity.FreeVars(pick(instance.Args, dependency.From)...)
		to := entity.FreeVars(pick(instance.Args, dependency.To)...)
		switch {
		case isSubset(to, from):
		case !isSubset(to, determined(from, instance.Context)):
			c.errorf(head.Pos(), "%s breaks the functional dependency %s", written(head), showDependency(instance.Class, dependency)).
				WithHint("the types on the right have a variable that those on the left do not determine")
			return false
		case !c.require(extension.UndecidableInstances, head.Pos(), "keeping a functional dependency only by way of the context"):
			return false
		}
	}
	return true
}
