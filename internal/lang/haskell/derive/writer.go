package derive

import (
	"math/big"
	"slices"
	"strconv"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/kinds"
	"github.com/unwind-lang/unwind/internal/source"
)

// A writer builds the methods of one instance. Each call makes new nodes, since none may
// have two parents.
type writer struct {
	kinds.Env
	at      source.Span
	class   *entity.Class
	data    *entity.TypeCon
	methods []*ast.Binding
}

func (w *writer) name(text string) ast.Name { return ast.Name{Span: w.at, Text: text} }

func (w *writer) method(name string) *entity.Value {
	return w.class.Methods[slices.IndexFunc(w.class.Methods, func(v *entity.Value) bool { return v.Text == name })]
}

// define adds a method.
func (w *writer) define(name string, clauses ...*ast.Clause) {
	w.methods = append(w.methods, &ast.Binding{Span: w.at, Name: w.name(name), Value: w.method(name), Clauses: clauses})
}

// clause returns patterns = body.
func (w *writer) clause(body ast.Expr, patterns ...ast.Pattern) *ast.Clause {
	w.Meter.Poll()
	return ast.SimpleClause(body, patterns...)
}

// eachConstructor returns a clause for each constructor of the type.
func (w *writer) eachConstructor(clause func(*entity.Constructor) *ast.Clause) []*ast.Clause {
	clauses := make([]*ast.Clause, len(w.data.Constructors))
	for i, con := range w.data.Constructors {
		clauses[i] = clause(con)
	}
	return clauses
}

func (w *writer) local(name string) *entity.Value {
	return &entity.Value{Name: entity.Name{Span: w.at, Text: name}}
}

// locals returns the variables a1, a2 ... for a prefix a.
func (w *writer) locals(prefix string, n int) []*entity.Value {
	vars := make([]*entity.Value, n)
	for i := range vars {
		vars[i] = w.local(prefix + strconv.Itoa(i+1))
	}
	return vars
}

func (w *writer) bind(v *entity.Value) ast.Pattern {
	return &ast.VarPattern{Name: w.name(v.Text), Value: v}
}

func (w *writer) bindAll(vars []*entity.Value) []ast.Pattern {
	patterns := make([]ast.Pattern, len(vars))
	for i, v := range vars {
		patterns[i] = w.bind(v)
	}
	return patterns
}

func (w *writer) wild() ast.Pattern { return &ast.WildPattern{Span: w.at} }

// match returns the pattern of con, with a wildcard for each field that vars leaves over.
func (w *writer) match(con *entity.Constructor, vars ...*entity.Value) ast.Pattern {
	args := w.bindAll(vars)
	for len(args) < con.Arity {
		args = append(args, w.wild())
	}
	return &ast.ConPattern{Span: w.at, Name: w.name(con.Text), Con: con, Args: args}
}

func (w *writer) pair(a, b ast.Pattern) ast.Pattern {
	return &ast.TuplePattern{Span: w.at, Items: []ast.Pattern{a, b}}
}

func (w *writer) apply(fun ast.Expr, args ...ast.Expr) ast.Expr {
	if len(args) == 0 {
		return fun
	}
	return &ast.App{Span: w.at, Fun: fun, Args: args}
}

// use returns v applied to args, if there are any.
func (w *writer) use(v *entity.Value, args ...ast.Expr) ast.Expr {
	return w.apply(&ast.Var{Name: w.name(v.Text), Value: v}, args...)
}

func (w *writer) useAll(vars []*entity.Value) []ast.Expr {
	uses := make([]ast.Expr, len(vars))
	for i, v := range vars {
		uses[i] = w.use(v)
	}
	return uses
}

// call applies a function of the library.
func (w *writer) call(name string, args ...ast.Expr) ast.Expr {
	return w.use(w.Library.Value(name), args...)
}

func (w *writer) build(con *entity.Constructor, args ...ast.Expr) ast.Expr {
	return w.apply(&ast.Con{Name: w.name(con.Text), Con: con}, args...)
}

// constant returns a constructor of the library.
func (w *writer) constant(name string) ast.Expr { return w.build(w.Library.Constructor(name)) }

func integer(n int) ast.Literal {
	return ast.Literal{Kind: ast.IntegerLiteral, Integer: big.NewInt(int64(n))}
}

func (w *writer) number(n int) ast.Expr { return &ast.Lit{Span: w.at, Literal: integer(n)} }

func (w *writer) text(s string) ast.Expr {
	return &ast.Lit{Span: w.at, Literal: ast.Literal{Kind: ast.StringLiteral, Chars: []rune(s)}}
}

func (w *writer) tuple(items ...ast.Expr) ast.Expr { return &ast.Tuple{Span: w.at, Items: items} }

func (w *writer) lambda(body ast.Expr, params ...*entity.Value) ast.Expr {
	return &ast.Lambda{Span: w.at, Clauses: []*ast.Clause{w.clause(body, w.bindAll(params)...)}}
}

func (w *writer) caseOf(scrutinee ast.Expr, clauses ...*ast.Clause) ast.Expr {
	return &ast.Case{Span: w.at, Scrutinee: scrutinee, Clauses: clauses}
}

// toTag is the clause that gives a constructor's place in its type.
func (w *writer) toTag(con *entity.Constructor) *ast.Clause {
	return w.clause(w.number(con.Tag), w.match(con))
}

// tag returns the place of v's constructor in its type, as an Int.
func (w *writer) tag(v *entity.Value) ast.Expr {
	clauses := w.eachConstructor(w.toTag)
	return &ast.Typed{Span: w.at, Expr: w.caseOf(w.use(v), clauses...), Type: &ast.TypeCon{Name: w.name("Int"), Con: w.Library.Type("Int")}}
}

// joined returns the items with a function of the library between them, nested to the
// right. There is at least one.
func (w *writer) joined(function string, items []ast.Expr) ast.Expr {
	result := items[len(items)-1]
	for _, item := range slices.Backward(items[:len(items)-1]) {
		result = w.call(function, item, result)
	}
	return result
}
