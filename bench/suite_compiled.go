package main

func init() {
	register(suite{"compiled", "native code, compile time included, against ghc -O2", 10, compiledSuite})
}

func compiledSuite(b *bench) error {
	g, err := b.measurePrograms(large, "native", "ghc", "ghc-int")
	if err != nil {
		return err
	}
	againstGHC := ratio{"native", "ghc"}
	b.report(g, againstGHC, ratio{"native", "ghc-int"})
	b.wantMean(g, againstGHC, atMost(0.8))
	b.wantEach(g, againstGHC, atMost(2))

	worst, worstRow := 0.0, ""
	for _, row := range g.rows {
		native, ghc := g.at(row, "native"), g.at(row, "ghc")
		if !native.succeeded() || !ghc.succeeded() {
			continue
		}
		if share := float64(native.memory) / (1.5*float64(ghc.memory) + 30*megabyte); share > worst {
			worst, worstRow = share, row
		}
	}
	if worst > 0 {
		b.verdict("the worst peak memory ("+worstRow+") / (1.5 times ghc's + 30 MB)", worst, atMost(1))
	}
	return nil
}
