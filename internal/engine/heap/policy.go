package heap

import (
	"math/bits"

	"github.com/unwind-lang/unwind/internal/world/limits"
)

// A policy decides how large the nursery is and when to collect everything.
type policy struct {
	wanted      Word // Config.MaxBytes
	limit       Word // that, or less if a container has less to give
	stress      bool
	leastGrowth Word // of the old generation between major collections

	nursery   Word // its size for the next cycle
	request   Word // the bytes last reserved, which every new nursery must hold
	live      Word // the size of the old generation after the last major collection
	threshold Word // its size at the next

	nextLook  Word  // how much the heap may touch before it asks the container again
	contained error // for reaching what the container last allowed
}

const (
	// leastNursery stays in the second-level cache, and usualMostNursery in the
	// third. Only a large old generation earns a larger one.
	leastNursery     = 1 * megabyte
	usualMostNursery = 4 * megabyte
	mostNursery      = 32 * megabyte

	// leastGrowth is how much is promoted between major collections. It is small
	// because only they can stop a dead old thunk from dragging a whole lazy
	// stream after it, and with little alive they cost no more than minor ones.
	leastGrowth = 256 * kilobyte

	// quick is the most memory that is collected without a chance of interrupt.
	quick = 16 * megabyte

	// firstLook spares a small run the cost of reading a container's files.
	firstLook = 4 * megabyte

	// noLimit is more than any machine has, and far from overflowing.
	noLimit = 1 << 46
)

func newPolicy(config Config, code *Code) policy {
	// A major collection also traces the code, at about this cost for each call in it.
	const bytesPerReturn = 256
	p := policy{limit: Word(config.MaxBytes), stress: config.Stress}
	p.leastGrowth = leastGrowth + min(Word(len(code.Returns)*bytesPerReturn+len(code.Static)*WordSize), quick)
	p.threshold = p.leastGrowth
	if config.MaxBytes <= 0 {
		p.limit = noLimit
	}
	p.wanted = p.limit
	p.nextLook = firstLook
	p.nursery = p.affordable(leastNursery)
	return p
}

// affordable cuts a size down to a power of two that is a small part of the limit.
func (p *policy) affordable(size Word) Word {
	const share = 16
	size = max(min(size, p.limit/share), pageSize)
	return 1 << (bits.Len64(uint64(size)) - 1)
}

func (p *policy) chunkSize() Word {
	const share = 32 // of the limit, since a chunk that is begun counts in full
	return p.affordable(min(hugePage, p.limit/share))
}

func (p *policy) mostNursery() Word {
	return p.affordable(min(max(usualMostNursery, p.live/2), mostNursery))
}

// adapt sizes the nursery by how much of the last one had to be copied. A larger
// one gives objects longer to die, and a smaller one stays in a faster cache.
func (p *policy) adapt(copied Word) {
	const much, little = 32, 256 // as one part in so many
	switch {
	case copied > p.nursery/much:
		p.nursery *= 2
	case copied < p.nursery/little:
		p.nursery /= 2
	}
	p.nursery = min(max(p.nursery, p.affordable(leastNursery)), p.mostNursery())
}

// admit makes the nursery large enough for the request, and for several like it
// if the limit allows.
func (p *policy) admit() {
	const several = 8
	least := roundUp(p.request+nurseryOverhead, pageSize)
	p.nursery = max(p.nursery, least, p.affordable(min(several*p.request, mostNursery)))
}

// survived sets the next threshold after a major collection. The stack and large
// arrays count too, because each such collection has to scan them.
func (p *policy) survived(before, live, scanned Word) {
	growth := live + scanned/2
	memoryIsNoConcern := live < quick/4
	littleWasFreed := live > before/4*3
	if memoryIsNoConcern || littleWasFreed {
		growth *= 2
	}
	p.live = live
	p.threshold = live + max(growth, p.leastGrowth)
}

// touched returns about how much of the heap's memory is resident.
func (h *Heap) touched() Word {
	return h.young.memory.size + h.old.mapped + h.large.size + max(h.stack.deepest, h.stackDepth())
}

// fitContainer sets the limit by what a container has left, each time that the heap
// has grown by an eighth. Other processes and other runs may have grown too.
func (h *Heap) fitContainer() { h.fitContainerWith(0) }

// fitContainerWith is fitContainer for a heap that is about to grow by so much.
func (h *Heap) fitContainerWith(growth Word) {
	p := &h.policy
	touched := h.touched()
	if touched+growth < p.nextLook {
		p.nextLook = min(p.nextLook, max(2*touched, firstLook))
		return
	}
	p.nextLook = touched + touched/8
	most, reached := limits.Touchable(int64(touched), int64(p.wanted))
	p.limit = min(p.wanted, Word(most))
	p.contained = reached
}

// oldBudget returns how large the old generation may be, leaving room to copy it
// and the nurseryful by which it may overshoot.
func (h *Heap) oldBudget() Word {
	nursery := h.young.capacity
	survivors := 2 * nursery / survivorShare
	overshoot := 2 * min(nursery, h.policy.mostNursery()) // and its copy
	others := nursery + survivors + overshoot + h.large.size + h.stackDepth()
	return (h.policy.limit - min(others, h.policy.limit)) / 2
}

// majorDue reports whether the next collection should be a major one.
func (h *Heap) majorDue() bool {
	return h.old.size() > min(h.policy.threshold, h.oldBudget())
}

// majorNow is majorDue for a collection that Reserve must finish. It leaves a
// long one to StackRoom, unless that has not been called in time.
func (h *Heap) majorNow() bool {
	if h.policy.stress && h.stats.Collections%stressMajorEvery == 0 {
		return true
	}
	if !h.majorDue() {
		return false
	}
	due := min(h.policy.threshold, h.oldBudget())
	grace := due/8 + 2*h.policy.nursery
	return !h.majorIsLong() || h.old.size() > due+grace
}

func (h *Heap) majorIsLong() bool { return h.old.size()+h.large.slots+h.stackDepth() > quick }

// overLimit reports, after a major collection, whether too little was freed to
// go on. Going on until nothing is would collect ever more often.
func (h *Heap) overLimit() bool {
	sevenEighths := h.oldBudget() / 8 * 7
	return h.old.size() >= sevenEighths
}
