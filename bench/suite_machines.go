package main

func init() {
	register(suite{"machines", "the textbook machines, unwatched, against mira", 80, machinesSuite})
}

func machinesSuite(b *bench) error {
	g, err := b.measurePrograms(small, append([]string{"mira"}, textbook...)...)
	if err != nil {
		return err
	}
	var ratios []ratio
	var fastest ratio
	for _, machine := range textbook {
		r := ratio{machine, "mira"}
		s := r.summarise(g)
		if s.rows == 0 {
			continue
		}
		if len(ratios) == 0 || s.mean < fastest.summarise(g).mean {
			fastest = r
		}
		ratios = append(ratios, r)
	}
	b.report(g, ratios...)
	for _, r := range ratios {
		want := atMost(5)
		if r == fastest {
			want = atMost(1)
		}
		b.wantMean(g, r, want)
	}
	return nil
}
