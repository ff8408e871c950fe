//go:build !linux && !darwin && !freebsd && !windows

package heap

// untouchedIsFree says that mapped memory costs nothing until it is used.
const untouchedIsFree = false

// systemMap borrows from Go's heap, which neither moves nor scans a []Word.
func systemMap(size Word, _ bool) (mapping, bool) {
	backing := make([]Word, size/WordSize)
	return mapping{spanOf(backing), backing}, true
}

func systemUnmap(span) {}

func systemDiscard(span) {}
