package repl

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/unwind-lang/unwind/internal/lang/languages"
	"github.com/unwind-lang/unwind/internal/testkit/countdown"
	"github.com/unwind-lang/unwind/internal/testkit/released"
	"github.com/unwind-lang/unwind/internal/testkit/testenv"
	"github.com/unwind-lang/unwind/internal/world"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// inFolder moves the test to a new folder with some files in it, which is also
// the user's home.
func inFolder(t *testing.T, files map[string]string) {
	t.Helper()
	folder := t.TempDir()
	t.Chdir(folder)
	for _, name := range []string{"HOME", "XDG_CONFIG_HOME", "AppData"} {
		t.Setenv(name, folder)
	}
	t.Setenv("SHELL", world.StandardShell)
	t.Setenv("VISUAL", "ed")
	for name, text := range files {
		if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

// stream returns a file that holds text, and is open with some flags.
func stream(t *testing.T, text string, flags int) *os.File {
	t.Helper()
	path := filepath.Join(t.TempDir(), "stream")
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	file, err := os.OpenFile(path, flags, 0)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = file.Close() })
	return file
}

func contents(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// withStreams gives config some lines of input, and files for its output.
func withStreams(t *testing.T, config Config, lines ...string) Config {
	t.Helper()
	config.In = stream(t, strings.Join(lines, "\n"), os.O_RDONLY)
	config.Out = stream(t, "", os.O_WRONLY)
	config.Err = stream(t, "", os.O_WRONLY)
	config.Report = func(err error) { fmt.Fprintln(config.Err, err) }
	return config
}

// converse holds a session, and returns what it wrote to each stream.
func converse(t *testing.T, config Config, lines ...string) (out, errs string) {
	t.Helper()
	config = withStreams(t, config, lines...)
	if err := Run(t.Context(), config); err != nil {
		t.Fatal(err)
	}
	return contents(t, config.Out.Name()), contents(t, config.Err.Name())
}

// A dialogue is a hushed session in a folder that holds script.
type dialogue struct {
	name   string
	config Config
	in     []string
	out    string
	// errs has a part of each line that goes to standard error.
	errs []string
}

const script = "double x = 2 * x\n"

func (d dialogue) check(t *testing.T) {
	inFolder(t, map[string]string{"script.m": script, "other.puf": "k = 5\n"})
	d.config.Hush = true
	out, errs := converse(t, d.config, d.in...)
	if out != d.out {
		t.Errorf("got\n%s\nwant\n%s", out, d.out)
	}
	if !slices.EqualFunc(slices.Collect(strings.Lines(errs)), d.errs, strings.Contains) {
		t.Errorf("the errors are\n%s\nwant %q", errs, d.errs)
	}
}

func TestDialogues(t *testing.T) {
	for _, d := range []dialogue{
		{name: "expressions", in: []string{"double 21", "", "|| a comment", "$$ + 1", "double ::"}, out: "42\n43\nnum->num\n"},
		{name: "definitions last until the file is loaded afresh", in: []string{"def double x = 0", "double 1", "/f %", "double 1"}, out: "0\n2\n"},
		{name: "quitting", in: []string{"1", "/q", "2"}, out: "1\n"},
		{name: "a program takes only the lines that it needs", in: []string{"take 2 $-", "abc", "7"}, out: "ab\n7\n"},
		{name: "brackets continue a line", in: []string{"/lang sexpr", "(* 6", "7)", "/lang", "/f"}, out: "42\nsexpr\nscript.rkt\n"},
		{name: "a file brings its language", in: []string{"/f other.puf", "/lang", "k + 1"}, out: "puf\n6\n"},
		{
			name: "mistakes", in: []string{"1/0", "1 + True", "/cuont", "/", "/q now", "/gc", "7"}, out: "7\n",
			errs: []string{"divide by zero", "<prompt>:1:", "did you mean /count?", "no command /", "takes nothing", "no effect here"},
		},
		{
			name: "names", in: []string{"?double nothing", "/find double"},
			out: "double :: num->num ||defined in \"script.m\"\nidentifier \"nothing\" not in scope\ndouble :: num->num ||defined in \"script.m\"\n",
		},
		{
			name: "a refused setting changes nothing", in: []string{"/machine sk level=2", "/strategy name", "/machine g level=2", "/heap lots", "/machine", "/strategy"},
			out: "sk level=2\ndefault\n", errs: []string{`no strategy "name"`, "no option level", "not a size"},
		},
		{name: "a machine drops a strategy that it lacks", in: []string{"/strategy value", "/machine g", "/strategy"}, out: "default\n"},
		{
			name: "settings", in: []string{"/machine secd --last-calls", "/strategy name", "/heap 1G", "/heap 1000", "/count", "/s"},
			out: "/file script.m\n/lang miranda\n/machine secd last-calls=true\n/strategy name\n/heap 1G\n/editor ed\n/count\n/hush\n/recheck\n",
		},
		{name: "costs", in: []string{"/count", "1", "/nocount", "2"}, out: "1\n2\n", errs: []string{"||reductions = "}},
		{
			name: "limits", config: Config{Limits: limits.Limits{Steps: 1000}}, in: []string{"# [1..]", "1"},
			out: "1\n", errs: []string{"step limit reached (1000 calls)"},
		},
		{
			name: "the sandbox", config: Config{Sandbox: true},
			in:   []string{`read "script.m"`, "!true", "1 &> made", "/f other.puf", "/cd", "/e", "/editor vi"},
			errs: slices.Repeat([]string{"not allowed in a sandbox"}, 7),
		},
	} {
		t.Run(d.name, d.check)
	}
}

func TestShellAndEditor(t *testing.T) {
	testenv.Need(t, world.StandardShell)
	for _, d := range []dialogue{
		{name: "repeating", in: []string{"!!", "!echo %", "!! again"}, out: "!echo script.m\nscript.m\n!echo script.m again\nscript.m again\n", errs: []string{"no shell command"}},
		{name: "a command gets none of the piped lines", in: []string{"!cat", "|| " + strings.Repeat("x", 5000), "7"}, out: "7\n"},
		{name: "typed definitions outlast an edit", in: []string{"n = double 1", "!echo double x = 9 > script.m", "n"}, out: "9\n"},
		{name: "a change is noticed at the next line", in: []string{`[Tofile "script.m" "double x = 9"]`, "double 1"}, out: "9\n"},
		{name: "unless that is turned off", in: []string{"/norecheck", `[Tofile "script.m" "double x = 9"]`, "double 1"}, out: "2\n"},
		{name: "a file's name stays one word", config: Config{Editor: "echo ! %"}, in: []string{"/e -it's $HOME.m", "??double"}, out: "1 ./-it's $HOME.m\n1 script.m\n"},
		{
			name: "and so does the script's", in: []string{"/f a b;c.m", `!printf '[\%s]' % "%" '%'`},
			out: `!printf '[%s]' 'a b;c.m' ""'a b;c.m'"" '''a b;c.m'''` + "\n[a b;c.m][a b;c.m][a b;c.m]",
		},
		{name: "a missing editor", config: Config{Editor: "exit 127;"}, in: []string{"/e"}, errs: []string{"cannot start the editor"}},
	} {
		t.Run(d.name, d.check)
	}
}

func TestEveryLanguagePromptsAndEvaluates(t *testing.T) {
	for _, language := range languages.All {
		inFolder(t, nil)
		out, errs := converse(t, Config{Language: language, Version: "1"}, "42")
		if want := language.Prompt + "42\n" + language.Prompt; out != want {
			t.Errorf("got %q, want %q", out, want)
		}
		want := "unwind 1: /h for help, /q to quit\nscript" + language.Extensions[0] + " is a new file\n\n"
		if language.Interprets {
			want = "unwind 1: :? for help, :q to quit\n\n"
		}
		if errs != want {
			t.Errorf("got %q, want %q", errs, want)
		}
	}
}

func TestATraceTakesTheLanguagesOwnMachine(t *testing.T) {
	inFolder(t, nil)
	out, errs := converse(t, Config{Hush: true}, "/lang lambda", `(\x.x) 7`, "/t")
	if !strings.Contains(out, " β ") || !strings.HasSuffix(out, "result: 7\n") || errs != "" {
		t.Errorf("got\n%s%s", out, errs)
	}
}

func TestTheSessionWaitsForTheBackground(t *testing.T) {
	inFolder(t, map[string]string{"sum": "old\n", "log": "old\n"})
	out, errs := converse(t, Config{Hush: true}, "2 &>> log", "1/0 &> none errors", "sum [1..5000000] &> sum")
	if out+errs != "" {
		t.Errorf("it said %q", out+errs)
	}
	for name, want := range map[string]string{"sum": "12500002500000\n", "log": "old\n2\n", "none": ""} {
		if got := contents(t, name); got != want {
			t.Errorf("%s holds %q, want %q", name, got, want)
		}
	}
	if got := contents(t, "errors"); !strings.Contains(got, "divide by zero") {
		t.Errorf("errors holds %q", got)
	}
}

func TestOutputThatFailsEndsTheSession(t *testing.T) {
	inFolder(t, nil)
	config := withStreams(t, Config{Hush: true}, "1", "/gc")
	config.Out = stream(t, "", os.O_RDONLY)
	err := Run(t.Context(), config)
	_, unwritten := errors.AsType[*world.WriteError](err)
	if errs := contents(t, config.Err.Name()); !unwritten || errs != "" {
		t.Errorf("it ended with %v, and said %q", err, errs)
	}
}

func TestTheSessionOutlivesALimitOnReading(t *testing.T) {
	huge := "[" + strings.Repeat("hd,", 3_000_000) + "hd]"
	inFolder(t, map[string]string{"script.m": "six = 6\n", "huge.m": "heads = " + huge})
	out, errs := converse(t, Config{Hush: true, Limits: limits.Limits{Heap: 8 << 20}}, "/f huge", "/f", "six * 7")
	if out != "script.m\n42\n" || errs != "memory limit reached (8M) while reading and checking\n" {
		t.Errorf("it wrote %q and %q", out, errs)
	}
}

// Each attempt gets a little further than the one before.
func TestALineThatIsStoppedLeavesTheScopeSound(t *testing.T) {
	inFolder(t, map[string]string{"script.m": "six = # [x | x <- \"abcdef\"]\n"})
	r := &repl{Config: withStreams(t, Config{Hush: true})}
	r.out = &world.Output{To: r.Out}
	r.console = openConsole(t.Context(), r.In, r.Out, r.complete)
	defer r.console.close()
	if err := r.load(t.Context(), "", nil, nil); err != nil {
		t.Fatal(err)
	}
	for _, line := range []string{"times n = six * n", "times 7"} {
		polls := int64(0)
		for errors.Is(r.enter(countdown.New(t.Context(), polls), line), countdown.ErrZero) {
			polls++
		}
		if polls < 10 {
			t.Errorf("%s was polled only %d times", line, polls)
		}
	}
	if out := contents(t, r.Out.Name()); !strings.Contains(out, "42") {
		t.Errorf("it wrote %q", out)
	}
}

func TestCompletion(t *testing.T) {
	inFolder(t, map[string]string{"script.m": "greater = 1\ngreatest = 2\n"})
	r := &repl{Config: withStreams(t, Config{})}
	if err := r.load(t.Context(), "", nil, nil); err != nil {
		t.Fatal(err)
	}
	// The cursor stands at the bar.
	for line, want := range map[string]string{
		"('λ', grea| + 2)": "('λ', [greater greatest] + 2)",
		"?greates|":        "?[greatest]",
		"/str|":            "/[strategy]",
		"/machine par|":    "/machine [parallel-g]",
		"/strategy nee|":   "/strategy [need]",
		"/lang pu|":        "/lang [puf]",
		"!cat -n scr|":     "!cat -n [script.m]",
	} {
		before, after, _ := strings.Cut(line, "|")
		word, words := r.complete(before)
		if got := fmt.Sprintf("%s%v%s", strings.TrimSuffix(before, word), words, after); got != want {
			t.Errorf("%s gives %s, want %s", line, got, want)
		}
	}
}

func TestScriptPath(t *testing.T) {
	inFolder(t, map[string]string{"both": "", "both.m": "", "bare": ""})
	for path, want := range map[string]string{"both": "both.m", "bare": "bare", "new": "new.m", "new.puf": "new.puf"} {
		if got := ScriptPath(path); got != want {
			t.Errorf("%s gives %s, want %s", path, got, want)
		}
	}
}

func TestReleasedCommandsAreKept(t *testing.T) {
	var today []string
	for _, c := range commands() {
		today = append(today, "/"+c.name, "/"+c.name+" /"+c.short)
	}
	released.CheckKept(t, released.Lines(t, "repl/commands.txt"), today)
}

func TestReleasedSettingsOpenWhole(t *testing.T) {
	frozen := released.Read(t, "repl/repl.json")
	inFolder(t, nil)
	if err := store("repl.json", frozen); err != nil {
		t.Fatal(err)
	}
	out, _ := converse(t, Config{Hush: true}, "/settings", "/recheck", "/norecheck")
	if !strings.Contains(out, "/editor nano +! % <&0\n") || !strings.Contains(out, "/norecheck\n") {
		t.Errorf("the settings are\n%s", out)
	}
	released.CheckValues(t, frozen, recall("repl.json"))
}

func TestSettingsLastUnlessTheyCannotBeRead(t *testing.T) {
	inFolder(t, nil)
	converse(t, Config{}, "/editor mine")
	if out, _ := converse(t, Config{Hush: true}, "/editor"); out != "mine\n" {
		t.Errorf("the editor is %q", out)
	}
	for _, stored := range []string{`{"version":2,"editor":"mine"}`, `{"version":1,"editor":"mine","recheck":3}`} {
		if err := store(preferencesFile, []byte(stored)); err != nil {
			t.Fatal(err)
		}
		if out, _ := converse(t, Config{Hush: true}, "/editor"); out != "ed\n" {
			t.Errorf("after %s the editor is %q", stored, out)
		}
	}
}
