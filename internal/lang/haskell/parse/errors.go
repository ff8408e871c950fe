package parse

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/lang/haskell/scan"
	"github.com/unwind-lang/unwind/internal/source"
)

// quote shows a token in a message.
func quote(t scan.Token) string {
	const longest = 30
	switch {
	case t.Kind == scan.End:
		return "the end of the text"
	case t.Kind == scan.Literal && (len(t.Text) > longest || strings.Contains(t.Text, "\n")):
		return "a literal"
	case t.Kind == scan.Literal:
		return t.Text
	case t.Qualifier != "":
		return `"` + t.Qualifier + "." + t.Text + `"`
	}
	return `"` + t.Text + `"`
}

// stuck fails at a token that cannot be read: with fault, unless there is a likelier cause.
func (p *parser) stuck(fault *source.Diagnostic) {
	p.explain()
	fail(fault)
}

// atBoundary reports whether layout, or the end of the text, has ended the present item.
func (p *parser) atBoundary() bool {
	return p.Kind == scan.NextItem || p.Kind == scan.EndOfBlock || p.Kind == scan.End
}

func (p *parser) unexpected() {
	if p.atBoundary() {
		p.expected("more", "")
	}
	d := source.Errorf(p.here(), "unexpected %s", quote(p.Token))
	switch p.Kind {
	case scan.RightParen, scan.RightBracket, scan.RightBrace:
		d = source.Errorf(p.here(), "this %s closes nothing", quote(p.Token)).WithHint("remove it, or add the opening bracket")
	case scan.Equals:
		d.Hint = "write == to compare two values, and start each definition on a line of its own"
	case scan.LeftArrow:
		d.Hint = "it belongs in a statement of a do block; is do missing?"
	case scan.RightArrow:
		d.Hint = `it belongs in a type, in an alternative of a case, or in a lambda such as \x -> x + 1`
	case scan.Bar:
		d.Hint = `write || for "or"; a guard comes before the "=" of its equation`
	case scan.Comma:
		d.Hint = "put spaces between arguments, and brackets around a tuple or a list"
	case scan.DotDot:
		d.Hint = "a range goes in square brackets, as in [1 .. 10]"
	case scan.Where:
		d.Hint = "one where may follow an equation or an alternative of a case; inside an expression, use let"
	case scan.Then, scan.Else, scan.Of, scan.In:
		d.Hint = fmt.Sprintf("no %s is waiting for it", opener(p.Kind))
		if p.Kind == scan.In && p.Line.First.Is("for") {
			d.Hint = `Haskell has no for loop; write mapM_ (\x -> action) xs for actions, or [value | x <- xs] for a list`
		}
	default:
		if p.Kind.IsKeyword() {
			d = reserved(p.here(), p.Token)
		}
	}
	p.stuck(d)
}

func opener(kind scan.Kind) string {
	switch kind {
	case scan.Of:
		return "case"
	case scan.In:
		return "let"
	}
	return "if"
}

// expected fails because the token is not what the grammar needs.
func (p *parser) expected(what, hint string) {
	if !p.atBoundary() {
		if hint == "" {
			hint = "check for something missing or left over just before it"
		}
		p.stuck(source.Errorf(p.here(), "expected %s, but found %s", what, quote(p.Token)).WithHint("%s", hint))
	}
	if p.Previous.Kind == scan.End {
		p.stuck(source.Errorf(p.here(), "expected %s", what))
	}
	if p.Token.Kind != scan.End {
		hint = strings.TrimPrefix(hint+"\nif the next line continues this one, indent it further", "\n")
	}
	p.stuck(source.Errorf(p.spanOf(p.Previous), "expected %s after %s", what, quote(p.Previous)).WithHint("%s", cmp.Or(hint, "add it")))
}

// missing fails because the keyword at start lacks its partner.
func (p *parser) missing(start source.Span, partner, hint string) {
	word := scan.Keyword(partner)
	if p.Token.Kind == word || p.Kind == scan.Invalid || p.Kind == scan.Tick || word == scan.In {
		p.explain()
	}
	fail(source.Errorf(start, `this %s has no "%s"`, opener(word), partner).WithHint("%s", hint))
}

