package parse

import (
	"io/fs"
	"os"
	"strings"
	"testing"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/source"
)

func libraryFiles(t testing.TB) []*source.File {
	var files []*source.File
	folder := os.DirFS("../library")
	err := fs.WalkDir(folder, ".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".hs") {
			return err
		}
		text, err := fs.ReadFile(folder, path)
		files = append(files, &source.File{Name: path, Text: string(text), Library: true})
		return err
	})
	if err != nil || len(files) == 0 {
		t.Fatal("no library: ", err)
	}
	return files
}

func TestSkimmingLosesNothing(t *testing.T) {
	for _, file := range libraryFiles(t) {
		whole, errors := Module(file, usual)
		skimmed, more := Module(file, Options{Extensions: usual.Extensions, Skim: true})
		errors = append(errors, more...)
		var decls []ast.Decl
		for _, d := range skimmed.Decls {
			parts := []ast.Decl{d}
			switch d := d.(type) {
			case *ast.Skimmed:
				parts, more = Declarations(d.Span, Options{Extensions: skimmed.Extensions})
			case *ast.InstanceDecl:
				d.Decls, more = Declarations(d.Skimmed, Options{Extensions: skimmed.Extensions})
				d.Skimmed = source.Span{}
			default:
				more = nil
			}
			decls, errors = append(decls, parts...), append(errors, more...)
		}
		if errors != nil || show(decls) != show(whole.Decls) {
			t.Errorf("%s is not the same when skimmed: %v", file.Name, errors)
		}
	}
}

func BenchmarkLibrary(b *testing.B) {
	files, lines := libraryFiles(b), 0
	for _, file := range files {
		lines += strings.Count(file.Text, "\n")
	}
	for _, mode := range []string{"skim", "full"} {
		b.Run(mode, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				for _, file := range files {
					_, _ = Module(file, Options{Extensions: usual.Extensions, Skim: mode == "skim"})
				}
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*lines), "ns/line")
		})
	}
}
