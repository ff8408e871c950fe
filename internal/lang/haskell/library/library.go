// Package library holds the source of Haskell's libraries: a folder for each package,
// and in that a file for each module.
//
// Nothing here is compiled beforehand. A module is skimmed when it is imported, and a
// definition is checked only when a program reaches it. So the files keep to these rules:
//
//   - Each top-level value has a signature of its own, in column 1, directly before its
//     equations. There are no top-level pattern bindings, and no comments but --.
//   - Imports are acyclic.
//   - The module Unwind.Kernel is all the files of base/kernel. They have no imports and
//     share one scope, so that errors, Show, Num and lists can use one another.
//   - A program cannot import a module whose name begins with Unwind. Every other exports
//     the names that GHC's does, but for those in later.txt and missing.txt.
//
// TestLibrary, in package haskell, checks every definition.
package library

import (
	"embed"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

//go:embed */*
var files embed.FS

const kernelFolder = "base/kernel"

// Files returns the source of a module, or nothing if there is no such module.
func Files(module string) []*source.File {
	var found []*source.File
	for _, name := range paths(module) {
		text, err := files.ReadFile(name)
		if err != nil {
			continue
		}
		_, shown, _ := strings.Cut(name, "/")
		file := source.NewFile("<"+shown+">", string(text))
		file.Library = true
		found = append(found, file)
	}
	return found
}

// paths returns where the files of a module may be.
func paths(module string) []string {
	var names []string
	if module == entity.Kernel {
		for _, file := range entries(kernelFolder) {
			names = append(names, path.Join(kernelFolder, file.Name()))
		}
		return names
	}
	for _, folder := range entries(".") {
		names = append(names, path.Join(folder.Name(), strings.ReplaceAll(module, ".", "/")+".hs"))
	}
	return names
}

func entries(folder string) []fs.DirEntry {
	found, _ := files.ReadDir(folder) // it is embedded, so it cannot fail
	return found
}

// Modules returns the name of every module, in order.
func Modules() []string {
	modules := []string{entity.Kernel}
	_ = fs.WalkDir(files, ".", func(name string, _ fs.DirEntry, _ error) error {
		_, inPackage, _ := strings.Cut(name, "/")
		module, isSource := strings.CutSuffix(inPackage, ".hs")
		if isSource && path.Dir(name) != kernelFolder {
			modules = append(modules, strings.ReplaceAll(module, "/", "."))
		}
		return nil
	})
	slices.Sort(modules)
	return modules
}

// IsInternal reports whether only the library may import a module.
func IsInternal(module string) bool { return strings.HasPrefix(module, "Unwind.") }
