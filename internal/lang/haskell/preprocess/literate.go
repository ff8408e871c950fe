package preprocess

import (
	"strings"

	"github.com/unwind-lang/unwind/internal/source"
)

// A lineKind is what a line of a literate file holds, outside \begin{code} and \end{code}.
type lineKind uint8

const (
	emptyLine lineKind = iota
	birdLine           // code after >
	proseLine
)

// unlit sets the code to the file without its prose (Report 10.4).
func (t *Text) unlit(keepDirectives bool) *source.Diagnostic {
	code := []byte(t.File.Text)
	var begin source.Span // of the block that is open
	previous, hasCode, end := emptyLine, false, 0
	for line := range strings.Lines(t.File.Text) {
		start := end
		end += len(line)
		here := t.File.Span(start, start+len(strings.TrimSuffix(line, "\n")))
		trimmed := strings.TrimSpace(line)
		kind, keep := emptyLine, false
		switch {
		case begin.Known() && strings.HasPrefix(line, `\end{code}`):
			begin = source.Span{}
		case begin.Known():
			keep = true
		case trimmed == `\begin{code}`:
			begin, hasCode = here, true
		case trimmed == `\end{code}`:
			return source.Errorf(here, `this \end{code} has no \begin{code}`).WithHint(`put \begin{code} on a line of its own, above the code`)
		case line[0] == '>':
			code[start] = ' '
			kind, keep, hasCode = birdLine, true, true
		case line[0] == '#':
			keep = keepDirectives
		case trimmed != "":
			kind = proseLine
		}
		if kind != emptyLine && previous != emptyLine && kind != previous {
			return source.Errorf(here, "a line of code touches a line of prose").
				WithHint("in a literate file, begin each line of code with >, and leave an empty line between code and prose")
		}
		if !keep {
			blank(code[start:end])
		}
		previous = kind
	}
	if begin.Known() {
		return source.Errorf(begin, `this \begin{code} has no \end{code}`).WithHint(`put \end{code} at the start of a line, below the code`)
	}
	if !hasCode {
		return source.Errorf(t.File.Span(0, 0), "this literate file has no code").
			WithHint("begin each line of code with >, or end the file's name with .hs")
	}
	t.Code = string(code)
	return nil
}
