package desugar

import (
	"encoding/binary"
	"strings"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// A dict is what is known of a dictionary at compile time. With none of instance, typeable
// and code, it is the evidence for a constraint that holds nothing.
type dict struct {
	// instance was applied to args, which may be unknown themselves.
	instance *entity.Instance
	args     []*dict
	// typeable is the type constructor that it describes.
	typeable *entity.TypeCon
	// code computes it, if that is all that is known.
	code func(at source.Span) core.Expr

	// number is not 0 if every part is known, and then no other dict is the same.
	number int
	depth  int
}

// deepestKnown bounds how deeply instances nest in a dictionary that is resolved.
const deepestKnown = 32

func (d *dict) isKnown() bool { return d.number != 0 }

// inVariable returns a dictionary that is found only at run time.
func inVariable(v *core.Var) *dict {
	return &dict{code: func(at source.Span) core.Expr { return v.Use(at) }}
}

// A dictScope gives the dictionaries that are parameters, or were found by patterns.
type dictScope map[*entity.DictVar]*dict

func scopeOf(params []*entity.DictVar, args []*dict) dictScope {
	scope := make(dictScope, len(params))
	for i, param := range params {
		scope[param] = args[i]
	}
	return scope
}

// dictionaries has each known dictionary once, and the records that stand for some.
type dictionaries struct {
	known   map[dictKey]*dict
	records map[dictKey]*core.Var
	layouts map[*entity.Class]*layout
}

type dictKey struct {
	instance *entity.Instance
	typeable *entity.TypeCon
	args     string
}

func newDictionaries() dictionaries {
	return dictionaries{known: map[dictKey]*dict{}, records: map[dictKey]*core.Var{}, layouts: map[*entity.Class]*layout{}}
}

func (d *dict) key() dictKey { return dictKey{d.instance, d.typeable, numbers(d.args)} }

// numbers is the same for two lists that have the same known dictionaries in the same places.
func numbers(dicts []*dict) string {
	var key []byte
	for _, d := range dicts {
		key = binary.AppendUvarint(key, uint64(d.number))
	}
	return string(key)
}

// intern returns the one dict that is the same as d, if all of d is known.
func (ds *dictionaries) intern(d *dict) *dict {
	for _, arg := range d.args {
		if !arg.isKnown() || arg.depth >= deepestKnown {
			return d
		}
		d.depth = max(d.depth, arg.depth+1)
	}
	key := d.key()
	if ds.known[key] == nil {
		d.number = len(ds.known) + 1
		ds.known[key] = d
	}
	return ds.known[key]
}

// dict evaluates evidence of the definition that is being translated.
func (l *Linker) dict(e entity.Evidence) *dict { return l.evaluate(e, l.dicts) }

func (l *Linker) evaluateAll(evidence []entity.Evidence, scope dictScope) []*dict {
	dicts := make([]*dict, len(evidence))
	for i, e := range evidence {
		dicts[i] = l.evaluate(e, scope)
	}
	return dicts
}

// evaluate does as much of the work of making a dictionary as can be done now.
func (l *Linker) evaluate(e entity.Evidence, scope dictScope) *dict {
	l.meter.Poll()
	switch e := e.(type) {
	case *entity.Hole:
		return l.evaluate(e.Is, scope)
	case *entity.DictVar:
		if d := scope[e]; d != nil {
			return d
		}
	case *entity.InstanceDict:
		return l.intern(&dict{instance: e.Instance, args: l.evaluateAll(e.Args, scope)})
	case *entity.SuperDict:
		return l.super(e.Class, e.Index, l.evaluate(e.Of, scope))
	case *entity.TypeableDict:
		return l.intern(&dict{typeable: e.Con})
	case *entity.NoDict:
		return l.intern(&dict{})
	case *entity.RecursiveDict:
		return &dict{code: func(at source.Span) core.Expr {
			self := core.NewVar("dict", at)
			scope[e.Var] = inVariable(self)
			return core.Fix(at, self, l.record(at, l.evaluate(e.Body, scope)))
		}}
	}
	return &dict{code: func(at source.Span) core.Expr {
		return l.reject(source.Errorf(at, "a fault in unwind: no dictionary was found for this"))
	}}
}

// super returns the dictionary of a superclass.
func (l *Linker) super(class *entity.Class, index int, d *dict) *dict {
	if d.instance == nil {
		return &dict{code: func(at source.Span) core.Expr { return l.field(at, class, index, d) }}
	}
	decl := l.src.Instance(d.instance)
	return l.evaluate(decl.Supers[index], scopeOf(decl.Dicts, d.args))
}

// typeName returns the name of the library's type that d is for, or else "".
func (d *dict) typeName() string {
	if d.instance == nil || !d.instance.InLibrary() || len(d.instance.Args) != 1 {
		return ""
	}
	head, _ := entity.Spine(d.instance.Args[0])
	if con, ok := head.(*entity.TypeCon); ok && (con == entity.List || con.Module == entity.Kernel) {
		return con.Text
	}
	return ""
}

// label names the types of an instance, as part of the name of a definition.
func label(instance *entity.Instance) string {
	var words []string
	for _, arg := range instance.Args {
		head, _ := entity.Spine(arg)
		switch con, ok := head.(*entity.TypeCon); {
		case !ok:
		case con == entity.List:
			words = append(words, "List")
		case con == entity.Arrow:
			words = append(words, "Function")
		case con.IsTuple():
			words = append(words, "Tuple")
		default:
			words = append(words, con.Text)
		}
	}
	return strings.Join(words, "_")
}
