// Package lir is the engine's low-level intermediate representation, from which
// the amd64, arm64 and bytecode targets all work.
//
// A function is a flat list of instructions with labels. Package lower makes
// them in static single assignment form, with any number of registers. Package
// regalloc rewrites them for a target's Registers, and a target then translates
// one instruction at a time.
//
// # Calls
//
// A function or thunk finds its own object in register 0 and its arguments from
// register 1; results come back from register 0. Unboxed floats go both ways
// from register F0. A call preserves no register.
//
// There are no prologues. Slot i is the word i+1 below the function's return
// address. A call keeps the first Frame.Words slots and puts its own return address
// below them, and a tail call is a jump. Where the stack pointer is between calls
// is up to the target.
//
// Nor are there stack checks. A step (see Tick) uses at most StepWords of stack,
// and Go grants no more steps at a time than the stack has room for.
//
// # Slow paths
//
// Some instructions do only their common case in line. Where one is said to
// miss, it leaves A and B as they were, even if one of them is Dst. If it has a
// Site, it then runs its SlowPath out of line and carries on after itself.
// Otherwise it goes to Target. Registers are saved inside the slow path, so the
// common case never spills for it.
package lir

import (
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// A Reg is a register. After allocation, general registers count from 0 and
// float registers from F0.
type Reg int32

// Special registers.
const (
	None Reg = -1
	F0   Reg = 64
)

// IsFloat reports whether r, an allocated register, is a float register.
func (r Reg) IsFloat() bool { return r >= F0 }

// Registers is how many registers a target lets the allocator use: of each sort,
// at least as many as carry arguments, and at most MostRegisters.
type Registers struct{ General, Float int }

// MostRegisters is the most that a target may have of one sort.
const MostRegisters = 32

// How many registers carry arguments and results.
const (
	GeneralArgs = 10
	FloatArgs   = 8
)

// SlotOffset returns how far slot i is from the return address, in bytes.
func SlotOffset(i int32) int32 { return -(i + 1) * heap.WordSize }

// StepWords is the stack that one step pays for.
const StepWords = 16

// A Class says what a register holds before allocation.
type Class uint8

// The classes.
const (
	Value Class = iota // a heap.Word that the collector must see
	Raw                // any other word
	Float
)

// A Label is a place in a function, counted from 0.
type Label int32

// A Cond is a comparison. The lowest bit negates it.
type Cond uint8

// The comparisons. The last two are unsigned, and only for Branch.
const (
	Eq Cond = iota
	Ne
	Lt
	Ge
	Gt
	Le
	Below
	AboveEq
)

// Not returns the opposite of c.
func (c Cond) Not() Cond { return c ^ 1 }

// Mirror returns the signed comparison that c is with its operands exchanged.
func (c Cond) Mirror() Cond {
	return [...]Cond{Eq: Eq, Ne: Ne, Lt: Gt, Ge: Le, Gt: Lt, Le: Ge}[c]
}

// Flags say more about an instruction.
type Flags uint8

// The flags.
const (
	// SmallA and SmallB say that an operand is known to be a small integer, and
	// needs no test. An immediate operand of arithmetic always is.
	SmallA Flags = 1 << iota
	SmallB
	// Static says that Imm points into heap.Code.Static. Targets can ignore it.
	Static
	// Cold marks a Mark that is seldom reached.
	Cold
	// Loop marks a Mark that is also reached from below.
	Loop
)

// A Site is a place where a function waits for a call to return.
type Site struct {
	heap.Frame
	Span source.Span // nowhere, in the run-time routines
	// Saves are the registers that a slow path must preserve.
	Saves []Save
	// Func.Code[Index] is the instruction that has this Site.
	Func  *Func
	Index int32
}

// A Save is a live register and its slot.
type Save struct {
	Reg  Reg
	Slot int32
	// Stored says that the slot already has the value.
	Stored bool
}

// A Func is a function, a thunk or a run-time routine.
type Func struct {
	Index int // in Program.Funcs
	Name  string
	// Definition names the top-level definition that the code came from. It is
	// empty for a run-time routine.
	Definition string
	Span       source.Span
	Code       []Instr
	Labels     int
	Slots      int       // the most that it uses at once, after allocation
	Tables     [][]Label // for Switch
	Classes    []Class   // of each register, before allocation
	// Abandonable says that it is a thunk, which its first instruction names, and that a
	// throw may cut it off. Every Site then has a Hole.
	Abandonable bool
	// ReturnedTo says that its entry is used as a return address, as Start and Barrier are.
	ReturnedTo bool
}

// A Program is all the code of a run.
type Program struct {
	// Funcs[0] is the code of black holes, and must be placed at offset 0.
	Funcs          []*Func
	Start, Barrier *Func // see heap.Code
	// Meter is that of the Core program, for the passes that follow.
	Meter *limits.Meter
}

// A Layout says where a target put a Program. Offsets are in any unit that suits
// the target, below heap.DataInfo.
type Layout struct {
	Entries []uint32 // of each Func, ascending
	Returns []Return // one for each Site, ascending
	Resume  uint32   // of the code that switches to a run's stack, if the target has any
	End     uint32   // of the instructions; any data follows
}

// A Return is the return address of a Site.
type Return struct {
	Offset uint32
	Site   *Site
}
