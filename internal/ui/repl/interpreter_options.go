package repl

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/unwind-lang/unwind/internal/lang"
)

// interpreterOptions are what :set sets. They last for the session.
type interpreterOptions struct {
	timing, types bool
	// extensions are on in every file that is loaded, and at the prompt.
	extensions []string
	arguments  []string
	program    string
	// These are nil until they are set.
	prompt, continuation *string

	lastCommand string
}

func (o *interpreterOptions) commandLine(arguments []string) []string {
	return append([]string{cmp.Or(o.program, "<interactive>")}, arguments...)
}

func (r *repl) prompt() string { return r.expandPrompt(r.options.prompt, r.Language.Prompt) }

func (r *repl) continuationPrompt() string {
	return r.expandPrompt(r.options.continuation, strings.Replace(r.Language.Prompt, ">", "|", 1))
}

// expandPrompt puts the loaded modules for %s.
func (r *repl) expandPrompt(chosen *string, usual string) string {
	if r.Hush {
		return ""
	}
	if chosen == nil {
		return usual
	}
	module := "Prelude"
	for _, m := range r.interpreter().Loaded() {
		if m.Path == r.Script {
			module = "*" + m.Name
		}
	}
	return strings.NewReplacer("%%", "%", "%s", module).Replace(*chosen)
}

func (r *repl) setCommand(ctx context.Context, text string) (err error) {
	switch option, value := firstWord(text); option {
	case "":
		return r.showCommand(ctx, "")
	case "args":
		r.options.arguments, err = r.words(ctx, value)
	case "prog":
		r.options.program = value
	case "editor":
		return r.setEditor(value)
	case "prompt":
		return r.setPrompt(ctx, &r.options.prompt, value)
	case "prompt-cont":
		return r.setPrompt(ctx, &r.options.continuation, value)
	default:
		return r.setFlags(ctx, text, true, true)
	}
	return err
}

func (r *repl) setAtPromptCommand(ctx context.Context, text string) error {
	if text == "" {
		return r.ask(ctx, lang.AskExtensions, "")
	}
	return r.setFlags(ctx, text, true, false)
}

func (r *repl) unsetCommand(ctx context.Context, text string) error {
	switch text {
	case "args":
		r.options.arguments = nil
	case "prog":
		r.options.program = ""
	case "editor":
		r.Editor = ""
	case "prompt":
		r.options.prompt = nil
	case "prompt-cont":
		r.options.continuation = nil
	default:
		return r.setFlags(ctx, text, false, true)
	}
	return nil
}

// setEditor chooses one for this session, where /editor would remember it.
func (r *repl) setEditor(command string) error {
	err := r.outsideSandbox("choose an editor")
	if err == nil {
		r.Editor = command
	}
	return err
}

func (r *repl) setPrompt(ctx context.Context, prompt **string, text string) error {
	if strings.HasPrefix(text, `"`) {
		words, err := r.words(ctx, text)
		if err != nil {
			return err
		}
		text = strings.Join(words, " ")
	}
	if strings.ContainsFunc(text, unicode.IsControl) {
		return errors.New("a prompt cannot have line ends, colours or other control characters")
	}
	*prompt = &text
	return nil
}

// setFlags turns each flag in text on or off. InFiles says that an extension is also for later loads.
func (r *repl) setFlags(ctx context.Context, text string, on, inFiles bool) error {
	for flag := range strings.FieldsSeq(text) {
		name, isExtension := strings.CutPrefix(flag, "-X")
		switch {
		case flag == "+s":
			r.options.timing = on
		case flag == "+t":
			r.options.types = on
		case flag == "+m":
			return errors.New("+m is not supported: put several lines between :{ and :}, or paste them")
		case strings.HasPrefix(flag, "-i") && on:
			if err := r.addFolders(flag[len("-i"):]); err != nil {
				return err
			}
		case !isExtension:
			return fmt.Errorf("the option %s is not supported: :? lists those of :set", flag)
		default:
			if !on {
				name = opposite(name)
			}
			if err := r.consult(ctx, func() error { return r.interpreter().Turn(name) }); err != nil {
				return err
			}
			if inFiles {
				r.options.extensions = append(r.options.extensions, name)
			}
		}
	}
	return nil
}

// addFolders obeys -i, for later loads. As in GHC, an empty list clears them.
func (r *repl) addFolders(list string) error {
	if err := r.outsideSandbox("choose folders"); err != nil {
		return err
	}
	if list == "" {
		r.Folders = nil
	}
	r.Folders = slices.Concat(r.Folders, filepath.SplitList(list))
	return nil
}

// opposite returns the name that undoes an extension.
func opposite(extension string) string {
	rest, isOff := strings.CutPrefix(extension, "No")
	if isOff && rest != "" && unicode.IsUpper(rune(rest[0])) {
		return rest
	}
	return "No" + extension
}

func (r *repl) showCommand(ctx context.Context, what string) error {
	switch what {
	case "":
		r.showOptions()
	case "bindings":
		return r.ask(ctx, lang.AskBindings, "")
	case "imports":
		return r.ask(ctx, lang.AskImports, "")
	case "language", "languages":
		return r.ask(ctx, lang.AskExtensions, "")
	case "modules":
		for _, m := range r.interpreter().Loaded() {
			r.say("%-16s ( %s )", m.Name, m.Path)
		}
	case "args":
		var quoted []string
		for _, argument := range r.options.arguments {
			quoted = append(quoted, strconv.Quote(argument))
		}
		r.say("[%s]", strings.Join(quoted, ","))
	case "prog":
		r.say("%q", r.options.commandLine(nil)[0])
	case "editor":
		r.say("%q", r.editor())
	default:
		return fmt.Errorf(":show has no %s: it takes bindings, imports, modules, language, args, prog or editor", what)
	}
	return nil
}

// showOptions writes each setting as the command that makes it.
func (r *repl) showOptions() {
	flag := func(name string, on bool) {
		if on {
			r.say(":set %s", name)
		} else {
			r.say(":unset %s", name)
		}
	}
	r.say("%s", strings.TrimSpace(":load "+r.Script))
	flag("+s", r.options.timing)
	flag("+t", r.options.types)
	for _, name := range r.options.extensions {
		flag("-X"+name, true)
	}
	for _, folder := range r.Folders {
		flag("-i"+folder, true)
	}
	r.say(":machine %s", r.machineText())
	r.say(":strategy %s", cmp.Or(r.Settings.Strategy, byDefault))
	r.say(":heap %s", r.heapText())
}
