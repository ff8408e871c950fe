package prompt

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/infer"
	"github.com/unwind-lang/unwind/internal/lang/haskell/kinds"
	"github.com/unwind-lang/unwind/internal/lang/haskell/load"
	"github.com/unwind-lang/unwind/internal/lang/haskell/parse"
	"github.com/unwind-lang/unwind/internal/lang/haskell/resolve"
)

// Ask implements lang.Interpreter. There may be lines as well as an error.
func (s *Scope) Ask(question lang.Question, text string) (lines []string, err error) {
	err = do(func() error {
		switch question {
		case lang.AskType, lang.AskDefaultedType:
			lines, err = s.typeOf(text, question == lang.AskDefaultedType)
		case lang.AskKind, lang.AskNormalType:
			lines, err = s.kindOf(text, question == lang.AskNormalType)
		case lang.AskInfo:
			lines, err = s.info(text)
		case lang.AskExports:
			lines, err = s.browse(text)
		case lang.AskBindings:
			lines = s.bindings()
		case lang.AskImports:
			lines = s.imports()
		case lang.AskExtensions:
			lines = s.extensions()
		}
		return err
	})
	return lines, err
}

func (s *Scope) typeOf(text string, defaults bool) ([]string, error) {
	e, err := s.current.Expression(typed(text))
	if err != nil {
		return nil, err
	}
	find := infer.TypeOf
	if defaults {
		find = infer.DefaultedType
	}
	t, faults := find(s.current.Env(), e)
	if faults.Err() != nil {
		return nil, faults
	}
	return judgement(text, s.printer().Show(withoutCallStack(t))), nil
}

// withoutCallStack drops a constraint that every use can meet.
func withoutCallStack(t entity.Type) entity.Type {
	f, ok := t.(*entity.Forall)
	if !ok {
		return t
	}
	context := slices.DeleteFunc(slices.Clone(f.Context), func(constraint entity.Type) bool {
		con, ok := entity.Head(constraint).(*entity.TypeCon)
		return ok && con.Is(entity.Kernel, "HasCallStack")
	})
	return entity.Quantify(f.Vars, context, f.Body)
}

func (s *Scope) kindOf(text string, normalises bool) ([]string, error) {
	written, faults := parse.Type(typed(text), s.current.ParseOptions())
	if faults.Err() == nil {
		written, faults = s.current.Scope.Type(written, s.current.PromptOptions())
	}
	if faults.Err() != nil {
		return nil, faults
	}
	if implicit, ok := written.(*ast.Forall); ok && !implicit.Explicit && len(implicit.Vars) > 0 {
		return nil, fmt.Errorf("the type variable %s is not in scope: bind it with forall", implicit.Vars[0].Text)
	}
	env := s.current.Env().Env
	kind, faults := kinds.Of(env, written)
	if faults.Err() != nil {
		return nil, faults
	}
	p := s.printer()
	lines := judgement(text, p.Show(kind))
	if !normalises {
		return lines, nil
	}
	t, _ := kinds.Argument(env, written)
	if t == nil { // it is a synonym without its arguments, or has a forall
		return append(lines, "= "+text), nil
	}
	p.Expand = true
	return append(lines, "= "+p.Show(t)), nil
}

// browse lists the exports of a module or, after a star, all that it declares.
func (s *Scope) browse(text string) ([]string, error) {
	name, isWhole := strings.CutPrefix(text, "*")
	m, err := s.browsed(name, isWhole)
	if err != nil {
		return nil, err
	}
	exports := m.Exports
	if isWhole {
		exports = m.Scope.Own()
	}
	entries := exports.Entries()
	slices.SortFunc(entries, inListingOrder)
	d := describer{Scope: s, shows: exports.Has, module: m.Name}
	var lines []string
	for _, e := range entries {
		parent := parentOf(e)
		if parent == nil || !exports.Has(resolve.Entry{Type: parent}) {
			lines = append(lines, d.entry(e)...)
		}
	}
	return lines, nil
}

func (s *Scope) browsed(name string, isWhole bool) (*load.Module, error) {
	if name == "" && s.context.Home != nil {
		return s.context.Home, nil
	}
	if name == "" && len(s.context.Imports) == 0 {
		return nil, errors.New("no module is loaded or imported: name one, as in :browse Data.List")
	}
	if name == "" {
		name = s.context.Imports[len(s.context.Imports)-1].Module.Text
	}
	if isWhole {
		return s.usersModule(name)
	}
	m := s.config.Program.Module(name)
	if m == nil {
		return nil, fmt.Errorf("there is no module %s, in the library or among those that are loaded", name)
	}
	return m, nil
}

// inListingOrder puts the user's entities first, as they were declared, and then the library's by name.
func inListingOrder(a, b resolve.Entry) int {
	x, y := a.Name(), b.Name()
	isUsers := func(n *entity.Name) bool { return n.Known() && !n.InLibrary() }
	switch {
	case isUsers(x) && isUsers(y):
		return cmp.Or(cmp.Compare(entryNumber(x), entryNumber(y)), cmp.Compare(x.Module, y.Module), cmp.Compare(x.Start, y.Start))
	case isUsers(x):
		return -1
	case isUsers(y):
		return 1
	}
	return cmp.Compare(x.Text, y.Text)
}

// entryNumber says which entry declared a name, or is 0.
func entryNumber(name *entity.Name) int {
	number, _ := strconv.Atoi(strings.TrimPrefix(name.Module, typedModule))
	return number
}

// bindings answers :show bindings.
func (s *Scope) bindings() []string {
	entries := s.context.Typed.With().Entries()
	slices.SortFunc(entries, inListingOrder)
	return s.summaries(entries)
}

// summaries describes what was typed, without the parts of types and classes.
func (s *Scope) summaries(entries []resolve.Entry) []string {
	d := describer{Scope: s, shows: func(resolve.Entry) bool { return false }}
	var lines []string
	for _, e := range entries {
		if parentOf(e) == nil {
			lines = append(lines, d.entry(e)...)
		}
	}
	return lines
}

// extensions answers :show language.
func (s *Scope) extensions() []string {
	lines := []string{"base language is: GHC2021", "with the following modifiers:"}
	for _, change := range s.context.Extensions.Changes(extension.GHC2021()) {
		lines = append(lines, "  -X"+change)
	}
	return lines
}
