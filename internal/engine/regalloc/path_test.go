package regalloc_test

import (
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"

	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// An allocation is checked by taking a random way through the function as it was,
// and then the same way through its allocated code. Nothing is computed: each value
// is a token that says where it came from.

type token int

// garbage is in every register and slot that has been overwritten, or never written.
const garbage token = 0

// A path is a way through a function.
type path struct {
	entry  map[lir.Reg]token // the arguments, by allocated register
	events []event
	// A pure instruction may be dropped or repeated, so it is no event. It gives the
	// same token whenever it has the same operands.
	pure map[computation]token
	// classes has that of each token but a constant, which a collector need not see.
	classes map[token]lir.Class
	last    token
}

type computation struct {
	op   lir.Op
	a, b token
	off  int32
	imm  int64
}

// An event is an instruction that allocated code must run too, in the same order.
type event struct {
	in            *lir.Instr
	a, b, result  token
	args, results map[lir.Reg]token // of a call or a return, by allocated register
	way           int               // which of its Targets it went to, or notTaken
}

const notTaken = -1

func isPure(op lir.Op) bool {
	isLoad := op == lir.Load || op == lir.Load8 || op == lir.Load16 || op == lir.Load32 || op == lir.LoadState
	return isLoad || op == lir.Nop || op == lir.Const || op.Group() == lir.WordArithmetic
}

func (p *path) newToken(class lir.Class) token {
	p.last++
	p.classes[p.last] = class
	return p.last
}

// randomPath goes through f, which is not allocated, until it leaves or has looped
// for a while.
func randomPath(f *lir.Func, random *rand.Rand) *path {
	p := &path{pure: map[computation]token{}, classes: map[token]lir.Class{}}
	vars := map[lir.Reg]token{}
	marks := f.Marks()
	for i := 0; len(p.events) < 2*len(f.Code); i++ {
		in := &f.Code[i]
		switch {
		case in.Op == lir.Nop:
		case isPure(in.Op):
			vars[in.Dst] = p.compute(f, in, vars)
		case in.Op == lir.Bind:
			p.bind(f, in, vars)
		case in.Op == lir.Jump:
			i = int(marks[in.Target])
			passed := map[lir.Reg]token{}
			for n, param := range f.Code[i].Regs {
				passed[param] = vars[in.Regs[n]]
			}
			maps.Copy(vars, passed)
		default:
			e := event{in: in, a: vars[in.A], b: vars[in.B], args: carried(f, in.Regs, vars), way: notTaken}
			targets := slices.Collect(f.Targets(in))
			if in.Op == lir.Switch || len(targets) > 0 && random.IntN(3) == 0 {
				e.way = random.IntN(len(targets))
				i = int(marks[targets[e.way]])
			}
			if in.Dst != lir.None && e.way == notTaken {
				e.result = p.newToken(f.Classes[in.Dst])
				vars[in.Dst] = e.result
			}
			p.events = append(p.events, e)
			if in.Op.Group() == lir.Endings {
				return p
			}
		}
	}
	return p
}

func (p *path) compute(f *lir.Func, in *lir.Instr, vars map[lir.Reg]token) token {
	key := computation{in.Op, vars[in.A], vars[in.B], in.Off, in.Imm}
	if p.pure[key] == garbage {
		p.pure[key] = p.newToken(f.Classes[in.Dst])
	}
	if in.Op == lir.Const {
		delete(p.classes, p.pure[key])
	}
	return p.pure[key]
}

// bind receives the function's arguments, or the results of the last event.
func (p *path) bind(f *lir.Func, in *lir.Instr, vars map[lir.Reg]token) {
	for _, v := range in.Regs {
		vars[v] = p.newToken(f.Classes[v])
	}
	if len(p.events) == 0 {
		p.entry = carried(f, in.Regs, vars)
	} else {
		p.events[len(p.events)-1].results = carried(f, in.Regs, vars)
	}
}

// carried returns the values of regs in the registers of the calling convention.
func carried(f *lir.Func, regs []lir.Reg, vars map[lir.Reg]token) map[lir.Reg]token {
	in := map[lir.Reg]token{}
	general, float := lir.Reg(0), lir.F0
	for _, v := range regs {
		switch {
		case v == lir.None:
			general++
		case f.Classes[v] == lir.Float:
			in[float] = vars[v]
			float++
		default:
			in[general] = vars[v]
			general++
		}
	}
	return in
}

// A processor runs allocated code along a path.
type processor struct {
	*path
	registers map[lir.Reg]token
	slots     map[int32]token
}

// replay returns an error unless f, which is allocated, does what p did.
func (p *path) replay(f *lir.Func, available lir.Registers) error {
	m := processor{path: p, registers: map[lir.Reg]token{}, slots: map[int32]token{}}
	maps.Copy(m.registers, p.entry)
	marks := f.Marks()
	for i, events := 0, p.events; len(events) > 0; i++ {
		in := &f.Code[i]
		if in.Dst >= lir.F0+lir.Reg(available.Float) || !in.Dst.IsFloat() && in.Dst >= lir.Reg(available.General) {
			return fmt.Errorf("%v at %d sets %v", in.Op, i, in.Dst)
		}
		switch {
		case in.Op == lir.Mark:
		case in.Op == lir.Jump:
			i = int(marks[in.Target])
		case in.Op == lir.Move:
			m.registers[in.Dst] = m.registers[in.A]
		case in.Op == lir.Spill && int(in.Off) < f.Slots:
			m.slots[in.Off] = m.registers[in.A]
		case in.Op == lir.Reload:
			m.registers[in.Dst] = m.slots[in.Off]
		case isPure(in.Op):
			m.registers[in.Dst] = p.pure[computation{in.Op, m.registers[in.A], m.registers[in.B], in.Off, in.Imm}]
		default:
			e := events[0]
			events = events[1:]
			if err := m.perform(in, e); err != nil {
				return fmt.Errorf("%v at %d: %w", in.Op, i, err)
			}
			if way := e.wayFor(in); way != notTaken {
				i = int(marks[slices.Collect(f.Targets(in))[way]])
			}
		}
	}
	return nil
}

// wayFor returns the way that in must go. The allocator may have negated its condition.
func (e event) wayFor(in *lir.Instr) int {
	switch {
	case in.Cond == e.in.Cond:
		return e.way
	case e.way == notTaken:
		return 0
	}
	return notTaken
}

func (m *processor) perform(in *lir.Instr, e event) error {
	if in.Op != e.in.Op || in.Site != e.in.Site {
		return fmt.Errorf("it should be %v", e.in.Op)
	}
	if m.registers[in.A] != e.a || m.registers[in.B] != e.b {
		return errors.New("an operand is wrong")
	}
	for r, want := range e.args {
		if m.registers[r] != want {
			return fmt.Errorf("%v is wrong", r)
		}
	}
	if in.Site != nil { // every slow path is taken
		if err := m.call(in.Site); err != nil {
			return err
		}
	}
	maps.Copy(m.registers, e.results)
	if in.Dst != lir.None {
		m.registers[in.Dst] = e.result
	}
	return nil
}

// call does all the harm that a call may. It overwrites every register and the slots
// beyond the frame, and collects, so a value that the frame does not list is stale.
func (m *processor) call(site *lir.Site) error {
	for _, save := range site.Saves {
		if !save.Stored {
			m.slots[save.Slot] = m.registers[save.Reg]
		}
	}
	listed := slices.Collect(site.LiveSlots)
	for _, slot := range listed {
		held := m.slots[int32(slot)]
		if class, known := m.classes[held]; held == garbage || known && class != lir.Value {
			return fmt.Errorf("the frame lists slot %d, which holds no value", slot)
		}
	}
	for slot, held := range m.slots {
		class, known := m.classes[held]
		if slot >= site.Words || known && class == lir.Value && !slices.Contains(listed, int(slot)) {
			delete(m.slots, slot)
		}
	}
	clear(m.registers)
	for _, save := range site.Saves {
		m.registers[save.Reg] = m.slots[save.Slot]
	}
	return nil
}
