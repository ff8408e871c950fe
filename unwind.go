// Package unwind embeds λ-calculus, PuF, Core, S-expressions, Miranda and Haskell in a
// Go program.
//
// [Compile] reads a source once. The [Program] then serves any number of
// goroutines: [Program.Run] prints its result, [Call] and [Stream] apply its
// functions to Go values, and [Program.Trace] steps through it on one of the
// classic abstract machines.
//
// Each of those is one run, with a heap of its own that is returned before the
// call ends. A run can touch no file, environment variable or shell unless its
// [Config] grants it.
//
// # Values
//
//	in the program  Go gives and takes                  as an any
//	integer         any integer type, *big.Int          int64, or *big.Int if it must
//	float           float32, float64                    float64
//	bool, char      bool, rune                          bool, rune
//	[char]          string                              string
//	list            a slice                             []any
//	tuple           a struct of exported fields, Data   Data without a Name
//	constructor     Data; read also into a struct       Data
//
// A number is read into an integer type only if it fits, and into a float type
// with rounding. Values to and from Miranda are checked against its types; one of
// an abstract type is read as its representation, and cannot be passed in. So
// are Haskell's: a number must fit its type, a newtype stands for what it holds, and an
// overloaded expression gets GHCi's defaults. The other
// languages have no types, so there truth values and characters come back
// as integers unless the Go type asks for a bool or a string. Functions do not
// cross in either direction, except through [Options.Functions].
package unwind

import (
	"cmp"
	"context"
	"io/fs"
	"maps"
	"sync"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/languages"
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/run/host"
	"github.com/unwind-lang/unwind/internal/run/registry"
	"github.com/unwind-lang/unwind/internal/run/session"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// Language names a source language.
type Language string

// The languages.
const (
	Lambda  Language = "lambda"
	PuF     Language = "puf"
	SExpr   Language = "sexpr"
	Miranda Language = "miranda"
	Haskell Language = "haskell"
)

// Data is a constructor with its fields, or a tuple if it has no name:
//
//	type Data struct {
//		Name   string
//		Fields []any
//	}
type Data = host.Data

// Options says how to read a source and which machine runs it. The zero Options
// are ready for use.
type Options struct {
	// Language is by default that of the name's extension, or else Miranda.
	Language Language

	// Machine, Strategy and MachineOptions take the names that the command
	// `unwind machines` lists. By default a program runs as native code under
	// its language's strategy, and is traced on its language's own machine.
	Machine, Strategy string
	MachineOptions    map[string]string

	// Includes holds the files of Miranda's %include and %insert and of PuF's
	// #include, and Haskell's modules, which are looked for relative to the name given to Compile. That must
	// then be a path within Includes, so not an absolute one. If Includes is nil there
	// are no files.
	// A CompileContext that is cancelled leaves at most one Open or Read under way.
	Includes fs.FS

	// Prelude defines the usual combinators and encodings for a λ-term or an
	// S-expression.
	Prelude bool

	// Functions are Go functions that any program but Haskell's can call by name. A Miranda
	// script declares each, as in "weigh :: [char] -> num", and leaves it
	// undefined. A function may take a context.Context first, and may return an
	// error second. An error or a panic ends the run with a RunError. Its arguments
	// arrive fully evaluated. Evaluation is lazy, so a function is called when its
	// result is needed, if ever, and one result may serve several calls with the
	// same arguments. Runs on different goroutines call it at the same time.
	Functions map[string]any
}

// A Program is a source that has been read and checked. It is safe for
// concurrent use. Code is generated for an expression when it is first run.
type Program struct {
	options Options

	// The module polls the meter, so one run at a time reads from it.
	reading limits.Turn
	module  lang.Module
	meter   *limits.Meter

	mutex   sync.Mutex
	entries map[entryKey]*entry // nil once closed
}

// Compile reads and checks text, which may be in any common encoding. The name
// is for positions. If the text is rejected, the error joins a [*SourceError]
// for each fault.
func Compile(name, text string, options Options) (*Program, error) {
	return CompileContext(context.Background(), name, text, options)
}

// CompileContext is like [Compile], but gives up when ctx ends, with its cause.
// Checking a short text can take very long, so use it for one that others wrote.
// The context has no bearing on the Program that it returns.
func CompileContext(ctx context.Context, name, text string, options Options) (*Program, error) {
	byName := cmp.Or(languages.OfFile(name), languages.Default)
	language, err := languages.Lookup(cmp.Or(string(options.Language), byName.Name))
	if err != nil {
		return nil, err
	}
	options.MachineOptions = maps.Clone(options.MachineOptions) // it is read at later runs
	if err := options.checkMachine(); err != nil {
		return nil, err
	}
	p := &Program{options: options, reading: limits.NewTurn(), meter: new(limits.Meter), entries: map[entryKey]*entry{}}
	err = p.meter.Run(ctx, "", func() error { return p.load(ctx, language, name, text) })
	if err != nil && ctx.Err() != nil { // a file that was given up is no fault of the text
		return nil, context.Cause(ctx)
	}
	if err != nil {
		return nil, rejection(err)
	}
	return p, nil
}

func (p *Program) load(ctx context.Context, language *lang.Language, name, text string) error {
	file, err := limits.Await(p.meter, func() (*source.File, error) { return source.Decode(name, []byte(text)) })
	if err != nil {
		return err
	}
	p.module, err = language.Load(file, p.options.forReader(ctx, p.meter))
	if err != nil {
		return err
	}
	if language.IsMachineCode {
		return registry.Check(lang.Input{Language: language, File: file, Options: lang.Options{Meter: p.meter}}).Err()
	}
	return p.module.Check(nil)
}

// checkMachine refuses what no run could use. Without a Machine each run chooses
// its own, so only the strategy is checked, against the machine that has them all.
func (o Options) checkMachine() error {
	settings := o.settings()
	if o.Machine == "" {
		settings.Options = nil
	}
	spec, err := registry.Lookup(cmp.Or(o.Machine, "rewrite"))
	if err == nil {
		_, err = session.Resolve(spec, "", settings)
	}
	return err
}

func (o Options) settings() machine.Settings {
	return machine.Settings{Strategy: core.Strategy(o.Strategy), Options: o.MachineOptions}
}
