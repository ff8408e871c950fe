// Package layout applies Haskell's layout rule to tokens (Report 10.3).
//
// The Report's function L must know whether a token would be a parse error. So here the parser
// drives: it opens a block where the grammar has one, and closes it at the first token that
// cannot continue it. A Reader only compares the first token of each line with the innermost
// block, and shows a NextItem or an EndOfBlock in front of it.
package layout

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/scan"
)

// A Block is a list of items that indentation or braces delimit.
type Block struct {
	// Keyword is what opened it. Between the guards of If there is no NextItem.
	Keyword scan.Kind
	// Column is that of its items, or 0 between braces.
	Column int
	// Start and End are those of its first token.
	Start, End int
}

// A Line records how layout took the present line, in order to explain an error.
type Line struct {
	First  scan.Token
	Column int
	// After is the kind of the token before it.
	After scan.Kind
	// Left is the last block that it ended, and Continued the block whose item it continues by
	// being indented further. The Column of either is 0 if there is none.
	Left, Continued Block
}

// A Reader is a Scanner with layout. A copy can be put back, if no block that was open has closed.
type Reader struct {
	scan.Scanner
	// Kind is that of the Token, or of what layout puts before it.
	Kind scan.Kind
	// Previous is the last token that was passed.
	Previous scan.Token
	Line     Line

	blocks []Block
	// isPlaced says that the Token is known to belong to the present item.
	isPlaced bool
}

// New returns a Reader outside any block.
func New(s scan.Scanner) Reader {
	r := Reader{Scanner: s}
	r.arrive()
	return r
}

// Next passes a token or a NextItem. Only Close passes an EndOfBlock.
func (r *Reader) Next() {
	if r.Kind == scan.NextItem {
		r.isPlaced = true
		r.Kind = r.Token.Kind
		return
	}
	r.Previous = r.Token
	r.Scanner.Next()
	r.arrive()
}

// Jump passes over the code up to the line that starts at an offset.
func (r *Reader) Jump(offset int) {
	r.Previous = scan.Token{Start: offset, End: offset}
	r.Scanner.Jump(offset)
	r.arrive()
}

// Peek returns the token after the present one, without regard to layout.
func (r *Reader) Peek() scan.Token {
	ahead := r.Scanner
	ahead.Next()
	return ahead.Token
}

func (r *Reader) arrive() {
	r.isPlaced = !r.Token.StartsLine
	if r.Token.StartsLine {
		r.Line = Line{First: r.Token, Column: r.Column(), After: r.Previous.Kind}
	}
	r.place()
}

// place sets Kind.
func (r *Reader) place() {
	r.Kind = r.Token.Kind
	if r.isPlaced && r.Kind != scan.End {
		return
	}
	block := r.Innermost()
	switch {
	case block.Column == 0:
	case r.Kind == scan.End, r.Line.Column < block.Column:
		r.Kind = scan.EndOfBlock
	case r.Line.Column > block.Column:
		if r.Line.Continued.Column == 0 {
			r.Line.Continued = block
		}
	case block.Keyword != scan.If:
		r.Kind = scan.NextItem
	}
}

// Innermost returns the block that the token is in, or the zero Block.
func (r *Reader) Innermost() Block {
	if len(r.blocks) == 0 {
		return Block{}
	}
	return r.blocks[len(r.blocks)-1]
}

// Open begins a block at the token, unless it is not indented further than the enclosing
// block, or with mayAlign as far. Then the block is empty, and needs no Close.
func (r *Reader) Open(keyword scan.Kind, mayAlign bool) bool {
	column, enclosing := r.Column(), r.Innermost().Column
	if r.Token.Kind == scan.End || column < enclosing || column == enclosing && !mayAlign {
		return false
	}
	r.blocks = append(r.blocks, Block{Keyword: keyword, Column: column, Start: r.Token.Start, End: r.Token.End})
	if r.Token.StartsLine {
		r.Line.Continued = Block{}
	}
	r.isPlaced = true
	r.Kind = r.Token.Kind
	return true
}

// Close ends the block that Open began: at an EndOfBlock, or by the parse-error rule.
func (r *Reader) Close() {
	if r.Kind == scan.EndOfBlock && r.Token.Kind != scan.End {
		r.Line.Left = r.Innermost()
	}
	r.blocks = r.blocks[:len(r.blocks)-1]
	r.place()
}

// OpenBrace passes a {, after which indentation means nothing.
func (r *Reader) OpenBrace(keyword scan.Kind) {
	r.blocks = append(r.blocks, Block{Keyword: keyword, Start: r.Token.Start, End: r.Token.End})
	r.Kind = r.Token.Kind
	r.Next()
}

// CloseBrace passes a }.
func (r *Reader) CloseBrace() {
	r.blocks = r.blocks[:len(r.blocks)-1]
	r.Next()
}

// Abandon leaves all blocks but the outermost, after an error.
func (r *Reader) Abandon() {
	r.blocks = r.blocks[:min(len(r.blocks), 1)]
	r.isPlaced = !r.Token.StartsLine
	r.place()
}
