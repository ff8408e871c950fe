// Package graphtest has what the tests of the graph machines share.
package graphtest

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/machine/machinetest"
	"github.com/unwind-lang/unwind/internal/session"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/syntax"
)

// Read returns the program in a file, whose name gives its language. If expr is
// not empty, that is what the program evaluates.
func Read(t testing.TB, name, text, expr string) *core.Program {
	t.Helper()
	language, _ := syntax.LanguageOf(name)
	in := syntax.Input{Language: language, File: source.NewFile(name, text)}
	if expr != "" {
		in.Expr = source.NewFile("-e", expr)
	}
	p, err := syntax.Read(in)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// Example is Read for a file below examples/.
func Example(t testing.TB, name, expr string) *core.Program {
	t.Helper()
	text, err := os.ReadFile(filepath.Join("..", "..", "..", "examples", name))
	if err != nil {
		t.Fatal(err)
	}
	return Read(t, name, string(text), expr)
}

// With returns the settings for options written as "level=2", or "strictness"
// for a switch that is on.
func With(options ...string) machine.Settings {
	settings := machine.Settings{Options: map[string]string{}}
	for _, option := range options {
		name, value, ok := strings.Cut(option, "=")
		if !ok {
			value = "true"
		}
		settings.Options[name] = value
	}
	return settings
}

// Listing returns the code of a program.
func Listing(t testing.TB, spec machine.Spec, p *core.Program, settings machine.Settings) machine.Listing {
	t.Helper()
	program, err := session.Compile(spec, p, settings)
	if err != nil {
		t.Fatal(err)
	}
	return program.Code.Listing()
}

// Lines returns the text of each line of a section, with single spaces.
func Lines(section machine.Section) []string {
	lines := make([]string, len(section.Lines))
	for i, line := range section.Lines {
		lines[i] = strings.Join(strings.Fields(line.Text), " ")
	}
	return lines
}

// View is large enough to show all of a worked example.
var View = machine.View{Cells: 20, Nodes: 60, Text: 200}

// Trace returns a Snapshot of each state of a run, from the first.
func Trace(t testing.TB, spec machine.Spec, p *core.Program, settings machine.Settings) []*machine.Snapshot {
	t.Helper()
	s := machinetest.Watch(t, spec, p, settings)
	states := []*machine.Snapshot{s.Snapshot(View)}
	for !s.Done() {
		if err := s.Advance(t.Context(), 1); err != nil {
			t.Fatal(err)
		}
		if s.Steps() == int64(len(states)) {
			states = append(states, s.Snapshot(View))
		}
	}
	return states
}

// Rules returns the rules of a trace, separated by spaces.
func Rules(states []*machine.Snapshot) string {
	var rules []string
	for _, state := range states[1:] {
		rules = append(rules, state.Rule)
	}
	return strings.Join(rules, " ")
}

// Equal fails the test unless got is want.
func Equal[T comparable](t testing.TB, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s:\n got %v\nwant %v", what, got, want)
	}
}
