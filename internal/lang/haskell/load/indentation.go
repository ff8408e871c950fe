package load

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// blameIndentation looks in a module that has errors for a class or an instance whose body
// is not indented. That is legal, as an empty body and some top-level definitions, so the
// errors are elsewhere and mislead. Those that come after it give way to the cause.
func (m *Module) blameIndentation() {
	var causes source.Diagnostics
	decls := m.Tree.Decls
	for i := 1; i < len(decls) && len(m.Errors) > 0; i++ {
		name, what := strayMethod(decls[i-1], decls[i])
		if what != "" && m.hasErrorAbout(name, decls[i]) {
			causes = append(causes, source.Errorf(name.Span, "%s must be indented to belong to the %s above it", name.Text, what).
				WithHint("put spaces before each line of the methods; a line that is not indented ends the %s", what))
		}
	}
	if len(causes) > 0 {
		follows := func(d *source.Diagnostic) bool { return d.Span.Start >= causes[0].Span.Start }
		m.Errors = slices.DeleteFunc(m.Errors, follows)
		m.report(causes)
	}
}

// hasErrorAbout reports whether some error is in a declaration, or at a use of its name.
func (m *Module) hasErrorAbout(name ast.Name, d ast.Decl) bool {
	return slices.ContainsFunc(m.Errors, func(e *source.Diagnostic) bool {
		return d.Pos().Contains(e.Span) || e.Span.Known() && e.Span.Source() == name.Text
	})
}

// strayMethod returns the name that next declares, if it seems meant for the body of d,
// and whether d is a "class" or an "instance".
func strayMethod(d, next ast.Decl) (name ast.Name, what string) {
	signature, isSignature := next.(*ast.Signature)
	if isSignature {
		name = signature.Names[0]
	} else if b, ok := next.(*ast.Binding); ok {
		name = b.Name
	}
	switch d := d.(type) {
	case *ast.ClassDecl:
		if d.EmptyWhere && isSignature && isMethodType(signature.Type, d) {
			return name, "class"
		}
	case *ast.InstanceDecl:
		isNamed := func(method *entity.Value) bool { return method.Text == name.Text }
		if d.EmptyWhere && d.Instance != nil && slices.ContainsFunc(d.Instance.Class.Methods, isNamed) {
			return name, "instance"
		}
	}
	return name, ""
}

// isMethodType reports whether a type has a parameter of the class, and does not name the
// class, as that of a function which only uses it would.
func isMethodType(t ast.Type, class *ast.ClassDecl) bool {
	hasParameter, namesClass := false, false
	for waiting := []ast.Type{t}; len(waiting) > 0; waiting = waiting[1:] {
		switch t := waiting[0].(type) {
		case *ast.TypeVar:
			hasParameter = hasParameter || slices.ContainsFunc(class.Params, func(b *ast.Binder) bool { return b.Text == t.Text })
		case *ast.TypeCon:
			namesClass = namesClass || t.Text == class.Name.Text
		case *ast.TypeApp:
			waiting = append(append(waiting, t.Fun), t.Args...)
		case *ast.Forall:
			waiting = append(append(waiting, t.Body), t.Context...)
		}
	}
	return hasParameter && !namesClass
}
