package sk

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/core/piecewise"
	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/untyped"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

type tokenKind uint8

const (
	end tokenKind = iota // of an item
	name
	literal
	sign
)

type token struct {
	source.Span
	kind       tokenKind
	text       string
	value      core.Value // of a literal
	beginsLine bool
	margin     int // the indentation of its line
}

func (t token) is(text string) bool { return t.kind == sign && t.text == text }

// What a listing has besides its code: a remark beside a line, and the derivations
// at its end.
const (
	levelRemark     = "at level 1: too large at level 0"
	derivationTitle = "bracket abstraction of "
)

// scan returns the tokens of a file, which may be nil.
func scan(file *source.File, meter *limits.Meter) ([]token, error) {
	if file == nil {
		return nil, nil
	}
	s := &scanner{file: file, meter: meter}
	var tokens []token
	beginsLine, margin := true, lang.Indentation(file.Text)
	for s.at < len(file.Text) {
		meter.Poll()
		rest := file.Text[s.at:]
		c, size := utf8.DecodeRuneInString(rest)
		switch {
		case c == '\n':
			s.at++
			beginsLine, margin = true, lang.Indentation(rest[1:])
		case source.IsSpace(c):
			s.at += size
		case beginsLine && len(tokens) > 0 && strings.HasPrefix(rest, derivationTitle):
			return tokens, nil
		case strings.HasPrefix(rest, "--"), strings.HasPrefix(rest, "||"), strings.HasPrefix(rest, levelRemark):
			comment, _, _ := strings.Cut(rest, "\n")
			s.at += len(comment)
		default:
			t, err := s.token(rest, c)
			if err != nil {
				return nil, err
			}
			t.beginsLine, t.margin = beginsLine, margin
			beginsLine = false
			tokens = append(tokens, t)
		}
	}
	return tokens, nil
}

type scanner struct {
	file  *source.File
	at    int
	meter *limits.Meter
}

var (
	numeral   = untyped.Pattern(`^-?[0-9]+(?:\.[0-9]+)?(?:e[-+]?[0-9]+)?`)
	packName  = untyped.Pattern(`^Pack\{[0-9]+,[0-9]+\}`) // as a listing of corelang has
	tupleName = untyped.Pattern(`^\(,*\)`)
)

// take makes a token of the next n bytes.
func (s *scanner) take(kind tokenKind, n int) token {
	at := s.file.Span(s.at, s.at+n)
	s.at += n
	return token{Span: at, kind: kind, text: at.Source()}
}

// token reads the one that rest begins with, whose first character is c.
func (s *scanner) token(rest string, c rune) (token, error) {
	before, _ := utf8.DecodeLastRuneInString(s.file.Text[:s.at])
	switch {
	case strings.HasPrefix(rest, "B*"):
		return s.take(name, len("B*")), nil
	case c == 'P' && packName().MatchString(rest):
		return s.take(name, strings.Index(rest, "}")+1), nil
	case c == '(' && tupleName().MatchString(rest):
		return s.take(name, strings.Index(rest, ")")+1), nil
	case strings.HasPrefix(rest, "::="):
		return s.take(sign, len("::=")), nil
	case strings.ContainsRune(`()[],;=.|\λ`, c):
		return s.take(sign, utf8.RuneLen(c)), nil
	case c == '"' || c == '\'':
		return s.quoted(rest)
	case c == '-' && (lang.InIdentifier(before) || before == ')'): // n-1 is not n applied to -1
	case unicode.IsLetter(c) || c == '_':
		return s.take(name, len(rest)-len(strings.TrimLeftFunc(rest, lang.InIdentifier))), nil
	case numeral().MatchString(rest):
		return s.number(s.take(literal, len(numeral().FindString(rest))))
	}
	_, size := utf8.DecodeRuneInString(rest)
	at := s.file.Span(s.at, s.at+size)
	if constant, ok := operators[c]; ok {
		return token{}, source.Errorf(at, "a combinator term has no operator %c", c).WithHint("write %s a b for a %c b", constant, c)
	}
	return token{}, source.Unexpected(at, c)
}

var operators = map[rune]string{'+': "plus", '-': "minus", '*': "times", '/': "divide", '<': "lt", '>': "gt", ':': "P"}

func (s *scanner) number(t token) (token, error) {
	if strings.ContainsAny(t.text, ".e") {
		x, err := strconv.ParseFloat(t.text, 64)
		if err != nil && strings.TrimPrefix(t.text, "-") != core.InfiniteNumeral {
			return t, source.Errorf(t.Span, "this number is too large for a float")
		}
		t.value = core.FloatValue(x)
		return t, nil
	}
	digits, negative := strings.CutPrefix(t.text, "-")
	n, _ := piecewise.Parse(s.meter, digits, 10) // they are digits
	if negative {
		n.Neg(n)
	}
	t.value = core.BigValue(n)
	return t, nil
}

func (s *scanner) quoted(rest string) (token, error) {
	quoted, err := strconv.QuotedPrefix(rest)
	text, _ := strconv.Unquote(quoted) // the prefix is valid, or else empty
	if err != nil || quoted == "''" {
		return token{}, source.Errorf(s.file.Span(s.at, s.at+1), "expected a character such as 'a', or a string such as \"abc\"")
	}
	t := s.take(literal, len(quoted))
	t.value = core.StringValue(text)
	if quoted[0] == '\'' {
		c, _, _, _ := strconv.UnquoteChar(quoted[1:], '\'')
		t.value = core.CharValue(c)
	}
	return t, nil
}

// items cuts tokens at each semicolon, and at each line that is outside brackets and
// indented no further than the item before it. Each item gets an end token.
func items(tokens []token) [][]token {
	var all [][]token
	var item []token
	finish := func() {
		if len(item) > 0 {
			last := item[len(item)-1]
			all = append(all, append(item, token{Span: last.File.Span(int(last.End), int(last.End))}))
		}
		item = nil
	}
	open := 0
	for _, t := range tokens {
		if open <= 0 && len(item) > 0 && t.beginsLine && t.margin <= item[0].margin {
			finish()
		}
		switch {
		case t.is(";"):
			finish()
			continue
		case t.is("("):
			open++
		case t.is(")"):
			open--
		}
		item = append(item, t)
	}
	finish()
	return all
}
