package transform

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// Strictness is Mycroft's abstract interpretation of a program's
// supercombinators: for each f, the function f# over 0 < 1.
type Strictness struct {
	globals map[*core.Var]*abstractFunction
	locals  map[*core.Var]formula

	meter *limits.Meter
}

type abstractFunction struct {
	params   []*core.Var
	body     core.Expr
	iterates []formula // the last is f#
	callers  []*abstractFunction
	queued   bool
}

func (f *abstractFunction) latest() formula { return f.iterates[len(f.iterates)-1] }

// AnalyseStrictness analyses a program that Lift returned.
func AnalyseStrictness(p *core.Program) *Strictness {
	s := &Strictness{globals: map[*core.Var]*abstractFunction{}, locals: map[*core.Var]formula{}, meter: p.Meter}
	for _, d := range p.Defs {
		f := &abstractFunction{body: d.Value, iterates: []formula{never}}
		if lam, ok := d.Value.(*core.Lam); ok {
			f.params, f.body = lam.Params, lam.Body
		}
		for i, param := range f.params {
			s.locals[param] = parameterFormula(i)
		}
		s.globals[d.Var] = f
	}
	for _, group := range core.SortBinds(p.Binds()) {
		s.iterate(group.Binds)
	}
	return s
}

// StrictIn reports whether a call of f with so many arguments is saturated and
// needs argument i, counted from 0.
func (s *Strictness) StrictIn(f *core.Var, arguments, i int) bool {
	abstract := s.globals[f]
	return abstract != nil && len(abstract.params) == arguments && abstract.latest().needs(i)
}

// iterate finds the least fixed point of a group of definitions that call each
// other, when those that they call besides are done.
func (s *Strictness) iterate(group []core.Bind) {
	const maxIterates = 200 // then 1 is the answer, which is always safe
	var queue []*abstractFunction
	enqueue := func(f *abstractFunction) {
		if !f.queued {
			f.queued = true
			queue = append(queue, f)
		}
	}
	for _, b := range group {
		f := s.globals[b.Var]
		enqueue(f)
		for _, v := range core.FreeVars(b.Value) {
			if callee := s.globals[v]; callee != nil {
				callee.callers = append(callee.callers, f)
			}
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		f := queue[0]
		f.queued = false
		// The join changes nothing unless clauses were left out, and then it
		// keeps the iterates rising.
		next := s.abstract(f.body).or(f.latest())
		if len(f.iterates) >= maxIterates {
			next = perhaps
		}
		if !slices.Equal(next, f.latest()) {
			f.iterates = append(f.iterates, next)
			for _, caller := range f.callers {
				enqueue(caller)
			}
		}
	}
}

// abstract returns e#.
func (s *Strictness) abstract(e core.Expr) formula {
	s.meter.Poll()
	switch e := e.(type) {
	case *core.Ref:
		if e.Var.Scope == core.Global {
			return s.call(e.Var, nil)
		}
		return s.locals[e.Var] // pattern and letrec variables are absent, so 1
	case *core.App:
		if f, ok := e.Fun.(*core.Ref); ok {
			return s.call(f.Var, e.Args)
		}
	case *core.Prim:
		return s.primitive(e)
	case *core.If:
		return s.abstract(e.Cond).and(s.abstract(e.Then).or(s.abstract(e.Else)))
	case *core.Case:
		bodies := never
		for _, alt := range e.Alts {
			bodies = bodies.or(s.abstract(alt.Body))
		}
		if e.Default != nil {
			bodies = bodies.or(s.abstract(e.Default))
		}
		return s.abstract(e.Scrutinee).and(bodies)
	case *core.Select:
		return s.abstract(e.Of)
	case *core.Let:
		for _, b := range e.Binds {
			s.locals[b.Var] = s.abstract(b.Value)
		}
		return s.abstract(e.Body)
	case *core.Letrec:
		return s.abstract(e.Body)
	case *core.Abort:
		return never
	}
	return perhaps
}

func (s *Strictness) call(v *core.Var, args []core.Expr) formula {
	f := s.globals[v]
	if f == nil || len(f.params) != len(args) {
		return perhaps
	}
	values := make([]formula, len(args))
	for i, arg := range args {
		values[i] = s.abstract(arg)
	}
	return f.latest().apply(values)
}

func (s *Strictness) primitive(e *core.Prim) formula {
	switch {
	case e.Op == core.Par:
		return perhaps
	case e.Op.Ends:
		return never
	}
	all := perhaps
	for _, arg := range e.Args {
		all = all.and(s.abstract(arg))
	}
	return all
}

// A Finding is what the analysis found of one supercombinator, as text.
type Finding struct {
	Params, Needed []string
	Iterates       []string // the last is the fixed point
}

// Finding returns what is known of the global v.
func (s *Strictness) Finding(v *core.Var) Finding {
	var found Finding
	f := s.globals[v]
	for i, param := range f.params {
		found.Params = append(found.Params, param.Name)
		if f.latest().needs(i) {
			found.Needed = append(found.Needed, param.Name)
		}
	}
	for _, iterate := range f.iterates {
		found.Iterates = append(found.Iterates, iterate.format(f.params))
	}
	return found
}
