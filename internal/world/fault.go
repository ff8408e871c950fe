package world

import (
	"errors"
	"io/fs"
	"strings"
	"syscall"
)

// A Fault is a refusal that a program may catch, as Haskell's IOException.
type Fault struct {
	// Handle is the number of the handle at fault, or NoHandle.
	Handle int64
	// Name is that of a file or variable. It may be empty, so HasName says if there is one.
	Name    string
	HasName bool

	Location, Kind, Description string
}

// NoHandle is the Handle of a Fault that concerns none.
const NoHandle = -1

// The kinds of Fault, in the words of their messages.
const (
	alreadyExists     = "already exists"
	doesNotExist      = "does not exist"
	resourceBusy      = "resource busy"
	resourceExhausted = "resource exhausted"
	resourceVanished  = "resource vanished"
	endOfFile         = "end of file"
	illegalOperation  = "illegal operation"
	permissionDenied  = "permission denied"
	invalidArgument   = "invalid argument"
	inappropriateType = "inappropriate type"
	hardwareFault     = "hardware fault"
	otherFault        = "failed"
)

func (f *Fault) Error() string {
	text := f.Location + ": " + f.Kind
	if f.HasName {
		text = f.Name + ": " + text
	}
	if f.Description != "" {
		text += " (" + f.Description + ")"
	}
	return text
}

func newFault(location, kind, description string) *Fault {
	return &Fault{Handle: NoHandle, Location: location, Kind: kind, Description: description}
}

// about gives f the name of a file or variable.
func (f *Fault) about(name string) *Fault {
	f.Name = name
	f.HasName = true
	return f
}

func sandboxFault(location string) *Fault {
	return newFault(location, permissionDenied, ErrDenied.Error())
}

// systemFault words an error of the operating system as the C library does.
func systemFault(location string, err error) *Fault {
	errno, ok := errors.AsType[syscall.Errno](err)
	if !ok {
		return newFault(location, otherFault, err.Error())
	}
	text := errno.Error()
	return newFault(location, kindOf(errno), strings.ToUpper(text[:1])+text[1:])
}

func kindOf(errno syscall.Errno) string {
	switch errno {
	case syscall.ENXIO:
		return doesNotExist
	case syscall.EROFS, syscall.EDQUOT, syscall.EFBIG:
		return permissionDenied
	case syscall.EBUSY:
		return resourceBusy
	case syscall.EMFILE, syscall.ENFILE, syscall.ENOMEM:
		return resourceExhausted
	case syscall.EISDIR, syscall.ENOTDIR:
		return inappropriateType
	case syscall.EINVAL, syscall.ELOOP, syscall.ENAMETOOLONG, syscall.EBADF:
		return invalidArgument
	case syscall.EPIPE:
		return resourceVanished
	case syscall.EIO:
		return hardwareFault
	}
	switch {
	case errors.Is(errno, fs.ErrNotExist):
		return doesNotExist
	case errors.Is(errno, fs.ErrExist):
		return alreadyExists
	case errors.Is(errno, fs.ErrPermission):
		return permissionDenied
	case isFull(errno):
		return resourceExhausted
	}
	return otherFault
}

// faults is what a World knows of them.
type faults struct {
	kept bool
	// pending waits for TakeFault, and taken is what that found last.
	pending, taken *Fault
	// dropped counts the characters that were not written while one was pending.
	dropped int
}

// KeepFaults says that the program will call TakeFault after each operation. One that
// catches nothing need not, since without this a Fault ends the run.
func (w *World) KeepFaults() { w.faults.kept = true }

// Settle returns err if it is to end the run, and otherwise keeps it for TakeFault.
func (w *World) Settle(err error) error {
	if err == nil || !w.faults.kept {
		return err
	}
	fault, ok := errors.AsType[*Fault](err)
	if !ok {
		return err
	}
	if w.faults.pending == nil {
		w.faults.pending = fault
	}
	return nil
}

// TakeFault reports whether there has been a Fault since it was last called.
func (w *World) TakeFault() bool {
	w.faults = faults{kept: w.faults.kept, taken: w.faults.pending}
	return w.faults.taken != nil
}

// Fault returns what TakeFault has just found.
func (w *World) Fault() *Fault { return w.faults.taken }
