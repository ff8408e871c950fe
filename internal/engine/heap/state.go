package heap

// Slack is how many words may be allocated after finding HP below HeapLimit.
const Slack = 256

// MaxArgs is the length of State.Args.
const MaxArgs = 256

// State is all that compiled code knows of one run; a register points at it. In
// memory it is followed by a word for each of Code.Globals. It never moves.
type State struct {
	// HP, SP and Fuel are in registers while code runs.
	HP   Word  // the next free address; allocation goes upwards
	SP   Word  // the address of the return address at which the run resumes
	Fuel int64 // the steps left; code yields when they fall below zero

	// HeapLimit is at least Slack words below the end of the nursery.
	HeapLimit Word
	// An update is remembered unless the thunk's address, less YoungStart, is
	// below YoungSize, or the result is a small integer.
	YoungStart, YoungSize Word
	// Code stores the address at Remembered and adds a word to that. If it then
	// equals RememberedLimit, code has Go call Heap.DrainRemembered. A write to
	// an old slot is remembered likewise, unless the slot held a young value.
	Remembered, RememberedLimit Word

	// The collector may replace return addresses on the stack by that of
	// Code.Barrier, to learn which frames have been returned to. The barrier
	// continues at the address stored at Displaced, and takes a word off
	// Displaced.
	Displaced Word

	CodeBase Word // Code.Base
	HostSP   Word // where the entry stub keeps Go's stack pointer
	Request  Word // why code returned to Go: the Imm of a lir.Host
	Caller   Word // the Off of the last lir.Apply that missed its fast path

	// Code that is evaluating a text stores each character at Text, and adds a
	// word to that. It yields if Text then equals TextLimit.
	Text, TextLimit Word

	// Args carries values to and from Go, and arguments for which there are no
	// registers. They are roots only when Go says so.
	Args [MaxArgs]Word
}

// The offsets of the fields of State.
const (
	OffsetHP = iota * WordSize
	OffsetSP
	OffsetFuel
	OffsetHeapLimit
	OffsetYoungStart
	OffsetYoungSize
	OffsetRemembered
	OffsetRememberedLimit
	OffsetDisplaced
	OffsetCodeBase
	OffsetHostSP
	OffsetRequest
	OffsetCaller
	OffsetText
	OffsetTextLimit
	OffsetArgs
	OffsetGlobals = OffsetArgs + MaxArgs*WordSize
)

// A Return is an address that calls return to, as an offset from Code.Base.
type Return struct {
	Offset uint32
	Frame  *Frame
}

// Code is what the collector knows of a compiled program. Runs share it.
type Code struct {
	Base    Word
	Start   uint32   // a new stack holds this offset as its one return address
	Barrier uint32   // see State.Displaced
	Returns []Return // in order of Offset
	// Static holds constant objects. They point only at one another.
	Static []Word
	// Globals has a Thunk header for each top-level constant. A run starts with
	// a new thunk of each, which captures nothing, in the words after its State.
	Globals []Word
	// NewTracer starts a search for the globals that can still be used. It calls
	// keep once for each. A major collection may set the rest to Small(0).
	NewTracer func(keep func(global int)) Tracer
}

// A Tracer is told of the code that a collection finds alive. It ignores
// repeats, but not so cheaply that a collector should not filter them.
type Tracer interface {
	// Entry takes the Info of a thunk or function.
	Entry(offset uint32)
	// Return takes an index into Code.Returns.
	Return(index int)
	// Static takes a value that points into Code.Static.
	Static(value Word)
}
