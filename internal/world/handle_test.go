package world

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"
	"time"
)

func put(t *testing.T, w *World, number int64, text string) {
	t.Helper()
	for _, r := range text {
		if err := w.PutChar(number, r); err != nil {
			t.Fatal(err)
		}
	}
}

func contents(h *Handle) (text string, err error) {
	err = h.SemiClose("hGetContents")
	for chunk := "-"; chunk != "" && err == nil; {
		chunk, err = h.GetChunk()
		text += chunk
	}
	return text, err
}

func TestEveryEncodingReadsWhatItWrote(t *testing.T) {
	for encoding := utf8Plain; encoding <= utf32Little; encoding++ {
		for _, crlf := range []bool{false, true} {
			text := "a\rb\nc\r"
			if encoding == utf8Plain || encoding >= utf8Marked {
				text += "λ😀"
			}
			var bytes strings.Builder
			writer := &World{Stdout: &bytes}
			writer.Handle(Stdout).SetEncoding(encoding)
			writer.Handle(Stdout).SetNewlines(false, crlf)
			put(t, writer, Stdout, text)
			if err := writer.Close(); err != nil {
				t.Fatal(err)
			}
			// A byte at a time, so that every character is cut in the middle.
			h := (&World{Stdin: iotest.OneByteReader(strings.NewReader(bytes.String()))}).Handle(Stdin)
			h.SetEncoding(encoding)
			h.SetNewlines(crlf, false)
			if got, err := contents(h); got != text || err != nil {
				t.Errorf("encoding %d wrote %q and read %q, %v", encoding, bytes.String(), got, err)
			}
		}
	}
}

func TestLinesLongerThanTheBuffer(t *testing.T) {
	line := strings.Repeat("abλ", bufferSize)
	for name, get := range map[string]func(*Handle) (string, error){"text": (*Handle).GetLine, "bytes": (*Handle).GetByteLine} {
		h := (&World{Stdin: strings.NewReader(line + "\n\n" + line)}).Handle(Stdin)
		for _, want := range []string{line, "", line} {
			if got, err := get(h); got != want || err != nil {
				t.Fatalf("%s: got %d bytes and %v, want %d", name, len(got), err, len(want))
			}
		}
		if _, err := get(h); err == nil || !strings.HasSuffix(err.Error(), "hGetLine: end of file") {
			t.Errorf("%s: at the end got %v", name, err)
		}
	}
}

func TestALockedFileIsNotEmptied(t *testing.T) {
	name := filepath.Join(t.TempDir(), "file")
	if err := os.WriteFile(name, []byte("precious"), 0o600); err != nil {
		t.Fatal(err)
	}
	w := &World{Grants: Everything}
	reader, _ := w.OpenHandle(name, ReadMode, false)
	_, err := w.OpenHandle(name, WriteMode, false)
	if want := name + ": openFile: resource busy (file is locked)"; err == nil || err.Error() != want {
		t.Errorf("got %v, want %s", err, want)
	}
	if got, err := contents(w.Handle(reader)); got != "precious" {
		t.Errorf("read %q, %v", got, err)
	}
	writer, err := w.OpenHandle(name, WriteMode, false)
	if err != nil {
		t.Fatal(err)
	}
	put(t, w, writer, "new")
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	if got, _ := os.ReadFile(name); string(got) != "new" {
		t.Errorf("a handle that was left open has written %q", got)
	}
}

func TestAFaultEndsTheRunUnlessItIsKept(t *testing.T) {
	const surrogate = 0xD800
	var out strings.Builder
	w := &World{Stdout: &out}
	if err := w.PutChar(Stdout, surrogate); err == nil {
		t.Error("a surrogate was written")
	}
	w.KeepFaults()
	if err := w.PutChar(Stdout, surrogate); err != nil {
		t.Error(err)
	}
	put(t, w, Stdout, "dropped")
	if !w.TakeFault() || w.Fault().Description != "invalid character" || w.TakeFault() {
		t.Error("the fault was not told just once")
	}
	put(t, w, Stdout, "written")
	if err := w.Close(); err != nil || out.String() != "written" {
		t.Errorf("got %q, %v", out.String(), err)
	}
}

func TestAWaitShowsThePromptAndCanBeEnded(t *testing.T) {
	silent, _ := io.Pipe()
	t.Cleanup(func() { _ = silent.Close() })
	var out strings.Builder
	w := &World{Stdin: silent, Stdout: &out}
	w.KeepFaults()
	put(t, w, Stdout, "name? ")
	if ready, err := w.Handle(Stdin).WaitForInput(0); ready || err != nil || out.String() != "name? " {
		t.Errorf("got %v, %v after the output %q", ready, err, out.String())
	}
	ctx, cancel := context.WithTimeout(t.Context(), time.Millisecond)
	defer cancel()
	w.SetContext(ctx)
	if _, err := w.Handle(Stdin).GetLine(); !errors.Is(w.Settle(err), context.DeadlineExceeded) {
		t.Errorf("got %v", err)
	}
}

func TestASandboxCannotCutTheFileBehindItsOutput(t *testing.T) {
	log, err := os.Create(filepath.Join(t.TempDir(), "log"))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = log.Close() })
	for _, grants := range []Grants{{}, Everything} {
		h := (&World{Stdout: log, Grants: grants}).Handle(Stdout)
		cut, moved := h.SetSize(0), h.MoveTo(0, io.SeekStart)
		if (cut == nil) != grants.Files || (moved == nil) != grants.Files {
			t.Errorf("with %+v: %v, %v", grants, cut, moved)
		}
	}
}

func TestAHandleOutlastsTheWorldThatBorrowedIt(t *testing.T) {
	name := filepath.Join(t.TempDir(), "file")
	var lent Inputs
	defer lent.Close()
	var number int64
	for _, text := range []string{"one ", "two"} {
		w := &World{Grants: Everything}
		w.Borrow(&lent)
		if number == 0 {
			number, _ = w.OpenHandle(name, WriteMode, false)
		}
		put(t, w, number, text)
		if err := w.Close(); err != nil {
			t.Fatal(err)
		}
	}
	if got, _ := os.ReadFile(name); string(got) != "one two" {
		t.Errorf("the file has %q", got)
	}
}

func TestSleepEndsWithTheRun(t *testing.T) {
	w := &World{Grants: Everything}
	ctx, cancel := context.WithTimeout(t.Context(), time.Millisecond)
	defer cancel()
	w.SetContext(ctx)
	if err := w.Sleep(1 << 62); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("got %v", err)
	}
	if err := new(World).Sleep(1 << 62); err != nil {
		t.Errorf("in a sandbox, got %v", err)
	}
}
