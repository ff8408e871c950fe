package session_test

import (
	"math"
	"strings"
	"testing"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/run/session"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world"
)

// These tests need no real machine. A fake one evaluates a graph of nodes, each of
// which says what it is and how many steps it takes to find that out.
type node struct {
	value  core.Value
	fields []*node
	steps  int
	err    error // what evaluating it gives instead
}

func integer(n int64) *node { return &node{value: core.IntValue(n)} }

func slow(steps int, n *node) *node {
	n.steps = steps
	return n
}

func endless() *node { return slow(math.MaxInt, integer(0)) }

func failing(message string) *node { return &node{err: core.Failf(source.Span{}, "%s", message)} }

func data(c *core.Constructor, fields ...*node) *node {
	return &node{value: core.DataValue(c), fields: fields}
}

func construct(name string, fields ...*node) *node {
	return data(core.NewFamily(&core.Constructor{Name: name, Arity: len(fields)})[0], fields...)
}

func tuple(items ...*node) *node { return data(core.Tuple(len(items)), items...) }

func list(items ...*node) *node {
	if len(items) == 0 {
		return data(core.Nil)
	}
	return data(core.Cons, items[0], list(items[1:]...))
}

func text(s string) *node {
	var characters []*node
	for _, r := range s {
		characters = append(characters, &node{value: core.CharValue(r)})
	}
	return list(characters...)
}

// A fake is its own Code and Evaluator.
type fake struct {
	machine.GoHeap
	current *node
	spent   int // steps on current
	closed  bool
}

func (f *fake) Listing() machine.Listing { return machine.Listing{} }
func (f *fake) Stats() machine.Stats     { return machine.Stats{} }
func (f *fake) Close()                   { f.closed = true }

func (f *fake) Start(machine.Env) (machine.Evaluator, error) { return f, nil }

func (f *fake) Snapshot(machine.View) *machine.Snapshot { return new(machine.Snapshot) }

func (f *fake) Run(n int) (int, bool, error) {
	taken := min(n, f.current.steps-f.spent)
	f.spent += taken
	if f.spent < f.current.steps {
		return taken, false, nil
	}
	return taken, f.current.err == nil, f.current.err
}

func (f *fake) Result() (core.Value, []machine.Ref) {
	var refs []machine.Ref
	for _, field := range f.current.fields {
		refs = append(refs, field)
	}
	return f.current.value, refs
}

func (f *fake) Demand(r machine.Ref) {
	f.current = r.(*node)
	f.spent = 0
}

// A reverser is a fake with inverse rules.
type reverser struct{ *fake }

func (r reverser) Start(machine.Env) (machine.Evaluator, error) { return r, nil }

func (r reverser) Back() bool {
	if r.spent == 0 {
		return false
	}
	r.spent--
	return true
}

// A speller is a fake that goes through a string at once.
type speller struct {
	*fake
	found []world.Letter
}

func (s *speller) Start(machine.Env) (machine.Evaluator, error) { return s, nil }

func (s *speller) DemandText(r machine.Ref) {
	cell := r.(*node)
	for len(cell.fields) > 0 {
		s.found = append(s.found, world.Letter(cell.fields[0].value.Int()))
		cell = cell.fields[1]
	}
	s.Demand(cell)
}

func (s *speller) Text() []world.Letter {
	found := s.found
	s.found = nil
	return found
}

// A run is a Session with its output.
type run struct {
	*session.Session
	stdout, stderr strings.Builder
}

// start gives config a World, unless it has one.
func start(t *testing.T, code machine.Code, output core.Output, config session.Config) *run {
	t.Helper()
	r := new(run)
	if config.World == nil {
		config.World = &world.World{Stdout: &r.stdout, Stderr: &r.stderr}
	}
	program := &session.Program{Core: &core.Program{Output: output}, Code: code}
	s, err := program.Start(config)
	if err != nil {
		t.Fatal(err)
	}
	r.Session = s
	return r
}

// showing starts a run that shows main.
func showing(t *testing.T, main *node, limits session.Limits) *run {
	t.Helper()
	return start(t, &fake{current: main}, core.ShowValue, session.Config{Limits: limits})
}
