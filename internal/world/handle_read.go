package world

import (
	"bytes"
	"context"
	"errors"
	"io"
	"slices"
	"time"
	"unicode/utf8"
)

// chunkSize is how much of a lazy list is made at once: little enough to die young.
const chunkSize = 4 << 10

// beginReading checks that h may be read, and sends on what was written to it.
func (h *Handle) beginReading(location string) error {
	if err := h.needOpen(location); err != nil {
		return err
	}
	if h.in == nil {
		return h.fault(location, illegalOperation, "handle is not open for reading")
	}
	return h.failed(location, h.out.flush())
}

// fill waits for more bytes, and reports whether any came. The end is not remembered,
// since a file may grow and a terminal may be typed at again.
func (h *Handle) fill(ctx context.Context, location string) (bool, error) {
	s := h.in
	had := len(s.unread)
	if err := h.world.Memory.Afford(int64(2 * had)); err != nil {
		return false, err
	}
	for len(s.unread) == had && s.err == nil {
		if ctx.Err() != nil {
			return false, context.Cause(ctx)
		}
		if h.info != nil { // it never waits, so it needs no goroutine
			s.unread = slices.Grow(s.unread, bufferSize)
			var n int
			n, s.err = s.from.Read(s.unread[had : had+bufferSize])
			s.unread = s.unread[:had+n]
			continue
		}
		_ = h.world.FlushAll() // a prompt must show before its answer is awaited
		if err := s.await(ctx); err != nil {
			return false, err
		}
	}
	if len(s.unread) > had {
		return true, nil
	}
	err := s.err
	s.err = nil
	if errors.Is(err, io.EOF) {
		return false, nil
	}
	return false, h.failed(location, err)
}

// hasBytes reports whether any are unread, once it has waited for them.
func (h *Handle) hasBytes(location string) (bool, error) {
	if len(h.in.unread) > 0 {
		return true, nil
	}
	return h.fill(h.world.Context(), location)
}

// peek waits for the next character, and returns it with its size. At the end that is 0.
func (h *Handle) peek(location string) (r rune, size int, err error) {
	for atEnd := false; ; {
		r, size = h.text.decode(&h.in.unread, atEnd)
		switch {
		case r == invalid:
			return 0, 0, h.fault(location, invalidArgument, "invalid byte sequence")
		case size > 0 || atEnd:
			return r, size, nil
		}
		more, err := h.fill(h.world.Context(), location)
		if err != nil {
			return 0, 0, err
		}
		atEnd = !more
	}
}

// LookAhead returns the next character, and leaves it unread.
func (h *Handle) LookAhead() (rune, error) {
	r, _, err := h.next("hLookAhead")
	return r, err
}

// GetChar reads a character.
func (h *Handle) GetChar() (rune, error) {
	r, size, err := h.next("hGetChar")
	if err == nil {
		h.in.unread = h.in.unread[size:]
	}
	return r, err
}

// next is peek for an operation that needs a character.
func (h *Handle) next(location string) (r rune, size int, err error) {
	if err := h.beginReading(location); err != nil {
		return 0, 0, err
	}
	r, size, err = h.peek(location)
	if err == nil && size == 0 {
		err = h.fault(location, endOfFile, "")
	}
	return r, size, err
}

// GetLine reads a line, and returns it without its end.
func (h *Handle) GetLine() (string, error) {
	const location = "hGetLine"
	r, size, err := h.next(location)
	var line []byte
	for ; err == nil && size > 0; r, size, err = h.peek(location) {
		h.in.unread = h.in.unread[size:]
		if r == '\n' {
			break
		}
		line = utf8.AppendRune(line, r)
		line = h.takePlain(line, bufferSize, '\n')
		if len(line) > bufferSize {
			err = h.world.Memory.Afford(int64(2 * len(line)))
		}
		if err != nil {
			return "", err
		}
	}
	return string(line), err
}

// takePlain moves up to so many bytes to text, while they stand for themselves and are
// not stop.
func (h *Handle) takePlain(text []byte, most int, stop byte) []byte {
	if !h.text.keepsASCII() {
		return text
	}
	unread := h.in.unread
	n := 0
	for n < min(most, len(unread)) && unread[n] < utf8.RuneSelf && unread[n] != stop {
		n++
	}
	h.in.unread = unread[n:]
	return append(text, unread[:n]...)
}

