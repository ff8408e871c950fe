package infer

import (
	"fmt"
	"slices"
	"strings"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// Each method here recognises one common mistake behind two types that differ, and returns
// its hint or else "".

// minusSign is for f -1.
func (m *mistake) minusSign() string {
	for _, node := range []any{m.expr, m.parent.node} {
		e, ok := node.(*ast.Binary)
		if !ok || nameOf(e.Op) != "-" || e.Op.Pos().End != e.Right.Pos().Start || e.Left.Pos().End == e.Op.Pos().Start {
			continue
		}
		if m.isFunction(m.actual) || m.isFunction(m.expected) {
			return fmt.Sprintf("this is a subtraction; a negative argument needs brackets: %s (-%s)", text(e.Left), text(e.Right))
		}
	}
	return ""
}

// missingBrackets is for when c print x, and for print x + 1.
func (m *mistake) missingBrackets() string {
	if app, ok := m.parent.node.(*ast.App); ok && m.isFunction(m.actual) && declaredType(app.Fun) != nil {
		params, _ := m.arity(declaredType(app.Fun))
		i, extra := slices.IndexFunc(app.Args, m.is), len(app.Args)-params
		if i >= 0 && i < params && extra > 0 {
			return bracketsFrom(app.Args[i], app.Args[i+extra])
		}
	}
	e, ok := m.parent.node.(*ast.Binary)
	if !ok || !m.is(e.Left) || isDollar(e.Op) || m.inside(m.actual, "IO") == nil {
		return ""
	}
	return bracketsRound(e)
}

func bracketsFrom(first, last ast.Expr) string {
	return fmt.Sprintf("an argument that is itself an application needs brackets: (%s)", text(first.Pos().To(last.Pos())))
}

func bracketsRound(e *ast.Binary) string {
	app, ok := e.Left.(*ast.App)
	if !ok || len(app.Args) == 0 {
		return ""
	}
	last := app.Args[len(app.Args)-1]
	before := app.Span
	before.End = last.Pos().Start
	return fmt.Sprintf("a function takes its arguments before any operator does, so this needs brackets: %s(%s)", text(before), text(last.Pos().To(e.Span)))
}

// dottedField is for putStrLn p.name, which is (putStrLn p) . name.
func (m *mistake) dottedField() string {
	e, ok := around(m.parent).node.(*ast.Binary)
	if !ok || m.expr == nil || nameOf(e.Op) != "." || m.expr.Pos().End+1 != e.Right.Pos().Start {
		return ""
	}
	return fmt.Sprintf("a field or a function comes before its argument: (%s %s)", text(callee(e.Right)), text(m.expr))
}

// tupledArguments is for f(x, y).
func (m *mistake) tupledArguments() string {
	tuple, isTuple := m.expr.(*ast.Tuple)
	app, isApp := m.parent.node.(*ast.App)
	if !isTuple || !isApp || slices.Contains(tuple.Items, nil) || declaredType(app.Fun) == nil {
		return ""
	}
	if params, _ := m.arity(declaredType(app.Fun)); params < len(tuple.Items) || len(app.Args) > 1 {
		return ""
	}
	words := []string{text(app.Fun)}
	for _, item := range tuple.Items {
		words = append(words, asArgument(item))
	}
	return "arguments are separated by spaces, without brackets or commas: " + strings.Join(words, " ")
}

func (m *mistake) missingArgument() string {
	has, _ := m.arity(m.actual)
	wants, _ := m.arity(m.expected)
	if m.expr == nil {
		return ""
	}
	if has < wants {
		if _, isResult := m.parent.node.(*ast.Clause); isResult {
			return fmt.Sprintf("the type has %s more than the left side of the equation", source.Count(wants-has, "parameter"))
		}
		if e, ok := m.parent.node.(*ast.Binary); ok && nameOf(e.Op) == "." && m.is(e.Left) && e.Left.Pos().End+1 == e.Right.Pos().Start {
			return fmt.Sprintf("a field or a function comes before its argument: %s %s", text(e.Right), text(e.Left))
		}
		if e, ok := m.parent.node.(*ast.Binary); ok && nameOf(e.Op) == "." {
			return "`.` joins two functions; to apply a function to a value, use `$` or brackets"
		}
		if _, isApp := m.expr.(*ast.App); isApp {
			return fmt.Sprintf("a function is needed here, so %s may have too many arguments", quote(callee(m.expr)))
		}
	}
	if has <= wants {
		return ""
	}
	from, _, _ := m.arrow(m.actual)
	if e, ok := m.expr.(*ast.Binary); ok && nameOf(e.Op) == "." {
		return "`.` joins two functions into a function; to apply them to a value x, write (f . g) x or f . g $ x"
	}
	if has-wants > 1 || from == nil {
		return fmt.Sprintf("%s needs %d more arguments", quote(callee(m.expr)), has-wants)
	}
	return fmt.Sprintf("%s needs one more argument, of type %s", quote(callee(m.expr)), m.show(from))
}

// actionNotRun is for an action where its result is meant.
func (m *mistake) actionNotRun() string {
	result := m.inside(m.actual, "IO")
	if result == nil || m.expr == nil || m.inside(m.expected, "IO") != nil {
		return ""
	}
	if b := m.letOf(m.expr); b != nil {
		return fmt.Sprintf("`let` only names an action; to run it and name its result, write %s <- %s", b.Name.Text, text(b.Clauses[0].Body.Branches[0].Expr))
	}
	if _, isResult := m.parent.node.(*ast.Clause); isResult || m.inDo() {
		return "what performs input or output must have a type IO ...; change the signature, or do this in the caller"
	}
	return fmt.Sprintf("this is an action, not its result; run it first, on a line of a `do` block: x <- %s", text(m.expr))
}

// letOf returns the definition of e, if it is a variable of a let in a do around here.
func (m *mistake) letOf(e ast.Expr) *ast.Binding {
	v, ok := e.(*ast.Var)
	for p := m.parent; ok && p != nil; p = p.outer {
		block, isDo := p.node.(*ast.Do)
		if !isDo {
			continue
		}
		for _, stmt := range block.Stmts {
			let, isLet := stmt.(*ast.LetStmt)
			if !isLet {
				continue
			}
			for _, b := range slices.Concat(let.Bindings.Groups...) {
				if b.Value == v.Value && len(b.Clauses) == 1 {
					return b
				}
			}
		}
	}
	return nil
}

// notAnAction is for a value where an action is needed, and for the reverse.
func (m *mistake) notAnAction() string {
	if m.expr == nil {
		return ""
	}
	if name := nameOf(callee(m.expr)); name == "return" || name == "pure" {
		if _, isApp := m.head(m.expected).(*entity.App); !isApp {
			return fmt.Sprintf("`%s` does not leave a function: it makes an action of a value; here the value alone will do", name)
		}
	}
	if _, isDo := m.expr.(*ast.Do); isDo {
		return "a `do` block is for actions; a plain function names its steps with `let ... in` or `where`"
	}
	result := m.inside(m.expected, "IO")
	if !m.inDo() && result == nil {
		return ""
	}
	bind, isBind := m.parent.node.(*ast.BindStmt)
	isAction := m.constructorOf(m.actual) == m.constructorOf(m.expected)
	switch {
	case isAction && result != nil && m.head(result) == entity.Tuple(0):
		return "the last action gives the result of the whole; follow it with `return ()`, or print its result"
	case isAction:
		return ""
	case result != nil && m.inside(m.actual, "[]") != nil && m.inside(m.inside(m.actual, "[]"), "IO") != nil:
		return "this is a list of actions, and runs none; use `mapM_` or `mapM` for `map`, or `sequence_`"
	case isBind:
		return fmt.Sprintf("`<-` runs an action; to name a plain value, write let %s = %s", text(bind.Pattern), text(m.expr))
	case result == nil:
		return fmt.Sprintf("each line of a `do` block is an action of the same kind; `return %s` makes one of a plain value", asArgument(m.expr))
	case !isMeta(m.head(result)) && m.resembles(m.actual, result):
		return fmt.Sprintf("this is a plain value, not an action; to give it as the result, write return %s", asArgument(m.expr))
	}
	printer := "print"
	if m.isString(m.actual) {
		printer = "putStrLn"
	}
	return fmt.Sprintf("this is a plain value, not an action; to show it, write %s %s", printer, asArgument(m.expr))
}

func (m *mistake) isString(t entity.Type) bool {
	item := m.inside(t, "[]")
	return item != nil && isKernel(m.head(item), "Char")
}

func (m *mistake) consOrAppend() string {
	e, ok := m.parent.node.(*ast.Binary)
	if !ok {
		return ""
	}
	op, isList := nameOf(e.Op), m.inside(m.actual, "[]") != nil
	isItem := m.resembles(m.actual, m.inside(m.expected, "[]"))
	switch {
	case op == "++" && isItem && m.is(e.Left):
		return fmt.Sprintf("`++` joins two lists; to put one item before a list, write %s : %s", text(e.Left), text(e.Right))
	case op == "++" && isItem:
		return fmt.Sprintf("`++` joins two lists; to put one item after a list, write %s ++ [%s]", text(e.Left), text(e.Right))
	case op == ":" && (m.is(e.Right) && !isList || m.is(e.Left) && isList && m.isSurelyNoList(e.Right)):
		return fmt.Sprintf("`:` puts an item before a list, never after; write %s ++ [%s]", text(e.Left), text(e.Right))
	case op == ":" && isList && (m.is(e.Left) || isItem):
		return fmt.Sprintf("`:` puts one item before a list; to join two lists, write %s ++ %s", text(e.Left), text(e.Right))
	}
	return ""
}

func (m *mistake) isSurelyNoList(e ast.Expr) bool {
	if literal, ok := e.(*ast.Lit); ok {
		return literal.Kind != ast.StringLiteral
	}
	t := declaredType(e)
	return t != nil && !isForall(t) && !isMeta(m.head(t)) && m.inside(t, "[]") == nil
}

// quotes is for a Char against a String.
func (m *mistake) quotes() string {
	_, isLiteral := m.expr.(*ast.Lit)
	isLiteral = isLiteral || m.expr == nil
	switch {
	case isKernel(m.head(m.actual), "Char") && m.isString(m.expected) && !isLiteral:
		return fmt.Sprintf("a String is a list of Char, so [%s] is the string of just this character", text(m.expr))
	case isKernel(m.head(m.actual), "Char") && m.isString(m.expected),
		m.isString(m.actual) && isKernel(m.head(m.expected), "Char") && isLiteral:
		return `single quotes make a Char, as 'a', and double quotes a String, as "a"`
	}
	return ""
}

// conversion is for a number of the wrong type, and for a number against a string.
func (m *mistake) conversion(why clash) string {
	if m.expr == nil {
		return ""
	}
	actual, expected, e := m.head(m.actual), m.head(m.expected), asArgument(m.expr)
	_, isRigid := expected.(*entity.TypeVar)
	_, isLiteral := m.expr.(*ast.Lit)
	switch {
	case isWhole(actual) && (isNumber(expected) || libraryName(m.constructorOf(expected)) == "Ratio" || isRigid && m.lookupGiven(m.kernel("Num", expected)) != nil):
		return "numbers are never converted by themselves; write fromIntegral " + e
	case isReal(actual) && isWhole(expected):
		return fmt.Sprintf("say how to make it whole: round %s, floor %[1]s or truncate %[1]s", e)
	case isReal(actual) && isReal(expected):
		return "numbers are never converted by themselves; write realToFrac " + e
	case (isNumber(actual) || isKernel(actual, "Bool")) && m.isString(expected):
		return "to turn it into text, write show " + e
	case m.isString(actual) && isNumber(expected) && !isLiteral:
		return "to take a number from text, write read " + e
	case isNumber(actual) && isKernel(expected, "Bool"):
		return fmt.Sprintf("a number is not true or false; compare it, as in %s /= 0", text(m.expr))
	case isNumber(why.left) && isNumber(why.right):
		return fmt.Sprintf("%s and %s are different types; fromIntegral converts a whole number to any other", m.show(why.left), m.show(why.right))
	}
	return ""
}

// wrapping is for a value against a Maybe or a list of such values.
func (m *mistake) wrapping() string {
	_, isConstructor := m.expr.(*ast.Con)
	_, isArgument := m.parent.node.(*ast.App)
	switch {
	case m.expr == nil:
		return ""
	case m.inside(m.actual, "Maybe") == nil && m.resembles(m.actual, m.inside(m.expected, "Maybe")):
		return "wrap it: Just " + asArgument(m.expr)
	case !isConstructor && m.inside(m.expected, "Maybe") == nil && m.resembles(m.inside(m.actual, "Maybe"), m.expected):
		return "it may be Nothing, so take it apart with `case`, `maybe` or `fromMaybe`"
	case m.resembles(m.actual, m.inside(m.expected, "[]")):
		return fmt.Sprintf("a list is needed, and this is one item; [%s] is the list of just that", text(m.expr))
	case isArgument && m.resembles(m.inside(m.actual, "[]"), m.expected):
		return "this is a list, and one item is needed; `map` applies a function to each item"
	}
	return ""
}

// patternShape is for [x:xs] and for f (x, y) = ...
func (m *mistake) patternShape() string {
	if list, ok := m.parent.node.(*ast.ListPattern); ok && len(list.Items) == 1 {
		if cons, ok := list.Items[0].(*ast.ConPattern); ok && cons.Con == entity.Cons {
			return fmt.Sprintf("square brackets match a list of one item; write (%s)", text(cons))
		}
	}
	if _, ok := m.at.node.(*ast.TuplePattern); ok && m.parent.expected != nil && m.isFunction(m.parent.expected) {
		return "parameters are separated by spaces, without brackets or commas"
	}
	return ""
}

// rigid is for a variable of a signature, which is no particular type.
func (m *mistake) rigid(why clash) string {
	variable, other := why.right, why.left
	if _, ok := variable.(*entity.TypeVar); !ok {
		variable, other = other, variable
	}
	v, ok := variable.(*entity.TypeVar)
	if !ok {
		return ""
	}
	if v.Inferred {
		return "give a signature to the definition that matches on the constructor"
	}
	if s := m.binderOf(v); s != nil {
		if _, isHidden := s.at.node.(*ast.ConPattern); isHidden {
			return m.binder(v) + "; it might be any type"
		}
	}
	if w, ok := other.(*entity.TypeVar); ok && w.Name == v.Name {
		return fmt.Sprintf("there are two type variables called %s; an inner signature shares one only if the outer begins with `forall %[1]s.`", v.Name)
	}
	if hint := capitalise(v); hint != "" {
		return hint
	}
	return fmt.Sprintf("%s, and stands for whatever type a caller chooses, which need not be %s", m.binder(v), m.show(other))
}

// capitalise is for f :: int -> string.
func capitalise(v *entity.TypeVar) string {
	for _, name := range []string{"Bool", "Char", "Double", "Float", "Int", "Integer", "String"} {
		if v.Name == strings.ToLower(name) {
			return fmt.Sprintf("did you mean %s? With a small letter, %s is a type variable, which stands for any type", name, v.Name)
		}
	}
	return ""
}

// difference points at the parts that differ, if those are not the whole.
func (m *mistake) difference(why clash) string {
	left, right := m.show(why.left), m.show(why.right)
	if left == right {
		return fmt.Sprintf("there are two different types called %s", left)
	}
	if why.left != m.head(m.actual) && isComplete(why.left) && isComplete(why.right) {
		return fmt.Sprintf("%s is not %s", left, right)
	}
	if e, ok := m.parent.node.(ast.Expr); ok && declaredType(callee(e)) != nil {
		return fmt.Sprintf("%s :: %s", entity.Prefix(nameOf(callee(e))), entity.Show(declaredType(callee(e))))
	}
	if m.expr != nil && callee(m.expr) != m.expr && declaredType(callee(m.expr)) != nil {
		return fmt.Sprintf("%s :: %s", entity.Prefix(nameOf(callee(m.expr))), entity.Show(declaredType(callee(m.expr))))
	}
	return ""
}

// isComplete reports whether t is no constructor that lacks arguments.
func isComplete(t entity.Type) bool {
	head, args := entity.Spine(t)
	con, ok := head.(*entity.TypeCon)
	return !ok || con != entity.Arrow && len(args) >= len(con.Params) || len(args) == 2
}
