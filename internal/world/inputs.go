package world

import "maps"

// Inputs are the streams that a program is reading, the commands behind them, and its Handles.
// They usually end with a World, but can be lent to one after another, for lazy lists
// that outlast a run.
type Inputs struct {
	streams    map[int64]*stream
	lastStream int64
	commands   map[int64]*command

	// The Handles of files, by number. A closed one still has its name.
	handles, openHandles map[int64]*Handle
	handlesMade          int64
	variables            []string // nil until the environment is first used
}

// Borrow makes w read from lent, and leave what is unread there when it is closed.
// Standard input stays w's own. Nothing may have been opened yet.
func (w *World) Borrow(lent *Inputs) {
	w.inputs = *lent
	w.lender = lent
	*lent = Inputs{}
}

// releaseInputs closes them, or returns them to their lender.
func (w *World) releaseInputs() {
	if w.lender == nil {
		w.inputs.Close()
		return
	}
	maps.DeleteFunc(w.inputs.streams, func(_ int64, s *stream) bool { return s.closer == nil })
	*w.lender = w.inputs
	w.inputs = Inputs{}
	w.lender = nil
}

// CanWait reports whether in may be left until another run. A command that is still
// writing may not: the next Ctrl-C would cut its output short without a word.
func (in *Inputs) CanWait() bool {
	const mostOpen = 64 // well within any system's limit on open files
	for _, c := range in.commands {
		if c.output.err == nil {
			return false
		}
	}
	return len(in.streams)+len(in.commands)+len(in.openHandles) <= mostOpen
}

// Close closes the streams, and ends the commands that are still running.
func (in *Inputs) Close() {
	for _, c := range in.commands {
		c.stop()
	}
	for _, s := range in.streams {
		s.close()
	}
	for _, h := range in.openHandles {
		_ = h.close() // the World that last wrote to it has flushed it
	}
	in.commands = nil
	in.streams = nil
	clear(in.openHandles)
}
