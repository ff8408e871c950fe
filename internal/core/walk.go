package core

// Children calls visit on the immediate subexpressions of e, from left to right.
func Children(e Expr, visit func(Expr)) {
	each := func(es []Expr) {
		for _, e := range es {
			visit(e)
		}
	}
	values := func(binds []Bind) {
		for _, b := range binds {
			visit(b.Value)
		}
	}
	switch e := e.(type) {
	case *Lam:
		visit(e.Body)
	case *App:
		visit(e.Fun)
		each(e.Args)
	case *Let:
		values(e.Binds)
		visit(e.Body)
	case *Letrec:
		values(e.Binds)
		visit(e.Body)
	case *If:
		visit(e.Cond)
		visit(e.Then)
		visit(e.Else)
	case *Con:
		each(e.Fields)
	case *Select:
		visit(e.Of)
	case *Case:
		visit(e.Scrutinee)
		for _, alt := range e.Alts {
			visit(alt.Body)
		}
		if e.Default != nil {
			visit(e.Default)
		}
	case *Prim:
		each(e.Args)
	case *Match:
		for _, arg := range e.Args {
			visit(arg)
		}
		for _, clause := range e.Clauses {
			visit(clause.Body)
		}
		visit(e.Otherwise)
	}
}

// Walk calls visit on e and then on everything inside it, from left to right.
func Walk(e Expr, visit func(Expr)) {
	var walk func(Expr)
	walk = func(e Expr) {
		visit(e)
		Children(e, walk)
	}
	walk(e)
}

// MapChildren returns a copy of e with f applied to each immediate
// subexpression, from left to right. The Args of a Match stay as they are.
func MapChildren(e Expr, f func(Expr) Expr) Expr {
	switch e := e.(type) {
	case *Lam:
		return &Lam{e.Span, e.Params, f(e.Body)}
	case *App:
		return &App{e.Span, f(e.Fun), mapExprs(e.Args, f)}
	case *Let:
		return &Let{e.Span, mapBinds(e.Binds, f), f(e.Body)}
	case *Letrec:
		return &Letrec{e.Span, mapBinds(e.Binds, f), f(e.Body), e.Where}
	case *If:
		return &If{e.Span, f(e.Cond), f(e.Then), f(e.Else)}
	case *Con:
		return &Con{e.Span, e.Con, mapExprs(e.Fields, f)}
	case *Select:
		return &Select{e.Span, e.Index, f(e.Of), e.Con}
	case *Case:
		c := &Case{Span: e.Span, Scrutinee: f(e.Scrutinee), Binder: e.Binder, Alts: make([]Alt, len(e.Alts))}
		for i, alt := range e.Alts {
			alt.Body = f(alt.Body)
			c.Alts[i] = alt
		}
		if e.Default != nil {
			c.Default = f(e.Default)
		}
		return c
	case *Prim:
		return &Prim{e.Span, e.Op, mapExprs(e.Args, f)}
	case *Match:
		clauses := make([]Clause, len(e.Clauses))
		for i, clause := range e.Clauses {
			clauses[i] = Clause{clause.Patterns, f(clause.Body)}
		}
		return &Match{e.Span, e.Args, clauses, f(e.Otherwise)}
	}
	return e
}

func mapExprs(es []Expr, f func(Expr) Expr) []Expr {
	mapped := make([]Expr, len(es))
	for i, e := range es {
		mapped[i] = f(e)
	}
	return mapped
}

func mapBinds(binds []Bind, f func(Expr) Expr) []Bind {
	mapped := make([]Bind, len(binds))
	for i, b := range binds {
		mapped[i] = Bind{b.Var, f(b.Value)}
	}
	return mapped
}

// Binders calls visit on each variable that e itself binds.
func Binders(e Expr, visit func(*Var)) {
	each := func(vars []*Var) {
		for _, v := range vars {
			visit(v)
		}
	}
	bound := func(binds []Bind) {
		for _, b := range binds {
			visit(b.Var)
		}
	}
	switch e := e.(type) {
	case *Lam:
		each(e.Params)
	case *Let:
		bound(e.Binds)
	case *Letrec:
		bound(e.Binds)
	case *Case:
		if e.Binder != nil {
			visit(e.Binder)
		}
		for _, alt := range e.Alts {
			each(alt.Fields)
		}
	case *Match:
		for _, clause := range e.Clauses {
			for _, p := range clause.Patterns {
				each(PatternVars(nil, p))
			}
		}
	}
}

// FreeVars is the textbooks' fv(e): the variables that e uses and does not
// bind, globals included, without repeats and in order of first occurrence.
func FreeVars(e Expr) []*Var {
	var free []*Var
	seen := map[*Var]bool{}
	Walk(e, func(e Expr) {
		Binders(e, func(v *Var) { seen[v] = true })
		if ref, ok := e.(*Ref); ok && !seen[ref.Var] {
			seen[ref.Var] = true
			free = append(free, ref.Var)
		}
	})
	return free
}
