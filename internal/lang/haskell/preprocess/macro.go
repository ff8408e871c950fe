package preprocess

import (
	"fmt"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/unwind-lang/unwind/internal/source"
)

// The limits on macros.
const (
	maxExpansion  = 16 << 20 // bytes in all
	maxMacroDepth = 200
)

type macro struct {
	isFunction bool
	params     []string
	body       string
	// isActive says that it is being expanded, so that it does not call itself.
	isActive bool
}

// packages are those that come with GHC 9.0.2, with their versions.
const packages = `array-0.5.4 base-4.15.1 bytestring-0.10.12 containers-0.6.4 deepseq-1.4.5 ghc_prim-0.7.0
	mtl-2.2.2 parsec-3.1.14 pretty-1.1.3 QuickCheck-2.14.2 random-1.2.1 split-0.2.3 text-1.2.5 transformers-0.5.6`

func (c *cpp) predefine(definitions []string) {
	c.define("__GLASGOW_HASKELL__ 900")
	c.define("__GLASGOW_HASKELL_PATCHLEVEL1__ 2")
	c.define("MIN_VERSION_GLASGOW_HASKELL(a,b,c,d) ((a)*100+(b)<900||(a)*100+(b)==900&&((c)<2||(c)==2&&(d)<=0))")
	c.define("__FILE__ " + strconv.Quote(c.file.Name))
	c.define("__LINE__")
	c.define(strings.Replace(runtime.GOOS, "windows", "mingw32", 1) + "_HOST_OS 1")
	c.define(strings.NewReplacer("amd64", "x86_64", "arm64", "aarch64").Replace(runtime.GOARCH) + "_HOST_ARCH 1")
	for entry := range strings.FieldsSeq(packages) {
		name, version, _ := strings.Cut(entry, "-")
		parts := strings.Split(version, ".")
		c.define(fmt.Sprintf("VERSION_%s %q", name, version))
		c.define(fmt.Sprintf("MIN_VERSION_%s(a,b,c) ((a)<%[2]s||(a)==%[2]s&&((b)<%[3]s||(b)==%[3]s&&(c)<=%[4]s))",
			name, parts[0], parts[1], parts[2]))
	}
	for _, definition := range definitions {
		name, value, hasValue := strings.Cut(definition, "=")
		if !hasValue {
			value = "1"
		}
		c.define(name + " " + value)
	}
}

func (c *cpp) define(line string) {
	name := line[:nameEnd(line, 0)]
	m := &macro{body: line[len(name):]}
	isWhole := name != ""
	if strings.HasPrefix(m.body, "(") {
		params, body, isClosed := strings.Cut(m.body[1:], ")")
		m.isFunction, m.body = true, body
		m.params = strings.Fields(strings.ReplaceAll(params, ",", " "))
		isWhole = isWhole && isClosed
	}
	if !isWhole {
		c.fail("write #define NAME text, or #define NAME(x, y) text", "this #define cannot be read")
	}
	m.body = strings.TrimSpace(m.body)
	c.macros[name] = m
}

// replace returns what stands for the lexeme from start to end, if it is a comment of C or the
// call of a macro, and where that ends.
func (c *cpp) replace(code string, start, end int) (replacement string, after int, ok bool) {
	name := code[start:end]
	if strings.HasPrefix(name, "/*") {
		if !strings.HasSuffix(name[2:], "*/") {
			c.fail("with CPP, /* begins a comment, even inside one of Haskell", "this /* has no */")
		}
		return "", end, true
	}
	m := c.macros[name]
	if m == nil || m.isActive {
		return "", end, false
	}
	if name == "__LINE__" {
		line, _ := c.file.Position(int(c.at.Start))
		return strconv.Itoa(line), end, true
	}
	var args []string
	if m.isFunction {
		rest := strings.TrimLeft(code[end:], " \t\n")
		if !strings.HasPrefix(rest, "(") {
			return "", end, false
		}
		args, end = c.arguments(code, len(code)-len(rest)+1)
		if len(args) != max(len(m.params), 1) {
			c.fail("give it one for each parameter", "the macro %s has %s, but is given %s", name, source.Count(len(m.params), "parameter"), source.Count(len(args), "argument"))
			return "", end, true
		}
	}
	body := c.substitute(m, args)
	m.isActive = true
	replacement = c.rescan(body)
	m.isActive = false
	return replacement, end, true
}

