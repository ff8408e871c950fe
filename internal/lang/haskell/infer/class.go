package infer

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/kinds"
	"github.com/unwind-lang/unwind/internal/source"
)

// Instance fills the Dicts, Supers and ViaDict of d, and leaves its methods alone.
func Instance(env Env, d *ast.InstanceDecl) source.Diagnostics {
	s := newSession(env)
	s.define(d, func(c *checker) { c.instance(d) })
	return s.finish()
}

// Method checks one method of an instance.
func Method(env Env, d *ast.InstanceDecl, b *ast.Binding) source.Diagnostics {
	s := newSession(env)
	s.method(d, b)
	return s.finish()
}

// Default checks one default method of a class.
func Default(env Env, b *ast.Binding) source.Diagnostics {
	s := newSession(env)
	s.defaultMethod(b)
	return s.finish()
}

func (s *session) defaultMethod(b *ast.Binding) {
	if b.Value != nil && b.Value.Signature() != nil {
		s.define(b, func(c *checker) { c.checkBinding(b, b.Value.Type) })
	}
}

// enterInstance opens the scope of an instance's context. It returns the types of its head
// for the parameters of its class.
func (c *checker) enterInstance(d *ast.InstanceDecl) entity.Substitution {
	i := d.Instance
	if d.Dicts == nil {
		for _, constraint := range i.Context {
			d.Dicts = append(d.Dicts, &entity.DictVar{Constraint: constraint})
		}
	}
	c.enter()
	c.skolems(c.scoped, i.Vars)
	for _, dict := range d.Dicts {
		c.give(given{constraint: c.substitute(c.scoped, dict.Constraint), evidence: dict})
	}
	return entity.Bind(i.Class.Con.Params, c.substituteAll(c.scoped, i.Args, 0))
}

func (c *checker) instance(d *ast.InstanceDecl) {
	i := d.Instance
	params := c.enterInstance(d)
	supers := c.substituteAll(params, i.Class.Supers, 0)
	c.forgetCircular(supers, c.substitute(c.scoped, entity.Apply(i.Class.Con, i.Args...)))
	d.Supers = c.wantAll(nil, nil, supers)
	if d.Via == nil {
		return
	}
	via := c.substitute(c.scoped, d.Via)
	d.ViaDict = c.want(via)
	if c.Trusted {
		return
	}
	// To reuse the dictionary of the type inside a newtype is to coerce each method.
	_, viaArgs := c.spine(via)
	inside := entity.Bind(i.Class.Con.Params, viaArgs)
	for _, method := range i.Class.Methods {
		c.want(c.kernel("Coercible", c.methodType(method, inside), c.methodType(method, params)))
	}
}

// forgetCircular keeps the superclasses of an instance from being taken out of a given
// that is no smaller than its head, since that dictionary may be made from this one. A
// dictionary so made would only loop. An equality has none, so it would be believed.
func (c *checker) forgetCircular(supers []entity.Type, head entity.Type) {
	var origin entity.Type
	c.scope.givens = slices.DeleteFunc(c.scope.givens, func(g given) bool {
		switch {
		case !g.isSuper:
			origin = g.constraint
			return false
		case c.impliesEquality(g.constraint):
			return !kinds.IsSmaller(origin, head)
		}
		return c.size(origin) >= c.size(head) && slices.ContainsFunc(supers, func(t entity.Type) bool { return c.equal(t, g.constraint) })
	})
}

// impliesEquality reports whether a constraint, or one above it, is ~ or Coercible.
func (c *checker) impliesEquality(constraint entity.Type) bool {
	all := append(c.implied([]entity.Type{constraint}, typeMap{}), constraint)
	return slices.ContainsFunc(all, func(t entity.Type) bool { return c.isEquality(t) || isKernel(c.constructorOf(t), "Coercible") })
}

func (c *checker) size(t entity.Type) int {
	parts := 0
	c.some(t, func(entity.Type) bool {
		parts++
		return false
	})
	return parts
}

// methodType returns the type of a method for certain parameters of its class.
func (c *checker) methodType(method *entity.Value, params entity.Substitution) entity.Type {
	f, ok := method.Signature().(*entity.Forall)
	if !ok {
		return c.unknown()
	}
	return c.substitute(params, f.Body)
}

func (s *session) method(d *ast.InstanceDecl, b *ast.Binding) {
	if b.Value == nil {
		return
	}
	if d.IsDerived {
		extensions := s.Extensions
		s.Extensions = extensions.Without(extension.OverloadedStrings)
		defer func() { s.Extensions = extensions }()
	}
	s.define(d, func(c *checker) {
		expected := c.methodType(b.Value, c.enterInstance(d))
		if b.Signature == nil {
			c.checkBinding(b, expected)
		} else {
			c.methodWithSignature(b, expected)
		}
	})
}

// methodWithSignature checks a method whose instance declares a type for it, which may be
// more general than the class needs. The method still takes the dictionaries that the
// class says, and those of its signature are made from them.
func (c *checker) methodWithSignature(b *ast.Binding, expected entity.Type) {
	declared := c.signature(b.Signature)
	c.descend(b.Signature, expected)
	expected, b.Dicts = c.skolemise(expected, nil)
	actual, dicts := c.instantiate(declared)
	c.unify(actual, expected)
	c.ascend()

	c.descend(b, declared)
	outer := c.scope
	rho := declared
	for f, ok := c.head(rho).(*entity.Forall); ok; f, ok = c.head(rho).(*entity.Forall) {
		c.enter()
		c.skolems(c.scoped, f.Vars)
		for _, constraint := range f.Context {
			c.give(given{constraint: c.substitute(c.scoped, constraint), evidence: dicts[0]})
			dicts = dicts[1:]
		}
		rho = c.substitute(c.scoped, f.Body)
	}
	b.Clauses = c.clauses(b.Clauses, rho)
	c.leave(outer)
	c.ascend()
}
