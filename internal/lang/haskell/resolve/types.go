package resolve

import (
	"slices"
	"strings"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
)

// signature resolves a type, and quantifies its new variables unless it begins with forall.
func (r *resolver) signature(t ast.Type) ast.Type {
	forall, isForall := t.(*ast.Forall)
	if isForall && forall.Explicit {
		return r.typ(t)
	}
	vars := r.freeVars(func() { t = r.typ(t) })
	switch {
	case isForall:
		forall.Vars = vars
	case len(vars) > 0:
		return &ast.Forall{Span: t.Pos(), Vars: vars, Body: t}
	}
	return t
}

// freeVars calls resolve, and returns the variables that it met and nothing binds.
func (r *resolver) freeVars(resolve func()) []*ast.Binder {
	var vars []*ast.Binder
	r.implicit = &vars
	resolve()
	r.implicit = nil
	return vars
}

// bindFree is freeVars, and leaves those variables in scope.
func (r *resolver) bindFree(resolve func()) []*ast.Binder {
	vars := r.freeVars(resolve)
	r.rebind(vars)
	return vars
}

// bindScoped brings into scope the variables of a resolved signature that begins with forall.
func (r *resolver) bindScoped(signature ast.Type) {
	forall, ok := signature.(*ast.Forall)
	if ok && forall.Explicit && r.Extensions.Has(extension.ScopedTypeVariables) {
		r.rebind(forall.Vars)
	}
}

func (r *resolver) rebind(vars []*ast.Binder) {
	for _, b := range vars {
		r.typeVars.bind(b.Text, b.Var)
	}
}

// bindTypeVars brings binders into scope, each after its own kind.
func (r *resolver) bindTypeVars(binders []*ast.Binder) {
	for i, b := range binders {
		r.Meter.Poll()
		if b.Kind != nil {
			b.Kind = r.typ(b.Kind)
		}
		if b.Var == nil {
			b.Var = &entity.TypeVar{Name: b.Text}
		}
		if slices.ContainsFunc(binders[:i], func(other *ast.Binder) bool { return other.Text == b.Text }) {
			r.errorf(b.Span, "the type variable %s is bound twice here", b.Text).WithHint("give each a name of its own")
		}
		r.typeVars.bind(b.Text, b.Var)
	}
}

func (r *resolver) types(ts []ast.Type) {
	for i, t := range ts {
		ts[i] = r.typ(t)
	}
}

// typ resolves a type, and returns what takes its place.
func (r *resolver) typ(t ast.Type) ast.Type {
	r.Meter.Poll()
	switch t := t.(type) {
	case *ast.TypeVar:
		t.Var = r.typeVariable(t.Name)
	case *ast.TypeCon:
		t.Con = r.typeConstructor(t.Name)
	case *ast.TypeApp:
		r.depth++
		t.Fun = r.typ(t.Fun)
		r.types(t.Args)
		r.depth--
	case *ast.TypeChain:
		return r.typeChain(t)
	case *ast.Forall:
		outside := r.mark()
		r.bindTypeVars(t.Vars)
		r.types(t.Context)
		t.Body = r.typ(t.Body)
		r.leave(outside)
	case *ast.Kinded:
		t.Kind = r.typ(t.Kind) // first, since a variable is quantified after those of its kind
		t.Type = r.typ(t.Type)
	}
	return t
}

func (r *resolver) typeVariable(name ast.Name) *entity.TypeVar {
	if v := r.typeVars.visible[name.Text]; v != nil {
		return v
	}
	if r.implicit == nil {
		r.undefinedTypeVariable(name)
		return nil
	}
	for _, b := range *r.implicit {
		if b.Text == name.Text {
			return b.Var
		}
	}
	v := &entity.TypeVar{Name: name.Text}
	*r.implicit = append(*r.implicit, &ast.Binder{Name: name, Var: v})
	return v
}

func (r *resolver) undefinedTypeVariable(name ast.Name) {
	d := r.errorf(name.Span, "the type variable %s is not in scope", name.Text)
	capital := strings.ToUpper(name.Text[:1]) + name.Text[1:]
	if e, _ := r.find(Types, "", capital); e.found() {
		d.WithHint("did you mean %s? The name of a type begins with a capital letter", capital)
	} else {
		d.WithHint("it must be a parameter of the type being declared, or be named after forall")
	}
}

// typeFor returns the type that a signature gives to the name at an index. Each name has
// a tree of its own, and so variables of its own.
func typeFor(s *ast.Signature, index int) ast.Type {
	if index == len(s.Names)-1 {
		return s.Type
	}
	return copyType(s.Type)
}

// copyType copies a type, which may be nil, that has not been resolved.
func copyType(t ast.Type) ast.Type {
	switch t := t.(type) {
	case *ast.TypeVar:
		return &ast.TypeVar{Name: t.Name}
	case *ast.TypeCon:
		return &ast.TypeCon{Name: t.Name}
	case *ast.TypeApp:
		return &ast.TypeApp{Span: t.Span, Fun: copyType(t.Fun), Args: copyTypes(t.Args)}
	case *ast.TypeChain:
		return &ast.TypeChain{Span: t.Span, Operands: copyTypes(t.Operands), Operators: copyTypes(t.Operators)}
	case *ast.Kinded:
		return &ast.Kinded{Span: t.Span, Type: copyType(t.Type), Kind: copyType(t.Kind)}
	case *ast.Forall:
		forall := &ast.Forall{Span: t.Span, Explicit: t.Explicit, Context: copyTypes(t.Context), Body: copyType(t.Body)}
		for _, b := range t.Vars {
			forall.Vars = append(forall.Vars, &ast.Binder{Name: b.Name, Kind: copyType(b.Kind)})
		}
		return forall
	}
	return t
}

func copyTypes(ts []ast.Type) []ast.Type {
	var copies []ast.Type
	for _, t := range ts {
		copies = append(copies, copyType(t))
	}
	return copies
}
