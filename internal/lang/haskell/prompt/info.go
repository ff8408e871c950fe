package prompt

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/library"
	"github.com/unwind-lang/unwind/internal/lang/haskell/resolve"
	"github.com/unwind-lang/unwind/internal/source"
)

// info answers :info, for each name in text until one is not in scope.
func (s *Scope) info(text string) ([]string, error) {
	var lines []string
	for word := range strings.FieldsSeq(text) {
		entries := s.meanings(word)
		if len(entries) == 0 {
			return lines, s.notInScope(word)
		}
		for _, e := range entries {
			parent := resolve.Entry{Type: parentOf(e)}
			if parent.Type == nil || !slices.ContainsFunc(entries, func(other resolve.Entry) bool { return other.Type == parent.Type }) {
				lines = append(lines, s.about(e)...)
			}
		}
	}
	return lines, nil
}

// notInScope has the advice that an expression would get.
func (s *Scope) notInScope(word string) error {
	_, err := s.current.Expression(typed(entity.Prefix(word)))
	if err == nil || s.Reserved(word) {
		return fmt.Errorf("%s is not a name that is in scope", word)
	}
	return err
}

// meanings returns the types and the values that a word names.
func (s *Scope) meanings(word string) []resolve.Entry {
	commas := strings.Count(word, ",")
	switch word {
	case "[]":
		return []resolve.Entry{{Type: entity.List}}
	case ":", "(:)":
		return []resolve.Entry{{Con: entity.Cons}}
	case "->", "(->)":
		return []resolve.Entry{{Type: entity.Arrow}}
	case "()":
		return []resolve.Entry{{Type: entity.Tuple(0)}}
	case "(" + strings.Repeat(",", commas) + ")":
		return []resolve.Entry{{Type: entity.Tuple(commas + 1)}}
	}
	name := splitName(strings.Trim(word, "()`"))
	var entries []resolve.Entry
	for _, space := range []resolve.Namespace{resolve.Types, resolve.Values} {
		found := s.current.Scope.Lookup(space, name)
		if len(found) == 0 && name.Qualifier != "" {
			if m := s.config.Program.Module(name.Qualifier); m != nil && m.Exports.Lookup(space, name.Text).Name() != nil {
				found = append(found, m.Exports.Lookup(space, name.Text))
			}
		}
		entries = append(entries, found...)
	}
	return entries
}

// splitName takes the qualifier from a name such as Data.Function.. or M.!.
func splitName(word string) ast.Name {
	text := word
	for {
		first, rest, _ := strings.Cut(text, ".")
		if first == "" || rest == "" || !unicode.IsUpper([]rune(first)[0]) {
			return ast.Name{Qualifier: strings.TrimSuffix(strings.TrimSuffix(word, text), "."), Text: text}
		}
		text = rest
	}
}

// parentOf returns the type or the class that declares e, or nil.
func parentOf(e resolve.Entry) *entity.TypeCon {
	switch {
	case e.Con != nil:
		return e.Con.Parent
	case e.Value != nil && e.Value.Class != nil:
		return e.Value.Class.Con
	case e.Value != nil:
		return e.Value.Record
	}
	return nil
}

// about returns the declaration of an entity, its place, its fixity and its instances.
func (s *Scope) about(e resolve.Entry) []string {
	d := describer{Scope: s, shows: s.isKnown}
	whole := e
	if parent := parentOf(e); parent != nil {
		whole = resolve.Entry{Type: parent}
		d.shows = func(part resolve.Entry) bool { return part.Name() == e.Name() }
		d.isPart = true
	}
	lines := d.entry(whole)
	if len(lines) == 1 && whole.Type == nil {
		lines[0] += " \t" + s.place(e)
	} else {
		lines = append(lines, "  \t"+s.place(e))
	}
	if name := e.Name(); name.Fixity.Associativity != 0 {
		lines = append(lines, fixity(name))
	}
	if e.Type != nil {
		lines = append(lines, s.instances(e.Type)...)
	}
	return lines
}

