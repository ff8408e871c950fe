// Package prompt is the lang.Interpreter of Haskell, which behaves as GHCi does.
//
// What is in scope is a load.Context: a module of the user's, the imports that were typed,
// and the names that were declared, which hide all others. Each entry is checked as a small
// module of its own, so an older definition goes on using what a newer one hides.
//
// Each statement is a program of its own, but one desugar.Linker makes them all, so that a
// machine can keep the value of a constant from one to the next. The result of an action is
// such a constant, whose definition is taken away once it has run.
//
// Nothing here is safe for concurrent use.
package prompt

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/haskell/desugar"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/library"
	"github.com/unwind-lang/unwind/internal/lang/haskell/load"
	"github.com/unwind-lang/unwind/internal/lang/haskell/resolve"
	"github.com/unwind-lang/unwind/internal/lang/haskell/scan"
	"github.com/unwind-lang/unwind/internal/source"
)

// Config is what a Scope begins with.
type Config struct {
	Program *load.Program
	// Root is the module that was loaded, or nil.
	Root    *load.Module
	Options lang.Options
	Dialect core.Dialect
	// Whole returns a program that prints an expression and shares nothing, for any machine.
	Whole func(scope *load.Module, text *source.File) (*core.Program, error)
}

// A Scope is a loaded program, and what has been typed after it.
type Scope struct {
	config  Config
	context load.Context
	// current has the scope of context.
	current *load.Module
	linker  *desugar.Linker
	entries int // that have declared something

	// it is the action whose result is called it, as long as nothing has used that.
	it *desugar.Outcome
	// last is the last expression, and lastScope what it was typed in.
	last      string
	lastScope *load.Module
}

// New returns the Scope of a sound program.
func New(config Config) *Scope {
	s := &Scope{config: config, linker: desugar.NewOpenLinker(config.Program)}
	extensions := extension.GHC2021().With(extension.ExtendedDefaultRules).Without(extension.MonomorphismRestriction)
	for _, name := range config.Options.Extensions {
		extensions, _ = extensions.Turn(name) // an earlier Scope has accepted it
	}
	_ = s.change(load.Context{Home: config.Root, Extensions: extensions}) // the program has Prelude already
	return s
}

// change makes c what is in scope, unless it has a fault.
func (s *Scope) change(c load.Context) error {
	m, err := s.config.Program.Prompt(c)
	if err != nil {
		return err
	}
	s.context = c
	s.current = m
	return nil
}

// do calls work, which may use the library, and fits its advice to the prompt.
func do(work func() error) error {
	err := load.Do(work)
	for _, d := range source.DiagnosticsOf(err) {
		_, pragma, found := strings.Cut(d.Hint, "{-# LANGUAGE ")
		if found && d.Span.Known() && d.Span.File.Name == lang.PromptName {
			name, _, _ := strings.Cut(pragma, " ")
			d.Hint = "turn it on with :set -X" + name
		}
	}
	return err
}

func typed(text string) *source.File { return source.NewFile(lang.PromptName, text) }

// Program implements lang.Scope. The program is whole, and so shows all its work.
func (s *Scope) Program(text string) (p *core.Program, err error) {
	scope := s.current
	if text == "$$" {
		text, scope = s.last, s.lastScope
	}
	if scope == nil {
		return nil, errors.New("no expression has been evaluated yet")
	}
	err = do(func() error {
		p, err = s.config.Whole(scope, typed(text))
		return err
	})
	if err == nil {
		s.last, s.lastScope = text, scope
	}
	return p, err
}

// Turn implements lang.Interpreter.
func (s *Scope) Turn(name string) error {
	c := s.context
	var err error
	c.Extensions, err = c.Extensions.Turn(name)
	if err != nil {
		return err
	}
	return s.change(c)
}

// Loaded implements lang.Interpreter.
func (s *Scope) Loaded() []lang.LoadedModule {
	var loaded []lang.LoadedModule
	for _, m := range s.config.Program.Modules {
		isStandIn := s.config.Root == nil && m == s.config.Program.Modules[0]
		if !m.Failed && !isStandIn {
			loaded = append(loaded, lang.LoadedModule{Name: m.Name, Path: m.Tree.File.Name})
		}
	}
	return loaded
}

// Importable implements lang.Interpreter.
func (s *Scope) Importable() []string {
	names := slices.DeleteFunc(library.Modules(), library.IsInternal)
	for _, m := range s.Loaded() {
		names = append(names, m.Name)
	}
	return names
}

// Names implements lang.Scope. It has the qualified names too.
func (s *Scope) Names() []lang.Name {
	var names []lang.Name
	for _, space := range []resolve.Namespace{resolve.Values, resolve.Types} {
		for text, e := range s.current.Scope.All(space) {
			describe := func() string {
				lines, _ := s.Ask(lang.AskInfo, text) // it may be ambiguous, and then has none
				return strings.Join(lines, "\n")
			}
			name := e.Name()
			names = append(names, lang.Name{Name: text, Original: name.Text, Span: name.Span, Place: name.Module, Describe: describe, Definition: describe})
		}
	}
	slices.SortStableFunc(names, func(a, b lang.Name) int { return cmp.Compare(a.Name, b.Name) })
	return slices.CompactFunc(names, func(a, b lang.Name) bool { return a.Name == b.Name })
}

// Reserved implements lang.Scope.
func (*Scope) Reserved(word string) bool { return scan.Keyword(word).IsKeyword() }

// InName implements lang.Scope.
func (*Scope) InName(c rune) bool { return lang.InIdentifier(c) || c == '.' || c == 'λ' }

// Define implements lang.Scope. Every entry goes to Enter instead.
func (*Scope) Define(string) (string, bool, error) { return "", false, nil }

// DefineAll implements lang.Scope.
func (s *Scope) DefineAll(script string) (string, error) {
	statement, err := s.Enter(lang.Entry{Text: script, IsScript: true}, false)
	if err == nil {
		statement.End(true)
	}
	return "", err
}

// Unfinished implements lang.Scope. As in GHCi, a line stands alone.
func (*Scope) Unfinished(string) bool { return false }

// TypeOf implements lang.Scope. Here :: asks nothing.
func (*Scope) TypeOf(string) (string, bool, error) { return "", false, nil }

// Redirection implements lang.Scope. Here &> is an operator like any other.
func (*Scope) Redirection(string) int { return -1 }
