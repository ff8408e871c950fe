package haskellgen

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// A variable is a name that is in scope, or an expression that serves as one.
type variable struct {
	name string
	typ  typ
}

// A form is a way to make an expression. In its text
//
//	#x                  is a fresh name
//	«b»                 is an expression of type b
//	«b | #x:Int; p»     is one that may use #x and the variables of the pattern p
//	«p = b»             is a pattern of type b, called p
//	«:: b»              is the type b
//
// A type variable that the result does not decide is chosen at random.
type form struct {
	weight  int
	context string // such as "Num a, Show b"
	result  string
	text    string
}

var (
	freshName   = regexp.MustCompile(`#[a-z]+`)
	hole        = regexp.MustCompile(`«.*?»`)
	patternHole = regexp.MustCompile(`«(\w) = (.*?)»`)
)

func (f form) classOf(name string) string {
	for constraint := range strings.SplitSeq(f.context, ", ") {
		if class, ok := strings.CutSuffix(constraint, " "+name); ok {
			return class
		}
	}
	return ""
}

func (g *generator) expr(t typ, scope []variable, depth int) string {
	if depth <= 0 || g.oneIn(8*depth) {
		return g.leaf(t, scope)
	}
	if len(scope) > 0 && g.oneIn(4) {
		return g.use(pick(g, scope...), t, scope, depth-1)
	}
	var chosen form
	var types substitution
	total := 0
	for _, f := range g.forms {
		s, ok := g.fits(f, t)
		if !ok {
			continue
		}
		total += f.weight
		if g.random.IntN(total) < f.weight {
			chosen, types = f, s
		}
	}
	return "(" + g.fill(chosen, types, scope, depth-1) + ")"
}

func (g *generator) fits(f form, t typ) (substitution, bool) {
	result, ok := g.results[f.result]
	if !ok {
		result = parseType(f.result)
		g.results[f.result] = result
	}
	s := substitution{}
	if !s.match(result, t) {
		return nil, false
	}
	for name, value := range s {
		if !g.has(f.classOf(name), value) {
			return nil, false
		}
	}
	return s, true
}

func (g *generator) annotated(t typ, scope []variable, depth int) string {
	return fmt.Sprintf("(%s :: %s)", g.expr(t, scope, depth), t.haskell())
}

// use makes an expression of type t that depends on a variable.
func (g *generator) use(v variable, t typ, scope []variable, depth int) string {
	call, result := v.name, v.typ
	for result.con == "->" && !result.equal(t) {
		call += " " + g.annotated(result.args[0], scope, depth)
		result = result.args[1]
	}
	if result.equal(t) {
		return "(" + call + ")"
	}
	call = fmt.Sprintf("(%s :: %s)", call, result.haskell())
	if result.con == t.con && isMonad(t.con) {
		x := variable{g.fresh("x"), result.args[0]}
		return fmt.Sprintf("(do { %s <- %s; %s })", x.name, call, g.expr(t, with(scope, x), depth))
	}
	pattern, bound := g.pattern(result, 2)
	return fmt.Sprintf("(case %s of { %s -> %s; _ -> %s })", call, pattern, g.expr(t, with(scope, bound...), depth), g.leaf(t, scope))
}

func with(scope []variable, more ...variable) []variable { return slices.Concat(scope, more) }

// A filling is one use of a form.
type filling struct {
	*generator
	form     form
	types    substitution
	scope    []variable
	patterns map[string][]variable
}

func (g *generator) fill(f form, types substitution, scope []variable, depth int) string {
	names := map[string]string{}
	text := freshName.ReplaceAllStringFunc(f.text, func(name string) string {
		if names[name] == "" {
			names[name] = g.fresh(name[1:])
		}
		return names[name]
	})
	use := filling{g, f, types, scope, map[string][]variable{}}
	text = patternHole.ReplaceAllStringFunc(text, func(text string) string {
		parts := patternHole.FindStringSubmatch(text)
		pattern, bound := g.pattern(use.instance(parseType(parts[2])), 2)
		use.patterns[parts[1]] = bound
		return pattern
	})
	return hole.ReplaceAllStringFunc(text, func(text string) string { return use.hole(strings.Trim(text, "«»"), depth) })
}

func (f filling) hole(text string, depth int) string {
	if written, ok := strings.CutPrefix(text, "::"); ok {
		return f.instance(parseType(written)).haskell()
	}
	written, extras, _ := strings.Cut(text, " | ")
	scope := f.scope
	for extra := range strings.SplitSeq(extras, "; ") {
		if name, its, ok := strings.Cut(extra, ":"); ok {
			scope = with(scope, variable{name, f.instance(parseType(its))})
		}
		scope = with(scope, f.patterns[extra]...)
	}
	t := f.instance(parseType(written))
	depth -= f.random.IntN(2)
	// The result's type is known from outside. Any other could be ambiguous.
	if written == f.form.result && !strings.Contains(f.form.text, "let") {
		return f.expr(t, scope, depth)
	}
	return f.annotated(t, scope, depth)
}

// instance replaces the form's variables in a type, and chooses those that are still open.
func (f filling) instance(t typ) typ {
	if t.isFormVariable() {
		if _, ok := f.types[t.con]; !ok {
			f.types[t.con] = f.typeIn(f.form.classOf(t.con), f.scope...)
		}
		if len(t.args) == 0 {
			return f.types[t.con]
		}
		t.con = f.types[t.con].con
	}
	result := apply(t.con)
	for _, arg := range t.args {
		result.args = append(result.args, f.instance(arg))
	}
	return result
}
