package repl

import (
	"strings"
	"testing"

	"github.com/unwind-lang/unwind/internal/lang/languages"
)

func TestOtherPromptsCommandsGetAHint(t *testing.T) {
	inFolder(t, nil)
	for _, language := range languages.All {
		if language.Interprets { // which has those commands
			continue
		}
		for line, want := range map[string]string{
			"help": "help is not a command here: /h lists", "help()": "/h lists", ":h": "/h lists", ":?": ":? is not a command here: /h lists", ":help": "/h lists",
			"help map": "?map says", ":i map": "?map says", ":browse": "? lists",
			"quit": "/q ends", " exit ": "/q ends", "exit()": "/q ends", "(exit 0)": "/q ends", ":q": ":q is not a command here: /q ends", ":q!": "/q ends", ",quit": "/q ends",
			":l my.m": "/f my.m loads", "load my.m": "/f my.m loads", ":r": "/f %", ":e": "use /edit", ":cd ..": "use /cd ..",
			":!ls -l": "!ls -l runs", ":set +s": "/count", ":nonsense": "/h lists",
		} {
			if out, errs := converse(t, Config{Language: language, Hush: true}, line); out != "" || !strings.Contains(errs, want) {
				t.Errorf("in %s, %s gives %q and %q, want %q", language.Name, line, out, errs, want)
			}
		}
	}
}

func TestHintsLeaveMeaningsAlone(t *testing.T) {
	for _, d := range []dialogue{
		{name: "types", in: []string{":t map hd", "/lang puf", ":t 1"}, errs: []string{"map hd :: gives its type", "has no types"}},
		{name: "Miranda", in: []string{"help = 1", "help", "exit n = n", "exit 2", "quit"}, out: "1\n2\n", errs: []string{"/q ends"}},
		{name: "λ", in: []string{"/lang lambda", "quit = 1", "quit"}, out: "1\n"},
		{name: "PuF", in: []string{"/lang puf", "help x=x", "help 1"}, out: "1\n"},
		{name: "S-expressions", in: []string{"/lang sexpr", "(define (exit) 1)", "(exit)", "(define :q 2)", ":q"}, out: "1\n2\n"},
	} {
		t.Run(d.name, d.check)
	}
}
