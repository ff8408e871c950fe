package sk

import (
	"slices"
	"strings"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang/untyped"
	"github.com/unwind-lang/unwind/internal/source"
)

// A parser turns the items of a program into Core, one at a time.
type parser struct {
	program *core.Program
	tokens  []token // what is left of the item, which ends in an end token
	depth   int

	locals  map[string][]*core.Var // the innermost is last
	globals map[string]*core.Var
	free    map[string]*core.Var
	foreign []string
	library *library
}

// read is an untyped.Reader's Read. The definitions of Expr hide those of File, and
// its term takes the place of the file's.
func read(q untyped.Request) (*core.Program, error) {
	program := &core.Program{Dialect: dialect, Output: core.ShowTerm, Meter: q.Meter}
	p := newParser(&library{program: program, defined: map[string]*core.Var{}})
	p.foreign = q.Foreign
	for _, text := range []*source.File{q.File, q.Expr} {
		tokens, err := scan(text, q.Meter)
		if err != nil {
			return nil, err
		}
		if err := p.items(items(tokens)); err != nil {
			return nil, err
		}
	}
	for _, op := range core.WorldPrimitives {
		if v := p.free[op.Name]; v != nil && !slices.Contains(q.Foreign, op.Name) {
			return nil, source.Errorf(v.Span, "a combinator term cannot use %s, nor any other primitive of input or output", op.Name).
				WithHint("run the program that the term came from, or give this variable another name")
		}
	}
	if main := p.globals["main"]; program.Main == nil && main != nil {
		program.Main = main.Use(main.Span)
	}
	return program, nil
}

func newParser(l *library) *parser {
	return &parser{
		program: l.program, library: l,
		locals: map[string][]*core.Var{}, globals: map[string]*core.Var{}, free: map[string]*core.Var{},
	}
}

// items reads definitions, which all see each other, and at most one term.
func (p *parser) items(all [][]token) error {
	if err := p.declare(all); err != nil {
		return err
	}
	var main core.Expr
	for _, item := range all {
		if isType(item) {
			continue
		}
		left, right := sides(item)
		at := item[0].To(item[len(item)-2].Span)
		e, err := p.item(left, right)
		switch {
		case err != nil:
			return err
		case left != nil:
			p.program.Defs = append(p.program.Defs, &core.Def{Span: at, Var: p.globals[left[0].text], Value: e})
		case main != nil:
			return source.Errorf(at, "this is a second term, but a program has only one").
				WithHint("indent the line if it goes on with the term before it")
		default:
			main = e
			p.program.Main = e
		}
	}
	return nil
}

func (p *parser) declare(all [][]token) error {
	seen := map[string]bool{}
	for _, item := range all {
		var names []token
		if left, _ := sides(item); left != nil {
			names = left[:1]
			p.globals[left[0].text] = &core.Var{Span: left[0].Span, Name: left[0].text, Scope: core.Global}
		}
		if isType(item) {
			var err error
			names, err = p.constructors(item[1:])
			if err != nil {
				return err
			}
		}
		for _, f := range names {
			if seen[f.text] {
				return source.Errorf(f.Span, "%s is defined twice", f.text).WithHint("choose between cases with cond")
			}
			seen[f.text] = true
		}
	}
	return nil
}

func isType(item []token) bool { return item[0].kind == name && item[1].is("::=") }

// constructors reads and declares those of one type, and returns their names.
func (p *parser) constructors(tokens []token) ([]token, error) {
	p.tokens = tokens
	var names []token
	var family []*core.Constructor
	for len(names) == 0 || p.tokens[0].is("|") {
		p.take()
		if p.tokens[0].kind != name || strings.HasPrefix(p.tokens[0].text, "(") {
			return nil, p.expected("the name of a constructor")
		}
		k := p.take()
		con := &core.Constructor{Name: k.text}
		for p.tokens[0].kind == name {
			p.take()
			con.Arity++
		}
		names = append(names, k)
		family = append(family, con)
	}
	if p.tokens[0].kind != end {
		return nil, p.expected("| or the end of the type")
	}
	for _, con := range core.NewFamily(family...) {
		p.globals[con.Name] = p.library.declared(con)
	}
	return names, nil
}

// sides splits the definition f x1…xn = E at its sign. Any other item is all right side.
func sides(item []token) (left, right []token) {
	n := slices.IndexFunc(item, func(t token) bool { return t.kind != name })
	switch {
	case n == 0 || !item[n].is("="):
		return nil, item
	case n > 1 && item[0].text == "def":
		return item[1:n], item[n+1:]
	}
	return item[:n], item[n+1:]
}

// item reads a right side, as a function of any parameters on the left.
func (p *parser) item(left, right []token) (core.Expr, error) {
	p.tokens = right
	if left == nil && right[0].text == "def" && p.globals["def"] == nil {
		return nil, source.Errorf(right[0].Span, "expected a name, its parameters and = after def").
			WithHint("parameters are plain names, as in def f x = plus 1 x")
	}
	e, err := p.abstracted(left[min(len(left), 1):])
	if err == nil && p.tokens[0].kind != end {
		return nil, p.expected("a term, or the end of this one")
	}
	return e, err
}

func (p *parser) take() token {
	p.program.Meter.Poll()
	t := p.tokens[0]
	p.tokens = p.tokens[1:]
	return t
}

func (p *parser) expected(what string) *source.Diagnostic {
	t := p.tokens[0]
	if t.kind == end {
		return source.Errorf(t.Span, "expected %s", what)
	}
	return source.Errorf(t.Span, "expected %s, but found %.40s", what, t.text)
}

