package machine

import "github.com/unwind-lang/unwind/internal/source"

// A Listing is compiled code as a textbook prints it.
type Listing struct {
	Sections []Section
}

// A Section is the code of one definition, or one stage of compilation.
type Section struct {
	Title string // may be empty
	Lines []Line
}

// A Line is one instruction or equation.
type Line struct {
	// Margin is the columns before the text, such as the address and the stack
	// distance. They are aligned to the right.
	Margin  []string
	Text    string
	Comment string
	Span    source.Span
}
