package core

import "strings"

// A Precedence is how tightly a construct binds.
type Precedence uint8

// The precedences, loosest first.
const (
	Loosest Precedence = iota // λ, let, if, case and negation, which reach to the right
	Comparison
	Consing // x : xs
	Sum
	Product
	Application
	Literal // which a minus sign in front would become part of
	Atom

	// argument is what the argument of a function needs.
	argument = Literal
)

// Precedence returns how tightly op binds as an operator. It is Loosest unless
// op is one of those that all the infix languages have, and agree on.
func (op *Primitive) Precedence() Precedence {
	switch op {
	case Eq, Ne, Lt, Le, Gt, Ge, IntEq, IntNe, IntLt, IntLe, IntGt, IntGe, WordLt, WordLe,
		DoubleEq, DoubleNe, DoubleLt, DoubleLe, DoubleGt, DoubleGe:
		return Comparison
	case Add, Sub, IntAdd, IntSub, DoubleAdd, DoubleSub:
		return Sum
	case Mul, Quot, Rem, IntMul, DoubleMul, DoubleDivide:
		return Product
	}
	return Loosest
}

// Precedence returns how tightly v binds as a literal.
func (v Value) Precedence() Precedence {
	if v.IsNumber() && v.Float() < 0 {
		return Loosest
	}
	return Literal
}

// A Form is how a Notation writes one construct: Open, each operand after the
// text of its Place, and Close. A bound variable counts as an operand.
type Form struct {
	Precedence  Precedence
	Open, Close string
	// Places has one entry for each operand. The last serves any further ones.
	Places []Place
	// Keywords would be misread if a variable of the same name were in scope.
	Keywords []string
}

// A Place is where an operand stands in a Form.
type Place struct {
	Before string
	// Needs is how tightly the operand must bind to go without brackets.
	Needs Precedence
	// Tight says that no space stands between it and an operator.
	Tight bool
}

// Place returns the place of operand i.
func (f *Form) Place(i int) Place { return f.Places[min(i, len(f.Places)-1)] }

// Fill returns f round operands that have whatever brackets they need.
func (f *Form) Fill(operands ...string) string {
	var text strings.Builder
	text.WriteString(f.Open)
	for i, operand := range operands {
		text.WriteString(f.Place(i).Before)
		text.WriteString(operand)
	}
	text.WriteString(f.Close)
	return text.String()
}

// mixfix returns the form of a template such as "if _ then _ else _", which has
// an underscore for each operand.
func mixfix(template string, keywords ...string) Form {
	texts := strings.Split(template, "_")
	last := len(texts) - 1
	places := make([]Place, last)
	for i := 1; i < last; i++ {
		places[i].Before = texts[i]
	}
	return Form{Open: texts[0], Places: places, Close: texts[last], Keywords: keywords}
}

// binary returns the form of two operands with text between them.
func binary(precedence, left Precedence, text string, right Precedence) Form {
	return Form{Precedence: precedence, Places: []Place{{Needs: left}, {Before: text, Needs: right}}}
}

// enclosed returns the form of any number of items between brackets.
func enclosed(left, separator, right string) Form {
	return Form{Precedence: Atom, Open: left, Places: []Place{{}, {Before: separator}}, Close: right}
}

// headed returns the form of the S-expression (head a b …).
func headed(head string) Form {
	return Form{Precedence: Atom, Open: "(" + head, Places: []Place{{Before: " "}}, Close: ")", Keywords: []string{head}}
}
