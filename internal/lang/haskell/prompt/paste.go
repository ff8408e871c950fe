package prompt

import (
	"iter"
	"strings"

	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/parse"
	"github.com/unwind-lang/unwind/internal/lang/haskell/preprocess"
	"github.com/unwind-lang/unwind/internal/lang/haskell/scan"
	"github.com/unwind-lang/unwind/internal/source"
)

// Split implements lang.Scope. An entry is a line with those that are indented under it,
// or else a run of such items that could stand together in a file.
func (s *Scope) Split(pasted string) (lang.Entry, string) {
	line, rest, _ := strings.Cut(pasted, "\n")
	if lang.IsInterpreterCommand(line) || strings.TrimSpace(line) == "" {
		return lang.Entry{Text: line}, rest
	}
	ends := s.itemEnds(pasted)
	script, start := 0, 0 // where the last declaration ends, and the next item begins
	for end := range ends {
		sort := s.sortOf(pasted[start:end])
		if sort == statementItem && start == 0 {
			return lang.Entry{Text: strings.TrimRight(pasted[:end], "\n")}, pasted[end:]
		}
		if sort == statementItem || sort == commandItem {
			break
		}
		if sort == declarationItem {
			script = end
		}
		start = end
	}
	if script > 0 {
		return lang.Entry{Text: pasted[:script], IsScript: true}, pasted[script:]
	}
	for end := range ends { // a signature that nothing follows is an expression
		return lang.Entry{Text: strings.TrimRight(pasted[:end], "\n")}, pasted[end:]
	}
	return lang.Entry{Text: pasted}, ""
}

// itemEnds gives the start of each line but the first that has a token in the margin and
// outside brackets, and then the end of the text.
func (s *Scope) itemEnds(text string) iter.Seq[int] {
	return func(yield func(int) bool) {
		scanner := scan.New(preprocess.Plain(typed(text), s.context.Extensions), 0, len(text))
		margin, depth := -1, 0
		for ; scanner.Token.Kind != scan.End; scanner.Next() {
			s.config.Options.Meter.Poll()
			token := scanner.Token
			if token.StartsLine {
				line := strings.LastIndexByte(text[:token.Start], '\n') + 1
				indentation := lang.Indentation(text[line:])
				if margin < 0 {
					margin = indentation
				} else if indentation <= margin && depth <= 0 && !continues(token.Kind) && !yield(line) {
					return
				}
			}
			depth += nesting(token.Kind)
		}
		yield(len(text))
	}
}

// continues reports whether a token can only go on with what is before it.
func continues(kind scan.Kind) bool {
	return kind == scan.In || kind == scan.Then || kind == scan.Else || kind == scan.Where
}

func nesting(kind scan.Kind) int {
	switch kind {
	case scan.LeftParen, scan.LeftBracket, scan.LeftBrace:
		return 1
	case scan.RightParen, scan.RightBracket, scan.RightBrace:
		return -1
	}
	return 0
}

// The sorts of item in a paste.
const (
	statementItem = iota
	commandItem
	declarationItem
	signatureItem // which is an expression, unless a declaration follows
)

// sortOf goes by the first words of an item if it has a syntax error, so that the error
// spoils the declarations beside it.
func (s *Scope) sortOf(item string) int {
	if lang.IsInterpreterCommand(item) {
		return commandItem
	}
	file := typed(item)
	input, errors := parse.Input(file, s.current.ParseOptions())
	if errors.Err() != nil && s.looksDeclared(file) || len(input.Decls)+len(input.Imports) > 0 {
		return declarationItem
	}
	if len(input.Stmts) != 1 {
		return statementItem
	}
	if stmt, ok := input.Stmts[0].(*ast.ExprStmt); ok {
		if _, hasType := stmt.Expr.(*ast.Typed); hasType {
			tree, errors := parse.Module(file, s.current.ParseOptions())
			if errors.Err() == nil && len(tree.Decls) > 0 {
				return signatureItem
			}
		}
	}
	return statementItem
}

// looksDeclared reports whether a declaration's keyword, = or :: comes before any sign of a statement.
func (s *Scope) looksDeclared(file *source.File) bool {
	scanner := scan.New(preprocess.Plain(file, s.context.Extensions), 0, len(file.Text))
	for depth := 0; scanner.Token.Kind != scan.End; scanner.Next() {
		depth += nesting(scanner.Token.Kind)
		if depth > 0 {
			continue
		}
		switch scanner.Token.Kind {
		case scan.Module, scan.Import, scan.Data, scan.Newtype, scan.Type, scan.Class, scan.Instance, scan.Deriving, scan.Infix,
			scan.Equals, scan.Bar, scan.DoubleColon:
			return true
		case scan.Let, scan.Do, scan.Case, scan.If, scan.LeftArrow:
			return false
		}
	}
	return false
}
