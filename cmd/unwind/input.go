package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/languages"
	"github.com/unwind-lang/unwind/internal/run/outfile"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world"
)

// inputFlags is how a command is told what to read: FILE, -e and --lang.
type inputFlags struct {
	cmd      *cobra.Command
	expr     string
	language string
	sandbox  bool
	prelude  bool
	shadow   bool
	folders  []string

	files outfile.Inputs // that have been read
}

func addInputFlags(cmd *cobra.Command) *inputFlags {
	f := &inputFlags{cmd: cmd}
	flags := cmd.Flags()
	flags.StringVarP(&f.expr, "eval", "e", "", "evaluate `TEXT`: alone, or in the scope of FILE")
	flags.StringVar(&f.language, "lang", "", languageUsage(languages.Names(), languages.Default))
	flags.BoolVar(&f.sandbox, "sandbox", false, "deny files, the environment and the shell; keep included files inside the script's folder")
	flags.BoolVar(&f.prelude, "prelude", false, "λ and S-expressions: define the usual combinators and the Church and Scott encodings")
	flags.BoolVar(&f.shadow, "shadow", false, "Miranda: let a script redefine names of the standard environment")
	flags.StringArrayVarP(&f.folders, "import-dir", "i", nil, "Haskell: look for modules in `DIR` too; it may be repeated")
	complete(cmd, "lang", languages.Names())
	return f
}

func languageUsage(names []string, byDefault *lang.Language) string {
	return fmt.Sprintf("`LANGUAGE`: %s (default: by extension, or %s)", source.Series(names, "or"), byDefault.Name)
}

// complete offers the shell the values of a flag.
func complete[T ~string](cmd *cobra.Command, flag string, values []T) {
	words := make([]string, len(values))
	for i, value := range values {
		words[i] = string(value)
	}
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp)))
}

// split separates FILE, if there is one, from the program's own arguments.
func (f *inputFlags) split(args []string) (files, rest []string) {
	if dash := f.cmd.ArgsLenAtDash(); dash >= 0 {
		return args[:dash], args[dash:]
	}
	return args, nil
}

// program reads the program that the command line names.
func (f *inputFlags) program(b *budget, args []string) (*core.Program, error) {
	in, err := f.input(b, args)
	if err != nil {
		return nil, err
	}
	return b.read(in)
}

// input gathers the text that the command line names.
func (f *inputFlags) input(b *budget, args []string) (in lang.Input, err error) {
	files, _ := f.split(args)
	hasExpr := f.cmd.Flags().Changed("eval")
	switch {
	case len(files) > 1:
		return in, usageError(f.cmd, "expected one FILE but got %d; a program's own arguments go after --", len(files))
	case len(files) == 0 && !hasExpr:
		return in, usageError(f.cmd, "give a FILE, or an expression with -e")
	}
	if hasExpr {
		in.Expr, err = decodeExpr(f.expr)
		if err != nil {
			return in, err
		}
	}
	if len(files) == 1 {
		in.File, err = f.files.Noting(b.open)(files[0])
		if err != nil {
			return in, err
		}
	}
	in.Meter = b.meter
	in.Open = f.files.Noting(b.meter.Opener(f.opener(files, in.File)))
	in.Prelude = f.prelude
	in.Shadow = f.shadow
	in.Warn = printWarning
	in.Language, err = f.languageOf(in.File)
	if err == nil {
		in.Folders = in.Language.Folders(in.File, f.importFolders(), f.sandbox)
	}
	return in, err
}

// importFolders returns those of -i, each of which may be a list, as GHC's is.
func (f *inputFlags) importFolders() []string {
	var folders []string
	for _, list := range f.folders {
		folders = append(folders, filepath.SplitList(list)...)
	}
	return folders
}

// opener returns how the script that files names may read those that it includes.
func (f *inputFlags) opener(files []string, script *source.File) func(string) (*source.File, error) {
	switch {
	case !f.sandbox:
		return source.Open
	case slices.Equal(files, []string{"-"}): // it has no folder
		return source.Beside(nil, f.importFolders()...)
	}
	return source.Beside(script, f.importFolders()...)
}

// What stands for the name of a file where there is none.
const (
	exprName  = "-e"
	stdinName = "<stdin>"
)

// decodeExpr returns the text of -e as a file.
func decodeExpr(text string) (*source.File, error) { return source.Decode(exprName, []byte(text)) }

// openFile reads a source file, or standard input for "-".
func openFile(path string) (*source.File, error) {
	if path == "-" {
		return source.Read(stdinName, os.Stdin)
	}
	return world.OpenSource(path)
}

func (f *inputFlags) languageOf(file *source.File) (*lang.Language, error) {
	if f.language != "" {
		return languages.Lookup(f.language)
	}
	if file == nil || file.Name == stdinName {
		return languages.Default, nil
	}
	if language := languages.OfFile(file.Name); language != nil {
		return language, nil
	}
	if strings.HasPrefix(file.Text, "#!") {
		if line := file.Line(1); strings.Contains(line, "runghc") || strings.Contains(line, "runhaskell") {
			return languages.Lookup("haskell")
		}
		return languages.Default, nil
	}
	return nil, fmt.Errorf("cannot tell the language of %s: name it %s, or give --lang", file.Name, source.Series(languages.Extensions(), "or"))
}

// world returns what the program may touch: everything, unless --sandbox.
func (f *inputFlags) world(args []string) *world.World {
	files, rest := f.split(args)
	name := exprName
	if len(files) > 0 {
		name = files[0]
	}
	return standardWorld(append([]string{name}, rest...), f.sandbox)
}

// standardWorld returns a World on the standard streams. The program's own name
// is the first of args.
func standardWorld(args []string, sandbox bool) *world.World {
	return &world.World{Stdin: os.Stdin, Stdout: os.Stdout, Stderr: os.Stderr, Args: args, Grants: world.GrantsFor(sandbox)}
}
