// Package session runs a program on a back end, from its first step to its last
// character of output.
//
// A back end only finds weak head normal forms. A Session demands them one after
// another, as printing the result or obeying Miranda's messages requires, and
// enforces limits between batches of steps. It keeps its whole state in plain
// data, so it can stop after any step and be copied for a checkpoint.
package session

import (
	"fmt"
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/machine"
)

// A Program is Core compiled for one machine. It serves many goroutines.
type Program struct {
	machine.Shared
	Spec     machine.Spec
	Settings machine.Settings // with the defaults filled in
	Core     *core.Program    // only what Main reaches
	Code     machine.Code
}

// Compile checks settings against spec and compiles p. A setting that is left
// empty gets its default.
func Compile(spec machine.Spec, p *core.Program, settings machine.Settings) (*Program, error) {
	own := p.Dialect.Strategy
	if !slices.Contains(spec.Strategies, own) {
		own = p.Dialect.Fallback
	}
	settings, err := Resolve(spec, own, settings)
	if err != nil {
		return nil, err
	}
	if p.MachineCode != nil {
		return read(spec, p, settings)
	}
	reached := p.Reachable()
	isAtHome := p.Dialect.Open && p.Dialect.Machine == spec.Name
	if !spec.Open && !isAtHome {
		if err := core.CheckClosed(reached, p.Defs); err != nil {
			return nil, err
		}
	}
	if reached.Dialect.Actions { // no other language has a use for any
		if err := machine.CheckFeatures(reached, spec.Features); err != nil {
			return nil, err
		}
	}
	code, err := spec.Compile(reached, settings)
	if err != nil {
		return nil, err
	}
	return &Program{Spec: spec, Settings: settings, Core: reached, Code: code}, nil
}

// read is Compile for a program that is code for a machine already.
func read(spec machine.Spec, p *core.Program, settings machine.Settings) (*Program, error) {
	switch own := p.Dialect.Machine; {
	case spec.Name != own:
		return nil, fmt.Errorf("this is code for the machine %s, and cannot run on %s", own, spec.Name)
	case spec.Read == nil:
		return nil, fmt.Errorf("the machine %s has no reader for its code", own)
	}
	code, err := spec.Read(p.MachineCode, settings, p.Meter)
	if err != nil {
		return nil, err
	}
	return &Program{Spec: spec, Settings: settings, Core: p, Code: code}, nil
}

// Close returns the memory of the code, once no Session is using it.
func (p *Program) Close() error { return machine.CloseCode(p.Code) }