// abstracted reads a term E, and returns [x1] … [xn] E.
func (p *parser) abstracted(xs []token) (core.Expr, error) {
	p.depth += 1 + len(xs)
	defer func() { p.depth -= 1 + len(xs) }()
	if p.depth > source.MaxDepth {
		return nil, source.TooDeep(p.tokens[0].Span)
	}
	params := make([]*core.Var, len(xs))
	for i, x := range xs {
		params[i] = core.NewVar(x.text, x.Span)
		p.locals[x.text] = append(p.locals[x.text], params[i])
	}
	body, err := p.term()
	for _, x := range xs {
		bound := p.locals[x.text]
		p.locals[x.text] = bound[:len(bound)-1]
	}
	if err != nil || len(xs) == 0 {
		return body, err
	}
	return &core.Lam{Span: xs[0].To(body.Pos()), Params: params, Body: body}, nil
}

// term reads an application. An abstraction in it reaches as far to the right as it can.
func (p *parser) term() (core.Expr, error) {
	first := p.tokens[0]
	var spine []core.Expr
	for {
		var e core.Expr
		var err error
		switch t := p.tokens[0]; {
		case t.kind == name && p.isSourceKeyword(t.text):
			return nil, source.Errorf(t.Span, "a combinator term has no %s", t.text).WithHint("%s", insteadOf[t.text])
		case t.kind == name:
			spine = append(spine, p.names(p.take())...)
			continue
		case t.kind == literal:
			e = &core.Lit{Span: t.Span, Value: p.take().value}
		case t.is("("):
			e, err = p.bracketed()
		case t.is("["):
			e, err = p.abstraction("]")
		case t.is(`\`), t.is("λ"):
			e, err = p.abstraction(".")
		case len(spine) == 0:
			return nil, p.expected("a term")
		default:
			return core.Apply(p.since(first), spine[0], spine[1:]...), p.checkKey(spine)
		}
		if err != nil {
			return nil, err
		}
		spine = append(spine, e)
	}
}

// since returns the text from first up to the next token.
func (p *parser) since(first token) source.Span {
	text := first.File.Text[first.Start:p.tokens[0].Start]
	return first.File.Span(int(first.Start), int(first.Start)+len(strings.TrimRightFunc(text, source.IsSpace)))
}

func (p *parser) bracketed() (core.Expr, error) {
	opener := p.take()
	e, err := p.abstracted(nil)
	switch {
	case err != nil:
		return nil, err
	case p.tokens[0].kind == end:
		return nil, source.Errorf(opener.Span, "this ( is never closed")
	case !p.tokens[0].is(")"):
		return nil, p.expected(")")
	}
	p.take()
	return e, nil
}

// abstraction reads [x] E or λx.E. [x, y] E is [x] ([y] E).
func (p *parser) abstraction(closer string) (core.Expr, error) {
	p.take()
	var xs []token
	for len(xs) == 0 || !p.tokens[0].is(closer) {
		if len(xs) > 0 && p.tokens[0].is(",") {
			p.take()
		}
		x := p.tokens[0]
		if x.kind != name || x.text == "P" || x.text == "nil" {
			return nil, p.expected("a variable to abstract").WithHint("write [x] E; for a pattern, use U, U_ or MATCH")
		}
		xs = append(xs, p.take())
	}
	p.take()
	return p.abstracted(xs)
}

// insteadOf has the keywords of the notes' source language, which would pass for free variables.
var insteadOf = map[string]string{
	"if":    "write cond c a b for if c then a else b",
	"where": "write def f x = E; before the term",
	"let":   "write ([x] E) D for let x = D in E",
}

func (p *parser) isSourceKeyword(word string) bool {
	return insteadOf[word] != "" && p.lookup(word) == nil && !slices.Contains(p.foreign, word)
}

// runTogether matches combinators with no space between them, as in SKK and Kxy.
var runTogether = untyped.Pattern(`^[SKIBCY]+[abcfgxyz]*$`)

// names returns what a word stands for: one name or, if it has no meaning as a whole,
// perhaps one for each letter.
func (p *parser) names(word token) []core.Expr {
	if v := p.lookup(word.text); v != nil {
		return []core.Expr{v.Use(word.Span)}
	}
	if runTogether().MatchString(word.text) && !slices.Contains(p.foreign, word.text) {
		var letters []core.Expr
		for i := int(word.Start); i < int(word.End); i++ {
			p.program.Meter.Poll()
			at := word.File.Span(i, i+1)
			letters = append(letters, p.names(token{Span: at, text: at.Source()})...)
		}
		return letters
	}
	if p.free[word.text] == nil {
		p.free[word.text] = &core.Var{Span: word.Span, Name: word.text, Scope: core.Free}
	}
	return []core.Expr{p.free[word.text].Use(word.Span)}
}

// lookup returns nil for a name that is free, as those of the host are.
func (p *parser) lookup(name string) *core.Var {
	bound := p.locals[name]
	switch {
	case len(bound) > 0:
		return bound[len(bound)-1]
	case p.globals[name] != nil:
		return p.globals[name]
	case slices.Contains(p.foreign, name):
		return nil
	}
	return p.library.constant(name)
}

// checkKey refuses a match against a name that is not declared, which would
// otherwise pass for a free variable.
func (p *parser) checkKey(spine []core.Expr) error {
	head, ok := spine[0].(*core.Ref)
	if !ok || len(spine) < 2 || !head.Var.InLibrary() || head.Var.Name != "MATCH" && head.Var.Name != "CASE" {
		return nil
	}
	if key, ok := spine[1].(*core.Ref); ok && key.Var.Scope == core.Free {
		return source.Errorf(key.Span, "%s is not a constructor", key.Var.Name).
			WithHint("declare it, as in data ::= Leaf | Node _ _")
	}
	return nil
}
