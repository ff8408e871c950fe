// Package haskellgen makes random Haskell programs that are well typed and that end.
//
// An expression is made for a wanted type, by choosing a [form] that gives that type and
// filling its holes with smaller expressions. Each declaration adds the forms that use it, so
// it is used only by what comes later. The only recursion is that written in the forms, which
// counts down or follows a list. Programs use nothing but GHC's base and array, so GHC can
// judge them too.
package haskellgen

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// Pure returns a program that only prints, and so runs on every lazy machine. Some of them
// fail, and which failure they show is not defined.
func Pure(seed uint64) string {
	g := newGenerator(seed, pureForms)
	g.declarations()
	g.line("main :: IO ()\nmain = do")
	for range 8 {
		g.line("  print %s", g.annotated(g.typeIn("Show"), nil, 5))
	}
	return g.text.String()
}

// Effectful returns a program that has references, arrays and exceptions, in IO and ST.
func Effectful(seed uint64) string {
	g := newGenerator(seed, slices.Concat(pureForms, effectForms))
	g.text.WriteString(effectPreamble)
	g.declarations()
	g.line("main :: IO ()\nmain = do")
	for range 4 {
		action := g.annotated(apply("IO", g.typeIn("Show")), nil, 6)
		g.line("  (%s >>= evaluate . whole . show >>= putStrLn) `rescue` putStrLn \"failed\"", action)
	}
	return g.text.String()
}

const preamble = `{-# LANGUAGE LambdaCase, MultiWayIf, ViewPatterns #-}
import Data.Bits
import Data.Int
import Data.List (foldl', insert, sort)
import Data.Word
`

const effectPreamble = `import Control.Exception
import Control.Monad
import Control.Monad.ST
import Data.Array.IO
import Data.Array.ST
import Data.Array.Unboxed
import Data.IORef
import Data.STRef
newtype Thrown = Thrown Int deriving Show
instance Exception Thrown
rescue :: IO a -> IO a -> IO a
rescue action other = action ` + "`catch`" + ` \(SomeException _) -> other
whole :: String -> String
whole text = foldr seq text text
`

type generator struct {
	random    *rand.Rand
	text      strings.Builder
	forms     []form
	data      []dataType
	instances map[string][]string // the type constructors in each of the program's own classes
	results   map[string]typ      // those of the forms, parsed
	names     int
}

func newGenerator(seed uint64, forms []form) *generator {
	g := &generator{random: rand.New(rand.NewPCG(seed, 0)), forms: slices.Clone(forms), instances: map[string][]string{}, results: map[string]typ{}}
	g.text.WriteString(preamble)
	return g
}

func (g *generator) line(format string, args ...any) { fmt.Fprintf(&g.text, format+"\n", args...) }

func (g *generator) fresh(stem string) string {
	g.names++
	return fmt.Sprint(stem, g.names)
}

func (g *generator) oneIn(n int) bool { return g.random.IntN(n) == 0 }

func pick[T any](g *generator, choices ...T) T { return choices[g.random.IntN(len(choices))] }
