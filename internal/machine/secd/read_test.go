package secd

import (
	"fmt"
	"strings"
	"testing"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/run/session"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/testkit/machinetest"
	"github.com/unwind-lang/unwind/internal/testkit/textgen"
)

// written has code with its result, or else its error without the name of the file.
var written = [][2]string{
	{"FUN(x, LOAD x : LOAD x : ADD) : NUM 3 : AP", "6"},
	{"fun(x,\n  load x; load x; mul\n) -- square\nnum −3\nap : ε", "9"},
	{"dbl = LOAD x:LOAD x:ADD      ffx=LOAD f:LOAD f:LOAD x:AP:AP      twc = FUN(x,ffx)\nFUN(f,twc):FUN(x,dbl):AP:NUM 3:AP", "12"},
	{"b = NUM 1 :\nNUM 2\n  : ADD\nDELAY(b) : FORCE", "3"},
	{"NUM 1 : LET x : FUN(y,b) : NUM 5 : LET x : FUN(y,b) : NUM 0 : AP : AP\nb = LOAD x : LOAD y : ADD", "6"},
	{"f = FUN(n, LOAD n : CASE(0->NUM 1, m->LOAD m : LOAD f : LOAD m : NUM 1 : SUB : AP : MUL))\nLOAD f : NUM 5 : AP", "120"},
	{"c = FUN(x, c)\nFUN(x, c) : NUM 1 : AP : NUM 2 : AP", "<function>"},
	{"NUM 7 : FUN(x, ε) : NUM 3 : AP", "7"},
	{`NUM 1.5 : NUM "a;" : PACK Box 1 : PACK (,) 2`, "(1.5,Box ['a',';'])"},
	{"NUM 1 : PACK Box 1 : CASE(Nil→NUM 0, b@Box x→LOAD b : GET 0 : LOAD x : ADD)", "2"},
	{"REC a : REC b : NUM 7 : SET b : LOAD b : SET a : LOAD a : FORCE", "7"},

	{"NUM 1 : ADD", "1:9: stuck at ADD: it needs 2 values on the stack, which has 1"},
	{"NUM 1 : NUM 2", "1:9: stuck at halt: it needs exactly one value on the stack, which has 2"},
	{"FUN(x, LOAD y) : NUM 1 : AP", "1:8: stuck at LOAD: E does not bind y"},
	{"NUM 3 : FUN(x, LOAD x) : AP", "1:26: stuck at AP: not a function: a closure is needed, but the value is the number 3"},
	{"DELAY(NUM 1)", "1:1: stuck at halt: a value is needed, but t1 is a cell: FORCE it first"},
	{"DELAY(NUM 1) : LET t : LOAD t : FORCE : LOAD t : PACK B 1 : GET 0 : ADD", "1:69: stuck at ADD: a value is needed, but t1 is a cell: FORCE it first"},
	{"DELAY(DELAY(NUM 1)) : FORCE", "1:1: stuck at update: a value is needed, but t2 is a cell: FORCE it first"},
	{"DELAY(ε) : FORCE", "1:1: stuck at update: it needs 1 value on the stack, which has 0"},
	{"NUM 1 : ENDLET 1", "1:9: stuck at ENDLET: E does not have 1 pair to drop"},
	{"NUM 1 : LET x : NUM 2 : SET x", "1:25: stuck at SET: x is not bound to a dummy, which REC makes and one SET fills in"},
	{"REC x : LOAD x : SET x", "1:18: stuck at SET: letrec variable used before its definition"},
	{"NUM 1.5 : RAISE", "1:11: stuck at RAISE: a packed text is needed, but the value is the number 1.5"},

	{"", "1:1: there is no code to run"},
	{"LAOD x", "1:1: LAOD is not an instruction of secd"},
	{"NUM 1 NUM 2", "1:7: expected the end of the instruction, but found NUM"},
	{"FUN(x, LOAD x", "1:14: expected ), but the text ends"},
	{"FUN(x, c1)", "1:8: there is no block c1"},
	{"a = NUM 1\na = NUM 2\nLOAD a", "2:1: a is defined twice"},
	{"a = NUM 1 : NEG\nLOAD a", "1:1: no instruction has a as its body, and it is no definition either"},
	{"a =\nNUM 1", "1:1: a has no code"},
	{"NUM 1 : CASE(_→NUM 1, 0→NUM 2)", "1:23: the alternative before this one fits every value"},
	{"NUM 1 : PACK (,) 1", "1:14: the tuple (,) does not have 1 field"},
	{"NUM 9 : ARGUMENT", "1:9: code for a machine cannot use ARGUMENT, nor any other primitive of input or output"},
}

