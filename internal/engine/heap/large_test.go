package heap

import (
	"testing"

	"github.com/unwind-lang/unwind/internal/core"
)

// array returns a new one, which is not a root.
func (m mutator) array(op *core.Primitive, count int64, filler Word) Word {
	m.State.Args[0] = Small(count)
	m.State.Args[1] = filler
	_, err := m.Access(op)
	m.must(err)
	m.LiveArgs = 0
	return m.State.Args[0]
}

func TestALargeArrayIsFilledWithAnOldThunkWhoseValueIsYoung(t *testing.T) {
	m := newMutator(t, Config{})
	m.Roots[0] = m.thunk()
	m.collect(false)
	m.collect(false)
	m.array(core.NewBytes, 2*largeGrowth, Nil) // so that the next brings on a major collection
	m.update(m.Roots[0], m.cons(Small(7), Nil))
	m.Roots[0] = m.array(core.NewSlots, 100_000, m.Roots[0])
	if m.stats.Major != 1 {
		t.Fatalf("%d major collections", m.stats.Major)
	}
	m.must(m.verify())
}

func TestADeadLargeArrayMakesWayForTheStack(t *testing.T) {
	m := newMutator(t, Config{MaxBytes: 16 * megabyte})
	m.array(core.NewBytes, 10*megabyte, Nil)
	for m.stackDepth() < 10*megabyte {
		m.must(m.grant())
		m.push(pairOffset, Nil, Nil, Nil)
	}
	if m.large.size != 0 {
		t.Errorf("%d bytes of arrays are left", m.large.size)
	}
}
