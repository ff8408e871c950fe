package timeline

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/haskell"
	"github.com/unwind-lang/unwind/internal/lang/lambda"
	"github.com/unwind-lang/unwind/internal/lang/miranda"
	"github.com/unwind-lang/unwind/internal/lang/puf"
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/run/registry"
	"github.com/unwind-lang/unwind/internal/run/session"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/view/render"
	"github.com/unwind-lang/unwind/internal/world"
)

var testView = machine.View{Cells: 6, Nodes: 10, Text: 60}

func compile(name string, strategy core.Strategy, language *lang.Language, text string) (*session.Program, error) {
	p, err := lang.Read(lang.Input{Language: language, File: source.NewFile("test", text)})
	if err != nil {
		return nil, err
	}
	return registry.Compile(name, p, machine.Settings{Strategy: strategy})
}

func open(t testing.TB, name string, language *lang.Language, text string, w *world.World) *Timeline {
	t.Helper()
	program, err := compile(name, "", language, text)
	if err != nil {
		t.Fatal(err)
	}
	timeline, err := New(t.Context(), program, session.Config{World: w}, testView)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = timeline.Close() })
	return timeline
}

func frameAt(t testing.TB, timeline *Timeline, step int64) render.Frame {
	t.Helper()
	frames, err := timeline.Frames(t.Context(), step, 1)
	if err != nil {
		t.Fatal(err)
	}
	return frames[0]
}

// TestCopiesContinueAsTheOriginal is what a new machine has to pass in order to
// go backwards. Copies that are run to the end must not disturb the original,
// and a chain of copies must pass through the original's states.
func TestCopiesContinueAsTheOriginal(t *testing.T) {
	programs := []struct {
		language *lang.Language
		text     string
	}{
		{lambda.Language, `(\f.\x.f (x * 2)) ((\a.\b.a - b) 10) 3`},
		{puf.Language, `letrec from = fn n => n : (if n > 3 then [] else from (n + 1));
			map = fn f, l => case l of [] -> []; h : t -> f h : map f t
			in (map (fn x => x * 9999999999999999999999) (from 1), 1 / 0)`},
		{miranda.Language, "main = show (take 4 xs, sort \"cab\", [1.5] < [2])\nxs = 1 : map (*2) xs\n"},
	}
	for _, spec := range registry.All {
		for _, strategy := range spec.Strategies {
			for _, p := range programs {
				if !spec.Watchable || spec.Name == "reversible" && p.language != lambda.Language {
					continue
				}
				t.Run(fmt.Sprint(spec.Name, "/", strategy, "/", p.language), func(t *testing.T) {
					program, err := compile(spec.Name, strategy, p.language, p.text)
					if err != nil {
						t.Fatal(err)
					}
					checkCopies(t, program)
				})
			}
		}
	}
}

func checkCopies(t *testing.T, program *session.Program) {
	start := func() *run {
		s, err := program.Start(session.Config{Watched: true, Limits: session.Limits{Steps: 600}})
		if err != nil {
			t.Fatal(err)
		}
		return newRun(s, nil)
	}
	var c checkpoints
	original, chain := start(), start()
	if _, err := c.start(chain); err != nil {
		t.Fatal(err)
	}
	for stride := int64(1); !original.Done(); stride = stride%23 + 1 {
		spoiler := chain
		copied, err := c.copy(chain)
		if err != nil {
			t.Fatal(err)
		}
		chain = copied.run
		_ = spoiler.Advance(t.Context(), 100)
		for range stride {
			_ = original.Advance(t.Context(), 1)
		}
		_ = chain.Advance(t.Context(), stride)
		want, got := original.Snapshot(testView), chain.Snapshot(testView)
		sameOutput := chain.output.String() == original.output.String()
		sameError := fmt.Sprint(chain.Err()) == fmt.Sprint(original.Err())
		if !reflect.DeepEqual(got, want) || !sameOutput || !sameError {
			t.Fatalf("the copy has\n%+v, %v\nand the original\n%+v, %v", got, chain.Err(), want, original.Err())
		}
	}
}

const countdown = "letrec loop = fn n => if n == 0 then 0 else loop (n - 1) in loop "

func TestAnyOrderShowsTheSameSteps(t *testing.T) {
	for name, text := range map[string]string{"mama": countdown + "500", "reversible": "(fn x => fn y => x - y) 10 3 * 0"} {
		inOrder, err := open(t, name, puf.Language, text, nil).Frames(t.Context(), End, End)
		if err != nil {
			t.Fatal(err)
		}
		timeline := open(t, name, puf.Language, text, nil)
		random := rand.New(rand.NewPCG(1, 2))
		timeline.Explore(t.Context(), End)
		for range 40 {
			step := random.IntN(len(inOrder))
			clear(timeline.cache)
			if got := frameAt(t, timeline, int64(step)); !reflect.DeepEqual(got, inOrder[step]) {
				t.Fatalf("%s: step %d is\n%+v\nbut in order was\n%+v", name, step, got.Snapshot, inOrder[step].Snapshot)
			}
		}
		if reverses := timeline.leader.Reversible(); reverses != (len(timeline.checkpoints.list) == 1) {
			t.Errorf("%s has %d checkpoints", name, len(timeline.checkpoints.list))
		}
	}
}

