package heap

import "golang.org/x/sys/windows"

// untouchedIsFree says that mapped memory costs nothing until it is used. Here
// it is charged against the paging file at once.
const untouchedIsFree = false

func systemMap(size Word, _ bool) (mapping, bool) {
	address, err := windows.VirtualAlloc(0, uintptr(size), windows.MEM_RESERVE|windows.MEM_COMMIT, windows.PAGE_READWRITE)
	if err != nil {
		return mapping{}, false
	}
	return mapping{span: span{Word(address), size}}, true
}

func systemUnmap(s span) {
	_ = windows.VirtualFree(uintptr(s.start), 0, windows.MEM_RELEASE) // it fails only for a bad range
}

// systemDiscard gives back the pages of s, and leaves their contents undefined.
func systemDiscard(s span) {
	_, _ = windows.VirtualAlloc(uintptr(s.start), uintptr(s.size), windows.MEM_RESET, windows.PAGE_READWRITE) // it is only advice
}
