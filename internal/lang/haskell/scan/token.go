package scan

// A Token is a word, a literal or a symbol.
type Token struct {
	Kind Kind
	// StartsLine says that it is the first of its line, and so subject to the layout rule.
	StartsLine bool
	Start, End int // in the code
	// Text is its spelling. That of a name is without the Qualifier, and that of an
	// OverlapPragma is the word in it.
	Text, Qualifier string
}

// Kind says what a Token is.
type Kind uint8

// The kinds of token.
const (
	End     Kind = iota
	Invalid      // Scanner.Fault says why

	// NextItem and EndOfBlock are the semicolon and the closing brace that layout inserts.
	NextItem
	EndOfBlock

	VarID
	ConID
	VarSym // also -, and !, ~ and @ where they are operators
	ConSym // also :
	Literal
	OverlapPragma

	LeftParen
	RightParen
	LeftBracket
	RightBracket
	LeftBrace
	RightBrace
	Comma
	Semicolon
	Backquote
	Tick // a ' that begins no character

	DotDot
	DoubleColon
	Equals
	Backslash
	Bar
	LeftArrow
	RightArrow
	DoubleArrow
	At     // x@p
	TypeAt // f @t
	Bang   // f !x
	Tilde  // f ~x

	Underscore
	Case
	Class
	Data
	Default
	Deriving
	Do
	Else
	Foreign
	If
	Import
	In
	Infix // also infixl and infixr
	Instance
	Let
	Module
	Newtype
	Of
	Then
	Type
	Where
)

// IsKeyword reports whether k is a reserved word.
func (k Kind) IsKeyword() bool { return k > Underscore }

// Is reports whether t is an unqualified name of that spelling, such as hiding or -.
func (t *Token) Is(text string) bool {
	return t.Text == text && t.Qualifier == "" && VarID <= t.Kind && t.Kind <= ConSym
}

// Keyword returns the kind of a reserved word, or else VarID.
func Keyword(word string) Kind {
	switch word {
	case "_":
		return Underscore
	case "case":
		return Case
	case "class":
		return Class
	case "data":
		return Data
	case "default":
		return Default
	case "deriving":
		return Deriving
	case "do":
		return Do
	case "else":
		return Else
	case "foreign":
		return Foreign
	case "if":
		return If
	case "import":
		return Import
	case "in":
		return In
	case "infix", "infixl", "infixr":
		return Infix
	case "instance":
		return Instance
	case "let":
		return Let
	case "module":
		return Module
	case "newtype":
		return Newtype
	case "of":
		return Of
	case "then":
		return Then
	case "type":
		return Type
	case "where":
		return Where
	}
	return VarID
}

func symbolKind(symbol string) Kind {
	switch symbol {
	case "..":
		return DotDot
	case "::":
		return DoubleColon
	case "=":
		return Equals
	case `\`:
		return Backslash
	case "|":
		return Bar
	case "<-":
		return LeftArrow
	case "->":
		return RightArrow
	case "=>":
		return DoubleArrow
	}
	if symbol[0] == ':' {
		return ConSym
	}
	return VarSym
}

// Plain returns what a symbol stands for under UnicodeSyntax, which may be itself.
func Plain(symbol string) string {
	switch symbol {
	case "∷":
		return "::"
	case "⇒":
		return "=>"
	case "→":
		return "->"
	case "←":
		return "<-"
	case "★":
		return "*"
	case "∀":
		return "forall"
	}
	return symbol
}

func punctuation(c byte) Kind {
	switch c {
	case '(':
		return LeftParen
	case ')':
		return RightParen
	case '[':
		return LeftBracket
	case ']':
		return RightBracket
	case '{':
		return LeftBrace
	case '}':
		return RightBrace
	case ',':
		return Comma
	case ';':
		return Semicolon
	case '`':
		return Backquote
	}
	return Invalid
}
