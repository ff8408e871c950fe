// Package puf reads PuF, the small functional language of Wilhelm and Seidl's
// "Compiler Design: Virtual Machines".
//
// Every construct of PuF has a node of its own in Core, so the parser builds
// Core directly. A name may be used before the letrec binding that it means has
// been read, so uses wait in a scope until a binder claims them.
package puf

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/source"
)

// Read returns the program in file, or expr in the scope of file's definitions
// and of the lets that its expression starts with. Either may be nil. Main is
// nil if there are only definitions. The names in open may stay Free.
func Read(file, expr *source.File, open ...string) (*core.Program, error) {
	p := &parser{scope: newScope()}
	program := &core.Program{Language: core.PuF}
	for _, f := range []*source.File{file, expr} {
		if f == nil {
			continue
		}
		if err := p.read(f, program); err != nil {
			return nil, err
		}
	}
	if err := p.finish(program, open); err != nil {
		return nil, err
	}
	return program.Rewrite(expandBuiltins), nil
}

// read adds the definitions and the expression of f to program.
func (p *parser) read(f *source.File, program *core.Program) error {
	p.start(f)
	mark := p.scope.mark()
	for p.atDefinition() {
		program.Defs = append(program.Defs, p.definition())
	}
	if p.peek().kind != endOfText {
		e := p.expression()
		p.accept(";")
		p.expect(endOfText, "after the expression")
		if p.err != nil {
			return p.err
		}
		if err := checkHeight(e); err != nil {
			return err
		}
		program.Main = p.replaceBody(program.Main, e, mark)
	}
	return p.err
}

// replaceBody returns e, whose uses start at mark, inside the lets that outer
// starts with.
func (p *parser) replaceBody(outer, e core.Expr, mark int) core.Expr {
	var body *core.Expr
	switch outer := outer.(type) {
	case *core.Let:
		body = &outer.Body
	case *core.Letrec:
		body = &outer.Body
	case *core.Case:
		if outer.Alts[0].Con.IsTuple() {
			body = &outer.Alts[0].Body
		}
	}
	if body == nil {
		return e
	}
	*body = p.replaceBody(*body, e, mark)
	var vars []*core.Var
	core.Binders(outer, func(v *core.Var) { vars = append(vars, v) })
	for _, v := range slices.Backward(vars) {
		if p.scope.declared(v) { // and not made up by a core.Chain
			p.scope.bind(mark, v)
		}
	}
	return outer
}

// finish binds the top-level names and finds the expression to evaluate.
func (p *parser) finish(program *core.Program, open []string) error {
	globals := make([]*core.Var, len(program.Defs))
	for i, d := range program.Defs {
		globals[i] = d.Var
		if err := checkHeight(d.Value); err != nil {
			return err
		}
		if d.Var.Name == "main" && program.Main == nil {
			program.Main = d.Var.Use(d.Var.Span)
		}
	}
	if p.bindDistinct(0, globals); p.err != nil {
		return p.err
	}
	return p.scope.undefined(open)
}

// checkHeight bounds the height of a tree. The parser bounds its own recursion,
// but runs of operators and of tuple bindings add height without recursion.
func checkHeight(e core.Expr) error {
	level := []core.Expr{e}
	for height := 0; len(level) > 0; height++ {
		if height > 2*source.MaxDepth {
			return source.TooDeep(level[0].Pos())
		}
		var next []core.Expr
		for _, e := range level {
			core.Children(e, func(child core.Expr) { next = append(next, child) })
		}
		level = next
	}
	return nil
}
