package haskellgen

import (
	"fmt"
	"slices"
	"strings"
)

// A dataType has the parameter a, or none.
type dataType struct {
	head         typ
	constructors []constructor
}

type constructor struct {
	name   string
	fields []typ
	labels []string // if it is a record
}

var builtIn = []dataType{
	{parseType("[a]"), []constructor{{name: "[]"}, {name: "(:)", fields: []typ{apply("a"), parseType("[a]")}}}},
	{parseType("Maybe a"), []constructor{{name: "Nothing"}, {name: "Just", fields: []typ{apply("a")}}}},
	{parseType("(a, b)"), []constructor{{name: "(,)", fields: []typ{apply("a"), apply("b")}}}},
}

func (g *generator) dataType(t typ) *dataType {
	for _, d := range slices.Concat(builtIn, g.data) {
		if d.head.con == t.con {
			return &d
		}
	}
	return nil
}

// constructors gives those of a type, with their fields at that type.
func (g *generator) constructors(t typ) []constructor {
	d := g.dataType(t)
	if d == nil {
		return nil
	}
	at := filling{types: substitution{}}
	at.types.match(d.head, t)
	var all []constructor
	for _, c := range d.constructors {
		all = append(all, constructor{c.name, at.instance(typ{args: c.fields}).args, c.labels})
	}
	return all
}

func (g *generator) declarations() {
	g.line("opaque :: a -> a\nopaque x = last (map (const x) (words \"a b\"))") // hides a constant from the optimiser
	g.enumeration()
	g.newtype()
	for range 2 {
		g.algebraic()
	}
	g.classes()
	for range 4 {
		g.function()
	}
}

func (g *generator) add(weight int, context, result, text string) {
	g.forms = append(g.forms, form{weight, context, result, text})
}

func (g *generator) enumeration() {
	d := dataType{head: apply("Colour")}
	names := []string{"Red", "Green", "Blue", "Cyan", "Pink", "Grey", "Teal", "Gold", "Plum"}[:1+g.random.IntN(9)]
	for _, name := range names {
		d.constructors = append(d.constructors, constructor{name: name})
	}
	g.line("data Colour = %s deriving (Eq, Ord, Show, Read, Enum, Bounded)", strings.Join(names, " | "))
	g.data = append(g.data, d)
	g.add(20, "", "Colour", fmt.Sprintf("toEnum («Int» `mod` %d)", len(names)))
	g.add(2, "", "Colour", "read (show («Colour» :: Colour))")
	g.add(20, "", "[Colour]", "[«Colour» ..]")
	g.add(5, "", "Int", "fromEnum «Colour»")
}

func (g *generator) newtype() {
	inside := g.typeIn("Ord")
	g.line("newtype Boxed = Boxed { unboxed :: %s } deriving (Eq, Ord, Show)", inside)
	g.data = append(g.data, dataType{apply("Boxed"), []constructor{{"Boxed", []typ{inside}, []string{"unboxed"}}}})
	g.add(20, "", "Boxed", fmt.Sprintf("Boxed «%s»", inside))
	g.add(5, "", inside.String(), "unboxed «Boxed»")
}

func (g *generator) algebraic() {
	d, deriving := dataType{head: apply(g.fresh("T"))}, "Eq, Ord, Show"
	if g.oneIn(2) {
		d.head.args, deriving = []typ{apply("a")}, deriving+", Functor, Foldable"
		g.add(20, "", d.head.String(), fmt.Sprintf("fmap «b -> a» «%s b»", d.head.con))
		g.add(10, "", "[a]", fmt.Sprintf("take 6 (foldr (:) [] «%s»)", d.head))
	}
	var alternatives []string
	for i := range 1 + g.random.IntN(3) {
		c := constructor{name: g.fresh("C")}
		for range g.random.IntN(4) {
			choices := append([]typ{g.typeIn("Ord"), g.typeIn("Num")}, d.head.args...)
			if i > 0 {
				choices = append(choices, d.head)
			}
			c.fields = append(c.fields, pick(g, choices...))
		}
		alternatives = append(alternatives, g.alternative(d.head, &c))
		d.constructors = append(d.constructors, c)
	}
	g.line("data %s = %s deriving (%s)", strings.Trim(d.head.String(), "()"), strings.Join(alternatives, " | "), deriving)
	g.data = append(g.data, d)
}

