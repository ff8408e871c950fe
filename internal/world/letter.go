package world

import "unicode/utf8"

// A Letter is a character on its way out, in its low LetterBits. If it is for a Handle, the
// next bit is set, and above that is the number of the Handle.
type Letter int64

// LetterBits is the width of a character.
const LetterBits = 21

// Char returns the character.
func (l Letter) Char() rune { return rune(l & (1<<LetterBits - 1)) }

// IsForHandle reports whether l has one.
func (l Letter) IsForHandle() bool { return l>>LetterBits != 0 }

// PutLetters is PutChar for the first of some letters, which must be for a Handle, and for
// as many more as can simply be copied after it. It returns the rest.
func (w *World) PutLetters(letters []Letter) ([]Letter, error) {
	first := letters[0]
	number := int64(first >> (LetterBits + 1))
	err := w.PutChar(number, first.Char())
	if err != nil || w.journal.replaying || w.faults.pending != nil {
		return letters[1:], err
	}
	h := w.Handle(number)
	lowest, count := first-Letter(first.Char()), uint64(utf8.RuneSelf)
	if first.Char() >= RawByte {
		lowest, count = lowest+RawByte, 1<<8
	} else if !h.text.keepsASCII() {
		return letters[1:], nil
	}
	sink := h.sink() // which the next call flushes, if this fills it
	buffer := sink.buffer
	n := 1
	for ; n < len(letters) && uint64(letters[n]-lowest) < count; n++ {
		buffer = append(buffer, byte(letters[n]))
	}
	sink.buffer = buffer
	return letters[n:], nil
}
