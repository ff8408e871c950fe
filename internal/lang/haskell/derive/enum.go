package derive

import (
	"fmt"
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
)

func (w *writer) first() *entity.Constructor { return w.data.Constructors[0] }

func (w *writer) last() *entity.Constructor { return w.data.Constructors[len(w.data.Constructors)-1] }

func (w *writer) enum() {
	w.define("fromEnum", w.eachConstructor(w.toTag)...)
	n := w.local("n")
	complaint := w.joined("++", []ast.Expr{
		w.text(fmt.Sprintf("toEnum{%s}: tag (", w.data.Text)),
		w.call("show", w.use(n)),
		w.text(fmt.Sprintf(") is outside of enumeration's range (0,%d)", w.last().Tag)),
	})
	w.define("toEnum", append(w.eachConstructor(w.fromTag), w.clause(w.fail(complaint), w.bind(n)))...)
	w.neighbour("succ", 1, "last")
	w.neighbour("pred", -1, "first")

	a := w.local("a")
	w.define("enumFrom", w.clause(w.call("enumFromTo", w.use(a), w.build(w.last())), w.bind(a)))
	a, b := w.local("a"), w.local("b")
	descends := w.call(">", w.call("fromEnum", w.use(a)), w.call("fromEnum", w.use(b)))
	end := &ast.If{Span: w.at, Cond: descends, Then: w.build(w.first()), Else: w.build(w.last())}
	w.define("enumFromThen", w.clause(w.call("enumFromThenTo", w.use(a), w.use(b), end), w.bind(a), w.bind(b)))
}

// fromTag returns the clause that gives con for its tag.
func (w *writer) fromTag(con *entity.Constructor) *ast.Clause {
	return w.clause(w.build(con), &ast.LitPattern{Span: w.at, Literal: integer(con.Tag)})
}

// neighbour writes succ or pred, which fails at one end.
func (w *writer) neighbour(method string, step int, end string) {
	w.define(method, w.eachConstructor(func(con *entity.Constructor) *ast.Clause {
		next := con.Tag + step
		if next >= 0 && next <= w.last().Tag {
			return w.clause(w.build(w.data.Constructors[next]), w.match(con))
		}
		complaint := fmt.Sprintf("%s{%s}: tried to take `%s' of %s tag in enumeration", method, w.data.Text, method, end)
		return w.clause(w.fail(w.text(complaint)), w.match(con))
	})...)
}

// fail returns a call of error, as if it stood in the deriving clause.
func (w *writer) fail(message ast.Expr) ast.Expr { return w.call("error", message) }

func (w *writer) bounded() {
	w.bound("minBound", w.first())
	w.bound("maxBound", w.last())
}

func (w *writer) bound(method string, con *entity.Constructor) {
	args := make([]ast.Expr, con.Arity)
	for i := range args {
		args[i] = w.call(method)
	}
	w.define(method, w.clause(w.build(con, args...)))
}

// ix leaves index to its default, which checks the range and then calls unsafeIndex.
func (w *writer) ix() {
	if hasFields(w.first()) {
		w.productRange()
		w.productIndex()
		w.productInRange()
		return
	}
	low, high, n := w.local("low"), w.local("high"), w.local("n")
	clauses := w.eachConstructor(w.fromTag)
	clauses[len(clauses)-1].Patterns[0] = w.wild()
	all := w.call("map", w.lambda(w.caseOf(w.use(n), clauses...), n), w.call("enumFromTo", w.tag(low), w.tag(high)))
	w.define("range", w.clause(all, w.pair(w.bind(low), w.bind(high))))

	low, i := w.local("low"), w.local("i")
	w.define("unsafeIndex", w.clause(w.call("-", w.tag(i), w.tag(low)), w.pair(w.bind(low), w.wild()), w.bind(i)))

	low, high, i = w.local("low"), w.local("high"), w.local("i")
	within := w.call("&&", w.call(">=", w.tag(i), w.tag(low)), w.call("<=", w.tag(i), w.tag(high)))
	w.define("inRange", w.clause(within, w.pair(w.bind(low), w.bind(high)), w.bind(i)))
}

// A box is the variables of a method of Ix for a product: the fields of its bounds and of an index.
type box struct {
	*writer
	lows, highs, indices []*entity.Value
}

func (w *writer) newBox() box {
	n := w.first().Arity
	return box{w, w.locals("l", n), w.locals("u", n), w.locals("i", n)}
}

func (b box) bounds() ast.Pattern {
	return b.pair(b.match(b.first(), b.lows...), b.match(b.first(), b.highs...))
}

// along calls a method of Ix on the bounds of one field.
func (b box) along(field int, method string, args ...ast.Expr) ast.Expr {
	bounds := b.tuple(b.use(b.lows[field]), b.use(b.highs[field]))
	return b.use(b.method(method), slices.Insert(args, 0, bounds)...)
}

func (w *writer) productRange() {
	b := w.newBox()
	all := &ast.Comprehension{Span: w.at, Item: w.build(w.first(), w.useAll(b.indices)...)}
	for field, i := range b.indices {
		all.Stmts = append(all.Stmts, &ast.BindStmt{Span: w.at, Pattern: w.bind(i), Expr: b.along(field, "range")})
	}
	w.define("range", w.clause(all, b.bounds()))
}

func (w *writer) productIndex() {
	b := w.newBox()
	offset := b.along(0, "unsafeIndex", w.use(b.indices[0]))
	for field := 1; field < len(b.indices); field++ {
		rows := w.call("*", offset, b.along(field, "unsafeRangeSize"))
		offset = w.call("+", rows, b.along(field, "unsafeIndex", w.use(b.indices[field])))
	}
	w.define("unsafeIndex", w.clause(offset, b.bounds(), w.match(w.first(), b.indices...)))
}

func (w *writer) productInRange() {
	b := w.newBox()
	var tests []ast.Expr
	for field, i := range b.indices {
		tests = append(tests, b.along(field, "inRange", w.use(i)))
	}
	w.define("inRange", w.clause(w.joined("&&", tests), b.bounds(), w.match(w.first(), b.indices...)))
}