// unclosed fails because the token is not the closer of the bracket at open.
func (p *parser) unclosed(closer scan.Kind, open source.Span) {
	pair := map[scan.Kind]string{scan.RightParen: "()", scan.RightBracket: "[]", scan.RightBrace: "{}"}[closer]
	d := source.Errorf(open, `this "%c" is never closed`, pair[0]).WithHint(`add the "%c"`, pair[1])
	line, _ := open.File.Position(int(p.here().Start))
	openLine, _ := open.File.Position(int(open.Start))
	switch {
	case p.Token.Kind == closer, p.Kind == scan.Invalid, p.Kind == scan.Tick:
		p.explain()
	case p.atBoundary():
	case p.habit() != nil:
		d = p.habit()
	case p.Kind == scan.DotDot, line == openLine && p.closesLater(closer):
		p.unexpected()
	default:
		d = d.WithHint(`add the "%c" somewhere before the %s on line %d`, pair[1], quote(p.Token), line)
	}
	fail(d)
}

// closesLater reports whether the rest of the line has more of a closing bracket than of its opener.
func (p *parser) closesLater(closer scan.Kind) bool {
	depth := 1
	for s := p.Scanner; depth > 0 && s.Token.Kind != scan.End && !s.Token.StartsLine; s.Next() {
		depth += bracketDepth(s.Token.Kind)
		if depth == 0 {
			return s.Token.Kind == closer
		}
	}
	return false
}

func bracketDepth(kind scan.Kind) int {
	switch kind {
	case scan.LeftParen, scan.LeftBracket, scan.LeftBrace:
		return 1
	case scan.RightParen, scan.RightBracket, scan.RightBrace:
		return -1
	}
	return 0
}

func (p *parser) noExpression() {
	hint := ""
	switch {
	case p.Kind == scan.Bar && p.Previous.Kind == scan.Equals:
		fail(source.Errorf(p.spanOf(p.Previous), `there is no "=" before guards`).WithHint(`remove it: each guard has its own, as in f x | x > 0 = 1`))
	case p.Kind == scan.Else && p.Previous.Kind == scan.Bar:
		hint = "the guard that always holds is otherwise"
	case p.Previous.Kind == scan.Comma && bracketDepth(p.Kind) < 0:
		hint = "remove the comma after the last item"
	case p.sees(".") && p.Peek().Kind == scan.Literal:
		hint = "a number needs a digit before its point, as in 0.5"
	case p.sees("!"):
		hint = "write not to negate a truth value; the ! of a strict pattern has no space after it"
	case p.Kind == scan.VarSym && p.Token.Qualifier != "" && p.Token.Text == ".":
		hint = "after a constructor, put a space before the dots, as in [" + p.Token.Qualifier + " ..]"
	case p.atOperator():
		hint = "an operator needs a value on each side; in brackets, as (+), it is a function"
	case p.Kind == scan.LeftBrace:
		hint = "a list goes in square brackets, and a block of statements begins with do"
	case p.Kind.IsKeyword() && p.Kind != scan.Where && startsDeclaration(p.Kind):
		p.stuck(reserved(p.here(), p.Token))
	}
	p.expected("an expression", hint)
}

func reserved(at source.Span, word scan.Token) *source.Diagnostic {
	return source.Errorf(at, "%s is a reserved word, and cannot stand here", quote(word)).
		WithHint("if it is meant as a name, choose another, such as %s'", word.Text)
}

func needsCapital(at source.Span, name, what string) *source.Diagnostic {
	first, size := utf8.DecodeRuneInString(name)
	return source.Errorf(at, "%s must begin with a capital letter", what).WithHint("write %c%s", unicode.ToUpper(first), name[size:])
}