// IsEOF reports whether nothing is left to read.
func (h *Handle) IsEOF() (bool, error) {
	const location = "hIsEOF"
	if err := h.beginReading(location); err != nil {
		return false, err
	}
	more, err := h.hasBytes(location)
	return !more, err
}

// WaitForInput reports whether input comes within so many milliseconds, or at all if
// that is negative.
func (h *Handle) WaitForInput(milliseconds int64) (bool, error) {
	const location = "hWaitForInput"
	more, late, err := h.hasBytesWithin(location, milliseconds)
	if err == nil && !more && !late {
		return false, h.fault(location, endOfFile, "")
	}
	return more, err
}

func (h *Handle) hasBytesWithin(location string, milliseconds int64) (more, late bool, err error) {
	// What has come already still has to be fetched by a goroutine.
	const shortest, longest = 5, 1 << 40
	if err := h.beginReading(location); err != nil || len(h.in.unread) > 0 {
		return err == nil, false, err
	}
	ctx := h.world.Context()
	if milliseconds >= 0 && h.info == nil {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, time.Duration(min(max(milliseconds, shortest), longest))*time.Millisecond)
		defer cancel()
	}
	more, err = h.fill(ctx, location)
	if err != nil && ctx.Err() != nil {
		return false, true, h.world.Interrupt()
	}
	return more, false, err
}

// SemiClose promises the rest of h to GetChunk, on behalf of the operation reader.
func (h *Handle) SemiClose(reader string) error {
	if err := h.beginReading(reader); err != nil {
		return err
	}
	h.state = semiClosed
	h.reader = reader
	return nil
}

// GetChunk reads the next characters of a semi-closed handle. At the end, or at a
// fault, it closes h and returns "".
func (h *Handle) GetChunk() (string, error) {
	if h.state != semiClosed {
		return "", h.fault("hGetContents", illegalOperation, "delayed read on closed handle")
	}
	text, err := h.takeChunk(h.reader)
	if text == "" {
		_ = h.Close() // nothing is unwritten
	}
	return text, err
}

// GetSome reads the next characters of an open handle, or "" at its end.
func (h *Handle) GetSome() (string, error) {
	const location = "hGetChunk"
	if err := h.beginReading(location); err != nil {
		return "", err
	}
	return h.takeChunk(location)
}

// takeChunk waits for one character, and takes those too that have come with it.
func (h *Handle) takeChunk(location string) (string, error) {
	r, size, err := h.peek(location)
	var text []byte
	for size > 0 && r != invalid && len(text) < chunkSize {
		h.in.unread = h.in.unread[size:]
		text = utf8.AppendRune(text, r)
		text = h.takePlain(text, chunkSize, utf8.RuneSelf)
		r, size = h.text.decode(&h.in.unread, false)
	}
	return string(text), err
}

// GetBytes reads up to so many, whatever the encoding. It waits for the first as
// WaitForInput does, and returns none if that does not come.
func (h *Handle) GetBytes(location string, most, milliseconds int64) (string, error) {
	if more, _, err := h.hasBytesWithin(location, milliseconds); !more {
		return "", err
	}
	n := min(most, int64(len(h.in.unread)))
	taken := string(h.in.unread[:n])
	h.in.unread = h.in.unread[n:]
	return taken, nil
}

// GetByteLine is GetLine, whatever the encoding.
func (h *Handle) GetByteLine() (string, error) {
	const location = "Data.ByteString.hGetLine"
	if err := h.beginReading(location); err != nil {
		return "", err
	}
	for searched := 0; ; {
		unread := h.in.unread
		if i := bytes.IndexByte(unread[searched:], '\n'); i >= 0 {
			h.in.unread = unread[searched+i+1:]
			return string(unread[:searched+i]), nil
		}
		searched = len(unread)
		more, err := h.fill(h.world.Context(), location)
		switch {
		case err != nil:
			return "", err
		case !more && searched == 0:
			return "", h.fault(location, endOfFile, "")
		case !more:
			h.in.unread = nil
			return string(unread), nil
		}
	}
}
