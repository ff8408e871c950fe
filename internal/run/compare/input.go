package compare

import (
	"errors"
	"io"
	"sync"
)

// longestInput bounds a recording, since a pipe may never end.
const longestInput = 64 << 20

var errLongInput = errors.New("compare keeps only 64 MB of input")

// A recording keeps input for the runs that come later. It reads only when a run asks for
// more, so a program that takes no input never waits for any.
type recording struct {
	from io.Reader
	// reading is held while from is read. A run that was stopped may still hold it, so
	// what is kept has a lock of its own.
	reading sync.Mutex

	mutex sync.Mutex
	kept  []byte
	err   error // what comes after kept
}

// replay returns a reader of all the input, from its beginning.
func (r *recording) replay() io.Reader {
	if r.from == nil {
		return nil
	}
	return &replay{recording: r}
}

// after returns what is kept beyond an offset, and why there will be no more.
func (r *recording) after(offset int) ([]byte, error) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	return r.kept[offset:], r.err
}

// extend reads once, unless another run has meanwhile read beyond offset.
func (r *recording) extend(offset int) {
	r.reading.Lock()
	defer r.reading.Unlock()
	rest, err := r.after(offset)
	if len(rest) > 0 || err != nil {
		return
	}
	buffer := make([]byte, 32<<10)
	count, err := r.from.Read(buffer)
	if err == nil && offset+count > longestInput {
		err = errLongInput
	}
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.kept = append(r.kept, buffer[:count]...)
	r.err = err
}

type replay struct {
	recording *recording
	offset    int
}

func (r *replay) Read(into []byte) (int, error) {
	for {
		rest, err := r.recording.after(r.offset)
		if len(rest) > 0 {
			count := copy(into, rest)
			r.offset += count
			return count, nil
		}
		if err != nil {
			return 0, err
		}
		r.recording.extend(r.offset)
	}
}
