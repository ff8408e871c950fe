package engine

import (
	"fmt"
	"math"
	"strconv"

	"github.com/unwind-lang/unwind/internal/engine/heap"
	"github.com/unwind-lang/unwind/internal/engine/lir"
	"github.com/unwind-lang/unwind/internal/engine/lower"
	"github.com/unwind-lang/unwind/internal/machine"
)

// Listing returns the machine code or, for bytecode, the instructions that it
// encodes. The run-time routines come last.
func (c *code) Listing() machine.Listing {
	var listing machine.Listing
	for _, routines := range []bool{false, true} {
		for _, f := range c.unit.Funcs {
			if routines != (f.Definition == "") {
				continue
			}
			section := machine.Section{Title: f.Name}
			if c.cpu != nil {
				section.Lines = c.machineLines(f)
			} else {
				section.Lines = c.portableLines(f)
			}
			listing.Sections = append(listing.Sections, section)
		}
	}
	return listing
}

func (c *code) machineLines(f *lir.Func) (lines []machine.Line) {
	start, end := c.extent(f)
	for offset := int(start); offset < int(end); {
		text, comment, size := c.cpu.disassemble(c.region.Bytes(), offset, c)
		if text != "" {
			lines = append(lines, machine.Line{Margin: []string{fmt.Sprintf("%04x", offset)}, Text: text, Comment: comment, Span: f.Span})
		}
		offset += size
	}
	return lines
}

func (c *code) portableLines(f *lir.Func) (lines []machine.Line) {
	label := ""
	for i := range f.Code {
		in := &f.Code[i]
		if in.Op == lir.Mark {
			label += fmt.Sprintf("L%d:", in.Target)
			continue
		}
		lines = append(lines, machine.Line{Margin: []string{label}, Text: f.Format(in, c), Span: f.Span})
		label = ""
	}
	return lines
}

// Code implements lir.Names.
func (c *code) Code(offset uint32) string {
	if f := c.funcAt(offset); c.entry(f) == offset {
		return f.Name
	}
	return ""
}

var stateNames = [...]string{
	"hp", "sp", "fuel", "heapLimit", "youngStart", "youngSize", "remembered", "rememberedLimit",
	"displaced", "codeBase", "hostSP", "request", "caller", "text", "textLimit",
}

// State implements lir.Names.
func (c *code) State(offset int32) string {
	switch {
	case offset >= heap.OffsetGlobals:
		return c.unit.Globals[(offset-heap.OffsetGlobals)/heap.WordSize].Name
	case offset >= heap.OffsetArgs:
		return fmt.Sprint("arg", (offset-heap.OffsetArgs)/heap.WordSize)
	}
	return stateNames[offset/heap.WordSize]
}

// Request implements lir.Names.
func (c *code) Request(n int64) string {
	if request := lower.Request(n); request >= lower.FirstPrimitive {
		return c.unit.Primitives[request-lower.FirstPrimitive].Name
	}
	return requestNames[n]
}

var requestNames = [lower.FirstPrimitive]string{
	lower.Done: "done", lower.Yield: "yield", lower.Collect: "collect", lower.Drain: "drain", lower.Unpack: "unpack",
	lower.BlackHole: "black hole", lower.NotFunction: "not a function", lower.Order: "order", lower.Throw: "throw",
}

// Word implements lir.Names.
func (c *code) Word(w heap.Word) string {
	if index := (w - c.staticBase()) / heap.WordSize; w.IsPointer() && index < heap.Word(len(c.unit.Static)) {
		return c.describeStatic(w)
	}
	kind := w.Kind()
	number := int(w.Info()) - heap.DataInfo
	hasCode := (kind == heap.Thunk || kind >= heap.Function) && w.Tag() == heap.AtomTag && !w.IsHole()
	switch {
	case kind == heap.Data && 0 <= number && number < len(c.unit.Constructors):
		return "header of " + c.unit.Constructors[number].Name
	case hasCode && c.Code(w.Info()) != "":
		return "header of " + c.Code(w.Info())
	}
	return ""
}

func (c *code) describeStatic(w heap.Word) string {
	if w.Tag() == heap.ConsTag {
		return describeList(w)
	}
	if header := *w.At(0); header.Kind() >= heap.Function {
		return "closure of " + c.Code(header.Info())
	}
	return "static " + c.value(w).String()
}

// describeList quotes the start of a static list, if that looks like text.
func describeList(w heap.Word) string {
	const longest = 24
	var text []rune
	for ; w.Tag() == heap.ConsTag && len(text) < longest; w = *w.At(1) {
		head := *w.At(0)
		if !head.IsSmall() || head.Int() < '\t' || head.Int() > math.MaxUint16 {
			return "static list"
		}
		text = append(text, rune(head.Int()))
	}
	if w != heap.Nil {
		text = append(text, '…')
	}
	return strconv.Quote(string(text))
}
