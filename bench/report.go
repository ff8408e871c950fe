package main

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"
)

const megabyte = 1 << 20

// A ratio is the time of the runner over, divided by that of the runner under.
type ratio struct{ over, under string }

func (r ratio) String() string { return r.over + " / " + r.under }

// on returns the ratio in one row, if both jobs succeeded.
func (r ratio) on(g *grid, row string) (float64, bool) {
	over, under := g.at(row, r.over), g.at(row, r.under)
	if !over.succeeded() || !under.succeeded() {
		return 0, false
	}
	return float64(over.cpu) / float64(under.cpu), true
}

// A summary describes a ratio over the rows that have it.
type summary struct {
	rows              int
	stopped           bool    // some of the times over are lower bounds
	mean, least, most float64 // the mean is geometric
}

func (r ratio) summarise(g *grid) summary {
	s, logs := summary{least: math.Inf(1)}, 0.0
	for _, row := range g.rows {
		if x, ok := r.on(g, row); ok {
			s.rows++
			s.stopped = s.stopped || g.at(row, r.over).stopped
			s.least, s.most, logs = min(s.least, x), max(s.most, x), logs+math.Log(x)
		}
	}
	s.mean = math.Exp(logs / float64(s.rows))
	return s
}

// report prints g as a Markdown table: CPU time and peak memory of each job,
// then the ratios that can be had, with their geometric means. Failures follow.
func (b *bench) report(g *grid, ratios ...ratio) {
	if len(g.rows) == 0 {
		return
	}
	ratios = slices.DeleteFunc(slices.Clone(ratios), func(r ratio) bool { return r.summarise(g).rows == 0 })
	head := append([]string{""}, g.columns...)
	means := append([]string{"geometric mean"}, make([]string, len(g.columns))...)
	for _, r := range ratios {
		head = append(head, r.String())
		s := r.summarise(g)
		means = append(means, fmt.Sprintf("%s%.2f", moreThan(s.stopped), s.mean))
	}
	table := [][]string{head}
	for _, row := range g.rows {
		table = append(table, tableRow(g, row, ratios))
	}
	if len(g.rows) > 1 && len(ratios) > 0 {
		table = append(table, means)
	}
	b.printTable(table)
	b.printFailures(g)
}

func tableRow(g *grid, row string, ratios []ratio) []string {
	cells := []string{row}
	for _, column := range g.columns {
		cells = append(cells, g.at(row, column).figures())
	}
	for _, r := range ratios {
		cell := "-"
		if x, ok := r.on(g, row); ok {
			cell = fmt.Sprintf("%s%.2f", moreThan(g.at(row, r.over).stopped), x)
		}
		cells = append(cells, cell)
	}
	return cells
}

func (j *job) figures() string {
	if !j.succeeded() {
		return "-"
	}
	text := fmt.Sprintf("%.2f s", j.cpu.Seconds())
	if j.cpu < time.Second {
		text = fmt.Sprintf("%.1f ms", j.cpu.Seconds()*1000)
	}
	if j.memory > 0 {
		text += fmt.Sprintf(", %3d MB", (j.memory+megabyte/2)/megabyte)
	}
	return moreThan(j.stopped) + text
}

func moreThan(lowerBound bool) string {
	if lowerBound {
		return "> "
	}
	return ""
}

func (b *bench) printTable(table [][]string) {
	widths := make([]int, len(table[0]))
	for _, cells := range table {
		for i, cell := range cells {
			widths[i] = max(widths[i], len(cell), 3)
		}
	}
	rule := []string{strings.Repeat("-", widths[0])}
	for _, width := range widths[1:] {
		rule = append(rule, strings.Repeat("-", width-1)+":")
	}
	for _, cells := range slices.Insert(table, 1, rule) {
		b.printf("| %-*s |", widths[0], cells[0])
		for i, cell := range cells[1:] {
			b.printf(" %*s |", widths[i+1], cell)
		}
		b.printf("\n")
	}
	b.printf("\n")
}

func (b *bench) printFailures(g *grid) {
	for _, row := range g.rows {
		for _, column := range g.columns {
			switch j := g.at(row, column); {
			case j == nil || j.err == nil:
			case j.peer:
				b.printf("- no figure for %s on %s: %v\n", row, column, j.err)
			default:
				b.printf("- FAILED: %s on %s: %v\n", row, column, j.err)
			}
		}
	}
}

// A bound is a target's side of a number.
type bound struct {
	words string
	holds func(x float64) bool
}

func atMost(limit float64) bound {
	return bound{fmt.Sprintf("at most %g", limit), func(x float64) bool { return x <= limit }}
}

func atLeast(limit float64) bound {
	return bound{fmt.Sprintf("at least %g", limit), func(x float64) bool { return x >= limit }}
}

// verdict prints whether a figure meets its target.
func (b *bench) verdict(what string, x float64, want bound) {
	word := "MISSED"
	if want.holds(x) {
		word = "met"
	}
	b.printf("- %s: %s is %.2f; the target is %s\n", word, what, x, want.words)
}

// wantMean judges the geometric mean of a ratio, if there is one.
func (b *bench) wantMean(g *grid, r ratio, want bound) {
	switch s := r.summarise(g); {
	case s.rows == 1:
		b.verdict(r.String(), s.mean, want)
	case s.rows > 1:
		b.verdict(fmt.Sprintf("the mean of %v over %d programs", r, s.rows), s.mean, want)
	}
}

// wantEach judges a ratio by its worst row, if there is one.
func (b *bench) wantEach(g *grid, r ratio, want bound) {
	s := r.summarise(g)
	if s.rows == 0 {
		return
	}
	worst := s.least
	if want.holds(0) {
		worst = s.most
	}
	b.verdict(fmt.Sprintf("the worst %v of %d", r, s.rows), worst, want)
}

func appendNew(list []string, name string) []string {
	if slices.Contains(list, name) {
		return list
	}
	return append(list, name)
}
