package prompt

import (
	"cmp"
	"strings"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/parse"
	"github.com/unwind-lang/unwind/internal/source"
)

// Words implements lang.Interpreter.
func (s *Scope) Words(text string) ([]string, error) {
	if strings.HasPrefix(text, "[") {
		return s.strings(text)
	}
	var words []string
	for text != "" {
		end := cmp.Or(stringLength(text), strings.IndexFunc(text+" ", source.IsSpace))
		word := []string{text[:end]}
		if text[0] == '"' {
			var err error
			word, err = s.strings("[" + text[:end] + "]")
			if err != nil {
				return nil, err
			}
		}
		words = append(words, word...)
		text = strings.TrimLeftFunc(text[end:], source.IsSpace)
	}
	return words, nil
}

// stringLength returns that of the quoted string at the start of text, or 0.
func stringLength(text string) int {
	for i := 1; text[0] == '"' && i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case '"':
			return i + 1
		}
	}
	return 0
}

// strings reads a list of string literals.
func (s *Scope) strings(text string) ([]string, error) {
	e, errors := parse.Expression(typed(text), s.current.ParseOptions())
	if errors.Err() != nil {
		return nil, errors
	}
	if con, ok := e.(*ast.Con); ok && con.Text == "[]" {
		return nil, nil
	}
	list, ok := e.(*ast.List)
	if !ok {
		return nil, source.Errorf(e.Pos(), "this is not a list of strings")
	}
	var texts []string
	for _, item := range list.Items {
		literal, ok := item.(*ast.Lit)
		if !ok || literal.Kind != ast.StringLiteral {
			return nil, source.Errorf(item.Pos(), "this is not a string")
		}
		texts = append(texts, string(literal.Chars))
	}
	return texts, nil
}
