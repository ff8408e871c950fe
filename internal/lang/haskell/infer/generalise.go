package infer

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
)

// A member is a variable whose type is being inferred, with the rest of its group.
type member struct {
	value    *entity.Value
	monotype entity.Type
	// isDeclared says that it is a variable of a pattern binding, and has a signature.
	isDeclared bool
	group      *group
	// scope is that in which its body was checked. The variables of a pattern share one.
	scope *scope

	// The result of generalise is forall vars. context => monotype.
	vars    []*entity.TypeVar
	context []entity.Type
	dicts   []*entity.DictVar
}

// A group is bindings without signatures that use each other.
type group struct {
	members []*member
	scopes  []*scope // one for each binding
	uses    []recursiveUse
	// isRestricted says that the monomorphism restriction applies.
	isRestricted bool
}

// A recursiveUse must pass on dictionaries, which are not known until it has been checked.
type recursiveUse struct {
	app    *ast.DictApp
	callee *member
	caller *scope
	at     *place
}

func (c *checker) recursiveUse(e *ast.Var, callee *member) ast.Expr {
	monotype(callee.monotype)
	g := callee.group
	if g.isRestricted {
		return e
	}
	app := &ast.DictApp{Span: e.Span, Fun: e}
	g.uses = append(g.uses, recursiveUse{app, callee, g.scopes[len(g.scopes)-1], c.at})
	return app
}

// generalise quantifies each member of a group over the Metas that belong to it alone,
// and over the constraints on them. The group's scopes have not been left yet.
func (c *checker) generalise(g *group) {
	c.solve(g.scopes...)
	level := c.scope.level
	candidates := c.quantifiable(g)
	if g.isRestricted {
		for _, constraint := range candidates {
			c.promote(constraint, level)
		}
		candidates = nil
	}
	c.promoteDetermined(slices.Concat(candidates, c.implied(candidates, typeMap{})))

	metas := make([][]*entity.Meta, len(g.members))
	for i, m := range g.members {
		metas[i], m.context = c.reach(m.monotype, candidates)
	}
	var all []*entity.TypeVar
	var names entity.Printer
	if c.keepsNames {
		nameApart(slices.Concat(metas...))
	}
	for i, m := range g.members {
		for _, meta := range metas[i] {
			if meta.Is == nil {
				v := &entity.TypeVar{Name: names.Show(meta), Level: level + 1, Inferred: true}
				meta.Is = v
				all = append(all, v)
			}
			m.vars = append(m.vars, meta.Is.(*entity.TypeVar))
		}
	}
	c.shareContext(g, all)
}

// shareContext has each member of a group take the dictionaries of them all, since each
// may call any other.
func (c *checker) shareContext(g *group, vars []*entity.TypeVar) {
	var whole []entity.Type
	isTaken := map[entity.Type]bool{}
	for _, m := range g.members {
		for _, constraint := range m.context {
			if !isTaken[constraint] {
				isTaken[constraint] = true
				whole = append(whole, constraint)
			}
		}
	}
	c.work -= len(whole) * (len(g.members) + len(g.uses)) * workPerNode / 10
	c.spend(0)
	outer, at := c.scope, c.at
	for _, m := range g.members {
		isOwn := func(t entity.Type) bool { return slices.Contains(m.context, t) }
		others := slices.DeleteFunc(slices.Clone(whole), isOwn)
		c.scope, c.at = outer, m.scope.at
		if len(others) > 0 {
			// Its type says nothing of these, so for a caller outside they are defaulted.
			s := entity.Substitution{}
			for _, v := range entity.FreeVars(others...) {
				if v.Level > outer.level {
					s[v] = c.freshFor(v)
				}
			}
			m.value.Defaulted = c.wantAll(nil, s, others)
		}
		c.scope = m.scope
		m.scope.skolems = vars
		m.dicts = c.giveAll(nil, nil, append(others, m.context...))
	}
	for _, use := range g.uses {
		c.scope, c.at = use.caller, use.at
		for _, dict := range use.callee.dicts {
			use.app.Dicts = append(use.app.Dicts, c.want(dict.Constraint))
		}
	}
	c.scope, c.at = outer, at
}

