package haskell

import (
	"cmp"
	"slices"
	"sync"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/desugar"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/infer"
	"github.com/unwind-lang/unwind/internal/lang/haskell/load"
	"github.com/unwind-lang/unwind/internal/lang/haskell/resolve"
	"github.com/unwind-lang/unwind/internal/lang/types"
	"github.com/unwind-lang/unwind/internal/source"
)

// A module is a loaded program as a lang.Module.
type module struct {
	// mutex guards it all, since the library is checked on demand.
	mutex   sync.Mutex
	options lang.Options
	file    *source.File
	program *load.Program
	root    *load.Module
	// err is what is wrong with the program, none of which can then be used.
	err error
}

func loadModule(file *source.File, options lang.Options) (*module, error) {
	m := &module{options: options, file: cmp.Or(file, source.NewFile("", "")), program: load.New(options)}
	m.root, m.err = m.program.Load(m.file)
	return m, m.err
}

// do calls work under the lock, if the program is sound.
func (m *module) do(work func() error) error {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if m.err != nil {
		return m.err
	}
	return load.Do(work)
}

func (m *module) Check(expr *source.File) error {
	return m.do(func() error {
		if expr == nil {
			return m.checkHasMain()
		}
		e, err := m.root.Expression(expr)
		if err != nil {
			return err
		}
		_, errors := infer.TypeOf(m.root.Env(), e)
		return errors.Err()
	})
}

// checkHasMain asks for main only of a file that calls itself Main.
func (m *module) checkHasMain() error {
	header := m.root.Tree.Name
	if header.Known() && header.Text == "Main" && m.root.Scope.Lookup(resolve.Values, ast.Name{Text: "main"}) == nil {
		return source.Errorf(header.Span, "the module Main does not define main").WithHint("add one, or give the module another name")
	}
	return nil
}

func (m *module) Warnings() source.Diagnostics {
	var warnings source.Diagnostics
	_ = m.do(func() error { // a program with errors gets no warnings
		warnings = m.program.Warnings()
		return nil
	})
	return warnings
}

func (m *module) Program(expr *source.File) (p *core.Program, err error) {
	err = m.do(func() error {
		if expr == nil {
			p, err = m.main()
		} else {
			p, err = m.printing(m.root, expr)
		}
		return err
	})
	return p, err
}

func (m *module) Value(expr *source.File) (p *core.Program, t *types.Type, err error) {
	if expr == nil {
		p, err = m.Program(nil)
		return p, types.String, err // main is run, and leaves the empty text
	}
	err = m.do(func() error {
		p, t, err = m.value(expr)
		return err
	})
	return p, t, err
}

// main returns the program that runs main.
func (m *module) main() (*core.Program, error) {
	name := ast.Name{Span: m.file.Span(0, 0), Text: "main"}
	found := m.root.Scope.Lookup(resolve.Values, name)
	switch {
	case len(found) == 0 && m.options.Listing:
		return finish(desugar.Definitions(m.program, m.variables(), desugar.Options{Meter: m.options.Meter}))
	case len(found) == 0:
		return nil, source.Errorf(name.Span, "main is not defined").
			WithHint("add one, such as main = print (1 + 2); or give an expression with -e; or open the file at the prompt, without run")
	}
	v := found[0].Value
	name.Span = v.Span
	e, _, errors := infer.Action(m.root.Env(), &ast.Var{Name: name, Value: v})
	if errors.Err() != nil {
		return nil, errors
	}
	return m.link(e, true)
}

// variables returns those that the bindings of the file define, in its order.
func (m *module) variables() []*entity.Value {
	var values []*entity.Value
	for _, e := range m.root.Scope.Own().All(resolve.Values) {
		if e.Value != nil && m.program.Binding(e.Value) != nil {
			values = append(values, e.Value)
		}
	}
	slices.SortFunc(values, func(a, b *entity.Value) int { return cmp.Compare(a.Start, b.Start) })
	return values
}

// link returns the program for a checked expression, which is run if it is an action.
func (m *module) link(e ast.Expr, isAction bool) (*core.Program, error) {
	return finish(desugar.Program(m.program, e, desugar.Options{Run: isAction, Meter: m.options.Meter}))
}

func finish(p *core.Program, err error) (*core.Program, error) {
	if err != nil {
		return nil, err
	}
	p.Dialect = dialect
	return p, nil
}
