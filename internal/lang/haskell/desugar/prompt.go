package desugar

import (
	"fmt"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// An Outcome is the constant that an action at the prompt gives: its result and the World.
// One program evaluates it, and the machine keeps it for the rest.
type Outcome struct {
	def   *core.Def
	names []string
}

// isLibraryState reports whether a name is that of a reference which the library makes once,
// and which must therefore last from one line to the next.
func isLibraryState(name entity.Name) bool {
	return name.Is("Unwind.Random", "globalGenerator") || name.Is("Data.Unique", "counter") || name.Is("Unwind.Seed", "seeds")
}

// Attempt returns the program that runs an action, and reports any exception as GHCi does.
func (l *Linker) Attempt(action ast.Expr, meter *limits.Meter) (*core.Program, error) {
	return l.statement(action.Pos(), meter, func() core.Expr {
		return l.kernel(action.Pos(), "Unwind.Prompt.attempt", l.expr(action))
	})
}

// Bind is Attempt for an action whose result is the only one of values, or else a tuple of
// them. Next is an action that follows, and may use them.
func (l *Linker) Bind(values []*entity.Value, action, next ast.Expr, meter *limits.Meter) (*core.Program, *Outcome, error) {
	at := action.Pos()
	o := &Outcome{}
	p, err := l.statement(at, meter, func() core.Expr {
		performed := core.Apply(at, l.expr(action), core.IntLit(at, 0))
		o.def = l.constant(at, "outcome", performed)
		o.def.Held = true
		for i, v := range values {
			value := &core.Select{Span: at, Index: 0, Of: o.def.Var.Use(at), Con: core.Tuple(2)}
			if len(values) > 1 {
				value = &core.Select{Span: at, Index: i, Of: value, Con: core.Tuple(len(values))}
			}
			l.locals[v] = l.constant(v.Span, v.Text, value).Var
			o.names = append(o.names, v.Text)
		}
		return l.kernel(at, "Unwind.Prompt.perform", o.def.Var.Use(at), l.expr(next))
	})
	return p, o, err
}

// Seal makes sure that no later program runs the action again.
func (o *Outcome) Seal() {
	message := fmt.Sprintf("the value of %s has been lost, to an interrupt, a limit or a change of machine: bind it again", source.Series(o.names, "and"))
	o.def.Value = &core.Abort{Span: o.def.Span, Message: message}
}

// Release lets the machine forget a result that nothing can use.
func (o *Outcome) Release() { o.def.Held = false }

func (l *Linker) statement(at source.Span, meter *limits.Meter, action func() core.Expr) (*core.Program, error) {
	p, err := l.link(Options{Run: true, Meter: meter}, func(*Linker) core.Expr {
		return l.running(at, action())
	})
	if err != nil {
		return nil, err
	}
	return p.Reachable(), nil
}

func (l *Linker) constant(at source.Span, name string, value core.Expr) *core.Def {
	def := &core.Def{Span: at, Var: &core.Var{Span: at, Name: name, Scope: core.Global}, Value: value}
	l.defs = append(l.defs, def)
	return def
}

// elsewhere rejects a variable that another Linker has bound.
func (l *Linker) elsewhere(at source.Span, v *entity.Value) core.Expr {
	return l.reject(source.Errorf(at, "%s is the result of an action, and this machine does not have it", v.Text).
		WithHint("only native and bytecode keep results; a definition, as in %s = ..., serves every machine", v.Text))
}
