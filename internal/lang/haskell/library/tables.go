package library

import (
	_ "embed"
	"slices"
	"strings"
)

// Each line of a table is a key and then its words.
var (
	//go:embed later.txt
	later string
	//go:embed missing.txt
	missing string
	//go:embed packages.txt
	packages string
)

// row returns the words of every line of a table that has a key.
func row(table, key string) []string {
	var words []string
	for line := range strings.Lines(table) {
		first, rest, _ := strings.Cut(line, " ")
		if first == key {
			words = append(words, strings.Fields(rest)...)
		}
	}
	return words
}

// Later returns the names that a module has gained since GHC 9.0.
func Later(module string) []string { return row(later, module) }

// Lacks reports whether GHC's module has a name that ours does not.
func Lacks(module, name string) bool { return slices.Contains(row(missing, module), name) }

// PackageOf returns the well-known package that a module belongs to, or "".
func PackageOf(module string) string {
	best, longest := "", 0
	for line := range strings.Lines(packages) {
		name, prefixes, _ := strings.Cut(line, " ")
		for prefix := range strings.FieldsSeq(prefixes) {
			if name != "#" && len(prefix) > longest && strings.HasPrefix(module+".", prefix+".") {
				best, longest = name, len(prefix)
			}
		}
	}
	return best
}
