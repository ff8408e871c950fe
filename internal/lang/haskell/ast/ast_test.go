package ast_test

import (
	"strings"
	"testing"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/parse"
	"github.com/unwind-lang/unwind/internal/source"
)

func TestExtent(t *testing.T) {
	file := source.NewFile("M.hs", "abc\ndefg\n")
	for want, at := range map[string]source.Span{
		"M.hs:1:2":           file.Span(1, 2),
		"M.hs:2:1-4":         file.Span(4, 8),
		"M.hs:(1,3)-(2,2)":   file.Span(2, 6),
		"<no location info>": {},
	} {
		if got := ast.Extent(at); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestPatternVarsAreInOrder(t *testing.T) {
	text := "{-# LANGUAGE ViewPatterns #-}\n(a@(Just b), ~[c, _], !d : e, view -> (f :: Int), 0) = x"
	m, errors := parse.Module(source.NewFile("M.hs", text), parse.Options{Extensions: extension.GHC2021()})
	if len(errors) > 0 {
		t.Fatal(errors)
	}
	var names []string
	for _, v := range ast.PatternVars(nil, m.Decls[0].(*ast.Binding).Pattern) {
		names = append(names, v.Text)
	}
	if got := strings.Join(names, ""); got != "abcdef" {
		t.Errorf("the variables are %s", got)
	}
}
