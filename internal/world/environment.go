package world

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"time"
)

// Variables returns the environment as NAME=VALUE, on behalf of an operation.
func (w *World) Variables(location string) ([]string, error) {
	if !w.Grants.Environment {
		return nil, sandboxFault(location)
	}
	if w.inputs.variables == nil {
		w.inputs.variables = os.Environ()
	}
	return w.inputs.variables, nil
}

// SetVariable sets a variable, or removes it if value is empty. That is for this run
// alone, since others may share the process.
func (w *World) SetVariable(location, name, value string) error {
	variables, err := w.Variables(location)
	if err != nil {
		return err
	}
	i := slices.IndexFunc(variables, func(v string) bool { return strings.HasPrefix(v, name+"=") })
	switch {
	case i >= 0 && value == "":
		w.inputs.variables = slices.Delete(variables, i, i+1)
	case i >= 0:
		variables[i] = name + "=" + value
	case value != "":
		w.inputs.variables = append(variables, name+"="+value)
	}
	return nil
}

// Executable returns the path of the running program.
func (w *World) Executable() (string, error) {
	const location = "getExecutablePath"
	if !w.Grants.Environment {
		return "", sandboxFault(location)
	}
	path, err := os.Executable()
	if err != nil {
		return "", systemFault(location, err)
	}
	return path, nil
}

// CPUTime returns how long the process has computed. The clock is part of the environment.
func (w *World) CPUTime() (time.Duration, error) {
	const location = "getCPUTime"
	if !w.Grants.Environment {
		return 0, sandboxFault(location)
	}
	used, err := processTime()
	if err != nil {
		return 0, systemFault(location, err)
	}
	return used, nil
}

// Sleep shows what has been written, and waits. A program without the environment has no
// clock to tell by, so it is not kept waiting.
func (w *World) Sleep(microseconds int64) error {
	if !w.Grants.Environment {
		return nil
	}
	const longest = math.MaxInt64 / int64(time.Microsecond)
	_ = w.FlushAll() // the program is told at its next write
	select {
	case <-time.After(time.Duration(min(max(microseconds, 0), longest)) * time.Microsecond):
	case <-w.Context().Done():
	}
	return w.Interrupt()
}

// Seed returns a number to begin a random sequence with. Without the environment, each run
// gets the same ones.
func (w *World) Seed() int64 {
	if w.Grants.Environment {
		return rand.Int64()
	}
	w.seeds++
	return rand.New(rand.NewPCG(w.seeds, 0)).Int64()
}

// Trust returns an error unless w grants everything. It guards what can defeat a type
// checker, since native code that is wrong about a type can do anything.
func (w *World) Trust() error {
	if w.Grants != Everything {
		return fmt.Errorf("unsafePerformIO, unsafeIOToST and unsafeSTToIO are %w", ErrDenied)
	}
	return nil
}
