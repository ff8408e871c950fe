package desugar

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// A template is a binding, of which there is a copy for each set of known dictionaries
// that it is given. Those that are not known stay parameters.
type template struct {
	binding *ast.Binding
	name    entity.Name
	// params are those of its instance, if it is a method, and then its own.
	params []*entity.DictVar
	copies map[string]*core.Var
	// within is the let that it belongs to, or nil at the top level.
	within *localGroup
}

// A request is the making of one copy, and the chain of those that led to it.
type request struct {
	template *template
	depth    int // of its dictionaries together
	asker    *request
}

// copies has the templates, and counts what is made of them.
type copies struct {
	templates      map[*ast.Binding]*template
	localTemplates map[*entity.Value]*template
	current        *request
	extra          int // copies beyond the first of each template
	deep           int // those of them whose dictionaries are deeper than usual
	local          int // those of them that are in a let
	aliases        int // how many names are being seen through
}

func newCopies() copies {
	return copies{templates: map[*ast.Binding]*template{}, localTemplates: map[*entity.Value]*template{}}
}

// Polymorphic recursion asks for ever larger dictionaries. Past these bounds, they are
// passed at run time instead.
const (
	mostGrowth      = 2 // times that a template asks for a larger copy of itself
	longestCycle    = 64
	mostExtraCopies = 50_000
	mostLocalCopies = 5_000 // each has its own copies of the lets inside it, so they can double
	// Types can also multiply down a chain of calls, with no recursion. They then grow deep.
	usualDepth     = 6
	mostDeepCopies = 1000
)

func newTemplate(b *ast.Binding, name entity.Name, outer []*entity.DictVar) *template {
	return &template{binding: b, name: name, params: slices.Concat(outer, b.Dicts), copies: map[string]*core.Var{}}
}

// topLevel returns the template of a binding of a module, a class or an instance.
func (l *Linker) topLevel(b *ast.Binding, name entity.Name, outer []*entity.DictVar) *template {
	if l.templates[b] == nil {
		l.templates[b] = newTemplate(b, name, outer)
	}
	return l.templates[b]
}

// instantiate returns the copy of t for dicts, given those of them that it does not know.
// If they are too few, it waits for the rest.
func (l *Linker) instantiate(at source.Span, t *template, dicts []*dict) callee {
	// A dict that says nothing stands for each that the copy is not to know.
	known := slices.Repeat([]*dict{{code: noCode}}, len(t.params))
	copy(known, dicts)
	r := &request{template: t, asker: l.current}
	for _, d := range known {
		r.depth += d.depth
	}
	if t.refines() || t.copies[numbers(known)] == nil && l.isExcessive(r) {
		known = slices.Repeat([]*dict{{code: noCode}}, len(t.params))
	}
	key := numbers(known)
	if t.copies[key] == nil {
		t.copies[key] = l.newCopy(r, known)
	}
	var passed []core.Expr
	for i, d := range dicts {
		if i >= len(known) || !known[i].isKnown() {
			passed = append(passed, l.record(at, d))
		}
	}
	return plain(core.Apply(at, t.copies[key].Use(at), passed...))
}

func noCode(at source.Span) core.Expr { return tuple(at) }

// isExcessive reports whether a copy is one too many.
func (c *copies) isExcessive(r *request) bool {
	if r.template.within != nil && c.local > mostLocalCopies {
		return true
	}
	if len(r.template.copies) <= mostGrowth {
		return false
	}
	growth := 0
	asker := r.asker
	for i := 0; asker != nil && i < longestCycle; i++ {
		if asker.template == r.template && asker.depth < r.depth {
			growth++
		}
		asker = asker.asker
	}
	return growth > mostGrowth || c.extra > mostExtraCopies || r.depth > usualDepth && c.deep > mostDeepCopies
}

// newCopy names a copy, and sees that it is translated later.
func (l *Linker) newCopy(r *request, dicts []*dict) *core.Var {
	t := r.template
	name := t.name
	if len(t.copies) > 0 {
		l.extra++
		if r.depth > usualDepth {
			l.deep++
		}
		name.Text += suffix(dicts)
	}
	value := func() core.Expr {
		l.current = r
		at := t.binding.Span
		params, inside := parameterise(at, dicts)
		for i, param := range t.params {
			l.dicts[param] = inside[i]
		}
		if t.refines() {
			return lambda(at, params, assuming(t.params, l.function(t.binding, nil)))
		}
		return l.function(t.binding, params)
	}
	if t.within == nil {
		return l.define(name, t.binding.Span, value)
	}
	if len(t.copies) > 0 {
		l.local++
	}
	v := core.NewVar(name.Text, name.Span)
	t.within.wanted = append(t.within.wanted, wantedCopy{v, value})
	return v
}

// suffix tells a copy from the first, by a type that it is for.
func suffix(dicts []*dict) string {
	for _, d := range dicts {
		if d.isKnown() && d.instance != nil {
			return "_" + label(d.instance)
		}
	}
	return ""
}
