package main

import (
	"cmp"
	"slices"
	"time"
)

// A runner is one way to run the programs.
type runner struct {
	name string
	tool string // what must be on PATH; empty for unwind's own
	job  func(b *bench, p program) (*job, error)
}

// textbook lists the instruction and graph machines that run all of Miranda.
var textbook = []string{"krivine", "cek", "secd", "mama", "sk", "template", "g", "parallel-g", "stg"}

func runners() []runner {
	var all []runner
	for _, machine := range append([]string{"native", "bytecode"}, textbook...) {
		all = append(all, runner{name: machine, job: func(b *bench, p program) (*job, error) {
			file, err := b.write(p.file(".m"), p.miranda)
			return &job{args: []string{b.unwind, "run", "--machine", machine, "--strategy", "need", file}}, err
		}})
	}
	return append(all,
		runner{"haskell", "", func(b *bench, p program) (*job, error) { return b.haskellJob(p.file(".hs"), p.haskell) }},
		runner{"haskell-int", "", (*bench).haskellIntJob},
		runner{"mira", "mira", func(b *bench, p program) (*job, error) { return b.miraJob(p.file(".m"), p.miranda) }},
		runner{"ghc", "ghc", func(b *bench, p program) (*job, error) { return b.ghcJob(p.haskell), nil }},
		runner{"ghc-int", "ghc", func(b *bench, p program) (*job, error) { return b.ghcJob(p.withInt()), nil }},
		haskellInterpreter("runghc"),
		haskellInterpreter("runhugs", "-h10000000"),
	)
}

func runnerNames() []string {
	var list []string
	for _, r := range runners() {
		list = append(list, r.name)
	}
	return list
}

// miraJob runs a script that mira has compiled before, as its users do.
func (b *bench) miraJob(name, text string) (*job, error) {
	file, err := b.write(name, text)
	if err != nil {
		return nil, err
	}
	// A larger heap than this slows mira down.
	j := &job{args: []string{"mira", "-heap", "2500000", "-exec", file}, peer: true}
	j.err = b.runOnce(&job{args: []string{"mira", "-make", file}})
	return j, nil
}

func (b *bench) haskellJob(name, text string) (*job, error) {
	file, err := b.write(name, text)
	return &job{args: []string{b.unwind, "run", file}}, err
}

// Some programs need Integer, so a wrong answer with Int is no fault of unwind's.
func (b *bench) haskellIntJob(p program) (*job, error) {
	j, err := b.haskellJob(p.file(".int.hs"), p.withInt())
	j.peer = true
	return j, err
}

func (b *bench) ghcJob(text string) *job {
	exe, err := b.ghc(text)
	return &job{args: []string{exe}, peer: true, err: err}
}

func haskellInterpreter(tool string, flags ...string) runner {
	return runner{tool, tool, func(b *bench, p program) (*job, error) {
		file, err := b.write(p.file(".hs"), p.haskell)
		return &job{args: slices.Concat([]string{tool}, flags, []string{file}), peer: true, patience: 6 * time.Second}, err
	}}
}

// measurePrograms runs the programs at a suite's size on its runners, unless
// flags choose others.
func (b *bench) measurePrograms(size string, chosen ...string) (*grid, error) {
	size = cmp.Or(b.size, size)
	programs, err := loadPrograms(b.programs, size)
	if err != nil {
		return nil, err
	}
	if len(b.runners) > 0 {
		chosen = b.runners
	}
	g := &grid{}
	for _, r := range runners() {
		if !slices.Contains(chosen, r.name) || r.tool != "" && !b.has(r.tool) {
			continue
		}
		for _, p := range programs {
			j, err := r.job(b, p)
			if err != nil {
				return nil, err
			}
			j.check = expect(p.output)
			g.add(p.name, r.name, j)
		}
	}
	b.printf("The %s size; CPU time and peak memory of the whole process.\n\n", size)
	b.measure(g, b.repeat)
	return g, nil
}
