package source

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
)

// A Diagnostic is a message about a place in a program.
type Diagnostic struct {
	Span    Span
	Message string
	// Hint says what to do about it. It may have several lines.
	Hint    string
	Warning bool
}

// Errorf returns an error at span.
func Errorf(span Span, format string, args ...any) *Diagnostic {
	return &Diagnostic{Span: span, Message: fmt.Sprintf(format, args...)}
}

// WithHint sets the hint of d and returns d.
func (d *Diagnostic) WithHint(format string, args ...any) *Diagnostic {
	d.Hint = fmt.Sprintf(format, args...)
	return d
}

// Error returns the first line of the report: "file:line:col: message".
func (d *Diagnostic) Error() string {
	message := d.Message
	if d.Warning {
		message = "warning: " + message
	}
	if !d.Span.Known() {
		return message
	}
	return d.Span.Location() + ": " + message
}

// Report returns the message, the source line, a caret and the hint.
func (d *Diagnostic) Report(colour bool) string {
	paint := func(code, text string) string {
		if !colour {
			return text
		}
		return "\x1b[" + code + "m" + text + "\x1b[0m"
	}
	var b strings.Builder
	b.WriteString(paint("1", d.Error()) + "\n")
	if d.Span.Known() {
		line, indent, width := excerpt(d.Span)
		fmt.Fprintf(&b, "    %s\n    %s%s\n", line, strings.Repeat(" ", indent), paint("1;31", strings.Repeat("^", width)))
	}
	for line := range strings.Lines(d.Hint) {
		b.WriteString("  " + strings.TrimSuffix(line, "\n") + "\n")
	}
	return b.String()
}

// excerpt returns the part of a line around s, and where to underline it.
func excerpt(s Span) (text string, indent, width int) {
	const before, after = 80, 60
	line, first := s.File.Position(int(s.Start))
	lastLine, last := s.File.Position(int(s.End))
	var cells []rune
	for _, r := range s.File.Line(line) {
		if len(cells) > first+after {
			cells = append(cells, '…')
			break
		}
		next := NextColumn(len(cells), r)
		if !unicode.IsPrint(r) {
			r = ' ' // a control character must not reach the terminal
		}
		for len(cells) < next {
			cells = append(cells, r)
		}
	}
	if lastLine != line || last > len(cells) {
		last = len(cells) + 1
	}
	indent, width = first-1, max(last-first, 1)
	if indent > before {
		cells = append([]rune{'…'}, cells[indent-before+1:]...)
		indent = before
	}
	return string(cells), indent, width
}

// Diagnostics is several independent messages, in source order.
type Diagnostics []*Diagnostic

// Error returns the first line of each message.
func (ds Diagnostics) Error() string {
	lines := make([]string, len(ds))
	for i, d := range ds {
		lines[i] = d.Error()
	}
	return strings.Join(lines, "\n")
}

// Err returns ds if it holds more than warnings, and otherwise nil.
func (ds Diagnostics) Err() error {
	for _, d := range ds {
		if !d.Warning {
			return ds
		}
	}
	return nil
}

// DiagnosticsOf returns the diagnostics that err carries, if any.
func DiagnosticsOf(err error) Diagnostics {
	if ds, ok := errors.AsType[Diagnostics](err); ok {
		return ds
	}
	if d, ok := errors.AsType[*Diagnostic](err); ok {
		return Diagnostics{d}
	}
	return nil
}
