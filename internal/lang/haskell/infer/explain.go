package infer

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// A mistake is a fault that is being put into words.
type mistake struct {
	*checker
	printer entity.Printer
	// expr is the node at fault, or nil if that is no expression.
	expr ast.Expr
	// parent is the place around it, outside any brackets.
	parent *place
	// actual is the type that it has, and expected the type that it should.
	actual, expected entity.Type
}

func (c *checker) mistakeAt(at *place, actual, expected entity.Type) *mistake {
	m := &mistake{checker: c, parent: around(at), actual: actual, expected: expected}
	m.expr, _ = at.node.(ast.Expr)
	m.printer.Reserve(actual, expected)
	return m
}

// around returns the place around p that is not a bracket. Outside them all it is p.
func around(p *place) *place {
	for p.outer != nil {
		p = p.outer
		switch p.node.(type) {
		case *ast.Paren, *ast.ParenPattern:
		default:
			return p
		}
	}
	return p
}

func (m *mistake) show(t entity.Type) string { return m.printer.Show(t) }

// text returns the source of a node, cut short if it is long.
func text(node interface{ Pos() source.Span }) string {
	const longest = 40
	if !node.Pos().Known() {
		return "..."
	}
	line, _, hasMore := strings.Cut(node.Pos().Source(), "\n")
	if utf8.RuneCountInString(line) > longest {
		line, hasMore = string([]rune(line)[:longest]), true
	}
	if hasMore {
		return strings.TrimSpace(line) + " ..."
	}
	return line
}

// quote is text, set off from the words around it.
func quote(node interface{ Pos() source.Span }) string {
	if quoted := text(node); strings.HasPrefix(quoted, "`") {
		return quoted
	}
	return "`" + text(node) + "`"
}

// asArgument is text, in brackets unless e needs none as an argument.
func asArgument(e ast.Expr) string {
	switch e.(type) {
	case *ast.Var, *ast.Con, *ast.Lit, *ast.Paren, *ast.List, *ast.Tuple, *ast.Range, *ast.Comprehension, *ast.Section:
		return text(e)
	}
	return "(" + text(e) + ")"
}

func ordinal(place int) string {
	words := [...]string{"first", "second", "third", "fourth", "fifth", "sixth"}
	if place < len(words) {
		return "the " + words[place] + " argument"
	}
	return "argument " + strconv.Itoa(place+1)
}

// callee returns the function or operator that e applies, or else e.
func callee(e ast.Expr) ast.Expr {
	switch e := bare(e).(type) {
	case *ast.App:
		return callee(e.Fun)
	case *ast.Binary:
		if isDollar(e.Op) {
			return callee(e.Left)
		}
		return bare(e.Op)
	case *ast.Section:
		return bare(e.Op)
	default:
		return e
	}
}

// nameOf returns the name of a variable or a constructor, or else "".
func nameOf(e ast.Expr) string {
	switch e := bare(e).(type) {
	case *ast.Var:
		return e.Text
	case *ast.Con:
		return e.Text
	}
	return ""
}

// declaredType returns the type of a variable or a constructor, if it is known, or nil.
func declaredType(e ast.Expr) entity.Type {
	switch e := bare(e).(type) {
	case *ast.Var:
		if e.Value != nil {
			return e.Value.Type
		}
	case *ast.Con:
		if e.Con != nil && e.Con.Result != nil {
			return e.Con.Type()
		}
	}
	return nil
}

// arity returns how many parameters t has, and what is left after them.
func (c *checker) arity(t entity.Type) (params int, result entity.Type) {
	for {
		c.spend(0)
		if f, ok := c.head(t).(*entity.Forall); ok {
			t = f.Body
			continue
		}
		_, to, ok := c.arrow(t)
		if !ok {
			return params, t
		}
		params, t = params+1, to
	}
}

// inside returns the last argument of t, if its constructor has that name, or else nil.
func (c *checker) inside(t entity.Type, name string) entity.Type {
	head, args := c.spine(t)
	if con, ok := head.(*entity.TypeCon); !ok || con.Text != name || len(args) == 0 {
		return nil
	}
	return args[len(args)-1]
}

// resembles reports whether two types might be made equal.
func (c *checker) resembles(a, b entity.Type) bool {
	return a != nil && b != nil && c.mayMeet([]entity.Type{a}, []entity.Type{b}, isMeta)
}

func (m *mistake) is(e ast.Expr) bool {
	return m.expr != nil && e != nil && e.Pos().File == m.expr.Pos().File && e.Pos().Start <= m.expr.Pos().Start && m.expr.Pos().End <= e.Pos().End
}

