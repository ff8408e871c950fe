package resolve

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/source"
)

// declaration resolves the inside of what only the top level has.
func (r *resolver) declaration(d ast.Decl) {
	defer r.leave(r.mark())
	switch d := d.(type) {
	case *ast.DataDecl:
		r.data(d)
	case *ast.SynonymDecl:
		r.head(&d.Head)
		if kinded, ok := d.Type.(*ast.Kinded); ok {
			r.bindFree(func() { r.typ(copyType(kinded.Kind)) })
		}
		d.Type = r.typ(d.Type)
	case *ast.KindSignature:
		d.Con = r.own.Lookup(Types, d.Name.Text).Type
		d.Kind = r.signature(d.Kind)
		if d.Con == nil {
			r.errorf(d.Name.Span, "%s is given a kind, but is not defined here", d.Name.Text)
		}
	case *ast.ClassDecl:
		r.class(d)
	case *ast.InstanceDecl:
		d.Head = r.signature(d.Head)
		r.instanceBody(d)
	case *ast.DefaultDecl:
		r.types(d.Types)
	case *ast.PrimitiveDecl:
		d.Type = r.signature(d.Type)
	}
}

// head brings the parameters of a type or a class into scope.
func (r *resolver) head(h *ast.Head) {
	r.bindFree(func() { r.bindTypeVars(h.Params) })
	r.types(h.Context)
}

func (r *resolver) data(d *ast.DataDecl) {
	outside := r.mark()
	r.head(&d.Head)
	if d.Kind != nil {
		r.freeVars(func() { d.Kind = r.typ(d.Kind) })
	}
	for _, derived := range d.Deriving {
		r.freeVars(func() { derived.Head = r.typ(derived.Head) })
	}
	for _, c := range d.Constructors {
		r.Meter.Poll()
		if c.Result != nil {
			r.leave(outside) // in GADT syntax, each constructor has variables of its own
		}
		if c.Result != nil && len(c.Vars) == 0 {
			c.Vars = r.freeVars(func() { r.constructorTypes(c) })
		} else {
			r.constructorTypes(c)
		}
	}
}

func (r *resolver) constructorTypes(c *ast.ConDecl) {
	defer r.leave(r.mark())
	r.bindTypeVars(c.Vars)
	r.types(c.Context)
	for _, arg := range c.Args {
		arg.Type = r.typ(arg.Type)
	}
	if c.Result != nil {
		c.Result = r.typ(c.Result)
	}
}

func (r *resolver) class(d *ast.ClassDecl) {
	outside := r.mark()
	r.head(&d.Head)
	class := d.Con.Class
	for _, dependency := range d.Dependencies {
		from, to := r.parameters(d.Con, dependency.From), r.parameters(d.Con, dependency.To)
		class.Dependencies = append(class.Dependencies, entity.Dependency{From: from, To: to})
	}
	for i, t := range d.Signatures {
		d.Signatures[i] = r.signature(t)
	}
	r.checkClassFixities(d)
	if !r.Extensions.Has(extension.ScopedTypeVariables) {
		r.leave(outside)
	}
	d.Defaults = r.methodBindings(class, d.Decls)
	for _, b := range d.Defaults {
		r.function(b, d.Signatures[slices.Index(class.Methods, b.Value)])
	}
}

func (r *resolver) checkClassFixities(d *ast.ClassDecl) {
	for _, inner := range d.Decls {
		fixity, ok := inner.(*ast.FixityDecl)
		if !ok {
			continue
		}
		for _, name := range fixity.Names {
			if v := r.own.Lookup(Values, name.Text).Value; v != nil && v.Class != d.Con.Class {
				r.errorf(name.Span, "%s is given a fixity in the class %s, but is not a method of it", name.Text, d.Name.Text)
			}
		}
	}
}

