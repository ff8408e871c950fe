package world

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"strconv"
	"unicode/utf8"
)

const bufferSize = 32 << 10

// A Sink is a buffered place to write to. After an error it takes no more.
type Sink struct {
	name   string // for messages
	to     io.Writer
	buffer []byte
	err    error
	// midLine says that what has been flushed does not end in a newline.
	midLine bool
}

// WriteChar writes a character as UTF-8 or, if binary, as one byte.
func (s *Sink) WriteChar(r rune, binary bool) error {
	if binary {
		s.buffer = append(s.buffer, byte(r))
	} else {
		s.buffer = utf8.AppendRune(s.buffer, r)
	}
	return s.flushIfFull()
}

// WriteText writes text.
func (s *Sink) WriteText(text string) error {
	s.buffer = append(s.buffer, text...)
	return s.flushIfFull()
}

func (s *Sink) flushIfFull() error {
	if len(s.buffer) < bufferSize {
		return s.err
	}
	return s.flush()
}

func (s *Sink) flush() error {
	if s == nil {
		return nil
	}
	if len(s.buffer) > 0 && s.to != nil && s.err == nil {
		s.midLine = s.buffer[len(s.buffer)-1] != '\n'
		if _, err := s.to.Write(s.buffer); err != nil {
			s.err = Unwritten(s.name, err)
		}
	}
	s.buffer = s.buffer[:0]
	return s.err
}

// Out returns standard output.
func (w *World) Out() *Sink {
	if w.stdout == nil {
		w.stdout = &Sink{name: cmp.Or(w.StdoutName, "standard output"), to: w.Stdout}
	}
	_ = w.stderr.flush() // keeps the two in order; a Sink remembers its error
	return w.stdout
}

// Err returns standard error.
func (w *World) Err() *Sink {
	if w.stderr == nil {
		w.stderr = &Sink{name: cmp.Or(w.StderrName, "standard error"), to: w.Stderr}
	}
	_ = w.stdout.flush()
	return w.stderr
}

// Flush sends on what has been written to standard output and error.
func (w *World) Flush() error { return cmp.Or(w.stdout.flush(), w.stderr.flush()) }

// EndLine ends the last line of standard output, if it is not ended yet.
func (w *World) EndLine() {
	out := w.Out()
	err := out.flush()
	if err == nil && out.midLine {
		out.buffer = append(out.buffer, '\n')
	}
}

// File returns the open file of that name, opening it first if need be. As in
// Miranda, a file that cannot be opened is a warning, and its text is dropped,
// unless the disk is full.
func (w *World) File(name string, appending bool) (*Sink, error) {
	if !w.Grants.Files {
		return nil, denied("write", name)
	}
	if w.journal.replaying {
		return &Sink{}, nil
	}
	if sink := w.files[name]; sink != nil {
		return sink, nil
	}
	mode := os.O_TRUNC
	if appending {
		mode = os.O_APPEND
	}
	file, err := w.open(name, os.O_WRONLY|os.O_CREATE|mode)
	if err != nil && w.Context().Err() != nil {
		return nil, w.Interrupt()
	}
	if isFull(err) {
		return nil, Unwritten(strconv.Quote(name), err)
	}
	if err != nil {
		return &Sink{}, w.Err().WriteText(fmt.Sprintf("warning: %v\n", cannot("write", name, err)))
	}
	if w.files == nil {
		w.files = map[string]*Sink{}
	}
	w.files[name] = &Sink{name: strconv.Quote(name), to: file}
	return w.files[name], nil
}

// CloseFile closes the file of that name, if it is open.
func (w *World) CloseFile(name string) error {
	sink := w.files[name]
	if sink == nil {
		return nil
	}
	delete(w.files, name)
	flushed := sink.flush()
	closed := sink.to.(io.Closer).Close()
	return cmp.Or(flushed, Unwritten(sink.name, closed))
}

// FlushAll is Flush for open files too, so that a command sees what has been
// written so far, and a process that is killed does not lose it.
func (w *World) FlushAll() error {
	errs := []error{w.Flush()}
	for _, sink := range w.files {
		errs = append(errs, sink.flush())
	}
	_ = w.inputs.flushHandles() // the program is told, at its next use of the Handle
	return errors.Join(errs...)
}
