package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
)

func init() {
	register(suite{"miraboot", "a 12,000-line compiler compiling fib, against mira (needs -miraboot)", 60, miraBootSuite})
}

// bsdStat stands in on Linux for the `stat -f %m FILE` that miraBoot calls.
const bsdStat = "#!/bin/sh\nPATH=${PATH#*:} exec stat -c %Y \"$3\"\n"

func miraBootSuite(b *bench) error {
	const name = "miraboot"
	if b.miraBoot == "" || !b.programs.allows(name) {
		b.printf("Left out: -miraboot names the folder to take it from.\n")
		return nil
	}
	boot := &miraBoot{root: filepath.Join(b.dir, name)}
	if err := boot.install(b); err != nil {
		return err
	}
	g := &grid{}
	if b.has("mira") {
		mira := []string{"mira", "-heap", "100000000"}
		j := boot.job(append(mira, "-exec", boot.script(), "fib"))
		// mira is timed with its object code cached; unwind compiles every time.
		j.peer, j.err = true, b.runOnce(&job{args: append(mira, "-make", boot.script())})
		g.add(name, "mira", j)
	}
	g.add(name, "native", boot.job([]string{b.unwind, "run", boot.script(), "--", "fib"}))
	b.measure(g, b.repeat)

	faster := ratio{"mira", "native"}
	b.report(g, faster)
	b.wantMean(g, faster, atLeast(8))
	if native, mira := g.at(name, "native"), g.at(name, "mira"); native.succeeded() && mira.succeeded() && mira.memory > 0 {
		b.verdict("native's peak memory / mira's", float64(native.memory)/float64(mira.memory), atMost(0.5))
	}
	return nil
}

// miraBoot is a scratch copy of the compiler, its library and its examples.
type miraBoot struct {
	root     string
	env      []string
	assembly []byte // the fib.s of the first run, which all others must equal
}

func (m *miraBoot) script() string { return filepath.Join(m.root, "miraBoot", "mirac.m") }

func (m *miraBoot) install(b *bench) error {
	for _, folder := range []string{"miraBoot", "lib", "examples"} {
		if err := os.CopyFS(filepath.Join(m.root, folder), os.DirFS(filepath.Join(b.miraBoot, folder))); err != nil {
			return fmt.Errorf("copying %s: %w", filepath.Join(b.miraBoot, folder), err)
		}
	}
	if runtime.GOOS != "linux" {
		return nil
	}
	stat, err := b.write("bin/stat", bsdStat)
	m.env = []string{"PATH=" + filepath.Dir(stat) + ":" + os.Getenv("PATH")}
	return err
}

func (m *miraBoot) job(args []string) *job {
	return &job{args: args, dir: filepath.Join(m.root, "examples"), env: m.env, before: m.clean, check: m.check}
}

// clean removes what an earlier run wrote, so that each run does all the work.
func (m *miraBoot) clean() error {
	for _, pattern := range []string{"*/*.x2", "examples/fib.s"} {
		files, err := filepath.Glob(filepath.Join(m.root, pattern))
		for _, file := range files {
			err = errors.Join(err, os.Remove(file))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (m *miraBoot) check([]byte) error {
	assembly, err := os.ReadFile(filepath.Join(m.root, "examples", "fib.s"))
	if err != nil {
		return err
	}
	if m.assembly == nil {
		m.assembly = assembly
	}
	if len(assembly) == 0 || !bytes.Equal(assembly, m.assembly) {
		return errors.New("fib.s is empty, or differs from that of the first run")
	}
	return nil
}
