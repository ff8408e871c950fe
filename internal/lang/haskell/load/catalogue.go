package load

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/haskell/library"
	"github.com/unwind-lang/unwind/internal/lang/haskell/resolve"
)

// catalogue is the resolve.Catalogue of the library.
type catalogue struct{}

func (catalogue) Lacks(module, name string) bool { return library.Lacks(module, name) }

func (catalogue) Exporters(space resolve.Namespace, name string) []string {
	var modules []string
	for _, exports := range publicExports() {
		if exports.Lookup(space, name).Name() != nil {
			modules = append(modules, exports.Module)
		}
	}
	return modules
}

// publicExports returns the names of the whole library, the most usual modules first. It
// has a Program of its own, so that no other gains their instances.
var publicExports = sync.OnceValue(func() []*resolve.Exports {
	p := New(lang.Options{})
	var skim func(string) *Module
	skim = func(name string) *Module {
		if m := p.library[name]; m != nil {
			return m
		}
		return p.skim(name, skim)
	}
	modules := slices.DeleteFunc(library.Modules(), library.IsInternal)
	slices.SortStableFunc(modules, func(a, b string) int {
		return cmp.Or(rank(a)-rank(b), strings.Count(a, ".")-strings.Count(b, "."))
	})
	var all []*resolve.Exports
	for _, name := range modules {
		// A module with a fault is left out: that is reported to whoever imports it.
		_ = Do(func() error {
			if exports := skim(name).Exports; exports != nil {
				all = append(all, exports)
			}
			return nil
		})
	}
	return all
})

// rank orders the modules that export one name, by which a reader would expect.
func rank(module string) int {
	usual := [...]string{
		"Prelude", "Data.List", "Data.Char", "Data.Maybe", "Control.Monad", "Data.Either", "Data.Ord", "Data.Function",
		"Data.Foldable", "Control.Applicative", "Data.Functor", "Data.Monoid", "System.IO", "Control.Exception", "Text.Read",
		"Data.Ratio", "Data.Array", "Data.Map", "Data.Set", "Data.Functor.Identity", "Control.Monad.State", "Data.Text",
	}
	if at := slices.Index(usual[:], module); at >= 0 {
		return at
	}
	return len(usual)
}
