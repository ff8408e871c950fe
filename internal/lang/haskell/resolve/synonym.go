package resolve

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
)

func (r *resolver) declareSynonym(d *ast.PatternDecl) {
	d.Con = &entity.Constructor{Name: r.topName(d.Name), Arity: len(d.Params), Infix: d.Infix}
	r.define(Entry{Con: d.Con})
	if d.Implicit || d.Builder != nil {
		d.Con.Builder = &entity.Value{Name: r.topName(d.Name)}
	}
	if !d.IsRecord {
		return
	}
	for _, param := range d.Params {
		field := &entity.Value{Name: r.topName(param.Name)}
		d.Con.Fields = append(d.Con.Fields, field)
		r.define(Entry{Value: field, synonym: d.Con})
	}
}

// patternSynonyms resolves the synonyms of a module, and adds their builders and the
// selectors of their fields to its bindings.
func (r *resolver) patternSynonyms(g *group, synonyms []*ast.PatternDecl, decls []ast.Decl) {
	for _, d := range decls {
		if signature, ok := d.(*ast.Signature); ok && signature.IsPattern {
			r.synonymSignature(signature, synonyms)
		}
	}
	g.synonyms = map[*ast.Binding]*ast.PatternDecl{}
	for _, d := range synonyms {
		r.synonymPattern(d)
		if d.Implicit {
			d.Builder = &ast.Binding{Span: d.Span, Name: d.Name, Clauses: []*ast.Clause{r.inverse(d)}}
		}
		if d.Builder != nil {
			d.Con.Builder.Fixity = d.Con.Fixity
			d.Builder.Value = d.Con.Builder
			g.add(d.Builder)
			g.synonyms[d.Builder] = d
		}
		for i, field := range d.Con.Fields {
			b := selector(d, i)
			g.synonyms[b] = d
			g.add(b, field)
		}
	}
	r.checkCycles(synonyms)
}

func (r *resolver) synonymSignature(signature *ast.Signature, synonyms []*ast.PatternDecl) {
	for i, name := range signature.Names {
		r.Meter.Poll()
		t := r.signature(typeFor(signature, i))
		at := slices.IndexFunc(synonyms, func(d *ast.PatternDecl) bool { return d.Name.Text == name.Text })
		switch {
		case at < 0:
			r.errorf(name.Span, "the pattern %s has a signature, but no definition", name.Text)
		case synonyms[at].Signature != nil:
			r.errorf(name.Span, "the pattern %s has two signatures", name.Text).WithHint("remove one of them")
		default:
			synonyms[at].Signature = t
		}
	}
}

// synonymPattern resolves the right side of a synonym, which must bind each parameter.
func (r *resolver) synonymPattern(d *ast.PatternDecl) {
	defer r.leave(r.mark())
	r.bindScoped(d.Signature)
	m := matcher{resolver: r, bind: r.newBinder()}
	d.Pattern = m.pattern(d.Pattern)
	for i, param := range d.Params {
		param.Value = r.locals.visible[param.Text].value
		if param.Value == nil {
			r.errorf(param.Span, "the right side of the pattern %s does not bind %s", d.Name.Text, param.Text)
			param.Value = ast.Fresh(param.Span, param.Text).Value
		} else if slices.ContainsFunc(d.Params[:i], func(p *ast.VarPattern) bool { return p.Value == param.Value }) {
			r.errorf(param.Span, "%s is bound twice here", param.Text).WithHint("give each a name of its own")
		}
	}
}

// selector returns the binding of the field at an index of a record synonym.
func selector(d *ast.PatternDecl, index int) *ast.Binding {
	name := d.Params[index].Name
	p := &ast.ConPattern{Span: name.Span, Name: d.Name, Con: d.Con}
	for _, param := range d.Params {
		p.Args = append(p.Args, ast.Fresh(param.Span, param.Text))
	}
	clause := ast.SimpleClause(p.Args[index].(*ast.VarPattern).Use(), p)
	return &ast.Binding{Span: name.Span, Name: name, Value: d.Con.Fields[index], Clauses: []*ast.Clause{clause}}
}

