package resolve

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/scan"
	"github.com/unwind-lang/unwind/internal/source"
)

// maxHints bounds the errors that get advice, since each searches all that is in scope.
const maxHints = 200

// undefined reports a name that is not in scope, with the likeliest cure.
func (r *resolver) undefined(space Namespace, name ast.Name) {
	for _, i := range r.imports {
		if i.answersTo(name.Qualifier) && (i.listed == nil || i.Hiding) && r.lacks(i.From, name) {
			return
		}
	}
	d := r.errorf(name.Span, "%s%s is not defined", sortOf(space, name.Text), written(name))
	if len(r.errors) > maxHints {
		return
	}
	for _, advise := range []func(Namespace, ast.Name) string{r.leftOut, r.otherSort, r.needsImport, r.misspelt} {
		if advice := advise(space, name); advice != "" {
			d.WithHint("%s", advice)
			return
		}
	}
	d.WithHint("define it, or check its spelling")
}

func sortOf(space Namespace, text string) string {
	switch {
	case space == Types:
		return "the type or class "
	case isConstructor(text):
		return "the constructor "
	case entity.IsOperator(text):
		return "the operator "
	}
	return ""
}

func isConstructor(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return first == ':' || scan.IsLarge(first)
}

// lacks reports, as an error too, whether name is in GHC's module and not in ours.
func (r *resolver) lacks(from *Exports, name ast.Name) bool {
	if r.Catalogue == nil || !r.Catalogue.Lacks(from.Module, name.Text) {
		return false
	}
	r.errorf(name.Span, "%s.%s is not supported", from.Module, name.Text).
		WithHint("GHC's %s has it, but unwind's does not", from.Module)
	return true
}

func (r *resolver) exporters(space Namespace, text string) []string {
	if r.Catalogue == nil {
		return nil
	}
	return r.Catalogue.Exporters(space, text)
}

// leftOut explains a name that an imported module has.
func (r *resolver) leftOut(space Namespace, name ast.Name) string {
	var qualified []string
	for _, i := range r.imports {
		e := i.From.Lookup(space, name.Text)
		switch {
		case !e.found():
		case i.answersTo(name.Qualifier) && i.Hiding:
			return fmt.Sprintf("the import of %s hides it", i.From.Module)
		case i.answersTo(name.Qualifier):
			return fmt.Sprintf("add %s to the list in the import of %s", importItem(e), i.From.Module)
		case i.has(e) && (name.Qualifier == "" || name.Qualifier == i.From.Module):
			qualified = append(qualified, i.qualifier+"."+name.Text)
		}
	}
	if len(qualified) == 0 {
		return ""
	}
	hint := "it is imported under another name: write " + source.Series(slices.Compact(qualified), "or")
	if modules := r.exporters(space, name.Text); len(modules) > 1 && modules[0] == "Data.List" {
		hint += "; or for lists, add: import Data.List"
	}
	return hint
}

// importItem returns e as it is written in a list of imports.
func importItem(e Entry) string {
	if e.Con != nil && e.Con.Parent != nil {
		return e.Con.Parent.Text + "(..)"
	}
	return entity.Prefix(e.Name().Text)
}

// otherSort explains a type that is taken for a constructor, or the reverse, and the
// habits of other languages.
func (r *resolver) otherSort(space Namespace, name ast.Name) string {
	if space == Types {
		e, _ := r.find(Values, name.Qualifier, name.Text)
		if e.Con != nil && e.Con.Parent != nil {
			return fmt.Sprintf("%s is a constructor, which makes a value; its type is %s", name.Text, e.Con.Parent.Text)
		}
		return ""
	}
	e, _ := r.find(Types, name.Qualifier, name.Text)
	switch {
	case e.found() && len(r.visibleParts(e.Type)) > 0 && e.Type.Class == nil:
		return fmt.Sprintf("%s is a type; its values are made by %s", name.Text, constructorsOf(e.Type))
	case e.found() && len(e.Type.Constructors) == 0:
		return fmt.Sprintf("%s is a type or a class, and cannot stand for a value", name.Text)
	case name.Text == "!=":
		return "in Haskell, \"not equal\" is written /="
	case name.Text == "!" && len(r.imports) == 1:
		return "write not b to negate, or xs !! i for an item of a list; for arrays, add: import Data.Array"
	case name.Text == "%":
		return "for a remainder write mod x y; for a fraction, add: import Data.Ratio"
	}
	return ""
}

