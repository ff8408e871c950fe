package desugar

import (
	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
)

// A synonym is a pattern synonym as a view: a function that gives the constructor found,
// with what the match provides and binds, or else the constructor missed.
type synonym struct {
	found, missed *core.Constructor
	matchers      map[string]*core.Var // for each set of known dictionaries
}

func (l *Linker) synonym(c *entity.Constructor) *synonym {
	if l.synonyms[c] == nil {
		family := core.NewFamily(
			&core.Constructor{Name: "Not" + c.Text},
			&core.Constructor{Name: c.Text, Arity: len(c.Context) + c.Arity, Refines: refines(c)},
		)
		l.synonyms[c] = &synonym{missed: family[0], found: family[1], matchers: map[string]*core.Var{}}
	}
	return l.synonyms[c]
}

func (l *Linker) matchSynonym(v *core.Var, p *ast.ConPattern, rest code) core.Expr {
	at := p.Span
	s := l.synonym(p.Con)
	required := l.evaluateAll(p.Required, l.dicts)
	key := numbers(required)
	if s.matchers[key] == nil {
		name := p.Con.Name
		name.Text = "match" + name.Text
		decl := l.src.Pattern(p.Con)
		s.matchers[key] = l.define(name, decl.Span, func() core.Expr { return l.matcher(decl, required) })
	}
	view := core.Apply(at, s.matchers[key].Use(at), append(l.unknownRecords(at, required), v.Use(at))...)
	outcome := core.NewVar("v", at)
	b := &clauseBuilder{Linker: l}
	clause := core.Clause{Patterns: []core.Pattern{b.data(s.found, p)}}
	clause.Body = b.finish(rest)
	match := &core.Match{Span: at, Args: []*core.Ref{outcome.Use(at)}, Clauses: []core.Clause{clause}, Otherwise: &core.Fail{Span: at}}
	return &core.Case{Span: at, Scrutinee: view, Binder: outcome, Default: match}
}

func (l *Linker) matcher(decl *ast.PatternDecl, required []*dict) core.Expr {
	at := decl.Span
	s := l.synonym(decl.Con)
	params, inside := parameterise(at, required)
	for i, d := range decl.Dicts {
		l.dicts[d] = inside[i]
	}
	found := func() core.Expr {
		fields := l.allRecords(at, l.evaluateAll(decl.Provided, l.dicts))
		for _, param := range decl.Params {
			fields = append(fields, l.locals[param.Value].Use(at))
		}
		return &core.Con{Span: at, Con: s.found, Fields: fields}
	}
	missed := func() core.Expr { return &core.Con{Span: at, Con: s.missed} }
	subject := core.NewVar("v", at)
	return lambda(at, append(params, subject), l.matchOne(subject, decl.Pattern, found, missed))
}
