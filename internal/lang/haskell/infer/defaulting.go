package infer

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/kinds"
	"github.com/unwind-lang/unwind/internal/source"
)

// An ambiguity is a Meta that nothing has solved, and the constraints on it.
type ambiguity struct {
	meta *entity.Meta
	// owner is the first definition that wants one of them.
	owner   *checker
	classes []*entity.Class
	// entangled says that it is also in a constraint that is not a class applied to it.
	entangled bool
}

// applyDefaults solves what ambiguous Metas it can, by section 4.3.4 of the Report or by
// GHCi's extended rules.
func (s *session) applyDefaults() {
	var all []*ambiguity
	byMeta := map[*entity.Meta]*ambiguity{}
	s.eachUnfinished(func(c *checker) {
		c.eachWanted(c.root, anyScope, func(w *wanted) {
			class, args := c.class(w.constraint)
			isSimple := class != nil && len(args) == 1 && isMeta(c.head(args[0]))
			c.eachMeta(w.constraint, func(m *entity.Meta) {
				if byMeta[m] == nil {
					byMeta[m] = &ambiguity{meta: m, owner: c}
					all = append(all, byMeta[m])
				}
				a := byMeta[m]
				a.entangled = a.entangled || !isSimple
				if isSimple && !slices.Contains(a.classes, class) {
					a.classes = append(a.classes, class)
				}
			})
		})
	})
	for _, a := range all {
		if !a.owner.failed && a.meta.Is == nil && s.isDefaultable(a) {
			a.owner.attempt(func() { a.owner.applyDefault(a) })
		}
	}
}

func (c *checker) applyDefault(a *ambiguity) {
	var constraints []entity.Type
	for _, class := range a.classes {
		constraints = append(constraints, entity.Apply(class.Con, a.meta))
	}
	for _, t := range c.defaultTypes() {
		if len(c.remainderIf(a.meta, t, constraints)) == 0 {
			a.meta.Is = t
			c.solved++
			return
		}
	}
}

func (s *session) isDefaultable(a *ambiguity) bool {
	if s.Extensions.Has(extension.ExtendedDefaultRules) {
		return slices.ContainsFunc(a.classes, s.isInteractive)
	}
	isOwn := func(class *entity.Class) bool { return !isStandard(class) }
	return !a.entangled && slices.ContainsFunc(a.classes, s.isNumeric) && !slices.ContainsFunc(a.classes, isOwn)
}

func (s *session) defaultTypes() []entity.Type {
	if s.defaults != nil {
		return s.defaults
	}
	types := []entity.Type{s.kernel("Integer"), s.kernel("Double")}
	if s.Extensions.Has(extension.ExtendedDefaultRules) {
		types = slices.Insert(types, 0, entity.Type(entity.Tuple(0)), entity.Type(entity.List))
	}
	if s.Extensions.Has(extension.OverloadedStrings) {
		types = append(types, s.stringType())
	}
	return types
}

func (s *session) stringType() entity.Type {
	con := s.Library.Type("String")
	return &entity.Alias{Con: con, Expansion: con.Synonym}
}

// libraryName returns the name of a type or a class, or "" if it is not the library's.
func libraryName(t entity.Type) string {
	if con, ok := t.(*entity.TypeCon); ok && con.InLibrary() {
		return con.Text
	}
	return ""
}

func isWhole(t entity.Type) bool {
	switch libraryName(t) {
	case "Int", "Integer", "Natural", "Word", "Int8", "Int16", "Int32", "Int64", "Word8", "Word16", "Word32", "Word64":
		return true
	}
	return false
}

func isReal(t entity.Type) bool { return libraryName(t) == "Double" || libraryName(t) == "Float" }

func isNumber(t entity.Type) bool { return isWhole(t) || isReal(t) }

func isNumberClass(name string) bool {
	switch name {
	case "Num", "Real", "Integral", "Fractional", "Floating", "RealFrac", "RealFloat":
		return true
	}
	return false
}

func (s *session) isNumeric(class *entity.Class) bool {
	name := libraryName(class.Con)
	return isNumberClass(name) || name == "IsString" && s.Extensions.Has(extension.OverloadedStrings)
}

func (s *session) isInteractive(class *entity.Class) bool {
	switch libraryName(class.Con) {
	case "Show", "Eq", "Ord", "Foldable", "Traversable":
		return true
	}
	return s.isNumeric(class)
}

func isStandard(class *entity.Class) bool {
	switch libraryName(class.Con) {
	case "Eq", "Ord", "Enum", "Ix", "Bounded", "Show", "Read", "IsString", "Semigroup", "Monoid",
		"Functor", "Applicative", "Alternative", "Monad", "MonadPlus", "Foldable", "Traversable":
		return true
	}
	return isNumberClass(libraryName(class.Con))
}

// declareDefaults reads the declaration default (t1, ..., tn).
func (c *checker) declareDefaults(d *ast.DefaultDecl) {
	if c.defaults != nil {
		c.report(source.Errorf(d.Span, "a module can have only one default declaration"))
		return
	}
	classes := []string{"Num"}
	if c.Extensions.Has(extension.OverloadedStrings) {
		classes = append(classes, "IsString")
	}
	if c.Extensions.Has(extension.ExtendedDefaultRules) {
		classes = append(classes, "Show", "Eq", "Ord", "Foldable")
	}
	c.defaults = []entity.Type{}
	for _, written := range d.Types {
		t := c.converted(kinds.Argument(c.Env.Env, written))
		isInstance := func(class string) bool { return len(c.remainder(c.kernel(class, t))) == 0 }
		if !slices.ContainsFunc(classes, isInstance) {
			c.report(source.Errorf(written.Pos(), "%s cannot be a default type, since it is no instance of %s", entity.Show(t), source.Series(classes, "or")))
			continue
		}
		c.defaults = append(c.defaults, t)
	}
}
