package repl

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world"
)

// interpreterCommands are GHCi's, and then unwind's own. Any start of a name stands for the
// first command that has it, so those that are refused keep their places.
func interpreterCommands() []command {
	const debugging = ":step opens the debugger, and :trace shows every step"
	all := []command{
		{"type", "", "[+d] EXPR", "give its type; with +d, after defaulting", (*repl).typeCommand},
		{"kind", "", "TYPE", "give its kind; :kind! also expands its synonyms", asking(lang.AskKind)},
		{"kind!", "", "TYPE", "", asking(lang.AskNormalType)},
		{"info", "", "NAME...", "give the declaration, place, fixity and instances of each", asking(lang.AskInfo)},
		{"browse", "", "[[*]MODULE]", "list what it exports; with *, all that it declares", asking(lang.AskExports)},
		{"load", "", "[FILE]", "load FILE, or nothing, and forget what was defined here", (*repl).loadCommand},
		{"reload", "", "", "load the same again", func(r *repl, ctx context.Context, _ string) error { return r.reload(ctx, r.Script) }},
		{"edit", "", "[FILE]", "edit the loaded file, at its first error, or FILE; then reload", (*repl).editAndReload},
		{"module", "", "[+|-] [*]MODULE...", "set, add or remove the modules that are in scope", (*repl).moduleCommand},
		{"main", "", "[ARG...]", "run main with those arguments", func(r *repl, ctx context.Context, text string) error { return r.runCommand(ctx, "main "+text) }},
		{"run", "", "NAME [ARG...]", "run another action so", (*repl).runCommand},
		{"set", "", "[OPTION...]", "+s for costs, +t for types, -XEXTENSION, -iFOLDER, or args, prog, prompt or editor", (*repl).setCommand},
		{"seti", "", "[OPTION...]", "", (*repl).setAtPromptCommand},
		{"unset", "", "OPTION...", "undo that", (*repl).unsetCommand},
		{"show", "", "[WHAT]", "bindings, imports, modules, language, args, prog or editor", (*repl).showCommand},
		{"cd", "", "[FOLDER]", "change folder, and unload", (*repl).cdAndUnload},
		{"trace", "", "[EXPR]", "show every step of EXPR, or of the last expression", (*repl).traceCommand},
		{"step", "", "[EXPR]", "go through those steps in the debugger", (*repl).stepCommand},
		{"help", "?", "", "show this list", simple((*repl).interpreterHelp)},
		{"quit", "", "", "end the session, as Ctrl-D does", immediate(func(*repl, string) error { return errQuit })},
	}
	all = append(all, refused(debugging, "abandon back break continue delete disable enable force forward history ignore list print sprint steplocal stepmodule where")...)
	all = append(all, refused("a module is loaded when it is imported", "add unadd")...)
	all = append(all, refused(":info and :browse say what is known of a name", "all-types browse! complete doc info! instances loc-at type-at uses")...)
	all = append(all, refused(":? lists the commands", "check cmd ctags def etags issafe load! reload! script showi undef")...)
	for _, c := range commands() {
		if slices.Contains(strings.Fields("machine strategy lang count nocount editor heap hush nohush version"), c.name) {
			c.help = strings.ReplaceAll(c.help, "/", ":")
			all = append(all, c)
		}
	}
	return all
}

// refused returns commands of GHCi's that are not here.
func refused(advice, names string) []command {
	var all []command
	for name := range strings.FieldsSeq(names) {
		refuse := func(*repl, string) error { return fmt.Errorf("GHCi's :%s is not supported: %s", name, advice) }
		all = append(all, command{name: name, argument: "[...]", run: immediate(refuse)})
	}
	return all
}

