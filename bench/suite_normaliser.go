package main

import (
	_ "embed"
	"fmt"
)

func init() {
	register(suite{"normaliser", "nf and equal against a compiled normaliser in Haskell", 70, normaliserSuite})
}

var (
	//go:embed normaliser/church.lam
	churchTerms string
	//go:embed normaliser/Baseline.hs
	baselineNormaliser string
)

// workloads are terms of church.lam, with the sizes of their normal forms.
var workloads = []struct {
	name string
	size int
}{
	{"nat5M", numeralSize(5_000_000)}, {"nat10M", numeralSize(10_000_000)},
	{"tree2M", treeSize(20)}, {"tree4M", treeSize(21)}, {"tree8M", treeSize(22)},
}

func numeralSize(n int) int { return 2 + 2*n + 1 }

func treeSize(depth int) int { leaves := 1 << depth; return 2 + 3*(leaves-1) + leaves }

func normaliserSuite(b *bench) error {
	terms, err := b.write("church.lam", churchTerms)
	if err != nil {
		return err
	}
	g := &grid{}
	// The published figures are for an allocation area of 1G. Where fresh pages
	// are dear a smaller one is faster, so the target is judged against both.
	areas := []string{"-A1G", "-A32M"}
	addBaseline := func(string, string, string, string) {}
	if b.has("ghc") {
		exe, err := b.ghc(baselineNormaliser, "-rtsopts")
		addBaseline = func(row, task, name, answer string) {
			for _, area := range areas {
				g.add(row, "ghc "+area, &job{args: []string{exe, task, name, "+RTS", area}, peer: true, err: err, check: expect(answer)})
			}
		}
	}
	for _, w := range workloads {
		if !b.programs.allows(w.name) {
			continue
		}
		term, row := w.name+" ten", w.name+" normalisation"
		g.add(row, "unwind", &job{args: []string{b.unwind, "nf", terms, "-e", term, "--size"}, check: expect(fmt.Sprintln(w.size))})
		addBaseline(row, "normalise", w.name, "built\n")
		// --size keeps no normal form. This does, and writes it out as well.
		g.add(row, "printed", &job{args: []string{b.unwind, "nf", terms, "-e", term}})

		row = w.name + " conversion"
		g.add(row, "unwind", &job{args: []string{b.unwind, "equal", terms, "-e", term, "-e", term + "'"}, check: expect("equal\n")})
		addBaseline(row, "convert", w.name, "equal\n")
	}
	b.measure(g, b.repeat)
	published, smaller := ratio{"unwind", "ghc " + areas[0]}, ratio{"unwind", "ghc " + areas[1]}
	b.report(g, published, smaller, ratio{"printed", smaller.under})
	b.wantMean(g, published, atMost(1))
	b.wantMean(g, smaller, atMost(1))
	return nil
}
