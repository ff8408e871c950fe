package world

import (
	"encoding/binary"
	"unicode/utf16"
	"unicode/utf8"
)

// An Encoding says how characters are bytes. Haskell's System.IO knows these by number.
type Encoding int64

const (
	utf8Plain Encoding = iota
	latin1
	ascii
	char8      // the low byte of any character
	binaryMode // the same, but reported as no encoding
	utf8Marked // it begins with a byte-order mark, as do the next two
	utf16Marked
	utf32Marked
	utf16Big
	utf32Big
	utf16Little
	utf32Little
)

const (
	invalid       = -1 // bytes that are no character
	byteOrderMark = '\uFEFF'
)

// A textMode turns the bytes of a handle into characters and back.
type textMode struct {
	encoding              Encoding
	readsCRLF, writesCRLF bool
	// begun says that the place of a byte-order mark has been passed, and swapped that
	// the one there was little-endian.
	begun, swapped bool
}

// keepsASCII reports whether each ASCII character is its own byte, both ways.
func (m *textMode) keepsASCII() bool {
	return m.encoding < utf8Marked && !m.readsCRLF && !m.writesCRLF
}

func (m *textMode) awaitsMark() bool {
	return !m.begun && utf8Marked <= m.encoding && m.encoding <= utf32Marked
}

type byteOrder interface {
	binary.ByteOrder
	binary.AppendByteOrder
}

func (m *textMode) order() byteOrder {
	if m.swapped || m.encoding >= utf16Little {
		return binary.LittleEndian
	}
	return binary.BigEndian
}

// decode returns the first character of the unread bytes and its size, which is 0 if it
// has yet to arrive. It takes nothing from them but a byte-order mark.
func (m *textMode) decode(unread *[]byte, atEnd bool) (r rune, size int) {
	if m.awaitsMark() {
		m.passMark(unread)
	}
	r, size = m.first(*unread)
	if size == 0 && atEnd && len(*unread) > 0 {
		return invalid, 1
	}
	if r != '\r' || !m.readsCRLF {
		return r, size
	}
	second, more := m.first((*unread)[size:])
	switch {
	case second == '\n':
		return '\n', size + more
	case more == 0 && !atEnd:
		return 0, 0
	}
	return r, size
}

func (m *textMode) passMark(unread *[]byte) {
	swapped := *m
	swapped.swapped = true
	for _, mode := range []textMode{*m, swapped} {
		r, size := mode.first(*unread)
		m.begun = m.begun || size > 0
		if r == byteOrderMark {
			m.swapped = mode.swapped
			*unread = (*unread)[size:]
			return
		}
	}
}

func (m *textMode) first(b []byte) (r rune, size int) {
	if len(b) == 0 {
		return 0, 0
	}
	switch m.encoding {
	case utf8Plain, utf8Marked:
		return firstOfUTF8(b)
	case utf16Marked, utf16Big, utf16Little:
		return firstOfUTF16(b, m.order())
	case utf32Marked, utf32Big, utf32Little:
		if len(b) < 4 {
			return 0, 0
		}
		r, size = rune(m.order().Uint32(b)), 4
	default:
		r, size = rune(b[0]), 1
	}
	if !m.canEncode(r) {
		return invalid, size
	}
	return r, size
}

func firstOfUTF8(b []byte) (r rune, size int) {
	if !utf8.FullRune(b) {
		return 0, 0
	}
	r, size = utf8.DecodeRune(b)
	if r == utf8.RuneError && size == 1 {
		return invalid, 1
	}
	return r, size
}

func firstOfUTF16(b []byte, order byteOrder) (r rune, size int) {
	if len(b) < 2 {
		return 0, 0
	}
	high := rune(order.Uint16(b))
	if !utf16.IsSurrogate(high) {
		return high, 2
	}
	if len(b) < 4 {
		return 0, 0
	}
	r = utf16.DecodeRune(high, rune(order.Uint16(b[2:])))
	if r == utf8.RuneError {
		return invalid, 2
	}
	return r, 4
}

func (m *textMode) canEncode(r rune) bool {
	switch m.encoding {
	case latin1:
		return r <= 0xFF
	case ascii:
		return r < utf8.RuneSelf
	case char8, binaryMode:
		return true
	}
	return utf8.ValidRune(r)
}

// encode appends the bytes of a character for which canEncode holds.
func (m *textMode) encode(b []byte, r rune) []byte {
	if m.awaitsMark() {
		m.begun = true
		b = m.encode(b, byteOrderMark)
	}
	if r == '\n' && m.writesCRLF {
		b = m.encode(b, '\r')
	}
	switch m.encoding {
	case utf8Plain, utf8Marked:
		return utf8.AppendRune(b, r)
	case utf16Marked, utf16Big, utf16Little:
		for _, unit := range utf16.AppendRune(nil, r) {
			b = m.order().AppendUint16(b, unit)
		}
		return b
	case utf32Marked, utf32Big, utf32Little:
		return m.order().AppendUint32(b, uint32(r))
	}
	return append(b, byte(r))
}
