package resolve

import (
	"iter"
	"slices"
	"strings"
	"unicode"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
)

// A Scope is the names that can be used at the top level of a module. It does not change.
type Scope struct {
	module  string
	own     *Exports
	imports []*imported
	// outer is the Scope that Prompt or Extend made this one from. Its imports are among these.
	outer *Scope
}

// Own returns the names that were declared when s was made.
func (s *Scope) Own() *Exports { return s.own }

// Lookup returns the entities that a name may stand for. More than one is an ambiguity.
func (s *Scope) Lookup(space Namespace, name ast.Name) []Entry {
	first, others := s.find(space, name.Qualifier, name.Text)
	if !first.found() {
		return nil
	}
	return append([]Entry{first}, others...)
}

// find is Lookup, without allocation for the usual case.
func (s *Scope) find(space Namespace, qualifier, text string) (first Entry, others []Entry) {
	home := s
	for ; home.outer != nil; home = home.outer {
		if e := home.own.Lookup(space, text); e.found() && qualifier == "" {
			return e, nil
		}
	}
	if qualifier == "" || qualifier == home.module {
		first = home.own.Lookup(space, text)
	}
	for _, i := range s.imports {
		if !i.answersTo(qualifier) {
			continue
		}
		e := i.lookup(space, text)
		isSame := func(other Entry) bool { return other.Name() == e.Name() }
		switch {
		case !e.found():
		case !first.found() || first.weak && !e.weak:
			first, others = e, nil
		case e.weak && !first.weak, isSame(first), slices.ContainsFunc(others, isSame):
		default:
			others = append(others, e)
		}
	}
	return first, others
}

// Has reports whether an entity is in scope under any name, qualified or not.
func (s *Scope) Has(e Entry) bool {
	for level := s; level != nil; level = level.outer {
		if level.own.has(e) {
			return true
		}
	}
	return slices.ContainsFunc(s.imports, func(i *imported) bool { return i.has(e) })
}

// All returns each name in scope as it would be written, in no order and perhaps repeated.
func (s *Scope) All(space Namespace) iter.Seq2[string, Entry] {
	return func(yield func(string, Entry) bool) {
		for level := s; level != nil; level = level.outer {
			for text, e := range level.own.All(space) {
				if !yield(text, e) {
					return
				}
			}
		}
		for _, i := range s.imports {
			for text, e := range i.all(space) {
				if !i.Qualified && !yield(text, e) || !yield(i.qualifier+"."+text, e) {
					return
				}
			}
		}
	}
}

// global returns what a top-level name stands for, or reports why it stands for nothing.
func (r *resolver) global(space Namespace, name ast.Name) Entry {
	e, others := r.find(space, name.Qualifier, name.Text)
	if len(others) > 0 {
		r.ambiguous(name, append([]Entry{e}, others...))
		return Entry{}
	}
	if !e.found() {
		e = r.unimported(space, name)
	}
	if !e.found() {
		r.undefined(space, name)
	}
	return e
}

// unimported returns the meaning of a name that needs no import.
func (r *resolver) unimported(space Namespace, name ast.Name) Entry {
	switch {
	case name.Qualifier == ast.KernelQualifier && unicode.IsUpper(rune(name.Text[0])):
		return Entry{Con: r.Library.Constructor(name.Text)}
	case name.Qualifier == ast.KernelQualifier:
		return Entry{Value: r.Library.Value(name.Text)}
	case name.Qualifier != "" && r.Qualified != nil:
		if from := r.Qualified(name.Qualifier); from != nil {
			return from.Lookup(space, name.Text)
		}
	case name.Qualifier != "" || space != Types:
	case name.Text == "*", name.Text == "Type" && name.InLibrary():
		return Entry{Type: entity.Star}
	case name.Text == "Constraint" && name.InLibrary():
		return Entry{Type: entity.Constraint}
	}
	return Entry{}
}

// A local is a variable that is not at the top level.
type local struct {
	value *entity.Value
	// binder is the same for variables that are bound together.
	binder int
}

// variable returns what a variable stands for, or nil.
func (r *resolver) variable(name ast.Name) *entity.Value {
	v := r.locals.visible[name.Text].value
	if v == nil || name.Qualifier != "" {
		e := r.global(Values, name)
		if e.broken {
			return nil
		}
		v = e.Value
	}
	if used, ok := r.nodes[v]; ok {
		used.need()
	}
	return v
}

// isHole reports whether a name is _, or begins with it and has no meaning.
func (r *resolver) isHole(name ast.Name) bool {
	if name.Qualifier != "" || !strings.HasPrefix(name.Text, "_") || r.locals.visible[name.Text].value != nil {
		return false
	}
	e, _ := r.find(Values, "", name.Text)
	return !e.found()
}

// constructor returns what a constructor stands for, or nil.
func (r *resolver) constructor(name ast.Name) *entity.Constructor {
	switch {
	case name.Text == ":":
		return entity.Cons
	case name.Text == "[]":
		return entity.Nil
	case strings.HasPrefix(name.Text, "("):
		return tuple(name.Text).Constructors[0]
	}
	return r.global(Values, name).Con
}

// typeConstructor returns what the name of a type or a class stands for, or nil.
func (r *resolver) typeConstructor(name ast.Name) *entity.TypeCon {
	switch {
	case name.Text == "->":
		return entity.Arrow
	case name.Text == "[]":
		return entity.List
	case name.Text == "~":
		return entity.Equality
	case strings.HasPrefix(name.Text, "("):
		return tuple(name.Text)
	}
	return r.global(Types, name).Type
}

// tuple returns the type that is written (), (,), (,,) and so on.
func tuple(name string) *entity.TypeCon {
	if name == "()" {
		return entity.Tuple(0)
	}
	return entity.Tuple(strings.Count(name, ",") + 1)
}

// written returns a name with its qualifier.
func written(name ast.Name) string {
	if name.Qualifier == "" {
		return name.Text
	}
	return name.Qualifier + "." + name.Text
}