func outcome(t *testing.T, text string) string {
	result := machinetest.Try(t, Spec, machinetest.Code(t, Spec, text), machine.Settings{}, session.Limits{Steps: 1000})
	if result.Err != nil {
		return strings.TrimPrefix(result.Err.Error(), "code.secd:")
	}
	return result.Output
}

func TestWrittenCode(t *testing.T) {
	for _, c := range written {
		machinetest.Equal(t, c[0], outcome(t, c[0]), c[1])
		machinetest.ReadBack(t, Spec, machinetest.Code(t, Spec, c[0]), machine.Settings{})
	}
}

func TestWrittenCodeTakesTheNotesSteps(t *testing.T) {
	compiled := machinetest.Trace(t, Spec, read(t, twiceDouble), machine.Settings{})
	typed := machinetest.Trace(t, Spec, machinetest.Code(t, Spec, written[2][0]), machine.Settings{})
	machinetest.Equal(t, "rules", machinetest.Rules(typed), machinetest.Rules(compiled))
	machinetest.Equal(t, "C", typed[0].Registers[2].Text, "FUN(f,twc):FUN(x,dbl):AP:NUM 3:AP")
}

func TestNestingHasALimit(t *testing.T) {
	if got := outcome(t, strings.Repeat("DELAY(", source.MaxDepth+1)); !strings.Contains(got, "limit on nesting depth") {
		t.Errorf("got %s", got)
	}
}

func TestListingsReadBack(t *testing.T) {
	machinetest.ListingsReadBack(t, Spec, 25, []string{"optimise-closures", "last-calls"})
}

func TestAwkwardListingsReadBack(t *testing.T) {
	const many = 2 * deepestNest
	for _, text := range []string{
		"c1 = \\x.x + 1\nc3 = \\f.\\x.f (f x)\nc2 = c3 c1\nmain = c2 1",
		"ADD = \\x y.x + y\nAP = \\f.f\nthe = 2\nmain = AP ADD the 3",
		fmt.Sprintf("(\\%s.x0) %s", textgen.Numbered(many, "x%[1]d "), strings.Repeat("1 ", many)),
		strings.Repeat("9", 200) + " + 1",
	} {
		for _, strategy := range []core.Strategy{core.ByValue, core.ByNeed} {
			if !machinetest.ReadBack(t, Spec, read(t, text), machine.Settings{Strategy: strategy}) {
				t.Errorf("%.40s does not run", text)
			}
		}
	}
}

func TestDamagedListings(t *testing.T) { machinetest.SurviveDamage(t, Spec, 50) }

func FuzzRead(f *testing.F) {
	for _, c := range written {
		f.Add(c[0])
	}
	f.Fuzz(func(t *testing.T, text string) { machinetest.Survive(t, Spec, text) })
}

// FuzzRun makes code that always reads, with an instruction for each byte.
func FuzzRun(f *testing.F) {
	instructions := strings.Split("NUM 0|NUM 2|NUM \"ab\"|LOAD x|LOAD y|LOAD g|ADD|ORDER|AP|FORCE|LET x|LET y|REC x|REC y|SET x|SET y|"+
		"ENDLET 1|PACK Cons 2|PACK Nil 0|PACK K 3|GET 0|GET 2|FUN(x,a)|FUN(y,b)|DELAY(a)|DELAY(b)|DELAY(ε)|"+
		"CASE(0→a,_→b)|CASE(Cons x y→a,y→b)", "|")
	code := func(choices []byte) string {
		text := "ε"
		for _, choice := range choices {
			text += ";" + instructions[int(choice)%len(instructions)]
		}
		return text
	}
	f.Add([]byte{22, 1, 8}, []byte{3, 3, 6}, []byte{})
	f.Add([]byte{12, 25, 14, 3, 9}, []byte{}, []byte{1, 3, 17})
	f.Fuzz(func(t *testing.T, main, a, b []byte) {
		machinetest.Survive(t, Spec, fmt.Sprintf("g = DELAY(a)\nh = DELAY(b)\na = %s\nb = %s\n%s", code(a), code(b), code(main)))
	})
}
