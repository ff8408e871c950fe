// Package examples holds the worked examples, for the playground's gallery.
//
// Whole programs lie in this folder, and the examples of one machine in a folder
// of its name. Each begins with comments:
//
//	-- Twice double 3
//	-- Try: --machine secd --strategy value
//	-- Try: --machine secd --strategy need
//
// The first is its title. Each Try line gives the flags of one pane. A line that
// begins "Fails:" or "Diverges:" says that the example is meant to, and why.
package examples

import "embed"

// Files is this folder.
//
//go:embed *
var Files embed.FS
