package environ

import (
	"fmt"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/machine"
)

// Brief returns a number, character or string short enough for a table, in a
// time that does not depend on its size.
func Brief(v core.Value) string {
	const mostBits, mostCharacters = 1024, 40
	view := machine.View{Text: mostCharacters}
	switch {
	case v.Kind == core.Big && v.Big().BitLen() > mostBits:
		return fmt.Sprintf("%s(%d bits)", machine.Ellipsis, v.Big().BitLen())
	case v.Kind == core.String:
		return core.StringValue(view.Shorten(v.Text())).String()
	}
	return view.Shorten(v.String())
}

// Count returns "1 noun" or "n nouns".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}
