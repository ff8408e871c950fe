package kinds

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// Declare checks the types, classes and instances among decls, and completes their
// entities. It gives types to constructors, selectors, methods, primitives and the pattern
// synonyms that have signatures, and adds the instances, but for those of deriving
// clauses, to env.Instances. An instance that has a fault is left without its Instance.
func Declare(env Env, decls []ast.Decl) source.Diagnostics {
	c := &checker{Env: env}
	declarations := collect(decls)
	for _, component := range core.Components(dependencies(declarations)) {
		group := make([]*declaration, len(component))
		for i, index := range component {
			group[i] = declarations[index]
		}
		c.declareGroup(group)
	}
	table := NewTable(env)
	for _, decl := range decls {
		switch d := decl.(type) {
		case *ast.InstanceDecl:
			c.declareInstance(d, table)
		case *ast.PatternDecl:
			c.declarePattern(d)
		case *ast.PrimitiveDecl:
			if d.Value != nil {
				d.Value.Type = c.signature(d.Type)
			}
		}
	}
	return c.sortedFaults()
}

// A declaration is that of a type or a class.
type declaration struct {
	*ast.Head
	decl ast.Decl
	// signature is its standalone kind signature, or nil.
	signature ast.Type
}

func collect(decls []ast.Decl) []*declaration {
	var declarations []*declaration
	signatures := map[*entity.TypeCon]ast.Type{}
	for _, decl := range decls {
		var head *ast.Head
		switch d := decl.(type) {
		case *ast.DataDecl:
			head = &d.Head
		case *ast.SynonymDecl:
			head = &d.Head
		case *ast.ClassDecl:
			head = &d.Head
		case *ast.KindSignature:
			signatures[d.Con] = d.Kind
		}
		if head != nil && head.Con != nil {
			declarations = append(declarations, &declaration{Head: head, decl: decl})
		}
	}
	for _, d := range declarations {
		d.signature = signatures[d.Con]
	}
	return declarations
}

// declareGroup declares types and classes that refer to each other. As in a group of
// bindings, each has one kind throughout the group, unless its kind is written in full.
func (c *checker) declareGroup(group []*declaration) {
	synonyms := c.orderSynonyms(group)
	results := make(map[*entity.TypeCon]entity.Type, len(group))
	for _, d := range group {
		if d.Con.Synonym != entity.Unknown {
			results[d.Con] = c.assumeKind(d)
		}
	}
	for _, d := range synonyms {
		c.check(d.Type, results[d.Con], nil)
	}
	for _, d := range group {
		c.checkContext(d.Context)
		switch d := d.decl.(type) {
		case *ast.DataDecl:
			c.checkConstructors(d)
		case *ast.ClassDecl:
			for _, signature := range d.Signatures {
				c.check(signature, entity.Star, nil)
			}
		}
	}
	for _, d := range group {
		if d.Con.Kind != nil {
			c.generaliseCon(d.Con)
		}
	}
	c.settle()
	c.defineGroup(group, synonyms)
}

func (c *checker) defineGroup(group []*declaration, synonyms []*ast.SynonymDecl) {
	for _, d := range synonyms {
		c.defineSynonym(d)
	}
	var classes []*ast.ClassDecl
	for _, d := range group {
		switch d := d.decl.(type) {
		case *ast.DataDecl:
			c.defineData(d)
		case *ast.ClassDecl:
			classes = append(classes, d)
		}
	}
	c.defineClasses(classes)
}

