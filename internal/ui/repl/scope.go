package repl

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"

	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/languages"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// ScriptPath returns the file that a user means by path. As with mira, the
// extension of the default language may be left out.
func ScriptPath(path string) string {
	if languages.OfFile(path) != nil {
		return path
	}
	extended := path + languages.Default.Extensions[0]
	if _, err := os.Stat(extended); err == nil {
		return extended
	}
	if info, err := os.Stat(path); err == nil && !info.IsDir() {
		return path
	}
	return extended
}

// checking calls work, which uses the scope, until ctx ends and within the limit on memory.
func checking[T any](ctx context.Context, r *repl, work func() (T, error)) (T, error) {
	r.meter = *limits.NewMeter(r.Limits.Heap)
	return limits.Metered(ctx, &r.meter, lang.Checking, work)
}

// load makes path the current script, or the language's default script if that is
// empty; an interpreter then has none. Without a language the extension says. The typed
// definitions of earlier are kept if that is not nil. It reports the script's own errors, and
// fails only if the file exists and cannot be read, or at a limit. Then nothing has changed.
func (r *repl) load(ctx context.Context, path string, language *lang.Language, earlier lang.Scope) error {
	language = cmp.Or(language, languages.OfFile(path), languages.Default)
	if language.IsMachineCode {
		return fmt.Errorf("there is no prompt for %s: `unwind run`, `trace` and `step` take it", language.Title)
	}
	if !language.Interprets {
		path = cmp.Or(path, "script"+language.Extensions[0])
	}
	ctx, cancel := r.Limits.Context(ctx)
	defer cancel()
	loaded, err := checking(ctx, r, func() (reading, error) { return r.readScript(path, language, earlier) })
	if err != nil {
		return err
	}
	r.Script = path
	r.Language = language
	r.reading = loaded
	r.constants.clear()
	return nil
}

// A reading is what loading a script gives.
type reading struct {
	scope lang.Scope
	// files holds the text of each file that the scope was read from, or "" if
	// there was none, to notice a change by.
	files      map[string]string
	firstError source.Span // where /e opens it
}

func (r *repl) readScript(path string, language *lang.Language, earlier lang.Scope) (reading, error) {
	file, err := r.openScript(path)
	if err != nil {
		return reading{}, err
	}
	s := reading{files: map[string]string{path: file.Text}}
	options := lang.Options{Open: r.opener(file, s.files), Prelude: r.Prelude, OptionalIf: r.OptionalIf, Shadow: r.Shadow, Meter: &r.meter}
	options.Folders = language.Folders(file, r.Folders, r.Sandbox)
	options.Extensions = r.options.extensions
	s.scope, err = language.NewScope(file, options)
	errs := source.DiagnosticsOf(err)
	if errs != nil {
		s.firstError = errs[0].Span
		r.Report(err)
	}
	switch {
	case language.Interprets && errs != nil:
		r.remark("Failed, no modules loaded.")
	case language.Interprets && (path != "" || earlier != nil):
		r.remark("Ok, %s loaded.", countOfModules(len(s.scope.(lang.Interpreter).Loaded())))
	case errs != nil:
		r.remark("%s has errors; its other definitions are loaded", path)
	case file.Text != "":
		r.remark("loaded %s", path)
	}
	if earlier != nil {
		r.inherit(s.scope, earlier)
	}
	return s, nil
}

// openScript takes a script that does not exist yet to be empty.
func (r *repl) openScript(path string) (*source.File, error) {
	if path == "" {
		return source.NewFile("", ""), nil
	}
	file, err := r.meter.Opener(world.OpenSource)(path)
	if errors.Is(err, fs.ErrNotExist) {
		r.remark("%s is a new file", path)
		return source.NewFile(path, ""), nil
	}
	return file, err
}

// inherit keeps those definitions, typed in an earlier scope, that fit this one.
func (r *repl) inherit(scope, earlier lang.Scope) {
	for _, err := range scope.Inherit(earlier) {
		r.Report(err)
		r.remark("that definition no longer fits the script, and is forgotten")
	}
}

// opener returns how script reads its modules, noting each in files.
func (r *repl) opener(script *source.File, files map[string]string) func(string) (*source.File, error) {
	open := source.Open
	if r.Sandbox {
		open = source.Beside(script, r.Folders...)
	}
	return func(path string) (*source.File, error) {
		file, err := r.meter.Opener(open)(path)
		switch {
		case err == nil:
			files[path] = file.Text
		case errors.Is(err, fs.ErrNotExist):
			files[path] = ""
		}
		return file, err
	}
}

// reloadIfChanged compares texts, since an edit can be quicker than the clock
// of a file system. An interpreter waits to be told, since loading forgets what was typed.
func (r *repl) reloadIfChanged(ctx context.Context) error {
	if r.Language.Interprets {
		return nil
	}
	for path, loaded := range r.files {
		if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
			continue // a pipe cannot be read twice
		}
		text := ""
		if file, err := source.Open(path); err == nil {
			text = file.Text
		}
		if text != loaded {
			r.files[path] = text // so that a failure is reported once
			return r.load(ctx, r.Script, r.Language, r.scope)
		}
	}
	return nil
}