// parameters returns the places of names among the parameters of a class.
func (r *resolver) parameters(class *entity.TypeCon, names []ast.Name) []int {
	var places []int
	for _, name := range names {
		at := slices.IndexFunc(class.Params, func(v *entity.TypeVar) bool { return v.Name == name.Text })
		if at < 0 {
			r.errorf(name.Span, "%s is not a parameter of the class %s", name.Text, class.Text)
		} else {
			places = append(places, at)
		}
	}
	return places
}

// instanceBody resolves the methods of an instance whose head has been resolved.
func (r *resolver) instanceBody(d *ast.InstanceDecl) {
	class := classOf(d.Head)
	if class == nil || len(d.Decls) == 0 {
		return
	}
	defer r.leave(r.mark())
	if head, ok := d.Head.(*ast.Forall); ok && r.Extensions.Has(extension.ScopedTypeVariables) {
		r.rebind(head.Vars)
	}
	d.Methods = r.methodBindings(class, d.Decls)
	g := &group{}
	for _, b := range d.Methods {
		g.add(b, b.Value)
	}
	r.signatures(g, d.Decls)
	for _, b := range d.Methods {
		r.function(b, b.Signature)
	}
	for _, inner := range d.Decls {
		if fixity, ok := inner.(*ast.FixityDecl); ok {
			r.errorf(fixity.Span, "an instance cannot declare a fixity").WithHint("the class does that")
		}
	}
}

// classOf returns the class that the head of an instance names, or nil.
func classOf(head ast.Type) *entity.Class {
	for {
		switch t := head.(type) {
		case *ast.Forall:
			head = t.Body
		case *ast.TypeApp:
			head = t.Fun
		case *ast.TypeCon:
			if t.Con == nil {
				return nil
			}
			return t.Con.Class
		default:
			return nil
		}
	}
}

// methodBindings returns the bindings among decls that define a method, each with its Value.
func (r *resolver) methodBindings(class *entity.Class, decls []ast.Decl) []*ast.Binding {
	var bindings []*ast.Binding
	for _, d := range decls {
		r.Meter.Poll()
		b, ok := d.(*ast.Binding)
		if !ok {
			continue
		}
		if b.Pattern != nil {
			r.errorf(b.Pattern.Pos(), "a method cannot be defined by a pattern").
				WithHint("each equation here must begin with a method of %s, or have it as its operator", class.Con.Text)
			continue
		}
		b.Value = r.method(class, b.Name)
		earlier := slices.IndexFunc(bindings, func(other *ast.Binding) bool { return other.Value == b.Value })
		if earlier >= 0 {
			r.errorf(b.Name.Span, "%s is already defined, %s", b.Name.Text, place(bindings[earlier].Span, b.Span)).
				WithHint("the equations of a method must stand together")
		} else if b.Value != nil {
			bindings = append(bindings, b)
		}
	}
	return bindings
}

func (r *resolver) method(class *entity.Class, name ast.Name) *entity.Value {
	var names []string
	for _, method := range class.Methods {
		if method.Text != name.Text {
			continue
		}
		if !r.Has(Entry{Value: method}) {
			r.errorf(name.Span, "the method %s of %s is not imported", name.Text, class.Con.Text).
				WithHint("import the class with its methods: %s(..)", class.Con.Text)
		}
		return method
	}
	for _, method := range class.Methods {
		names = append(names, method.Text)
	}
	d := r.errorf(name.Span, "%s is not a method of the class %s", name.Text, class.Con.Text)
	other, _ := r.find(Values, "", name.Text)
	near, isNear := source.Nearest(name.Text, slices.Values(names))
	switch {
	case other.Value != nil && other.Value.Class != nil:
		d.WithHint("it belongs in an instance of %s", other.Value.Class.Con.Text)
	case isNear:
		d.WithHint("did you mean %s?", near)
	case len(names) > 0:
		d.WithHint("%s has %s; any other function is defined outside, without indentation", class.Con.Text, source.Series(names, "and"))
	}
	return nil
}
