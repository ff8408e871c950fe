package ast

import (
	"fmt"

	"github.com/unwind-lang/unwind/internal/source"
)

// Extent writes a place as GHC does.
func Extent(at source.Span) string {
	if !at.Known() {
		return "<no location info>"
	}
	line, column := at.File.Position(int(at.Start))
	lastLine, after := at.File.Position(int(at.End))
	switch {
	case line != lastLine:
		return fmt.Sprintf("%s:(%d,%d)-(%d,%d)", at.File.Name, line, column, lastLine, after-1)
	case after > column+1:
		return fmt.Sprintf("%s:%d:%d-%d", at.File.Name, line, column, after-1)
	}
	return at.Location()
}
