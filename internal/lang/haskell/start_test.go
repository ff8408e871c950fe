package haskell_test

import (
	"testing"

	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/haskell"
	"github.com/unwind-lang/unwind/internal/source"
)

// BenchmarkStart is what every run pays for the library.
func BenchmarkStart(b *testing.B) {
	for name, text := range map[string]string{
		"Prelude": "main = print 1",
		"imports": "import Data.List\nimport Control.Monad.State\nimport Text.Printf\nmain = printf \"%d\" (evalState get 1 :: Int)",
	} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				_, err := lang.Read(lang.Input{Language: haskell.Language, File: source.NewFile("Main.hs", text)})
				if err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
