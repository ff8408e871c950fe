package main

import (
	"encoding/binary"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/unwind-lang/unwind/internal/testkit/textgen"
)

func runHaskell(t *testing.T, command, text string) outcome {
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "Main.hs"), []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	return invoke(t, dir, nil, command, "Main.hs", "--timeout=1m")
}

func TestHaskellPastItsLimits(t *testing.T) {
	t.Parallel()
	const deep, large, looping = "limit on nesting depth", "too large", "limit"
	const prints, undecidable = "main = print 1\n", "{-# LANGUAGE UndecidableInstances #-}\nclass C a where c :: a -> Int\nmain = print (c ())\n"
	many := func(text string) string { return strings.Repeat(text, 11_000) }
	for name, c := range map[string]struct{ text, words string }{
		"brackets":           {"main = " + many("("), deep},
		"lists":              {"main = " + many("["), deep},
		"lambdas":            {"main = " + many(`\x -> `) + "x", deep},
		"ifs":                {"main = " + many("if x then x else ") + "x", deep},
		"lets":               {"main = " + many("let x = ") + "x", deep},
		"cases":              {"main = " + many("case x of x -> ") + "x", deep},
		"dos":                {"main = " + many("do ") + "x", deep},
		"wheres":             {"main = " + many("x where x = ") + "x", deep},
		"operators":          {"main = " + many("x + ") + "x", deep},
		"arguments":          {"main = f" + many(" x"), deep},
		"updates":            {"main = x" + many(" {a = x}"), deep},
		"patterns":           {"f " + many("x@") + "x = x", deep},
		"arrows":             {"f :: " + many("a -> ") + "a", deep},
		"contexts":           {"f :: " + many("Eq a => ") + "a", deep},
		"guard":              {"main | True" + many(", True") + " = print 1", deep},
		"binds":              {"main = do\n" + many(" x <- getLine\n") + " print 1", deep},
		"blocks in blocks":   {"main = " + strings.Repeat("do "+strings.Repeat("let {}; ", 100), 110) + "print 1", deep},
		"qualifiers":         {"main = print [1 | True" + many(", True") + "]", deep},
		"doubling values":    {prints + "x0 = ()\n" + textgen.Numbered(100, "x%[2]d = (x%[1]d, x%[1]d)\n"), large},
		"doubling functions": {prints + "f0 x = (x, x)\n" + textgen.Numbered(30, "f%[2]d = f%[1]d . f%[1]d\n"), large},
		"doubling synonyms":  {prints + "type T0 = ()\n" + textgen.Numbered(20, "type T%[2]d = (T%[1]d, T%[1]d)\n"), large},
		"growing instance":   {undecidable + "instance C [a] => C a", looping},
		"doubling instance":  {undecidable + "instance C (a, a) => C a", looping},
		"forking instance":   {undecidable + "instance (C [a], C (Maybe a)) => C a", looping},
	} {
		t.Run(name, func(t *testing.T) {
			got := runHaskell(t, "run", c.text)
			if got.status != statusRejected || !strings.Contains(got.stderr, c.words) || len(got.stderr) > 4000 {
				t.Errorf("want %q, got status %d and %d bytes:\n%.1000s", c.words, got.status, len(got.stderr), got.stderr)
			}
		})
	}
}

// Each function calls the one before at two types, so the first is wanted at 2⁴⁰.
func TestHaskellIsNotCopiedForEveryType(t *testing.T) {
	t.Parallel()
	const next = "f%[2]d :: Show a => a -> Int\nf%[2]d x = if f%[1]d [x] > 0 then 1 else f%[1]d (Just x)\n"
	got := runHaskell(t, "run", "main = print (f40 ())\nf0 x = length (show x)\n"+textgen.Numbered(40, next))
	if got.stdout != "1\n" {
		t.Errorf("got %q and %s", got.stdout, got.stderr)
	}
}

func TestHaskellReadsTheSameInAnyEncoding(t *testing.T) {
	t.Parallel()
	const plain = "{-# LANGUAGE CPP #-}\n#define TWO 2\nmain = do\n        print \"λ\\\n        \\𝔸\" -- a gap\n        let x = TWO\n            y = x\n        print y\n"
	crlf := strings.ReplaceAll(plain, "\n", "\r\n")
	wide := func(order binary.AppendByteOrder) string {
		var data []byte
		for _, unit := range utf16.Encode([]rune("\ufeff" + crlf)) {
			data = order.AppendUint16(data, unit)
		}
		return string(data)
	}
	for name, text := range map[string]string{
		"plain": plain, "CRLF": crlf, "byte-order mark": "\ufeff" + plain,
		"tabs":     strings.Replace(plain, "\n        ", "\n  \t", 3),
		"UTF-16LE": wide(binary.LittleEndian), "UTF-16BE": wide(binary.BigEndian),
	} {
		if got := runHaskell(t, "run", text); got.stdout != "\"\\955\\120120\"\n2\n" {
			t.Errorf("%s gives %q and %s", name, got.stdout, got.stderr)
		}
		if got := runHaskell(t, "check", strings.Replace(text, "y", "z", 1)); !strings.HasPrefix(got.stderr, "Main.hs:8:15: ") {
			t.Errorf("%s misplaces an error: %s", name, got.stderr)
		}
	}
}
