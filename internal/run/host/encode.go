package host

import (
	"math"
	"math/big"
	"reflect"
	"slices"
	"unicode"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/types"
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// An encoder packs Go values, solving the type variables of a signature as it
// meets them. In an untyped language it checks nothing.
type encoder struct {
	types.Solver
	*Signature
	typed bool
	depth int
}

func (s *Signature) encoder(meter *limits.Meter) *encoder {
	return &encoder{Solver: types.Solver{Meter: meter}, Signature: s, typed: s.scheme.Type != nil}
}

// expect checks that v, which is an actual, may stand where t is wanted.
func (e *encoder) expect(v reflect.Value, actual, t *types.Type) error {
	if e.typed && e.Unify(t, actual) != types.Unified {
		return mismatch("a Go %s is not a %s", v.Type(), e.Expand(t))
	}
	return nil
}

func (e *encoder) scalar(v reflect.Value, value core.Value, actual, t *types.Type) (*Parcel, error) {
	return &Parcel{value: value}, e.expect(v, actual, t)
}

func (e *encoder) encode(value any, t *types.Type) (*Parcel, error) {
	e.Meter.Poll()
	e.depth++
	defer func() { e.depth-- }()
	if e.depth > deepest {
		return nil, errTooDeep
	}
	v := reflect.ValueOf(value)
	if !v.IsValid() || v.Kind() == reflect.Pointer && v.IsNil() {
		return nil, mismatch("nil is not a value")
	}
	if n, ok := value.(*big.Int); ok {
		return e.integer(v, new(big.Int).Set(n), t)
	}
	switch {
	case v.CanInt():
		return e.integer(v, big.NewInt(v.Int()), t)
	case v.CanUint():
		return e.integer(v, new(big.Int).SetUint64(v.Uint()), t)
	case v.CanFloat() && e.typed && numberAt(e.Head(t)) != nil && e.Head(t).Con.Number.Floating:
		return floating(v.Float(), e.Head(t).Con.Number), nil
	case v.CanFloat() && !math.IsInf(v.Float(), 0) && !math.IsNaN(v.Float()):
		return e.scalar(v, core.FloatValue(v.Float()), types.Num, t)
	case v.Kind() == reflect.Bool && e.booleans != nil:
		return &Parcel{value: core.DataValue(e.booleans[core.BoolValue(v.Bool()).Int()])}, nil
	case v.Kind() == reflect.Bool:
		return e.scalar(v, core.BoolValue(v.Bool()), types.Bool, t)
	case v.Kind() == reflect.String:
		return e.scalar(v, core.StringValue(v.String()), types.String, t)
	case v.Kind() == reflect.Pointer:
		return e.encode(v.Elem().Interface(), t)
	case v.Kind() == reflect.Slice, v.Kind() == reflect.Array:
		return e.list(v, t)
	case v.Kind() == reflect.Struct:
		return e.data(v, t)
	case v.CanFloat():
		return nil, mismatch("%v cannot be passed to a program", v.Float())
	}
	return nil, mismatch("a Go %s cannot be passed to a program", v.Type())
}

// integer gives a character where one is wanted, or where a rune could be either.
func (e *encoder) integer(v reflect.Value, n *big.Int, t *types.Type) (*Parcel, error) {
	if n.BitLen() > core.MaxIntegerBits {
		return nil, core.ErrIntegerSize
	}
	if e.typed && numberAt(e.Head(t)) != nil {
		return fitted(n, e.Head(t).Con)
	}
	if e.typed && (e.Head(t).Con == types.Char.Con || e.Head(t).Unknown() && v.Kind() == reflect.Int32) {
		if !n.IsUint64() || n.Uint64() > unicode.MaxRune {
			return nil, mismatch("%s is not the code of a character", machine.Brief(core.BigValue(n)))
		}
		return e.scalar(v, core.CharValue(rune(n.Int64())), types.Char, t)
	}
	return e.scalar(v, core.BigValue(n), types.Num, t)
}

func (e *encoder) list(v reflect.Value, t *types.Type) (*Parcel, error) {
	element := e.Fresh()
	if err := e.expect(v, types.Apply(types.List, element), t); err != nil {
		return nil, err
	}
	list := &Parcel{value: core.DataValue(core.Nil)}
	for i := v.Len() - 1; i >= 0; i-- {
		item, err := e.encode(v.Index(i).Interface(), element)
		if err != nil {
			return nil, err
		}
		list = &Parcel{value: core.DataValue(core.Cons), fields: []*Parcel{item, list}}
	}
	return list, nil
}

func (e *encoder) data(v reflect.Value, t *types.Type) (*Parcel, error) {
	data, err := dataOf(v)
	if err != nil {
		return nil, err
	}
	con, fieldTypes, err := e.constructor(v, data, t)
	if err != nil {
		return nil, err
	}
	if !slices.Contains(e.constructors, con) {
		return nil, mismatch("a tuple of %d cannot be passed here", con.Arity)
	}
	parcel := &Parcel{value: core.DataValue(con), fields: make([]*Parcel, len(data.Fields))}
	for i, field := range data.Fields {
		parcel.fields[i], err = e.encode(field, fieldTypes[i])
		if err != nil {
			return nil, err
		}
	}
	return parcel, nil
}

// dataOf reads a struct as Data, or else as a tuple of its fields.
func dataOf(v reflect.Value) (data Data, err error) {
	if v.Type() == dataType {
		return v.Interface().(Data), nil
	}
	for field, value := range v.Fields() {
		if !field.IsExported() {
			return data, mismatch("the field %s of %s is not exported", field.Name, v.Type())
		}
		data.Fields = append(data.Fields, value.Interface())
	}
	return data, nil
}

var dataType = reflect.TypeFor[Data]()

// constructor finds what builds data at type t, and the types of its fields.
func (e *encoder) constructor(v reflect.Value, data Data, t *types.Type) (*core.Constructor, []*types.Type, error) {
	if data.Name == "" {
		fields := e.FreshN(len(data.Fields))
		return core.Tuple(len(fields)), fields, e.expect(v, types.Apply(types.Tuple, fields...), t)
	}
	if !e.typed || e.Head(t).Unknown() {
		return nil, nil, mismatch("no type says what the constructor %s is", data.Name)
	}
	head := e.Head(t)
	for _, c := range head.Con.Constructors {
		if c.Name == data.Name && c.Core != nil && len(c.Fields) == len(data.Fields) {
			fields := make([]*types.Type, len(c.Fields))
			for i, field := range c.Fields {
				fields[i] = types.Substitute(field, head.Args)
			}
			return c.Core, fields, nil
		}
	}
	return nil, nil, mismatch("%s has no constructor %s with %d fields", e.Expand(t), data.Name, len(data.Fields))
}
