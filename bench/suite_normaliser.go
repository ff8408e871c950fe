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

// A workload is a term of church.lam, and what its normal form measures.
type workload struct {
	name         string
	nodes, bytes int
}

var workloads = []workload{
	numeral("nat5M", 5_000_000), numeral("nat10M", 10_000_000),
	tree("tree2M", 20), tree("tree4M", 21), tree("tree8M", 22),
}

func numeral(name string, n int) workload {
	return workload{name, 2 + 2*n + 1, len("λf.λx.f x\n") + (n-1)*len("f ()")}
}

func tree(name string, depth int) workload {
	leaves := 1 << depth
	return workload{name, 2 + 3*(leaves-1) + leaves, len("λl.λn.n l l\n") + (leaves-2)*len("(n  l)")}
}

func (w workload) checkPrinted(form []byte) error {
	if len(form) != w.bytes {
		return fmt.Errorf("wrong output: %d bytes, want %d", len(form), w.bytes)
	}
	return nil
}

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
		// The baseline builds the normal form, so the run that is judged builds it
		// too, and prints it besides. --size keeps none, and is only reported.
		nf := []string{b.unwind, "nf", terms, "-e", term}
		g.add(row, "unwind", &job{args: nf, check: w.checkPrinted})
		addBaseline(row, "normalise", w.name, "built\n")
		g.add(row, "--size", &job{args: append(nf, "--size"), check: expect(fmt.Sprintln(w.nodes))})

		row = w.name + " conversion"
		g.add(row, "unwind", &job{args: []string{b.unwind, "equal", terms, "-e", term, "-e", term + "'"}, check: expect("equal\n")})
		addBaseline(row, "convert", w.name, "equal\n")
	}
	b.measure(g, b.repeat)
	published, smaller := ratio{"unwind", "ghc " + areas[0]}, ratio{"unwind", "ghc " + areas[1]}
	b.report(g, published, smaller, ratio{"--size", smaller.under})
	b.wantMean(g, published, atMost(1))
	b.wantMean(g, smaller, atMost(1))
	return nil
}
