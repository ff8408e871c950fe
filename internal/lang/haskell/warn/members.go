package warn

import (
	"strings"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

func (w *walker) missingFields(e *ast.Record) {
	app, isApp := bare(e.Meaning).(*ast.App)
	if !isApp {
		return
	}
	con, isCon := bare(app.Fun).(*ast.Con)
	if !isCon || len(con.Con.Fields) != len(app.Args) {
		return
	}
	var names []string
	for i, arg := range app.Args {
		if _, missing := bare(arg).(*ast.Failure); missing {
			names = append(names, con.Con.Fields[i].Text)
		}
	}
	if len(names) > 0 {
		w.warnf(e.Span, "this %s gives no value to %s", con.Text, source.Series(names, "or")).WithHint("using a field that has no value will be an error")
	}
}

func (w *walker) missingMethods(d *ast.InstanceDecl) {
	if d.Instance == nil || d.IsDerived && d.Strategy != "anyclass" {
		return
	}
	class := d.Instance.Class
	defined := map[string]bool{}
	for _, b := range d.Methods {
		defined[b.Value.Text] = true
	}
	var names []string
	for _, method := range class.Methods {
		// By convention, a method whose name begins with _ may be left out.
		if !defined[method.Text] && !method.HasDefault && !strings.HasPrefix(method.Text, "_") {
			names = append(names, entity.Prefix(method.Text))
		}
	}
	head := entity.Show(entity.Apply(class.Con, d.Instance.Args...))
	if len(names) > 0 {
		w.warnf(d.Instance.Span, "the instance %s does not define %s", head, source.Series(names, "or")).
			WithHint("using a missing method will be an error; a method's equations must be indented under the instance")
		return
	}
	for _, circle := range circles(class) {
		if names := undefinedCircle(circle, defined); names != nil {
			w.warnf(d.Instance.Span, "the instance %s defines neither %s", head, strings.Join(names, " nor ")).
				WithHint("their defaults call each other for ever; a method's equations must be indented under the instance")
		}
	}
}

// undefinedCircle returns the names of a circle, unless one of them is defined.
func undefinedCircle(circle string, defined map[string]bool) []string {
	var names []string
	for name := range strings.FieldsSeq(circle) {
		if defined[name] {
			return nil
		}
		names = append(names, entity.Prefix(name))
	}
	return names
}

// circles returns the sets of methods, in a class of the library, whose defaults are
// defined by each other. An instance must define one of each set.
func circles(class *entity.Class) []string {
	if !class.Con.InLibrary() {
		return nil
	}
	switch class.Con.Text {
	case "Eq":
		return []string{"== /="}
	case "Ord":
		return []string{"compare <="}
	case "Show":
		return []string{"show showsPrec"}
	case "Read":
		return []string{"readsPrec readPrec"}
	case "Ix":
		return []string{"index unsafeIndex"}
	case "Num":
		return []string{"negate -"}
	case "Fractional":
		return []string{"recip /"}
	case "Applicative":
		return []string{"<*> liftA2"}
	case "Foldable":
		return []string{"foldMap foldr"}
	case "Traversable":
		return []string{"traverse sequenceA"}
	case "Bifunctor":
		return []string{"bimap first", "bimap second"}
	case "Arrow":
		return []string{"first ***"}
	case "ArrowChoice":
		return []string{"left +++"}
	case "MonadState":
		return []string{"state get", "state put"}
	case "MonadReader":
		return []string{"ask reader"}
	case "MonadWriter":
		return []string{"tell writer"}
	}
	return nil
}
