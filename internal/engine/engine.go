// Package engine runs programs fast, as machine code or as bytecode.
//
//	Core ─ optimise ─ lower ─ regalloc ─┬─ amd64, arm64 ─┬─ heap
//	                                    └─ bytecode ─────┘
//
// This package is the pipeline, and the Go side of a run. Compiled code is always
// waiting in a call to Go (a lower.Request); an evaluator answers the request and
// resumes it. docs/engine.md describes the whole design.
package engine

import (
	"os"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/core/transform"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/engine/lower"
	"github.com/unwind-lang/unwind/internal/engine/optimise"
	"github.com/unwind-lang/unwind/internal/engine/regalloc"
	"github.com/unwind-lang/unwind/internal/engine/target/bytecode"
	"github.com/unwind-lang/unwind/internal/machine"
)

// The names of the options.
const (
	OptionOptimise = "optimise"
	OptionStress   = "stress-collector"
)

var options = []machine.Option{
	{Name: OptionOptimise, Kind: machine.Switch, Default: "true", Help: "optimise the program before compiling it"},
	{Name: OptionStress, Kind: machine.Switch, Default: "false", Help: "collect at nearly every allocation, and check the heap each time"},
}

var strategies = []core.Strategy{core.ByNeed, core.ByValue}

// Native compiles to the processor's own instructions. It is Bytecode where there
// is no emitter or no executable memory, and when UNWIND_NATIVE is off.
var Native = spec("native", "optimised machine code, compiled in process: the fastest", func() *processor {
	if os.Getenv("UNWIND_NATIVE") == "off" {
		return nil
	}
	return hostProcessor()
})

// Bytecode compiles for an interpreter that runs wherever Go does.
var Bytecode = spec("bytecode", "the same optimised code as native, on a portable interpreter", func() *processor { return nil })

func spec(name, summary string, cpu func() *processor) machine.Spec {
	return machine.Spec{
		Name:       name,
		Summary:    summary,
		Strategies: strategies,
		Options:    options,
		Features:   []core.Feature{core.Exceptions, core.Mutation},
		Counts:     "call", // a turn of a loop is a tail call
		Compile: func(p *core.Program, settings machine.Settings) (machine.Code, error) {
			return build(p, settings, cpu()), nil
		},
		NewKeeper: func() machine.Keeper { return &keeper{processor: cpu} },
	}
}

func build(p *core.Program, settings machine.Settings, cpu *processor) machine.Code {
	return shadowed(compile(p, settings, cpu), settings)
}

// compile makes code for a processor, or bytecode if that is nil.
func compile(p *core.Program, settings machine.Settings, cpu *processor) *code {
	c := generate(lower.Program(prepare(p, settings)), settings, cpu)
	c.source = p
	return c
}

// generate is the part of compile that follows lowering.
func generate(unit *lower.Unit, settings machine.Settings, cpu *processor) *code {
	c := &code{unit: unit, stress: settings.On(OptionStress)}
	registers := bytecode.Registers
	if cpu != nil {
		registers = cpu.registers // which the interpreter has too
	}
	regalloc.Program(&lir.Program{Funcs: unit.OwnFuncs(), Meter: unit.Meter}, registers)
	c.placeStatic()
	if cpu != nil {
		c.assembleNative(cpu)
	}
	if c.region == nil {
		c.assembleBytecode()
	}
	c.link()
	return c
}

// prepare returns Core that package lower takes, which is always lazy.
func prepare(p *core.Program, settings machine.Settings) *core.Program {
	if settings.On(OptionOptimise) {
		return optimise.Program(p, settings.Strategy)
	}
	flat := transform.Expand(transform.Flatten(p), core.DeepComparisons...)
	return transform.ForNeed(flat, settings.Strategy)
}
