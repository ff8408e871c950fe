package derive

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
)

// The modules that derived readers use, as prefixes of their names.
const (
	inRead     = "Unwind.Read."
	inReadPrec = "Text.ParserCombinators.ReadPrec."
	inLex      = "Unwind.Lex."
)

// read writes
//
//	readPrec = parens (choice [prec 10 (do { expectP (Ident "C"); a1 <- step readPrec; pure (C a1) }), ...])
//
// The constructors that are a bare word share one reader, so a long enumeration is only a table.
func (w *writer) read() {
	var readers, constants []ast.Expr
	for _, con := range w.data.Constructors {
		if con.Arity == 0 && !entity.IsOperator(con.Text) {
			constants = append(constants, w.tuple(w.text(con.Text), w.build(con)))
		} else {
			readers = append(readers, w.readConstructor(con))
		}
	}
	if len(constants) > 0 {
		readers = append(readers, w.call(inRead+"readConstants", &ast.List{Span: w.at, Items: constants}))
	}
	reader := w.call(inReadPrec + "pfail")
	if len(readers) > 0 {
		reader = w.call(inReadPrec+"choice", &ast.List{Span: w.at, Items: readers})
	}
	w.define("readPrec", w.clause(w.call(inRead+"parens", reader)))
	w.define("readList", w.clause(w.call(inRead+"readListDefault")))
	w.define("readListPrec", w.clause(w.call(inRead+"readListPrecDefault")))
}

func (w *writer) readConstructor(con *entity.Constructor) ast.Expr {
	args := w.locals("a", con.Arity)
	p := &parser{writer: w}
	precedence := applicationPrecedence
	switch {
	case con.Arity == 0:
		p.bareName(con.Text)
		return p.yield(w.build(con))
	case len(con.Fields) > 0:
		precedence++
		p.record(con, args)
	case con.Infix:
		precedence = con.Fixity.OrDefault().Precedence
		p.field("step", args[0])
		p.infixName(con.Text)
		p.field("step", args[1])
	default:
		p.prefixName(con.Text)
		for _, arg := range args {
			p.field("step", arg)
		}
	}
	return w.call(inReadPrec+"prec", w.number(precedence), p.yield(w.build(con, w.useAll(args)...)))
}

// A parser collects the statements that read one constructor.
type parser struct {
	*writer
	stmts []ast.Stmt
}

func (p *parser) record(con *entity.Constructor, args []*entity.Value) {
	p.prefixName(con.Text)
	before := "{"
	for i, field := range con.Fields {
		p.expect("Punc", before)
		p.prefixName(field.Text)
		p.expect("Punc", "=")
		p.field("reset", args[i])
		before = ","
	}
	p.expect("Punc", "}")
}

func (p *parser) expect(lexeme, text string) {
	token := p.build(p.Library.Constructor(inLex+lexeme), p.text(text))
	p.stmts = append(p.stmts, &ast.ExprStmt{Expr: p.call(inRead+"expectP", token)})
}

func (p *parser) bareName(name string) {
	if entity.IsOperator(name) {
		p.expect("Symbol", name)
	} else {
		p.expect("Ident", name)
	}
}

func (p *parser) prefixName(name string) { p.enclosed(entity.IsOperator(name), "(", name, ")") }

func (p *parser) infixName(name string) { p.enclosed(!entity.IsOperator(name), "`", name, "`") }

func (p *parser) enclosed(needed bool, before, name, after string) {
	if needed {
		p.expect("Punc", before)
		defer p.expect("Punc", after)
	}
	p.bareName(name)
}

// field reads v, at the precedence that step or reset gives.
func (p *parser) field(how string, v *entity.Value) {
	reader := p.call(inReadPrec+how, p.use(p.method("readPrec")))
	p.stmts = append(p.stmts, &ast.BindStmt{Span: p.at, Pattern: p.bind(v), Expr: reader})
}

func (p *parser) yield(result ast.Expr) ast.Expr {
	return &ast.Do{Span: p.at, Stmts: append(p.stmts, &ast.ExprStmt{Expr: p.call("pure", result)})}
}
