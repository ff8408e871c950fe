// Package registry lists the machines. Adding one is a folder beside this and a
// line in All.
package registry

import (
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/machine/g"
)

// All is every machine, from the most abstract to the most concrete.
var All = []machine.Spec{
	g.Spec,
}
