package resolve

import (
	"iter"
	"maps"

	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
)

// A Namespace is a set of names in which no two entities may be alike.
type Namespace uint8

// The namespaces. Variables and constructors share one, since their spellings differ.
const (
	Values Namespace = iota
	Types            // and classes
)

// An Entry is what a top-level name stands for. One of Value, Con and Type is set.
type Entry struct {
	Value *entity.Value
	Con   *entity.Constructor
	Type  *entity.TypeCon

	// synonym is the record pattern synonym that has Value as a field.
	synonym *entity.Constructor
	// weak says that it gives way to any other entity of its name.
	weak bool
	// broken says that its definition has a syntax error.
	broken bool
}

// Name returns how the entity was declared. It is the same pointer for the same entity.
func (e Entry) Name() *entity.Name {
	switch {
	case e.Value != nil:
		return &e.Value.Name
	case e.Con != nil:
		return &e.Con.Name
	case e.Type != nil:
		return &e.Type.Name
	}
	return nil
}

func (e Entry) found() bool { return e.Name() != nil }

func (e Entry) space() Namespace {
	if e.Type != nil {
		return Types
	}
	return Values
}

// Exports are the names that a module gives to those that import it.
type Exports struct {
	Module string
	names  [2]map[string]Entry // for each Namespace
	// bundled has the pattern synonyms, and their fields, that T(..) stands for.
	bundled map[*entity.TypeCon][]Entry
}

func newExports(module string, size int) *Exports {
	return &Exports{Module: module, names: [2]map[string]Entry{make(map[string]Entry, size), {}}}
}

// Lookup returns the Entry of a name, or the zero one.
func (x *Exports) Lookup(space Namespace, name string) Entry { return x.names[space][name] }

// All returns the names of a Namespace, in no order.
func (x *Exports) All(space Namespace) iter.Seq2[string, Entry] { return maps.All(x.names[space]) }

// Weaken makes a name give way to any other entity that is so called. It is for what
// later versions of a module added, which older programs define for themselves.
func (x *Exports) Weaken(name string) {
	for _, names := range x.names {
		if e, ok := names[name]; ok {
			e.weak = true
			names[name] = e
		}
	}
}

func (x *Exports) add(e Entry) { x.names[e.space()][e.Name().Text] = e }

func (x *Exports) has(e Entry) bool { return x.Lookup(e.space(), e.Name().Text).Name() == e.Name() }

func (x *Exports) bundle(t *entity.TypeCon, parts ...Entry) {
	if x.bundled == nil {
		x.bundled = map[*entity.TypeCon][]Entry{}
	}
	x.bundled[t] = append(x.bundled[t], parts...)
}

// partsOf returns the constructors and fields of a type, or the methods of a class.
func partsOf(t *entity.TypeCon) []Entry {
	var parts []Entry
	for _, c := range t.Constructors {
		parts = append(parts, Entry{Con: c})
		for _, field := range c.Fields {
			parts = append(parts, Entry{Value: field})
		}
	}
	if t.Class != nil {
		for _, method := range t.Class.Methods {
			parts = append(parts, Entry{Value: method})
		}
	}
	return parts
}

// parts returns what T(..) stands for in an import of x.
func (x *Exports) parts(t *entity.TypeCon) []Entry {
	var parts []Entry
	for _, part := range append(partsOf(t), x.bundled[t]...) {
		if x.has(part) {
			parts = append(parts, x.Lookup(Values, part.Name().Text))
		}
	}
	return parts
}
