package main

import (
	"fmt"
	"strings"
)

func init() {
	register(suite{"scaling", "ten times the live heap, stack depth or program length", 50, scalingSuite})
}

// A growth is a family of scripts whose cost should be linear in n.
type growth struct {
	name   string
	n      int64
	script func(n int64) (text string, answer int64)
}

var growths = []growth{
	{"live-heap", 2_000_000, func(n int64) (string, int64) {
		return fmt.Sprintf("answer = sum (reverse xs) + # xs where xs = [1..%d]\n", n), n*(n+1)/2 + n
	}},
	// Each level allocates, so the collector meets the stack at every depth.
	{"stack-depth", 2_000_000, func(n int64) (string, int64) {
		const text = "answer = total (iterate (+ 1) 1)\n" +
			"total (x : xs) = 0, if x > %d\n" +
			"               = x + total xs, otherwise\n"
		return fmt.Sprintf(text, n), n * (n + 1) / 2
	}},
	{"program-length", 500, longScript},
}

// longScript returns a chain of n recursive functions, each calling the last.
func longScript(n int64) (string, int64) {
	var text strings.Builder
	fmt.Fprintf(&text, "answer = f%d [1, 2, 3] 0\nf0 xs total = total\n", n)
	for i := int64(1); i <= n; i++ {
		fmt.Fprintf(&text, "f%d [] total = f%d [total mod 2, %d] total\n", i, i-1, i)
		fmt.Fprintf(&text, "f%d (x : xs) total = f%[1]d xs (total + 1), if x >= 0\n", i)
		fmt.Fprintf(&text, "  = f%d xs total, otherwise\n", i)
	}
	return text.String(), 2*n + 1
}

func scalingSuite(b *bench) error {
	g := &grid{}
	for _, family := range growths {
		if !b.programs.allows(family.name) {
			continue
		}
		for i, n := range []int64{family.n, 10 * family.n} {
			text, answer := family.script(n)
			script, err := b.write(fmt.Sprintf("%s-%d.m", family.name, n), "main = show answer\n"+text)
			if err != nil {
				return err
			}
			row, column := fmt.Sprintf("%s, n = %d", family.name, family.n), []string{"n", "10 n"}[i]
			g.add(row, column, &job{args: []string{b.unwind, "run", script}, check: expect(fmt.Sprint(answer))})
		}
	}
	b.measure(g, b.repeat)
	cost := ratio{"10 n", "n"}
	b.report(g, cost)
	b.wantEach(g, cost, atMost(12))
	return nil
}