// alternative writes a constructor as plain, infix or a record, with some of its fields strict.
func (g *generator) alternative(head typ, c *constructor) string {
	var fields []string
	holes := ""
	for _, field := range c.fields {
		fields = append(fields, pick(g, "", "", "!")+field.String())
		holes += fmt.Sprintf(" «%s»", field)
	}
	text := c.name + " " + strings.Join(fields, " ")
	switch {
	case len(fields) == 2 && g.oneIn(2):
		operator := ":" + strings.Map(func(digit rune) rune { return rune("+-*/<>=%&^"[digit-'0']) }, c.name[1:])
		g.line("infixr %d %s", g.random.IntN(10), operator)
		c.name, text = "("+operator+")", fields[0]+" "+operator+" "+fields[1]
	case len(fields) > 0 && g.oneIn(2):
		for i := range fields {
			c.labels = append(c.labels, g.fresh("field"))
			fields[i] = c.labels[i] + " :: " + fields[i]
		}
		text = c.name + " { " + strings.Join(fields, ", ") + " }"
		update := "case «%s» :: «:: %[1]s» of { #r@%[2]s{} -> #r { %[3]s = «%[4]s | (%[3]s #r):%[4]s» }; #r -> #r }"
		g.add(15, "", head.String(), fmt.Sprintf(update, head, c.name, c.labels[0], c.fields[0]))
	}
	g.add(20, "", head.String(), c.name+holes)
	return text
}

// declare fills the holes of a declaration.
func (g *generator) declare(text string, depth int) {
	g.line("%s", g.fill(form{text: text}, substitution{}, nil, depth))
}

// classes declares two classes and their instances. A method's body gets the other methods
// only as variables, at smaller types or earlier in the class, so that none can loop.
func (g *generator) classes() {
	g.declare("class Sized #any where { size :: #any -> Int; weigh :: #any -> Int -> Int; weigh #x #n = «Int | (size #x):Int; #n:Int» }", 2)
	g.declare("class (Sized #any, Show #any) => Shape #any where { origin :: #any; grow :: Int -> #any -> #any; "+
		"grow #n #x = «#any | #x:#any; origin:#any; #n:Int; (weigh #x):Int -> Int» }", 2)
	g.declare("instance Sized #any => Sized [#any] where { size #x = «Int | (map size #x):[Int]» }", 2)
	g.declare("instance Shape #any => Shape [#any] where { origin = [origin]; grow #n = map (grow «Int | #n:Int») }", 1)
	g.declare("instance (Sized l, Sized r) => Sized (l, r) where { size (#x, #y) = «Int | (size #x):Int; (weigh #y):Int -> Int» }", 2)
	g.line("instance (Shape l, Shape r) => Shape (l, r) where { origin = (origin, origin) }")
	members := []string{"[]", ","}
	for _, name := range []string{"Int", pick(g, "Integer", "Double", "Bool"), pick(g, "Colour", "Boxed")} {
		weigh := pick(g, "", "; weigh #x #n = «Int | #x:%; #n:Int; (size #x):Int»")
		grow := pick(g, "", "; grow #n #x = «% | #x:%; #n:Int; (weigh #x):Int -> Int»")
		g.declare(strings.ReplaceAll("instance Sized % where { size #x = «Int | #x:%»"+weigh+" }", "%", name), 2)
		g.declare(strings.ReplaceAll("instance Shape % where { origin = «%»"+grow+" }", "%", name), 2)
		members = append(members, name)
	}
	g.instances["Sized"], g.instances["Shape"] = members, members
	g.line("data Some = forall s. Shape s => Some s")
	g.line("data Hidden r = forall s. Hidden s (s -> s) (s -> r)")
	g.forms = append(g.forms, classForms...)
}

// function declares one with several equations, which is polymorphic and perhaps overloaded.
func (g *generator) function() {
	name, stem := g.fresh("f"), pick(g, "any", "ord", "num", "whole", "shape")
	own := apply(g.fresh(stem))
	related := func() string {
		return pick(g, own, apply("[]", own), apply("Maybe", own), g.anyType(2), g.anyType(1), g.anyType(0)).String()
	}
	types := strings.NewReplacer("$1", related(), "$2", related(), "$3", related(), "$0", own.con, "$f", name)
	g.line("%s :: forall %s. %s => %s", name, own, strings.ReplaceAll(contexts[stem], "%", own.con), types.Replace("$0 -> $1 -> $2 -> $3"))
	for range g.random.IntN(3) {
		g.declare(types.Replace("$f #x «p = $1» «q = $2» "+pick(g, rightSides...)), 2)
	}
	g.declare(types.Replace("$f #x #y #z = «$3 | #x:$0; #y:$1; #z:$2»"), 3)

	class := map[string]string{"ord": "Ord a", "num": "Num a", "whole": "Integral a", "shape": "Shape a"}[stem]
	general := func(text string) string { return strings.ReplaceAll(types.Replace(text), own.con, "a") }
	g.add(15, class, general("$3"), general("$f «a» «$1» «$2»"))
	g.add(4, class, "b", general("case $f «a» «$1» «$2» of { #r -> «b | #r:$3» }"))
}

var rightSides = []string{
	"= «$3 | #x:$0; p; q»",
	"| «Bool | #x:$0; p; q» = «$3 | #x:$0; p; q» | «Bool | #x:$0; p; q» = «$3 | #x:$0; p; q»",
	"| «r = Maybe $1» <- «Maybe $1 | #x:$0; p; q», «Bool | #x:$0; r; q» = «$3 | #x:$0; p; q; r»",
	"| «Bool | #x:$0; #w:$2; p» = «$3 | #x:$0; #w:$2; q» where { #w = «$2 | #x:$0; p; q» }",
}
