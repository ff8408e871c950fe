package engine

import (
	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// A processor is a target whose code runs directly.
type processor struct {
	registers lir.Registers
	assemble  func(*lir.Program) ([]byte, lir.Layout)
	enter     func(*heap.State)
	// disassemble describes the instruction at an offset, and returns its size.
	disassemble func(code []byte, offset int, names lir.Names) (text, comment string, size int)
}
