package preprocess

import (
	"strconv"
	"strings"
)

// A condition is what is left to read of the expression after #if.
type condition struct {
	rest  string
	depth int
	isBad bool
}

// holds evaluates the expression of an #if.
func (c *cpp) holds(expression string) bool {
	e := &condition{rest: c.rescan(c.replaceDefined(expression))}
	value := e.choice()
	if e.isBad || strings.TrimSpace(e.rest) != "" {
		c.fail("it may have numbers, macros, defined(NAME) and the operators of C", "this condition cannot be read")
	}
	return value != 0
}

// replaceDefined puts 1 or 0 for each defined(NAME).
func (c *cpp) replaceDefined(expression string) string {
	var b strings.Builder
	e := &condition{rest: expression}
	for e.rest != "" {
		lexeme := e.rest[:lexemeEnd(e.rest, 0)]
		e.rest = e.rest[len(lexeme):]
		if lexeme != "defined" {
			b.WriteString(lexeme)
			continue
		}
		inBrackets := e.accept("(")
		_, isDefined := c.macros[e.name()]
		if !inBrackets || e.accept(")") {
			b.WriteString(" " + strconv.FormatInt(truth(isDefined), 10) + " ")
		}
	}
	return b.String()
}

func (e *condition) accept(symbol string) bool {
	rest, ok := strings.CutPrefix(strings.TrimSpace(e.rest), symbol)
	e.rest = rest
	return ok
}

func (e *condition) expect(symbol string) {
	if !e.accept(symbol) {
		e.isBad = true
	}
}

func (e *condition) name() string {
	e.rest = strings.TrimSpace(e.rest)
	name := e.rest[:nameEnd(e.rest, 0)]
	e.rest = e.rest[len(name):]
	return name
}

// choice reads a ? b : c, or just a.
func (e *condition) choice() int64 {
	value := e.binary(0)
	if e.isBad || !e.accept("?") {
		return value
	}
	e.depth++
	defer func() { e.depth-- }()
	yes := e.choice()
	e.expect(":")
	no := e.choice()
	if value != 0 {
		return yes
	}
	return no
}

// An operator comes before those that are a prefix of it.
var operators = []struct {
	symbol     string
	precedence int
}{
	{"||", 1}, {"&&", 2}, {"|", 3}, {"^", 4}, {"&", 5}, {"==", 6}, {"!=", 6}, {"<<", 8}, {">>", 8},
	{"<=", 7}, {">=", 7}, {"<", 7}, {">", 7}, {"+", 9}, {"-", 9}, {"*", 10}, {"/", 10}, {"%", 10},
}

// binary reads operands joined by operators of a precedence above the given one.
func (e *condition) binary(above int) int64 {
	value := e.unary()
	for !e.isBad {
		symbol, precedence := e.operator()
		if precedence <= above {
			break
		}
		e.expect(symbol)
		value = apply(symbol, value, e.binary(precedence))
	}
	return value
}

func (e *condition) operator() (symbol string, precedence int) {
	e.rest = strings.TrimSpace(e.rest)
	for _, o := range operators {
		if strings.HasPrefix(e.rest, o.symbol) {
			return o.symbol, o.precedence
		}
	}
	return "", 0
}

func (e *condition) unary() int64 {
	e.depth++
	defer func() { e.depth-- }()
	switch {
	case e.depth > maxMacroDepth:
		e.isBad = true
		return 0
	case e.accept("!"):
		return truth(e.unary() == 0)
	case e.accept("-"):
		return -e.unary()
	case e.accept("+"):
		return e.unary()
	case e.accept("~"):
		return ^e.unary()
	case e.accept("("):
		value := e.choice()
		e.expect(")")
		return value
	}
	name := e.name()
	if name != "" && !isDigit(name[0]) {
		return 0 // what is no macro counts as 0
	}
	value, err := strconv.ParseInt(strings.TrimRight(name, "uUlL"), 0, 64)
	e.isBad = e.isBad || err != nil
	return value
}

func apply(symbol string, a, b int64) int64 {
	switch symbol {
	case "||":
		return truth(a != 0 || b != 0)
	case "&&":
		return truth(a != 0 && b != 0)
	case "|":
		return a | b
	case "^":
		return a ^ b
	case "&":
		return a & b
	case "==":
		return truth(a == b)
	case "!=":
		return truth(a != b)
	case "<=":
		return truth(a <= b)
	case ">=":
		return truth(a >= b)
	case "<":
		return truth(a < b)
	case ">":
		return truth(a > b)
	case "<<":
		return a << uint64(b)
	case ">>":
		return a >> uint64(b)
	case "+":
		return a + b
	case "-":
		return a - b
	case "*":
		return a * b
	}
	switch {
	case b == 0:
		return 0 // as it may be in a branch that does not count
	case symbol == "/":
		return a / b
	}
	return a % b
}

func truth(b bool) int64 {
	if b {
		return 1
	}
	return 0
}
