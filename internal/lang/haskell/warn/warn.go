// Package warn finds what is legal in a checked module but is likely to be a mistake:
// missing cases, equations that cannot be reached, and missing methods and fields.
//
// Cases are analysed as in Maranget's "Warnings for pattern matching". Where the analysis
// cannot tell, as with a view, a pattern synonym or a match too intricate for its budget,
// it keeps silent.
package warn

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// Module returns the warnings about a module that has no errors.
func Module(module *ast.Module, meter *limits.Meter) source.Diagnostics {
	w := &walker{meter: meter}
	w.bindings(&module.Bindings)
	for _, decl := range module.Decls {
		switch d := decl.(type) {
		case *ast.ClassDecl:
			w.methods(d.Defaults)
		case *ast.InstanceDecl:
			w.missingMethods(d)
			if !d.IsDerived {
				w.methods(d.Methods)
			}
		case *ast.DataDecl:
			for _, derived := range d.Deriving {
				w.missingMethods(derived)
			}
		case *ast.PatternDecl:
			w.pattern(d.Pattern)
		}
	}
	return w.found
}

// A walker visits every expression of a module.
type walker struct {
	meter *limits.Meter
	found source.Diagnostics
	// refined says that a GADT's constructor has been matched on the way here, so that the
	// types in the tree are not all that is known.
	refined bool
}

func (w *walker) warnf(at source.Span, format string, args ...any) source.Added {
	return w.found.Add(source.Warningf(at, format, args...))
}

func (w *walker) bindings(bindings *ast.Bindings) {
	if bindings == nil {
		return
	}
	for _, group := range bindings.Groups {
		for _, b := range group {
			if b.Pattern != nil {
				w.pattern(b.Pattern)
				w.body(b.Body)
				w.guardsAlone(b.Pattern.Pos(), b.Body.Branches, "this definition")
			} else {
				w.function(b, b.Value.Type)
			}
		}
	}
}

func (w *walker) methods(methods []*ast.Binding) {
	for _, b := range methods {
		w.function(b, nil)
	}
}

func (w *walker) function(b *ast.Binding, t entity.Type) {
	name := entity.Prefix(b.Name.Text)
	w.match(match{at: b.Name.Span, what: "the definition of " + name, function: name, clauses: b.Clauses, types: parameterTypes(t)})
	w.clauses(b.Clauses)
}

func parameterTypes(t entity.Type) []entity.Type {
	var params []entity.Type
	for {
		if f, ok := entity.Head(t).(*entity.Forall); ok {
			t = f.Body
			continue
		}
		from, to, ok := entity.SplitFunction(t)
		if !ok {
			return params
		}
		params = append(params, from)
		t = to
	}
}

func (w *walker) clauses(clauses []*ast.Clause) {
	outside := w.refined
	for _, c := range clauses {
		for _, p := range c.Patterns {
			w.pattern(p)
		}
		w.body(c.Body)
		w.refined = outside
	}
}

func (w *walker) body(b *ast.Body) {
	w.bindings(b.Where)
	w.branches(b.Branches)
}

func (w *walker) branches(branches []*ast.Guarded) {
	for i, branch := range branches {
		if i > 0 && cannotFail(branches[i-1]) {
			w.warnf(branch.Span, "this guard is never reached").WithHint("the one above it always holds; otherwise belongs at the end")
		}
		w.statements(branch.Guards)
		w.exprs(branch.Expr)
	}
}

func (w *walker) statements(statements []ast.Stmt) {
	for _, statement := range statements {
		switch s := statement.(type) {
		case *ast.ExprStmt:
			w.exprs(s.Expr)
		case *ast.BindStmt:
			w.exprs(s.Expr)
			w.pattern(s.Pattern)
		case *ast.LetStmt:
			w.bindings(s.Bindings)
		}
	}
}

func (w *walker) pattern(p ast.Pattern) {
	switch p := p.(type) {
	case *ast.ViewPattern:
		w.exprs(p.View)
	case *ast.ConPattern:
		w.refined = w.refined || refines(p.Con)
	}
	for _, part := range ast.Subpatterns(p) {
		w.pattern(part)
	}
}

func (w *walker) exprs(exprs ...ast.Expr) {
	for _, e := range exprs {
		w.expr(e)
	}
}

func (w *walker) expr(e ast.Expr) {
	w.meter.Poll()
	switch e := e.(type) {
	case *ast.App:
		w.exprs(e.Fun)
		w.exprs(e.Args...)
	case *ast.Binary:
		w.exprs(e.Left, e.Op, e.Right)
	case *ast.Section:
		w.exprs(e.Left, e.Op, e.Right)
	case *ast.Negate:
		w.exprs(e.Expr)
	case *ast.Paren:
		w.exprs(e.Expr)
	case *ast.Typed:
		w.exprs(e.Expr)
	case *ast.DictApp:
		w.exprs(e.Fun)
	case *ast.DictLambda:
		w.exprs(e.Body)
	case *ast.Tuple:
		w.exprs(e.Items...)
	case *ast.List:
		w.exprs(e.Items...)
	case *ast.Range:
		w.exprs(e.From, e.Then, e.To)
	case *ast.If:
		w.exprs(e.Cond, e.Then, e.Else)
	case *ast.Let:
		w.bindings(e.Bindings)
		w.exprs(e.Body)
	case *ast.Do:
		w.statements(e.Stmts)
	case *ast.Comprehension:
		w.statements(e.Stmts)
		w.exprs(e.Item)
	case *ast.MultiIf:
		w.guardsAlone(e.Span, e.Branches, "this if")
		w.branches(e.Branches)
	case *ast.Lambda:
		if e.IsCase {
			w.match(match{at: e.Span, what: `this \case`, clauses: e.Clauses})
		}
		w.clauses(e.Clauses)
	case *ast.Case:
		w.match(match{at: e.Span, what: "this case", clauses: e.Clauses, types: []entity.Type{typeOf(e.Scrutinee)}})
		w.exprs(e.Scrutinee)
		w.clauses(e.Clauses)
	case *ast.Record:
		w.missingFields(e)
		w.exprs(e.Meaning)
	}
}

// bare returns e without brackets and what inference has put round it.
func bare(e ast.Expr) ast.Expr {
	switch e := e.(type) {
	case *ast.Paren:
		return bare(e.Expr)
	case *ast.DictApp:
		return bare(e.Fun)
	case *ast.DictLambda:
		return bare(e.Body)
	}
	return e
}

// typeOf returns the type of a variable, and nil for anything else.
func typeOf(e ast.Expr) entity.Type {
	if v, ok := bare(e).(*ast.Var); ok && v.Value != nil {
		return v.Value.Type
	}
	return nil
}
