package core

import (
	"sync"

	"github.com/unwind-lang/unwind/internal/world"
)

// PutChar takes the number of a world.Handle, a character, and an argument that it
// ignores. The engine does it in line, so a string is written by a plain loop over it.
var PutChar = &Primitive{Name: "putchar", Arity: 3, Effect: true, Apply: putChar}

func putChar(w *world.World, args []Value) (Value, error) {
	return Value{}, w.PutChar(args[0].Int(), rune(args[1].Int()))
}

// Operation returns the effect of that name on handles, files or the environment, or nil.
// Each ignores its last argument, which orders it among the others. Names go in as packed
// text. A world.Fault ends the run, unless "keepfaults" has said that "takefault" will ask.
func Operation(name string) *Primitive {
	for _, op := range operations() {
		if op.Name == name {
			return op
		}
	}
	return nil
}

var operations = sync.OnceValue(func() []*Primitive {
	return append(append(handleOperations(), faultOperations()...), environmentOperations()...)
})

type meaning = func(w *world.World, args []Value) (Value, error)

// operation makes one that takes so many arguments before its last.
func operation(name string, given int, apply meaning) *Primitive {
	settled := func(w *world.World, args []Value) (Value, error) {
		return world.Once(w, func() (Value, error) {
			result, err := apply(w, args)
			return result, w.Settle(err)
		})
	}
	return &Primitive{Name: name, Arity: given + 1, Effect: true, Brief: true, Apply: settled}
}

// query makes an operation that takes only a handle.
func query[T any](name string, ask func(*world.Handle) (T, error), value func(T) Value) *Primitive {
	return operation(name, 1, func(w *world.World, args []Value) (Value, error) {
		answer, err := ask(w.Handle(args[0].Int()))
		return value(answer), err
	})
}

// command makes an operation that takes a handle and so many more, and gives nothing.
func command(name string, more int, do func(h *world.Handle, args []Value) error) *Primitive {
	return operation(name, 1+more, func(w *world.World, args []Value) (Value, error) {
		return Value{}, do(w.Handle(args[0].Int()), args[1:])
	})
}

func handleOperations() []*Primitive {
	type handle = *world.Handle
	return []*Primitive{
		operation("open", 3, func(w *world.World, args []Value) (Value, error) {
			return integer(w.OpenHandle(Unpack(args[0]), world.Mode(args[1].Int()), args[2].IsTrue()))
		}),
		operation("opentemporary", 4, func(w *world.World, args []Value) (Value, error) {
			return integer(w.OpenTemporary(Unpack(args[0]), Unpack(args[1]), args[2].IsTrue(), args[3].IsTrue()))
		}),
		command("close", 0, func(h handle, _ []Value) error { return h.Close() }),

		query("getchar", handle.GetChar, CharValue),
		query("lookahead", handle.LookAhead, CharValue),
		query("getline", handle.GetLine, StringValue),
		query("iseof", handle.IsEOF, BoolValue),
		operation("waitforinput", 2, func(w *world.World, args []Value) (Value, error) {
			ready, err := w.Handle(args[0].Int()).WaitForInput(args[1].Int())
			return BoolValue(ready), err
		}),
		semiClose("hGetContents"), semiClose("hGetContents'"),
		query("getchunk", handle.GetChunk, StringValue),
		query("getsome", handle.GetSome, StringValue),
		getBytes("hGetBuf", -1), getBytes("hGetBufSome", -1), getBytes("hGetBufNonBlocking", 0),
		query("getbyteline", handle.GetByteLine, BytesValue),

		beginWriting("hPutStr"), beginWriting("hPutChar"), beginWriting("hPutBuf"), beginWriting("hPut"),
		command("flush", 0, func(h handle, _ []Value) error { return h.Flush() }),

		query("tell", handle.Tell, IntValue),
		command("seek", 2, func(h handle, args []Value) error { return h.MoveTo(args[1].Int(), int(args[0].Int())) }),
		query("filesize", handle.Size, IntValue),
		command("setfilesize", 1, func(h handle, args []Value) error { return h.SetSize(args[0].Int()) }),

		query("isopen", handle.IsOpen, BoolValue),
		query("isclosed", handle.IsClosed, BoolValue),
		query("isreadable", handle.IsReadable, BoolValue),
		query("iswritable", handle.IsWritable, BoolValue),
		query("isseekable", handle.IsSeekable, BoolValue),
		query("isterminal", handle.IsTerminal, BoolValue),
		query("describe", handle.Describe, StringValue),
		query("handlename", func(h handle) (string, error) { return h.Name(), nil }, StringValue),

		query("buffering", handle.Buffering, IntValue),
		command("setbuffering", 1, func(h handle, args []Value) error { return h.SetBuffering(args[0].Int()) }),
		query("echo", handle.Echo, BoolValue),
		command("setecho", 1, func(h handle, args []Value) error { return h.SetEcho(args[0].IsTrue()) }),
		query("encoding", func(h handle) (int64, error) { return int64(h.Encoding()), nil }, IntValue),
		command("setencoding", 1, func(h handle, args []Value) error {
			h.SetEncoding(world.Encoding(args[0].Int()))
			return nil
		}),
		command("setbinary", 1, func(h handle, args []Value) error {
			h.SetBinary(args[0].IsTrue())
			return nil
		}),
		command("setnewlines", 2, func(h handle, args []Value) error {
			h.SetNewlines(args[0].IsTrue(), args[1].IsTrue())
			return nil
		}),
	}
}

// These serve several functions, and go by the name of each, which is in its faults.

func semiClose(name string) *Primitive {
	return command(name, 0, func(h *world.Handle, _ []Value) error { return h.SemiClose(name) })
}

func beginWriting(name string) *Primitive {
	return command(name, 0, func(h *world.Handle, _ []Value) error { return h.BeginWriting(name) })
}

func getBytes(name string, patience int64) *Primitive {
	return operation(name, 2, func(w *world.World, args []Value) (Value, error) {
		bytes, err := w.Handle(args[0].Int()).GetBytes(name, args[1].Int(), patience)
		return BytesValue(bytes), err
	})
}

func faultOperations() []*Primitive {
	part := func(name string, of func(*world.Fault) Value) *Primitive {
		return operation(name, 0, func(w *world.World, _ []Value) (Value, error) { return of(w.Fault()), nil })
	}
	return []*Primitive{
		operation("keepfaults", 0, func(w *world.World, _ []Value) (Value, error) {
			w.KeepFaults()
			return Value{}, nil
		}),
		operation("takefault", 0, func(w *world.World, _ []Value) (Value, error) { return BoolValue(w.TakeFault()), nil }),
		part("faulthandle", func(f *world.Fault) Value { return IntValue(f.Handle) }),
		part("faulthasname", func(f *world.Fault) Value { return BoolValue(f.HasName) }),
		part("faultname", func(f *world.Fault) Value { return StringValue(f.Name) }),
		part("faultlocation", func(f *world.Fault) Value { return StringValue(f.Location) }),
		part("faultkind", func(f *world.Fault) Value { return StringValue(f.Kind) }),
		part("faultdescription", func(f *world.Fault) Value { return StringValue(f.Description) }),
	}
}
