package machine

import (
	"iter"
	"strings"
	"unicode/utf8"
)

// Join writes a sequence as the textbooks do, with ε for the empty one. It
// stops at View.Text characters, so items may be very many.
func (v View) Join(items iter.Seq[string], separator string) string {
	if v.Text == 0 {
		return Ellipsis
	}
	var parts []string
	room := v.Text
	for item := range items {
		if room -= utf8.RuneCountInString(item) + len(separator); room < 0 && len(parts) > 0 {
			parts = append(parts, Ellipsis)
			break
		}
		parts = append(parts, v.Shorten(item))
	}
	if len(parts) == 0 {
		return "ε"
	}
	return strings.Join(parts, separator)
}

// List joins n items, of which the first is item(0).
func (v View) List(n int, separator string, item func(i int) string) string {
	return v.Join(func(yield func(string) bool) {
		for i := range n {
			if !yield(item(i)) {
				return
			}
		}
	}, separator)
}

// Shorten cuts text to View.Text characters.
func (v View) Shorten(text string) string {
	count := 0
	for i := range text {
		if count++; count > v.Text {
			return text[:i] + Ellipsis
		}
	}
	return text
}
