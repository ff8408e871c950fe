package core

import (
	"fmt"
	"strings"
)

// Sprint returns e as indented text. Variables that share a name are told
// apart by a suffix.
func Sprint(e Expr) string {
	p := newPrinter()
	p.expr(e, loosest)
	return p.String()
}

// String returns the definitions of p and then its main expression.
func (p *Program) String() string {
	out := newPrinter()
	for _, d := range p.Defs {
		out.name(d.Var)
	}
	for _, d := range p.Defs {
		out.bind(Bind{d.Var, d.Value})
		out.WriteString("\n\n")
		out.forgetLocals()
	}
	out.expr(p.Main, loosest)
	return out.String() + "\n"
}

// How tightly a position binds: an expression that is looser gets brackets.
const (
	loosest = iota
	operand
	argument
)

type printer struct {
	strings.Builder
	indent int
	names  map[*Var]string
	uses   map[string]int // how many variables have each name
	locals []*Var
}

func newPrinter() *printer {
	return &printer{names: map[*Var]string{}, uses: map[string]int{}}
}

func (p *printer) name(v *Var) string {
	name, ok := p.names[v]
	if !ok {
		name = v.Name
		if p.uses[name]++; p.uses[name] > 1 {
			name = fmt.Sprintf("%s~%d", name, p.uses[name])
		}
		p.names[v] = name
		if v.Scope == Local {
			p.locals = append(p.locals, v)
		}
	}
	return name
}

// forgetLocals lets the next definition use their names again.
func (p *printer) forgetLocals() {
	for _, v := range p.locals {
		p.uses[v.Name]--
		delete(p.names, v)
	}
	p.locals = nil
}

func (p *printer) binders(vars ...*Var) {
	for _, v := range vars {
		p.WriteString(" " + p.name(v) + v.Annotation())
	}
}

func (p *printer) newline() {
	const deepest = 40 // beyond it, indenting would make the text quadratic
	p.WriteString("\n" + strings.Repeat("  ", min(p.indent, deepest)))
}

// body prints what follows "=" or "->": a block on lines of its own.
func (p *printer) body(e Expr) {
	p.indent++
	switch e.(type) {
	case *Let, *Letrec, *If, *Case, *Match:
		p.newline()
	default:
		p.WriteString(" ")
	}
	p.expr(e, loosest)
	p.indent--
}

func (p *printer) bind(b Bind) {
	p.WriteString(p.name(b.Var) + b.Var.Annotation())
	if lam, ok := b.Value.(*Lam); ok {
		p.binders(lam.Params...)
		b.Value = lam.Body
	}
	p.WriteString(" =")
	p.body(b.Value)
}

func looseness(e Expr) int {
	switch e := e.(type) {
	case *Ref, *Fail:
		return argument
	case *Lit:
		if e.Value.IsNumber() && e.Value.Float() < 0 {
			return loosest
		}
		return argument
	case *App, *Select, *Abort:
		return operand
	case *Con:
		if e.Con.IsTuple() || e.Con.Arity == 0 {
			return argument
		}
		if e.Con != Cons {
			return operand
		}
	case *Prim:
		if !isInfix(e.Op) {
			return operand
		}
	}
	return loosest
}

func isInfix(op *Primitive) bool { return op.Symbol != "" && op.Arity == 2 }

func (p *printer) expr(e Expr, position int) {
	if looseness(e) < position {
		p.WriteString("(")
		defer p.WriteString(")")
	}
	switch e := e.(type) {
	case *Ref:
		p.WriteString(p.name(e.Var))
	case *Lit:
		p.WriteString(e.Value.String())
	case *Lam:
		p.WriteString("fn")
		p.binders(e.Params...)
		p.WriteString(" =>")
		p.body(e.Body)
	case *App:
		p.expr(e.Fun, argument)
		p.call("", e.Args...)
	case *Let:
		p.let("let", e.Binds, e.Body)
	case *Letrec:
		p.let("letrec", e.Binds, e.Body)
	case *If:
		p.conditional(e)
	case *Con:
		p.construction(e)
	case *Select:
		p.call(fmt.Sprintf("#%d", e.Index), e.Of)
	case *Case:
		p.alternatives(e)
	case *Prim:
		if isInfix(e.Op) {
			p.infix(e.Op.Symbol, e.Args)
		} else {
			p.call(e.Op.Name, e.Args...)
		}
	case *Match:
		p.clauses(e)
	case *Fail:
		p.WriteString("fail")
	case *Abort:
		fmt.Fprintf(p, "abort %q", e.Message)
	}
}