// isKnown reports whether e is the user's, or else is no secret of the library.
func (s *Scope) isKnown(e resolve.Entry) bool {
	name := e.Name()
	if !name.InLibrary() || s.current.Scope.Has(e) {
		return true
	}
	m := s.config.Program.Module(name.Module)
	return m != nil && !strings.HasSuffix(m.Name, ".Internal") && m.Exports.Has(e)
}

func fixity(name *entity.Name) string {
	keyword := "infix"
	switch name.Fixity.Associativity {
	case entity.LeftAssociative:
		keyword = "infixl"
	case entity.RightAssociative:
		keyword = "infixr"
	}
	return fmt.Sprintf("%s %d %s", keyword, name.Fixity.Precedence, infix(name.Text))
}

func (s *Scope) place(e resolve.Entry) string {
	at := e.Name().Span
	if !at.Known() || at.InLibrary() {
		return definedIn(cmp.Or(s.config.Program.PublicHome(e), "Prelude"))
	}
	if e.Type != nil { // whose declaration begins its line
		line := strings.LastIndexByte(at.File.Text[:at.Start], '\n') + 1
		start := len(at.File.Text) - len(strings.TrimLeft(at.File.Text[line:], " \t>"))
		at = at.File.Span(start, start)
	}
	return definedAt(at)
}

func definedIn(module string) string  { return "-- Defined in ‘" + module + "’" }
func definedAt(at source.Span) string { return "-- Defined at " + at.Location() }

// instances lists those of a class or for a type, whose other names are all in scope.
func (s *Scope) instances(con *entity.TypeCon) []string {
	type listed struct {
		*entity.Instance
		head string
	}
	var all []listed
	for class, instances := range s.current.Env().Instances {
		for _, i := range instances {
			if s.isListed(con, entity.Apply(class.Con, i.Args...)) {
				all = append(all, listed{i, s.printer().Show(entity.Apply(class.Con, i.Args...))})
			}
		}
	}
	slices.SortFunc(all, func(a, b listed) int { return cmp.Compare(a.head, b.head) })
	var lines []string
	for _, i := range all {
		text := "instance " + s.printer().Instance(i.Instance)
		lines = append(lines, hang(text, s.placeOfInstance(i.Instance))...)
	}
	return lines
}

func (s *Scope) isListed(con *entity.TypeCon, head entity.Type) bool {
	var cons []*entity.TypeCon
	entity.Walk(func(t entity.Type) {
		if other, ok := t.(*entity.TypeCon); ok {
			cons = append(cons, other)
		}
	}, head)
	isHidden := func(other *entity.TypeCon) bool {
		return other != con && other.Module != "" && !s.current.Scope.Has(resolve.Entry{Type: other})
	}
	return slices.Contains(cons, con) && !slices.ContainsFunc(cons, isHidden)
}

func (s *Scope) placeOfInstance(i *entity.Instance) string {
	if !i.InLibrary() {
		return definedAt(i.Span)
	}
	if !library.IsInternal(i.Module) {
		return definedIn(i.Module)
	}
	home := s.config.Program.PublicHome(resolve.Entry{Type: i.Class.Con})
	for _, arg := range i.Args {
		head, _ := entity.Spine(arg)
		if con, ok := head.(*entity.TypeCon); ok && con.Module != "" && home == "Prelude" {
			home = s.config.Program.PublicHome(resolve.Entry{Type: con})
		}
	}
	return definedIn(home)
}

// spelling returns the name of an entity as it must be written here. One that is not in
// scope is qualified by module, if that is given or a later declaration has hidden it.
func (s *Scope) spelling(e resolve.Entry, module string) string {
	name := e.Name()
	qualifier, inScope := s.current.Scope.Qualifier(e)
	switch {
	case inScope || name.Module == "":
	case name.Known() && name.File.Name == lang.PromptName:
		qualifier = name.Module
	default:
		qualifier = module
	}
	if qualifier == "" {
		return entity.Prefix(name.Text)
	}
	if entity.IsOperator(name.Text) {
		return "(" + qualifier + "." + name.Text + ")"
	}
	return qualifier + "." + name.Text
}

func (s *Scope) printer() *entity.Printer {
	return &entity.Printer{Spell: func(con *entity.TypeCon) string { return s.spelling(resolve.Entry{Type: con}, "") }}
}
