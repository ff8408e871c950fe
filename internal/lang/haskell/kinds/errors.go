package kinds

import (
	"fmt"
	"slices"
	"strings"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// expect unifies the kind that t has with that of its place, and explains a difference.
func (c *checker) expect(t ast.Type, got, want entity.Type, owner ast.Type) bool {
	if unify(got, want) {
		return true
	}
	head, args := spine(t)
	name := written(head)
	gotParams, gotResult := splitKinds(got)
	wantParams, wantResult := splitKinds(want)
	lacking := len(gotParams) - len(wantParams)
	_, isVar := head.(*ast.TypeVar)
	switch {
	case isVar && gotResult == entity.Constraint && wantResult == entity.Star:
		c.reject(t, "%s is a type here, but before => it stands as a class", name).
			WithHint("what stands before => names a class, as in Eq a; between the types of arguments write ->")
	case isMeta(got) || isMeta(want):
		c.reject(t, "%s would need an infinite kind", written(t)).WithHint("a type cannot be its own argument")
	case gotResult == entity.Constraint && wantResult == entity.Star:
		c.reject(t, "%s is a class, not a type", name).WithHint("%s", constraintAdvice(t, len(gotParams), owner))
	case gotResult == entity.Star && wantResult == entity.Constraint:
		c.notAClass(t)
	case lacking > 0 && !isMeta(wantResult):
		c.reject(t, "%s needs %s", name, source.Count(lacking, "more argument")).
			WithHint("%s", argumentAdvice(t, lacking))
	case lacking < 0 && len(args) >= -lacking && owner != nil:
		c.reject(t, "%s is given %s too many here", name, source.Count(-lacking, "argument")).
			WithHint("%s; leave out the last", wanted(owner, want))
	default:
		var p entity.Printer
		c.reject(t, "%s has kind %s, but its place needs kind %s", written(t), p.Show(got), p.Show(want)).
			WithHint("%s", wanted(owner, want))
	}
	return false
}

func (c *checker) notAClass(t ast.Type) {
	head, _ := spine(t)
	if _, isVar := head.(*ast.TypeVar); isVar {
		c.reject(t, "%s is a type variable, not a class", written(head)).
			WithHint("what stands before => names a class, as in Eq a; between the types of arguments write ->")
		return
	}
	subject := head
	if con := conOf(head); con != nil && con.Module == "" {
		subject = t
	}
	c.reject(t, "%s is a type, not a class", written(subject)).
		WithHint("a class stands before => or after instance, as in Eq a; between the types of arguments write ->")
}

func constraintAdvice(t ast.Type, lacking int, owner ast.Type) string {
	if lacking > 0 {
		return fmt.Sprintf("write a type variable here, say a, and begin the type with %s a =>", written(t))
	}
	if conOf(owner) == entity.Arrow {
		return fmt.Sprintf("a constraint comes first and is followed by =>, not ->: write %s => ...", written(t))
	}
	return fmt.Sprintf("write only the type variable here, and begin the type with %s =>", written(t))
}

func argumentAdvice(t ast.Type, lacking int) string {
	head, _ := spine(t)
	if _, isVar := head.(*ast.TypeVar); isVar {
		return fmt.Sprintf("elsewhere %s is used as something that takes arguments", written(head))
	}
	example := written(t)
	for i := range lacking {
		example += " " + entity.VariableName(i)
	}
	return fmt.Sprintf("as in %s, which goes in brackets if it is itself an argument", example)
}

// wanted says what sort of argument owner takes.
func wanted(owner ast.Type, kind entity.Type) string {
	const kinds = "* is the kind of types such as Int, and * -> * that of Maybe, which takes one argument"
	params, _ := splitKinds(kind)
	if owner == nil || len(params) == 0 {
		return kinds
	}
	return fmt.Sprintf("%s wants a type that still takes %s", written(owner), source.Count(len(params), "argument"))
}

func (c *checker) tooManyArguments(t ast.Type, kind entity.Type) {
	head, args := spine(t)
	params, _ := splitKinds(kind)
	fault := c.reject(t, "%s takes %s, but is given %d", written(head), source.Count(len(params), "argument"), len(args))
	con := conOf(head)
	switch {
	case con == nil:
		fault.WithHint("perhaps -> is missing; a type variable takes the same number of arguments wherever it is used")
	case len(params) == 0:
		fault.WithHint("perhaps -> is missing between two types")
	default:
		fault.WithHint("an argument of several words goes in brackets, as in IO (Maybe a); or perhaps -> is missing")
	}
}

// reject reports that t has the wrong kind, so that it will be converted to Unknown.
func (c *checker) reject(t ast.Type, format string, args ...any) source.Added {
	if c.broken == nil {
		c.broken = map[ast.Type]bool{}
	}
	c.broken[t] = true
	head, _ := spine(t)
	if v, ok := head.(*ast.TypeVar); ok {
		// Its first use may be the wrong one, so only one of the others is blamed.
		if slices.Contains(c.blamed, v.Var) {
			return source.Added{}
		}
		c.blamed = append(c.blamed, v.Var)
	}
	return c.errorf(t.Pos(), format, args...)
}

// written returns the text of t, on one line and cut short.
func written(t ast.Type) string {
	const longest = 60
	if name, ok := t.(*ast.TypeCon); ok {
		return entity.Prefix(name.Text)
	}
	if !t.Pos().Known() {
		return "this type"
	}
	text := []rune(strings.Join(strings.Fields(t.Pos().Source()), " "))
	if len(text) > longest {
		return string(text[:longest]) + "..."
	}
	return string(text)
}