// arguments reads and expands those of a call, from after its opening bracket.
func (c *cpp) arguments(code string, start int) (args []string, end int) {
	depth := 0
	for i := start; i < len(code); i = lexemeEnd(code, i) {
		switch {
		case code[i] == '(':
			depth++
		case code[i] == ')' && depth > 0:
			depth--
		case code[i] == ')', code[i] == ',' && depth == 0:
			args = append(args, c.rescan(strings.ReplaceAll(code[start:i], "\n", " ")))
			start = i + 1
			if code[i] == ')' {
				return args, start
			}
		}
	}
	c.fail("add the )", "the arguments of this macro do not end")
	return args, len(code)
}

// substitute puts arguments for parameters, even in strings. A comment joins its neighbours.
func (c *cpp) substitute(m *macro, args []string) string {
	var b strings.Builder
	for end := 0; end < len(m.body) && b.Len() <= maxExpansion; {
		start := end
		end = lexemeEnd(m.body, start)
		if m.body[start] == '"' || m.body[start] == '\'' {
			end = start + 1
		}
		text := m.body[start:end]
		name := strings.TrimRight(text, "'")
		if i := slices.Index(m.params, name); i >= 0 {
			b.WriteString(args[i] + text[len(name):])
		} else if !strings.HasPrefix(text, "/*") {
			b.WriteString(text)
		}
	}
	return b.String()
}

// rescan returns code with its macros replaced.
func (c *cpp) rescan(code string) string {
	c.depth++
	defer func() { c.depth-- }()
	c.work += len(code) + 1
	if c.depth > maxMacroDepth || c.work > maxExpansion {
		c.fail("use functions instead", "macros nest more than %d deep or make more than %d MB, which is their limit", maxMacroDepth, maxExpansion>>20)
	}
	var b strings.Builder
	for end := 0; end < len(code) && c.fault == nil; {
		c.meter.Poll()
		start := end
		end = lexemeEnd(code, start)
		text, after, ok := c.replace(code, start, end)
		if !ok {
			text = code[start:end]
		}
		b.WriteString(text)
		end = after
	}
	return b.String()
}

// lexemeEnd returns the end of the name, string, character or comment of C at start, or else
// of one byte.
func lexemeEnd(code string, start int) int {
	rest := code[start:]
	switch {
	case strings.HasPrefix(rest, "/*"):
		inside, _, _ := strings.Cut(rest[2:], "*/")
		return min(start+len(inside)+len("/**/"), len(code))
	case strings.HasPrefix(rest, `'\`) && len(rest) > 3 && rest[3] == '\'':
		return start + len(`'\n'`)
	case rest[0] == '\'' && len(rest) > 2 && rest[1] != '\n' && rest[2] == '\'':
		return start + len(`'c'`)
	case rest[0] == '"':
		return stringEnd(code, start)
	}
	return max(nameEnd(code, start), start+1)
}

// stringEnd is after the closing quote, or else at the end of the line.
func stringEnd(code string, start int) int {
	for i := start + 1; i < len(code); i++ {
		switch code[i] {
		case '\\':
			i++
		case '"':
			return i + 1
		case '\n':
			return i
		}
	}
	return len(code)
}

func nameEnd(code string, start int) int {
	end := start
	for end < len(code) && (isNameByte(code[end]) || code[end] == '\'' && end > start) {
		end++
	}
	return end
}

func isNameByte(c byte) bool {
	return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || isDigit(c) || c == '_' || c >= utf8.RuneSelf
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }
