package core

import (
	"runtime"
	"strings"

	"github.com/unwind-lang/unwind/internal/world"
)

// environmentOperations are the part of Operation that is not about handles. A list of
// texts crosses as one, with a NUL after each.
func environmentOperations() []*Primitive {
	return []*Primitive{
		operation("arguments", 0, func(w *world.World, _ []Value) (Value, error) { return terminated(w.Args), nil }),
		operation("setarguments", 1, func(w *world.World, args []Value) (Value, error) {
			w.Args = strings.Split(strings.TrimSuffix(Unpack(args[0]), "\x00"), "\x00")
			return Value{}, nil
		}),
		variables("getEnv"), variables("lookupEnv"), variables("getEnvironment"),
		setVariable("setEnv"), setVariable("unsetEnv"),
		operation("executable", 0, func(w *world.World, _ []Value) (Value, error) { return text(w.Executable()) }),
		operation("platform", 0, func(*world.World, []Value) (Value, error) {
			return terminated([]string{runtime.GOOS, runtime.GOARCH}), nil
		}),
		operation("cputime", 0, func(w *world.World, _ []Value) (Value, error) {
			used, err := w.CPUTime()
			return IntValue(used.Nanoseconds()), err
		}),
		operation("sleep", 1, func(w *world.World, args []Value) (Value, error) { return Value{}, w.Sleep(args[0].Int()) }),
		operation("trust", 0, func(w *world.World, _ []Value) (Value, error) { return Value{}, w.Trust() }),
		operation("seed", 0, func(w *world.World, _ []Value) (Value, error) { return IntValue(w.Seed()), nil }),
	}
}

func terminated(texts []string) Value {
	var all strings.Builder
	for _, each := range texts {
		all.WriteString(each)
		all.WriteByte(0)
	}
	return StringValue(all.String())
}

func variables(name string) *Primitive {
	return operation(name, 0, func(w *world.World, _ []Value) (Value, error) {
		all, err := w.Variables(name)
		return terminated(all), err
	})
}

func setVariable(name string) *Primitive {
	return operation(name, 2, func(w *world.World, args []Value) (Value, error) {
		return Value{}, w.SetVariable(name, Unpack(args[0]), Unpack(args[1]))
	})
}
