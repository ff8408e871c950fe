package desugar

import (
	"strings"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/source"
)

// raise throws by a function of the kernel. If nothing can catch that, it just stops.
func (l *Linker) raise(at source.Span, function, message string) core.Expr {
	if l.catches {
		return l.kernel(at, function, text(at, message))
	}
	// The report of a failure begins with its place anyway.
	message = strings.TrimPrefix(message, ast.Extent(at)+": ")
	return &core.Abort{Span: at, Message: strings.TrimSuffix(message, "\n")}
}

// failure is raise for an exception whose text says where it comes from.
func (l *Linker) failure(at source.Span, function, message string) core.Expr {
	if !l.catches {
		return &core.Abort{Span: at, Message: message}
	}
	return l.raise(at, function, ast.Extent(at)+": "+message+"\n")
}

// noMatch is what happens when no pattern of something fits.
func (l *Linker) noMatch(at source.Span, what string) core.Expr {
	return l.failure(at, "patternFailure", "Non-exhaustive patterns in "+what)
}
