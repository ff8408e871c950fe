package worker

import (
	"encoding/json"
	"reflect"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/testkit/released"
	"github.com/unwind-lang/unwind/internal/ui/playground/link"
	"github.com/unwind-lang/unwind/internal/view/timeline"
)

// A page talks to a Worker in JSON, as the browser does.
type page struct {
	*testing.T
	worker Worker
}

// try returns the value of an answer, or its error.
func (p *page) try(r request) (value json.RawMessage, refusal string) {
	p.Helper()
	message, err := json.Marshal(r)
	if err != nil {
		p.Fatal(err)
	}
	var answer struct {
		Value json.RawMessage
		Error string
	}
	if err := json.Unmarshal([]byte(p.worker.Handle(string(message))), &answer); err != nil {
		p.Fatal(err)
	}
	return answer.Value, answer.Error
}

// ask returns the value of an answer that must be no error.
func ask[T any](p *page, r request) T {
	p.Helper()
	value, refusal := p.try(r)
	if refusal != "" {
		p.Fatalf("%s: %s", r.Kind, refusal)
	}
	return released.Decode[T](p, value)[0]
}

func (p *page) load(language, machine, text string) loaded {
	p.Helper()
	state := link.State{Text: text, Language: language, Panes: []link.Pane{{Machine: machine}}}
	return ask[loaded](p, request{Kind: "load", State: state})
}

// explore asks for slices of time until the run has reached a step or its end.
func (p *page) explore(step int64) progress {
	p.Helper()
	for {
		run := ask[progress](p, request{Kind: "explore", Step: step})
		if run.Ended || run.Length >= step {
			return run
		}
	}
}

// marked returns the part of text that the editor would mark.
func marked(text string, at *extent) string {
	if at == nil {
		return ""
	}
	return string(utf16.Decode(utf16.Encode([]rune(text))[at.From:at.To]))
}

func TestARunIsExploredAsFarAsIsAsked(t *testing.T) {
	p := &page{T: t}
	got := p.load("puf", "mama", "let a = 19 in a * a")
	if !got.Runnable || !got.Watchable || got.Strategy != core.ByNeed {
		t.Fatalf("loaded %+v", got)
	}
	if run := p.explore(3); run.Length != 3 || run.Ended || run.Output != "" {
		t.Errorf("at first: %+v", run)
	}
	run := p.explore(timeline.End)
	if run.Output != "361" || run.Failure != nil || int64(len(run.Samples)) != run.Length+1 {
		t.Errorf("at last: %+v", run)
	}
}

func TestHaskellRunsWithItsLibrary(t *testing.T) {
	for _, machine := range []string{"g", "bytecode"} {
		p := &page{T: t}
		if got := p.load("haskell", machine, "import Data.List\nmain = putStr (sort \"cab\")"); !got.Runnable {
			t.Fatalf("%s: loaded %+v", machine, got)
		}
		if run := p.explore(timeline.End); run.Output != "abc" {
			t.Errorf("%s: got %+v", machine, run)
		}
	}
}

func TestAnEndlessRunStillAnswers(t *testing.T) {
	for _, machine := range []string{"g", "bytecode"} {
		p := &page{T: t}
		p.load("puf", machine, "letrec f = fn n => if n < 0 then 0 else f (1 - n) in f 0")
		if run := ask[progress](p, request{Kind: "explore", Step: timeline.End}); run.Ended {
			t.Errorf("%s: %+v", machine, run)
		}
	}
}

func TestBytecodeRunsAndShowsNoSteps(t *testing.T) {
	p := &page{T: t}
	if got := p.load("puf", "bytecode", "6 * 7"); !got.Runnable || got.Watchable {
		t.Errorf("loaded %+v", got)
	}
	if run := p.explore(timeline.End); run.Output != "42" {
		t.Errorf("got %+v", run)
	}
	if _, refusal := p.try(request{Kind: "frame"}); refusal == "" {
		t.Error("it gave a frame")
	}
}

func TestErrorsAreMarkedInTheEditorsUnits(t *testing.T) {
	p := &page{T: t}
	const rejected = "/* λ𝛌 */ let value = 1 in valeu"
	got := p.load("puf", "mama", rejected)
	if got.Runnable || len(got.Diagnostics) != 1 || marked(rejected, got.Diagnostics[0].At) != "valeu" {
		t.Errorf("loaded %+v", got)
	}
	const failing = "/* λ𝛌 */ 1 + 6 / 0"
	p.load("puf", "g", failing)
	failure := p.explore(timeline.End).Failure
	if failure == nil || marked(failing, failure.At) != "6 / 0" || !strings.Contains(failure.Message, "zero") {
		t.Errorf("failed with %+v", failure)
	}
}

func TestAStepInTheLibraryMarksNothing(t *testing.T) {
	p := &page{T: t}
	p.load("miranda", "g", `main = map id "a"`)
	inLibrary := 0
	for step := range p.explore(timeline.End).Length {
		v := ask[view](p, request{Kind: "frame", Step: step})
		if v.Record.Source == nil || !v.Record.Source.Library {
			continue
		}
		inLibrary++
		if v.At != nil {
			t.Fatalf("step %d marks %+v", step, v.At)
		}
	}
	if inLibrary == 0 {
		t.Error("no step was in the library")
	}
}