// interpreterCommandFor finds the command that a word means, with its colon or slash.
func interpreterCommandFor(word string) (command, bool) {
	name := word[1:]
	if word[0] == '/' { // whose short names are as at every other prompt
		name = cmp.Or(map[string]string{"t": "trace", "f": "load", "file": "load", "s": "show", "settings": "show"}[name], name)
	}
	stem, hasBang := strings.CutSuffix(name, "!")
	all := interpreterCommands()
	i := slices.IndexFunc(all, func(c command) bool { return c.name == name || c.short == name })
	if i < 0 {
		i = slices.IndexFunc(all, func(c command) bool {
			return strings.HasPrefix(c.name, stem) && strings.HasSuffix(c.name, "!") == hasBang
		})
	}
	if i < 0 || stem == "" {
		return command{}, false
	}
	return all[i], true
}

func interpreterCommandNames() (names []string) {
	for _, c := range interpreterCommands() {
		if c.help != "" {
			names = append(names, c.name)
		}
	}
	return names
}

// interpreterCommand obeys a line that begins with a colon or a slash.
func (r *repl) interpreterCommand(ctx context.Context, text string) error {
	if text == ":" {
		text = cmp.Or(r.options.lastCommand, ":?")
	}
	r.options.lastCommand = text
	if line, ok := strings.CutPrefix(text, ":!"); ok {
		_, err := r.shell(ctx, cmp.Or(os.Getenv("SHELL"), world.StandardShell), line)
		return cmp.Or(err, context.Cause(ctx))
	}
	word, argument := firstWord(text)
	if i := strings.IndexByte(word, '+'); i > 1 { // as in :m+Data.List
		word, argument = text[:i], text[i:]
	}
	c, ok := interpreterCommandFor(word)
	switch {
	case word == ":}":
		return errors.New("this :} has no :{ before it")
	case !ok:
		near, isNear := source.Nearest(word[1:], slices.Values(interpreterCommandNames()))
		if isNear {
			return fmt.Errorf("there is no command %s: did you mean :%s?", word, near)
		}
		return fmt.Errorf("there is no command %s: :? lists them", word)
	case c.argument == "" && argument != "" && !strings.HasPrefix(argument, "--"):
		return fmt.Errorf(":%s takes nothing after it", c.name)
	case argument == "" && c.argument != "" && !strings.HasSuffix(c.argument, "]") && c.name != "module":
		return fmt.Errorf(":%s needs more after it: :%[1]s %s", c.name, c.argument)
	}
	return c.run(r, ctx, argument)
}

func (r *repl) interpreterHelp() {
	w := tabwriter.NewWriter(r.out, 0, 0, 2, ' ', 0)
	fmt.Fprint(w, `EXPR	print its value or run it, and call the result it
PATTERN <- ACTION	run it once, and name the result
DECLARATION	add it: a definition, a type, a class, an instance or an import
:{ LINES :}	take several lines as one, with :{ and :} on lines of their own
:!COMMAND	run a shell command
:	repeat the last command
`)
	for _, c := range interpreterCommands() {
		if c.help != "" {
			fmt.Fprintf(w, ":%s %s\t%s\n", c.name, c.argument, c.help)
		}
	}
	fmt.Fprintln(w, "A command may be shortened, as to :t, and may begin with / instead.\nTab completes a name. Ctrl-C ends an evaluation.")
	_ = w.Flush() // r.out remembers a failure
}

func asking(question lang.Question) action {
	return func(r *repl, ctx context.Context, text string) error { return r.ask(ctx, question, text) }
}

func (r *repl) typeCommand(ctx context.Context, text string) error {
	switch option, expression := firstWord(text); option {
	case "+d":
		return r.ask(ctx, lang.AskDefaultedType, expression)
	case "+v":
		text = expression
	}
	return r.ask(ctx, lang.AskType, text)
}

func (r *repl) moduleCommand(ctx context.Context, text string) error {
	return r.consult(ctx, func() error { return r.interpreter().SetModules(text) })
}

func (r *repl) runCommand(ctx context.Context, text string) error {
	name, rest := firstWord(text)
	arguments, err := r.words(ctx, rest)
	if err != nil {
		return err
	}
	return r.statement(ctx, lang.Entry{Text: cmp.Or(name, "main")}, arguments)
}
