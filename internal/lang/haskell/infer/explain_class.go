package infer

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// cause returns what asked for a constraint, in words, and where that is.
func cause(at *place) (string, source.Span) {
	switch node := at.node.(type) {
	case *ast.Do:
		return "this `do` block", node.Span
	case *ast.Range:
		return "the range " + quote(node), node.Span
	case ast.Expr:
		if nameOf(callee(node)) != "" {
			return quote(callee(node)), callee(node).Pos()
		}
	case ast.Pattern:
		return "the pattern " + quote(node), node.Pos()
	case *ast.InstanceDecl:
		return "this declaration", node.Head.Pos()
	}
	return quote(at.node), at.node.Pos()
}

// explainMissing is for a constraint that no instance and no given proves.
func (c *checker) explainMissing(w *wanted) *source.Diagnostic {
	class, args := c.class(w.constraint)
	if class != nil && isKernel(class.Con, "Coercible") {
		return c.explainCoercion(w)
	}
	if d := c.explainOverlap(w); d != nil {
		return d
	}
	t := w.constraint
	if len(args) > 0 {
		t = args[len(args)-1]
	}
	m := c.mistakeAt(w.at, t, t)
	who, at := cause(w.at)
	d := source.Errorf(at, "%s needs an instance %s, and there is none", who, m.show(w.constraint))
	if w.parent != nil {
		d.Message = fmt.Sprintf("%s needs an instance %s, but there is none for %s", who, m.show(w.origin().constraint), m.show(w.constraint))
	}
	if con, ok := c.constructorOf(w.constraint).(*entity.TypeCon); ok && con.IsTuple() {
		return source.Errorf(at, "%s has a constraint variable that stands for the tuple %s, which is not supported", who, m.show(w.constraint)).
			WithHint("declare a class that has them as its superclasses")
	}
	if class == nil {
		return d
	}
	if hint := m.oddInferredType(class); hint != "" {
		return d.WithHint("%s", hint)
	}
	if v, ok := c.constructorOf(t).(*entity.TypeVar); ok {
		d.Message = fmt.Sprintf("%s needs %s, which nothing here promises", who, m.show(w.constraint))
		return d.WithHint("%s", m.missingConstraint(v, w.constraint))
	}
	name := libraryName(class.Con)
	if isNumberClass(name) && w.parent == nil {
		return m.explainNumber(d, name)
	}
	return m.advise(d, func() string { return m.missingInstance(class, w) })
}

// oddInferredType is for a mistake that made a function's inferred context absurd, such
// as Num [a], and so shows only where the function is used.
func (m *mistake) oddInferredType(class *entity.Class) string {
	if m.expr == nil {
		return ""
	}
	f, ok := declaredType(callee(m.expr)).(*entity.Forall)
	if !ok || !isInferred(f) {
		return ""
	}
	for _, constraint := range f.Context {
		own, args := m.class(constraint)
		if own == class && len(args) == 1 && m.pliancy(m.constructorOf(args[0])) == 0 {
			return fmt.Sprintf("the mistake is probably in %s, whose type was inferred as %s; give it a signature to find the place", quote(callee(m.expr)), entity.Show(f))
		}
	}
	return ""
}

// missingConstraint says where a constraint on a rigid variable must be added.
func (m *mistake) missingConstraint(v *entity.TypeVar, constraint entity.Type) string {
	if hint := capitalise(v); hint != "" {
		return hint
	}
	s := m.binderOf(v)
	if s == nil {
		return m.show(v) + " might be any type"
	}
	var context []entity.Type
	for _, g := range s.givens {
		if !g.isSuper {
			context = append(context, g.constraint)
		}
	}
	whole := m.printer.Context(m.withoutSuperclasses(append(context, constraint)))
	switch node := s.at.node.(type) {
	case *ast.Binding:
		f, isForall := entity.Head(s.at.expected).(*entity.Forall)
		switch {
		case node.Value != nil && node.Value.Class != nil:
			return fmt.Sprintf("the class gives `%s` its type, in which %s might be any type", node.Name.Text, m.show(v))
		case isForall && node.Signature != nil:
			return fmt.Sprintf("add it to the signature: %s :: %s%s", entity.Prefix(node.Name.Text), whole, entity.Show(f.Body))
		}
	case *ast.InstanceDecl:
		return fmt.Sprintf("add it to the head of the instance: instance %s%s", whole, entity.Show(entity.Apply(node.Instance.Class.Con, node.Instance.Args...)))
	case *ast.ConPattern:
		return fmt.Sprintf("add %s => to the declaration of the constructor %s", m.show(constraint), node.Name.Text)
	}
	return fmt.Sprintf("%s; add %s => there", m.binder(v), m.show(constraint))
}

