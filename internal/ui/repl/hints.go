package repl

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// otherCommand matches how other prompts are given commands: after a colon as in
// GHCi and Hugs, a comma as in Racket, or a full stop as in Node; or as a word or a
// call. It captures the word and what follows.
var otherCommand = sync.OnceValues(func() (marked, bare *regexp.Regexp) {
	return regexp.MustCompile(`^[:,.]([a-zA-Z]+|[?!])!?\s*(.*)$`),
		regexp.MustCompile(`^\(?(help|quit|exit|bye|load)(?:\(\)|\s+([^\s=()]+))?\)?;?$`)
})

// hint returns an error that names our own command, if text is another prompt's and
// has no meaning here.
func (r *repl) hint(text string) error {
	marked, bare := otherCommand()
	match := marked.FindStringSubmatch(text)
	if match == nil {
		match = bare.FindStringSubmatch(text)
	}
	if match == nil || strings.HasSuffix(text, "::") {
		return nil
	}
	word, argument := match[1], match[2]
	before, _, _ := strings.Cut(strings.TrimPrefix(text, "("), word)
	written := before + word
	if slices.Contains(r.wordsInScope(), written) || slices.Contains(r.wordsInScope(), strings.Fields(text)[0]) {
		return nil
	}
	return fmt.Errorf("%s is not a command here: %s", written, r.advice(word, argument))
}

// advice says how to do here what a word asks for elsewhere.
func (r *repl) advice(word, argument string) string {
	switch word {
	case "q", "quit", "exit", "bye", "wq", "x":
		return "/q ends the session, as Ctrl-D does"
	case "h", "help", "?":
		if argument != "" {
			return fmt.Sprintf("?%s says what that is, and /h lists the commands", argument)
		}
	case "l", "load":
		return fmt.Sprintf("/f %s loads a script", cmp.Or(argument, "FILE"))
	case "r", "reload":
		return "the script is loaded again whenever it changes, and /f % starts afresh"
	case "t", "type":
		if !r.Language.Dialect.Typed {
			return "this language has no types; /h lists the commands"
		}
		return fmt.Sprintf("%s :: gives its type", cmp.Or(argument, "EXPR"))
	case "i", "info", "doc":
		return fmt.Sprintf("?%s says what a name is", cmp.Or(argument, "NAME"))
	case "b", "browse", "names":
		return "? lists the names in scope"
	case "!":
		return fmt.Sprintf("!%s runs a shell command", cmp.Or(argument, "COMMAND"))
	case "set", "s":
		return "/s lists the settings, and /count reports the cost of each evaluation"
	default:
		if c, ok := commandNamed(word); ok && c.help != "" {
			return fmt.Sprintf("use %s", strings.TrimSpace("/"+c.name+" "+argument))
		}
	}
	return "/h lists the commands"
}
