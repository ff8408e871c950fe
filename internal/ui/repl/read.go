package repl

import (
	"context"
	"errors"
	"io"
	"strings"

	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/source"
)

// read returns the next thing to do. A paste is split only as far as that, since
// it may change the scope or the language, or take the lines after it as its input.
func (r *repl) read(ctx context.Context) (lang.Entry, error) {
	pasted := r.console.takePasted()
	if strings.TrimSpace(pasted) == "" {
		text, isPaste, err := r.readWhole(ctx)
		if err != nil || !isPaste || len(text) > source.MaxSize { // which obey reports
			return lang.Entry{Text: text}, err
		}
		pasted = strings.TrimPrefix(text, "\ufeff") + "\n"
	}
	return r.split(ctx, pasted)
}

// split takes the first entry of a paste and keeps the rest, unless Ctrl-C or a limit
// comes first.
func (r *repl) split(ctx context.Context, pasted string) (lang.Entry, error) {
	timed, cancel := r.Limits.Context(ctx)
	defer cancel()
	var rest string
	entry, err := checking(timed, r, func() (first lang.Entry, _ error) {
		first, rest = r.scope.Split(pasted)
		return first, nil
	})
	if ctx.Err() != nil {
		return lang.Entry{}, context.Cause(ctx)
	}
	if err != nil {
		r.Report(err)
	}
	r.console.keepPasted(rest)
	return entry, nil
}

// readWhole returns the next line or paste, with what it needs to be complete.
func (r *repl) readWhole(ctx context.Context) (text string, isPaste bool, err error) {
	prompt, further := r.Language.Prompt, "... "
	if r.Language.Interprets {
		prompt = r.prompt()
	}
	if r.Hush {
		prompt, further = "", ""
	}
	text, err = r.console.text(ctx, prompt)
	isPaste = strings.Contains(text, "\n")
	for err == nil && !lang.IsCommand(text) && r.scope.Unfinished(text) {
		var more string
		more, err = r.console.text(ctx, further)
		if errors.Is(err, io.EOF) {
			return text, isPaste, nil // the reader will say what is missing
		}
		isPaste = isPaste || strings.Contains(more, "\n")
		text += "\n  " + more
	}
	return text, isPaste, err
}