// demand says what wants the node to have the expected type.
func (m *mistake) demand() string {
	expected := m.show(m.expected)
	if field := m.field(); field != "" {
		return fmt.Sprintf("the field `%s` must have type %s", field, expected)
	}
	switch parent := m.parent.node.(type) {
	case *ast.App:
		if i := slices.IndexFunc(parent.Args, m.is); i >= 0 {
			return fmt.Sprintf("%s of %s must have type %s", ordinal(i), quote(parent.Fun), expected)
		}
	case *ast.Binary:
		switch {
		case isDollar(parent.Op) && m.is(parent.Right):
			return fmt.Sprintf("the argument of %s must have type %s", quote(parent.Left), expected)
		case m.is(parent.Left) && !isDollar(parent.Op):
			return fmt.Sprintf("the left side of %s must have type %s", quote(parent.Op), expected)
		case m.is(parent.Right):
			return fmt.Sprintf("the right side of %s must have type %s", quote(parent.Op), expected)
		}
	case *ast.If:
		if m.is(parent.Cond) {
			return "a condition must have type " + expected
		}
		return "both branches of the `if` must have type " + expected
	case *ast.List:
		return "each item of this list must have type " + expected
	case *ast.ExprStmt, *ast.BindStmt:
		return m.statementDemand(expected)
	case *ast.Typed:
		return "its annotation says " + expected
	case *ast.Clause:
		return m.clauseDemand(expected)
	}
	if v, ok := m.expr.(*ast.Var); ok && v.Value == m.Main && m.parent.outer == nil {
		return "a program's main must have type " + expected
	}
	return expected + " is needed here"
}

// field returns the name of the field to which the node is given, or "".
func (m *mistake) field() string {
	for p := m.parent; p != nil && m.expr != nil; p = p.outer {
		if record, ok := p.node.(*ast.Record); ok {
			i := slices.IndexFunc(record.Fields, func(f *ast.Field[ast.Expr]) bool { return f.Value != nil && bare(f.Value).Pos() == m.expr.Pos() })
			if i >= 0 {
				return record.Fields[i].Text
			}
		}
	}
	return ""
}

func (m *mistake) statementDemand(expected string) string {
	_, isBind := m.parent.node.(*ast.BindStmt)
	switch {
	case m.expr == nil:
		return "what comes from the `<-` has type " + expected
	case m.inDo():
		return "this line of the `do` block must have type " + expected
	case isBind:
		return "what follows `<-` must have type " + expected
	}
	return "a condition must have type " + expected
}

func (m *mistake) clauseDemand(expected string) string {
	b, isEquation := m.parent.outer.node.(*ast.Binding)
	switch {
	case m.expr == nil && isEquation:
		return fmt.Sprintf("this argument of `%s` has type %s", b.Name.Text, expected)
	case m.expr == nil:
		return "the value that it is matched against has type " + expected
	case isEquation && b.Signature != nil:
		return fmt.Sprintf("the signature of `%s` promises %s", b.Name.Text, expected)
	case isEquation:
		return fmt.Sprintf("`%s` must give %s", b.Name.Text, expected)
	}
	return expected + " is needed here"
}

// inDo reports whether the node is a whole statement of a do, or what follows its <-.
func (m *mistake) inDo() bool {
	if _, ok := m.parent.node.(ast.Stmt); !ok {
		return false
	}
	_, ok := m.parent.outer.node.(*ast.Do)
	return ok
}

// advise gives d the first hint that one of the guesses has. If the node is an argument of
// a function without a signature, the mistake may be in that.
func (m *mistake) advise(d *source.Diagnostic, guesses ...func() string) *source.Diagnostic {
	for _, guess := range guesses {
		d.Hint = guess()
		if d.Hint != "" {
			break
		}
	}
	p := m.parent
	if _, isItem := p.node.(*ast.List); isItem {
		p = around(p)
	}
	if app, ok := p.node.(*ast.App); ok && !m.is(app.Fun) && isInferred(declaredType(app.Fun)) {
		note := fmt.Sprintf("%s has no signature, and was found to have type %s", quote(app.Fun), entity.Show(declaredType(app.Fun)))
		d.Hint = strings.TrimSpace(d.Hint + "\n" + note)
	}
	return d
}

func isInferred(t entity.Type) bool {
	f, ok := t.(*entity.Forall)
	return ok && len(f.Vars) > 0 && f.Vars[0].Inferred && f.Vars[0].Level > 0
}

// explainUnknown is for a name that is used while its type is being found, by another checker.
func explainUnknown(at *place) *source.Diagnostic {
	return source.Errorf(at.node.Pos(), "the type of %s is needed here, before it has been found", quote(at.node)).
		WithHint("if a pattern synonym and a function use each other, give the function a signature")
}

func explainHole(hole *place) *source.Diagnostic {
	var printer entity.Printer
	d := source.Errorf(hole.node.Pos(), "the hole `%s` stands for something of type %s", hole.node.(*ast.Var).Text, printer.Show(hole.expected))
	var lines []string
	for p := hole.outer; p != nil; p = p.outer {
		clause, ok := p.node.(*ast.Clause)
		if !ok {
			continue
		}
		for _, pattern := range clause.Patterns {
			for _, v := range ast.PatternVars(nil, pattern) {
				if v.Value != nil && v.Value.Type != nil {
					lines = append(lines, v.Text+" :: "+printer.Show(v.Value.Type))
				}
			}
		}
	}
	if len(lines) == 0 {
		return d.WithHint("put an expression of that type in its place")
	}
	const mostShown = 8
	return d.WithHint("to fill it you have\n  %s", strings.Join(lines[:min(len(lines), mostShown)], "\n  "))
}
