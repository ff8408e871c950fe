package resolve

import (
	"maps"
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/source"
)

// Prompt returns the Scope of a prompt. It has the typed names, which hide all others; the
// imports; and all that is in scope in home. Typed and home may be nil.
func Prompt(home *Scope, imports []Import, typed *Exports, options Options) (*Scope, source.Diagnostics) {
	if home == nil {
		home = &Scope{own: newExports("", 0)}
	}
	s := &Scope{module: home.module, own: typed.With(), imports: slices.Clip(home.imports), outer: home}
	r := s.resolver(options)
	r.importAll(imports)
	return s, r.errors
}

// Extend returns s with more declarations, whose names hide all others and belong to a
// module of their own. It leaves s as it was.
func (s *Scope) Extend(module string, decls *ast.Bindings, options Options) (*Scope, source.Diagnostics) {
	inner := &Scope{module: module, own: newExports(module, 0), imports: s.imports, outer: s}
	r := inner.resolver(options)
	r.topLevel(decls)
	return inner, r.errors
}

// With returns a copy of x, which may be nil, in which entries hide those of their names.
func (x *Exports) With(entries ...Entry) *Exports {
	more := newExports("", 0)
	if x != nil {
		maps.Copy(more.names[Values], x.names[Values])
		maps.Copy(more.names[Types], x.names[Types])
	}
	for _, e := range entries {
		more.add(e)
	}
	return more
}

// Entries returns all the entities of x, in no order.
func (x *Exports) Entries() []Entry {
	return slices.AppendSeq(slices.Collect(maps.Values(x.names[Values])), maps.Values(x.names[Types]))
}

// Has reports whether x has an entity.
func (x *Exports) Has(e Entry) bool { return x.has(e) }

// Qualifier returns what must be written before the name of an entity, which is "" if
// nothing need be. It reports false if the entity is not in scope.
func (s *Scope) Qualifier(e Entry) (qualifier string, inScope bool) {
	candidates := []string{"", s.module}
	for _, i := range s.imports {
		candidates = append(candidates, i.qualifier)
	}
	for _, qualifier := range candidates {
		first, others := s.find(e.space(), qualifier, e.Name().Text)
		if first.Name() == e.Name() && len(others) == 0 {
			return qualifier, true
		}
	}
	return "", false
}
