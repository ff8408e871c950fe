package languages_test

import (
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/languages"
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/run/registry"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/testkit/machinetest"
)

// A sample is a little text in one language.
type sample struct {
	// definition defines inc, and use is an expression that needs it and prints 42.
	definition, use string
	// main goes after the definition, and makes that the result of a file.
	main string
}

// samples must have a line for each language.
var samples = map[string]sample{
	"lambda":   {`inc = \x.x + 1`, "inc 41", "main = inc 41"},
	"puf":      {"inc x = x + 1", "inc 41", "main = inc 41"},
	"corelang": {"inc x = x + 1", "inc 41", "main = inc 41"},
	"sexpr":    {"(define (inc x) (+ x 1))", "(inc 41)", "(inc 41)"},
	"sk":       {"def inc x = plus x 1", "inc 41", "inc 41"},
	"miranda":  {"inc x = x + 1", "inc 41", "main = inc 41"},
	"haskell":  {"inc x = x + 1", "inc 41", "main = putStr (show (inc 41))"},
}

func eachLanguage(t *testing.T, test func(*testing.T, *lang.Language, sample)) {
	for _, language := range languages.All {
		t.Run(language.Name, func(t *testing.T) {
			s, ok := samples[language.Name]
			if !ok {
				t.Fatal("it has no sample")
			}
			test(t, language, s)
		})
	}
}

func TestEachLanguageIsFoundByItsNameAndItsExtensions(t *testing.T) {
	eachLanguage(t, func(t *testing.T, language *lang.Language, _ sample) {
		found, err := languages.Lookup(language.Name)
		if found != language || !regexp.MustCompile(`^[a-z]+$`).MatchString(language.Name) {
			t.Errorf("its name is not one word of its own: %v", err)
		}
		for _, extension := range language.Extensions {
			if languages.OfFile("a.b/c"+strings.ToUpper(extension)) != language {
				t.Errorf("%s is not an extension of its own, in lower case", extension)
			}
		}
	})
}

func TestNoTwoLanguagesLookAlike(t *testing.T) {
	var titles, prompts []string
	for _, language := range languages.All {
		titles = append(titles, language.Title)
		prompts = append(prompts, language.Prompt)
	}
	for _, words := range [][]string{languages.Names(), languages.Extensions(), titles, prompts} {
		distinct := slices.Compact(slices.Sorted(slices.Values(words)))
		if len(distinct) != len(words) || len(words) < len(languages.All) {
			t.Errorf("each should have its own among %q", words)
		}
	}
}

func TestUnknownLanguages(t *testing.T) {
	_, err := languages.Lookup("cobol")
	if err == nil || !strings.Contains(err.Error(), `"cobol": the languages are lambda, puf`) {
		t.Errorf("got %v", err)
	}
	for _, name := range []string{"a.txt", "m", "a.m/b", ""} {
		if language := languages.OfFile(name); language != nil {
			t.Errorf("%q is taken for %s", name, language.Name)
		}
	}
}

func TestTheDefaultsCanServe(t *testing.T) {
	if !slices.Contains(languages.All, languages.Default) {
		t.Error("Default is not registered")
	}
	if !slices.Contains(languages.TermNames(), languages.DefaultForTerms.Name) {
		t.Error("DefaultForTerms does not read terms")
	}
}

func TestDescriptionsAreComplete(t *testing.T) {
	eachLanguage(t, func(t *testing.T, language *lang.Language, _ sample) {
		optional := []string{"ExactOutput", "IsMachineCode", "ReadTerm", "Project", "KeepsConstants", "Interprets", "DefinitionHelp", "ExpandPath"}
		for field, value := range reflect.ValueOf(*language).Fields() {
			if value.IsZero() && !slices.Contains(optional, field.Name) {
				t.Errorf("it has no %s", field.Name)
			}
		}
		spec := ownMachine(t, language)
		if strategy := language.Dialect.Strategy; strategy != "" && !slices.Contains(spec.Strategies, strategy) {
			t.Errorf("%s does not take its strategy, %s", spec.Name, strategy)
		}
		if !spec.Watchable {
			t.Errorf("%s cannot trace all its programs", spec.Name)
		}
	})
}

