package resolve

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// record returns the Meaning of a construction or an update.
func (r *resolver) record(e *ast.Record) ast.Expr {
	e.Of = r.expr(e.Of)
	con, isConstruction := e.Of.(*ast.Con)
	for _, field := range e.Fields {
		field.Value = r.expr(field.Value)
	}
	switch {
	case !isConstruction:
		return r.update(e)
	case con.Con == nil:
		return &ast.Bad{Span: e.Span}
	}
	return r.construction(e, con)
}

// construction returns the constructor applied.
func (r *resolver) construction(e *ast.Record, con *ast.Con) ast.Expr {
	c := con.Con
	errorsBefore := len(r.errors)
	args := make([]ast.Expr, c.Arity)
	for _, field := range e.Fields {
		at := r.fieldOf(c, field.Name)
		if at >= 0 && args[at] != nil {
			r.givenTwice(field.Name)
		} else if at >= 0 {
			args[at] = field.Value
		}
	}
	if e.Wildcard {
		r.checkWildcard(c, e.Span)
		for i, field := range c.Fields {
			if args[i] == nil && r.locals.visible[field.Text].value != nil && r.Has(Entry{Value: field}) {
				args[i] = r.expr(&ast.Var{Name: ast.Name{Span: e.Span, Text: field.Text}})
			}
		}
	}
	isMisspelt := len(r.errors) > errorsBefore
	for i := range args {
		if args[i] == nil {
			args[i] = r.missingField(e, c, i, isMisspelt)
		}
	}
	if len(args) == 0 {
		return con
	}
	return &ast.App{Span: e.Span, Fun: con, Args: args}
}

func (r *resolver) missingField(e *ast.Record, c *entity.Constructor, at int, isMisspelt bool) ast.Expr {
	name := ""
	if c.Fields != nil {
		name = c.Fields[at].Text
	}
	if isMisspelt {
		return &ast.Bad{Span: e.Span}
	}
	if c.Strict != nil && c.Strict[at] {
		r.errorf(e.Span, "this %s lacks its strict field %s", c.Text, cmp.Or(name, "number "+strconv.Itoa(at+1))).WithHint("a field that is declared with ! must be given a value")
	}
	message := ast.Extent(e.Span) + ": Missing field in record construction " + name + "\n"
	return &ast.Failure{Span: e.Span, Function: "missingField", Message: message}
}

func (r *resolver) givenTwice(field ast.Name) {
	r.errorf(field.Span, "the field %s is given twice", field.Text).WithHint("remove one of them")
}

func (r *resolver) checkWildcard(c *entity.Constructor, at source.Span) {
	if c.Arity > 0 && c.Fields == nil {
		r.errorf(at, "the constructor %s has no named fields for .. to stand for", c.Text).WithHint("write %s {} to ignore its arguments", c.Text)
	}
}

// fieldOf returns the place of a field among the arguments of c, or -1 after an error. The
// constructor says which is meant, so the name cannot be ambiguous or hidden.
func (r *resolver) fieldOf(c *entity.Constructor, name ast.Name) int {
	at := slices.IndexFunc(c.Fields, func(field *entity.Value) bool { return field.Text == name.Text })
	if at >= 0 {
		if !r.Has(Entry{Value: c.Fields[at]}) && r.Qualified == nil {
			r.undefined(Values, name)
		}
		return at
	}
	var names []string
	for _, field := range c.Fields {
		names = append(names, field.Text)
	}
	d := r.errorf(name.Span, "the constructor %s has no field %s", c.Text, name.Text)
	if near, ok := source.Nearest(name.Text, slices.Values(names)); ok {
		d.WithHint("did you mean %s?", near)
	} else if len(names) > 0 {
		d.WithHint("it has %s", source.Series(names, "and"))
	}
	return -1
}