// wrongName fails because the token is not a name of the kind that is wanted.
func (p *parser) wrongName(wanted scan.Kind, what string) {
	switch {
	case wanted == scan.ConID && (p.Kind == scan.VarID || p.Kind == scan.Data):
		d := needsCapital(p.here(), p.Token.Text, what)
		if p.Token.Qualifier != "" {
			d.Hint = strings.Replace(d.Hint, " ", " "+p.Token.Qualifier+".", 1)
		}
		fail(d)
	case wanted == scan.VarID && p.Kind == scan.ConID:
		fail(needsSmall(p.here(), p.Token.Text, what))
	case p.Kind.IsKeyword() && p.Kind != scan.Where:
		p.stuck(reserved(p.here(), p.Token))
	case p.Kind == scan.VarSym, p.Kind == scan.ConSym:
		p.expected(what, "an operator needs brackets here, as in (+)")
	}
	p.expected(what, "")
}

func needsSmall(at source.Span, name, what string) *source.Diagnostic {
	first, size := utf8.DecodeRuneInString(name)
	return source.Errorf(at, "%s must begin with a small letter", what).WithHint("write %c%s", unicode.ToLower(first), name[size:])
}

// misplacedKeyword fails at a token that cannot begin an equation or a signature.
func (p *parser) misplacedKeyword() {
	switch {
	case p.Kind == scan.Let:
		p.stuck(source.Errorf(p.here(), "a definition here needs no let").WithHint("write just name = value"))
	case p.Kind == scan.Module:
		fail(source.Errorf(p.here(), "the header of a module must come first").WithHint("move it above the imports; a file has only one"))
	case p.Peek().Kind == scan.Equals, p.Peek().Kind == scan.DoubleColon:
		p.stuck(reserved(p.here(), p.Token))
	case startsBlock(p.Kind):
		p.stuck(p.stray(p.here()))
	case startsDeclaration(p.Kind):
		p.stuck(source.Errorf(p.here(), "%s can only stand at the top level", quote(p.Token)).WithHint("move it there, and do not indent it"))
	}
	p.unexpected()
}

// noRightSide fails because what was read as the left side of an equation has no = after it.
func (p *parser) noRightSide(left ast.Expr) {
	chain, isChain := left.(*ast.Chain)
	typed, isTyped := left.(*ast.Typed)
	switch {
	case isChain && isTypeAfterColon(chain):
		fail(source.Errorf(chain.Operators[0].Pos(), `a signature has "::", with two colons`).WithHint("one colon puts an item in front of a list"))
	case isTyped:
		if con, ok := typed.Expr.(*ast.Con); ok && con.Text[0] != ':' {
			fail(needsSmall(con.Span, con.Text, "the name of a function or a variable"))
		}
		p.stuck(source.Errorf(typed.Expr.Pos(), `only names can stand before the "::" of a signature`).
			WithHint("write f :: Int -> Int, and put the parameters in the equation below it"))
	case p.Kind == scan.LeftArrow && p.Innermost().Keyword == scan.Let:
		p.stuck(source.Errorf(p.here(), `a let binds with "=", not "<-"`).
			WithHint("write let x = ... to name a value, or x <- ... without let, in line with the other statements, to run an action"))
	case p.atBoundary() && p.Innermost().Keyword == scan.Module && p.has(extension.TemplateHaskell):
		fail(extension.Unsupported(left.Pos(), "TemplateHaskell"))
	case p.atBoundary(), p.Kind == scan.LeftArrow:
		p.stuck(p.stray(left.Pos()))
	case p.Kind.IsKeyword() && p.Kind != scan.Where:
		p.stuck(reserved(p.here(), p.Token))
	}
	p.expected(`"="`, "a definition is written name parameters = value")
}

// isTypeAfterColon recognises f : Int.
func isTypeAfterColon(c *ast.Chain) bool {
	_, isVar := c.Operands[0].(*ast.Var)
	op, isCon := c.Operators[0].(*ast.Con)
	return isVar && isCon && op.Text == ":"
}

// stray is the error for an expression where a declaration must be.
func (p *parser) stray(at source.Span) *source.Diagnostic {
	d := source.Errorf(at, `this is not a definition, since it has no "="`)
	if p.Innermost().Keyword == scan.Module {
		return d.WithHint("to run it, put it in main = do ...; if it continues the line above, indent it")
	}
	return d.WithHint("it lines up with the definitions above it; indent it further to continue one, or less to end them")
}
