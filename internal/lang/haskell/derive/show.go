package derive

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
)

// applicationPrecedence is one above that of any operator.
const applicationPrecedence = 10

// show writes
//
//	showsPrec d (C a1 a2) = showParen (d > 10) (\s -> "C " ++ showsPrec 11 a1 (" " ++ showsPrec 11 a2 s))
func (w *writer) show() {
	if len(w.data.Constructors) == 0 {
		v := w.local("v")
		w.define("showsPrec", w.clause(w.caseOf(w.use(v)), w.wild(), w.bind(v)))
		return
	}
	w.define("showsPrec", w.eachConstructor(w.showConstructor)...)
}

func (w *writer) showConstructor(con *entity.Constructor) *ast.Clause {
	if con.Arity == 0 {
		return w.clause(w.call("showString", w.text(entity.Prefix(con.Text))), w.wild(), w.match(con))
	}
	d, s, args := w.local("d"), w.local("s"), w.locals("a", con.Arity)
	l := layoutOf(con)
	shown := w.prepend(l.texts[con.Arity], w.use(s))
	for i, arg := range slices.Backward(args) {
		shown = w.prepend(l.texts[i], w.call("showsPrec", w.number(l.inner), w.use(arg), shown))
	}
	body := w.call("showParen", w.call(">", w.use(d), w.number(l.outer)), w.lambda(shown, s))
	return w.clause(body, w.bind(d), w.match(con, args...))
}

func (w *writer) prepend(text string, rest ast.Expr) ast.Expr {
	if text == "" {
		return rest
	}
	return w.call("showString", w.text(text), rest)
}

// A layout is how a constructor with fields is shown.
type layout struct {
	// texts are what stands before each field, and after the last.
	texts []string
	// outer is the highest precedence at which the whole needs no brackets, and inner is
	// that at which its fields are shown.
	outer, inner int
}

func layoutOf(con *entity.Constructor) layout {
	texts := make([]string, con.Arity+1)
	switch {
	case len(con.Fields) > 0:
		for i, field := range con.Fields {
			texts[i] = ", " + entity.Prefix(field.Text) + " = "
		}
		texts[0] = entity.Prefix(con.Text) + " {" + entity.Prefix(con.Fields[0].Text) + " = "
		texts[con.Arity] = "}"
		return layout{texts, applicationPrecedence, 0}
	case con.Infix:
		texts[1] = " `" + con.Text + "` "
		if entity.IsOperator(con.Text) {
			texts[1] = " " + con.Text + " "
		}
		precedence := con.Fixity.OrDefault().Precedence
		return layout{texts, precedence, precedence + 1}
	}
	for i := range con.Arity {
		texts[i] = " "
	}
	texts[0] = entity.Prefix(con.Text) + " "
	return layout{texts, applicationPrecedence, applicationPrecedence + 1}
}