func (p *printer) call(head string, args ...Expr) {
	p.WriteString(head)
	for _, arg := range args {
		p.WriteString(" ")
		p.expr(arg, argument)
	}
}

func (p *printer) infix(symbol string, args []Expr) {
	p.expr(args[0], operand)
	p.WriteString(" " + symbol + " ")
	if rest, ok := args[1].(*Con); ok && rest.Con == Cons && symbol == Cons.Name {
		p.construction(rest)
	} else {
		p.expr(args[1], operand)
	}
}

func (p *printer) construction(e *Con) {
	switch {
	case e.Con == Cons:
		p.infix(Cons.Name, e.Fields)
	case e.Con.IsTuple():
		p.WriteString("(")
		for i, field := range e.Fields {
			if i > 0 {
				p.WriteString(", ")
			}
			p.expr(field, loosest)
		}
		p.WriteString(")")
	default:
		p.call(e.Con.Name, e.Fields...)
	}
}

func (p *printer) let(keyword string, binds []Bind, body Expr) {
	p.WriteString(keyword)
	if len(binds) == 1 {
		p.WriteString(" ")
		p.bind(binds[0])
	} else {
		p.indent++
		for _, b := range binds {
			p.newline()
			p.bind(b)
		}
		p.indent--
	}
	p.newline()
	p.WriteString("in ")
	p.expr(body, loosest)
}

func (p *printer) conditional(e *If) {
	p.WriteString("if ")
	p.expr(e.Cond, loosest)
	p.WriteString(" then")
	p.body(e.Then)
	p.newline()
	p.WriteString("else")
	if next, ok := e.Else.(*If); ok {
		p.WriteString(" ")
		p.conditional(next)
	} else {
		p.body(e.Else)
	}
}

func (p *printer) alternatives(e *Case) {
	if len(e.Alts) == 0 && e.Binder != nil {
		p.WriteString("let! ")
		p.bind(Bind{e.Binder, e.Scrutinee})
		p.newline()
		p.WriteString("in ")
		p.expr(e.Default, loosest)
		return
	}
	p.WriteString("case ")
	p.expr(e.Scrutinee, loosest)
	p.WriteString(" of")
	if e.Binder != nil {
		p.binders(e.Binder)
	}
	for _, alt := range e.Alts {
		var pattern Pattern = &LitPattern{alt.Lit}
		if alt.Con != nil {
			fields := make([]Pattern, len(alt.Fields))
			for i, v := range alt.Fields {
				fields[i] = &VarPattern{v}
			}
			pattern = &ConPattern{Con: alt.Con, Fields: fields}
		}
		p.arm(p.pattern(pattern), alt.Body)
	}
	if e.Default != nil {
		p.arm("_", e.Default)
	}
}

func (p *printer) clauses(e *Match) {
	p.WriteString("match")
	for _, arg := range e.Args {
		p.call("", arg)
	}
	p.WriteString(" with")
	for _, clause := range e.Clauses {
		p.arm(strings.Join(p.patterns(clause.Patterns), " "), clause.Body)
	}
	p.arm("otherwise", e.Otherwise)
}

func (p *printer) arm(left string, body Expr) {
	p.indent++
	p.newline()
	p.WriteString(left + " ->")
	p.body(body)
	p.indent--
}

func (p *printer) patterns(patterns []Pattern) []string {
	texts := make([]string, len(patterns))
	for i, pattern := range patterns {
		texts[i] = p.pattern(pattern)
	}
	return texts
}

func (p *printer) pattern(pattern Pattern) string {
	switch pattern := pattern.(type) {
	case *VarPattern:
		return p.name(pattern.Var) + pattern.Var.Annotation()
	case *LitPattern:
		return pattern.Value.String()
	case *PlusPattern:
		return "(" + p.pattern(pattern.Rest) + " + " + pattern.K.String() + ")"
	}
	con := pattern.(*ConPattern)
	open, fields := "(", p.patterns(con.Fields)
	if con.Lazy {
		open = "~("
	}
	switch {
	case con.Con == Cons:
		return open + strings.Join(fields, " : ") + ")"
	case con.Con.IsTuple():
		return open + strings.Join(fields, ", ") + ")"
	case len(fields) == 0:
		return con.Con.Name
	}
	return open + con.Con.Name + " " + strings.Join(fields, " ") + ")"
}
