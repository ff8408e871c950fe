package desugar

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// Data holds the dictionaries of its constructor's context, and then its arguments.

func isBool(t *entity.TypeCon) bool { return t.Is(entity.Kernel, "Bool") }

// Constructor returns the one constructor of Core for c, in all programs.
func Constructor(c *entity.Constructor) *core.Constructor {
	if c.Core == nil {
		family := make([]*core.Constructor, len(c.Parent.Constructors))
		for i, sibling := range c.Parent.Constructors {
			sibling.Core = &core.Constructor{Name: sibling.Text, Arity: len(sibling.Context) + sibling.Arity, Refines: refines(sibling)}
			family[i] = sibling.Core
		}
		core.NewFamily(family...)
	}
	return c.Core
}

// constructor returns what c is as an expression, once it has been given dicts.
func (l *Linker) constructor(at source.Span, c *entity.Constructor, dicts []*dict) callee {
	if c.Parent == nil {
		return l.variable(at, c.Builder, dicts)
	}
	return dropping(at, len(c.Required), dicts, func(rest []*dict) callee { return l.dataConstructor(at, c, rest) })
}

// dropping returns what ignores its first count dictionaries, and then is use. Those are for
// the context of a data type, which only the type checker needs.
func dropping(at source.Span, count int, dicts []*dict, use func(rest []*dict) callee) callee {
	if len(dicts) >= count {
		return use(dicts[count:])
	}
	return plain(lambda(at, newVars("dict", at, count-len(dicts)), use(nil).apply(at, nil)))
}

func (l *Linker) dataConstructor(at source.Span, c *entity.Constructor, dicts []*dict) callee {
	switch {
	case c.Parent.IsNewtype:
		return identity()
	case isBool(c.Parent):
		return plain(truth(at, c.Tag == 1))
	}
	con := Constructor(c)
	build := func(fields []core.Expr) core.Expr {
		fields = slices.Clone(fields)
		var result core.Expr = &core.Con{Span: at, Con: con, Fields: fields}
		for i, isStrict := range slices.Backward(c.Strict) {
			field := &fields[len(c.Context)+i]
			if isStrict && !isValue(*field) {
				v := core.NewVar("v", at)
				result = &core.Case{Span: at, Scrutinee: *field, Binder: v, Default: result}
				*field = v.Use(at)
			}
		}
		return result
	}
	return callee{arity: con.Arity, build: build}.given(at, l.allRecords(at, dicts))
}

func isValue(e core.Expr) bool {
	switch e.(type) {
	case *core.Lit, *core.Con, *core.Lam:
		return true
	}
	return false
}

func contextSize(t entity.Type) int {
	if f, ok := t.(*entity.Forall); ok {
		return len(f.Context)
	}
	return 0
}

// selector returns the function that gives a field of a record.
func (l *Linker) selector(at source.Span, field *entity.Value) callee {
	if field.Record.IsNewtype {
		return identity()
	}
	if l.globals[field] == nil {
		l.globals[field] = l.define(field.Name, field.Span, func() core.Expr { return l.selection(field) })
	}
	return plain(l.globals[field].Use(at))
}

func (l *Linker) selection(field *entity.Value) core.Expr {
	at := field.Span
	record := core.NewVar("record", at)
	choice := &core.Case{Span: at, Scrutinee: record.Use(at)}
	for _, c := range field.Record.Constructors {
		index := slices.Index(c.Fields, field)
		if index < 0 {
			continue
		}
		index += len(c.Context)
		con := Constructor(c)
		if len(con.Family) == 1 {
			return lambda(at, []*core.Var{record}, &core.Select{Span: at, Index: index, Of: record.Use(at), Con: con})
		}
		fields := newVars("v", at, con.Arity)
		fields[index].Name = field.Text
		choice.Alts = append(choice.Alts, core.Alt{Con: con, Fields: fields, Body: fields[index].Use(at)})
	}
	if len(choice.Alts) < len(field.Record.Constructors) {
		choice.Default = l.raise(at, "noSuchField", "No match in record selector "+field.Text)
	}
	return lambda(at, []*core.Var{record}, choice)
}
