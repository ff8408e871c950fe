package infer

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// isRefuted reports whether w would stay unsolved whatever its Metas turned out to be.
func (c *checker) isRefuted(w *wanted) bool {
	if a, b, ok := c.sides(w.constraint); ok {
		return c.match(a, b, 0) == clashed
	}
	class, args := c.class(w.constraint)
	if class == nil || isKernel(class.Con, "Coercible") || !c.some(w.constraint, isMeta) {
		return !slices.ContainsFunc(args, func(t entity.Type) bool { return isMeta(c.constructorOf(t)) })
	}
	isOpen := func(t entity.Type) bool {
		v, ok := t.(*entity.TypeVar)
		return isMeta(t) || ok && v.Level == 0 // of an instance, and so no skolem
	}
	mayFit := func(i *entity.Instance) bool { return c.mayMeet(i.Args, args, isOpen) }
	return !c.awaitsGiven(class, args) && !slices.ContainsFunc(c.Instances[class], mayFit)
}

// An unsolved is a wanted constraint with its scope.
type unsolved struct {
	*wanted
	scope *scope
}

// firstUnsolved returns the constraint whose node ends first, of those that pass a test,
// or nil. So an argument is blamed before its function.
func (c *checker) firstUnsolved(test func(*wanted) bool) *unsolved {
	var first *unsolved
	c.eachWanted(c.root, anyScope, func(w *wanted) {
		if (first == nil || w.at.node.Pos().End < first.at.node.Pos().End) && test(w) {
			first = &unsolved{w, c.scope}
		}
	})
	return first
}

// reportUnsolved reports the most telling of the constraints that are left at the end. A
// type may be ambiguous only because of another fault, and then nothing is said.
func (c *checker) reportUnsolved(excused map[entity.Type]bool) {
	tell := func(test func(*wanted) bool, explain func(*wanted) *source.Diagnostic) {
		if c.failed {
			return
		}
		if u := c.firstUnsolved(test); u != nil {
			c.scope, c.at = u.scope, u.at
			c.report(explain(u.wanted))
		}
	}
	tell(func(w *wanted) bool { return c.isEquality(w.constraint) && (c.isRefuted(w) || !c.doubtful) }, c.explainEquality)
	isArithmetic := func(w *wanted) bool { return isNumberClass(libraryName(c.constructorOf(w.constraint))) }
	tell(func(w *wanted) bool { return !w.isOfLiteral() && isArithmetic(w) && c.isRefuted(w) }, c.explainMissing)
	tell(func(w *wanted) bool { return !w.isOfLiteral() && c.isRefuted(w) }, c.explainMissing)
	tell(c.isRefuted, c.explainMissing)
	if c.doubtful {
		return
	}
	tell(c.isMisplacedNumber, c.explainMissing)
	isExcused := func(t entity.Type) bool { return excused[t] }
	tell(func(w *wanted) bool { return !c.some(w.constraint, isExcused) }, c.explainAmbiguous)
}

func (w *wanted) isOfLiteral() bool {
	_, isLiteral := w.at.node.(*ast.Lit)
	return isLiteral
}

// isMisplacedNumber reports whether w is from a number that stands for a container.
func (c *checker) isMisplacedNumber(w *wanted) bool {
	class, args := c.class(w.constraint)
	if !w.isOfLiteral() || class == nil || !isNumberClass(class.Con.Text) {
		return false
	}
	_, isApp := c.head(args[0]).(*entity.App)
	return isApp
}
