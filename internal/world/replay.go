package world

// A journal holds what a run's inputs gave, in order.
type journal struct {
	outcomes  *[]outcome // shared with replays; nil unless recording
	next      int
	replaying bool
}

type outcome struct {
	value any
	err   error
}

// Record makes w remember what its inputs give, so that the run can be replayed.
func (w *World) Record() { w.journal.outcomes = new([]outcome) }

// Replay returns a World for a copy of the run as it stands. It gives the inputs
// that w goes on to give, and has no effect on anything. The copy must not get
// ahead of the recorded run.
func (w *World) Replay() *World {
	replay := &World{Args: w.Args, Grants: w.Grants, Host: w.Host, journal: w.journal}
	replay.journal.replaying = true
	return replay
}

// Replaying reports whether w came from Replay.
func (w *World) Replaying() bool { return w.journal.replaying }

// Once returns what input gives or, in a replay, what it gave the first time.
func Once[T any](w *World, input func() (T, error)) (T, error) {
	j := &w.journal
	if j.outcomes == nil {
		return input()
	}
	if !j.replaying {
		value, err := input()
		*j.outcomes = append(*j.outcomes, outcome{value, err})
	}
	past := (*j.outcomes)[j.next]
	j.next++
	return past.value.(T), past.err
}
