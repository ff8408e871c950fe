package unwind_test

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"regexp"
	"strings"
	"testing"
)

// layers reads the table of docs/architecture.md.
func layers(t *testing.T) map[string]int {
	page, err := os.ReadFile("docs/architecture.md")
	if err != nil {
		t.Fatal(err)
	}
	layer := map[string]int{}
	name := regexp.MustCompile("`([a-z/]+)`")
	// The packages that serve tests come last, so nothing else may import them.
	for i, row := range regexp.MustCompile("(?m)^\\| \\w[^|]* \\| (`[^|]*) \\||^(`.*) serve tests only").FindAllStringSubmatch(string(page), -1) {
		for _, match := range name.FindAllStringSubmatch(row[1]+row[2], -1) {
			layer["internal/"+match[1]] = i + 1
		}
	}
	return layer
}

func TestImportsPointOneWay(t *testing.T) {
	layer := layers(t)
	layerOf := func(dir string) int {
		for dir != "." && layer[dir] == 0 {
			dir = path.Dir(dir)
		}
		return layer[dir]
	}
	err := fs.WalkDir(os.DirFS("."), "internal", func(file string, _ fs.DirEntry, err error) error {
		if path.Base(file) == "node_modules" {
			return fs.SkipDir
		}
		if err != nil || path.Ext(file) != ".go" || strings.HasSuffix(file, "_test.go") {
			return err
		}
		own := layerOf(path.Dir(file))
		if own == 0 {
			t.Errorf("docs/architecture.md does not list the package of %s", file)
		}
		parsed, err := parser.ParseFile(token.NewFileSet(), file, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		for _, spec := range parsed.Imports {
			if imported, ok := strings.CutPrefix(strings.Trim(spec.Path.Value, `"`), "github.com/unwind-lang/unwind/"); ok && layerOf(imported) > own {
				t.Errorf("%s imports %s, which belongs to a later layer", file, imported)
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}