func TestLongRunsKeepLittle(t *testing.T) {
	timeline := open(t, "g", puf.Language, countdown+"30000", nil)
	for step := range int64(4 * nearby) {
		frameAt(t, timeline, step)
	}
	last := frameAt(t, timeline, End)
	if last.Step < 500_000 || !last.Final || last.Output != "0" {
		t.Errorf("the run ended at step %d with %q", last.Step, last.Output)
	}
	points := len(timeline.checkpoints.list)
	samples := len(timeline.Samples())
	if points < 2 || points > mostCheckpoints || samples < mostSamples/2 || samples > mostSamples || len(timeline.cache) > 3*nearby+1 {
		t.Errorf("%d checkpoints, %d samples, %d frames", points, samples, len(timeline.cache))
	}
}

func TestSearchesGoBothWays(t *testing.T) {
	timeline := open(t, "mama", puf.Language, countdown+"300", nil)
	rare := func(s *machine.Snapshot) bool { return s.Step == 7 || s.Step == 5000 }
	for _, c := range []struct {
		search     func(context.Context, int64, Condition) (int64, bool, error)
		from, want int64
		found      bool
	}{
		{timeline.Next, 7, 5000, true},
		{timeline.Previous, 5000, 7, true},
		{timeline.Previous, 7, 0, false},
	} {
		if step, found, err := c.search(t.Context(), c.from, rare); step != c.want || found != c.found || err != nil {
			t.Errorf("from %d: got %d, %v, %v; want %d", c.from, step, found, err, c.want)
		}
	}
	if timeline.Length() != 5000 {
		t.Errorf("the run went on to step %d, past its breakpoint", timeline.Length())
	}
}

func TestPausingLosesNothing(t *testing.T) {
	timeline := open(t, "g", puf.Language, countdown+"3 + 1 / 0", nil)
	paused, pause := context.WithCancel(t.Context())
	pause()
	timeline.Explore(paused, End)
	if timeline.Length() != 0 || timeline.Ended() {
		t.Fatal("a paused run went on")
	}
	last := frameAt(t, timeline, End)
	if _, failed := errors.AsType[*core.Failure](timeline.Err()); !failed || last.Final || frameAt(t, timeline, 1).Step != 1 {
		t.Errorf("the run ended with %v", timeline.Err())
	}
}

func TestReplaysRepeatNoEffects(t *testing.T) {
	for language, program := range map[*lang.Language]string{
		miranda.Language: "main = [Appendfile %q, Tofile %[1]q $-, Closefile %[1]q, Stdout (read %[1]q)]",
		haskell.Language: "main = getContents >>= appendFile %q >> readFile %[1]q >>= putStr",
	} {
		log := filepath.Join(t.TempDir(), "log")
		text := fmt.Sprintf(program, log)
		timeline := open(t, "g", language, text, &world.World{Stdin: strings.NewReader("once"), Grants: world.Everything})
		last := frameAt(t, timeline, End)
		if err := os.Remove(log); err != nil {
			t.Fatal(err)
		}
		frameAt(t, timeline, 0)
		clear(timeline.cache)
		replayed := frameAt(t, timeline, End)
		if !reflect.DeepEqual(replayed, last) || timeline.cursor.output.String() != "once" {
			t.Errorf("the replay wrote %q, and the run %q", timeline.cursor.output, last.Output)
		}
		if _, err := os.Stat(log); err == nil {
			t.Error("the replay wrote the file again")
		}
	}
}

// The checkpoints, or the other end of the run, may have filled the heap since a
// step was first taken. That must not stop it from being shown.
func TestReplaysIgnoreTheMemoryLimit(t *testing.T) {
	const limit = 128 << 20
	program, err := compile("mama", "", puf.Language, countdown+"300")
	if err != nil {
		t.Fatal(err)
	}
	timeline, err := New(t.Context(), program, session.Config{Limits: session.Limits{Heap: limit}}, testView)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = timeline.Close() }()
	timeline.Explore(t.Context(), End)

	cursor := timeline.cursor
	replay := func(from, to int64) {
		time.Sleep(20 * time.Millisecond) // until the heap is due another look
		_, found, err := timeline.Next(t.Context(), from, func(s *machine.Snapshot) bool { return s.Step == to })
		if !found || cursor.Err() != nil {
			t.Fatalf("the replay did not reach step %d: %v, %v", to, err, cursor.Err())
		}
	}
	replay(0, 1000)
	ballast := make([]byte, 2*limit)
	runtime.GC()
	replay(1000, timeline.Length())
	runtime.KeepAlive(ballast)
}

// BenchmarkJump goes to random steps of runs of a million steps or more.
func BenchmarkJump(b *testing.B) {
	const deep = "letrec sum = fn n => if n == 0 then 0 else n + sum (n - 1) in sum "
	for _, name := range []string{"secd", "mama", "sk", "g", "stg", "krivine", "cek", "template"} {
		for shape, text := range map[string]string{"loop": countdown + "150000", "deep": deep + "100000"} {
			b.Run(name+"/"+shape, func(b *testing.B) {
				timeline := open(b, name, puf.Language, text, nil)
				random := rand.New(rand.NewPCG(1, 2))
				timeline.Explore(b.Context(), 1_000_000)
				for b.Loop() {
					frameAt(b, timeline, random.Int64N(timeline.Length()))
				}
				b.ReportMetric(float64(timeline.checkpoints.bytes())/1e6, "MB-kept")
			})
		}
	}
}
