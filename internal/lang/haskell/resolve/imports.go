package resolve

import (
	"cmp"
	"iter"
	"maps"
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// An imported is an Import whose list has been checked.
type imported struct {
	Import
	qualifier string
	// listed is what the list names, or nil if there is no list.
	listed *Exports
}

func (i *imported) answersTo(qualifier string) bool {
	return qualifier == i.qualifier || qualifier == "" && !i.Qualified
}

func (i *imported) lookup(space Namespace, text string) Entry {
	switch {
	case i.listed == nil:
	case !i.Hiding:
		return i.listed.Lookup(space, text)
	case i.listed.Lookup(space, text).found():
		return Entry{}
	}
	return i.From.Lookup(space, text)
}

func (i *imported) has(e Entry) bool { return i.lookup(e.space(), e.Name().Text).Name() == e.Name() }

func (i *imported) all(space Namespace) iter.Seq2[string, Entry] {
	if i.listed != nil && !i.Hiding {
		return i.listed.All(space)
	}
	return func(yield func(string, Entry) bool) {
		for text, e := range i.From.All(space) {
			isHidden := i.listed != nil && i.listed.Lookup(space, text).found()
			if !isHidden && !yield(text, e) {
				return
			}
		}
	}
}

func (r *resolver) importAll(imports []Import) {
	for _, declared := range imports {
		i := &imported{Import: declared, qualifier: cmp.Or(declared.As, declared.Module.Text)}
		if i.HasItems {
			i.listed = newExports(i.From.Module, len(i.Items))
		}
		for _, item := range i.Items {
			r.Meter.Poll()
			if i.Hiding {
				i.hide(item)
			} else {
				r.importItem(i, item)
			}
		}
		r.imports = append(r.imports, i)
	}
}

// hide lists an item after hiding. As in GHC, it need not exist.
func (i *imported) hide(item *ast.Item) {
	isBare := !item.All && item.Parts == nil
	if e := i.From.Lookup(Values, item.Name.Text); e.found() && isBare {
		i.listed.add(e)
	}
	t := i.From.Lookup(Types, item.Name.Text)
	if item.Kind != ast.TypeItem || !t.found() {
		return
	}
	i.listed.add(t)
	for _, part := range i.From.parts(t.Type) {
		if item.All || slices.ContainsFunc(item.Parts, func(n ast.Name) bool { return n.Text == part.Name().Text }) {
			i.listed.add(part)
		}
	}
}

func (r *resolver) importItem(i *imported, item *ast.Item) {
	space := Values
	if item.Kind == ast.TypeItem {
		space = Types
	}
	e := i.From.Lookup(space, item.Name.Text)
	if !e.found() {
		r.notExported(i.From, space, item.Name)
		return
	}
	e.weak = false // it was asked for by name
	i.listed.add(e)
	if e.Type == nil {
		return
	}
	parts := i.From.parts(e.Type)
	if !item.All {
		parts = r.namedParts(e.Type, parts, item.Parts)
	}
	for _, part := range parts {
		i.listed.add(part)
	}
}

// namedParts returns those of the parts of t that names stand for.
func (r *resolver) namedParts(t *entity.TypeCon, parts []Entry, names []ast.Name) []Entry {
	var named []Entry
	for _, name := range names {
		r.Meter.Poll()
		at := slices.IndexFunc(parts, func(e Entry) bool { return e.Name().Text == name.Text })
		if at >= 0 {
			named = append(named, parts[at])
			continue
		}
		what := "a constructor or field"
		if t.Class != nil {
			what = "a method"
		}
		d := r.errorf(name.Span, "%s is not %s of %s that can be seen here", name.Text, what, t.Text)
		if len(parts) > 0 {
			d.WithHint("write %s(..) for all of them", t.Text)
		}
	}
	return named
}

func (r *resolver) notExported(from *Exports, space Namespace, name ast.Name) {
	if r.lacks(from, name) {
		return
	}
	d := r.errorf(name.Span, "the module %s does not export %s", from.Module, name.Text)
	if c := from.Lookup(Values, name.Text).Con; c != nil && space == Types {
		if c.Parent == nil {
			d.WithHint("it is a pattern synonym: write pattern %s", c.Text)
		} else {
			d.WithHint("it is a constructor, which is imported with its type: write %s(%s) or %[1]s(..)", c.Parent.Text, entity.Prefix(c.Text))
		}
		return
	}
	if modules := r.exporters(space, name.Text); len(modules) > 0 {
		d.WithHint("it is in %s", modules[0])
	} else if near, ok := source.Nearest(name.Text, maps.Keys(from.names[space])); ok {
		d.WithHint("did you mean %s?", near)
	}
}
