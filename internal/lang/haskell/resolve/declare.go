package resolve

import (
	"slices"
	"strconv"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// topLevel resolves the declarations of a module: first it makes every entity, since
// each may use any other, and then it looks inside them.
func (r *resolver) topLevel(bs *ast.Bindings) {
	var synonyms []*ast.PatternDecl
	for _, d := range bs.Decls {
		r.Meter.Poll()
		r.declare(d)
		if synonym, ok := d.(*ast.PatternDecl); ok {
			synonyms = append(synonyms, synonym)
		}
	}
	g := &group{}
	r.topFixities(bs.Decls, false) // the patterns of bindings need those of constructors
	r.declareBindings(g, bs.Decls, r.declareValue)
	r.topFixities(bs.Decls, true)
	r.signatures(g, bs.Decls)
	r.patternSynonyms(g, synonyms, bs.Decls)
	for _, d := range bs.Decls {
		r.Meter.Poll()
		r.declaration(d)
	}
	bs.Groups = r.bodies(g)
}

// declare makes the entities of any declaration but a binding.
func (r *resolver) declare(d ast.Decl) {
	switch d := d.(type) {
	case *ast.DataDecl:
		r.declareType(&d.Head)
		d.Con.IsNewtype = d.IsNewtype
		r.declareConstructors(d)
	case *ast.SynonymDecl:
		r.declareType(&d.Head)
	case *ast.ClassDecl:
		r.declareType(&d.Head)
		r.declareMethods(d)
	case *ast.PatternDecl:
		r.declareSynonym(d)
	case *ast.PrimitiveDecl:
		d.Value = r.declareValue(d.Name)
		d.Value.Primitive = d.Primitive
	case *ast.Skimmed:
		if !d.Broken {
			d.Value = r.declareValue(d.Name)
		} else if !r.own.Lookup(Values, d.Name.Text).found() {
			r.own.add(Entry{Value: &entity.Value{Name: r.topName(d.Name)}, broken: true})
		}
	}
}

func (r *resolver) topName(name ast.Name) entity.Name {
	return entity.Name{Span: name.Span, Text: name.Text, Module: r.module}
}

// define puts e in scope, unless its name is taken.
func (r *resolver) define(e Entry) {
	name := e.Name()
	earlier := r.own.Lookup(e.space(), name.Text)
	switch {
	case !earlier.found():
		r.own.add(e)
	case !earlier.broken:
		r.definedTwice(earlier, name)
	}
}

func (r *resolver) definedTwice(earlier Entry, name *entity.Name) {
	first, second := earlier.Name().Span, name.Span
	if first.File == second.File && first.Start > second.Start {
		first, second = second, first
	}
	d := r.errorf(second, "%s%s is already defined, %s", sortOf(earlier.space(), name.Text), name.Text, place(first, second))
	switch v := earlier.Value; {
	case v == nil:
		d.WithHint("give one of them another name")
	case v.Record != nil:
		d.WithHint("a field of %s is a function too, so nothing else can have its name", v.Record.Text)
	case v.Class != nil:
		d.WithHint("it is a method of %s: define it, indented, in an instance of that class", v.Class.Con.Text)
	default:
		d.WithHint("the equations of a function must stand together, and a variable has only one")
	}
}

// place says where at is, for a message about another place.
func place(at, from source.Span) string {
	if at.File != from.File {
		return "at " + at.Location()
	}
	return "on line " + strconv.Itoa(lineOf(at))
}

func (r *resolver) declareValue(name ast.Name) *entity.Value {
	v := &entity.Value{Name: r.topName(name)}
	r.define(Entry{Value: v})
	return v
}

func (r *resolver) declareType(head *ast.Head) {
	head.Con = &entity.TypeCon{Name: r.topName(head.Name)}
	for _, param := range head.Params {
		param.Var = &entity.TypeVar{Name: param.Text}
		head.Con.Params = append(head.Con.Params, param.Var)
	}
	r.define(Entry{Type: head.Con})
}

func (r *resolver) declareConstructors(d *ast.DataDecl) {
	fields := map[string]*entity.Value{}
	for tag, decl := range d.Constructors {
		r.Meter.Poll()
		c := &entity.Constructor{Name: r.topName(decl.Name), Parent: d.Con, Tag: tag, Arity: len(decl.Args), Infix: decl.Infix}
		decl.Con = c
		d.Con.Constructors = append(d.Con.Constructors, c)
		r.define(Entry{Con: c})
		for i, arg := range decl.Args {
			if arg.Strict {
				c.Strict = append(c.Strict, make([]bool, c.Arity-len(c.Strict))...)
				c.Strict[i] = true
			}
			if !decl.IsRecord {
				continue
			}
			field := fields[arg.Name.Text]
			if field == nil || slices.Contains(c.Fields, field) {
				field = r.declareValue(arg.Name)
				field.Record = d.Con
				fields[field.Text] = field
			}
			c.Fields = append(c.Fields, field)
		}
	}
}

func (r *resolver) declareMethods(d *ast.ClassDecl) {
	class := &entity.Class{Con: d.Con}
	d.Con.Class = class
	for _, inner := range d.Decls {
		signature, ok := inner.(*ast.Signature)
		if !ok {
			continue
		}
		for i, name := range signature.Names {
			method := r.declareValue(name)
			method.Class = class
			class.Methods = append(class.Methods, method)
			d.Signatures = append(d.Signatures, typeFor(signature, i))
		}
	}
}

// topFixities applies the fixity declarations of variables, or else of all other names.
func (r *resolver) topFixities(decls []ast.Decl, ofVariables bool) {
	for _, d := range decls {
		switch d := d.(type) {
		case *ast.ClassDecl:
			r.topFixities(d.Decls, ofVariables)
		case *ast.FixityDecl:
			for _, name := range d.Names {
				if isConstructor(name.Text) != ofVariables {
					r.setFixity(name, d.Fixity, r.own.Lookup(Values, name.Text).Name(), r.own.Lookup(Types, name.Text).Name())
				}
			}
		}
	}
}

// setFixity gives a fixity to those of the entities called name that are not nil.
func (r *resolver) setFixity(name ast.Name, fixity entity.Fixity, entities ...*entity.Name) {
	entities = slices.DeleteFunc(entities, func(n *entity.Name) bool { return n == nil })
	switch {
	case len(entities) == 0:
		r.errorf(name.Span, "%s is given a fixity, but is not defined here", name.Text).
			WithHint("a fixity declaration must stand beside the definition of its operator")
	case entities[0].Fixity != entity.Fixity{}:
		r.errorf(name.Span, "%s is given a fixity twice", name.Text).WithHint("remove one of them")
	}
	for _, n := range entities {
		n.Fixity = fixity
	}
}
