package main

import "path"

func init() {
	register(suite{"latency", "source to first instruction, against ghc -O2's compile and link", 30, latencySuite})
	register(suite{"startup", "a one-line script, start to exit, against mira", 40, startupSuite})
}

// statusLimit is unwind's exit status when a limit stops a run.
const statusLimit = 3

func latencySuite(b *bench) error {
	programs, err := loadPrograms(b.programs, large)
	if err != nil {
		return err
	}
	g, hasGHC := &grid{}, b.has("ghc")
	for _, p := range programs {
		script, err := b.write(p.file(".m"), p.miranda)
		if err != nil {
			return err
		}
		// The whole process is timed: it starts, compiles, takes a step and stops.
		g.add(p.name, "native", &job{args: []string{b.unwind, "run", "--max-steps", "1", script}, status: statusLimit})
		if !hasGHC {
			continue
		}
		twin, err := b.write(path.Join("latency", p.file(".hs")), p.haskell)
		if err != nil {
			return err
		}
		g.add(p.name, "ghc", &job{args: []string{"ghc", "-O2", "-fforce-recomp", twin}, peer: true})
	}
	b.measure(g, b.repeat)
	faster := ratio{"ghc", "native"}
	b.report(g, faster)
	b.wantMean(g, faster, atLeast(30))
	return nil
}

func startupSuite(b *bench) error {
	const name, text = "one-line", "main = show (sum [1..10]) ++ \"\\n\"\n"
	if !b.programs.allows(name) {
		return nil
	}
	script, err := b.write("oneline.m", text)
	if err != nil {
		return err
	}
	g := &grid{}
	g.add(name, "native", &job{args: []string{b.unwind, "run", script}, check: expect("55\n")})
	if b.has("mira") {
		j, err := b.miraJob("oneline.m", text)
		if err != nil {
			return err
		}
		j.check = expect("55\n")
		g.add(name, "mira", j)
	}
	b.measure(g, 20*b.repeat) // runs this short are cheap, and vary more
	slower := ratio{"native", "mira"}
	b.report(g, slower)
	b.wantMean(g, slower, atMost(5))
	return nil
}
