package host

import (
	"context"
	"fmt"
	"reflect"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/types"
	"github.com/unwind-lang/unwind/internal/world"
)

// A function is a Go function that a program can call.
type function struct {
	*Signature
	name         string
	value        reflect.Value
	takesContext bool
	params       []*types.Type
	result       *types.Type
}

// Function returns closed Core that calls goFunction, and reports its failures
// at a place. The declared type is nil in an untyped language.
func Function(name string, goFunction any, declared *types.Type, place source.Span) (core.Expr, error) {
	f := &function{Signature: NewSignature(declared), name: name, value: reflect.ValueOf(goFunction), result: declared}
	if err := f.check(); err != nil {
		return nil, mismatch("the Go function %s %v", name, err)
	}
	params := make([]*core.Var, len(f.params))
	for i := range params {
		params[i] = core.NewVar("x", at)
	}
	// The arguments travel as the fields of one parcel, so any number will do.
	call := unpacking(f.constructors, func(unpack func(core.Expr) core.Expr) core.Expr {
		return packing(f.constructors, func(pack func(core.Expr) core.Expr) core.Expr {
			argument := func(i int) core.Expr { return pack(params[i].Use(at)) }
			return strictlyAll(len(params), argument, func(args []core.Expr) core.Expr {
				all := wrap.Call(at, core.IntLit(at, 0))
				for _, arg := range args {
					all = enclose.Call(at, all, arg)
				}
				return strictly(primitive(name, 1, f.apply).Call(place, all), func(v *core.Var) core.Expr { return unpack(v.Use(at)) })
			})
		})
	})
	if len(params) == 0 {
		return call, nil
	}
	return &core.Lam{Span: at, Params: params, Body: call}, nil
}

// check compares the Go function with the declared type, and takes that apart.
func (f *function) check() error {
	if f.value.Kind() != reflect.Func || f.value.IsNil() || f.value.Type().IsVariadic() {
		return mismatch("must be a function with a fixed number of parameters")
	}
	t := f.value.Type()
	if t.NumOut() != 1 && (t.NumOut() != 2 || t.Out(1) != reflect.TypeFor[error]()) {
		return mismatch("must return a value, or a value and an error")
	}
	if f.scheme.Parameters > 0 {
		return mismatch("must be declared without type variables")
	}
	count := t.NumIn()
	if f.takesContext = count > 0 && t.In(0) == reflect.TypeFor[context.Context](); f.takesContext {
		count--
	}
	f.params = make([]*types.Type, count)
	if f.result == nil {
		return nil
	}
	for i := range f.params {
		if f.result.Con != types.Function {
			return mismatch("has more parameters than its type %s", f.scheme.Type)
		}
		f.params[i], f.result = f.result.Args[0], f.result.Args[1]
	}
	if f.result.Con == types.Function {
		return mismatch("has fewer parameters than its type %s", f.scheme.Type)
	}
	return nil
}

func (f *function) apply(w *world.World, x *Exchange, args []core.Value) (core.Value, error) {
	result, err := f.call(w.Context(), x, x.take(args[0]).fields)
	if err != nil {
		x.mutex.Lock()
		defer x.mutex.Unlock()
		x.Err = err
		return core.Value{}, fmt.Errorf("%s: %w", f.name, err)
	}
	return core.IntValue(x.Send(result)), nil
}

func (f *function) call(ctx context.Context, x *Exchange, args []*Parcel) (*Parcel, error) {
	var in []reflect.Value
	if f.takesContext {
		in = append(in, reflect.ValueOf(ctx))
	}
	for i, arg := range args {
		param := reflect.New(f.value.Type().In(len(in))).Elem()
		value, err := Decode(forceParcel, arg, f.params[i], x.Budget)
		if err == nil {
			err = Assign(param, value)
		}
		if err != nil {
			return nil, err
		}
		in = append(in, param)
	}
	out := f.value.Call(in)
	if len(out) == 2 && !out[1].IsNil() {
		return nil, out[1].Interface().(error)
	}
	return f.encoder().encode(out[0].Interface(), f.result)
}