// quantifiable returns the constraints that a group might take as its context. They may
// come from the scopes inside it, unless those have equalities or bind their variables.
func (c *checker) quantifiable(g *group) []entity.Type {
	level := c.scope.level
	isTrapped := func(t entity.Type) bool {
		v, ok := t.(*entity.TypeVar)
		return ok && v.Level > level
	}
	lacksEqualities := func(s *scope) bool { return s.touchable <= level }
	var constraints []entity.Type
	seen := typeMap{}
	for _, s := range g.scopes {
		c.eachWanted(s, lacksEqualities, func(w *wanted) {
			if c.isEquality(w.constraint) {
				c.promote(w.constraint, level) // it waits for a Meta from outside
			} else if !c.some(w.constraint, isTrapped) && c.intern(seen, w.constraint, w.constraint) == nil {
				constraints = append(constraints, w.constraint)
			}
		})
	}
	return c.withoutSuperclasses(constraints)
}

// implied returns the constraints that follow from some others by way of superclasses,
// and puts them in seen.
func (c *checker) implied(constraints []entity.Type, seen typeMap) []entity.Type {
	queue := slices.Clone(constraints)
	for i := 0; i < len(queue); i++ {
		_, supers := c.superclasses(queue[i])
		for _, super := range supers {
			if c.intern(seen, super, super) == nil {
				queue = append(queue, super)
			}
		}
	}
	return queue[len(constraints):]
}

// withoutSuperclasses drops the constraints that follow from others.
func (c *checker) withoutSuperclasses(constraints []entity.Type) []entity.Type {
	seen := typeMap{}
	c.implied(constraints, seen)
	return slices.DeleteFunc(constraints, func(t entity.Type) bool { return c.intern(seen, t, t) != nil })
}

// isLocal reports whether t is a Meta that nothing outside the group can see.
func (c *checker) isLocal(t entity.Type) bool {
	m, ok := t.(*entity.Meta)
	return ok && m.Level > c.scope.level
}

// promoteDetermined keeps from generalisation what depends functionally on outer types.
func (c *checker) promoteDetermined(constraints []entity.Type) {
	for changed := true; changed; {
		changed = false
		for _, constraint := range constraints {
			class, args := c.class(constraint)
			if class == nil {
				continue
			}
			for _, dependency := range class.Dependencies {
				if !c.some(pick(class, dependency.From, args), c.isLocal) && c.promote(pick(class, dependency.To, args), c.scope.level) {
					changed = true
				}
			}
		}
	}
}

// reach returns the local Metas of t, and the candidates that are linked to them, with
// their local Metas too.
func (c *checker) reach(t entity.Type, candidates []entity.Type) (metas []*entity.Meta, context []entity.Type) {
	reached := map[entity.Type]bool{}
	add := func(m *entity.Meta) {
		if c.isLocal(m) && !reached[m] {
			reached[m] = true
			metas = append(metas, m)
		}
	}
	isReached := func(t entity.Type) bool { return reached[t] }
	c.eachMeta(t, add)
	taken := make([]bool, len(candidates))
	for before := 0; before != len(metas); {
		before = len(metas)
		for i, constraint := range candidates {
			if !taken[i] && c.some(constraint, isReached) {
				taken[i] = true
				context = append(context, constraint)
				c.eachMeta(constraint, add)
			}
		}
	}
	return metas, context
}

// polytype returns the type that m has been found to have.
func (c *checker) polytype(m *member) entity.Type {
	if len(m.vars) == 0 && len(m.context) == 0 {
		return m.monotype
	}
	return c.zonk(entity.Quantify(m.vars, m.context, m.monotype))
}

// leaveAll closes the scopes of a group.
func (c *checker) leaveAll(g *group) {
	for _, s := range g.scopes {
		c.scope = s
		c.leave(s.outer)
	}
}
