package load

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/library"
	"github.com/unwind-lang/unwind/internal/lang/haskell/parse"
	"github.com/unwind-lang/unwind/internal/lang/haskell/resolve"
	"github.com/unwind-lang/unwind/internal/source"
)

// maxImportDepth bounds the chain of modules that wait for one another.
const maxImportDepth = 1000

// withPrelude returns the imports of a module, with the one that goes without saying.
func withPrelude(tree *ast.Module) []*ast.Import {
	isPrelude := func(i *ast.Import) bool { return i.Module.Text == "Prelude" }
	if !tree.Extensions.Has(extension.ImplicitPrelude) || tree.Name.Text == "Prelude" || slices.ContainsFunc(tree.Imports, isPrelude) {
		return tree.Imports
	}
	return append([]*ast.Import{{Module: ast.Name{Text: "Prelude"}}}, tree.Imports...)
}

// folderOf returns the folder that a file is in.
func (p *Program) folderOf(file *source.File) lang.Folder {
	home := lang.Folder{Path: filepath.Dir(file.Name)}
	for _, folder := range p.options.Folders {
		if home.Extensions == nil && home.Macros == nil && isSameFolder(folder.Path, home.Path) {
			home.Extensions = folder.Extensions
			home.Macros = folder.Macros
		}
	}
	return home
}

func isSameFolder(a, b string) bool { return filepath.Clean(a) == filepath.Clean(b) }

// rootOf returns the folder that holds A/B, if home is that and holds the module A.B.C.
func rootOf(home lang.Folder, module string) []lang.Folder {
	parts := strings.Split(module, ".")
	if len(parts) == 1 {
		return nil
	}
	for _, part := range slices.Backward(parts[:len(parts)-1]) {
		if name := filepath.Base(home.Path); name != part && name != "." && name != ".." {
			return nil
		}
		home.Path = filepath.Join(home.Path, "..")
	}
	return []lang.Folder{home}
}

// imports loads what m imports, and reports whether all of that is sound.
func (p *Program) imports(m *Module, declared []*ast.Import) (imports []resolve.Import, complete bool) {
	complete = true
	for _, d := range declared {
		from, err := p.importModule(d.Module)
		if err != nil {
			m.report(source.Diagnostics{err})
		}
		if err != nil || from.Failed {
			complete = false
			continue
		}
		imports = append(imports, resolve.Import{Import: d, From: from.Exports})
	}
	return imports, complete
}

// importModule returns the user's module of a name, or else the library's.
func (p *Program) importModule(name ast.Name) (*Module, *source.Diagnostic) {
	if at := slices.Index(p.chain, name.Text); at >= 0 {
		return nil, cyclic(name, p.chain[at:])
	}
	if len(p.chain) > maxImportDepth {
		return nil, source.Errorf(name.Span, "imports are nested more than %d deep, which is the limit", maxImportDepth)
	}
	m, isKnown := p.byName[name.Text]
	var obstacle *source.Diagnostic
	if !isKnown {
		m, obstacle = p.search(name)
	}
	if m == nil && !library.IsInternal(name.Text) {
		m = p.libraryModule(name.Text)
	}
	switch {
	case m != nil && m.extensions != nil:
		p.byName[name.Text] = nil
	case m == nil && obstacle != nil:
		return nil, obstacle
	case m == nil:
		return nil, p.notFound(name)
	}
	return m, nil
}

func cyclic(name ast.Name, cycle []string) *source.Diagnostic {
	if len(cycle) == 1 {
		return source.Errorf(name.Span, "the module %s imports itself", name.Text).WithHint("if the library's module is meant, give yours another name")
	}
	return source.Errorf(name.Span, "these modules import one another: %s imports %s", strings.Join(cycle, " imports "), name.Text).
		WithHint("move what they share into a module of its own")
}

// search loads a module from the user's folders. If there is none, it may say what was in the way.
func (p *Program) search(name ast.Name) (m *Module, obstacle *source.Diagnostic) {
	if p.options.Open == nil {
		return nil, nil
	}
	for _, folder := range p.folders {
		for _, suffix := range []string{".hs", ".lhs"} {
			path := filepath.Join(folder.Path, pathOf(name.Text)+suffix)
			file, err := p.options.Open(path)
			if err != nil {
				obstacle = cmp.Or(obstacle, unreadable(name, path, err))
				continue
			}
			tree, syntaxErrors := p.parse(file, folder, parse.Options{Extensions: extension.GHC2021()})
			if tree.Name.Text == name.Text || len(syntaxErrors) > 0 && !tree.Name.Known() {
				tree.Name.Text = name.Text
				return p.load(file, folder, tree, syntaxErrors), nil
			}
			obstacle = source.Errorf(name.Span, "%s holds the module %s, and not %s", file.Name, tree.Name.Text, name.Text).
				WithHint("it must begin: module %s where", name.Text)
		}
	}
	return nil, obstacle
}

func pathOf(module string) string { return filepath.Join(strings.Split(module, ".")...) }

// unreadable returns nil for a file that is just not there.
func unreadable(name ast.Name, path string, err error) *source.Diagnostic {
	if errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR) {
		return nil
	}
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		err = inner.Err
	}
	return source.Errorf(name.Span, "cannot import %s from %s: %v", name.Text, path, err)
}

func (p *Program) notFound(name ast.Name) *source.Diagnostic {
	public := slices.DeleteFunc(library.Modules(), library.IsInternal)
	switch hackage := library.PackageOf(name.Text); {
	case hackage == "haskell98":
		d := source.Errorf(name.Span, "there is no module %s, which is a name from Haskell 98", name.Text)
		if at := slices.IndexFunc(public, func(m string) bool { return strings.HasSuffix(m, "."+name.Text) }); at >= 0 {
			d.Hint = "it is now called " + public[at]
		}
		return d
	case hackage != "":
		return source.Errorf(name.Span, "the module %s, of the package %s, is not supported", name.Text, hackage).
			WithHint("unwind has only the modules that are built into it; for one that you have the source of, give its folder with -i")
	}
	d := source.Errorf(name.Span, "there is no module %s", name.Text).WithHint("%s", p.placesTried(name.Text))
	if near, ok := source.Nearest(name.Text, slices.Values(public)); ok {
		d.Hint = fmt.Sprintf("did you mean %s?\n%s", near, d.Hint)
	}
	return d
}

func (p *Program) placesTried(module string) string {
	if p.options.Open == nil {
		return "this program may not read files, so it has only the library"
	}
	var paths []string
	for _, folder := range p.folders {
		if !slices.Contains(paths, folder.Path) {
			paths = append(paths, folder.Path)
		}
	}
	return fmt.Sprintf("%s.hs was looked for in %s; give any other folder with -i", pathOf(module), source.Series(paths, "and"))
}
