package unwind

import (
	"embed"
	"io/fs"
)

// The folder cannot embed itself: Go would take its .m files for Objective-C.
//
//go:embed examples
var examples embed.FS

// Examples returns the example programs. Whole programs lie at the top, and the
// worked examples of each machine in a folder of its name.
func Examples() fs.FS {
	folder, _ := fs.Sub(examples, "examples") // the name is valid
	return folder
}