// isAction reports whether e applies something whose type says that it gives an action.
func (m *mistake) isAction(e ast.Expr) bool {
	t := declaredType(callee(e))
	if t == nil {
		return false
	}
	_, result := m.arity(t)
	_, isMeta := t.(*entity.Meta)
	return m.inside(result, "IO") != nil && (!isMeta || m.letOf(bare(e)) != nil)
}

// actionConfused is for an instance that IO lacks: either a value stands where an action
// must, or an action where its result must.
func (m *mistake) actionConfused() string {
	isResult := m.expr != nil && m.at.expected != nil && m.equal(m.at.expected, m.actual)
	if e, ok := m.expr.(*ast.Binary); ok && (m.isAction(e.Left) || m.isAction(e.Right)) {
		isResult = false
	}
	bind, isBind := m.parent.node.(*ast.BindStmt)
	switch {
	case isResult && isBind:
		return fmt.Sprintf("`<-` runs an action; to name a plain value, write let %s = %s", text(bind.Pattern), text(m.expr))
	case isResult:
		return fmt.Sprintf("an action is needed here, and this is a plain value; write return %s or print %[1]s", asArgument(m.expr))
	}
	return "an action is not its result; run it first, on a line of a `do` block: x <- action"
}

func (m *mistake) missingInstance(class *entity.Class, w *wanted) string {
	name := libraryName(class.Con)
	con, _ := m.constructorOf(m.actual).(*entity.TypeCon)
	_, isInstance := w.at.node.(*ast.InstanceDecl)
	switch {
	case con == entity.Arrow && name == "Foldable":
		return "a function stands where a list should: is an argument missing?"
	case con == entity.Arrow && (name == "Show" || name == "Eq" || name == "Ord"):
		return "a function cannot be shown or compared: is an argument missing?"
	case isKernel(con, "IO") && name != "":
		return m.actionConfused()
	case name == "MonadFail":
		return "this pattern may not match, and the monad has no way to fail; bind a variable, and use `case` on it"
	case con != nil && !con.InLibrary() && con.Known() && isDerivable(name, con):
		return fmt.Sprintf("add `deriving (%s)` to the declaration of %s, or write the instance", withEq(name, m.remainder(m.kernel("Eq", m.actual))), con.Text)
	case isInstance && w.parent == nil:
		return fmt.Sprintf("%s is a superclass, so write `instance %s` too", class.Con.Text, m.show(w.constraint))
	case con != nil && con.Known() && !con.InLibrary() || name == "":
		return fmt.Sprintf("write `instance %s where ...`", m.show(w.constraint))
	}
	return ""
}

func isDerivable(class string, con *entity.TypeCon) bool {
	isEnumeration := !slices.ContainsFunc(con.Constructors, func(c *entity.Constructor) bool { return c.Arity > 0 })
	switch class {
	case "Eq", "Ord", "Show", "Read", "Functor", "Foldable", "Traversable":
		return true
	case "Enum":
		return isEnumeration
	case "Bounded", "Ix":
		return isEnumeration || len(con.Constructors) == 1
	}
	return false
}

// withEq returns what must be derived for a class, since Ord cannot be without Eq.
func withEq(class string, eqLacks []*wanted) string {
	if class == "Ord" && len(eqLacks) > 0 {
		return "Eq, Ord"
	}
	return class
}

