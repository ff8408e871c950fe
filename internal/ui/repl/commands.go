package repl

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/unwind-lang/unwind/internal/lang/languages"
	"github.com/unwind-lang/unwind/internal/source"
)

// A command is something that begins with a slash.
type command struct {
	name, short string
	// argument describes what may follow. If it is empty, nothing may.
	argument string
	// help is empty for a command that /help does not list.
	help string
	run  action
}

type action func(r *repl, ctx context.Context, argument string) error

// immediate makes an action of what never waits.
func immediate(f func(r *repl, argument string) error) action {
	return func(r *repl, _ context.Context, argument string) error { return f(r, argument) }
}

// simple makes an action of what takes no argument and cannot fail.
func simple(f func(r *repl)) action {
	return func(r *repl, _ context.Context, _ string) error {
		f(r)
		return nil
	}
}

// meaningless is the action for a command of mira's that has nothing to do here.
func meaningless(why string) action {
	return simple(func(r *repl) { fmt.Fprintln(r.Err, "that has no effect here: "+why) })
}

// Why some of mira's commands and flags have no effect.
const (
	NoDictionary = "there is no limit on the number of names"
	NoGCReports  = "collections are not reported one by one, but count gives their number"
	NoListing    = "a script is never listed, but an error shows its line"
	NoManual     = "the manual is in the docs folder of unwind, starting with repl.md and miranda.md"
)

func commands() []command {
	return []command{
		{"edit", "e", "[FILE]", "edit the script, or FILE, and load what has changed", (*repl).editCommand},
		{"file", "f", "[FILE]", "name the script, or change to FILE; /f % starts afresh", (*repl).fileCommand},
		{"trace", "t", "[EXPR]", "show every step of EXPR, or of the last expression", (*repl).traceCommand},
		{"machine", "", "[NAME]", "name the machine, or choose one, with any OPTION=VALUE", immediate((*repl).machineCommand)},
		{"strategy", "", "[ORDER]", "name the strategy, or choose one; default goes back", immediate((*repl).strategyCommand)},
		{"lang", "", "[LANGUAGE]", "name the language, or start afresh in another", (*repl).languageCommand},
		{"count", "", "", "report the cost of each evaluation; /nocount stops", simple(func(r *repl) { r.Count = true })},
		{"nocount", "", "", "", simple(func(r *repl) { r.Count = false })},
		{"find", "", "NAME...", "as ?NAME, under the name before any alias", immediate((*repl).findCommand)},
		{"cd", "", "[FOLDER]", "change folder", (*repl).cdCommand},
		{"editor", "", "[COMMAND]", "name the editor, or choose one: ! is the line, % the file", immediate((*repl).editorCommand)},
		{"heap", "", "[SIZE]", "give the memory limit, or set it, as in /heap 2G", immediate((*repl).heapCommand)},
		{"hush", "", "", "leave out prompts and remarks; /nohush restores them", simple(func(r *repl) { r.Hush = true })},
		{"nohush", "", "", "", simple(func(r *repl) { r.Hush = false })},
		{"norecheck", "", "", "look for changes only after /e and !; /recheck: at each line", recheck(false)},
		{"recheck", "", "", "", recheck(true)},
		{"settings", "s", "", "list the settings", simple((*repl).listSettings)},
		{"version", "v", "", "give the version", simple((*repl).sayVersion)},
		{"V", "", "", "", simple((*repl).sayVersion)},
		{"help", "h", "", "show this list", simple((*repl).help)},
		{"aux", "a", "", "", simple((*repl).help)},
		{"quit", "q", "", "end the session, as Ctrl-D does", immediate(func(*repl, string) error { return errQuit })},
		{"man", "m", "", "", meaningless(NoManual)},
		{"miralib", "", "", "", meaningless("the standard environment is built in; MIRALIB says where %include <name> looks")},
		{"dic", "", "[SIZE]", "", meaningless(NoDictionary)},
		{"gc", "", "", "", meaningless(NoGCReports)},
		{"nogc", "", "", "", meaningless(NoGCReports)},
		{"list", "", "", "", meaningless(NoListing)},
		{"nolist", "", "", "", meaningless(NoListing)},
	}
}

