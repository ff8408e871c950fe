package sk

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/source"
)

// Code grows with each variable abstracted, so the number of rules is bounded.
const (
	programFuel = 1 << 21
	fuelPerNode = 16 // more, for each node of the source
	// At level 0 each variable triples the code, and a modest function would fill
	// memory. So one definition gets only this much, and then tries level 1.
	levelZeroFuel = 1 << 15
)

// An abstractor carries out pending abstractions, innermost first.
type abstractor struct {
	code  *code
	level int
	fuel  int // negative once it has given up
	// note is told of each rule and the whole term after it, for a derivation.
	note func(rule string, whole *term)
}

// define compiles the source of d. It reports false if that takes too many rules.
func (a *abstractor) define(d *definition) bool {
	a.fuel += fuelPerNode * d.source.size
	if a.level = a.code.level; a.level == 0 {
		if a.fuel > programFuel/2 { // leave enough for level 1
			trial := abstractor{code: a.code, fuel: levelZeroFuel}
			if d.term = trial.eliminate(d.source, nil); trial.fuel >= 0 {
				a.fuel -= levelZeroFuel - trial.fuel
				return true
			}
		}
		a.level = 1
	}
	d.term, d.level = a.eliminate(d.source, nil), a.level
	return a.fuel >= 0
}

// A context rebuilds the whole definition around the part being rewritten. It
// is nil unless a derivation is wanted.
type context func(part *term) *term

// inside returns the context of a part of what c surrounds.
func (c context) inside(surround func(part *term) *term) context {
	if c == nil {
		return nil
	}
	return func(part *term) *term { return c(surround(part)) }
}

// by records that a rule gave t.
func (a *abstractor) by(rule string, c context, t *term) *term {
	if c != nil && a.fuel >= 0 {
		a.note(rule, c(t))
	}
	return t
}

// exhausted spends fuel on a visit to t, and reports whether to give up.
func (a *abstractor) exhausted(t *term) bool {
	if a.fuel--; t.depth > 20*source.MaxDepth {
		a.fuel = -1
	}
	return a.fuel < 0
}

// eliminate returns t without abstractions.
func (a *abstractor) eliminate(t *term, c context) *term {
	if t.left == nil || a.exhausted(t) {
		return t
	}
	if t.kind == abstraction {
		body := a.eliminate(t.right, c.inside(func(part *term) *term { return pending(t.site, t.left, part) }))
		return a.pattern(t.site, t.left, body, c)
	}
	f := a.eliminate(t.left, c.inside(func(part *term) *term { return apply(t.site, part, t.right) }))
	x := a.eliminate(t.right, c.inside(func(part *term) *term { return apply(t.site, f, part) }))
	return apply(t.site, f, x)
}

// pattern returns [p] e.
func (a *abstractor) pattern(at uint32, p, e *term, c context) *term {
	if p.kind == variable {
		if a.level == 0 && 3*e.size > a.fuel && c == nil { // no need to try
			a.fuel = -1
		}
		return a.variable(at, p, e, c)
	}
	head, fields := p.spine()
	slices.Reverse(fields)
	var rule string
	var matcher *term
	switch {
	case head.kind == constant && head.op == opU:
		rule, matcher = "[P p q] E = U ([p] ([q] E))", head
	case head.kind == constant && head.op == opAtLeast:
		rule, matcher, fields = "[p+k] E = ATLEAST k ([p] E)", p.left, fields[1:]
	case len(fields) == 0:
		rule, matcher = "[k] E = MATCH k E", combine(opMatch, at, head)
	case a.code.sites[head.site].con == core.Cons:
		rule, matcher = "[P p q] E = U_ ([p] ([q] E))", newCombinator(opUStrict, at)
	default:
		rule, matcher = "[k p … q] E = MATCH k ([p] … ([q] E))", combine(opMatch, at, head)
	}
	a.by(rule, c, apply(at, matcher, abstractAll(at, fields, e)))
	for i, field := range slices.Backward(fields) {
		e = a.pattern(at, field, e, c.inside(func(part *term) *term {
			return apply(at, matcher, abstractAll(at, fields[:i], part))
		}))
	}
	return apply(at, matcher, e)
}

// variable returns [x] e.
func (a *abstractor) variable(at uint32, x, e *term, c context) *term {
	switch {
	case a.exhausted(e):
		return e
	case e == x:
		return a.by("[x] x = I", c, newCombinator(opI, at))
	case e.kind != application:
		return a.by("[x] y = K y", c, combine(opK, at, e))
	case e.innermost != x.number && a.level > 0 && c == nil:
		return combine(opK, at, e) // what S (K p) (K q) → K (p q) would come to
	}
	at = e.site
	if c != nil {
		a.by("[x] (E1 E2) = S ([x] E1) ([x] E2)", c, combine(opS, at, pending(at, x, e.left), pending(at, x, e.right)))
	}
	p := a.variable(at, x, e.left, c.inside(func(part *term) *term { return combine(opS, at, part, pending(at, x, e.right)) }))
	q := a.variable(at, x, e.right, c.inside(func(part *term) *term { return combine(opS, at, p, part) }))
	rule, t := optimise(a.level, at, p, q)
	if rule == "" {
		return t
	}
	return a.by(rule, c, t)
}

// optimise returns S p q, rewritten at its root by the first rule that matches.
func optimise(level int, at uint32, p, q *term) (rule string, t *term) {
	switch {
	case level == 0:
	case p.is(opK, 1) && q.is(opK, 1):
		return "S (K p) (K q) → K (p q)", combine(opK, at, apply(at, p.right, q.right))
	case p.is(opK, 1) && q.is(opI, 0):
		return "S (K p) I → p", p.right
	case level == 2 && p.is(opK, 1) && q.is(opB, 2):
		return "S (K p) (B q r) → B* p q r", combine(opBStar, at, p.right, q.left.right, q.right)
	case p.is(opK, 1):
		return "S (K p) q → B p q", combine(opB, at, p.right, q)
	case level == 2 && p.is(opB, 2) && q.is(opK, 1):
		return "S (B p q) (K r) → C' p q r", combine(opCPrime, at, p.left.right, p.right, q.right)
	case q.is(opK, 1):
		return "S p (K q) → C p q", combine(opC, at, p, q.right)
	case level == 2 && p.is(opB, 2):
		return "S (B p q) r → S' p q r", combine(opSPrime, at, p.left.right, p.right, q)
	}
	return "", combine(opS, at, p, q)
}
