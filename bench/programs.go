package main

import (
	"embed"
	"fmt"
	"io/fs"
	"path"
	"regexp"
	"strings"
)

// The sizes of a program.
const (
	small = "small"
	large = "large"
)

// programFiles holds, for each program, NAME.m, NAME.hs, NAME.out and
// NAME.large.out; programs/README.md describes them.
//
//go:embed programs
var programFiles embed.FS

// A program is one benchmark at one size.
type program struct {
	name, size               string
	miranda, haskell, output string
}

var (
	largeSize = regexp.MustCompile(`small: *\d+ +large: *(\d+)`)
	sizeLine  = regexp.MustCompile(`(?m)^size = .*$`)
)

// loadPrograms returns the chosen programs at the given size.
func loadPrograms(chosen names, size string) ([]program, error) {
	scripts, err := fs.Glob(programFiles, "programs/*.m")
	if err != nil {
		return nil, err
	}
	var programs []program
	for _, script := range scripts {
		name := strings.TrimSuffix(path.Base(script), ".m")
		if !chosen.allows(name) {
			continue
		}
		p, err := loadProgram(name, size)
		if err != nil {
			return nil, err
		}
		programs = append(programs, p)
	}
	return programs, nil
}

func loadProgram(name, size string) (program, error) {
	p := program{name: name, size: size}
	output := map[string]string{small: ".out", large: ".large.out"}[size]
	for suffix, text := range map[string]*string{".m": &p.miranda, ".hs": &p.haskell, output: &p.output} {
		data, err := programFiles.ReadFile("programs/" + name + suffix)
		if err != nil {
			return p, err
		}
		*text = string(data)
	}
	header := largeSize.FindStringSubmatch(p.miranda)
	if header == nil || !sizeLine.MatchString(p.miranda) || !sizeLine.MatchString(p.haskell) {
		return p, fmt.Errorf("%s needs a comment `small: N  large: M` and, in both languages, a line `size = N`", name)
	}
	if size == large {
		p.miranda = sizeLine.ReplaceAllLiteralString(p.miranda, "size = "+header[1])
		p.haskell = sizeLine.ReplaceAllLiteralString(p.haskell, "size = "+header[1])
	}
	return p, nil
}

// file is where, under the scratch folder, the program's text goes.
func (p program) file(extension string) string { return path.Join(p.size, p.name+extension) }

var (
	integerType       = regexp.MustCompile(`\bInteger\b`)
	integerConversion = regexp.MustCompile(`\b(to|from)Integer\b`)
)

// withInt returns the Haskell twin with Int wherever it has Integer.
func (p program) withInt() string {
	text := integerType.ReplaceAllLiteralString(p.haskell, "Int")
	return integerConversion.ReplaceAllLiteralString(text, "fromIntegral") + "\ndefault (Int, Double)\n"
}