func ownMachine(t *testing.T, language *lang.Language) machine.Spec {
	spec, err := registry.Lookup(language.Dialect.Machine)
	if err != nil {
		t.Fatal(err)
	}
	return spec
}

// sameDialect compares functions by their code, which reflect.DeepEqual will not.
func sameDialect(a, b core.Dialect) bool {
	if reflect.ValueOf(a.PrintFunction).Pointer() != reflect.ValueOf(b.PrintFunction).Pointer() {
		return false
	}
	a.PrintFunction, b.PrintFunction = nil, nil
	return reflect.DeepEqual(a, b)
}

// wantAnswer checks that p is in the dialect of language, and prints 42.
func wantAnswer(t *testing.T, language *lang.Language, p *core.Program, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
	if !sameDialect(p.Dialect, language.Dialect) {
		t.Errorf("the program has the dialect %+v", p.Dialect)
	}
	output, _ := machinetest.Run(t, ownMachine(t, language), p, machine.Settings{})
	if output != "42" {
		t.Errorf("the program prints %q", output)
	}
}

func TestEveryWayToReadGivesAProgramOfTheDialect(t *testing.T) {
	eachLanguage(t, func(t *testing.T, language *lang.Language, s sample) {
		file := source.NewFile("file", s.definition+"\n"+s.main+"\n")
		module, err := language.Load(file, lang.Options{})
		if err != nil {
			t.Fatal(err)
		}
		for _, expr := range []*source.File{nil, lang.Expression(s.use)} {
			p, err := module.Program(expr)
			wantAnswer(t, language, p, err)

			p, valueType, err := module.Value(expr)
			wantAnswer(t, language, p, err)
			if (valueType != nil) != language.Dialect.Typed {
				t.Errorf("the value has the type %v", valueType)
			}

			if language.ReadTerm != nil {
				p, err = language.ReadTerm(file.Whole(), expr.Whole(), lang.TermOptions{})
				wantAnswer(t, language, p, err)
			}
		}
	})
}

func TestDefinitionsAloneAreSoundButNoProgram(t *testing.T) {
	eachLanguage(t, func(t *testing.T, language *lang.Language, s sample) {
		in := lang.Input{Language: language, File: source.NewFile("file", s.definition)}
		if found := lang.Check(in); len(found) > 0 {
			t.Error(found)
		}
		_, err := lang.Read(in)
		if source.DiagnosticsOf(err) == nil {
			t.Errorf("reading gives %v", err)
		}
	})
}

func TestASyntaxErrorHasItsPlace(t *testing.T) {
	eachLanguage(t, func(t *testing.T, language *lang.Language, s sample) {
		found := lang.Check(lang.Input{Language: language, File: source.NewFile("file", s.definition+"\n)")})
		if !strings.HasPrefix(found.Error(), "file:2:1: ") {
			t.Errorf("got %q", found.Error())
		}
	})
}

func TestThePromptKeepsDefinitions(t *testing.T) {
	eachLanguage(t, func(t *testing.T, language *lang.Language, s sample) {
		newScope := func() lang.Scope {
			scope, err := language.NewScope(nil, lang.Options{})
			if err != nil {
				t.Fatal(err)
			}
			return scope
		}
		first := newScope()
		if language.Interprets { // which inherits imports, and not definitions
			_, err := first.DefineAll(s.definition)
			if err != nil {
				t.Fatal(err)
			}
			p, err := first.Program(s.use)
			wantAnswer(t, language, p, err)
			return
		}
		for _, line := range []string{s.definition, s.use} {
			_, isDefinition, err := first.Define(line)
			if err != nil || isDefinition != (line == s.definition) {
				t.Fatalf("%s gives %v, %v", line, isDefinition, err)
			}
		}
		second := newScope()
		errs := second.Inherit(first)
		if errs != nil || !slices.ContainsFunc(second.Names(), func(n lang.Name) bool { return n.Name == "inc" }) {
			t.Fatalf("inc is not inherited: %v", errs)
		}
		for _, line := range []string{s.use, "$$"} {
			p, err := second.Program(line)
			wantAnswer(t, language, p, err)
		}
	})
}
