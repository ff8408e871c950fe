package infer

import (
	"fmt"
	"strings"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/source"
)

// explainNumber rewords d for a type that is no number, or the wrong kind.
func (m *mistake) explainNumber(d *source.Diagnostic, class string) *source.Diagnostic {
	t := m.head(m.actual)
	switch node := m.at.node.(type) {
	case *ast.Lit, *ast.LitPattern:
		d.Message = fmt.Sprintf("%s is a number, but %s", quote(node), m.demand())
		if isWhole(t) {
			d.Message = fmt.Sprintf("%s is not a whole number, but %s", quote(node), m.demand())
		}
		if app, ok := m.parent.node.(*ast.App); ok && m.is(app.Fun) {
			d.Message = fmt.Sprintf("%s is a number and not a function, but is given %s", quote(node), source.Count(len(app.Args), "argument"))
			d.Hint = "is an operator, such as *, or a comma missing after it?"
			return d
		}
		m.actual = m.kernel("Integer")
		return m.advise(d, m.minusSign, m.missingArgument, m.notAnAction, m.consOrAppend, m.fractionForWhole,
			func() string { return m.conversion(clash{}) }, m.wrapping, func() string { return m.difference(clash{left: m.actual, right: t}) })
	}
	who, _ := cause(m.at)
	switch {
	case isWhole(t):
		d.Message = fmt.Sprintf("%s is for fractional numbers, but is used here on %s", who, m.show(m.actual))
		d.Hint = "convert the whole number with fromIntegral; round, floor or truncate makes the result whole again"
		if who == "`/`" {
			d.Hint = "`div` divides whole numbers; for a fraction, convert both sides with fromIntegral"
		}
	case class == "Integral" && (isReal(t) || m.inside(t, "Ratio") != nil):
		d.Message = fmt.Sprintf("%s is for whole numbers, but is used here on %s", who, m.show(m.actual))
		d.Hint = wholeNumberHint(strings.Trim(who, "`"))
	default:
		d.Message = fmt.Sprintf("%s is for numbers, but is used here on %s", who, m.show(m.actual))
		return m.advise(d, m.minusSign, m.notArithmetic)
	}
	return d
}

func (m *mistake) fractionForWhole() string {
	if !isWhole(m.head(m.expected)) {
		return ""
	}
	return "use Double for numbers with a fraction, and fromIntegral to make one of a whole number"
}

func wholeNumberHint(function string) string {
	switch function {
	case "div", "quot":
		return "`/` divides fractional numbers"
	case "^":
		return "`**` takes a fractional power"
	case "fromIntegral":
		return "this number is fractional already; realToFrac converts it"
	case "round", "floor", "ceiling", "truncate":
		return "its result is a whole number; fromIntegral makes that fractional again"
	}
	return "round, floor or truncate makes a fractional number whole, and fromIntegral does the reverse"
}

// notArithmetic is for arithmetic on what is no number.
func (m *mistake) notArithmetic() string {
	e, isBinary := m.expr.(*ast.Binary)
	switch {
	case m.isFunction(m.actual):
		return "a function stands where a number should: is an argument missing, or is there one too many?"
	case m.inside(m.actual, "IO") != nil && isBinary && m.isAction(e.Left) && bracketsRound(e) != "":
		return bracketsRound(e)
	case m.inside(m.actual, "IO") != nil:
		return m.actionConfused()
	case m.isString(m.actual) && isBinary && m.isAppended():
		return "to turn a number into text, write show " + asArgument(e)
	case m.inside(m.actual, "[]") != nil && isBinary && nameOf(e.Op) == "+":
		return "`++` joins lists and strings; `read` takes a number from a string"
	case m.inside(m.actual, "Maybe") != nil:
		return "it may be Nothing, so take it apart with `case`, `maybe` or `fromMaybe`"
	case isKernel(m.head(m.actual), "Char"):
		return "`fromEnum` gives the number of a character, and `succ` the next character"
	}
	return ""
}

func (m *mistake) isAppended() bool {
	e, ok := m.parent.node.(*ast.Binary)
	return ok && nameOf(e.Op) == "++"
}

func explainWholeAndFractional(whole, fractional *wanted) *source.Diagnostic {
	wantsWhole, at := cause(whole.at)
	wantsFraction, _ := cause(fractional.at)
	if wantsWhole == wantsFraction {
		return source.Errorf(at, "%s needs a number that is both whole and fractional, and there is none", wantsWhole).
			WithHint("give it a signature, to see where the mistake is")
	}
	return source.Errorf(at, "%s needs a whole number where %s needs a fractional one, and no type is both", wantsWhole, wantsFraction).
		WithHint("%s", wholeNumberHint(strings.Trim(wantsWhole, "`")))
}
