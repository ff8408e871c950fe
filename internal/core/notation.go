package core

import (
	"cmp"
	"strconv"
)

// A Notation is how a language writes terms. Its methods give the Form of each
// construct, and the printers (of Core, of flat terms and of the terms in a
// trace) only walk their trees and fill these in.
//
// The zero Notation is that of the λ-calculus, with spaces round operators. What
// a language has no way to say is written as in PuF.
type Notation struct {
	// Prefix writes S-expressions, with one parameter to each lambda and one
	// argument to each application.
	Prefix bool
	// Lambda, Letrec and Case replace "λ_._", "letrec _ in _" and "case _ of _".
	// Each underscore is the place of an operand.
	Lambda, Letrec, Case string
	// Where writes the local definitions of a trace after the body, and not in a let.
	Where bool
	// Symbols are the operators that are not spelt as their Primitive says.
	Symbols map[*Primitive]string
	// Tight leaves out the spaces round operators.
	Tight bool

	// Structural shows the tree, and relies on no convention: an operator inside
	// another gets brackets, so does (f a) b, and negation is a function.
	Structural bool
	// Exact gives text that reads back as the same term: -(3) is not the number
	// -3, and an operator that has no Precedence is a function.
	Exact bool
}

// The notations that normal forms are written in, as well as traces.
var (
	LambdaCalculus = Notation{Tight: true}
	SExpressions   = Notation{Prefix: true, Symbols: map[*Primitive]string{Eq: "=", Rem: "remainder", Mod: "modulo"}}
)

// Brackets reports whether an operand of some precedence gets them in a place.
func (n *Notation) Brackets(operand Precedence, place Place) bool {
	misleads := place.Tight && operand == Application // f 1+2 looks like f (1+2)
	return (operand < place.Needs || misleads) && !n.Prefix
}

// Abstraction is the form of a parameter and a body.
func (n *Notation) Abstraction() Form {
	if n.Prefix {
		return mixfix("(lambda (_) _)", "lambda")
	}
	return mixfix(cmp.Or(n.Lambda, "λ_._"))
}

// Application is the form of a function and its arguments.
func (n *Notation) Application() Form {
	switch {
	case n.Prefix:
		return enclosed("(", " ", ")")
	case n.Structural:
		return binary(Application, argument, " ", argument)
	}
	return binary(Application, Application, " ", argument)
}

// Call is the form of the arguments of a function that is built in.
func (n *Notation) Call(name string) Form {
	return Form{Precedence: Application, Open: name, Places: []Place{{Before: " ", Needs: argument}}}
}

// Operation is the form of the operands of op.
func (n *Notation) Operation(op *Primitive) Form {
	symbol := cmp.Or(n.Symbols[op], op.Symbol)
	switch {
	case n.Prefix:
		return headed(cmp.Or(symbol, op.Name))
	case (op == Neg || op == IntNeg || op == DoubleNeg) && !n.Structural:
		return n.negation(symbol)
	case op == Not && !n.Structural && !n.Exact: // in PuF it reaches to the right
		return n.negation(symbol + " ")
	case symbol == "" || op.Arity != 2, n.Exact && op.Precedence() == Loosest:
		return n.Call(op.Name)
	}
	if !n.Tight {
		symbol = " " + symbol + " "
	}
	// Neither side relies on association, so (a+b)+c keeps its brackets.
	precedence := op.Precedence()
	operand := max(precedence+1, Sum)
	if n.Structural || precedence == Loosest {
		precedence, operand = Loosest, Application
	}
	return Form{Precedence: precedence, Places: []Place{{Needs: operand, Tight: n.Tight}, {Before: symbol, Needs: operand, Tight: n.Tight}}}
}

func (n *Notation) negation(sign string) Form {
	if n.Exact {
		return Form{Open: sign, Places: []Place{{Needs: Atom}}}
	}
	return Form{Open: sign, Places: []Place{{Needs: argument}}}
}

// Conditional is the form of a condition and two branches.
func (n *Notation) Conditional() Form {
	if n.Prefix {
		return headed("if")
	}
	return mixfix("if _ then _ else _", "if", "then", "else")
}

// Let is the form of Bindings and a body.
func (n *Notation) Let(recursive bool) Form {
	switch {
	case n.Prefix && recursive:
		return mixfix("(letrec (_) _)", "letrec")
	case n.Prefix:
		return mixfix("(let (_) _)", "let")
	case recursive:
		return mixfix(cmp.Or(n.Letrec, "letrec _ in _"), "let", "letrec", "in")
	}
	return mixfix("let _ in _", "let", "letrec", "in")
}

// WhereClause is the form of a body and Bindings.
func (n *Notation) WhereClause() Form { return mixfix("_ where _") }

// Bindings is the form of a run of Binding.
func (n *Notation) Bindings() Form {
	if n.Prefix {
		return mixfix("_ _")
	}
	return n.Sequence()
}

// Binding is the form of a local variable and its value.
func (n *Notation) Binding() Form {
	if n.Prefix {
		return mixfix("[_ _]")
	}
	return mixfix("_ = _")
}

// Definition is the form of a top-level name and its value.
func (n *Notation) Definition() Form {
	if n.Prefix {
		return mixfix("(define _ _)")
	}
	return n.Binding()
}

// Sequence is the form of bindings or alternatives on one line.
func (n *Notation) Sequence() Form { return mixfix("_; _") }

// Choice is the form of a scrutinee and a Sequence of Alternative.
func (n *Notation) Choice() Form { return mixfix(cmp.Or(n.Case, "case _ of _")) }

// Alternative is the form of a pattern and a body.
func (n *Notation) Alternative() Form { return mixfix("_ -> _") }

// Construction is the form of the fields of c, in a term or in a pattern.
func (n *Notation) Construction(c *Constructor) Form {
	switch {
	case c == Cons:
		return binary(Consing, Sum, " : ", Consing)
	case c.IsTuple():
		return enclosed("(", ", ", ")")
	case c.Arity == 0:
		return Form{Precedence: Atom, Open: c.Name}
	}
	return n.Call(c.Name)
}

// Selection is the form of data whose field i is taken.
func (n *Notation) Selection(i int) Form { return n.Call("#" + strconv.Itoa(i)) }

// Pair is the form of what a Church pair stands for.
func (n *Notation) Pair() Form {
	if n.Prefix {
		return headed("cons")
	}
	return n.Construction(Tuple(2))
}

// List is the form of the items of a whole list.
func (n *Notation) List() Form {
	if n.Prefix {
		return headed("list")
	}
	return enclosed("[", ", ", "]")
}
