package host

import (
	"math"
	"math/big"
	"reflect"
	"strings"
	"unicode"

	"github.com/unwind-lang/unwind/internal/core"
)

// Assign stores a plain form, as Decode gives it, in a Go variable of any type
// that can hold it exactly.
func Assign(to reflect.Value, value any) error {
	if v := reflect.ValueOf(value); v.Type().AssignableTo(to.Type()) {
		to.Set(v)
		return nil
	}
	if to.Kind() == reflect.Pointer && to.Type() != bigType {
		to.Set(reflect.New(to.Type().Elem()))
		return Assign(to.Elem(), value)
	}
	switch value := value.(type) {
	case []any:
		return assignList(to, value)
	case Data:
		return assignFields(to, value)
	case string:
		var items []any
		for _, r := range value {
			items = append(items, r)
		}
		return assignList(to, items)
	}
	if !assignScalar(to, value) {
		return mismatch("%.40v does not fit a Go %s", reflect.ValueOf(value), to.Type())
	}
	return nil
}

var bigType = reflect.TypeFor[*big.Int]()

func assignScalar(to reflect.Value, value any) bool {
	var n core.Value
	switch value := value.(type) {
	case bool:
		n = core.BoolValue(value)
	case rune:
		n = core.CharValue(value)
	case int64:
		n = core.IntValue(value)
	case *big.Int:
		n = core.BigValue(value)
	case float64:
		n = core.FloatValue(value)
	}
	switch {
	case to.CanFloat() && !math.IsInf(n.Float(), 0) && !to.OverflowFloat(n.Float()):
		to.SetFloat(n.Float())
	case !n.IsInteger():
		return false
	case to.Type() == bigType:
		to.Set(reflect.ValueOf(n.Big()))
	case to.CanInt() && n.IsSmall() && !to.OverflowInt(n.Int()):
		to.SetInt(n.Int())
	case to.CanUint() && n.Big().IsUint64() && !to.OverflowUint(n.Big().Uint64()):
		to.SetUint(n.Big().Uint64())
	case to.Kind() == reflect.Bool && n.IsSmall() && n.Int()&^1 == 0:
		to.SetBool(n.IsTrue())
	default:
		return false
	}
	return true
}

func assignList(to reflect.Value, items []any) error {
	if to.Kind() == reflect.String {
		if text, ok := textOf(items); ok {
			to.SetString(text)
			return nil
		}
	}
	if to.Kind() != reflect.Slice {
		return mismatch("this list does not fit a Go %s", to.Type())
	}
	to.Set(reflect.MakeSlice(to.Type(), len(items), len(items)))
	for i, item := range items {
		if err := Assign(to.Index(i), item); err != nil {
			return err
		}
	}
	return nil
}

// textOf takes integers as characters too, for the languages that have none.
func textOf(items []any) (string, bool) {
	var text strings.Builder
	for _, item := range items {
		code := reflect.ValueOf(item)
		if !code.CanInt() || code.Int() < 0 || code.Int() > unicode.MaxRune {
			return "", false
		}
		text.WriteRune(rune(code.Int()))
	}
	return text.String(), true
}

func assignFields(to reflect.Value, data Data) error {
	if to.Kind() != reflect.Struct || to.NumField() != len(data.Fields) {
		return mismatch("a value of %d fields does not fit a Go %s", len(data.Fields), to.Type())
	}
	for i, field := range data.Fields {
		if !to.Field(i).CanSet() {
			return mismatch("the field %s of %s is not exported", to.Type().Field(i).Name, to.Type())
		}
		if err := Assign(to.Field(i), field); err != nil {
			return err
		}
	}
	return nil
}
