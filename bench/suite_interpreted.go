package main

func init() {
	register(suite{"interpreted", "both back ends against mira, GHCi and Hugs", 20, interpretedSuite})
}

func interpretedSuite(b *bench) error {
	g, err := b.measurePrograms(small, "native", "bytecode", "mira", "ghc", "runghc", "runhugs")
	if err != nil {
		return err
	}
	native, bytecode := ratio{"mira", "native"}, ratio{"mira", "bytecode"}
	ghci, hugs := ratio{"runghc", "bytecode"}, ratio{"runhugs", "bytecode"}
	b.report(g, native, bytecode, ghci, hugs)
	b.wantMean(g, native, atLeast(10))
	b.wantMean(g, bytecode, atLeast(3))
	b.wantEach(g, ghci, atLeast(1))
	b.wantEach(g, hugs, atLeast(1))
	return nil
}