func commandNames() (names []string) {
	for _, c := range commands() {
		names = append(names, c.name)
	}
	return names
}

func (r *repl) command(ctx context.Context, text string) error {
	word, argument := firstWord(text)
	c, ok := commandNamed(word)
	if !ok {
		return noSuchCommand(word)
	}
	if c.argument == "" && argument != "" && !strings.HasPrefix(argument, "||") {
		return fmt.Errorf("/%s takes nothing after it", c.name)
	}
	return c.run(r, ctx, argument)
}

// firstWord splits text at its first space.
func firstWord(text string) (word, rest string) {
	i := strings.IndexFunc(text, source.IsSpace)
	if i < 0 {
		return text, ""
	}
	return text[:i], strings.TrimFunc(text[i:], source.IsSpace)
}

// commandNamed finds a command by its full or its short name.
func commandNamed(word string) (command, bool) {
	for _, c := range commands() {
		if word == c.name || word == c.short && word != "" {
			return c, true
		}
	}
	return command{}, false
}

func noSuchCommand(word string) error {
	if near, ok := source.Nearest(word, slices.Values(commandNames())); ok {
		return fmt.Errorf("there is no command /%s: did you mean /%s?", word, near)
	}
	return fmt.Errorf("there is no command /%s: /h lists them", word)
}

func (r *repl) help() {
	w := tabwriter.NewWriter(r.out, 0, 0, 2, ' ', 0)
	fmt.Fprintln(w, "EXPR\tevaluate it; $$ stands for the last expression")
	fmt.Fprintln(w, "DEFINITION\tadd it; "+cmp.Or(r.Language.DefinitionHelp, languages.Default.DefinitionHelp))
	fmt.Fprint(w, `EXPR ::	give its type
EXPR &> FILE	evaluate it in the background, into FILE; &>> appends
?	list the names in scope
?NAME...	say what each is, and where it is defined
??NAME	edit its definition
!COMMAND	run a shell command, where % is the script; !! repeats it
`)
	for _, c := range commands() {
		if c.help == "" {
			continue
		}
		if c.short != "" {
			fmt.Fprintf(w, "/%s ", c.short)
		}
		fmt.Fprintf(w, "/%s %s\t%s\n", c.name, c.argument, c.help)
	}
	fmt.Fprintln(w, "Tab completes a name. Ctrl-C ends an evaluation.")
	_ = w.Flush() // r.out remembers a failure
}

func (r *repl) sayVersion() { r.say("unwind %s", r.Version) }

func (r *repl) fileCommand(ctx context.Context, path string) error {
	if path == "" {
		r.say("%s", r.Script)
		return nil
	}
	path = r.expandPath(path)
	if path == r.Script {
		return r.load(ctx, path, r.Language, nil)
	}
	if err := r.outsideSandbox("read " + path); err != nil {
		return err
	}
	return r.load(ctx, ScriptPath(path), nil, nil)
}

func (r *repl) languageCommand(ctx context.Context, word string) error {
	if word == "" {
		r.say("%s", r.Language.Name)
		return nil
	}
	language, err := languages.Lookup(word)
	if err != nil {
		return err
	}
	if language == r.Language {
		return nil
	}
	return r.load(ctx, "", language, nil)
}

// cdCommand keeps the script's name, so as in mira it may now be another file.
func (r *repl) cdCommand(ctx context.Context, folder string) error {
	if err := r.outsideSandbox("change folder"); err != nil {
		return err
	}
	if err := os.Chdir(r.expandPath(cmp.Or(folder, "~"))); err != nil {
		return err
	}
	return r.reloadIfChanged(ctx)
}

// expandPath gives % its meaning, and reads the rest as the default language does.
func (r *repl) expandPath(path string) string {
	return languages.Default.ExpandPath(r.expandScript(path))
}

func (r *repl) expandScript(text string) string {
	return strings.NewReplacer(`\%`, "%", "%", r.Script).Replace(text)
}
