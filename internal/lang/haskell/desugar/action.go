package desugar

import (
	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/source"
)

// In IO and ST, the statements of a do are joined by the code of >>= itself, and not by a
// call of it. Then the frame that waits for an action is at its statement, which is how a
// failure is traced there.

func (d *dict) threadsWorld() bool { return d.typeName() == "IO" || d.typeName() == "ST" }

func extent(stmts []ast.Stmt) source.Span { return stmts[0].Pos().To(stmts[len(stmts)-1].Pos()) }

// perform is let m = action in \w -> case m w of (result, w') -> after w'. The action is at
// one place, and whole has the statements after it too.
func perform(at, whole source.Span, action core.Expr, result *core.Var, after core.Expr) core.Expr {
	m, before, next := core.NewVar("action", at), core.NewVar("w", whole), core.NewVar("w", whole)
	rest := core.Alt{Con: core.Tuple(2), Fields: []*core.Var{result, next}, Body: core.Apply(whole, after, next.Use(whole))}
	body := &core.Case{Span: at, Scrutinee: core.Apply(at, m.Use(at), before.Use(at)), Alts: []core.Alt{rest}}
	return &core.Let{Span: whole, Binds: []core.Bind{{Var: m, Value: action}}, Body: lambda(whole, []*core.Var{before}, body)}
}

// andThen is perform without a result. So what comes after is the same each time, and is shared.
func andThen(at, whole source.Span, action, after core.Expr) core.Expr {
	rest := core.NewVar("rest", whole)
	both := perform(at, whole, action, core.NewVar("_", whole), rest.Use(whole))
	return &core.Let{Span: whole, Binds: []core.Bind{{Var: rest, Value: after}}, Body: both}
}
