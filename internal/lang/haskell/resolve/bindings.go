package resolve

import (
	"maps"
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// A group is the bindings of one let, where or module, and which needs the type of which.
type group struct {
	bindings  []*ast.Binding
	variables map[string]variable
	needs     [][]int
	// current is the binding being resolved, once needs is made.
	current int
	// views has the view patterns on the left of each binding, which wait for the rest of it.
	views map[*ast.Binding][]*ast.ViewPattern
	// synonyms has the pattern synonym of each builder and selector. Only a builder that
	// is written out remains to be resolved.
	synonyms map[*ast.Binding]*ast.PatternDecl
}

// A variable is one that the binding at an index of its group defines.
type variable struct {
	value *entity.Value
	index int
}

// A node is a binding of a group.
type node struct {
	group *group
	index int
}

// need records that n is used by whichever binding of its group is being resolved.
func (n node) need() {
	if g := n.group; g.needs != nil {
		g.needs[g.current] = append(g.needs[g.current], n.index)
	}
}

func (g *group) add(b *ast.Binding, values ...*entity.Value) {
	if g.variables == nil {
		g.variables = map[string]variable{}
	}
	for _, v := range values {
		if _, taken := g.variables[v.Text]; !taken {
			g.variables[v.Text] = variable{v, len(g.bindings)}
		}
	}
	g.bindings = append(g.bindings, b)
}

// localBindings resolves a let or a where, whose variables stay in scope.
func (r *resolver) localBindings(bs *ast.Bindings) {
	g := &group{}
	r.declareBindings(g, bs.Decls, r.newBinder())
	for _, d := range bs.Decls {
		fixity, ok := d.(*ast.FixityDecl)
		if !ok {
			continue
		}
		for _, name := range fixity.Names {
			r.setFixity(name, fixity.Fixity, Entry{Value: g.variables[name.Text].value}.Name())
		}
	}
	r.signatures(g, bs.Decls)
	bs.Groups = r.bodies(g)
}

// A binder makes the variable of a name, and puts it in scope.
type binder func(ast.Name) *entity.Value

// newBinder returns a binder of local variables, no two of which may be alike.
func (r *resolver) newBinder() binder {
	r.binders++
	together := r.binders
	return func(name ast.Name) *entity.Value {
		v := &entity.Value{Name: entity.Name{Span: name.Span, Text: name.Text}}
		earlier := r.locals.visible[name.Text]
		switch {
		case earlier.binder != together:
			r.locals.bind(name.Text, local{v, together})
		case lineOf(earlier.value.Span) == lineOf(name.Span):
			r.errorf(name.Span, "%s is bound twice here", name.Text).
				WithHint("give each a name of its own; to ask whether they are equal, use == in a guard")
		default:
			r.definedTwice(Entry{Value: earlier.value}, &v.Name)
		}
		return v
	}
}

// declareBindings makes the variables of the bindings among decls.
func (r *resolver) declareBindings(g *group, decls []ast.Decl, bind binder) {
	for _, d := range decls {
		r.Meter.Poll()
		b, ok := d.(*ast.Binding)
		if !ok {
			continue
		}
		if b.Pattern == nil {
			b.Value = bind(b.Name)
			g.add(b, b.Value)
			continue
		}
		m := matcher{resolver: r, bind: bind, inBinding: true}
		b.Pattern = m.pattern(b.Pattern)
		var values []*entity.Value
		for _, v := range ast.PatternVars(nil, b.Pattern) {
			values = append(values, v.Value)
		}
		g.add(b, values...)
		if len(m.views) > 0 {
			if g.views == nil {
				g.views = map[*ast.Binding][]*ast.ViewPattern{}
			}
			g.views[b] = m.views
		}
	}
}

// signatures gives each signature among decls to its binding.
func (r *resolver) signatures(g *group, decls []ast.Decl) {
	for _, d := range decls {
		signature, ok := d.(*ast.Signature)
		if !ok || signature.IsPattern {
			continue
		}
		for i, name := range signature.Names {
			r.Meter.Poll()
			r.giveSignature(g, name, r.signature(typeFor(signature, i)))
		}
	}
}

func (r *resolver) giveSignature(g *group, name ast.Name, t ast.Type) {
	v, ok := g.variables[name.Text]
	if !ok {
		r.lacksBinding(g, name)
		return
	}
	b := g.bindings[v.index]
	switch {
	case hasSignature(b, v.value):
		r.errorf(name.Span, "%s has two signatures", name.Text).WithHint("remove one of them")
	case b.Pattern == nil:
		b.Signature = t
	case b.Signatures == nil:
		b.Signatures = map[*entity.Value]ast.Type{v.value: t}
	default:
		b.Signatures[v.value] = t
	}
}

func hasSignature(b *ast.Binding, v *entity.Value) bool {
	return b.Signature != nil || b.Signatures[v] != nil
}

func (r *resolver) lacksBinding(g *group, name ast.Name) {
	if r.own.Lookup(Values, name.Text).broken {
		return
	}
	d := r.errorf(name.Span, "%s has a signature, but no definition beside it", name.Text)
	d.WithHint("add its equations, indented as much as the signature")
	if len(r.errors) > maxHints {
		return
	}
	if near, ok := source.Nearest(name.Text, maps.Keys(g.variables)); ok {
		d.WithHint("%s is defined here: is one of the two misspelt?", near)
	}
}

// bodies resolves the right sides of g, and returns its strongly connected components.
func (r *resolver) bodies(g *group) [][]*ast.Binding {
	if r.nodes == nil {
		r.nodes = map[*entity.Value]node{}
	}
	for _, v := range g.variables {
		if !hasSignature(g.bindings[v.index], v.value) {
			r.nodes[v.value] = node{g, v.index}
		}
	}
	g.needs = make([][]int, len(g.bindings))
	for i, b := range g.bindings {
		g.current = i
		for _, view := range g.views[b] {
			view.View = r.expr(view.View)
		}
		switch synonym := g.synonyms[b]; {
		case b.Pattern != nil:
			r.body(b.Body)
		case synonym == nil:
			r.function(b, b.Signature)
		case b == synonym.Builder && !synonym.Implicit:
			r.function(b, synonym.Signature)
		}
	}
	for _, v := range g.variables {
		delete(r.nodes, v.value)
	}

	components := core.Components(g.needs)
	groups := make([][]*ast.Binding, len(components))
	for i, component := range components {
		for _, j := range component {
			groups[i] = append(groups[i], g.bindings[j])
		}
	}
	return groups
}

// function resolves the equations of b, in the scope of the variables of its signature.
func (r *resolver) function(b *ast.Binding, signature ast.Type) {
	defer r.leave(r.mark())
	r.bindScoped(signature)
	for _, c := range b.Clauses {
		r.clause(c, b.Value)
	}
	first := b.Clauses[0]
	differs := func(c *ast.Clause) bool { return len(c.Patterns) != len(first.Patterns) }
	at := slices.IndexFunc(b.Clauses, differs)
	if at < 0 {
		return
	}
	if odd := b.Clauses[at]; !slices.ContainsFunc(slices.Concat(first.Patterns, odd.Patterns), lacksBrackets) {
		r.errorf(odd.Span, "this equation of %s has %s, but the one on line %d has %d",
			b.Name.Text, source.Count(len(odd.Patterns), "argument"), lineOf(first.Span), len(first.Patterns)).
			WithHint("all must have the same number; a pattern with parts needs brackets, as in (x:xs) or (Just x)")
	}
	b.Clauses = []*ast.Clause{ast.SimpleClause(&ast.Bad{Span: b.Span})}
}

// lacksBrackets reports whether p is a lone constructor with a fault, as in f Just x. That
// has been reported, and explains a wrong count of arguments too.
func lacksBrackets(p ast.Pattern) bool {
	con, ok := p.(*ast.ConPattern)
	return ok && con.Con == nil && len(con.Args) == 0
}

// clause resolves an equation of a function, or of nothing if that is nil.
func (r *resolver) clause(c *ast.Clause, of *entity.Value) {
	defer r.leave(r.mark())
	m := matcher{resolver: r, bind: r.newBinder()}
	m.patterns(c.Patterns)
	if c.Infix && of != nil {
		r.checkInfixEquation(c, of)
	}
	r.body(c.Body)
}

func (r *resolver) body(b *ast.Body) {
	defer r.leave(r.mark())
	if b.Where != nil {
		r.localBindings(b.Where)
	}
	r.branches(b.Branches)
}

func (r *resolver) branches(branches []*ast.Guarded) {
	for _, branch := range branches {
		outside := r.mark()
		r.statements(branch.Guards)
		branch.Expr = r.expr(branch.Expr)
		r.leave(outside)
	}
}

// statements resolves statements, whose variables stay in scope.
func (r *resolver) statements(stmts []ast.Stmt) {
	for _, s := range stmts {
		switch s := s.(type) {
		case *ast.ExprStmt:
			s.Expr = r.expr(s.Expr)
		case *ast.LetStmt:
			r.localBindings(s.Bindings)
		case *ast.BindStmt:
			s.Expr = r.expr(s.Expr)
			m := matcher{resolver: r, bind: r.newBinder()}
			s.Pattern = m.pattern(s.Pattern)
		}
	}
}
