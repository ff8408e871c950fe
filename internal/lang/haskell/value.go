package haskell

import (
	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/haskell/infer"
	"github.com/unwind-lang/unwind/internal/lang/types"
	"github.com/unwind-lang/unwind/internal/source"
)

// value returns the program whose Main is the bare value of an expression, and its type.
func (m *module) value(text *source.File) (*core.Program, *types.Type, error) {
	e, err := m.root.Expression(text)
	if err != nil {
		return nil, nil, err
	}
	e, _, errors := infer.Expression(m.root.Env(), e)
	if errors.Err() != nil {
		return nil, nil, errors
	}
	p, err := m.link(e, false)
	return p, types.Num, err
}
