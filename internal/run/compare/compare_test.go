package compare_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/run/compare"
	"github.com/unwind-lang/unwind/internal/run/registry"
	"github.com/unwind-lang/unwind/internal/run/session"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/testkit/machinetest"
)

// table compares the machines on a PuF expression, and returns the rows by machine and
// strategy, as in "secd need".
func table(t *testing.T, text string, settings machine.Settings) map[string]compare.Row {
	t.Helper()
	rows, err := compare.Machines(t.Context(), machinetest.Read(t, "a.puf", text, ""), settings, session.Limits{Steps: 1000})
	if err != nil {
		t.Fatal(err)
	}
	byName := map[string]compare.Row{}
	for _, row := range rows {
		byName[row.Machine+" "+string(row.Strategy)] = row
	}
	return byName
}

func TestEachMachineAndStrategyHasTheFiguresOfItsOwnRun(t *testing.T) {
	const text = "(fn x => x + 1) 2"
	rows := table(t, text, machine.Settings{})
	for _, spec := range registry.All {
		for _, strategy := range spec.Strategies {
			alone := machinetest.Try(t, spec, machinetest.Read(t, "a.puf", text, ""), machine.Settings{Strategy: strategy}, session.Limits{})
			want := compare.Row{Machine: spec.Name, Strategy: strategy, Unit: spec.Counts, Ran: true, Output: "3", Steps: alone.Steps, Stats: alone.Stats}
			if got := rows[spec.Name+" "+string(strategy)]; got != want {
				t.Errorf("got %+v, want %+v", got, want)
			}
		}
	}
}

func TestAStrategyChoosesTheRows(t *testing.T) {
	rows := table(t, "1", machine.Settings{Strategy: core.HeadOrder})
	if len(rows) != 1 || !rows["rewrite head"].Ran {
		t.Errorf("got %v", rows)
	}
}

func TestAnOptionGoesOnlyToTheMachinesThatHaveIt(t *testing.T) {
	const text = "(fn f, x => f (x + 1)) (fn y => y) 2"
	plain := table(t, text, machine.Settings{})
	changed := table(t, text, machinetest.With("level=0"))
	for name, row := range changed {
		if !row.Ran && row.Machine != "reversible" || (row.Steps != plain[name].Steps) != (row.Machine == "sk") {
			t.Errorf("%s: %+v without it, and %+v with it", name, plain[name], row)
		}
	}
}

func TestWhatGoesWrongOnOneMachineStaysInItsRow(t *testing.T) {
	for _, c := range []struct {
		text, row string
		ran       bool
		result    string
	}{
		{"(fn x => 1) (1 / 0)", "secd need", true, "1"},
		{"(fn x => 1) (1 / 0)", "secd value", true, "error: "},
		{"letrec f = fn x => f x in f 1", "g need", true, "step limit reached"},
		{"(fn x => x + x) 1", "reversible value", false, ""},
	} {
		row := table(t, c.text, machine.Settings{})[c.row]
		if row.Machine == "" || row.Ran != c.ran || !strings.HasPrefix(row.Result(), c.result) || (row.Err == nil) != (c.result == "1") {
			t.Errorf("%s gives %+v", c.text, row)
		}
	}
}

func TestOnlyTheBeginningOfTheOutputIsKept(t *testing.T) {
	digits := strings.Repeat("7", 100_000)
	row := table(t, "["+digits+", 1]", machine.Settings{Strategy: core.HeadOrder})["rewrite head"]
	if want := "[" + digits[:1023]; row.Output != want || row.Err != nil {
		t.Errorf("got %d bytes, %v", len(row.Output), row.Err)
	}
}

func TestWhatSpoilsEveryRowIsAnError(t *testing.T) {
	p := machinetest.Read(t, "a.puf", "1", "")
	interrupted, cancel := context.WithCancelCause(t.Context())
	cancel(errors.New("interrupted"))
	for _, c := range []struct {
		ctx      context.Context
		settings machine.Settings
		want     string
	}{
		{t.Context(), machine.Settings{Strategy: "idle"}, `no machine has the strategy "idle"`},
		{t.Context(), machinetest.With("level=9"), "the option level of sk"},
		{interrupted, machine.Settings{}, "interrupted"},
	} {
		rows, err := compare.Machines(c.ctx, p, c.settings, session.Limits{})
		if rows != nil || !strings.Contains(fmt.Sprint(err), c.want) {
			t.Errorf("got %d rows, %v; want %s", len(rows), err, c.want)
		}
	}
}

func TestAResultIsOneShortLine(t *testing.T) {
	nowhere := source.Span{}
	for want, row := range map[string]compare.Row{
		`a\nb`:                        {Output: "a\nb\n"},
		strings.Repeat("λ", 70):       {Output: strings.Repeat("λ", 70)},
		strings.Repeat("λ", 69) + "…": {Output: strings.Repeat("λ", 71)},
		"error: oops":                 {Output: "a", Err: core.Failf(nowhere, "oops")},
		"refused: first":              {Err: source.Diagnostics{source.Errorf(nowhere, "first"), source.Errorf(nowhere, "second")}},
		"other":                       {Err: errors.New("other")},
	} {
		if got := row.Result(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
