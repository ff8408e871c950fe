// Package project finds the folders of a Haskell project, and the extensions and macros
// of each, from its .cabal file or package.yaml.
//
// Both formats are fields that nest by indentation, and only a few matter here. So
// one lenient reader serves for both, and passes over all else.
package project

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/source"
)

// deepest is how many folders above a file its project's description may be.
const deepest = 8

// Folders returns those of the project that the file at a path belongs to, beginning with
// the file's own, or nothing if it belongs to none.
func Folders(path string) []lang.Folder {
	home := filepath.Dir(path)
	below, err := filepath.Abs(home)
	if err != nil {
		return nil
	}
	root, inside := home, "."
	for range deepest {
		if text, ok := description(root); ok {
			return folders(components(text), home, root, inside)
		}
		if filepath.Dir(below) == below {
			break
		}
		root = filepath.Join(root, "..")
		inside = filepath.Join(filepath.Base(below), inside)
		below = filepath.Dir(below)
	}
	return nil
}

// description returns the text of the file that describes a project in a folder.
func description(folder string) (string, bool) {
	dir, err := os.Open(folder)
	if err != nil {
		return "", false
	}
	defer func() { _ = dir.Close() }()
	names, _ := dir.Readdirnames(0) // as many as can be read
	names = slices.DeleteFunc(names, func(name string) bool {
		return name != "package.yaml" && (!strings.HasSuffix(name, ".cabal") || name == ".cabal")
	})
	slices.Sort(names)
	for _, name := range names {
		path := filepath.Join(folder, name)
		if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
			continue
		}
		if file, err := source.Open(path); err == nil {
			return file.Text, true
		}
	}
	return "", false
}

// folders returns those of a project at root, for a file in home, which from there is inside.
func folders(all []component, home, root, inside string) []lang.Folder {
	own := lang.Folder{Path: home}
	var named []lang.Folder
	closest := -1
	for _, c := range all {
		for _, dir := range c.dirs {
			dir = filepath.Clean(filepath.FromSlash(dir))
			named = append(named, c.folder(filepath.Join(root, dir)))
			below, err := filepath.Rel(dir, inside)
			if err == nil && filepath.IsLocal(below) && len(dir) > closest {
				closest = len(dir)
				own = c.folder(home)
			}
		}
	}
	for _, dir := range []string{"src", "app", "lib"} {
		path := filepath.Join(root, dir)
		if !slices.ContainsFunc(named, func(f lang.Folder) bool { return f.Path == path }) {
			named = append(named, all[0].folder(path))
		}
	}
	return append([]lang.Folder{own}, named...)
}
