// Package bundle makes stand-alone executables with no toolchain: a copy of
// unwind, followed by a program's sources, which it compiles when it starts.
//
//	the executable | a Bundle as JSON | the JSON's length, 8 bytes little-endian | magic
//
// Loaders ignore what follows an executable, and so does the signature that macOS
// checks, which covers only what comes before itself. A signature for Windows must
// come last: the executable's is left out, and one may be added after the magic.
package bundle

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/languages"
	"github.com/unwind-lang/unwind/internal/source"
)

// Version is that of the format.
const Version = 1

const (
	magic       = "\x00unwind bundle\x00\n"
	trailerSize = 8 + int64(len(magic))
)

// A Bundle is a program and how to run it.
type Bundle struct {
	Version  int           `json:"version"`
	Language string        `json:"language"`
	File     *Text         `json:"file,omitempty"`
	Expr     *Text         `json:"expr,omitempty"`
	Prelude  bool          `json:"prelude,omitempty"`
	Shadow   bool          `json:"shadow,omitempty"`
	Included []Text        `json:"included,omitempty"`
	Folders  []lang.Folder `json:"folders,omitempty"`
	// Absent are the files that were looked for in vain, which no other may stand for.
	Absent []string `json:"absent,omitempty"`

	Machine  string            `json:"machine,omitempty"`
	Strategy core.Strategy     `json:"strategy,omitempty"`
	Options  map[string]string `json:"options,omitempty"`
	Sandbox  bool              `json:"sandbox,omitempty"`
	MaxSteps int64             `json:"maxSteps,omitempty"`
	MaxHeap  int64             `json:"maxHeap,omitempty"`
	Timeout  time.Duration     `json:"timeoutNanoseconds,omitempty"`
}

// A Text is a source file.
type Text struct {
	Name string `json:"name"`
	Text string `json:"text"`
}

func textOf(f *source.File) *Text {
	if f == nil {
		return nil
	}
	return &Text{f.Name, f.Text}
}

func (t *Text) file() *source.File {
	if t == nil {
		return nil
	}
	return source.NewFile(t.Name, t.Text)
}

// Record reads a program, and returns it with a Bundle of all the files it took.
func Record(in lang.Input) (*core.Program, *Bundle, error) {
	b := &Bundle{Version: Version, Language: in.Language.Name, File: textOf(in.File), Expr: textOf(in.Expr), Prelude: in.Prelude, Shadow: in.Shadow}
	b.Folders = in.Folders
	open := in.Open
	in.Open = func(path string) (*source.File, error) {
		f, err := open(path)
		if err == nil {
			b.Included = append(b.Included, *textOf(f))
		} else {
			b.Absent = append(b.Absent, path)
		}
		return f, err
	}
	p, err := lang.Read(in)
	return p, b, err
}

// Input returns the program's text, which needs no file.
func (b *Bundle) Input() (lang.Input, error) {
	language, err := languages.Lookup(b.Language)
	if err != nil {
		return lang.Input{}, err
	}
	options := lang.Options{Open: b.open, Prelude: b.Prelude, Shadow: b.Shadow, Folders: b.Folders}
	return lang.Input{Language: language, File: b.File.file(), Expr: b.Expr.file(), Options: options}, nil
}

// open finds the included file whose name ends most like path. The beginnings can
// differ, since ~ and the library's folder depend on where the program runs.
func (b *Bundle) open(path string) (*source.File, error) {
	var best *Text
	most := len(filepath.Base(path)) - 1 // the whole of the base name must match
	for i, t := range b.Included {
		if t.Name == path {
			return t.file(), nil
		}
		if n := commonSuffix(t.Name, path); n > most {
			best = &b.Included[i]
			most = n
		}
	}
	if best == nil || slices.Contains(b.Absent, path) {
		return nil, &fs.PathError{Op: "open", Path: path, Err: fs.ErrNotExist}
	}
	return best.file(), nil
}

func commonSuffix(a, b string) (n int) {
	for n < min(len(a), len(b)) && a[len(a)-1-n] == b[len(b)-1-n] {
		n++
	}
	return n
}

// An Executable is the file that a Bundle is added to.
type Executable interface {
	io.ReaderAt
	Size() int64
}

// Write writes the executable, of which little is in memory at once, and then b.
func (b *Bundle) Write(w io.Writer, executable Executable) error {
	data, err := json.Marshal(b)
	if err != nil {
		return err
	}
	var code io.Reader = io.NewSectionReader(executable, 0, executable.Size())
	if s, found := findSignature(executable, executable.Size()); found {
		code = s.remove(executable)
	}
	if _, err := io.Copy(w, code); err != nil {
		return err
	}
	data = binary.LittleEndian.AppendUint64(data, uint64(len(data)))
	data = append(data, magic...)
	_, err = w.Write(data)
	return err
}

var errDamaged = errors.New("the program in this executable is damaged: build it again")

// Read returns the Bundle at the end of a file, or nil if there is none.
func Read(f *os.File) (*Bundle, error) {
	info, err := f.Stat()
	if err != nil {
		return nil, err
	}
	end, size, found := readTrailer(f, info.Size())
	if !found {
		return nil, nil
	}
	if size > uint64(end) {
		return nil, errDamaged
	}
	b := &Bundle{}
	text := io.NewSectionReader(f, end-int64(size), int64(size))
	if err := json.NewDecoder(text).Decode(b); err != nil {
		return nil, errDamaged
	}
	if b.Version != Version {
		return nil, fmt.Errorf("the program in this executable has format %d, and not %d: build it again", b.Version, Version)
	}
	if b.File == nil && b.Expr == nil {
		return nil, errDamaged
	}
	return b, nil
}

// readTrailer returns where the JSON ends, and the size that it is said to have.
func readTrailer(file io.ReaderAt, fileSize int64) (end int64, size uint64, found bool) {
	end = fileSize
	if s, found := findSignature(file, fileSize); found {
		end = s.start
	}
	// The padding for a signature stays even if that is removed.
	const padding = signatureAlignment - 1
	last := bytesAt(file, end-padding, padding)
	end -= int64(padding - len(bytes.TrimRight(last, "\x00")))
	end -= trailerSize
	trailer := bytesAt(file, end, int(trailerSize))
	return end, binary.LittleEndian.Uint64(trailer[:8]), string(trailer[8:]) == magic
}
