package optimise

// effort is how much code the passes may copy, in the units of node.cost.
type effort struct {
	smallFunction int // worth inlining anywhere
	largestCopied int // the most that is ever inlined or specialised
	largestFusion int // the most that one fusion may make

	// What a call earns towards being inlined.
	knownValue, knownFunction, thunkAvoided, knownResult, onlyCall int

	secondRound bool
}

var (
	thorough = effort{
		smallFunction: 20, largestCopied: 400, largestFusion: 900,
		knownValue: 20, knownFunction: 100, thunkAvoided: 15, knownResult: 25, onlyCall: 80,
		secondRound: true,
	}
	// Most of a long program runs too seldom to repay the time to compile copies.
	thrifty = effort{
		smallFunction: 12, largestCopied: 60, largestFusion: 150,
		knownValue: 8, knownFunction: 25, thunkAvoided: 8, knownResult: 8,
	}
)

// longProgram is in nodes of Core, and is some 3,000 lines of Miranda.
const longProgram = 12_000

// chooseEffort suits the effort to the program, and bounds the size of the
// result by a multiple of its own.
func (p *program) chooseEffort(size int) {
	const baseGrowth, growthFactor = 40_000, 3
	p.effort = thorough
	long := longProgram
	if p.actions { // such a program brings a library of small functions, monads above all
		p.smallFunction += p.smallFunction / 2
		long *= 3
	}
	if size > long {
		p.effort = thrifty
	}
	p.growth = baseGrowth + growthFactor*size
}
