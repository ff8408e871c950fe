package haskell

import (
	"slices"
	"strings"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/load"
	"github.com/unwind-lang/unwind/internal/lang/haskell/parse"
	"github.com/unwind-lang/unwind/internal/lang/haskell/resolve"
	"github.com/unwind-lang/unwind/internal/source"
)

// A scope is a module and the imports and declarations that have been typed after it.
type scope struct {
	*module
	current  *load.Module
	typed    []string
	previous string // $$
}

func newScope(file *source.File, options lang.Options) (lang.Scope, error) {
	m, err := loadModule(file, options)
	if err != nil {
		m, _ = loadModule(nil, options) // as in GHCi, only the Prelude is then in scope
	}
	return &scope{module: m, current: m.root}, err
}

func (s *scope) Define(text string) (remark string, isDefinition bool, err error) {
	file := source.NewFile(lang.PromptName, text)
	input, errors := parse.Input(file, s.current.ParseOptions())
	if errors.Err() != nil || len(input.Stmts) > 0 {
		return "", false, nil
	}
	return "", true, s.do(func() error {
		extended, err := s.current.Extend(file, input.Imports, input.Decls)
		if err == nil {
			s.current = extended
			s.typed = append(s.typed, text)
		}
		return err
	})
}

func (s *scope) DefineAll(script string) (string, error) {
	remark, _, err := s.Define(script)
	return remark, err
}

func (s *scope) Program(text string) (p *core.Program, err error) {
	if text == "$$" {
		text = s.previous
	}
	s.previous = text
	err = s.do(func() error {
		p, err = s.printing(s.current, source.NewFile(lang.PromptName, text))
		return err
	})
	return p, err
}

func (s *scope) Names() []lang.Name {
	var names []lang.Name
	_ = s.do(func() error { // without a library there are none
		for text, e := range s.current.Scope.All(resolve.Values) {
			if e.Value == nil || text != e.Value.Text {
				continue
			}
			describe := func() string { return entity.Prefix(text) + " :: " + entity.Show(e.Value.Signature()) }
			names = append(names, lang.Name{Name: text, Original: text, Span: e.Value.Span, Place: lang.PlaceOf(e.Value.File), Describe: describe})
		}
		return nil
	})
	slices.SortFunc(names, func(a, b lang.Name) int { return strings.Compare(a.Name, b.Name) })
	return names
}

func (s *scope) Inherit(earlier lang.Scope) []error {
	var errs []error
	for _, text := range earlier.(*scope).typed {
		if _, _, err := s.Define(text); err != nil {
			errs = append(errs, err)
		}
	}
	return errs
}

func (*scope) Split(pasted string) (lang.Entry, string) {
	first, rest, _ := strings.Cut(pasted, "\n")
	return lang.Entry{Text: first}, rest
}

func (*scope) Unfinished(string) bool              { return false }
func (*scope) TypeOf(string) (string, bool, error) { return "", false, nil }
func (*scope) Redirection(string) int              { return -1 }
func (*scope) Reserved(string) bool                { return false }
func (*scope) InName(c rune) bool                  { return lang.InIdentifier(c) }
