package infer

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/source"
)

// bindings checks those of a let or a where.
func (c *checker) bindings(bs *ast.Bindings) {
	for _, group := range bs.Groups {
		for _, b := range group {
			c.declare(b)
		}
	}
	for _, group := range bs.Groups {
		c.group(group, false)
	}
}

// variables returns those that a binding defines.
func variables(b *ast.Binding) []*entity.Value {
	var values []*entity.Value
	if b.Pattern == nil && b.Value != nil {
		values = append(values, b.Value)
	}
	for _, v := range ast.PatternVars(nil, b.Pattern) {
		if v.Value != nil {
			values = append(values, v.Value)
		}
	}
	return values
}

// signatureOf returns that of one of the variables of b, or nil.
func signatureOf(b *ast.Binding, v *entity.Value) ast.Type {
	if b.Pattern == nil {
		return b.Signature
	}
	return b.Signatures[v]
}

// declare gives the variables of b the types of their signatures.
func (c *checker) declare(b *ast.Binding) {
	for _, v := range variables(b) {
		if written := signatureOf(b, v); written != nil && v.Signature() == nil {
			v.Type = c.signature(written)
			c.markIfOpen(v)
		}
	}
}

func isDeclared(b *ast.Binding) bool { return b.Pattern == nil && b.Signature != nil && b.Value != nil }

// group checks bindings that need each other's types.
func (c *checker) group(bindings []*ast.Binding, isTopLevel bool) {
	undeclared := slices.DeleteFunc(slices.Clone(bindings), isDeclared)
	if len(undeclared) > 0 {
		c.inferGroup(undeclared, isTopLevel)
	}
	for _, b := range bindings {
		if isDeclared(b) {
			c.checkBinding(b, b.Value.Type)
		}
	}
}

// checkBinding checks a function or a variable whose type is known.
func (c *checker) checkBinding(b *ast.Binding, sigma entity.Type) {
	if sigma == entity.Unknown {
		c.failed = true // its scoped type variables and its givens went with its signature
	}
	c.descend(b, sigma)
	outer := c.scope
	rho, dicts := c.skolemise(sigma, c.scoped)
	b.Dicts = dicts
	b.Clauses = c.clauses(b.Clauses, rho)
	c.leave(outer)
	c.ascend()
}

// inferGroup is Milner's rule for let: within the group each variable has one type, which
// is generalised afterwards.
func (c *checker) inferGroup(bindings []*ast.Binding, isTopLevel bool) {
	g := &group{isRestricted: slices.ContainsFunc(bindings, c.isRestricted)}
	members := make([][]*member, len(bindings))
	for i, b := range bindings {
		for _, v := range variables(b) {
			members[i] = append(members[i], c.join(g, v, signatureOf(b, v) != nil))
		}
	}
	isClosed := c.isClosed(func() {
		for i, b := range bindings {
			c.inferBinding(g, b, members[i])
		}
	})
	isMonomorphic := !isTopLevel && !isClosed
	for _, m := range g.members {
		delete(c.inferring, m.value)
		monotype(m.monotype)
		if isMonomorphic {
			c.promote(m.monotype, c.scope.level)
		}
	}
	if !isMonomorphic && !c.failed {
		c.generalise(g)
	}
	c.leaveAll(g)
	for i, b := range bindings {
		c.descend(b, nil)
		for _, m := range members[i] {
			b.Dicts = m.dicts
			c.conclude(m, isMonomorphic)
		}
		c.ascend()
	}
}

// isRestricted is rule 1 of section 4.5.5 of the Report.
func (c *checker) isRestricted(b *ast.Binding) bool {
	return b.Pattern != nil || c.Extensions.Has(extension.MonomorphismRestriction) && len(b.Clauses) > 0 && len(b.Clauses[0].Patterns) == 0
}

func (c *checker) join(g *group, v *entity.Value, isDeclared bool) *member {
	m := &member{value: v, monotype: &entity.Meta{Level: c.scope.level + 1, Blank: true}, isDeclared: isDeclared, group: g}
	g.members = append(g.members, m)
	if c.inferring == nil {
		c.inferring = map[*entity.Value]*member{}
	}
	c.inferring[v] = m
	return m
}

// inferBinding checks b in a scope of its own, which stays out of the tree of scopes
// until it has been generalised.
func (c *checker) inferBinding(g *group, b *ast.Binding, members []*member) {
	c.descend(b, nil)
	s := c.enter()
	g.scopes = append(g.scopes, s)
	for _, m := range members {
		m.scope = s
		if m.isDeclared {
			c.unify(c.declaredMonotype(m.value), m.monotype)
		}
	}
	switch {
	case b.Pattern != nil:
		t := c.blank()
		b.Pattern = c.pattern(b.Pattern, t, manner{isLet: true})
		c.leave(s)
		c.body(b.Body, t)
	case len(members) == 1:
		b.Clauses = c.clauses(b.Clauses, members[0].monotype)
	}
	c.scope = s.outer
	c.ascend()
}

// declaredMonotype instantiates the signature of a variable in a pattern binding.
func (c *checker) declaredMonotype(v *entity.Value) entity.Type {
	t, dicts := c.instantiate(v.Type)
	if len(dicts) > 0 {
		c.report(source.Errorf(v.Span, "%s is bound by a pattern, so its signature cannot have a constraint", v.Text).
			WithHint("give it a type without one, or an equation of its own"))
	}
	return t
}

// conclude gives a variable the type that has been inferred.
func (c *checker) conclude(m *member, isMonomorphic bool) {
	v, sigma := m.value, c.polytype(m)
	if m.isDeclared {
		c.subsume(sigma, v.Type)
		return
	}
	if constraint := c.ambiguousConstraint(sigma); constraint != nil && !c.doubtful {
		c.report(explainAmbiguousType(v, sigma, constraint))
	}
	v.Type = sigma
	if isMonomorphic {
		c.markOpen(v)
	}
	c.markIfOpen(v)
}
