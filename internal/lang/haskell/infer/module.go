package infer

import (
	"cmp"
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// Module checks a whole module, with the instances that were derived for it.
func Module(env Env, m *ast.Module, derived []*ast.InstanceDecl) source.Diagnostics {
	s := newSession(env)
	s.waiting = map[any]func(){}
	builders := s.scheduleSynonyms(m.Decls)
	var steps []func()
	for _, group := range m.Groups {
		group = slices.DeleteFunc(slices.Clone(group), func(b *ast.Binding) bool { return builders[b] })
		if len(group) > 0 {
			steps = append(steps, s.schedule(group))
		}
	}
	for _, step := range steps {
		step()
	}
	for _, d := range m.Decls {
		s.declaration(d)
	}
	for _, d := range derived {
		s.instanceDeclaration(d)
	}
	if env.Main != nil {
		main := &ast.Var{Name: ast.Name{Span: env.Main.Span, Text: env.Main.Text}, Value: env.Main}
		s.define(main, func(c *checker) { c.action(main) })
	}
	diagnostics := s.finish()
	if env.IsSound && len(diagnostics) == 0 && s.firstUnknown != nil {
		// Nothing else will stop the program, in which that type has been let fit anywhere.
		return source.Diagnostics{explainUnknown(s.firstUnknown)}
	}
	s.publish(m.Groups)
	return diagnostics
}

// Binding checks one top-level binding of the library, whose Value has its type.
func Binding(env Env, b *ast.Binding) source.Diagnostics {
	s := newSession(env)
	s.define(b, func(c *checker) { c.checkBinding(b, cmp.Or(b.Value.Signature(), entity.Type(entity.Unknown))) })
	return s.finish()
}

// once returns work as something that does nothing when it is called again, even by itself.
func once(work func()) func() {
	isBegun := false
	return func() {
		if !isBegun {
			isBegun = true
			work()
		}
	}
}

// schedule declares the signatures of a top-level group, and returns the work of checking
// it. That is done in order, or sooner if a pattern synonym needs its types.
func (s *session) schedule(group []*ast.Binding) func() {
	var undeclared []*entity.Value
	for _, b := range group {
		if b.Signature != nil || len(b.Signatures) > 0 {
			s.define(b, func(c *checker) { c.declare(b) })
		}
		for _, v := range variables(b) {
			if signatureOf(b, v) == nil {
				undeclared = append(undeclared, v)
			} else if v.Type == nil {
				v.Type = entity.Unknown
			}
		}
	}
	step := once(func() {
		c := s.define(group[0], func(c *checker) { c.group(group, true) })
		isHopeless := false
		if len(undeclared) > 0 && !c.failed {
			c.attempt(func() { isHopeless = c.firstUnsolved(c.isRefuted) != nil })
		}
		for _, v := range undeclared {
			delete(s.waiting, v)
			if c.failed || c.doubtful || isHopeless {
				v.Type = entity.Unknown
			}
		}
	})
	for _, v := range undeclared {
		s.waiting[v] = step
	}
	return step
}

// scheduleSynonyms has each pattern synonym without a signature inferred when it is first
// needed. It returns the builders, which are checked when all types are known.
func (s *session) scheduleSynonyms(decls []ast.Decl) map[*ast.Binding]bool {
	builders := map[*ast.Binding]bool{}
	for _, decl := range decls {
		d, ok := decl.(*ast.PatternDecl)
		if !ok || d.Con == nil {
			continue
		}
		builders[d.Builder] = true
		if d.Signature != nil {
			continue
		}
		step := once(func() { s.define(d, func(c *checker) { c.inferSynonym(d) }) })
		s.waiting[d.Con] = step
		for _, field := range d.Con.Fields {
			s.waiting[field] = step
		}
	}
	return builders
}

// declaration checks what a declaration has that is not in the module's groups.
func (s *session) declaration(decl ast.Decl) {
	switch d := decl.(type) {
	case *ast.DefaultDecl:
		s.define(d, func(c *checker) { c.declareDefaults(d) })
	case *ast.ClassDecl:
		for _, b := range d.Defaults {
			s.defaultMethod(b)
		}
	case *ast.InstanceDecl:
		if !d.IsDerived {
			s.instanceDeclaration(d)
		}
	case *ast.PatternDecl:
		if d.Con != nil {
			s.synonymDeclaration(d)
		}
	}
}

func (s *session) instanceDeclaration(d *ast.InstanceDecl) {
	if d.Instance == nil {
		return
	}
	before := len(s.diagnostics)
	s.define(d, func(c *checker) { c.instance(d) })
	for _, b := range d.Methods {
		if d.IsDerived && len(s.diagnostics) > before {
			return
		}
		s.method(d, b)
	}
}

func (s *session) synonymDeclaration(d *ast.PatternDecl) {
	s.await(d.Con)
	isSound := d.Con.Result != nil
	if d.Signature != nil {
		isSound = isSound && !s.define(d, func(c *checker) { c.checkSynonym(d) }).failed
	}
	if d.Builder != nil && d.Con.Builder != nil && isSound {
		d.Con.Builder.Type = d.Con.Type()
		s.define(d.Builder, func(c *checker) { c.checkBinding(d.Builder, d.Con.Builder.Type) })
	}
}

// publish takes the solved Metas out of the types that other modules will see.
func (s *session) publish(groups [][]*ast.Binding) {
	for _, group := range groups {
		for _, b := range group {
			for _, v := range variables(b) {
				if v.Type != nil && signatureOf(b, v) == nil {
					s.define(b, func(c *checker) { v.Type = c.zonk(v.Type) })
				}
			}
		}
	}
}

// action checks that e has a type IO t, and returns t too.
func (c *checker) action(e ast.Expr) (ast.Expr, entity.Type) {
	result := c.fresh()
	return c.check(e, c.kernel("IO", result)), result
}
