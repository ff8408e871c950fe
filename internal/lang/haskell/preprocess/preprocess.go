// Package preprocess finds the code in a file of Haskell: it takes the prose out of a literate
// file, reads the pragmas at the top, and does the work of the C preprocessor.
//
// What is taken out is overwritten with spaces, so the rest keeps its place. Only a macro
// moves the text after it, and a Text remembers where each piece came from.
package preprocess

import (
	"slices"
	"sort"
	"strings"

	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// A Text is code that is ready to be scanned.
type Text struct {
	File       *source.File
	Code       string
	Extensions extension.Set
	// AsReport says that @, ~ and ! mean the same whatever spaces are round them.
	AsReport bool
	// pieces is empty if every byte of Code is where it is in File.
	pieces []piece
}

// A piece is the code from an offset up to the next piece.
type piece struct {
	offset     int
	start, end int // in the file
	isMacro    bool
}

// Plain returns the text of a file that needs no preprocessing.
func Plain(file *source.File, extensions extension.Set) *Text {
	return &Text{File: file, Code: file.Text, Extensions: extensions}
}

// An Opener reads a file for #include. A nil one reads none.
type Opener func(path string) (*source.File, error)

// File returns the code of a file, and the extensions that are on after its pragmas.
// Macros are defined before those of the file's own -D.
func File(file *source.File, extensions extension.Set, macros []string, open Opener, meter *limits.Meter) (*Text, source.Diagnostics) {
	text := Plain(file, extensions)
	isLiterate := strings.HasSuffix(strings.ToLower(file.Name), ".lhs")
	if isLiterate {
		if fault := text.unlit(false); fault != nil {
			return text, source.Diagnostics{fault}
		}
	}
	head := readHeader(text)
	if head.extensions.Has(extension.CPP) {
		if isLiterate {
			_ = text.unlit(true) // it has no fault that it did not have above
		}
		if fault := text.expand(slices.Concat(macros, head.macros), open, meter); fault != nil {
			return text, source.Diagnostics{fault}
		}
		head = readHeader(text)
	}
	text.Extensions = head.extensions
	return text, head.faults
}

// Span returns the place in the file of the code from start up to end. What a macro made has
// the place of its call.
func (t *Text) Span(start, end int) source.Span {
	if len(t.pieces) == 0 {
		return t.File.Span(start, end)
	}
	first, last := t.pieceAt(start), t.pieceAt(max(start, end-1))
	from, to := first.start, last.end
	if !first.isMacro {
		from += start - first.offset
	}
	if !last.isMacro {
		to = last.start + end - last.offset
	}
	return t.File.Span(from, to)
}

func (t *Text) pieceAt(offset int) piece {
	after := sort.Search(len(t.pieces), func(i int) bool { return t.pieces[i].offset > offset })
	return t.pieces[after-1]
}

// LineEnd returns the offset of the first line end at or after an offset, or else the length.
func LineEnd(code string, offset int) int {
	length := strings.IndexByte(code[offset:], '\n')
	if length < 0 {
		return len(code)
	}
	return offset + length
}

// CommentEnd returns the offset after the nested comment that begins at an offset, or -1 if
// it does not end.
func CommentEnd(code string, offset int) int {
	depth := 0
	for offset+1 < len(code) {
		switch code[offset : offset+2] {
		case "{-":
			depth++
			offset += 2
		case "-}":
			depth--
			offset += 2
			if depth == 0 {
				return offset
			}
		default:
			offset++
		}
	}
	return -1
}

// blank overwrites all but the line ends with spaces.
func blank(code []byte) {
	for i, c := range code {
		if c != '\n' {
			code[i] = ' '
		}
	}
}
