package repl

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/languages"
	"github.com/unwind-lang/unwind/internal/source"
)

func (r *repl) loadCommand(ctx context.Context, text string) error {
	path, err := r.pathArgument(ctx, text)
	if err != nil {
		return err
	}
	if path == "" {
		return r.reload(ctx, "")
	}
	candidates := r.filesFor(path)
	if slices.Contains(candidates, r.Script) {
		return r.reload(ctx, r.Script)
	}
	if err := r.outsideSandbox("read " + path); err != nil {
		return err
	}
	i := slices.IndexFunc(candidates, isFile)
	if i < 0 {
		return fmt.Errorf("there is no file or module %s", path)
	}
	if language := languages.OfFile(candidates[i]); language != nil && language != r.Language {
		return r.load(ctx, candidates[i], language, nil)
	}
	return r.reload(ctx, candidates[i])
}

// filesFor lists the files that the argument of :load may mean, the likeliest first.
func (r *repl) filesFor(name string) []string {
	files := []string{name}
	for _, extension := range r.Language.Extensions {
		files = append(files, name+extension)
	}
	folders := r.Language.Folders(source.NewFile("", ""), r.Folders, r.Sandbox)
	for _, folder := range slices.Insert(folders, 0, lang.Folder{Path: "."}) {
		for _, extension := range r.Language.Extensions {
			files = append(files, filepath.Join(folder.Path, strings.ReplaceAll(name, ".", "/")+extension))
		}
	}
	return files
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir()
}

// pathArgument reads the name of one file, which may be quoted, or of none.
func (r *repl) pathArgument(ctx context.Context, text string) (string, error) {
	words, err := r.words(ctx, text)
	switch {
	case err != nil || len(words) == 0:
		return "", err
	case len(words) > 1:
		return "", errors.New("give one file, in quotes if its name has a space; the modules that it imports are found from it")
	}
	return languages.Default.ExpandPath(strings.TrimPrefix(words[0], "*")), nil
}

// reload loads a script in the present language, and keeps the imports.
func (r *repl) reload(ctx context.Context, path string) error {
	return r.load(ctx, path, r.Language, r.scope)
}

func (r *repl) editAndReload(ctx context.Context, text string) error {
	path, err := r.pathArgument(ctx, text)
	switch {
	case err != nil:
	case path != "" && path != r.Script:
		err = r.edit(ctx, path, 1)
	case r.Script == "":
		err = errors.New("no file is loaded: name one, as in :edit Main.hs")
	default:
		err = r.editCommand(ctx, "")
	}
	if err != nil || r.Script == "" {
		return err
	}
	return r.reload(r.life, r.Script) // a Ctrl-C was for the editor
}

// cdAndUnload forgets the script, whose name might now mean another file.
func (r *repl) cdAndUnload(ctx context.Context, text string) error {
	folder, err := r.pathArgument(ctx, text)
	if err != nil {
		return err
	}
	if err := r.outsideSandbox("change folder"); err != nil {
		return err
	}
	if err := os.Chdir(cmp.Or(folder, languages.Default.ExpandPath("~"))); err != nil {
		return err
	}
	if len(r.interpreter().Loaded()) == 0 {
		r.Script = ""
		return nil
	}
	return r.reload(ctx, "")
}

func countOfModules(n int) string {
	words := []string{"no modules", "one module", "two modules", "three modules", "four modules", "five modules", "six modules"}
	if n < len(words) {
		return words[n]
	}
	return fmt.Sprintf("%d modules", n)
}
