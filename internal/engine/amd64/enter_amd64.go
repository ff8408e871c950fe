package amd64

import "github.com/unwind-lang/unwind/internal/engine/heap"

// Enter resumes a run on its own stack, and returns at its next lir.Host.
func Enter(s *heap.State)
