package session

import (
	"context"

	"github.com/unwind-lang/unwind/internal/core"
)

// functionText returns how a function prints when it is the whole result.
func (s *Session) functionText(context.Context) (string, error) {
	return core.FunctionValue().String(), nil
}
