package desugar

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// A localGroup is a let or a where that is being translated.
type localGroup struct {
	binds []core.Bind
	// wanted are the copies of its overloaded functions that are yet to be translated.
	wanted []wantedCopy
	// strict evaluate the bindings that have a bang.
	strict []core.Expr
}

type wantedCopy struct {
	variable *core.Var
	value    code
}

// bindings returns body in the scope of local bindings, which may be nil.
func (l *Linker) bindings(at source.Span, bindings *ast.Bindings, body code) core.Expr {
	if bindings == nil {
		return body()
	}
	all := slices.Concat(bindings.Groups...)
	slices.SortStableFunc(all, func(a, b *ast.Binding) int { return int(a.Start - b.Start) })
	group := &localGroup{}
	for _, b := range all {
		l.declareLocal(b, group)
	}
	for _, b := range all {
		l.defineLocal(b, group)
	}
	result := body()
	for _, e := range slices.Backward(group.strict) {
		result = seq(at, e, result)
	}
	asker := l.current
	for i := 0; i < len(group.wanted); i++ { // one copy may want another
		wanted := group.wanted[i]
		group.binds = append(group.binds, core.Bind{Var: wanted.variable, Value: wanted.value()})
	}
	l.current = asker
	if len(group.binds) == 0 {
		return result
	}
	return &core.Letrec{Span: at, Binds: group.binds, Body: result, Where: true}
}

func (l *Linker) declareLocal(b *ast.Binding, group *localGroup) {
	switch {
	case b.Pattern != nil:
		l.declare(b.Pattern)
	case len(b.Dicts) > 0:
		t := newTemplate(b, b.Value.Name, nil)
		t.within = group
		l.localTemplates[b.Value] = t
	default:
		l.locals[b.Value] = core.NewVar(b.Name.Text, b.Name.Span)
	}
}

// declare gives each variable of p a new variable of Core.
func (l *Linker) declare(p ast.Pattern) {
	for _, v := range ast.PatternVars(nil, p) {
		l.locals[v.Value] = core.NewVar(v.Text, v.Span)
	}
}

func (l *Linker) defineLocal(b *ast.Binding, group *localGroup) {
	if b.Pattern == nil {
		if len(b.Dicts) == 0 {
			group.binds = append(group.binds, core.Bind{Var: l.locals[b.Value], Value: l.function(b, nil)})
		}
		return
	}
	binds := l.patternBinding(b)
	group.binds = append(group.binds, binds...)
	if isStrict(b) {
		group.strict = append(group.strict, binds[0].Var.Use(b.Span))
	}
}

func isStrict(b *ast.Binding) bool {
	_, hasBang := unbracketed(b.Pattern).(*ast.BangPattern)
	return hasBang
}

func unbracketed(p ast.Pattern) ast.Pattern {
	for {
		switch outer := p.(type) {
		case *ast.ParenPattern:
			p = outer.Pattern
		case *ast.TypedPattern:
			p = outer.Pattern
		default:
			return p
		}
	}
}

// patternBinding binds the variables of a pattern, which are declared. If it has a bang,
// then to evaluate the first binding is to do the match.
func (l *Linker) patternBinding(b *ast.Binding) []core.Bind {
	value := l.body(b.Span, b.Body)
	if canFail(value) {
		value = orElse(b.Span, value, l.failure(b.Span, "patternFailure", "Non-exhaustive guards in"))
	}
	inner := plainPattern(withoutBang(b.Pattern))
	if v, ok := inner.(*ast.VarPattern); ok {
		return []core.Bind{{Var: l.locals[v.Value], Value: value}}
	}
	whole := core.Bind{Var: core.NewVar("whole", b.Pattern.Pos()), Value: value}
	if con, _ := product(inner); con == nil && isStrict(b) {
		return append(l.throughTuple(b.Span, whole.Var, b.Pattern), whole)
	}
	return append([]core.Bind{whole}, l.lazily(b.Span, whole.Var, b.Pattern)...)
}

func withoutBang(p ast.Pattern) ast.Pattern {
	if bang, ok := plainPattern(p).(*ast.BangPattern); ok {
		return bang.Pattern
	}
	return p
}

