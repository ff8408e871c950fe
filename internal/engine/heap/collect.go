package heap

// A collection is the state of the collector, which can stop between slices.
type collection struct {
	*Heap
	phase phase
	major bool
	// promoteAll says that no object is to stay young.
	promoteAll bool

	condemned span // the addresses of the objects that move
	fresh     span // those that have not survived a collection yet
	oldBefore Word // the size of the old generation at the start

	// Memory that is free once the collection ends.
	fromChunks []*chunk
	fromYoung  mapping

	walk stackWalk
	// pending are addresses outside the young generation to be scanned.
	pending []Word
	// Cheney's scan pointers: objects before them have had their fields moved.
	oldChunk              int
	oldScan, survivorScan Word
	unscanned             []*largeArray

	liveness  liveness
	selectors []Word // for shorten
	budget    int    // the words left to scan in this slice
}

type phase uint8

const (
	idle phase = iota
	scanningStack
	scanningObjects
	failed
)

// slice is how many words a collection scans between chances of interrupt.
const slice = 256 * 1024

// outOfMemory is the panic that leaves the copying loop when the system refuses
// a chunk.
type outOfMemory struct{}

// begin starts a collection, which advance carries out.
func (c *collection) begin(major bool) error {
	c.DrainRemembered()
	c.fitContainer()
	if c.policy.stress {
		if err := c.verify(); err != nil {
			return err
		}
	}
	c.young.nursery.free = c.State.HP
	c.major = major
	c.fresh = c.young.nursery.used()
	c.oldBefore = c.old.size()
	if err := c.chooseSurvivorArea(); err != nil {
		return err
	}
	// The remembered set becomes work to do, and a new one starts in its storage.
	c.pending, c.remembered = c.remembered, c.pending[:0]
	c.distinct = 0
	if major {
		c.condemned = c.static.complement()
		c.pending = c.pending[:0] // being old keeps nothing alive
		c.fromChunks = c.old.detach()
		c.beginLiveness()
	}
	c.oldChunk = len(c.old.chunks) - 1
	c.oldScan = c.old.last().free
	c.survivorScan = c.young.survivors.start
	c.beginStack()
	c.phase = scanningStack
	return nil
}

// chooseSurvivorArea finds one in the present young generation, or in a new one
// if the nursery needs another size.
func (c *collection) chooseSurvivorArea() error {
	p, y := &c.policy, &c.young
	p.admit()
	if p.request > p.limit/2 {
		return c.exhausted()
	}
	tooSmall := y.capacity < p.nursery
	tooLarge := y.capacity > 2*max(p.nursery, p.mostNursery())
	if tooSmall || tooLarge {
		from := y.memory
		remapped := y.remap(p.nursery)
		if remapped {
			c.condemned = from.span
			c.fromYoung = from
			return nil
		}
		if p.request+nurseryOverhead > y.capacity {
			return c.refused()
		}
	}
	c.condemned = y.flip(p.nursery)
	return nil
}

// advance scans up to about the given number of words. The collection has ended
// if the phase is then idle.
func (c *collection) advance(words int) (err error) {
	defer func() {
		r := recover()
		switch r {
		case nil:
		case outOfMemory{}:
			c.phase = failed
			err = c.refused()
		default:
			panic(r)
		}
	}()
	c.budget = words
	if c.phase == scanningStack {
		finished := c.scanStack()
		if !finished {
			return nil
		}
		if !c.major { // which instead finds those that code can reach
			c.scanRoots(c.Globals)
		}
		c.scanRoots(c.Roots)
		c.scanRoots(c.Kept)
		c.scanRoots(c.State.Args[:c.LiveArgs])
		c.phase = scanningObjects
	}
	for c.budget > 0 {
		// What is old comes first, so that all it reaches is promoted with it.
		worked := c.scanPending() || c.scanOld() || c.scanLarge() || c.scanSurvivors()
		if !worked {
			return c.finish()
		}
	}
	return nil
}

func (c *collection) scanRoots(roots []Word) {
	for i, w := range roots {
		roots[i] = c.evacuate(w, false)
	}
}

// scanPending, scanOld and scanSurvivors each do some work, or report that they
// have none.
func (c *collection) scanPending() bool {
	if len(c.pending) == 0 {
		return false
	}
	const cost = 4 // in words of an area, since these lie anywhere in memory
	for len(c.pending) > 0 && c.budget > 0 {
		last := len(c.pending) - 1
		address := c.pending[last]
		c.pending = c.pending[:last]
		c.scanWord(address, true)
		c.budget -= cost
	}
	return true
}

func (c *collection) scanOld() bool {
	for c.oldChunk < 0 || c.oldScan == c.old.chunks[c.oldChunk].free {
		if c.oldChunk == len(c.old.chunks)-1 {
			return false
		}
		c.oldChunk++
		c.oldScan = c.old.chunks[c.oldChunk].start
	}
	c.oldScan = c.scanArea(&c.old.chunks[c.oldChunk].area, c.oldScan, true)
	return true
}

func (c *collection) scanSurvivors() bool {
	if c.survivorScan == c.young.survivors.free {
		return false
	}
	c.survivorScan = c.scanArea(&c.young.survivors, c.survivorScan, false)
	return true
}

// finish frees what was condemned, and plans the next cycle.
func (c *collection) finish() error {
	p := &c.policy
	copied := c.young.survivors.used().size + c.old.size()
	if c.major {
		c.dropDeadGlobals()
		c.large.sweep(p.affordable(largeGrowth))
		c.large.threshold = 2*c.large.size + c.old.size() + c.stackDepth()
		p.survived(c.oldBefore, c.old.size(), c.stackDepth()+c.large.slots)
		c.stats.Major++
	} else {
		copied -= c.oldBefore
		p.adapt(copied)
	}
	c.stats.Collections++
	c.stats.Bytes += int64(c.fresh.size)
	c.stats.Copied += int64(copied)
	if p.stress {
		poison(c.fresh)
	}
	c.abandon()
	const trimEvery = 256 // collections, for a run that needs no major one
	if c.major || c.stats.Collections%trimEvery == 0 {
		// The next major collection needs all that is left.
		c.old.trim(min(p.threshold+p.live, 2*c.oldBudget()) + 2*c.old.chunkSize)
		c.trimStack()
	}
	p.admit()
	c.openNursery(p.request)
	c.phase = idle
	if c.major && c.isCrowded() {
		vacated := c.vacate()
		if vacated {
			return c.begin(true)
		}
	}
	if c.major && c.overLimit() {
		return c.exhausted()
	}
	return nil
}

// abandon frees the memory that objects were being copied from.
func (c *collection) abandon() {
	c.old.recycle(c.fromChunks)
	c.fromChunks = nil
	c.fromYoung.unmap()
}
