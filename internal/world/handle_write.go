package world

import (
	"errors"
	"io"
	"unicode"
	"unicode/utf8"
)

// RawByte is added to a byte, to make what PutChar writes whatever the encoding.
const RawByte = unicode.MaxRune + 1

// sink returns where h writes, or nil.
func (h *Handle) sink() *Sink {
	switch h.number {
	case Stdout:
		return h.world.Out()
	case Stderr:
		return h.world.Err()
	}
	return h.out
}

// BeginWriting checks that h may be written, on behalf of an operation, and gives back
// to the file what was read ahead.
func (h *Handle) BeginWriting(location string) error {
	if err := h.needOpen(location); err != nil {
		return err
	}
	if h.mode == ReadMode {
		return h.fault(location, illegalOperation, "handle is not open for writing")
	}
	return h.failed(location, h.giveBack())
}

func (h *Handle) giveBack() error {
	if h.in == nil || h.info == nil || len(h.in.unread) == 0 {
		return nil
	}
	_, err := h.file.Seek(-int64(len(h.in.unread)), io.SeekCurrent)
	h.in.unread = nil
	return err
}

// PutChar writes a character to the handle of that number. Its error has been settled.
// After a Fault that is kept, the rest of the string is dropped.
func (w *World) PutChar(number int64, r rune) error {
	const mostDropped = 1 << 26 // more is taken for an endless string
	switch {
	case w.journal.replaying && number >= firstFile: // a replay shows its output, but has no files
		return nil
	case w.faults.pending == nil:
		return w.Settle(w.Handle(number).putChar(r))
	case w.faults.dropped == mostDropped:
		return w.faults.pending
	}
	w.faults.dropped++
	return nil
}

func (h *Handle) putChar(r rune) error {
	if h.state != open || h.mode != WriteMode {
		if err := h.BeginWriting("hPutStr"); err != nil {
			return err
		}
	}
	sink := h.sink()
	switch {
	case r < utf8.RuneSelf && h.text.keepsASCII():
		sink.buffer = append(sink.buffer, byte(r))
	case r >= RawByte:
		sink.buffer = append(sink.buffer, byte(r-RawByte))
	case h.text.canEncode(r):
		sink.buffer = h.text.encode(sink.buffer, r)
	default:
		return h.fault("commitBuffer", invalidArgument, "invalid character")
	}
	return h.writeFailed("commitBuffer", sink.flushIfFull())
}

// Flush sends on what has been written to h.
func (h *Handle) Flush() error {
	const location = "hFlush"
	if err := h.BeginWriting(location); err != nil {
		return err
	}
	return h.writeFailed(location, h.sink().flush())
}

// writeFailed is failed for the error of a Sink. That of a standard stream ends the run,
// which is quiet if the reader of a pipe has only seen enough.
func (h *Handle) writeFailed(location string, err error) error {
	if err == nil || h.number < firstFile {
		return err
	}
	if lost, ok := errors.AsType[*WriteError](err); ok {
		err = errors.Unwrap(lost.error)
	}
	if h.out != nil {
		h.out.err = nil // it has been told, and the disk may have room later
	}
	return h.failed(location, err)
}
