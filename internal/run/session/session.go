package session

import (
	"cmp"
	"time"

	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/world"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// Limits bounds a run. Zero means no limit, or for Heap the default one.
type Limits = limits.Limits

// Config is what a Session starts with.
type Config struct {
	World  *world.World // nil for one that grants nothing
	Limits Limits
	// Watched allows Snapshots.
	Watched bool
	// EndLine ends the last line of output if the program does not.
	EndLine bool
}

// A Session is one run of a Program, for one goroutine at a time.
type Session struct {
	program   *Program
	config    Config
	evaluator machine.Evaluator
	printer   printer
	goHeap    limits.HeapWatch

	stack stackWatch

	steps int64
	// stepless counts the forms that have been printed since the latest step.
	stepless int64
	// idle says that the evaluator has reached a form and waits for a demand. The
	// demand is put off until a step is wanted, so a Snapshot shows that form.
	idle bool
	done bool
	err  error

	// work counts roughly towards the next look at the clock.
	work                   int
	lastWeighed, lastFlush time.Duration // since epoch
}

// Start returns a Session in the program's first state. It must be closed.
func (p *Program) Start(config Config) (*Session, error) {
	if config.World == nil {
		config.World = &world.World{}
	}
	config.Limits.Heap = cmp.Or(config.Limits.Heap, limits.DefaultHeap())
	config.World.Memory.Limit = config.Limits.Heap
	config.World.Status = 0
	config.World.Written = 0
	config.World.TermOf = p.termOf
	evaluator, err := p.Code.Start(machine.Env{World: config.World, MaxHeap: config.Limits.Heap, Watched: config.Watched})
	if err != nil {
		return nil, err
	}
	return &Session{program: p, config: config, evaluator: evaluator, printer: newPrinter(p.Core.Output)}, nil
}

// Program returns what the Session runs.
func (s *Session) Program() *Program { return s.program }

// Evaluator returns the back end, for its statistics and optional interfaces.
func (s *Session) Evaluator() machine.Evaluator { return s.evaluator }

// World returns what the program reads and writes.
func (s *Session) World() *world.World { return s.config.World }

// Steps returns how many steps have been taken.
func (s *Session) Steps() int64 { return s.steps }

// Done reports whether the run has ended, well or not.
func (s *Session) Done() bool { return s.done }

// Err returns what ended the run, if it ended badly.
func (s *Session) Err() error { return s.err }

// ExitStatus returns the number that the program gave to Exit, core.Exit or core.SetStatus, or else 0.
func (s *Session) ExitStatus() int { return cmp.Or(s.printer.exitStatus, s.World().Status) }

// Snapshot describes the present state. The machine must be Watchable.
func (s *Session) Snapshot(view machine.View) *machine.Snapshot {
	snapshot := s.evaluator.(machine.Machine).Snapshot(view)
	snapshot.Step = s.steps
	return snapshot
}

// Report returns what the machine has to add after a run, if anything.
func (s *Session) Report() string {
	if reporter, ok := s.evaluator.(machine.Reporter); ok {
		return reporter.Report()
	}
	return ""
}

// Reversible reports whether the machine has inverse rules.
func (s *Session) Reversible() bool {
	_, ok := s.evaluator.(machine.Reverser)
	return ok
}

// Back undoes a step by the machine's inverse rules, also after the run has
// ended. It reports false if there is no step, or no rule, to go back by.
func (s *Session) Back() bool {
	reverser, ok := s.evaluator.(machine.Reverser)
	if !ok {
		return false
	}
	undone := reverser.Back()
	if !undone {
		return false
	}
	s.steps--
	s.idle = false
	s.done = false
	s.err = nil
	s.printer = newPrinter(s.program.Core.Output)
	return true
}

// Close flushes the run's output, closes its files and returns its memory. That
// comes last, since it can take longer than a process has left after Ctrl-C.
func (s *Session) Close() error {
	defer s.evaluator.Close()
	return s.World().Close()
}
