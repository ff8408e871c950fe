package desugar

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// A dictionary that must exist at run time is a record of its superclasses and then its
// methods. One method can reach much of the library, so a field is filled only once the
// program is seen to select it.

// A layout is the records of one class.
type layout struct {
	con      *core.Constructor
	selected []bool
	// fillers each fill a given field of one record.
	fillers []func(index int)
}

func (l *Linker) layout(class *entity.Class) *layout {
	if l.layouts[class] == nil {
		size := len(class.Supers) + len(class.Methods)
		con := core.NewFamily(&core.Constructor{Name: class.Con.Text + "Dict", Arity: size})[0]
		l.layouts[class] = &layout{con: con, selected: slices.Repeat([]bool{l.open}, size)}
	}
	return l.layouts[class]
}

// field selects from a dictionary at run time.
func (l *Linker) field(at source.Span, class *entity.Class, index int, d *dict) core.Expr {
	layout := l.layout(class)
	if !layout.selected[index] {
		layout.selected[index] = true
		for _, fill := range layout.fillers {
			fill(index)
		}
	}
	return &core.Select{Span: at, Index: index, Of: l.record(at, d), Con: layout.con}
}

// record returns a dictionary as a value.
func (l *Linker) record(at source.Span, d *dict) core.Expr {
	switch {
	case d.code != nil:
		return d.code(at)
	case d.instance == nil && d.typeable == nil:
		return tuple(at)
	}
	key := d.key()
	if l.records[key] == nil {
		l.records[key] = l.defineRecord(d)
	}
	return core.Apply(at, l.records[key].Use(at), l.unknownRecords(at, d.args)...)
}

// unknownRecords returns those of dicts that must be passed, because they are not known.
func (l *Linker) unknownRecords(at source.Span, dicts []*dict) []core.Expr {
	var records []core.Expr
	for _, d := range dicts {
		if !d.isKnown() {
			records = append(records, l.record(at, d))
		}
	}
	return records
}

func (l *Linker) allRecords(at source.Span, dicts []*dict) []core.Expr {
	records := make([]core.Expr, len(dicts))
	for i, d := range dicts {
		records[i] = l.record(at, d)
	}
	return records
}

// parameterise returns dicts with a new parameter in the place of each that is not known.
func parameterise(at source.Span, dicts []*dict) (params []*core.Var, inside []*dict) {
	inside = slices.Clone(dicts)
	for i, d := range dicts {
		if !d.isKnown() {
			param := core.NewVar("dict", at)
			params = append(params, param)
			inside[i] = inVariable(param)
		}
	}
	return params, inside
}

// defineRecord defines the function from the unknown arguments of d to its record.
func (l *Linker) defineRecord(d *dict) *core.Var {
	var class *entity.Class
	var name entity.Name
	if d.instance != nil {
		class = d.instance.Class
		name = entity.Name{Span: d.instance.Span, Text: "dict" + class.Con.Text + "_" + label(d.instance), Module: d.instance.Module}
	} else {
		class = l.src.Type("Typeable").Class
		name = entity.Name{Span: class.Con.Span, Text: "dictTypeable"}
	}
	at := name.Span
	params, args := parameterise(at, d.args)
	self := d
	if !d.isKnown() {
		self = &dict{instance: d.instance, args: args}
	}
	record := l.fillRecord(at, name.Module, class, self)
	return l.define(name, at, func() core.Expr { return lambda(at, params, record) })
}

// fillRecord returns a record whose fields are filled as they are selected.
func (l *Linker) fillRecord(at source.Span, module string, class *entity.Class, d *dict) *core.Con {
	layout := l.layout(class)
	record := &core.Con{Span: at, Con: layout.con, Fields: make([]core.Expr, layout.con.Arity)}
	asker := l.current
	fill := func(index int) {
		l.later(module, func() {
			l.current = asker
			if supers := len(class.Supers); index >= supers {
				record.Fields[index] = l.method(at, class.Methods[index-supers], d, nil).apply(at, nil)
			} else {
				record.Fields[index] = l.record(at, l.super(class, index, d))
			}
		})
	}
	layout.fillers = append(layout.fillers, fill)
	for index, isSelected := range layout.selected {
		record.Fields[index] = tuple(at)
		if isSelected {
			fill(index)
		}
	}
	return record
}
