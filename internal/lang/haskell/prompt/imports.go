package prompt

import (
	"fmt"
	"slices"
	"strings"

	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/load"
	"github.com/unwind-lang/unwind/internal/lang/haskell/parse"
)

// withImports returns c with more imports, each once.
func withImports(c load.Context, imports ...*ast.Import) load.Context {
	for _, i := range imports {
		isSame := func(other *ast.Import) bool { return importText(other) == importText(i) }
		if !slices.ContainsFunc(c.Imports, isSame) {
			c.Imports = append(slices.Clip(c.Imports), i)
		}
	}
	return c
}

func importText(i *ast.Import) string {
	if !i.Known() {
		return "import " + i.Module.Text + " -- implicit"
	}
	return strings.Join(strings.Fields(i.Source()), " ")
}

// Inherit implements lang.Scope. As in GHCi, only the imports outlast a load.
func (s *Scope) Inherit(earlier lang.Scope) []error {
	for _, i := range earlier.(*Scope).context.Imports {
		_ = s.change(withImports(s.context, i)) // one that no longer fits is dropped
	}
	return nil
}

// SetModules implements lang.Interpreter.
func (s *Scope) SetModules(text string) error {
	return do(func() error {
		c := s.context
		names, removes := strings.CutPrefix(text, "-")
		names, adds := strings.CutPrefix(names, "+")
		if !adds && !removes {
			c.Home = nil
			c.Imports = nil
		}
		for name := range strings.FieldsSeq(names) {
			var err error
			if removes {
				c = without(c, strings.TrimLeft(name, "-*"))
			} else {
				c, err = s.with(c, strings.TrimPrefix(name, "+"))
			}
			if err != nil {
				return err
			}
		}
		return s.change(c)
	})
}

func without(c load.Context, module string) load.Context {
	c.Imports = slices.DeleteFunc(slices.Clone(c.Imports), func(i *ast.Import) bool { return i.Module.Text == module })
	if c.Home != nil && c.Home.Name == module {
		c.Home = nil
	}
	return c
}

// with returns c with the exports of a module or, after a star, with its whole scope.
func (s *Scope) with(c load.Context, word string) (load.Context, error) {
	name, isWhole := strings.CutPrefix(word, "*")
	if isWhole {
		home, err := s.usersModule(name)
		if err == nil && c.Home != nil && c.Home != home {
			err = fmt.Errorf("only one module at a time can have a star, and %s has: use :module *%s", c.Home.Name, name)
		}
		c.Home = home
		return c, err
	}
	input, errors := parse.Input(typed("import "+name), s.current.ParseOptions())
	if errors.Err() != nil || len(input.Imports) != 1 {
		return c, fmt.Errorf("%s is not the name of a module", name)
	}
	return withImports(c, input.Imports...), nil
}

func (s *Scope) usersModule(name string) (*load.Module, error) {
	if !slices.ContainsFunc(s.Loaded(), func(m lang.LoadedModule) bool { return m.Name == name }) {
		return nil, fmt.Errorf("a star is only for a module that has been loaded from a file, and %s has not", name)
	}
	return s.config.Program.Module(name), nil
}

// imports answers :show imports.
func (s *Scope) imports() []string {
	var lines, implicit []string
	for _, i := range s.context.AllImports() {
		if i.Known() {
			lines = append(lines, importText(i))
		} else {
			implicit = append(implicit, importText(i))
		}
	}
	switch home := s.context.Home; home {
	case nil:
	case s.config.Root:
		lines = append(lines, ":module +*"+home.Name+" -- added automatically")
	default:
		lines = append(lines, ":module +*"+home.Name)
	}
	return append(lines, implicit...)
}