// assumeKind gives d the kind that its head shows, and returns what is left of that after
// its parameters.
func (c *checker) assumeKind(d *declaration) entity.Type {
	c.bind(d.Params)
	var result entity.Type = new(entity.Meta)
	complete := !slices.ContainsFunc(d.Params, func(b *ast.Binder) bool { return b.Kind == nil })
	data, isData := d.decl.(*ast.DataDecl)
	switch {
	case isData && data.Kind != nil:
		result = c.writtenKind(data.Kind)
	case isData && d.signature == nil:
		result = entity.Star
	case d.Con.Class != nil:
		result = entity.Constraint
	default:
		complete = false
	}
	params := make([]entity.Type, len(d.Con.Params))
	for i, v := range d.Con.Params {
		params[i] = kindOf(v)
	}
	d.Con.Kind = entity.Function(params, result)
	if d.signature != nil {
		complete = c.adoptSignature(d)
	}
	if isData {
		c.nameAllParams(data, result)
	}
	if complete {
		c.generaliseCon(d.Con)
	}
	return result
}

func (c *checker) adoptSignature(d *declaration) bool {
	kind := c.writtenKind(d.signature)
	if unify(d.Con.Kind, kind) {
		return true
	}
	c.errorf(d.Name.Span, "the declaration of %s does not fit its kind, %s", d.Name.Text, entity.Show(kind)).
		WithHint("it has %s", source.Count(len(d.Params), "parameter"))
	return false
}

// nameAllParams gives a data type the parameters that only its kind shows, as that of
// data Expr :: Type -> Type does.
func (c *checker) nameAllParams(d *ast.DataDecl, kind entity.Type) {
	params, result := splitKinds(kind)
	if !unify(result, entity.Star) {
		c.errorf(d.Name.Span, "the kind of a data type must end in Type, but that of %s ends in %s", d.Name.Text, entity.Show(result))
	}
	plain := slices.ContainsFunc(d.Constructors, func(con *ast.ConDecl) bool { return con.Result == nil })
	if plain && len(params) > 0 {
		c.errorf(d.Name.Span, "%s needs %s, by its kind", d.Name.Text, source.Count(len(params), "more parameter"))
	}
	for _, param := range params {
		v := &entity.TypeVar{Name: entity.VariableName(len(d.Con.Params)), Kind: param}
		d.Con.Params = append(d.Con.Params, v)
	}
}

// dependencies returns, for each of declarations, the places of those that it mentions.
func dependencies(declarations []*declaration) [][]int {
	m := mentions{places: make(map[*entity.TypeCon]int, len(declarations))}
	for i, d := range declarations {
		m.places[d.Con] = i
	}
	edges := make([][]int, len(declarations))
	for i, d := range declarations {
		m.found = nil
		m.inDeclaration(d)
		edges[i] = m.found
	}
	return edges
}

// mentions collects the places of the types and classes that are named.
type mentions struct {
	places map[*entity.TypeCon]int
	found  []int
}

func (m *mentions) inDeclaration(d *declaration) {
	m.inTypes(d.signature)
	m.inBinders(d.Params)
	m.inTypes(d.Context...)
	switch d := d.decl.(type) {
	case *ast.SynonymDecl:
		m.inTypes(d.Type)
	case *ast.ClassDecl:
		m.inTypes(d.Signatures...)
	case *ast.DataDecl:
		m.inTypes(d.Kind)
		for _, con := range d.Constructors {
			m.inBinders(con.Vars)
			m.inTypes(con.Context...)
			m.inTypes(con.Result)
			for _, arg := range con.Args {
				m.inTypes(arg.Type)
			}
		}
	}
}

func (m *mentions) inBinders(binders []*ast.Binder) {
	for _, b := range binders {
		m.inTypes(b.Kind)
	}
}

func (m *mentions) inTypes(types ...ast.Type) {
	for _, t := range types {
		switch t := t.(type) {
		case *ast.TypeCon:
			if place, ok := m.places[t.Con]; ok {
				m.found = append(m.found, place)
			}
		case *ast.TypeApp:
			m.inTypes(t.Fun)
			m.inTypes(t.Args...)
		case *ast.Forall:
			m.inBinders(t.Vars)
			m.inTypes(t.Context...)
			m.inTypes(t.Body)
		case *ast.Kinded:
			m.inTypes(t.Type, t.Kind)
		}
	}
}
