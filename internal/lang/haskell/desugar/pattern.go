package desugar

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/source"
)

// plainPattern returns p without brackets, signatures and the constructors of newtypes.
func plainPattern(p ast.Pattern) ast.Pattern {
	for {
		switch outer := p.(type) {
		case *ast.ParenPattern:
			p = outer.Pattern
		case *ast.TypedPattern:
			p = outer.Pattern
		case *ast.ConPattern:
			if outer.Con.Parent == nil || !outer.Con.Parent.IsNewtype {
				return p
			}
			p = outer.Args[0]
		default:
			return p
		}
	}
}

func isVariable(p ast.Pattern) bool {
	switch plainPattern(p).(type) {
	case *ast.VarPattern, *ast.WildPattern:
		return true
	}
	return false
}

func isTest(p ast.Pattern) bool { return !isVariable(p) }

// nameFor returns a new variable for what p matches, by the user's name if it has one.
func nameFor(p ast.Pattern) *core.Var {
	switch p := plainPattern(p).(type) {
	case *ast.VarPattern:
		return core.NewVar(p.Text, p.Span)
	case *ast.AsPattern:
		return nameFor(p.Var)
	case *ast.BangPattern:
		return nameFor(p.Pattern)
	}
	return core.NewVar("v", p.Pos())
}

// Core's patterns are variables, constructors and integers. Any other becomes a variable,
// and a step at the start of the clause's body. Haskell matches from left to right, so
// every test after the first step is a step too.

// A step does part of a match, and goes on with rest or fails.
type step func(rest code) core.Expr

// A clauseBuilder translates the patterns of one clause.
type clauseBuilder struct {
	*Linker
	steps []step
}

func (l *Linker) clause(patterns []ast.Pattern, body code) core.Clause {
	b := &clauseBuilder{Linker: l}
	clause := core.Clause{Patterns: b.patterns(patterns)}
	clause.Body = b.finish(body)
	return clause
}

// finish puts the steps in front of body.
func (b *clauseBuilder) finish(body code) core.Expr {
	for _, s := range slices.Backward(b.steps) {
		rest := body
		body = func() core.Expr { return s(rest) }
	}
	return body()
}

func (b *clauseBuilder) patterns(patterns []ast.Pattern) []core.Pattern {
	results := make([]core.Pattern, len(patterns))
	for i, p := range patterns {
		results[i] = b.pattern(p)
	}
	return results
}

func (b *clauseBuilder) pattern(p ast.Pattern) core.Pattern {
	b.meter.Poll()
	p = plainPattern(p)
	if len(b.steps) == 0 {
		if direct := b.direct(p); direct != nil {
			return direct
		}
	}
	v := nameFor(p)
	switch p := p.(type) {
	case *ast.VarPattern:
		b.locals[p.Value] = v
	case *ast.WildPattern:
	default:
		b.postpone(v, p)
	}
	return &core.VarPattern{Var: v}
}

// direct returns p as a test of Core, or nil if its top is none.
func (b *clauseBuilder) direct(p ast.Pattern) core.Pattern {
	switch p := p.(type) {
	case *ast.TuplePattern:
		return &core.ConPattern{Con: core.Tuple(len(p.Items)), Fields: b.patterns(p.Items)}
	case *ast.ListPattern:
		return b.list(p.Span, b.patterns(p.Items))
	case *ast.LitPattern:
		return b.literalPattern(p)
	case *ast.BangPattern:
		return b.direct(plainPattern(p.Pattern))
	case *ast.ConPattern:
		switch {
		case p.Con.Parent == nil:
			return nil
		case isBool(p.Con.Parent):
			return &core.LitPattern{Value: core.BoolValue(p.Con.Tag == 1)}
		}
		return b.data(Constructor(p.Con), p)
	}
	return nil
}

// data matches con, whose fields are the dictionaries and the arguments of p.
func (b *clauseBuilder) data(con *core.Constructor, p *ast.ConPattern) core.Pattern {
	var fields []core.Pattern
	for _, v := range b.bindDicts(p.Span, p.Dicts) {
		fields = append(fields, &core.VarPattern{Var: v})
	}
	return &core.ConPattern{Con: con, Fields: append(fields, b.arguments(p)...)}
}

