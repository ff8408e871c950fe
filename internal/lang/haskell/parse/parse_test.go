package parse

import (
	"fmt"
	"os"
	"reflect"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
	"golang.org/x/text/encoding/unicode"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
	"github.com/unwind-lang/unwind/internal/source"
)

var usual = Options{Extensions: extension.GHC2021()}

func parseText(text string) (*ast.Module, source.Diagnostics) {
	return Module(source.NewFile("T.hs", text), usual)
}

// show writes a tree without its places and its empty fields.
func show(node any) string {
	switch node := node.(type) {
	case source.Span:
		return ""
	case ast.Name:
		return strings.TrimPrefix(node.Qualifier+"."+node.Text, ".")
	case ast.Literal:
		return fmt.Sprint(node.Integer)
	}
	v := reflect.Indirect(reflect.ValueOf(node))
	var parts []string
	switch v.Kind() {
	case reflect.Invalid:
		return "nil"
	case reflect.Slice:
		for i := range v.Len() {
			parts = append(parts, show(v.Index(i).Interface()))
		}
		if len(parts) == 1 {
			return parts[0]
		}
		return "[" + strings.Join(parts, ", ") + "]"
	case reflect.Struct:
		return showStruct(v)
	}
	return fmt.Sprint(node)
}

func showStruct(v reflect.Value) string {
	var parts []string
	for field, value := range v.Fields() {
		switch {
		case value.IsZero(), field.Name == "Span":
		case value.Kind() == reflect.Bool:
			parts = append(parts, field.Name)
		default:
			parts = append(parts, show(value.Interface()))
		}
	}
	name, _, _ := strings.Cut(v.Type().Name(), "[")
	const plain = " Var Con Lit VarPattern TypeVar TypeCon Binder Body Guarded Clause Bindings ExprStmt ArgDecl Head "
	if len(parts) == 1 && strings.Contains(plain, " "+name+" ") {
		return parts[0]
	}
	return name + "{" + strings.Join(parts, " ") + "}"
}

type example struct{ text, tree string }

func examples(t testing.TB) []example {
	data, err := os.ReadFile("testdata/trees.txt")
	if err != nil {
		t.Fatal(err)
	}
	var all []example
	for _, paragraph := range strings.Split(string(data), "\n\n")[1:] {
		text, tree, _ := strings.Cut(paragraph, "⟹")
		all = append(all, example{text, strings.TrimSpace(tree)})
	}
	return all
}

// TestTrees also saves each example as other editors do.
func TestTrees(t *testing.T) {
	for _, e := range examples(t) {
		windows := strings.ReplaceAll(e.text, "\n", "\r\n")
		wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(windows)
		for _, saved := range []string{e.text, strings.TrimSpace(e.text), "\ufeff" + windows, wide} {
			file, err := source.Decode("T.hs", []byte(saved))
			if err != nil {
				t.Fatal(err)
			}
			m, errors := Module(file, usual)
			if got := show(m.Decls); errors != nil || got != e.tree {
				t.Errorf("%s\ngot  %s\nwant %s\n%v", e.text, got, e.tree, errors)
				break
			}
		}
	}
}

func mistakes(t testing.TB) []txtar.File {
	archive, err := txtar.ParseFile("testdata/mistakes.txtar")
	if err != nil {
		t.Fatal(err)
	}
	return archive.Files
}

func TestMistakes(t *testing.T) {
	for _, f := range mistakes(t) {
		var code, want []string
		for i, line := range strings.Split(string(f.Data), "\n") {
			text, expected, isMistake := strings.Cut(line, "  --! ")
			code = append(code, text)
			if isMistake {
				want = append(want, fmt.Sprintf("%s:%d:%s", f.Name, i+1, expected))
			}
		}
		_, errors := Module(source.NewFile(f.Name, strings.Join(code, "\n")), usual)
		if len(errors) != len(want) || len(want) == 0 {
			t.Errorf("%s: want %d errors, got\n%v", f.Name, len(want), errors)
			continue
		}
		for i, d := range errors {
			got := d.Error() + " --> " + strings.ReplaceAll(d.Hint, "\n", "; ")
			if !strings.HasPrefix(got, want[i]) {
				t.Errorf("got  %s\nwant %s", got, want[i])
			}
		}
	}
}

