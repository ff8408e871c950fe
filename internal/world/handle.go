package world

import (
	"cmp"
	"errors"
	"io"
	"os"
)

// A Handle is a file or a standard stream, as the Haskell Report describes it and with
// the messages of GHC. A program knows it by its number, and keeps none of its state,
// so a machine needs no mutation to use one.
type Handle struct {
	world  *World // that last asked for it
	number int64
	name   string
	mode   Mode
	state  handleState

	file *os.File    // nil for a standard stream that is none, or must not be treated as one
	info os.FileInfo // nil unless file is a regular one
	in   *stream     // nil unless it may be read
	out  *Sink       // nil unless it is a file that may be written

	buffering int64
	text      textMode
	// reader is the operation that has made it semi-closed, for messages.
	reader string
}

// The numbers of the standard handles.
const (
	Stdin = iota
	Stdout
	Stderr
	firstFile
)

// A Mode says what a file is opened for. They are in the order of Haskell's IOMode.
type Mode int64

// The modes.
const (
	ReadMode Mode = iota
	WriteMode
	AppendMode
	ReadWriteMode
)

type handleState uint8

const (
	open       handleState = iota
	semiClosed             // all that is left in it has been promised to a lazy list
	closed
)

// Handle returns the handle of that number. One from a run that is over is closed.
func (w *World) Handle(number int64) *Handle {
	if number < firstFile {
		if w.standard[number] == nil {
			w.standard[number] = w.standardHandle(number)
		}
		return w.standard[number]
	}
	h := w.inputs.handles[number]
	if h == nil {
		h = &Handle{number: number, name: "<file>", state: closed}
	}
	h.world = w
	return h
}

func (w *World) standardHandle(number int64) *Handle {
	names := [...]string{"<stdin>", "<stdout>", "<stderr>"}
	h := &Handle{world: w, number: number, name: names[number], mode: WriteMode, buffering: blockBuffering}
	if number == Stdin {
		h.mode = ReadMode
		h.in = &stream{from: w.Stdin}
		if w.Stdin == nil {
			h.in.from = io.MultiReader()
		}
	}
	// To seek in a file that a stream was redirected to, or to cut it, needs the grant.
	if file, ok := h.standardStream().(*os.File); ok && w.Grants.Files {
		h.attach(file)
	}
	if number == Stderr {
		h.buffering = noBuffering
	} else if h.isTerminal() {
		h.buffering = lineBuffering
	}
	return h
}

func (h *Handle) standardStream() any {
	return [...]any{h.world.Stdin, h.world.Stdout, h.world.Stderr}[h.number]
}

func (h *Handle) attach(file *os.File) {
	h.file = file
	if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
		h.info = info
	}
}

// Name returns the path that h was opened with.
func (h *Handle) Name() string { return h.name }

func (h *Handle) fault(location, kind, description string) error {
	return h.blame(newFault(location, kind, description))
}

// failed is fault for an error of the operating system, which may be nil.
func (h *Handle) failed(location string, err error) error {
	if err == nil {
		return nil
	}
	return h.blame(systemFault(location, err))
}

func (h *Handle) blame(f *Fault) error {
	f.Handle = h.number
	return f.about(h.name)
}

func (h *Handle) needNotClosed(location string) error {
	if h.state == closed {
		return h.fault(location, illegalOperation, "handle is closed")
	}
	return nil
}

func (h *Handle) needOpen(location string) error {
	if h.state == semiClosed {
		return h.fault(location, illegalOperation, "handle is semi-closed")
	}
	return h.needNotClosed(location)
}

// IsOpen reports whether h is neither closed nor semi-closed.
func (h *Handle) IsOpen() (bool, error) { return h.state == open, nil }

// IsClosed reports whether h is closed.
func (h *Handle) IsClosed() (bool, error) { return h.state == closed, nil }

// IsReadable reports whether h was opened for reading.
func (h *Handle) IsReadable() (bool, error) { return h.in != nil, h.needOpen("hIsReadable") }

// IsWritable reports whether h was opened for writing.
func (h *Handle) IsWritable() (bool, error) { return h.mode != ReadMode, h.needOpen("hIsWritable") }

// Close flushes h and closes it, if it is not closed yet. A standard stream stays open
// for the process.
func (h *Handle) Close() error {
	delete(h.world.inputs.openHandles, h.number)
	return h.writeFailed("hClose", h.close())
}

func (h *Handle) close() error {
	if h.state == closed {
		return nil
	}
	h.state = closed
	err := h.sink().flush()
	if h.number >= firstFile {
		err = cmp.Or(err, h.file.Close())
	}
	h.file = nil
	h.info = nil
	h.in = nil
	h.out = nil
	return err
}

// flushHandles sends on what has been written to files. A Sink remembers its error.
func (in *Inputs) flushHandles() (lost error) {
	for _, h := range in.openHandles {
		lost = errors.Join(lost, h.out.flush())
	}
	return lost
}
