package arm64

import "github.com/unwind-lang/unwind/internal/engine/heap"

// Enter resumes the run whose state is s, and returns when it next calls Go.
//
//go:noescape
func Enter(s *heap.State)

// These reach enter_arm64.s through go_asm.h.
const (
	offsetHP        = heap.OffsetHP
	offsetSP        = heap.OffsetSP
	offsetFuel      = heap.OffsetFuel
	offsetHeapLimit = heap.OffsetHeapLimit
	offsetCodeBase  = heap.OffsetCodeBase
	offsetHostSP    = heap.OffsetHostSP
)
