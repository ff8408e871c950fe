package core

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// Strategy names an order of evaluation, as --strategy does.
type Strategy string

// The strategies. The last three reduce under λ, which only rewriting can do.
const (
	ByValue     Strategy = "value"
	ByName      Strategy = "name"
	ByNeed      Strategy = "need"
	NormalOrder Strategy = "normal"
	Applicative Strategy = "applicative"
	HeadOrder   Strategy = "head"
)

// The names that lecture notes give to two of them.
const (
	CBV Strategy = "cbv"
	CBN Strategy = "cbn"
)

// Spelt returns s under its full name.
func (s Strategy) Spelt() Strategy {
	switch s {
	case CBV:
		return ByValue
	case CBN:
		return ByName
	}
	return s
}

// Output says what running a program does with the value of Main.
type Output uint8

// The kinds of output.
const (
	// ShowValue prints numbers, lists and tuples as 1, [1,2] and (1,2).
	ShowValue Output = iota
	// WriteText writes a list of characters.
	WriteText
	// SendMessages obeys a list of Miranda's sys_message, known by the Names of
	// their constructors.
	SendMessages
	// ShowTerm prints a term in normal form on the machine of its Dialect, and is
	// ShowValue on any other.
	ShowTerm
	// ShowTruth prints 0 and 1 as the Truth of the Dialect.
	ShowTruth
)

// A Def is a top-level definition. Its Span covers all its equations.
type Def struct {
	source.Span
	Var   *Var // of Scope Global
	Value Expr
	// Held says that this is the result of an action at a prompt. To evaluate it again
	// would not give the same, and in later programs Value may be a failure. So a
	// machine.Keeper holds on to the result if it can, until Held is made false.
	Held bool
}

// A Program is an expression in the scope of mutually recursive definitions.
// Under every strategy, a top-level constant need not be evaluated before its
// first use.
type Program struct {
	Dialect Dialect
	Defs    []*Def
	Main    Expr
	Output  Output
	// MachineCode, if it is set, is the text of code for Dialect.Machine, which alone
	// can read it. Then there is no Core: Main only has the place of that text.
	MachineCode *source.File
	// Meter, which may be nil, is polled by every pass over the program, and goes
	// with it into the result of the pass.
	Meter *limits.Meter
}

// With returns p under another Meter.
func (p *Program) With(m *limits.Meter) *Program {
	q := *p
	q.Meter = m
	return &q
}

// Binds returns the definitions of p as bindings.
func (p *Program) Binds() []Bind {
	binds := make([]Bind, len(p.Defs))
	for i, d := range p.Defs {
		binds[i] = Bind{Var: d.Var, Value: d.Value}
	}
	return binds
}

// Reachable returns p with only the definitions that Main needs, in their
// original order.
func (p *Program) Reachable() *Program {
	unvisited := make(map[*Var]*Def, len(p.Defs))
	for _, d := range p.Defs {
		unvisited[d.Var] = d
	}
	for work := []Expr{p.Main}; len(work) > 0; {
		p.Meter.Poll()
		next := work[len(work)-1]
		work = work[:len(work)-1]
		Walk(next, func(e Expr) {
			ref, ok := e.(*Ref)
			if !ok || ref.Var.Scope != Global {
				return
			}
			d := unvisited[ref.Var]
			if d != nil {
				delete(unvisited, ref.Var)
				work = append(work, d.Value)
			}
		})
	}
	reached := *p
	reached.Defs = nil
	for _, d := range p.Defs {
		if unvisited[d.Var] == nil {
			reached.Defs = append(reached.Defs, d)
		}
	}
	return &reached
}

// Rewrite returns p with f applied to each definition and to Main.
func (p *Program) Rewrite(f func(Expr) Expr) *Program {
	q := *p
	q.Defs = make([]*Def, len(p.Defs))
	for i, d := range p.Defs {
		p.Meter.Poll()
		q.Defs[i] = &Def{Span: d.Span, Var: d.Var, Value: f(d.Value)}
	}
	if p.Main != nil {
		q.Main = f(p.Main)
	}
	return &q
}

// Replace returns p with each expression for which f has another replaced.
func (p *Program) Replace(f func(Expr) Expr) *Program {
	var rewrite func(Expr) Expr
	rewrite = func(e Expr) Expr {
		p.Meter.Poll()
		other := f(e)
		if other != nil {
			return other
		}
		return MapChildren(e, rewrite)
	}
	return p.Rewrite(rewrite)
}

// Link returns p after defs, with its free variables bound to them by name.
func (p *Program) Link(defs []*Def, byName map[string]*Var) *Program {
	linked := p.Replace(func(e Expr) Expr {
		if ref, ok := e.(*Ref); ok && ref.Var.Scope == Free && byName[ref.Var.Name] != nil {
			return byName[ref.Var.Name].Use(ref.Span)
		}
		return nil
	})
	linked.Defs = slices.Concat(defs, linked.Defs)
	return linked
}

// Walk calls visit on every expression of p.
func (p *Program) Walk(visit func(Expr)) {
	for _, d := range p.Defs {
		p.Meter.Poll()
		Walk(d.Value, visit)
	}
	Walk(p.Main, visit)
}

// DefinitionAt returns the top-level definition that contains a place, or nil.
func (p *Program) DefinitionAt(at source.Span) *Def {
	for _, d := range p.Defs {
		if d.Contains(at) {
			return d
		}
	}
	return nil
}

// PeelLets takes off the lets and letrecs that e begins with, so that they can
// become top-level definitions. It returns those and the body inside them all.
// The variables are the same ones, and still Local.
func PeelLets(e Expr) (defs []*Def, body Expr) {
	for {
		var binds []Bind
		switch let := e.(type) {
		case *Let:
			binds = let.Binds
			e = let.Body
		case *Letrec:
			binds = let.Binds
			e = let.Body
		default:
			return defs, e
		}
		for _, b := range binds {
			defs = append(defs, &Def{Span: b.Var.To(b.Value.Pos()), Var: b.Var, Value: b.Value})
		}
	}
}
