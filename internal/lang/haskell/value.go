package haskell

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/haskell/desugar"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/infer"
	"github.com/unwind-lang/unwind/internal/lang/haskell/kinds"
	"github.com/unwind-lang/unwind/internal/lang/types"
	"github.com/unwind-lang/unwind/internal/source"
)

// value returns the program whose Main is the bare value of an expression, and its type.
func (m *module) value(text *source.File) (*core.Program, *types.Type, error) {
	e, err := m.root.Expression(text)
	if err != nil {
		return nil, nil, err
	}
	env := m.root.Env()
	e, t, errors := infer.Expression(env, e)
	if errors.Err() != nil {
		return nil, nil, errors
	}
	p, err := m.link(e, false)
	h := hostTypes{inScope: env.InScope, cons: map[*entity.TypeCon]*types.Con{}, budget: types.MaxSize}
	return p, h.convert(t, &parameters{}), err
}

// hostTypes gives Haskell's types in the terms that a host checks its values against.
// What those terms cannot say becomes a type with no values.
type hostTypes struct {
	inScope func(*entity.Constructor) bool
	cons    map[*entity.TypeCon]*types.Con
	// opened are the newtypes being replaced by their insides, which must not go on for ever.
	opened []*entity.TypeCon
	budget int
}

// parameters are the variables of a type, in order.
type parameters []entity.Type

func (ps *parameters) of(variable entity.Type) *types.Type {
	if !slices.Contains(*ps, variable) {
		*ps = append(*ps, variable)
	}
	return types.Parameter(slices.Index(*ps, variable))
}

func (h *hostTypes) convert(t entity.Type, ps *parameters) *types.Type {
	h.budget--
	head, args := entity.Spine(t)
	con, isCon := head.(*entity.TypeCon)
	_, isForall := head.(*entity.Forall)
	switch {
	case h.budget < 0:
		return opaque("…")
	case isForall, !isCon && len(args) > 0:
		return opaque(entity.Show(t))
	case !isCon:
		return ps.of(head)
	case con.Is(entity.Kernel, "Bool"):
		return types.Bool
	case con.Is(entity.Kernel, "Char"):
		return types.Char
	case con.InLibrary() && numberOf(con.Text) != nil:
		return types.Apply(h.constructed(con))
	case con != entity.Arrow && len(args) != len(con.Params):
		return opaque(entity.Show(t))
	case con.IsNewtype:
		return h.inside(con, args, ps)
	}
	converted := make([]*types.Type, len(args))
	for i, arg := range args {
		converted[i] = h.convert(arg, ps)
	}
	return types.Apply(h.constructed(con), converted...)
}

func opaque(name string) *types.Type {
	return types.Apply(&types.Con{Name: name, Kind: types.Placeholder})
}

// isPlain reports whether the program can name c, and c holds nothing but its arguments.
func (h *hostTypes) isPlain(c *entity.Constructor) bool {
	return h.inScope(c) && kinds.IsPlain(c)
}

// inside returns what a newtype holds, since it leaves no trace at run time.
func (h *hostTypes) inside(con *entity.TypeCon, args []entity.Type, ps *parameters) *types.Type {
	c := con.Constructors[0]
	if !h.isPlain(c) || slices.Contains(h.opened, con) {
		return opaque(con.Text)
	}
	h.opened = append(h.opened, con)
	defer func() { h.opened = h.opened[:len(h.opened)-1] }()
	return h.convert(entity.Bind(c.Vars, args).Apply(c.Args[0]), ps)
}

func (h *hostTypes) constructed(con *entity.TypeCon) *types.Con {
	switch {
	case con == entity.Arrow:
		return types.Function
	case con == entity.List:
		return types.List
	case con.IsTuple():
		return types.Tuple
	case h.cons[con] != nil:
		return h.cons[con]
	}
	converted := &types.Con{Name: con.Text, Arity: len(con.Params), Kind: types.Algebraic}
	h.cons[con] = converted
	if con.InLibrary() {
		converted.Number = numberOf(con.Text)
	}
	if converted.Number != nil || slices.ContainsFunc(con.Constructors, func(c *entity.Constructor) bool { return !h.isPlain(c) }) {
		return converted
	}
	for _, c := range con.Constructors {
		ps := parameters(entity.Types(c.Vars))
		made := &types.Constructor{Name: c.Text, Of: converted, Core: desugar.Constructor(c)}
		for _, arg := range c.Args {
			made.Fields = append(made.Fields, h.convert(arg, &ps))
		}
		converted.Constructors = append(converted.Constructors, made)
	}
	return converted
}

// numberOf describes a numeric type of the library, or returns nil for any other.
func numberOf(name string) *types.Number {
	switch name {
	case "Integer":
		return &types.Number{Signed: true}
	case "Natural":
		return &types.Number{}
	case "Int", "Int64":
		return &types.Number{Signed: true, Bits: 64}
	case "Int32":
		return &types.Number{Signed: true, Bits: 32}
	case "Int16":
		return &types.Number{Signed: true, Bits: 16}
	case "Int8":
		return &types.Number{Signed: true, Bits: 8}
	case "Word", "Word64":
		return &types.Number{Bits: 64}
	case "Word32":
		return &types.Number{Bits: 32}
	case "Word16":
		return &types.Number{Bits: 16}
	case "Word8":
		return &types.Number{Bits: 8}
	case "Double":
		return &types.Number{Floating: true, Bits: 64}
	case "Float":
		return &types.Number{Floating: true, Bits: 32}
	}
	return nil
}
