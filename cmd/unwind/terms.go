package main

import (
	"errors"
	"fmt"
	"iter"
	"os"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/engine"
	"github.com/unwind-lang/unwind/internal/normal"
	"github.com/unwind-lang/unwind/internal/prelude"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/syntax"
	"github.com/unwind-lang/unwind/internal/syntax/lambda"
	"github.com/unwind-lang/unwind/internal/syntax/sexpr"
)

// termFlags is how nf, equal and verify are told to read their terms.
type termFlags struct {
	language     string
	prelude, eta bool
}

func addTermFlags(cmd *cobra.Command) *termFlags {
	f := &termFlags{}
	flags := cmd.Flags()
	flags.StringVar(&f.language, "lang", "", "`LANGUAGE`: lambda or sexpr (default: by extension, or lambda)")
	flags.BoolVar(&f.prelude, "prelude", false,
		"define the usual combinators and encodings; where there is no arithmetic, numbers are Church numerals")
	flags.BoolVar(&f.eta, "eta", false, "also use the rule λx.f x = f")
	complete(cmd, "lang", []core.Language{core.Lambda, core.SExpr})
	return f
}

// A termReader reads terms in one language.
type termReader struct {
	language core.Language
	prelude  bool
}

// reader returns the reader for file, which may be nil.
func (f *termFlags) reader(file *source.File) (termReader, error) {
	r := termReader{core.Lambda, f.prelude}
	if f.language != "" {
		r.language = core.Language(f.language)
	} else if file != nil {
		if language, ok := syntax.LanguageOf(file.Name); ok {
			r.language = language
		}
	}
	if r.language != core.Lambda && r.language != core.SExpr {
		return r, fmt.Errorf("this command takes the languages lambda and sexpr, not %s\n  `unwind run` evaluates any program", r.language)
	}
	return r, nil
}

// read returns the term of file, or expr in its scope. Either may be nil.
func (f *termFlags) read(file, expr *source.File) (*core.Program, error) {
	r, err := f.reader(file)
	if err != nil {
		return nil, err
	}
	var p *core.Program
	if r.language == core.Lambda && !r.prelude {
		p, err = lambda.ReadDeep(file, expr)
	} else {
		p, err = r.parts(file.Whole(), expr.Whole())
	}
	if err == nil && p.Main == nil {
		if expr == nil {
			expr = file
		}
		return nil, source.Errorf(expr.Span(0, 0), "there is no term here").WithHint("end the file with one, or give one with -e")
	}
	return p, err
}

func (r termReader) parts(file, expr source.Span) (p *core.Program, err error) {
	if r.language == core.SExpr {
		p, err = sexpr.ReadParts(file, expr)
	} else {
		p, err = lambda.ReadParts(file, expr)
	}
	if err == nil && r.prelude && p.Main != nil {
		p = prelude.Numerals(prelude.Link(p))
	}
	return p, err
}

// A termLine is a line that holds a term, or should.
type termLine struct {
	source.Span
	program *core.Program
	err     error
}

// lines yields the terms of a file that has one a line, each perhaps after one
// of the given marks. Any definitions come before them.
func (r termReader) lines(file *source.File, marks ...string) iter.Seq[termLine] {
	return func(yield func(termLine) bool) {
		var definitions source.Span
		end, begun := 0, false
		for text := range strings.Lines(file.Text) {
			end += len(text)
			rest := strings.TrimLeftFunc(text, source.IsSpace)
			for _, mark := range marks {
				if after, ok := strings.CutPrefix(rest, mark); ok {
					rest = strings.TrimLeftFunc(after, source.IsSpace)
					break
				}
			}
			start := end - len(rest)
			line := termLine{Span: file.Span(start, start+len(strings.TrimRightFunc(rest, source.IsSpace)))}
			line.program, line.err = r.parts(source.Span{}, line.Span)
			switch {
			case line.err != nil:
			case line.program.Main != nil:
				if definitions.Known() {
					line.program, line.err = r.parts(definitions, line.Span)
				}
			case len(line.program.Defs) == 0:
				continue
			case begun:
				line.err = source.Errorf(line.Span, "expected a term, found a definition").WithHint("put definitions before the first term")
			default:
				definitions = file.Span(0, end)
				continue
			}
			if begun = true; !yield(line) {
				return
			}
		}
	}
}

// normaliserFlags adds the limits and --stats to termFlags.
type normaliserFlags struct {
	*termFlags
	new   func() *normal.Normaliser
	stats bool
}

func addNormaliserFlags(cmd *cobra.Command) *normaliserFlags {
	f := &normaliserFlags{termFlags: addTermFlags(cmd)}
	bounds := addLimitFlags(cmd, 0)
	cmd.Flags().BoolVar(&f.stats, "stats", false, "print how the answer was found, and the time, on standard error")
	f.new = func() *normal.Normaliser {
		return &normal.Normaliser{Limits: *bounds, Eta: f.eta, Engine: &engine.Native}
	}
	return f
}

// report prints the statistics of a job, if they were asked for.
func (f *normaliserFlags) report(n *normal.Normaliser, began time.Time) {
	if !f.stats {
		return
	}
	how := fmt.Sprintf("%d steps in the interpreter", n.Steps)
	if n.Compiled {
		how = "compiled for " + n.Engine.Name
	}
	fmt.Fprintf(os.Stderr, "%s, %.1f ms\n", how, time.Since(began).Seconds()*1000)
}

// normaliserError gives the error of a job its place, its advice and its status.
func normaliserError(err error, at source.Span) error {
	d := &source.Diagnostic{Span: at, Message: err.Error()}
	if failure, ok := errors.AsType[*core.Failure](err); ok {
		d.Span, d.Message = failure.Span, "no normal form: "+failure.Message
	} else if limit, ok := errors.AsType[*core.LimitError](err); ok {
		d.Hint = "the term may have no normal form"
		if flag, ok := map[core.Limit]string{
			core.StepLimit: "--max-steps", core.MemoryLimit: "--max-heap", core.TimeLimit: "--timeout",
		}[limit.Limit]; ok {
			d.Hint += "; if it has one, raise " + flag
		}
	} else if errors.Is(err, errInterrupted) || isClosedPipe(err) || source.DiagnosticsOf(err) != nil {
		return err
	}
	return &exitError{status: statusOf(err, statusRejected), err: d}
}
