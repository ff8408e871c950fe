package world

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strconv"
	"strings"
)

// OpenHandle opens a file, and returns the number of its Handle.
func (w *World) OpenHandle(name string, mode Mode, binary bool) (int64, error) {
	location := "openFile"
	if binary {
		location = "openBinaryFile"
	}
	if !w.Grants.Files {
		return 0, sandboxFault(location).about(name)
	}
	flags := [...]int{
		ReadMode: os.O_RDONLY, WriteMode: os.O_WRONLY | os.O_CREATE,
		AppendMode: os.O_WRONLY | os.O_CREATE | os.O_APPEND, ReadWriteMode: os.O_RDWR | os.O_CREATE,
	}
	_ = w.FlushAll() // since a named pipe waits. A Sink remembers its error.
	file, err := w.open(name, flags[mode])
	if interrupt := w.Interrupt(); err != nil && interrupt != nil {
		return 0, interrupt
	}
	if err != nil {
		return 0, systemFault(location, err).about(name)
	}
	if fault := w.claim(location, file, mode); fault != nil {
		_ = file.Close() // nothing was written
		return 0, fault.about(name)
	}
	return w.addHandle(name, file, mode, binary), nil
}

// claim checks that a file has one writer or only readers, and only then empties it. So
// a program cannot destroy what it has yet to read lazily.
func (w *World) claim(location string, file *os.File, mode Mode) *Fault {
	info, err := file.Stat()
	switch {
	case err != nil:
		return systemFault(location, err)
	case info.IsDir():
		return newFault(location, inappropriateType, "is a directory")
	case !info.Mode().IsRegular():
		return nil
	}
	for _, other := range w.inputs.openHandles {
		eitherWrites := mode != ReadMode || other.mode != ReadMode
		if eitherWrites && other.info != nil && os.SameFile(info, other.info) {
			return newFault(location, resourceBusy, "file is locked")
		}
	}
	if mode == WriteMode {
		if err := file.Truncate(0); err != nil {
			return systemFault(location, err)
		}
	}
	return nil
}

func (w *World) addHandle(name string, file *os.File, mode Mode, binary bool) int64 {
	if w.inputs.handles == nil {
		w.inputs.handles = map[int64]*Handle{}
		w.inputs.openHandles = map[int64]*Handle{}
	}
	number := firstFile + w.inputs.handlesMade
	w.inputs.handlesMade++
	h := &Handle{world: w, number: number, name: name, mode: mode, buffering: blockBuffering}
	h.attach(file)
	if mode == ReadMode || mode == ReadWriteMode {
		h.in = &stream{from: file}
	}
	if mode != ReadMode {
		h.out = &Sink{name: strconv.Quote(name), to: file}
	}
	h.SetBinary(binary)
	w.inputs.handles[number] = h
	w.inputs.openHandles[number] = h
	return number
}

// OpenTemporary makes a new file in a folder, whose name is template with a number before
// its extension, and returns the number of its Handle.
func (w *World) OpenTemporary(folder, template string, binary, private bool) (int64, error) {
	location := "openTempFile"
	if binary {
		location = "openBinaryTempFile"
	}
	permissions := os.FileMode(0o600)
	if !private {
		location += "WithDefaultPermissions"
		permissions = 0o666
	}
	if !w.Grants.Files {
		return 0, sandboxFault(location).about(folder)
	}
	stem, extension := template, ""
	if dot := strings.LastIndexByte(template, '.'); dot >= 0 {
		stem, extension = template[:dot], template[dot:]
	}
	if folder != "" && !os.IsPathSeparator(folder[len(folder)-1]) {
		stem = string(os.PathSeparator) + stem
	}
	for n := w.inputs.handlesMade; ; n++ {
		name := fmt.Sprintf("%s%s%d-%d%s", folder, stem, os.Getpid(), n, extension)
		file, err := os.OpenFile(name, os.O_RDWR|os.O_CREATE|os.O_EXCL, permissions)
		if err == nil {
			return w.addHandle(name, file, ReadWriteMode, binary), nil
		}
		if !errors.Is(err, fs.ErrExist) {
			return 0, systemFault(location, err).about(folder)
		}
	}
}
