package infer

import (
	"fmt"
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// explainMismatch says why the present node cannot have the type that is expected of it.
func (c *checker) explainMismatch(actual, expected entity.Type) *source.Diagnostic {
	why := c.clash
	m := c.mistakeAt(c.at, actual, expected)
	node := c.at.node
	subject := quote(node) + " has type"
	switch node := node.(type) {
	case ast.Pattern:
		subject = "the pattern " + quote(node) + " has type"
	case *ast.Do:
		subject = "a `do` block is an action, of some type"
	case ast.Type:
		return source.Errorf(node.Pos(), "this signature says %s, but the class needs %s", m.show(actual), m.show(expected)).
			WithHint("a method's signature in an instance must be the class's, with the instance's type filled in")
	case *ast.Binding:
		return source.Errorf(node.Span, "this definition has type %s, but %s is needed", m.show(actual), m.show(expected))
	}
	d := source.Errorf(node.Pos(), "%s %s, but %s", subject, m.show(actual), m.demand())
	switch why.reason {
	case infinite:
		d.Message = fmt.Sprintf("%s would need an infinite type: %s = %s", quote(node), m.show(why.left), m.show(why.right))
		return m.advise(d, m.consOrAppend, func() string {
			if _, isApp := m.expr.(*ast.App); isApp && m.missingArgument() != "" {
				return m.missingArgument()
			}
			return "a type cannot contain itself: look for arguments in the wrong order, or an item where a list is meant"
		})
	case escapes:
		return d.WithHint("%s, so the type %s cannot be used outside it", m.binder(why.right), m.show(why.right))
	case impredicative:
		return d.WithHint("a type variable cannot stand for the polymorphic type %s: give the function all its arguments, or a signature", m.printer.Argument(why.right))
	}
	return m.advise(d, m.minusSign, m.dottedField, m.missingBrackets, m.tupledArguments, m.missingArgument, m.actionNotRun, m.notAnAction,
		m.consOrAppend, m.quotes, func() string { return m.conversion(why) }, m.wrapping, m.patternShape,
		func() string { return m.rigid(why) }, func() string { return m.difference(why) })
}

// explainEquality is for two types that the solver could not make equal.
func (c *checker) explainEquality(w *wanted) *source.Diagnostic {
	a, b, _ := c.sides(w.constraint)
	if w.parent != nil && isKernel(c.constructorOf(w.parent.constraint), "Coercible") {
		return c.explainCoercion(w)
	}
	if c.match(a, b, 0) == clashed {
		d := c.explainMismatch(a, b)
		if w.parent != nil || c.isFromSignature(w) {
			m := c.mistakeAt(w.at, a, b)
			d.Message = fmt.Sprintf("%s needs %s and %s to be the same type", quote(w.at.node), m.show(a), m.show(b))
		}
		return d
	}
	m := c.mistakeAt(w.at, a, b)
	return source.Errorf(w.at.node.Pos(), "cannot tell whether %s is %s here, after a pattern that says more about types", m.show(a), m.show(b)).
		WithHint("give a signature to the definition that matches on the constructor")
}

// isFromSignature reports whether an equality is from the context of a type, and not from
// the comparison of a node's type with what was expected.
func (c *checker) isFromSignature(w *wanted) bool {
	_, b, _ := c.sides(w.constraint)
	return b != w.at.expected
}

// explainExtraArgument is for a function that has been given more than taken arguments.
func (c *checker) explainExtraArgument(fun ast.Expr, funType entity.Type, args []ast.Expr, taken int, result entity.Type) *source.Diagnostic {
	m := c.mistakeAt(c.at, funType, result)
	args = slices.DeleteFunc(slices.Clone(args), func(e ast.Expr) bool {
		_, isType := e.(*ast.TypeArg)
		return isType
	})
	d := source.Errorf(args[taken].Pos(), "%s takes %s, but is given %d", quote(fun), source.Count(taken, "argument"), len(args))
	if taken == 0 {
		d.Message = fmt.Sprintf("%s has type %s and is not a function, but is given %s", quote(fun), m.show(result), source.Count(len(args), "argument"))
	}
	if _, isApp := c.at.node.(*ast.App); isApp && taken > 0 {
		for i, arg := range args[:taken] {
			if t := declaredType(arg); t != nil && c.isFunction(t) {
				return d.WithHint("%s", bracketsFrom(arg, args[i+len(args)-taken]))
			}
		}
	}
	if line(args[taken]) > line(fun) {
		return d.WithHint("a line that is indented further continues the one above; and several actions need a `do` before them")
	}
	if index, ok := args[0].(*ast.List); ok && taken == 0 && len(index.Items) == 1 && m.inside(result, "[]") != nil {
		return d.WithHint("for an item of a list, write %s !! %s", text(fun), asArgument(index.Items[0]))
	}
	if taken == 0 {
		return d.WithHint("is an operator or a comma missing after it?")
	}
	return d.WithHint("its type is %s", m.show(funType))
}

func line(e ast.Expr) int {
	if !e.Pos().Known() {
		return 0
	}
	number, _ := e.Pos().File.Position(int(e.Pos().Start))
	return number
}

func (c *checker) isFunction(t entity.Type) bool {
	params, _ := c.arity(t)
	return params > 0
}

// explainExtraParameter is for clauses with more patterns than their type has parameters.
func (c *checker) explainExtraParameter(clauses []*ast.Clause, rho entity.Type, taken int) *source.Diagnostic {
	m := c.mistakeAt(c.at, rho, rho)
	b, ok := c.at.node.(*ast.Binding)
	if !ok && taken == 0 {
		return source.Errorf(c.at.node.Pos(), "%s is a function, but %s", quote(c.at.node), m.demand()).
			WithHint("are the arguments in the right order, or is this function still to be applied?")
	}
	patterns := clauses[0].Patterns
	if !ok {
		return source.Errorf(patterns[taken].Pos(), "this function has %s, but %s", source.Count(len(patterns), "parameter"), m.demand()).
			WithHint("the parts of a tuple are one parameter: \\(x, y) -> ...")
	}
	return source.Errorf(patterns[taken].Pos(), "the equation for `%s` has %s, but its type %s has %s", b.Name.Text, source.Count(len(patterns), "parameter"), m.show(rho), source.Count(taken, "parameter")).
		WithHint("the type has an arrow after each parameter, and ends with the result; a pattern such as (x:xs) needs its brackets")
}

// binder says where a rigid type variable comes from.
func (m *mistake) binder(t entity.Type) string {
	v, _ := t.(*entity.TypeVar)
	s := m.binderOf(v)
	if s == nil {
		return m.show(t) + " belongs to a forall"
	}
	switch node := s.at.node.(type) {
	case *ast.ConPattern:
		return fmt.Sprintf("%s is hidden in the constructor %s, and is known only inside the match", m.show(t), node.Name.Text)
	case *ast.Binding:
		return fmt.Sprintf("%s belongs to the type of `%s`", m.show(t), node.Name.Text)
	case *ast.InstanceDecl:
		return m.show(t) + " belongs to the instance"
	}
	return fmt.Sprintf("%s belongs to a forall that %s demands", m.show(t), quote(s.at.node))
}
