package main

import (
	"cmp"
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/unwind-lang/unwind/internal/testkit/testenv"
)

// A haskellProgram is AREA/NAME.hs in testdata/haskell, with NAME.out and perhaps NAME.in.
// A line "-- status: N" gives its exit status, if that is not 0.
type haskellProgram struct {
	dir, name string
}

func (p haskellProgram) file(extension string) []byte {
	data, _ := os.ReadFile(filepath.Join(p.dir, p.name+extension))
	return data
}

func (p haskellProgram) run(t *testing.T, flags ...string) outcome {
	args := append([]string{"run", p.name + ".hs", "--timeout=2m"}, flags...)
	return invoke(t, p.dir, p.file(".in"), args...)
}

func (p haskellProgram) check(t *testing.T, got outcome) {
	t.Helper()
	status := statusDone
	if line := regexp.MustCompile(`(?m)^-- status: (\d+)`).FindSubmatch(p.file(".hs")); line != nil {
		status, _ = strconv.Atoi(string(line[1]))
	}
	if want := string(p.file(".out")); got.stdout != want || got.status != status {
		t.Errorf("status %d, want %d\n%s\nerrors: %s", got.status, status, firstDifference(got.stdout, want), got.stderr)
	}
}

func firstDifference(got, want string) string {
	gotLines, wantLines := strings.Split(got, "\n"), strings.Split(want, "\n")
	for i := range min(len(gotLines), len(wantLines)) {
		if gotLines[i] != wantLines[i] {
			return "line " + strconv.Itoa(i+1) + " is\n" + gotLines[i] + "\nand not\n" + wantLines[i]
		}
	}
	return strconv.Itoa(len(gotLines)) + " lines of " + strconv.Itoa(len(wantLines))
}

// TestHaskellSuite runs each program as native code, and on one of the other back ends in
// turn. That one may find it too long, or say that it lacks exceptions or mutation.
func TestHaskellSuite(t *testing.T) {
	dir := t.TempDir() // some of them write files
	if err := os.CopyFS(dir, os.DirFS(filepath.Join(testenv.Root(t), "testdata", "haskell"))); err != nil {
		t.Fatal(err)
	}
	outputs, err := filepath.Glob(filepath.Join(dir, "*", "*.out"))
	if len(outputs) == 0 {
		t.Fatal(cmp.Or(err, errors.New("no programs")))
	}
	others := backEnds[1:]
	for i, output := range outputs {
		p := haskellProgram{filepath.Dir(output), strings.TrimSuffix(filepath.Base(output), ".out")}
		t.Run(filepath.Base(p.dir)+"/"+p.name, func(t *testing.T) {
			t.Parallel()
			p.check(t, p.run(t))
			flags := others[i%len(others)]
			got := p.run(t, append(strings.Fields(flags), "--max-steps=1000000")...)
			if t.Failed() || got.status == statusLimit || got.status == statusRejected && strings.Contains(got.stderr, "cannot express") {
				return
			}
			t.Log(flags)
			p.check(t, got)
		})
	}
}