// arguments translates those of p. The fields of a record are tested in the order written,
// and Core's in the order declared, so from the first that is out of turn they are steps.
func (b *clauseBuilder) arguments(p *ast.ConPattern) []core.Pattern {
	if p.Order == nil {
		return b.patterns(p.Args)
	}
	results := make([]core.Pattern, len(p.Args))
	lastTest := -1
	for _, i := range p.Order {
		arg := p.Args[i]
		if isTest(arg) && i < lastTest {
			v := nameFor(arg)
			b.matchLater(v, arg)
			results[i] = &core.VarPattern{Var: v}
			continue
		}
		results[i] = b.pattern(arg)
		if isTest(arg) {
			lastTest = i
		}
	}
	return results
}

func (b *clauseBuilder) list(at source.Span, items []core.Pattern) core.Pattern {
	var list core.Pattern = &core.ConPattern{Con: core.Nil}
	if len(items) > source.MaxDepth {
		b.reject(source.TooDeep(at))
		return list
	}
	for _, item := range slices.Backward(items) {
		list = &core.ConPattern{Con: core.Cons, Fields: []core.Pattern{item, list}}
	}
	return list
}

func (b *clauseBuilder) literalPattern(p *ast.LitPattern) core.Pattern {
	switch {
	case p.Kind == ast.CharLiteral:
		return &core.LitPattern{Value: core.CharValue(p.Chars[0])}
	case p.Kind == ast.StringLiteral && b.isPlainString(p.Dict):
		items := make([]core.Pattern, len(p.Chars))
		for i, c := range p.Chars {
			items[i] = &core.LitPattern{Value: core.CharValue(c)}
		}
		return b.list(p.Span, items)
	case p.Kind == ast.IntegerLiteral && b.comparesDirectly(p):
		return &core.LitPattern{Value: b.patternValue(p).(*core.Lit).Value}
	}
	return nil
}

// postpone adds the step that matches v against p.
func (b *clauseBuilder) postpone(v *core.Var, p ast.Pattern) {
	if len(b.steps) > 0 {
		b.matchLater(v, p)
		return
	}
	b.steps = append(b.steps, func(rest code) core.Expr { return b.indirect(v, p, rest) })
}

// matchLater is postpone for a pattern that may be one of Core's.
func (b *clauseBuilder) matchLater(v *core.Var, p ast.Pattern) {
	if len(b.steps) == source.MaxDepth {
		b.reject(source.TooDeep(p.Pos()))
		return
	}
	b.steps = append(b.steps, func(rest code) core.Expr { return b.matchValue(v.Use(p.Pos()), p, rest) })
}

// indirect matches v against a pattern for which Core has none.
func (l *Linker) indirect(v *core.Var, p ast.Pattern, rest code) core.Expr {
	at := p.Pos()
	subject := v.Use(at)
	switch p := p.(type) {
	case *ast.AsPattern:
		l.locals[p.Var.Value] = v
		return l.matchValue(subject, p.Pattern, rest)
	case *ast.BangPattern:
		return seq(at, subject, l.matchValue(subject, p.Pattern, rest))
	case *ast.LazyPattern:
		l.declare(p.Pattern)
		binds := l.lazily(at, v, p.Pattern)
		return let(at, binds, rest())
	case *ast.ViewPattern:
		return l.matchValue(applyMore(at, l.expr(p.View), []core.Expr{subject}), p.Pattern, rest)
	case *ast.LitPattern:
		equal := l.overloaded(at, "==", l.dict(p.Eq), subject, l.patternValue(p))
		return &core.If{Span: at, Cond: equal, Then: rest(), Else: &core.Fail{Span: at}}
	case *ast.ConPattern:
		return l.matchSynonym(v, p, rest)
	}
	return l.reject(source.Errorf(at, "a fault in unwind: this pattern was not checked"))
}
