package resolve

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

func (r *resolver) exports(tree *ast.Module) *Exports {
	if !tree.HasExports {
		return r.own
	}
	x := newExports(r.module, len(tree.Exports))
	for _, item := range tree.Exports {
		r.Meter.Poll()
		switch item.Kind {
		case ast.ModuleItem:
			r.exportModule(x, item.Name)
		case ast.TypeItem:
			r.exportType(x, item)
		default:
			e := r.global(Values, item.Name)
			e.weak = false // it was asked for by name
			r.export(x, e, item.Span)
		}
	}
	return x
}

func (r *resolver) export(x *Exports, e Entry, at source.Span) {
	if !e.found() {
		return
	}
	earlier := x.Lookup(e.space(), e.Name().Text)
	switch {
	case !earlier.found() || earlier.weak:
		x.add(e)
	case earlier.Name() != e.Name() && !e.weak:
		r.errorf(at, "two things called %s are exported: %s, and %s", e.Name().Text, r.origin(earlier), r.origin(e)).
			WithHint("a module can export only one of them")
	}
}

// exportModule exports each entity that is in scope both as x and as M.x.
func (r *resolver) exportModule(x *Exports, name ast.Name) {
	module := written(name)
	isKnown := module == r.module
	for _, space := range []Namespace{Values, Types} {
		if module == r.module {
			for _, e := range r.own.All(space) {
				r.export(x, e, name.Span)
			}
		}
		for _, i := range r.imports {
			if i.qualifier != module {
				continue
			}
			isKnown = true
			for _, e := range i.all(space) {
				if !i.Qualified || r.isUnqualified(e) {
					r.reexport(x, i, e, name.Span)
				}
			}
		}
	}
	if !isKnown {
		r.errorf(name.Span, "the module %s is exported, but is not imported", module).WithHint("add: import %s", module)
	}
}

func (r *resolver) reexport(x *Exports, i *imported, e Entry, at source.Span) {
	r.export(x, e, at)
	if bundled := i.From.bundled[e.Type]; bundled != nil {
		x.bundle(e.Type, bundled...)
	}
}

func (s *Scope) isUnqualified(e Entry) bool {
	return slices.ContainsFunc(s.imports, func(i *imported) bool { return !i.Qualified && i.has(e) })
}

func (r *resolver) exportType(x *Exports, item *ast.Item) {
	e := r.global(Types, item.Name)
	r.export(x, e, item.Span)
	if !e.found() || !item.All && len(item.Parts) == 0 {
		return
	}
	inScope := r.visibleParts(e.Type)
	var exported []Entry
	var names []ast.Name
	for _, name := range item.Parts {
		part, _ := r.find(Values, name.Qualifier, name.Text)
		if isSynonym(part) && e.Type.Class == nil {
			exported = append(exported, part)
		} else {
			names = append(names, name)
		}
	}
	exported = append(exported, r.namedParts(e.Type, inScope, names)...)
	if item.All {
		exported = append(exported, inScope...)
	}
	for _, part := range exported {
		r.export(x, part, item.Span)
		if isSynonym(part) {
			x.bundle(e.Type, part)
		}
	}
}

// isSynonym reports whether e is a pattern synonym or a field of one.
func isSynonym(e Entry) bool { return e.synonym != nil || e.Con != nil && e.Con.Parent == nil }

// visibleParts returns what T(..) stands for in an export.
func (s *Scope) visibleParts(t *entity.TypeCon) []Entry {
	parts := partsOf(t)
	for _, i := range s.imports {
		parts = append(parts, i.From.bundled[t]...)
	}
	return slices.DeleteFunc(parts, func(e Entry) bool { return !s.Has(e) })
}