// explainOverlap returns nil unless several instances are rivals for w.
func (c *checker) explainOverlap(w *wanted) *source.Diagnostic {
	class, args := c.class(w.constraint)
	if class == nil {
		return nil
	}
	_, rivals := c.lookupInstance(class, args)
	if len(rivals) == 0 {
		return nil
	}
	var heads []string
	for _, i := range rivals {
		heads = append(heads, entity.Show(entity.Apply(class.Con, i.Args...)))
	}
	who, at := cause(w.at)
	return source.Errorf(at, "%s needs %s, and more than one instance may fit: %s", who, entity.Show(w.constraint), source.Series(heads, "and")).
		WithHint("make the type more definite, or mark the more specific instance {-# OVERLAPPING #-}")
}

func (c *checker) explainCoercion(w *wanted) *source.Diagnostic {
	whole := w
	for whole.parent != nil && isKernel(c.constructorOf(whole.parent.constraint), "Coercible") {
		whole = whole.parent
	}
	_, sides := c.spine(whole.constraint)
	_, parts := c.spine(w.constraint)
	m := c.mistakeAt(w.at, sides[0], sides[1])
	who, at := cause(w.at)
	return source.Errorf(at, "%s cannot turn %s into %s", who, m.show(sides[0]), m.show(sides[1])).
		WithHint("%s is not known to have the representation of %s; only a newtype whose constructor is in scope has that of its contents", m.show(parts[0]), m.show(parts[1]))
}

// explainAmbiguous is for a constraint on a type that nothing determines.
func (c *checker) explainAmbiguous(w *wanted) *source.Diagnostic {
	var unknown *entity.Meta
	c.eachMeta(w.constraint, func(m *entity.Meta) { unknown = cmp.Or(unknown, m) })
	if unknown == nil {
		return c.explainMissing(w)
	}
	// The use that is nearest to the value is where an annotation would go.
	context, seen := []entity.Type{}, typeMap{}
	blamed := w
	var whole, fractional *wanted
	c.eachWanted(c.root, anyScope, func(other *wanted) {
		if !c.mentions(other.constraint, unknown) {
			return
		}
		if c.intern(seen, other.constraint, other.constraint) == nil {
			context = append(context, other.constraint)
		}
		switch libraryName(c.constructorOf(other.constraint)) {
		case "Integral":
			whole = cmp.Or(whole, other)
		case "Fractional", "Floating", "RealFrac", "RealFloat":
			fractional = cmp.Or(fractional, other)
		}
		if other.at.depth > blamed.at.depth {
			blamed = other
		}
	})
	if whole != nil && fractional != nil {
		return explainWholeAndFractional(whole, fractional)
	}
	m := c.mistakeAt(blamed.at, unknown, unknown)
	who, at := cause(blamed.at)
	const mostShown = 6
	context = c.withoutSuperclasses(context)
	constraints := strings.TrimSuffix(m.printer.Context(context[:min(len(context), mostShown)]), " => ")
	d := source.Errorf(at, "the type of %s is ambiguous here: nothing says which type %s is, in %s", who, m.show(unknown), constraints)
	if b, ok := c.root.at.node.(*ast.Binding); ok && unknown.Level == 0 && b.Signature == nil && b.Value != nil && b.Value.Type != nil && c.mentions(b.Value.Type, unknown) {
		return d.WithHint("a definition without parameters is not overloaded by itself; give `%s` a signature", b.Name.Text)
	}
	if m.expr != nil && blamed.at.expected != nil && c.head(blamed.at.expected) == unknown {
		return d.WithHint("say which with an annotation, such as (%s :: Int)", text(m.expr))
	}
	return d.WithHint("say which with an annotation, such as (x :: Int) or ([] :: [Int])")
}

func explainAmbiguousType(v *entity.Value, sigma, constraint entity.Type) *source.Diagnostic {
	var printer entity.Printer
	return source.Errorf(v.Span, "`%s` would have the type %s, in which %s is ambiguous", v.Text, printer.Show(sigma), printer.Show(constraint)).
		WithHint("give it a signature, to see where the mistake is")
}

func (c *checker) explainLoop(w *wanted) *source.Diagnostic {
	who, at := cause(w.at)
	return source.Errorf(at, "%s needs %s, and that needs a chain of more than %d instances, which is the limit", who, entity.Show(w.origin().constraint), maxReductions).
		WithHint("does an instance ask for a larger type than its own?")
}
