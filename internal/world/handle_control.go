package world

import (
	"fmt"
	"io"
)

// A buffering is one of these, or the size of a block. It is only remembered: all output
// is buffered, and sent on before a wait and every few milliseconds.
const (
	noBuffering    = -2
	lineBuffering  = -1
	blockBuffering = 0
)

// Buffering returns the buffering of h.
func (h *Handle) Buffering() (int64, error) { return h.buffering, h.needNotClosed("hGetBuffering") }

// SetBuffering sets that. A terminal without any gives each key at once.
func (h *Handle) SetBuffering(buffering int64) error {
	const location = "hSetBuffering"
	if err := h.needNotClosed(location); err != nil {
		return err
	}
	h.buffering = buffering
	if h.in == nil || !h.isTerminal() {
		return nil
	}
	return h.failed(location, h.world.terminal.set(h.device(), wholeLines, buffering != noBuffering))
}

func (h *Handle) isSeekable() bool { return h.info != nil && h.mode != AppendMode }

// IsSeekable reports whether h has a position.
func (h *Handle) IsSeekable() (bool, error) { return h.isSeekable(), h.needOpen("hIsSeekable") }

// level makes the position and contents of the file those that the program sees.
func (h *Handle) level(location string) error {
	if err := h.needOpen(location); err != nil {
		return err
	}
	if err := h.sink().flush(); err != nil {
		return h.writeFailed(location, err)
	}
	return h.failed(location, h.giveBack())
}

func (h *Handle) seek(location string, offset int64, whence int) (int64, error) {
	if err := h.level(location); err != nil {
		return 0, err
	}
	if !h.isSeekable() {
		return 0, h.fault(location, illegalOperation, "handle is not seekable")
	}
	position, err := h.file.Seek(offset, whence)
	return position, h.failed(location, err)
}

// MoveTo sets the position, as io.Seeker does.
func (h *Handle) MoveTo(offset int64, whence int) error {
	position, err := h.seek("hSeek", offset, whence)
	if err == nil {
		h.text.begun = position > 0
	}
	return err
}

// Tell returns the position.
func (h *Handle) Tell() (int64, error) { return h.seek("hGetPosn", 0, io.SeekCurrent) }

// Size returns the number of bytes in the file.
func (h *Handle) Size() (int64, error) {
	const location = "hFileSize"
	if err := h.level(location); err != nil {
		return 0, err
	}
	if h.info == nil {
		return 0, h.fault(location, inappropriateType, "not a regular file")
	}
	info, err := h.file.Stat()
	if err != nil {
		return 0, h.failed(location, err)
	}
	return info.Size(), nil
}

// SetSize cuts or extends the file.
func (h *Handle) SetSize(size int64) error {
	const location = "hSetFileSize"
	if err := h.level(location); err != nil {
		return err
	}
	if h.info == nil {
		return h.fault(location, invalidArgument, "Invalid argument")
	}
	return h.failed(location, h.file.Truncate(size))
}

// Describe returns the text of hShow.
func (h *Handle) Describe() (string, error) {
	if h.state == closed {
		return "{closed}", nil
	}
	use := [...]string{"readable", "writable", "writable (append)", "read-writable"}[h.mode]
	if h.state == semiClosed {
		use = "semi-closed"
	}
	buffering := fmt.Sprintf("block (%d)", h.buffering)
	switch h.buffering {
	case noBuffering:
		buffering = "none"
	case lineBuffering:
		buffering = "line"
	case blockBuffering:
		buffering = "block (2048)"
	}
	return fmt.Sprintf("{loc=%s,type=%s,buffering=%s}", h.name, use, buffering), nil
}

// SetBinary makes each byte a character, or else goes back to UTF-8.
func (h *Handle) SetBinary(binary bool) {
	h.text = textMode{}
	if binary {
		h.text.encoding = binaryMode
	}
}

// Encoding returns the encoding of h.
func (h *Handle) Encoding() Encoding { return h.text.encoding }

// SetEncoding sets that.
func (h *Handle) SetEncoding(e Encoding) {
	h.text = textMode{encoding: e, readsCRLF: h.text.readsCRLF, writesCRLF: h.text.writesCRLF}
}

// SetNewlines says whether CR LF is read as a newline, and whether one is written so.
func (h *Handle) SetNewlines(readsCRLF, writesCRLF bool) {
	h.text.readsCRLF = readsCRLF
	h.text.writesCRLF = writesCRLF
}
