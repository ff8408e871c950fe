package entity

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// maxShown is the most parts of one type that are printed. A type can be exponentially
// larger than the program, so the rest is "...".
const maxShown = 400

// Show returns a type, a kind or a constraint as GHCi prints it.
func Show(t Type) string { return new(Printer).Show(t) }

// A Printer prints types so that a variable has one name in all of them, and no two
// variables have the same. The zero Printer is ready for use.
type Printer struct {
	// Foralls prints the forall at the top of a type, which GHCi leaves out.
	Foralls bool
	// Expand prints what synonyms stand for.
	Expand bool
	// Spell, if it is set, gives the name of a type or a class, which may be qualified.
	Spell func(*TypeCon) string

	names   map[Type]string // of each *TypeVar and unsolved *Meta
	taken   map[string]bool
	unnamed int // how many of the names a, b, c ... have been tried
	text    strings.Builder
	left    int // how many more parts may be printed
}

// The places where a type may stand, from that which needs the fewest brackets.
const (
	anywhere = iota
	beforeArrow
	asOperand
	asArgument
)

// Reserve gives the variables of types their own names, before a Meta can take them.
func (p *Printer) Reserve(types ...Type) {
	Walk(func(t Type) {
		if v, ok := t.(*TypeVar); ok && v.Name != "" {
			p.name(v)
		}
	}, types...)
}

// Show returns t as text.
func (p *Printer) Show(t Type) string {
	p.begin(t)
	for !p.Foralls {
		f, ok := p.view(t).(*Forall)
		if !ok {
			break
		}
		// A method has its class's constraint in one Forall, and its own in the next.
		context := f.Context
		t = f.Body
		if inner, ok := p.view(t).(*Forall); ok {
			t = &Forall{Context: append(context[:len(context):len(context)], inner.Context...), Body: inner.Body}
			continue
		}
		p.context(context)
	}
	p.print(t, anywhere)
	return p.text.String()
}

// Argument returns t as it is written after a type constructor, in brackets if need be.
func (p *Printer) Argument(t Type) string {
	p.begin(t)
	p.print(t, asArgument)
	return p.text.String()
}

// Context returns constraints as they stand before a type, as "(Eq a, Show a) => ".
func (p *Printer) Context(constraints []Type) string {
	p.begin(constraints...)
	p.context(constraints)
	return p.text.String()
}

// Instance returns what follows the word instance, as "Eq a => Eq [a]".
func (p *Printer) Instance(i *Instance) string {
	return p.Context(i.Context) + p.Show(Apply(i.Class.Con, i.Args...))
}

func (p *Printer) begin(types ...Type) {
	p.Reserve(types...)
	p.text.Reset()
	p.left = maxShown
}

// name returns the name of a *TypeVar or an unsolved *Meta.
func (p *Printer) name(t Type) string {
	if name, ok := p.names[t]; ok {
		return name
	}
	if p.names == nil {
		p.names = map[Type]string{}
		p.taken = map[string]bool{}
	}
	own := ""
	switch t := t.(type) {
	case *TypeVar:
		own = t.Name
	case *Meta:
		own = t.Name
	}
	name := own
	for i := 0; name == "" || p.taken[name]; i++ {
		name = own + strconv.Itoa(i+1)
		if own == "" {
			name = VariableName(p.unnamed)
			p.unnamed++
		}
	}
	p.names[t] = name
	p.taken[name] = true
	return name
}

// view is Head, but stops at a synonym that is to be printed.
func (p *Printer) view(t Type) Type {
	for !p.Expand {
		m, ok := t.(*Meta)
		if !ok || m.Is == nil {
			return t
		}
		t = m.Is
	}
	return Head(t)
}

func (p *Printer) write(text string) { p.text.WriteString(text) }

func (p *Printer) print(t Type, place int) {
	p.left--
	if p.left < 0 {
		p.write("...")
		return
	}
	var args []Type
	head := p.view(t)
	for app, ok := head.(*App); ok; app, ok = head.(*App) {
		args = append([]Type{app.Arg}, args...)
		head = p.view(app.Fun)
	}
	switch head := head.(type) {
	case *Forall:
		p.bracketed(place > anywhere, func() { p.forall(head) })
	case *Alias:
		p.constructed(head.Con, append(head.Args[:len(head.Args):len(head.Args)], args...), place)
	case *TypeCon:
		p.constructed(head, args, place)
	case nil:
		p.write("_")
	default:
		p.applied(p.name(head), args, place)
	}
}

func (p *Printer) bracketed(needed bool, inside func()) {
	if needed {
		p.write("(")
		defer p.write(")")
	}
	inside()
}

func (p *Printer) forall(f *Forall) {
	if len(f.Vars) > 0 {
		p.write("forall")
		for _, v := range f.Vars {
			p.write(" " + p.name(v))
		}
		p.write(". ")
	}
	p.context(f.Context)
	p.print(f.Body, anywhere)
}

func (p *Printer) context(constraints []Type) {
	if len(constraints) == 0 {
		return
	}
	head, _ := Spine(constraints[0])
	p.bracketed(len(constraints) > 1 || head == Equality, func() { p.list(constraints) })
	p.write(" => ")
}

func (p *Printer) list(types []Type) {
	for i, t := range types {
		if i > 0 {
			p.write(", ")
		}
		p.print(t, anywhere)
		if p.left < 0 {
			return
		}
	}
}

func (p *Printer) constructed(con *TypeCon, args []Type, place int) {
	switch {
	case con == Star:
		p.write("*")
	case con == List && len(args) == 1:
		p.write("[")
		p.print(args[0], anywhere)
		p.write("]")
	case con.IsTuple() && len(args) == len(con.Params):
		p.bracketed(true, func() { p.list(args) })
	case con == Arrow && len(args) == 2:
		p.bracketed(place > anywhere, func() {
			p.print(args[0], beforeArrow)
			p.write(" -> ")
			p.print(args[1], anywhere)
		})
	case IsOperator(con.Text) && len(args) == 2:
		p.bracketed(place > beforeArrow, func() {
			p.print(args[0], asOperand)
			p.write(" " + con.Text + " ")
			p.print(args[1], asOperand)
		})
	case p.Spell != nil && con.Module != "":
		p.applied(p.Spell(con), args, place)
	default:
		p.applied(Prefix(con.Text), args, place)
	}
}

func (p *Printer) applied(head string, args []Type, place int) {
	p.bracketed(place == asArgument && len(args) > 0, func() {
		p.write(head)
		for _, arg := range args {
			p.write(" ")
			p.print(arg, asArgument)
			if p.left < 0 {
				return
			}
		}
	})
}

// IsOperator reports whether a name is made of symbols.
func IsOperator(name string) bool {
	first, _ := utf8.DecodeRuneInString(name)
	return name != "" && !unicode.IsLetter(first) && !strings.ContainsRune("_([", first)
}

// Prefix returns a name as it is written before its arguments: an operator is in brackets.
func Prefix(name string) string {
	if IsOperator(name) {
		return "(" + name + ")"
	}
	return name
}
