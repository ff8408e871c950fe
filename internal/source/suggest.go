package source

import (
	"iter"
	"strconv"
	"strings"
)

// Undefined returns the error for a name that is not in scope, suggesting the
// nearest of those that are.
func Undefined(at Span, name string, inScope iter.Seq[string]) *Diagnostic {
	d := Errorf(at, "%s is not defined", name)
	if near, ok := Nearest(name, inScope); ok {
		return d.WithHint("did you mean %s?", near)
	}
	return d.WithHint("define it, or check its spelling")
}

// Nearest returns the candidate that name is most likely a misspelling of.
func Nearest(name string, candidates iter.Seq[string]) (string, bool) {
	const longest = 64 // keeps the quadratic comparison cheap
	wanted := []rune(strings.ToLower(name))
	if len(wanted) > longest {
		return "", false
	}
	best := ""
	allowed := (len(wanted) + 1) / 3 // the distance of best, once there is one
	for candidate := range candidates {
		runes := []rune(strings.ToLower(candidate))
		if candidate == name || len(runes) > len(wanted)+allowed || len(wanted) > len(runes)+allowed {
			continue
		}
		// A tie goes by the alphabet, so the order of the candidates does not matter.
		d := editDistance(wanted, runes)
		if d < allowed || d == allowed && (best == "" || candidate < best) {
			best, allowed = candidate, d
		}
	}
	return best, best != ""
}

// editDistance counts insertions, deletions, replacements and swaps of neighbours.
func editDistance(a, b []rune) int {
	// row[j] is the distance from what has been seen of a to b[:j]. The other two
	// are the same for one and two characters fewer.
	row := make([]int, len(b)+1)
	old := make([]int, len(b)+1)
	older := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		older, old, row = old, row, older
		row[0] = i + 1
		for j := range b {
			replace := old[j]
			if a[i] != b[j] {
				replace++
			}
			row[j+1] = min(replace, old[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}

// Series joins words as a sentence does: "a, b and c".
func Series(words []string, conjunction string) string {
	last := len(words) - 1
	if last < 1 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:last], ", ") + " " + conjunction + " " + words[last]
}

// Count returns "no arguments", "one argument" or "2 arguments".
func Count(n int, noun string) string {
	switch n {
	case 0:
		return "no " + noun + "s"
	case 1:
		return "one " + noun
	}
	return strconv.Itoa(n) + " " + noun + "s"
}