func TestProgramsAreSandboxed(t *testing.T) {
	p := &page{T: t}
	p.load("miranda", "g", `main = read "worker.go"`)
	if run := p.explore(timeline.End); run.Failure == nil || !strings.Contains(run.Failure.Message, "sandbox") {
		t.Errorf("got %+v", run)
	}
	if got := p.load("miranda", "g", "%include \"other\"\nmain = 1"); got.Runnable {
		t.Error("a file was included")
	}
}

func TestARejectedProgramReplacesTheLastOne(t *testing.T) {
	p := &page{T: t}
	p.load("puf", "g", "1")
	p.load("puf", "g", "(")
	if _, refusal := p.try(request{Kind: "explore", Step: 1}); refusal != "no program is loaded" {
		t.Errorf("the answer is %q", refusal)
	}
}

func TestWrongRequestsAreRefused(t *testing.T) {
	p := &page{T: t}
	p.load("puf", "g", "1")
	for _, message := range []string{"", "{}", `{"kind":"dance"}`, `{"kind":"load"}`, `{"kind":"listing","name":"no"}`, `{"kind":"decode","name":"1.x"}`} {
		if answer := p.worker.Handle(message); !strings.HasPrefix(answer, `{"error":"`) {
			t.Errorf("%q gives %s", message, answer)
		}
	}
	for _, got := range []loaded{p.load("cobol", "g", "1"), p.load("puf", "abacus", "1")} {
		if got.Runnable || len(got.Diagnostics) != 1 {
			t.Errorf("loaded %+v", got)
		}
	}
}

func TestAFrameSaysWhatItsStepChanged(t *testing.T) {
	p := &page{T: t}
	const text = "19 + 23"
	p.load("puf", "mama", text)
	v := ask[view](p, request{Kind: "frame", Step: 2})
	if v.Record.Step != 2 || marked(text, v.At) != "23" || !strings.Contains(v.Table, "loadc") {
		t.Errorf("got %+v", v)
	}
	if want := [][]bool{{true, false}}; !reflect.DeepEqual(v.ChangedCells, want) {
		t.Errorf("the changed cells are %v, want %v", v.ChangedCells, want)
	}
	if v.ChangedNodes == nil || len(v.ChangedNodes) > 0 {
		t.Errorf("the changed nodes are %#v, want an empty list", v.ChangedNodes)
	}
	if !slices.Contains(v.Registers, register{Name: "PC", Text: "2", Changed: true}) {
		t.Errorf("the registers are %+v", v.Registers)
	}
	last := ask[view](p, request{Kind: "frame", Step: timeline.End})
	if !last.Record.Final || !strings.Contains(last.Graph, "42") {
		t.Errorf("got %+v", last)
	}
}

func TestADerivationIsDrawnAStretchAtATime(t *testing.T) {
	p := &page{T: t}
	p.load("sexpr", "subst", "(define (f n) (if (< n 1) 0 (f (- n 1)))) (f 40)")
	v := ask[view](p, request{Kind: "frame", Step: derivationSteps + 1})
	if !strings.Contains(v.Hidden, "steps 121 to 240") {
		t.Errorf("the note is %q", v.Hidden)
	}
	if !strings.Contains(v.Derivation, `data-step="240"`) || strings.Contains(v.Derivation, `data-step="120"`) {
		t.Errorf("the tree is %.500s", v.Derivation)
	}
}

func TestListingsLeadBackToTheSource(t *testing.T) {
	p := &page{T: t}
	const text = "let a = 19 in a * a"
	state := link.State{Text: text, Language: "puf", Panes: []link.Pane{{Machine: "mama", Options: map[string]string{"last-calls": "true"}}}}
	ask[loaded](p, request{Kind: "load", State: state})
	lines := ask[[]listingLine](p, request{Kind: "listing"})
	i := slices.IndexFunc(lines, func(l listingLine) bool { return strings.Contains(l.Text, "loadc 19") })
	if i < 0 || marked(text, lines[i].At) != "19" {
		t.Errorf("got %+v", lines)
	}
	// This stage belongs to g, which does not have the pane's option.
	if lifted := ask[[]listingLine](p, request{Kind: "listing", Name: "lifted"}); len(lifted) == 0 {
		t.Error("the stage is empty")
	}
}

func TestSaving(t *testing.T) {
	p := &page{T: t}
	for _, c := range []struct{ machine, format, want string }{
		{"sk", "svg", ">step 1: "},
		{"sk", "latex", `\begin{longtable}`},
		{"subst", "svg", `class="judgement"`},
		{"subst", "latex", `\begin{prooftree}`},
	} {
		p.load("lambda", c.machine, `(\x.x+x) 1`)
		if got := ask[string](p, request{Kind: "save", Step: 1, Name: c.format}); !strings.Contains(got, c.want) {
			t.Errorf("%+v: got %.500s", c, got)
		}
	}
}

func TestReleasedLinksRun(t *testing.T) {
	type frozenLink struct{ Fragment, Output string }
	p := &page{T: t}
	for _, frozen := range released.Decode[[]frozenLink](t, released.Read(t, "links.json"))[0] {
		state := ask[link.State](p, request{Kind: "decode", Name: frozen.Fragment})
		for _, pane := range state.Panes {
			alone := link.State{Text: state.Text, Language: state.Language, Panes: []link.Pane{pane}}
			if got := ask[loaded](p, request{Kind: "load", State: alone}); !got.Runnable {
				t.Fatalf("%+v: %+v", alone, got)
			}
			if run := p.explore(timeline.End); run.Output != frozen.Output || run.Length < pane.Step {
				t.Errorf("%+v: %q after %d steps", alone, run.Output, run.Length)
			}
		}
	}
}
