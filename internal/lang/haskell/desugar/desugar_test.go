package desugar_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/haskell"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/testkit/chunks"
)

// translate returns the program for the value of subject.
func translate(t *testing.T, file *source.File) *core.Program {
	t.Helper()
	m, err := haskell.Language.Load(file, lang.Options{})
	if err != nil {
		t.Fatal(err)
	}
	p, _, err := m.Value(lang.Expression("subject"))
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// Each program in testdata defines subject, and has these notes:
//
//	-- core: f ==> e    the value of the first Def called f
//	-- defs: a b        all the Defs, in order
func TestPrograms(t *testing.T) {
	chunks.Each(t, "testdata/*.hs", "--", func(t *testing.T, c *chunks.Chunk) {
		p := translate(t, c.File)
		c.Expect("core", func(n chunks.Note) string {
			for _, d := range p.Defs {
				if d.Var.Name == n.Question {
					return strings.Join(strings.Fields(core.Sprint(d.Value)), " ")
				}
			}
			return "no such Def"
		})
		c.Expect("defs", func(chunks.Note) string {
			var names []string
			for _, d := range p.Defs {
				names = append(names, d.Var.Name)
			}
			return strings.Join(names, " ")
		})
	})
}

func TestPolymorphicRecursionIsCopiedOnlyAFewTimes(t *testing.T) {
	p := translate(t, source.NewFile("grow.hs", `
class C a where size :: a -> Int
instance C Int where size _ = 1
instance C a => C [a] where size _ = 2
instance C a => C (Maybe a) where size _ = 3
grow :: C a => Int -> a -> Int
grow 0 x = size x
grow n x = grow (n - 1) [x] + grow (n - 1) (Just x)
subject = grow 3 (0 :: Int)
`))
	if len(p.Defs) > 100 {
		t.Errorf("the program has %d definitions", len(p.Defs))
	}
}

// Each level of these nests would double the code, if the inside were translated twice.
func TestNestsAreNotExponential(t *testing.T) {
	for name, level := range map[string]string{
		"overloaded": "(let { f :: Num a => a -> a; f x = x + %s } in fromIntegral (f (1 :: Int)) + fromInteger (f 1))",
		"strict":     "(let !(Just (const %s -> v)) = Just () in v)",
	} {
		nest := "1"
		for range 24 {
			nest = fmt.Sprintf(level, nest)
		}
		p := translate(t, source.NewFile("nest.hs", "{-# LANGUAGE ViewPatterns #-}\nsubject :: Int\nsubject = "+nest))
		nodes := 0
		var count func(core.Expr)
		count = func(e core.Expr) {
			nodes++
			core.Children(e, count)
		}
		count(p.Defs[0].Value)
		if nodes > 500_000 {
			t.Errorf("the %s nest has %d nodes", name, nodes)
		}
	}
}

func TestALongRunOfActionsIsNotDeep(t *testing.T) {
	p := translate(t, source.NewFile("long.hs", "subject = length (do\n"+strings.Repeat("  \"a\"\n", 2000)+"  )"))
	var depth func(core.Expr) int
	depth = func(e core.Expr) int {
		deepest := 0
		core.Children(e, func(child core.Expr) { deepest = max(deepest, depth(child)) })
		return deepest + 1
	}
	if d := depth(p.Defs[0].Value); d > 100 {
		t.Errorf("its depth is %d", d)
	}
}
