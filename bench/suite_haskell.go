package main

import (
	_ "embed"
	"fmt"
	"strconv"
	"strings"
)

func init() {
	register(suite{"haskell", "the programs in Haskell, compile time included, against ghc -O2", 12, haskellSuite})
	register(suite{"runghc", "a short Haskell program, start to exit, against runghc", 42, runghcSuite})
	register(suite{"checking", "check of a long Haskell module, against ghc -fno-code", 44, checkingSuite})
}

func haskellSuite(b *bench) error {
	g, err := b.measurePrograms(large, "haskell", "haskell-int", "ghc", "ghc-int")
	if err != nil {
		return err
	}
	b.report(g, ratio{"haskell", "ghc"}, ratio{"haskell-int", "ghc-int"})
	return nil
}

const withImports = `import Control.Monad.State
import qualified Data.Map as Map
import Text.Printf

main :: IO ()
main = forM_ (Map.toList counts) $ \(word, n) -> printf "%s %d\n" word n
  where
    counts = execState (mapM_ count (words "b a b")) Map.empty
    count :: String -> State (Map.Map String Int) ()
    count word = modify (Map.insertWith (+) word 1)
`

// unwind keeps nothing between runs, so each is a first run.
func runghcSuite(b *bench) error {
	hasGHC := b.has("runghc")
	for _, p := range []struct {
		name, text, output string
		share              float64
	}{
		{"print", "main = print 1\n", "1\n", 0.25},
		{"imports", withImports, "a 1\nb 2\n", 0.5},
	} {
		if !b.programs.allows(p.name) {
			continue
		}
		file, err := b.write(p.name+".hs", p.text)
		if err != nil {
			return err
		}
		g := &grid{}
		g.add(p.name, "native", &job{args: []string{b.unwind, "run", file}, check: expect(p.output)})
		if hasGHC {
			g.add(p.name, "runghc", &job{args: []string{"runghc", file}, check: expect(p.output), peer: true})
		}
		b.measure(g, 5*b.repeat)
		share := ratio{"native", "runghc"}
		b.report(g, share)
		b.wantMean(g, share, atMost(p.share))
		b.printf("\n")
	}
	return nil
}

// chapter is ordinary Haskell, in which each top-level name ends in _N. It uses a function
// of the chapter before, whose names end in _P.
//
//go:embed checking/chapter.hs
var chapter string

// longModule returns a module of at least so many lines.
func longModule(lines int) string {
	var text strings.Builder
	text.WriteString("module Long where\n\nimport Control.Monad\nimport Data.Char\nimport Data.List\nimport Data.Maybe\n\n")
	text.WriteString("report_0 :: Int -> IO ()\nreport_0 = print\n")
	for n := 1; (n-1)*strings.Count(chapter, "\n") < lines; n++ {
		text.WriteString(strings.NewReplacer("_N", "_"+strconv.Itoa(n), "_P", "_"+strconv.Itoa(n-1)).Replace(chapter))
	}
	return text.String()
}

func checkingSuite(b *bench) error {
	const name, lines = "long-module", 10_000
	if !b.programs.allows(name) {
		return nil
	}
	file, err := b.write("Long.hs", longModule(lines))
	if err != nil {
		return err
	}
	longer, err := b.write("longer/Long.hs", longModule(10*lines))
	if err != nil {
		return err
	}
	g, row := &grid{}, fmt.Sprintf("%s, n = %d lines", name, lines)
	g.add(row, "n", &job{args: []string{b.unwind, "check", file}})
	g.add(row, "10 n", &job{args: []string{b.unwind, "check", longer}})
	if b.has("ghc") {
		g.add(row, "ghc", &job{args: []string{"ghc", "-fno-code", file}, peer: true})
	}
	b.measure(g, b.repeat)
	faster, cost := ratio{"ghc", "n"}, ratio{"10 n", "n"}
	b.report(g, faster, cost)
	b.wantMean(g, faster, atLeast(5))
	b.wantMean(g, cost, atMost(12))
	return nil
}