func TestHeader(t *testing.T) {
	m, errors := parseText("module A.B (f, T(..), C(op, (:+)), (M.+), module X,) where\nimport X.Y qualified as Z hiding ((+))\nimport W ()")
	got := show(m.Name) + " " + show(m.Exports) + " " + show(m.Imports)
	const want = "A.B [Item{f}, Item{1 T All}, Item{1 C [op, :+]}, Item{M.+}, Item{3 X}] " +
		"[Import{X.Y Qualified Z HasItems Hiding Item{+}}, Import{W HasItems}]"
	if errors != nil || got != want {
		t.Errorf("got %s, %v", got, errors)
	}
}

func TestBrokenDefinitionKeepsItsName(t *testing.T) {
	m, errors := parseText("f :: T\nf 0 = 1\nf n = (\nf m = )\ng = 2\n")
	const want = "[Signature{f T}, Skimmed{f Broken}, Binding{g 2}]"
	if got := show(m.Decls); got != want || len(errors) != 2 || m.Incomplete {
		t.Errorf("got %s, %v", got, errors)
	}
	for _, text := range []string{"data T = (\ng = 2", "f = 1\n g = 2", "f = P {\ng = 2\nh = 3", "f = 1 {-\ng = 2"} {
		if m, _ := parseText(text); !m.Incomplete {
			t.Errorf("%q loses a declaration, but counts as complete", text)
		}
	}
}

func TestInput(t *testing.T) {
	for text, want := range map[string]string{
		"":                "Input{}",
		"x :: Int":        "Input{Typed{x Int}}",
		"x <- a":          "Input{BindStmt{x a}}",
		"let x = 1":       "Input{LetStmt{Binding{x 1}}}",
		"x :: Int\nx = 1": "Input{[Signature{x Int}, Binding{x 1}]}",
		"import A":        "Input{Import{A}}",
		"f x = (":         "1:7: expected an expression",
		"1 +":             "1:3: expected an expression",
		"data t = T":      "1:6: the name of a type",
		`\case _ -> 1`:    `1:1: \case needs`,
	} {
		input, errors := Input(source.NewFile("", text), usual)
		got := show(input)
		if errors != nil {
			got = strings.TrimPrefix(errors.Error(), ":")
		}
		if !strings.HasPrefix(got, want) {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func TestNestingIsBounded(t *testing.T) {
	for _, shape := range [][2]string{
		{"f = ", "("}, {"f = ", "["}, {"f = ", `\x -> `}, {"f = ", "let x = "}, {"f = ", "do let y = "},
		{"f = ", "if "}, {"f = ", "case "}, {"f = ", "a + "}, {"f = ", "a "}, {"f = r", "{a=1}"}, {"f = ", "r{a="},
		{"f ", "x@"}, {"f (", "a -> "}, {"", "f = x where "}, {"f :: ", "("}, {"f :: ", "a -> "},
		{"f :: ", "forall a. "}, {"f :: ", "a + "}, {"f :: ", "T "}, {"data T where A :: ", "a -> "},
	} {
		_, errors := parseText(shape[0] + strings.Repeat(shape[1], source.MaxDepth+10))
		if !strings.Contains(errors.Error(), "limit on nesting") {
			t.Errorf("%q: %v", shape, errors)
		}
	}
}

func FuzzModule(f *testing.F) {
	for _, e := range examples(f) {
		f.Add(e.text)
	}
	for _, file := range mistakes(f) {
		f.Add(string(file.Data))
	}
	f.Fuzz(func(t *testing.T, text string) {
		file := source.NewFile("T.hs", strings.ToValidUTF8(text, "?"))
		m, errors := Module(file, usual)
		if errors == nil {
			show(m.Decls) // it panics at a provisional node, whose fields are not exported
		}
		_, inLiterate := Module(source.NewFile("T.lhs", file.Text), usual)
		_, inInput := Input(file, usual)
		_, inExpression := Expression(file, usual)
		_, inType := Type(file, usual)
		for _, ds := range []source.Diagnostics{errors, inLiterate, inInput, inExpression, inType} {
			for _, d := range ds {
				if !d.Span.Known() || d.Span.Start > d.Span.End || int(d.Span.End) > len(file.Text) || d.Report(false) == "" {
					t.Errorf("%s has the place %d-%d", d.Message, d.Span.Start, d.Span.End)
				}
			}
		}
	})
}
