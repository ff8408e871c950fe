package repl

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/languages"
	"github.com/unwind-lang/unwind/internal/run/registry"
)

// complete offers the words that the one at the end of line could become.
func (r *repl) complete(line string) (word string, completions []string) {
	inWord, candidates := r.completable(line)
	word = line[len(strings.TrimRightFunc(line, inWord)):]
	for _, candidate := range candidates {
		if strings.HasPrefix(candidate, word) {
			completions = append(completions, candidate)
		}
	}
	slices.Sort(completions)
	return word, slices.Compact(completions)
}

// completable says what sort of word may stand at the end of text.
func (r *repl) completable(text string) (inWord func(rune) bool, candidates []string) {
	word, argument, hasArgument := strings.Cut(strings.TrimLeft(text, " "), " ")
	if r.Language.Interprets {
		inWord, candidates = r.interpreterCompletable(text)
		if inWord != nil {
			return inWord, candidates
		}
		c, _ := interpreterCommandFor(word)
		word = "/" + c.name
	}
	switch {
	case strings.HasPrefix(word, "/") && !hasArgument:
		return unicode.IsLetter, commandNames()
	case word == "/machine":
		return notSpace, append(registry.Names(), byDefault)
	case word == "/strategy":
		for _, spec := range registry.All {
			for _, strategy := range spec.Strategies {
				candidates = append(candidates, string(strategy))
			}
		}
		return notSpace, append(candidates, byDefault)
	case word == "/lang":
		return notSpace, languages.PromptNames()
	case strings.HasPrefix(word, "!") || slices.Contains([]string{"/f", "/file", "/e", "/edit", "/cd"}, word):
		return notSpace, filesBeside(argument[strings.LastIndexByte(argument, ' ')+1:])
	case strings.HasPrefix(word, "?"): // which some languages allow in a name
		return lang.InIdentifier, r.wordsInScope()
	}
	return r.scope.InName, r.wordsInScope()
}

func notSpace(c rune) bool { return c != ' ' }

func filesBeside(path string) (paths []string) {
	folder, _ := filepath.Split(path)
	entries, _ := os.ReadDir(cmp.Or(folder, ".")) // then there is nothing to offer
	for _, entry := range entries {
		if entry.IsDir() {
			paths = append(paths, folder+entry.Name()+string(filepath.Separator))
		} else {
			paths = append(paths, folder+entry.Name())
		}
	}
	return paths
}

// interpreterCompletable is completable, but gives nil for the argument of a command that
// every prompt has.
func (r *repl) interpreterCompletable(text string) (inWord func(rune) bool, candidates []string) {
	word, argument, hasArgument := strings.Cut(strings.TrimLeft(text, " "), " ")
	inModule := func(c rune) bool { return lang.InIdentifier(c) || c == '.' }
	files := func() []string { return filesBeside(argument[strings.LastIndexByte(argument, ' ')+1:]) }
	switch {
	case word == "import" && hasArgument && !strings.Contains(argument, "("):
		return inModule, append(r.interpreter().Importable(), "qualified", "hiding")
	case !lang.IsInterpreterCommand(word):
		return r.scope.InName, r.wordsInScope()
	case strings.HasPrefix(word, ":!"):
		return notSpace, files()
	case !hasArgument:
		return lang.InIdentifier, interpreterCommandNames()
	}
	switch c, _ := interpreterCommandFor(word); c.name {
	case "load", "edit", "cd", "main":
		return notSpace, files()
	case "module", "browse":
		return inModule, r.interpreter().Importable()
	case "set", "unset":
		return notSpace, strings.Fields("+s +t args editor prog prompt prompt-cont")
	case "show":
		return notSpace, strings.Fields("args bindings editor imports language modules prog")
	case "machine", "strategy", "lang":
		return nil, nil
	}
	return r.scope.InName, r.wordsInScope()
}
