package project

import (
	"slices"
	"strings"

	"github.com/unwind-lang/unwind/internal/lang"
)

// A component is a library, an executable or a test suite, or what several have in common.
type component struct {
	heading                  string
	dirs, extensions, macros []string
}

func (c *component) folder(path string) lang.Folder {
	return lang.Folder{Path: path, Extensions: c.extensions, Macros: c.macros}
}

// components reads a description. The first is its top level, which the others inherit.
func components(text string) []component {
	all := []component{{}}
	for _, f := range fields(text) {
		switch {
		case f.indentation > 0:
			all[len(all)-1].add(f, all)
		case !all[0].add(f, nil):
			all = append(all, component{heading: f.name})
		}
	}
	for i := 1; i < len(all); i++ {
		c := &all[i]
		c.extensions = slices.Concat(all[0].extensions, c.extensions)
		c.macros = slices.Concat(all[0].macros, c.macros)
		kind, _, _ := strings.Cut(c.heading, " ")
		if len(c.dirs) == 0 && (kind == "library" || kind == "executable") {
			c.dirs = []string{"."}
		}
	}
	return all
}

// add takes in a field, and reports whether it is one of those that matter.
func (c *component) add(f field, earlier []component) bool {
	switch f.name {
	case "hs-source-dirs", "source-dirs":
		c.dirs = append(c.dirs, f.words...)
	case "default-extensions", "extensions":
		c.extensions = append(c.extensions, f.words...)
	case "default-language", "language":
		// The older languages need no name, since a file that only they accept is read so.
		if slices.Equal(f.words, []string{"GHC2024"}) {
			c.extensions = slices.Concat(f.words, c.extensions)
		}
	case "ghc-options", "cpp-options":
		c.extensions = append(c.extensions, after("-X", f.words)...)
		c.macros = append(c.macros, after("-D", f.words)...)
	case "import":
		for _, common := range earlier {
			name, isCommon := strings.CutPrefix(common.heading, "common ")
			if isCommon && slices.Contains(f.words, name) {
				c.extensions = merged(c.extensions, common.extensions)
				c.macros = merged(c.macros, common.macros)
			}
		}
	default:
		return false
	}
	return true
}

// after returns the rest of each flag that begins with prefix.
func after(prefix string, flags []string) []string {
	var rests []string
	for _, flag := range flags {
		rest, found := strings.CutPrefix(flag, prefix)
		if found && rest != "" {
			rests = append(rests, rest)
		}
	}
	return rests
}

// merged keeps the order, since an extension undoes an earlier opposite. It has each word
// once, or stanzas that import one another twice would double at every step.
func merged(older, newer []string) []string {
	older = slices.DeleteFunc(slices.Clone(older), func(word string) bool { return slices.Contains(newer, word) })
	return append(older, newer...)
}

// A field is name: words, or a heading.
type field struct {
	indentation int
	name        string
	words       []string
}

// fields returns those of a text. A line without a colon continues the field above it,
// unless it is in the first column and is no item of a list.
func fields(text string) []field {
	var all []field
	for line := range strings.Lines(text) {
		line, _, _ = strings.Cut(line, "#")
		line, _, _ = strings.Cut(line, "--")
		name, value, isField := strings.Cut(strings.TrimSpace(line), ":")
		indentation := lang.Indentation(line)
		switch {
		case name == "":
		case isField:
			all = append(all, field{indentation, strings.ToLower(strings.TrimSpace(name)), words(value)})
		case indentation == 0 && name[0] != '-':
			heading := strings.Fields(name)
			heading[0] = strings.ToLower(heading[0])
			all = append(all, field{name: strings.Join(heading, " ")})
		case len(all) > 0 && (indentation > all[len(all)-1].indentation || name[0] == '-'):
			all[len(all)-1].words = append(all[len(all)-1].words, words(name)...)
		}
	}
	return all
}

func words(list string) []string {
	all := strings.FieldsFunc(list, func(c rune) bool { return strings.ContainsRune(" \t,[]{}\"'", c) })
	return slices.DeleteFunc(all, func(word string) bool { return word == "-" })
}
