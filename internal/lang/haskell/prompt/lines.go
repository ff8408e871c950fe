package prompt

import (
	"strings"
	"unicode/utf8"
)

// This file breaks long declarations into lines, where GHCi does.

// ribbon is the most characters that GHCi puts on a line, besides its indentation.
const ribbon = 67

func fits(line string) bool { return utf8.RuneCountInString(strings.TrimLeft(line, " ")) <= ribbon }

// hang puts rest after first, or under it.
func hang(first, rest string) []string {
	if fits(first + " " + rest) {
		return []string{first + " " + rest}
	}
	return []string{first, "  " + rest}
}

// judgement says that an expression has a type.
func judgement(expression, t string) []string {
	if line := expression + " :: " + t; fits(line) && !strings.Contains(line, "\n") {
		return []string{line}
	}
	return append([]string{expression}, typeLines("  :: ", t)...)
}

// signature declares the type of a name.
func signature(indent, name, t string) []string {
	const shortName = 3
	first := indent + name + " ::"
	if fits(first+" "+t) || indent != "" || len(name) <= shortName {
		return typeLines(first+" ", t)
	}
	return append([]string{first}, typeLines("  ", t)...)
}

// typeLines puts a type after a lead. It breaks after the context, and then before each arrow.
func typeLines(lead, t string) []string {
	if fits(lead + t) {
		return []string{lead + t}
	}
	indent := strings.Repeat(" ", utf8.RuneCountInString(lead))
	if parts := splitOutside(t, " => "); len(parts) > 1 {
		return append([]string{lead + parts[0] + " =>"}, typeLines(indent, strings.Join(parts[1:], " => "))...)
	}
	var lines []string
	for _, part := range splitOutside(t, " -> ") {
		lines = append(lines, lead+part)
		lead = indent + "-> "
	}
	return lines
}

// record gives each field of a long constructor a line.
func record(line string) []string {
	before, fields, isRecord := strings.Cut(line, "{")
	if !isRecord || fits(line) {
		return []string{line}
	}
	separator := ",\n" + strings.Repeat(" ", utf8.RuneCountInString(before)+1)
	return strings.Split(before+"{"+strings.Join(splitOutside(fields, ", "), separator), "\n")
}

// splitOutside splits text at each separator that is outside brackets.
func splitOutside(text, separator string) []string {
	var parts []string
	depth, start := 0, 0
	for i, c := range text {
		switch {
		case c == '(' || c == '[':
			depth++
		case c == ')' || c == ']':
			depth--
		case depth == 0 && i >= start && strings.HasPrefix(text[i:], separator):
			parts = append(parts, text[start:i])
			start = i + len(separator)
		}
	}
	return append(parts, text[start:])
}
