package preprocess

import (
	"path/filepath"
	"strings"

	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
)

// maxIncludes bounds the files that one module includes, so that a cycle ends.
const maxIncludes = 200

// includes is the state of #include.
type includes struct {
	read  Opener
	count int
	// included is what the directive just obeyed has added to the code.
	included []byte
}

// include preprocesses a file that is beside the present one. All of its code has the place
// of the directive.
func (c *cpp) include(name string) {
	c.count++
	switch {
	case name == "MachDeps.h":
		c.define("WORD_SIZE_IN_BITS 64")
		return
	case c.read == nil:
		c.fail("copy what the program needs into this file", "no file can be included here")
		return
	case c.count > maxIncludes:
		c.fail("does a file include itself?", "more than %d files are included, which is the limit", maxIncludes)
		return
	}
	file, err := c.read(filepath.Join(filepath.Dir(c.file.Name), name))
	if err != nil {
		c.fail("it is looked for beside the file that includes it", "%v", err)
		return
	}
	outerFile, outerOpen := c.file, c.open
	c.file, c.open = file, nil
	code, _ := c.text(Plain(file, extension.Set{}))
	c.file, c.open = outerFile, outerOpen
	c.work += len(code)
	if c.work > maxExpansion {
		c.fail("include each file once", "the included text is longer than %d MB, which is the limit", maxExpansion>>20)
	}
	c.included = append(code, '\n')
}

func (c *cpp) takeIncluded() []byte {
	included := c.included
	c.included = nil
	return included
}

// HasDirectives reports whether some line of a text can only be meant for the C preprocessor.
func HasDirectives(text string) bool {
	for _, directive := range []string{"#if", "#define", "#include"} {
		if strings.HasPrefix(text, directive) || strings.Contains(text, "\n"+directive) {
			return true
		}
	}
	return false
}
