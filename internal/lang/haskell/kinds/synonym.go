package kinds

import (
	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/source"
)

// orderSynonyms returns the synonyms of a group, each after those that it uses. Those that
// are defined by themselves are reported and left out.
func (c *checker) orderSynonyms(group []*declaration) []*ast.SynonymDecl {
	var synonyms []*declaration
	for _, d := range group {
		if _, ok := d.decl.(*ast.SynonymDecl); ok {
			synonyms = append(synonyms, d)
		}
	}
	if len(synonyms) == 0 {
		return nil
	}
	var ordered []*ast.SynonymDecl
	edges := dependencies(synonyms)
	for _, component := range core.Components(edges) {
		first := component[0]
		if !core.IsCycle(component, edges) {
			ordered = append(ordered, synonyms[first].decl.(*ast.SynonymDecl))
			continue
		}
		var names []string
		for _, i := range component {
			con := synonyms[i].Con
			con.Synonym = entity.Unknown
			names = append(names, con.Text)
		}
		c.errorf(synonyms[first].Name.Span, "the type synonym %s is defined in terms of itself%s", names[0], through(names[1:])).
			WithHint("a synonym is only an abbreviation; a recursive type is declared with data or newtype")
	}
	return ordered
}

func through(names []string) string {
	const most = 5
	if len(names) > most {
		names = append(names[:most:most], "others")
	}
	if len(names) == 0 {
		return ""
	}
	return ", through " + source.Series(names, "and")
}

func (c *checker) defineSynonym(d *ast.SynonymDecl) {
	d.Con.Synonym = c.convert(d.Type, nested)
	if _, result := splitKinds(instantiate(d.Con.Kind)); result == entity.Constraint {
		c.require(extension.ConstraintKinds, d.Name.Span, "a synonym for a constraint")
	}
}

// convertSynonym converts t, which is con applied to args.
func (c *checker) convertSynonym(t ast.Type, con *entity.TypeCon, args []ast.Type, at place) entity.Type {
	if con.Synonym == entity.Unknown {
		return entity.Unknown
	}
	arity := len(con.Params)
	if len(args) < arity {
		c.errorf(t.Pos(), "the type synonym %s needs %s", con.Text, source.Count(arity-len(args), "more argument")).
			WithHint("a synonym is always given all its arguments (unwind does not support LiberalTypeSynonyms); a newtype need not be")
		return entity.Unknown
	}
	converted := c.convertAll(args, monotype)
	alias := &entity.Alias{Con: con, Args: converted[:arity:arity]}
	alias.Expansion = expand(con.Synonym, entity.Bind(con.Params, alias.Args))
	if c.Trusted {
		return entity.Apply(alias, converted[arity:]...)
	}
	if !isSmall(alias.Expansion) {
		c.tooLarge(t.Pos(), "this use of "+con.Text)
		return entity.Unknown
	}
	if isPolymorphic(alias) && !c.mayBePolymorphic(t, at) {
		return entity.Unknown
	}
	return entity.Apply(compact(alias), converted[arity:]...)
}

// expand is Substitution.Apply, but gives each Forall new variables, so that no two uses
// of a synonym bind the same ones, and keeps its context flat.
func expand(t entity.Type, s entity.Substitution) entity.Type {
	switch t := t.(type) {
	case *entity.App:
		fun, arg := expand(t.Fun, s), expand(t.Arg, s)
		if fun == t.Fun && arg == t.Arg {
			return t
		}
		return &entity.App{Fun: fun, Arg: arg}
	case *entity.Alias:
		expansion := expand(t.Expansion, s)
		if len(t.Args) == 0 && expansion == t.Expansion {
			return t
		}
		return &entity.Alias{Con: t.Con, Args: s.All(t.Args), Expansion: expansion}
	case *entity.Forall:
		fresh := new(entity.Forall)
		for _, v := range t.Vars {
			renamed := &entity.TypeVar{Name: v.Name, Kind: v.Kind}
			s[v] = renamed
			fresh.Vars = append(fresh.Vars, renamed)
		}
		for _, constraint := range t.Context {
			fresh.Context = flatten(fresh.Context, expand(constraint, s))
		}
		fresh.Body = expand(t.Body, s)
		return fresh
	}
	return s.Apply(t)
}

func isPolymorphic(t entity.Type) bool {
	if from, to, ok := entity.SplitFunction(t); ok {
		return isPolymorphic(from) || isPolymorphic(to)
	}
	_, ok := entity.Head(t).(*entity.Forall)
	return ok
}