// lazily binds the variables of p, which are declared, so that whole is matched only when
// one of them is needed. Each is a selector thunk, which the collector can shorten.
func (l *Linker) lazily(at source.Span, whole *core.Var, p ast.Pattern) []core.Bind {
	if con, fields := product(withoutBang(p)); con != nil {
		return l.selections(whole, con, fields)
	}
	vars := ast.PatternVars(nil, p)
	switch len(vars) {
	case 0:
		return nil
	case 1:
		only := func() core.Expr { return l.locals[vars[0].Value].Use(vars[0].Span) }
		return []core.Bind{{Var: l.locals[vars[0].Value], Value: l.extract(at, whole, p, only)}}
	}
	return l.throughTuple(at, whole, p)
}

// throughTuple binds a tuple of what p finds in whole, and then selects each variable from it.
func (l *Linker) throughTuple(at source.Span, whole *core.Var, p ast.Pattern) []core.Bind {
	vars := ast.PatternVars(nil, p)
	var fields []ast.Pattern
	for _, v := range vars {
		fields = append(fields, v)
	}
	if len(vars) == 1 {
		vars = append(vars, vars[0]) // no tuple has one field
	}
	found := func() core.Expr {
		items := make([]core.Expr, len(vars))
		for i, v := range vars {
			items[i] = l.locals[v.Value].Use(v.Span)
		}
		return tuple(at, items...)
	}
	parts := core.Bind{Var: core.NewVar("parts", at), Value: l.extract(at, whole, p, found)}
	return append([]core.Bind{parts}, l.selections(parts.Var, core.Tuple(len(vars)), fields)...)
}

// product takes apart a pattern that is the only constructor of its type, round variables.
func product(p ast.Pattern) (*core.Constructor, []ast.Pattern) {
	switch p := plainPattern(p).(type) {
	case *ast.TuplePattern:
		if !slices.ContainsFunc(p.Items, isTest) {
			return core.Tuple(len(p.Items)), p.Items
		}
	case *ast.ConPattern:
		isOnly := p.Con.Parent != nil && len(p.Con.Parent.Constructors) == 1
		if isOnly && len(p.Con.Context) == 0 && !slices.ContainsFunc(p.Args, isTest) {
			return Constructor(p.Con), p.Args
		}
	}
	return nil, nil
}

func (l *Linker) selections(whole *core.Var, con *core.Constructor, fields []ast.Pattern) []core.Bind {
	var binds []core.Bind
	for i, field := range fields {
		if v, ok := plainPattern(field).(*ast.VarPattern); ok {
			selection := &core.Select{Span: v.Span, Index: i, Of: whole.Use(v.Span), Con: con}
			binds = append(binds, core.Bind{Var: l.locals[v.Value], Value: selection})
		}
	}
	return binds
}

// extract matches whole against p for the sake of result. Afterwards the variables of p
// mean what they did before.
func (l *Linker) extract(at source.Span, whole *core.Var, p ast.Pattern, result code) core.Expr {
	before := map[*entity.Value]*core.Var{}
	for _, v := range ast.PatternVars(nil, p) {
		before[v.Value] = l.locals[v.Value]
	}
	matched := l.matchOne(whole, p, result, func() core.Expr { return l.noMatch(at, unbracketed(withoutBang(p)).Pos().Source()) })
	for value, v := range before {
		l.locals[value] = v
	}
	return matched
}

// patternGlobal returns a variable of a pattern binding at the top level.
func (l *Linker) patternGlobal(b *ast.Binding, wanted *entity.Value) *core.Var {
	if l.globals[wanted] != nil {
		return l.globals[wanted]
	}
	vars := ast.PatternVars(nil, b.Pattern)
	for _, v := range vars {
		l.globals[v.Value] = &core.Var{Span: v.Span, Name: v.Text, Scope: core.Global}
	}
	l.later(wanted.Module, func() {
		for _, v := range vars {
			l.locals[v.Value] = l.globals[v.Value]
		}
		for _, bind := range l.patternBinding(b) {
			bind.Var.Scope = core.Global
			l.defs = append(l.defs, &core.Def{Span: b.Span, Var: bind.Var, Value: bind.Value})
		}
	})
	return l.globals[wanted]
}
