// Package listing gives the listings that `compile --to` can show: a program's
// code for any machine, and the forms that it takes on the way there.
package listing

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/core/transform"
	"github.com/unwind-lang/unwind/internal/engine/optimise"
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/machine/g"
	"github.com/unwind-lang/unwind/internal/machine/mama"
	"github.com/unwind-lang/unwind/internal/machine/reversible"
	"github.com/unwind-lang/unwind/internal/run/registry"
	"github.com/unwind-lang/unwind/internal/run/session"
)

// A stage is a listing that is not simply a machine's code.
type stage struct {
	name string
	list lister
}

type lister func(*core.Program, machine.Settings) (machine.Listing, error)

var stages = []stage{
	{"core", plainCore},
	{"lifted", lifting(g.LiftedListing)},
	{"strictness", lifting(g.StrictnessListing)},
	{"defunctionalised", defunctionalised},
	{"optimised", optimised},
	{"asm", assembly},
}

// Names returns every name that Of takes.
func Names() []string {
	var names []string
	for _, s := range stages {
		names = append(names, s.name)
	}
	return append(names, registry.Names()...)
}

// Of returns the named stage of p, or its code for the named machine.
func Of(name string, p *core.Program, settings machine.Settings) (machine.Listing, error) {
	if own := p.Dialect.Machine; p.MachineCode != nil && name != own {
		return machine.Listing{}, fmt.Errorf("this is code for the machine %s, and cannot be compiled to %s", own, name)
	}
	if i := slices.IndexFunc(stages, func(s stage) bool { return s.name == name }); i >= 0 {
		return stages[i].list(p, settings)
	}
	return code(name, p, settings)
}

// Notes is Of in the style of the lecture notes. Only some machines have one of their own.
func Notes(name string, p *core.Program, settings machine.Settings) (machine.Listing, error) {
	if spec, err := registry.Lookup(name); err != nil || !spec.Watchable || p.MachineCode != nil && name != p.Dialect.Machine {
		return Of(name, p, settings)
	}
	program, err := registry.Compile(name, p, settings)
	if err != nil {
		return machine.Listing{}, err
	}
	return inStyle(program.Code, true), program.Close()
}

// Scheme returns what one of the MaMa's schemes makes of p, which may be open.
func Scheme(x mama.Exercise, p *core.Program, settings machine.Settings, notes bool) (machine.Listing, error) {
	if p.MachineCode != nil {
		return machine.Listing{}, errors.New("a scheme compiles an expression, and this is code for a machine already")
	}
	settings, err := session.Resolve(mama.Spec, p.Dialect.Strategy, settings)
	if err := cmp.Or(err, hasFeatures(mama.Spec, p)); err != nil {
		return machine.Listing{}, err
	}
	code, err := x.Compile(p, settings)
	if err != nil {
		return machine.Listing{}, registry.Refusal(mama.Spec.Name, p, err)
	}
	return inStyle(code, notes), nil
}

func inStyle(code machine.Code, notes bool) machine.Listing {
	if styled, ok := code.(machine.NotesLister); ok && notes {
		return styled.Notes()
	}
	return code.Listing()
}

// settle checks p and settings as the named machine would.
func settle(name string, p *core.Program, settings machine.Settings) (machine.Settings, error) {
	spec, err := registry.Lookup(name)
	if err != nil {
		return settings, err
	}
	settings, err = session.Resolve(spec, p.Dialect.Strategy, settings)
	return settings, cmp.Or(err, core.CheckClosed(p.Reachable(), p.Defs), hasFeatures(spec, p))
}

func hasFeatures(spec machine.Spec, p *core.Program) error {
	return registry.Refusal(spec.Name, p, machine.CheckFeatures(p, spec.Features))
}

// plainCore is the Core that the textbook machines are given.
func plainCore(p *core.Program, _ machine.Settings) (machine.Listing, error) {
	return text(p.Reachable()), nil
}

// lifting makes a stage on the way to the G-machine.
func lifting(list func(*core.Program, transform.Lifter) machine.Listing) lister {
	return func(p *core.Program, settings machine.Settings) (machine.Listing, error) {
		settings, err := settle("g", p, settings)
		if err != nil {
			return machine.Listing{}, err
		}
		return list(p, transform.Lifter(settings.Options[g.LifterOption.Name])), nil
	}
}

// defunctionalised is the stage on the way to the reversible machine.
func defunctionalised(p *core.Program, _ machine.Settings) (machine.Listing, error) {
	if err := hasFeatures(reversible.Spec, p); err != nil {
		return machine.Listing{}, err
	}
	form, err := reversible.Defunctionalised(p.Reachable())
	return form, registry.Refusal(reversible.Spec.Name, p, err)
}

// optimised is the Core that the engine is given.
func optimised(p *core.Program, settings machine.Settings) (machine.Listing, error) {
	settings, err := settle("native", p, settings)
	if err != nil {
		return machine.Listing{}, err
	}
	return text(optimise.Program(p, settings.Strategy)), nil
}

func assembly(p *core.Program, settings machine.Settings) (machine.Listing, error) {
	return code("native", p, settings)
}

func code(name string, p *core.Program, settings machine.Settings) (machine.Listing, error) {
	program, err := registry.Compile(name, p, settings)
	if err != nil {
		return machine.Listing{}, err
	}
	return program.Code.Listing(), program.Close()
}

// text lists Core, with each line placed at the definition that it is part of.
func text(p *core.Program) machine.Listing {
	var section machine.Section
	defs := p.Defs // those that have not ended
	for line := range strings.Lines(p.String()) {
		span := p.Main.Pos()
		if len(defs) > 0 {
			span = defs[0].Span
		}
		if line == "\n" { // a definition ends
			defs = defs[1:]
		}
		section.Lines = append(section.Lines, machine.Line{Text: strings.TrimSuffix(line, "\n"), Span: span})
	}
	return machine.Listing{Sections: []machine.Section{section}}
}
