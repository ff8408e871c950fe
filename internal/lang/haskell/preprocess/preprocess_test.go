package preprocess

import (
	"io/fs"
	"path/filepath"
	"strings"
	"testing"

	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/source"
)

const pragma = "{-# LANGUAGE CPP #-}\n"

// words returns the code of a file with single spaces, or else its errors.
func words(name, text string) string {
	result, errors := File(source.NewFile(name, text), extension.GHC2021(), nil, openHeader, nil)
	if errors != nil {
		return errors.Error()
	}
	return strings.Join(strings.Fields(strings.Replace(result.Code, pragma, "", 1)), " ")
}

func TestCPP(t *testing.T) {
	for _, test := range [][2]string{
		{"#if __GLASGOW_HASKELL__ >= 900 && !defined(X)\na\n#else\nb\n#endif", "a"},
		{"#if MIN_VERSION_base(4,16,0)\na\n#elif MIN_VERSION_base(4,15,0)\nb\n#else\nc\n#endif", "b"},
		{"#ifdef X\n#if 1\na\n#else\n#error no\n#endif\n#endif\nc", "c"},
		{"#if 1 + 2 * 3 == 7 ? 0x10 >> 4 : 0\na\n#endif", "a"},
		{"#define A 1\n#undef A\n#ifndef A\nA\n#endif", "A"},
		{"#define A B \\\n  A\n#define B 2\nA A' \"A\" 'A' xA", `2 A A' "A" 'A' xA`},
		{"#define F(x,y) (x+y)\nF(F(1,2),\n(3,4)) F", "((1+2)+ (3,4)) F"},
		{"#define G(n) get/**/n = \"n\"\nG(X) /* c */ __LINE__", `getX = "X" 3`},
		{"{-# OPTIONS_GHC -DN=5 #-}\nN", "{-# OPTIONS_GHC -DN=5 #-} 5"},
		{"{-# RULES\n#-}\na", "{-# RULES -} a"},
		{"#if 1\n", "T.hs:2:1: this conditional has no #endif"},
		{"#else\n", "T.hs:2:1: this #else has no #if"},
		{"#if 1 +\n#endif", "T.hs:2:1: this condition cannot be read"},
		{"#if " + strings.Repeat("(", 1000) + "\n#endif", "T.hs:2:1: this condition cannot be read"},
		{"#include \"sub/a.h\"\nA B", "b 1 2"},
		{"#include \"self.h\"", "self.h:1:1: more than 200 files are included, which is the limit"},
		{"#include \"none.h\"", "T.hs:2:1: file does not exist"},
		{"#define F(x) x\n F(1,2)", "T.hs:3:2: the macro F has one parameter, but is given 2 arguments"},
		{"#define F(x) x" + strings.Repeat(" x", 999) + "\nF(F(F(" + strings.Repeat("a", 99) + ")))",
			"T.hs:3:1: macros nest more than 200 deep or make more than 16 MB, which is their limit"},
	} {
		if got := words("T.hs", pragma+test[0]); got != test[1] {
			t.Errorf("%.80s\ngot  %.200s\nwant %s", test[0], got, test[1])
		}
	}
}

func TestPlacesSurviveMacros(t *testing.T) {
	text, _ := File(source.NewFile("T.hs", pragma+"#define F(x) long x text\nbefore F(\n1) after"), extension.Set{}, nil, nil, nil)
	for word, want := range map[string]string{"before": "before", "long": "F(\n1)", "after": "after"} {
		start := strings.Index(text.Code, word)
		if got := text.Span(start, start+len(word)).Source(); got != want {
			t.Errorf("%s comes from %q", word, got)
		}
	}
}

func TestLiterate(t *testing.T) {
	for text, want := range map[string]string{
		"# Title\nProse é\n\n> a\n>\tb\n\nmore":            "a b",
		"text\n\\begin{code}\na\n> b\n\\end{code}\ntext":   "a > b",
		"> " + pragma + "#if 0\n> a\n#else\n> b\n#endif\n": "b",
		"text\n> a":        "T.lhs:2:1: a line of code touches a line of prose",
		"\\begin{code}\na": `T.lhs:1:1: this \begin{code} has no \end{code}`,
		"main = print 1\n": "T.lhs:1:1: this literate file has no code",
	} {
		if got := words("T.lhs", text); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func TestPragmas(t *testing.T) {
	const code = "#!/bin/unwind\n-- c\n{- c -}\n{-#language GADTs, -- why\n NoImplicitPrelude#-}\n" +
		"{-# OPTIONS_GHC -Wall -XLambdaCase -cpp #-}\n#if 1\n{-# LANGUAGE MultiWayIf #-}\n#endif\nmodule M where\n{-# LANGUAGE ViewPatterns #-}"
	text, errors := File(source.NewFile("T.hs", code), extension.GHC2021(), nil, nil, nil)
	want := extension.GHC2021().Without(extension.ImplicitPrelude).
		With(extension.GADTs, extension.MonoLocalBinds, extension.LambdaCase, extension.CPP, extension.MultiWayIf)
	if errors != nil || text.Extensions != want {
		t.Errorf("got %x, want %x: %v", text.Extensions, want, errors)
	}
}

func TestOptionsThatChangeMeaningAreRefused(t *testing.T) {
	for _, flag := range []string{"-F", "-optP-C", "-pgmP", "-fenable-rewrite-rules"} {
		got := words("T.hs", "{-# OPTIONS_GHC "+flag+" #-}")
		if !strings.Contains(got, "the option "+flag+" is not supported") {
			t.Errorf("%s: got %s", flag, got)
		}
	}
}

func openHeader(path string) (*source.File, error) {
	text, ok := map[string]string{
		"sub/a.h": "#define A 1\n#include \"b.h\"",
		"sub/b.h": "#define B 2\nb",
		"self.h":  "#include \"self.h\"",
	}[filepath.ToSlash(path)]
	if !ok {
		return nil, fs.ErrNotExist
	}
	return source.NewFile(path, text), nil
}
