package prompt

import (
	"slices"
	"strings"

	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/resolve"
)

// A describer writes declarations as GHCi does.
type describer struct {
	*Scope
	// shows says which constructors, fields and methods are written. The rest are "...".
	shows func(resolve.Entry) bool
	// isPart says that one of those has been asked about.
	isPart bool
	// module qualifies the variables that are not in scope.
	module string
}

func (d describer) entry(e resolve.Entry) []string {
	p := d.printer()
	switch {
	case e.Type != nil:
		return d.typeDeclaration(e.Type)
	case e.Con != nil && e.Con.Parent == nil:
		return signature("", "pattern "+d.spelling(e, d.module), p.Show(e.Con.Type()))
	case e.Con != nil:
		return signature("", d.spelling(e, d.module), p.Show(e.Con.Type()))
	}
	return signature("", d.spelling(e, d.module), p.Show(e.Value.Signature()))
}

func (d describer) typeDeclaration(con *entity.TypeCon) []string {
	name := d.spelling(resolve.Entry{Type: con}, "")
	lines := signature("", "type "+name, d.printer().Show(con.Kind))
	p := d.printer()
	head := name
	for _, param := range con.Params {
		head += " " + p.Show(param)
	}
	switch {
	case con.Class != nil:
		return append(lines, d.class(p, con.Class, head)...)
	case con.Synonym != nil:
		return append(lines, hang("type "+head+" =", p.Show(con.Synonym))...)
	case con.IsNewtype:
		return append(lines, d.data(p, con, "newtype "+head)...)
	}
	return append(lines, d.data(p, con, "data "+head)...)
}

func (d describer) class(p *entity.Printer, class *entity.Class, head string) []string {
	head = "class " + p.Context(class.Supers) + head + dependencies(p, class)
	const omitted = "  ..."
	var body, required []string
	for _, method := range class.Methods {
		t, ok := method.Signature().(*entity.Forall)
		switch {
		case ok && d.shows(resolve.Entry{Value: method}):
			body = append(body, signature("  ", entity.Prefix(method.Text), d.printer().Show(t.Body))...)
		case d.isPart:
			body = append(body, omitted)
		}
		if !method.HasDefault {
			required = append(required, entity.Prefix(method.Text))
		}
	}
	switch {
	case len(class.Methods) == 0:
		return []string{head}
	case len(body) == 0:
		return []string{head, omitted}
	case len(required) > 0 && !d.isPart:
		body = append(body, "  {-# MINIMAL "+strings.Join(required, ", ")+" #-}")
	}
	return append([]string{head + " where"}, slices.CompactFunc(body, func(a, b string) bool { return a == omitted && b == omitted })...)
}

func dependencies(p *entity.Printer, class *entity.Class) string {
	params := func(places []int) string {
		var names []string
		for _, place := range places {
			names = append(names, p.Show(class.Con.Params[place]))
		}
		return strings.Join(names, " ")
	}
	var all []string
	for _, dependency := range class.Dependencies {
		all = append(all, params(dependency.From)+" -> "+params(dependency.To))
	}
	if len(all) == 0 {
		return ""
	}
	return " | " + strings.Join(all, ", ")
}

func (d describer) data(p *entity.Printer, con *entity.TypeCon, head string) []string {
	if len(con.Constructors) == 0 {
		return []string{head}
	}
	if slices.ContainsFunc(con.Constructors, func(c *entity.Constructor) bool { return c.Refines }) {
		return d.generalisedData(con, head)
	}
	var alternatives []string
	for _, c := range con.Constructors {
		if d.showsAnyOf(c) {
			alternatives = append(alternatives, d.constructor(p, c))
		} else {
			alternatives = append(alternatives, "...")
		}
	}
	alternatives = slices.Compact(alternatives)
	if line := head + " = " + strings.Join(alternatives, " | "); fits(line) {
		return []string{line}
	}
	lines := []string{head}
	mark := "  = "
	for _, alternative := range alternatives {
		lines = append(lines, record(mark+alternative)...)
		mark = "  | "
	}
	return lines
}

func (d describer) generalisedData(con *entity.TypeCon, head string) []string {
	lines := []string{head + " where"}
	for _, c := range con.Constructors {
		if d.showsAnyOf(c) {
			lines = append(lines, signature("  ", entity.Prefix(c.Text), d.printer().Show(c.Type()))...)
		} else {
			lines = append(lines, "  ...")
		}
	}
	return slices.Compact(lines)
}

func (d describer) showsAnyOf(c *entity.Constructor) bool {
	showsField := func(field *entity.Value) bool { return d.shows(resolve.Entry{Value: field}) }
	return d.shows(resolve.Entry{Con: c}) || d.isPart && slices.ContainsFunc(c.Fields, showsField)
}

func (d describer) constructor(p *entity.Printer, c *entity.Constructor) string {
	// In the syntax of GADTs it has variables of its own for the parameters.
	_, params := entity.Spine(c.Result)
	universal := entity.FreeVars(params...)
	renaming := entity.Substitution{}
	if len(universal) == len(c.Parent.Params) {
		renaming = entity.Bind(universal, entity.Types(c.Parent.Params))
	}
	text := ""
	for _, v := range c.Vars {
		if !slices.Contains(universal, v) {
			text += " " + p.Show(v)
		}
	}
	if text != "" {
		text = "forall" + text + ". "
	}
	text += p.Context(renaming.All(c.Context))

	var args []string
	for i, arg := range renaming.All(c.Args) {
		args = append(args, d.argument(p, c, i, arg))
	}
	switch {
	case len(c.Fields) > 0:
		return text + entity.Prefix(c.Text) + " {" + strings.Join(slices.Compact(args), ", ") + "}"
	case c.Infix:
		return text + args[0] + " " + infix(c.Text) + " " + args[1]
	}
	return text + strings.Join(slices.Insert(args, 0, entity.Prefix(c.Text)), " ")
}

func (d describer) argument(p *entity.Printer, c *entity.Constructor, i int, t entity.Type) string {
	isStrict := c.Strict != nil && c.Strict[i]
	text := p.Argument(t)
	if isStrict {
		text = "!" + text
	}
	switch {
	case len(c.Fields) == 0:
		return text
	case !d.shows(resolve.Entry{Value: c.Fields[i]}):
		return "..."
	case !isStrict:
		p.Foralls = true
		text = p.Show(t)
		p.Foralls = false
	}
	return entity.Prefix(c.Fields[i].Text) + " :: " + text
}

// infix returns a name as it is written between its arguments.
func infix(name string) string {
	if entity.IsOperator(name) {
		return name
	}
	return "`" + name + "`"
}
