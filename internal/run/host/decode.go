package host

import (
	"math/big"
	"reflect"
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/types"
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// Force evaluates a value far enough to see its outside.
type Force func(machine.Ref) (core.Value, []machine.Ref, error)

// Read evaluates the whole of a value of type t, which is nil in an untyped
// language, and stores it in a Go variable. That may take about budget bytes.
func Read(to reflect.Value, force Force, r machine.Ref, t *types.Type, budget int64, meter *limits.Meter) error {
	d := decoder{force: force, budget: budget, meter: meter}
	plain, err := d.decode(r, t, 0)
	if err != nil {
		return err
	}
	return assigner{typed: t != nil, meter: meter}.assign(to, plain)
}

// Next returns the head and the tail of a list, or nothing at its end.
func Next(force Force, list machine.Ref) ([]machine.Ref, error) {
	value, fields, err := force(list)
	if err == nil && !isList(value) {
		return nil, mismatch("expected a list, but found %s", value.Describe())
	}
	return fields, err
}

// Element returns the type of the items of t, or nil if that is not known.
func Element(t *types.Type) *types.Type {
	t = representation(t)
	if t == nil || t.Con != types.List {
		return nil
	}
	return t.Args[0]
}

// representation sees through an abstract type, whose values can be read but not made.
func representation(t *types.Type) *types.Type {
	if t == nil || t.Con == nil || t.Con.Kind != types.Abstract {
		return t
	}
	var solver types.Solver
	for t.Con != nil && t.Con.Kind == types.Abstract && !slices.Contains(solver.Open, t.Con) {
		solver.Open = append(solver.Open, t.Con)
		t = solver.Head(t)
	}
	solver.Open = nil
	t = solver.Expand(t)
	if solver.Overflow {
		return nil
	}
	return t
}

func isList(value core.Value) bool {
	return value.Kind == core.Data && slices.Contains(core.Nil.Family, value.Constructor())
}

// A decoder gives the plain form of a value, which is what a Go any gets.
type decoder struct {
	force         Force
	budget, spent int64
	meter         *limits.Meter
}

func (d *decoder) decode(r machine.Ref, t *types.Type, depth int) (any, error) {
	const bytesPerValue = 32
	d.meter.Poll()
	value, fields, err := d.force(r)
	if err != nil {
		return nil, err
	}
	d.spent += bytesPerValue + int64(value.Size())
	t = representation(t)
	switch {
	case d.spent > d.budget:
		return nil, limits.OutOfMemory(d.budget)
	case depth > deepest:
		return nil, errTooDeep
	case value.IsNumber():
		return number(value, t), nil
	case value.Kind == core.Function:
		return nil, mismatch("a function cannot be passed to Go")
	case isList(value):
		return d.list(fields, t, depth)
	}
	return d.data(value.Constructor(), fields, t, depth)
}

func (d *decoder) data(con *core.Constructor, fields []machine.Ref, t *types.Type, depth int) (any, error) {
	data := Data{Fields: make([]any, len(fields))}
	if !con.IsTuple() {
		data.Name = con.Name
	}
	fieldTypes := fieldTypesOf(con, t)
	for i, field := range fields {
		plain, err := d.decode(field, fieldTypes[i], depth+1)
		if err != nil {
			return nil, err
		}
		data.Fields[i] = plain
	}
	return data, nil
}

func number(value core.Value, t *types.Type) any {
	switch {
	case value.Kind == core.Float:
		return value.Float()
	case value.Kind == core.Big:
		return copyOf(value)
	case isWord64(numberAt(t)) && value.Int() < 0:
		return new(big.Int).SetUint64(uint64(value.Int()))
	case t != nil && t.Con == types.Bool.Con:
		return value.IsTrue()
	case t != nil && t.Con == types.Char.Con:
		return rune(value.Int())
	}
	return value.Int()
}

// list is given the fields of the first cell. Its loop adds nothing to the depth.
func (d *decoder) list(cell []machine.Ref, t *types.Type, depth int) (any, error) {
	element := representation(Element(t))
	items := []any{}
	for len(cell) > 0 {
		head, tail := cell[0], cell[1]
		item, err := d.decode(head, element, depth+1)
		if err != nil {
			return nil, err
		}
		items = append(items, item)
		cell, err = Next(d.force, tail)
		if err != nil {
			return nil, err
		}
	}
	if t != nil && t.IsString() {
		text, _ := textOf(items) // they are all characters
		return text, nil
	}
	return items, nil
}

// fieldTypesOf gives nil for a field whose type is not known.
func fieldTypesOf(con *core.Constructor, t *types.Type) []*types.Type {
	switch {
	case t == nil || t.Con == nil:
	case t.Con == types.Tuple:
		return t.Args
	case con.Tag < len(t.Con.Constructors):
		if fields, ok := t.Con.Constructors[con.Tag].FieldsAt(t); ok {
			return fields
		}
	}
	return make([]*types.Type, con.Arity)
}

// forceParcel is the Force for a value that is already packed.
func forceParcel(r machine.Ref) (core.Value, []machine.Ref, error) {
	parcel := r.(*Parcel)
	fields := make([]machine.Ref, len(parcel.fields))
	for i, field := range parcel.fields {
		fields[i] = field
	}
	return parcel.value, fields, nil
}
