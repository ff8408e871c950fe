package parallelg

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// A profile is how many tasks moved in each tick, summed over periods that
// double in length whenever they run out.
type profile struct {
	ticks, steps int64
	doublings    int
	periods      [32]int64
}

// add records some ticks, in each of which so many tasks moved.
func (p *profile) add(ticks int64, tasks int) {
	p.steps += ticks * int64(tasks)
	for end := p.ticks + ticks; p.ticks < end; {
		period := p.ticks >> p.doublings
		if period == int64(len(p.periods)) {
			p.halve()
			continue
		}
		next := min(end, (period+1)<<p.doublings)
		p.periods[period] += (next - p.ticks) * int64(tasks)
		p.ticks = next
	}
}

func (p *profile) halve() {
	var halved [len(p.periods)]int64
	for i, steps := range p.periods {
		halved[i/2] += steps
	}
	p.periods = halved
	p.doublings++
}

// chart draws a bar for each period; a full one means that no processor was idle.
func (p *profile) chart(processors int) string {
	const barWidth = 40
	if p.ticks == 0 {
		return ""
	}
	var b strings.Builder
	fmt.Fprintf(&b, "ticks %d, steps %d, average parallelism %.2f\n", p.ticks, p.steps, float64(p.steps)/float64(p.ticks))
	width := max(len(strconv.FormatInt(p.ticks, 10)), len("tick"))
	fmt.Fprintf(&b, "%*s  %7s\n", width, "tick", "tasks")
	for i, start := 0, int64(0); start < p.ticks; i, start = i+1, start+1<<p.doublings {
		tasks := float64(p.periods[i]) / float64(min(1<<p.doublings, p.ticks-start))
		bar := strings.Repeat("#", int(math.Ceil(tasks/float64(processors)*barWidth)))
		fmt.Fprintf(&b, "%*d  %7.2f  %s\n", width, start+1, tasks, bar)
	}
	return b.String()
}
