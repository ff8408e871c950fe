package resolve

import "github.com/unwind-lang/unwind/internal/lang/haskell/ast"

// expr resolves an expression, which may be nil, and returns what takes its place.
func (r *resolver) expr(e ast.Expr) ast.Expr {
	r.Meter.Poll()
	r.depth++
	r.deepest = max(r.deepest, r.depth)
	outside := r.mark()
	if chain, ok := e.(*ast.Chain); ok {
		e = r.chain(chain)
	} else {
		r.inside(e)
	}
	r.leave(outside)
	r.depth--
	return e
}

func (r *resolver) exprs(es []ast.Expr) {
	for i, e := range es {
		es[i] = r.expr(e)
	}
}

// inside resolves the parts of e.
func (r *resolver) inside(e ast.Expr) {
	switch e := e.(type) {
	case *ast.Var:
		e.IsHole = r.isHole(e.Name)
		if !e.IsHole {
			e.Value = r.variable(e.Name)
		}
	case *ast.Con:
		e.Con = r.building(e.Name, r.constructor(e.Name))
	case *ast.App:
		e.Fun = r.expr(e.Fun)
		r.exprs(e.Args)
	case *ast.TypeArg:
		e.Type = r.typ(e.Type)
	case *ast.Negate:
		e.Expr = r.expr(e.Expr)
	case *ast.Section:
		e.Left, e.Op, e.Right = r.expr(e.Left), r.expr(e.Op), r.expr(e.Right)
		r.checkSection(e)
	case *ast.Paren:
		e.Expr = r.expr(e.Expr)
	case *ast.Lambda:
		r.alternatives(e.Clauses)
	case *ast.Let:
		r.localBindings(e.Bindings)
		e.Body = r.expr(e.Body)
	case *ast.If:
		e.Cond, e.Then, e.Else = r.expr(e.Cond), r.expr(e.Then), r.expr(e.Else)
	case *ast.MultiIf:
		r.branches(e.Branches)
	case *ast.Case:
		e.Scrutinee = r.expr(e.Scrutinee)
		r.alternatives(e.Clauses)
	case *ast.Do:
		r.statements(e.Stmts)
	case *ast.Tuple:
		r.exprs(e.Items)
	case *ast.List:
		r.exprs(e.Items)
	case *ast.Range:
		e.From, e.Then, e.To = r.expr(e.From), r.expr(e.Then), r.expr(e.To)
	case *ast.Comprehension:
		r.statements(e.Stmts)
		e.Item = r.expr(e.Item)
	case *ast.Record:
		e.Meaning = r.record(e)
	case *ast.Typed:
		e.Type = r.signature(e.Type)
		r.bindScoped(e.Type)
		e.Expr = r.expr(e.Expr)
	}
}

func (r *resolver) alternatives(clauses []*ast.Clause) {
	for _, c := range clauses {
		r.clause(c, nil)
	}
}