func constructorsOf(t *entity.TypeCon) string {
	const most = 5
	var names []string
	for _, c := range t.Constructors[:min(most, len(t.Constructors))] {
		names = append(names, c.Text)
	}
	if len(t.Constructors) > most {
		names = append(names, "others")
	}
	return source.Series(names, "and")
}

// needsImport explains a name that is in a module of the library.
func (r *resolver) needsImport(space Namespace, name ast.Name) string {
	if name.Qualifier != "" && slices.ContainsFunc(r.imports, func(i *imported) bool { return i.qualifier == name.Qualifier }) {
		return ""
	}
	modules := r.exporters(space, name.Text)
	switch {
	case len(modules) == 0 && name.Qualifier != "" && name.Qualifier != r.module:
		return fmt.Sprintf("no module is imported as %s", name.Qualifier)
	case len(modules) == 0:
		return ""
	case slices.Contains(modules, name.Qualifier):
		return "add: import qualified " + name.Qualifier
	case name.Qualifier != "":
		return fmt.Sprintf("add: import qualified %s as %s", abbreviated(modules, name.Qualifier), name.Qualifier)
	}
	hint := fmt.Sprintf("it is in %s; add: import %[1]s", modules[0])
	if near, ok := source.Nearest(name.Text, slices.Values(r.nearby(space))); ok {
		return fmt.Sprintf("did you mean %s? If not, %s", near, hint)
	}
	return hint
}

// abbreviated returns the module that a qualifier is most likely short for.
func abbreviated(modules []string, qualifier string) string {
	for _, start := range []string{qualifier, qualifier[:1]} {
		for _, module := range modules {
			if strings.Contains(module, "."+start) {
				return module
			}
		}
	}
	return modules[0]
}

// nearby returns the names that the file itself has bound.
func (r *resolver) nearby(space Namespace) []string {
	var names []string
	if space == Values {
		names = r.locals.names()
	}
	for text := range r.own.All(space) {
		names = append(names, text)
	}
	return names
}

func (r *resolver) misspelt(space Namespace, name ast.Name) string {
	all := r.nearby(space)
	if name.Qualifier != "" {
		all = nil
	}
	prefix := strings.TrimSuffix(written(name), name.Text)
	for text, e := range r.All(space) {
		if text == prefix+e.Name().Text {
			all = append(all, e.Name().Text)
		}
	}
	near, ok := source.Nearest(name.Text, slices.Values(all))
	if !ok {
		return ""
	}
	return fmt.Sprintf("did you mean %s%s?", prefix, near)
}

func (r *resolver) ambiguous(name ast.Name, meanings []Entry) {
	var origins, spellings []string
	for _, e := range meanings {
		origins = append(origins, r.origin(e))
		if i := r.importOf(e); i != nil {
			spellings = append(spellings, i.qualifier+"."+name.Text)
		} else {
			spellings = append(spellings, r.module+"."+name.Text)
		}
	}
	d := r.errorf(name.Span, "%s is ambiguous: it could be %s", written(name), source.Series(origins, "or"))
	last := r.importOf(meanings[len(meanings)-1]).From.Module
	switch {
	case name.Qualifier != "":
		d.WithHint("import the modules under different names")
	case r.importOf(meanings[0]) == nil:
		d.WithHint("give yours another name, or hide the other: import %s hiding (%s)", last, entity.Prefix(name.Text))
	default:
		d.WithHint("write %s, or import one of the modules qualified", source.Series(spellings, "or"))
	}
}

// origin says where a name in scope comes from.
func (s *Scope) origin(e Entry) string {
	if i := s.importOf(e); i != nil {
		return "the one from " + i.From.Module
	}
	return fmt.Sprintf("the one defined on line %d", lineOf(e.Name().Span))
}

func (s *Scope) importOf(e Entry) *imported {
	at := slices.IndexFunc(s.imports, func(i *imported) bool { return i.has(e) })
	if at < 0 {
		return nil
	}
	return s.imports[at]
}

func lineOf(at source.Span) int {
	line, _ := at.File.Position(int(at.Start))
	return line
}
