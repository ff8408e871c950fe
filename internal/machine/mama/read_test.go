package mama

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/run/session"
	"github.com/unwind-lang/unwind/internal/testkit/coregen"
	"github.com/unwind-lang/unwind/internal/testkit/machinetest"
)

// written has code with its result, or else its error without the name of the file.
var written = [][2]string{
	{"loadc 0; jumpz A; loadc 1; jump B; A: loadc 2; B: mkbasic; halt", "2"},
	{"0 loadc 19; 1 mkbasic; 1 pushloc 0; 2 getbasic; 2 pushloc 1; 3 getbasic; 3 mul; 2 mkbasic;\n" +
		"2 pushloc 1; 3 getbasic; 3 pushloc 1; 4 getbasic; 4 add; 3 mkbasic; 3 slide 2", "380"},
	{"LOADC 1 : MKBASIC : jump _end : nil\n_end:", "1"},
	{"mark A; loadc 4; mkbasic; mkvec 0; mkfunval f; apply\nA:\n  halt\nf:\n  targ 1; pushloc 0; return 1", "4"},
	{"loadc 3; loadc 4; pushloc 1; pushloc 1; mul; slide 2; mkbasic", "12"},
	{"loadc 1; jump 3; neg; mkbasic", "1"},
	{"10 loadc 1; 20 jump 40; 30 neg; 40 mkbasic", "1"},
	{"0 0 loadc 1\n    loadc 5\n    add\n1 1 jump 3\n2 1 neg\n3 1 mkbasic", "6"},
	{"loadc 5; L: loadc 1; sub; pushloc 0; jumpz E; jump L; E: mkbasic", "0"},
	{"loadc 'a'; mkbasic; mkdata Box 1; switch Bag -> A, Box → B; A: abort \"no\"; B: mkstring \"b\"; cons", "['a','b']"},
	{"mkvec 0; mkclos A; mkvec 1; halt; A: loadc 4; mkbasic; prim sqrt; update", "(2.0)"},

	{"loadc 1; add", "1:10: stuck at add: it needs 2 cells on the stack, which has 1"},
	{"loadc 1", "1:1: stuck at halt: a pointer is needed, but 1 is a raw value: mkbasic puts it in the heap"},
	{"nil; nil; add", "1:11: stuck at add: a raw value is needed, but #1 is a pointer: getbasic takes the value out"},
	{"mkvec 0; A: mkclos A; getbasic", "1:23: stuck at getbasic: a value is needed, but #2 is a closure: eval it first"},
	{"alloc 1; halt", "1:10: stuck at halt: letrec variable used before its definition"},
	{"nil; pushloc 1", "1:6: stuck at pushloc 1: it needs 2 cells on the stack, which has 1"},
	{"pushglob 0", "1:1: stuck at pushglob 0: GP is -1, which is no vector with an entry 0"},
	{"nil; mkfunval 0", "1:6: stuck at mkfunval 0: a vector of globals is needed, but #1 is none: mkvec makes one"},
	{"mark 0; nil; slide 1", "1:14: stuck at slide 1: it needs 2 cells above the frame at FP, which has 1"},
	{"nil; return 0", "1:6: stuck at return 0: there is no frame to give up: mark makes one for a call, and eval for a closure"},
	{"mark 0; nil; update", "1:14: stuck at update: there is no closure under the frame to overwrite"},
	{"nil; apply", "1:6: stuck at apply: not a function: an argument is waiting, but the value is a list"},

	{"-- nothing", "1:11: there is no code to run"},
	{"lodc 1", "1:1: lodc is not an instruction of mama"},
	{"popenv", "1:1: popenv is only a part of targ, return and update, and is never in the code"},
	{"jump A", "1:6: there is no label A"},
	{"jump 2", "1:6: no instruction has the address 2"},
	{"A: nil; A: halt", "1:9: the label A is already in use"},
	{"nil; pushloc 0    eval", "1:19: expected the end of the instruction, but found eval"},
	{"slide -1", "1:7: expected the operand of slide, which is a number from 0, but found -1"},
	{"mkdata K 0; mkdata K 1", "1:20: K has 0 fields in an earlier mkdata"},
	{"prim spawn", "1:6: code for a machine cannot use spawn, nor any other primitive of input or output"},
}

func TestWrittenCode(t *testing.T) {
	for _, c := range written {
		p := machinetest.Code(t, Spec, c[0])
		result := machinetest.Try(t, Spec, p, machine.Settings{}, session.Limits{Steps: 1000})
		if result.Err != nil {
			result.Output = strings.TrimPrefix(result.Err.Error(), "code.mama:")
		}
		machinetest.Equal(t, c[0], result.Output, c[1])
		machinetest.ReadBack(t, Spec, p, machine.Settings{})
	}
}

func TestListingsReadBack(t *testing.T) {
	machinetest.ListingsReadBack(t, Spec, 25, []string{"optimise-closures", "last-calls"})
}

func TestNamesOfInstructionsReadBack(t *testing.T) {
	p := read(t, "eval apply = apply + 1;\nadd x = eval x;\nmain = add 1")
	if !machinetest.ReadBack(t, Spec, p, machine.Settings{}) {
		t.Error("it does not run")
	}
}

// The reader works out the stack distances, and must agree with the compiler.
func TestAListingIsItsOwnListing(t *testing.T) {
	listings := func(program *session.Program, err error) []string {
		if err != nil {
			t.Fatal(err)
		}
		return machinetest.Listings(t, program.Code)
	}
	// Code does not say how many fields a constructor has that it matches but never makes.
	switchesOnData := regexp.MustCompile(`switch [A-Z]`)
	for seed := range uint64(25) {
		for _, heading := range []string{"need", "value, last"} {
			want := listings(session.Compile(Spec, coregen.Total(seed), settings(heading)))
			if switchesOnData.MatchString(want[0]) {
				continue
			}
			got := listings(session.Compile(Spec, machinetest.Code(t, Spec, want[0]), machine.Settings{}))
			gotLines := strings.Split(strings.Join(got, ""), "\n")
			for i, line := range strings.Split(strings.Join(want, ""), "\n") {
				if gotLines[i] != line {
					t.Fatalf("seed %d by %s: %q becomes %q", seed, heading, line, gotLines[i])
				}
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

// FuzzRun makes code that always reads, with an instruction and its operand for each two bytes.
func FuzzRun(f *testing.F) {
	instructions := strings.Split("loadc N|mkbasic|getbasic|neg|add|jump A|jumpz A|halt|pushloc N|pushglob N|slide N|mkvec N|"+
		"mkfunval A|mkclos A|mark A|apply|targ N|return N|alloc N|rewrite N|eval|update|get N|getvec N|nil|cons|tlist A|"+
		"move N 1|move 1 N|mkdata K 2|mkstring \"ab\"|switch K → A, Cons → A, _ → 0|switch N → A|prim order|prim sqrt", "|")
	f.Add([]byte{11, 0, 13, 4, 20, 0, 7, 0, 24, 0, 21, 0})
	f.Add([]byte{14, 5, 24, 0, 11, 0, 12, 6, 15, 0, 7, 0, 16, 2, 8, 0, 17, 2})
	f.Fuzz(func(t *testing.T, choices []byte) {
		var text strings.Builder
		count := len(choices) / 2
		for i := range count {
			operand := int(choices[2*i+1])
			fill := strings.NewReplacer("N", fmt.Sprint(operand%5), "A", fmt.Sprint(operand%(count+1)))
			fmt.Fprintln(&text, fill.Replace(instructions[int(choices[2*i])%len(instructions)]))
		}
		machinetest.Survive(t, Spec, text.String())
	})
}