// inverse returns the equation that builds what a synonym written with = matches.
func (r *resolver) inverse(d *ast.PatternDecl) *ast.Clause {
	var patterns []ast.Pattern
	params := map[*entity.Value]*ast.VarPattern{}
	for _, param := range d.Params {
		params[param.Value] = ast.Fresh(param.Span, param.Text)
		patterns = append(patterns, params[param.Value])
	}
	return ast.SimpleClause(r.invert(d.Pattern, params), patterns...)
}

// invert returns a pattern as an expression.
func (r *resolver) invert(p ast.Pattern, params map[*entity.Value]*ast.VarPattern) ast.Expr {
	parts := func() []ast.Expr {
		var es []ast.Expr
		for _, part := range ast.Subpatterns(p) {
			es = append(es, r.invert(part, params))
		}
		return es
	}
	switch p := p.(type) {
	case *ast.VarPattern:
		if param := params[p.Value]; param != nil {
			return &ast.Var{Name: p.Name, Value: param.Value}
		}
	case *ast.LitPattern:
		literal := &ast.Lit{Span: p.Span, Literal: p.Literal}
		if p.Negative {
			return &ast.Negate{Span: p.Span, Expr: literal}
		}
		return literal
	case *ast.ConPattern:
		con := &ast.Con{Name: p.Name, Con: r.building(p.Name, p.Con)}
		if len(p.Args) == 0 {
			return con
		}
		return &ast.App{Span: p.Span, Fun: con, Args: parts()}
	case *ast.TuplePattern:
		return &ast.Tuple{Span: p.Span, Items: parts()}
	case *ast.ListPattern:
		return &ast.List{Span: p.Span, Items: parts()}
	case *ast.ParenPattern, *ast.BangPattern, *ast.TypedPattern:
		return parts()[0]
	}
	r.errorf(p.Pos(), "%s cannot be used to build a value, as a pattern synonym with = must", p.Pos().Source()).
		WithHint("write <- for =, if the synonym is only for matching")
	return &ast.Bad{Span: p.Pos()}
}

// building returns c, which is used as an expression, or nil if it is only a pattern.
func (r *resolver) building(name ast.Name, c *entity.Constructor) *entity.Constructor {
	if c == nil || c.Parent != nil || c.Builder != nil {
		return c
	}
	r.errorf(name.Span, "the pattern %s can match, but cannot build a value", c.Text).
		WithHint("it is declared with <-; add where %s ... = ... to say what it builds", c.Text)
	return nil
}

// checkCycles reports synonyms that match by means of themselves.
func (r *resolver) checkCycles(synonyms []*ast.PatternDecl) {
	index := map[*entity.Constructor]int{}
	for i, d := range synonyms {
		index[d.Con] = i
	}
	edges := make([][]int, len(synonyms))
	for i, d := range synonyms {
		for work := []ast.Pattern{d.Pattern}; len(work) > 0; {
			p := work[0]
			work = append(work[1:], ast.Subpatterns(p)...)
			if con, ok := p.(*ast.ConPattern); ok {
				if j, isSynonym := index[con.Con]; isSynonym {
					edges[i] = append(edges[i], j)
				}
			}
		}
	}
	for _, component := range core.Cycles(edges) {
		first := component[0]
		r.errorf(synonyms[first].Name.Span, "the pattern %s is defined in terms of itself", synonyms[first].Name.Text).
			WithHint("put the recursion in a function, and use that in a view pattern")
		for _, i := range component { // so that no later pass goes round the cycle
			d := synonyms[i]
			unknown := &ast.ConPattern{Span: d.Pattern.Pos(), Name: d.Name}
			for _, param := range d.Params {
				unknown.Args = append(unknown.Args, &ast.VarPattern{Name: param.Name, Value: param.Value})
			}
			d.Pattern = unknown
		}
	}
}