// update returns the case that the Report gives as the meaning of an update.
func (r *resolver) update(e *ast.Record) ast.Expr {
	fields, all := r.updatedFields(e)
	if fields == nil {
		return &ast.Bad{Span: e.Span}
	}
	lacksOne := func(c *entity.Constructor) bool {
		return slices.ContainsFunc(fields, func(field *entity.Value) bool { return !slices.Contains(c.Fields, field) })
	}
	fitting := slices.DeleteFunc(slices.Clone(all), lacksOne)
	if len(fitting) == 0 {
		r.errorf(e.Span, "no constructor has all of the fields in this update")
		return &ast.Bad{Span: e.Span}
	}

	// If several alternatives need the new values, those are given names.
	named := &ast.Bindings{}
	newValue := func(i int) ast.Expr { return e.Fields[i].Value }
	if len(fitting) > 1 {
		for _, field := range e.Fields {
			v := ast.Fresh(field.Span, field.Text)
			b := &ast.Binding{Span: field.Span, Name: v.Name, Value: v.Value, Clauses: []*ast.Clause{ast.SimpleClause(field.Value)}}
			named.Decls = append(named.Decls, b)
			named.Groups = append(named.Groups, []*ast.Binding{b})
		}
		newValue = func(i int) ast.Expr {
			return &ast.Var{Name: e.Fields[i].Name, Value: named.Groups[i][0].Value}
		}
	}

	match := &ast.Case{Span: e.Span, Scrutinee: e.Of}
	for _, c := range fitting {
		r.Meter.Poll()
		match.Clauses = append(match.Clauses, rebuild(e.Span, c, fields, newValue))
	}
	if len(fitting) < len(all) || all[0].Parent == nil {
		message := ast.Extent(e.Span) + ": Non-exhaustive patterns in record update\n"
		failure := &ast.Failure{Span: e.Span, Function: "updateFailure", Message: message}
		match.Clauses = append(match.Clauses, ast.SimpleClause(failure, &ast.WildPattern{Span: e.Span}))
	}
	if len(named.Decls) == 0 {
		return match
	}
	return &ast.Let{Span: e.Span, Bindings: named, Body: match}
}

// updatedFields returns the fields of an update and the constructors of their type, or
// nothing after an error.
func (r *resolver) updatedFields(e *ast.Record) (fields []*entity.Value, constructors []*entity.Constructor) {
	if len(e.Fields) == 0 || e.Wildcard {
		r.errorf(e.Span, "an update must name each field that it changes, and at least one")
		return nil, nil
	}
	for _, field := range e.Fields {
		found := r.global(Values, field.Name)
		switch {
		case !found.found():
			return nil, nil
		case found.synonym != nil && r.building(ast.Name{Span: e.Span}, found.synonym) == nil:
			return nil, nil
		case found.synonym != nil:
			constructors = []*entity.Constructor{found.synonym}
		case found.Value.Record != nil:
			constructors = found.Value.Record.Constructors
		default:
			r.errorf(field.Span, "%s is not a field of any record", field.Text)
			return nil, nil
		}
		if slices.Contains(fields, found.Value) {
			r.givenTwice(field.Name)
		}
		fields = append(fields, found.Value)
	}
	return fields, constructors
}

// rebuild returns the alternative C a b -> C new b.
func rebuild(at source.Span, c *entity.Constructor, changed []*entity.Value, newValue func(int) ast.Expr) *ast.Clause {
	name := ast.Name{Span: at, Text: c.Text}
	old := &ast.ConPattern{Span: at, Name: name, Con: c}
	built := &ast.App{Span: at, Fun: &ast.Con{Name: name, Con: c}}
	for _, field := range c.Fields {
		if i := slices.Index(changed, field); i >= 0 {
			old.Args = append(old.Args, &ast.WildPattern{Span: at})
			built.Args = append(built.Args, newValue(i))
		} else {
			v := ast.Fresh(at, field.Text)
			old.Args = append(old.Args, v)
			built.Args = append(built.Args, v.Use())
		}
	}
	return ast.SimpleClause(built, old)
}

// recordPattern gives p a pattern for each argument.
func (m *matcher) recordPattern(p *ast.ConPattern) {
	c := p.Con
	if c != nil {
		p.Args = make([]ast.Pattern, c.Arity)
	}
	for _, field := range p.Fields {
		field.Value = m.pattern(field.Value)
		at := -1
		if c != nil {
			at = m.fieldOf(c, field.Name)
		}
		if at >= 0 && p.Args[at] == nil {
			p.Args[at] = field.Value
			p.Order = append(p.Order, at)
			continue
		}
		if at >= 0 {
			m.givenTwice(field.Name)
		}
		p.Con = nil
		p.Args = append(p.Args, field.Value) // its variables must still be bound
	}
	if p.Wildcard && c != nil {
		m.checkWildcard(c, p.Span)
		for i, field := range c.Fields {
			if p.Args[i] == nil && m.Has(Entry{Value: field}) {
				p.Args[i] = m.pattern(&ast.VarPattern{Name: ast.Name{Span: p.Span, Text: field.Text}})
				p.Order = append(p.Order, i)
			}
		}
	}
	for i, arg := range p.Args {
		if arg == nil {
			p.Args[i] = &ast.WildPattern{Span: p.Span}
			p.Order = append(p.Order, i)
		}
	}
}
