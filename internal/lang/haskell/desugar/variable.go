package desugar

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/primitive"
	"github.com/unwind-lang/unwind/internal/source"
)

// kernel calls a function of the library's kernel that is not overloaded.
func (l *Linker) kernel(at source.Span, name string, args ...core.Expr) core.Expr {
	return l.variable(at, l.src.Value(name), nil).apply(at, args)
}

// overloaded calls a method of one of the kernel's classes.
func (l *Linker) overloaded(at source.Span, name string, d *dict, args ...core.Expr) core.Expr {
	return l.method(at, l.src.Value(name), d, nil).apply(at, args)
}

// variable returns what v is once it has been given dicts.
func (l *Linker) variable(at source.Span, v *entity.Value, dicts []*dict) callee {
	if t := l.localTemplates[v]; t != nil {
		return l.instantiate(at, t, dicts)
	}
	if local := l.locals[v]; local != nil {
		return plain(local.Use(at)).given(at, l.allRecords(at, dicts))
	}
	if c, ok := l.wiredIn(at, v); ok {
		return c
	}
	switch {
	case v.Class != nil && len(dicts) > 0:
		return l.method(at, v, dicts[0], dicts[1:])
	case v.Class != nil:
		d := core.NewVar("dict", at)
		return plain(lambda(at, []*core.Var{d}, l.method(at, v, inVariable(d), nil).apply(at, nil)))
	case v.Record != nil:
		return dropping(at, contextSize(v.Type), dicts, func(rest []*dict) callee {
			return l.selector(at, v).given(at, l.allRecords(at, rest))
		})
	}
	v.Signature() // a primitive of the library is known as one only once it is loaded
	if v.Primitive != "" {
		return l.primitive(at, v)
	}
	b := l.src.Binding(v)
	if b == nil {
		return plain(l.elsewhere(at, v))
	}
	if b.Pattern != nil {
		return plain(l.patternGlobal(b, v).Use(at)).given(at, l.allRecords(at, dicts))
	}
	return l.use(at, l.topLevel(b, v.Name, nil), dicts)
}

// method returns a method of the dictionary d, given the dictionaries of its own context.
func (l *Linker) method(at source.Span, m *entity.Value, d *dict, own []*dict) callee {
	switch {
	case d.typeable != nil:
		return callee{arity: 1, build: func([]core.Expr) core.Expr { return l.typeRep(at, d.typeable) }}
	case d.instance == nil:
		index := len(m.Class.Supers) + slices.Index(m.Class.Methods, m)
		return plain(l.field(at, m.Class, index, d)).given(at, l.allRecords(at, own))
	}
	decl := l.src.Instance(d.instance)
	if decl.ViaDict != nil {
		via := l.evaluate(decl.ViaDict, scopeOf(decl.Dicts, d.args))
		return l.follow(at, func() callee { return l.method(at, m, via, own) })
	}
	if b := l.src.Method(d.instance, m); b != nil {
		name := entity.Name{Span: b.Name.Span, Text: m.Text + "_" + label(d.instance), Module: d.instance.Module}
		return l.use(at, l.topLevel(b, name, decl.Dicts), slices.Concat(d.args, own))
	}
	if b := l.src.Default(m); b != nil {
		name := entity.Name{Span: b.Name.Span, Text: m.Text, Module: m.Module}
		return l.use(at, l.topLevel(b, name, nil), slices.Concat([]*dict{d}, own))
	}
	return plain(l.failure(decl.Head.Pos(), "missingMethod", "No instance nor default method for class operation "+m.Text))
}

// typeRep describes a type constructor, so that no other has the same description.
func (l *Linker) typeRep(at source.Span, con *entity.TypeCon) core.Expr {
	file := ""
	if con.Known() && !con.InLibrary() {
		file = "in " + con.File.Name // which may be ""
	}
	return l.kernel(at, "typeRepCon", text(at, con.Text), text(at, con.Module), text(at, file))
}

// mostAliases bounds a chain of definitions that are only other names, since two default
// methods can stand for each other.
const mostAliases = 32

// follow looks at what a name stands for.
func (l *Linker) follow(at source.Span, target func() callee) callee {
	if l.aliases >= source.MaxDepth {
		return plain(&core.Abort{Span: at, Message: "<<loop>>"})
	}
	l.aliases++
	defer func() { l.aliases-- }()
	return target()
}

// use is instantiate, but sees through a definition of the library that is only another
// name. So + on Int is the primitive itself.
func (l *Linker) use(at source.Span, t *template, dicts []*dict) callee {
	target := aliasOf(t.binding)
	if target == nil || len(dicts) != len(t.params) || l.aliases >= mostAliases {
		return l.instantiate(at, t, dicts)
	}
	return l.follow(at, func() callee { return l.head(at, target, nil, scopeOf(t.params, dicts)) })
}

// aliasOf returns the right side of a binding of the library, if that is just a name.
func aliasOf(b *ast.Binding) ast.Expr {
	if !b.InLibrary() || len(b.Clauses) != 1 || len(b.Clauses[0].Patterns) > 0 {
		return nil
	}
	body := b.Clauses[0].Body
	if body.Where != nil || len(body.Branches[0].Guards) > 0 {
		return nil
	}
	for e := body.Branches[0].Expr; ; {
		switch inner := bare(e).(type) {
		case *ast.DictApp:
			e = inner.Fun
		case *ast.Var, *ast.Con:
			return body.Branches[0].Expr
		default:
			return nil
		}
	}
}

// wiredIn returns the code of those functions of the library that are not simply called.
func (l *Linker) wiredIn(at source.Span, v *entity.Value) (callee, bool) {
	if v.InLibrary() && v.Module == "Control.Exception" && v.Text == "assert" {
		return l.withPlace(at, "Control.Exception.assertAt")
	}
	if v.Module != entity.Kernel || !v.InLibrary() {
		return callee{}, false
	}
	binary := func(build func(a, b core.Expr) core.Expr) (callee, bool) {
		return callee{arity: 2, build: func(args []core.Expr) core.Expr { return build(args[0], args[1]) }}, true
	}
	switch v.Text {
	case "&&":
		return binary(func(a, b core.Expr) core.Expr { return &core.If{Span: at, Cond: a, Then: b, Else: truth(at, false)} })
	case "||":
		return binary(func(a, b core.Expr) core.Expr { return &core.If{Span: at, Cond: a, Then: truth(at, true), Else: b} })
	case "error", "undefined":
		return l.withPlace(at, v.Text+"At")
	}
	return callee{}, false
}

// withPlace gives a function of the library the place of its call, if that is the user's.
func (l *Linker) withPlace(at source.Span, function string) (callee, bool) {
	if !at.Known() || at.InLibrary() {
		return callee{}, false
	}
	return plain(l.kernel(at, function, text(at, at.Location()+" in main:"+l.module))), true
}

func (l *Linker) primitive(at source.Span, v *entity.Value) callee {
	switch v.Primitive {
	case "coerce":
		return identity()
	case "cast":
		return callee{arity: 1, build: func(args []core.Expr) core.Expr { return cast(at, args[0]) }}
	case "seq":
		return callee{arity: 2, build: func(args []core.Expr) core.Expr { return seq(at, args[0], args[1]) }}
	case "catches":
		return plain(truth(at, l.catches))
	case "catch":
		l.metCatch = true
	}
	definition, ok := primitive.Lookup(v.Primitive)
	if !ok {
		return plain(l.reject(source.Errorf(v.Span, "there is no primitive %q", v.Primitive)))
	}
	return callee{arity: definition.Arity, build: func(args []core.Expr) core.Expr { return definition.Build(at, args) }}
}
