package haskell_test

import (
	"sync"
	"testing"

	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/haskell"
	"github.com/unwind-lang/unwind/internal/source"
)

// A module checks its library on demand, and all modules share the library's files and the
// built-in types. This is for the race detector.
func TestGoroutinesShareAModuleAndTheLibrary(t *testing.T) {
	load := func() lang.Module {
		const text = "import qualified Data.Map as Map\ndata T a = T [a] (Int, a) deriving (Show, Functor)\n"
		m, err := haskell.Language.Load(source.NewFile("M.hs", text), lang.Options{})
		if err != nil {
			t.Error(err)
		}
		return m
	}
	shared := load()
	var all sync.WaitGroup
	for _, text := range []string{"fmap succ (T [1] (2, 3))", "Map.fromList [(1, 'a')]", `read "(1, 2, 3)" :: (Int, Int, Int)`} {
		use := func(m lang.Module) {
			if _, err := m.Program(lang.Expression(text)); err != nil {
				t.Error(err)
			}
			if _, _, err := m.Value(lang.Expression(text)); err != nil {
				t.Error(err)
			}
			if m.Check(lang.Expression("toUpper 'a'")) == nil {
				t.Error("toUpper is in scope without its import")
			}
		}
		all.Go(func() { use(shared) })
		all.Go(func() { use(load()) })
	}
	all.Wait()
}
