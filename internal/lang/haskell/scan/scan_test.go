package scan

import (
	"fmt"
	"strings"
	"testing"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/preprocess"
	"github.com/unwind-lang/unwind/internal/source"
)

func start(code string) Scanner {
	return New(preprocess.Plain(source.NewFile("T.hs", code), extension.GHC2021()), 0, len(code))
}

func describe(s *Scanner) string {
	switch s.Token.Kind {
	case Literal:
		switch s.Value.Kind {
		case ast.IntegerLiteral:
			return s.Value.Integer.String()
		case ast.FractionLiteral:
			return s.Value.Fraction.String()
		}
		return fmt.Sprint(s.Value.Chars)
	case Invalid:
		return "invalid"
	case Bang, Tilde, TypeAt:
		return "prefix" + s.Token.Text
	case At:
		return "as"
	}
	return strings.TrimPrefix(s.Token.Qualifier+"›"+s.Token.Text, "›")
}

func TestTokens(t *testing.T) {
	for _, test := range [][2]string{
		{"0x1F 0O17 0b1_01 1_000 0x_f 0xg 007", "31 15 5 1000 15 0 xg 7"},
		{"1.5 1e3 2.5E-1 1_0.0_1e+1 0x1.8p1 1.e 1e 1..2", "3/2 1000/1 1/4 1001/10 3/1 1 . e 1 e 1 .. 2"},
		{"123456789012345678901234567890123456789012345", "123456789012345678901234567890123456789012345"},
		{`'a' '\'' '"' '\SOH' '\^A' '\x41' '\o101' '\DEL' 'λ' f' 'b'`, "[97] [39] [34] [1] [1] [65] [65] [127] [955] f' [98]"},
		{`"\SO\&H" "\49\&2" "\55296" "a\` + "\n  " + `\b" ""`, "[14 72] [49 50] [55296] [97 98] []"},
		{"\"a\tb\"\n'\\&'", "invalid invalid '"},
		{"A.B.c A.B A.. A.:+ A.b.c A . b Just.let", "A.B›c A›B A›. A›:+ A›b . c A . b Just . let"},
		{"a!b a !b a ! b (!) (!b) a{- -}!b x@y f @t ~x a ~ b", "a ! b a prefix! b a ! b ( ! ) ( prefix! b ) a prefix! b x as y f prefix@ t prefix~ x a ~ b"},
		{"a --| b\nc --- d\n{- {- -} -} e {-# INLINE f #-} {-# overlaps #-}", "a --| b c e OVERLAPS"},
		{"été\u00a0Ωx x₁ 变量 ∘", "été Ωx x₁ 变量 ∘"},
	} {
		var got []string
		for s := start(test[0]); s.Token.Kind != End; s.Next() {
			got = append(got, describe(&s))
		}
		if strings.Join(got, " ") != test[1] {
			t.Errorf("%s\ngot  %s\nwant %s", test[0], strings.Join(got, " "), test[1])
		}
	}
}

func TestColumns(t *testing.T) {
	var got []int
	for s := start("λ b\tc\n \td {- \n-} e\n {-# SCC a #-} f"); s.Token.Kind != End; s.Next() {
		got = append(got, s.Column())
	}
	if fmt.Sprint(got) != "[1 3 9 9 4 2]" {
		t.Error(got)
	}
}
