package preprocess

import (
	"strings"

	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// cpp is the state of the C preprocessor, which works in the traditional way, as GHC asks of it.
type cpp struct {
	file  *source.File
	meter *limits.Meter
	includes
	macros map[string]*macro
	open   []conditional
	// at is the directive or the call that is being worked on, and fault the first error.
	at    source.Span
	fault *source.Diagnostic
	// work counts the bytes that macros have made, and depth the calls that are in progress.
	work, depth int
}

// A conditional is an #if whose #endif is yet to come.
type conditional struct {
	source.Span
	isLive bool // the present branch is kept
	isOver bool // no later branch is kept
	inElse bool
}

func (c *cpp) fail(hint, format string, args ...any) {
	if c.fault == nil {
		c.fault = source.Errorf(c.at, format, args...).WithHint("%s", hint)
	}
}

func (c *cpp) isLive() bool { return len(c.open) == 0 || c.open[len(c.open)-1].isLive }

// expand obeys the directives and replaces the macros. Definitions are NAME or NAME=VALUE.
func (t *Text) expand(definitions []string, open Opener, meter *limits.Meter) *source.Diagnostic {
	c := &cpp{file: t.File, meter: meter, includes: includes{read: open}, macros: map[string]*macro{}}
	c.predefine(definitions)
	out, pieces := c.text(t)
	if c.fault == nil {
		t.Code, t.pieces = string(out), pieces
	}
	return c.fault
}

// text returns what the code of one file becomes.
func (c *cpp) text(t *Text) (out []byte, pieces []piece) {
	pieces = []piece{{}}
	for end := 0; end < len(t.Code) && c.fault == nil; {
		c.meter.Poll()
		start := end
		isDirective := t.Code[start] == '#' && (start == 0 || t.Code[start-1] == '\n')
		if isDirective || !c.isLive() {
			end = c.line(t.Code, start)
			out = append(out, t.Code[start:end]...)
			blank(out[len(out)-(end-start):])
			if included := c.takeIncluded(); included != nil {
				pieces = append(pieces, piece{offset: len(out), start: start, end: LineEnd(t.Code, start), isMacro: true})
				out = append(out, included...)
				pieces = append(pieces, piece{offset: len(out), start: end})
			}
			continue
		}
		end = lexemeEnd(t.Code, start)
		c.at = t.File.Span(start, end)
		replacement, after, ok := c.replace(t.Code, start, end)
		if !ok {
			out = append(out, t.Code[start:end]...)
			continue
		}
		end = after
		pieces = append(pieces, piece{offset: len(out), start: start, end: end, isMacro: true})
		out = append(out, replacement...)
		pieces = append(pieces, piece{offset: len(out), start: end})
	}
	if len(c.open) > 0 {
		c.at = c.open[len(c.open)-1].Span
		c.fail("put #endif after the lines that it governs", "this conditional has no #endif")
	}
	return out, pieces
}

// line obeys the line at start if it is a directive, and returns the offset of the next.
func (c *cpp) line(code string, start int) int {
	if code[start] != '#' || strings.HasPrefix(code[start:], "#!") {
		return min(LineEnd(code, start)+1, len(code))
	}
	end := start
	for end < len(code) && (code[end] != '\n' || code[end-1] == '\\') {
		end = lexemeEnd(code, end)
	}
	c.at = c.file.Span(start, end)
	line := strings.TrimSpace(strings.ReplaceAll(code[start+1:end], "\\\n", ""))
	name := line[:nameEnd(line, 0)]
	if name == "" && strings.HasPrefix(line, "-}") && c.isLive() {
		return start + 1 // the end of a pragma, which stays the end of a comment
	}
	c.directive(name, strings.TrimSpace(line[len(name):]))
	return min(end+1, len(code))
}

func (c *cpp) directive(name, rest string) {
	switch name {
	case "if", "ifdef", "ifndef":
		c.open = append(c.open, conditional{Span: c.at, isOver: !c.isLive()})
		c.branch(name, rest)
	case "elif", "else", "endif":
		switch {
		case len(c.open) == 0:
			c.fail("remove it, or add the #if", "this #%s has no #if", name)
		case name == "endif":
			c.open = c.open[:len(c.open)-1]
		case c.open[len(c.open)-1].inElse:
			c.fail("#else must be the last branch", "this #%s comes after #else", name)
		default:
			c.branch(name, rest)
		}
	default:
		if c.isLive() {
			c.command(name, rest)
		}
	}
}

func (c *cpp) branch(name, condition string) {
	top := &c.open[len(c.open)-1]
	top.inElse = name == "else"
	switch {
	case top.isOver:
		top.isLive = false
	case name == "else":
		top.isLive = true
	case name == "ifdef", name == "ifndef":
		_, isDefined := c.macros[condition[:nameEnd(condition, 0)]]
		top.isLive = isDefined == (name == "ifdef")
	default:
		top.isLive = c.holds(condition)
	}
	top.isOver = top.isOver || top.isLive
}

func (c *cpp) command(name, rest string) {
	switch name {
	case "define":
		c.define(rest)
	case "undef":
		delete(c.macros, rest[:nameEnd(rest, 0)])
	case "error":
		c.fail("the program refuses this configuration; __GLASGOW_HASKELL__ is 900", "#error %s", rest)
	case "include":
		c.include(strings.Trim(rest, `"<>`))
	case "", "line", "pragma", "warning":
	default:
		if !isDigit(name[0]) {
			c.fail("check its spelling", "there is no directive called #%s", name)
		}
	}
}
