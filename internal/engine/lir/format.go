package lir

import (
	"fmt"
	"math"
	"strings"

	"github.com/unwind-lang/unwind/internal/engine/heap"
)

// Names gives a listing the meaning of the numbers in linked code.
type Names interface {
	// Code names the function whose entry is at an offset, or gives "".
	Code(offset uint32) string
	// State names a field of heap.State, or a global.
	State(offset int32) string
	// Request names the Imm of a Host.
	Request(n int64) string
	// Word describes a header or a static value, or gives "".
	Word(w heap.Word) string
}

// Destination names where a jump or call goes: a function, or else its offset.
func Destination(names Names, offset uint32) string {
	if name := names.Code(offset); name != "" {
		return name
	}
	return fmt.Sprintf("%04x", offset)
}

var opNames = [...]string{
	Nop: "nop", Bind: "bind", Const: "const", Move: "move", Spill: "spill", Reload: "reload",
	Load: "load", Load8: "load8", Load32: "load32", Store: "store", LoadState: "loadstate", StoreState: "storestate",
	Load16: "load16", Store8: "store8", Store16: "store16", Store32: "store32",
	WordAdd: "wordadd", WordSub: "wordsub", WordMul: "wordmul", WordAnd: "wordand", WordOr: "wordor", WordXor: "wordxor",
	ShiftLeft: "shiftleft", ShiftRight: "shiftright", UnsignedShift: "unsignedshift", UpperProduct: "upperproduct",
	WordQuot: "wordquot", WordRem: "wordrem", UnsignedQuot: "unsignedquot", UnsignedRem: "unsignedrem", Tag: "tag", Untag: "untag",
	WordToFloat: "wordtofloat", Truncate: "truncate", FloatToBits: "floattobits", BitsToFloat: "bitstofloat",
	SingleToBits: "singletobits", BitsToSingle: "bitstosingle",
	Add: "add", Sub: "sub", Mul: "mul", Quot: "quot", Rem: "rem", Div: "div", Mod: "mod",
	FloatAdd: "floatadd", FloatSub: "floatsub", FloatMul: "floatmul", FloatDiv: "floatdiv", FloatSqrt: "floatsqrt",
	ToFloat: "tofloat", Floor: "floor", Mark: "mark", Jump: "jump", Branch: "branch", Compare: "compare", Test: "test",
	FloatBranch: "floatbranch", Infinite: "infinite", Switch: "switch",
	Reserve: "reserve", Alloc: "alloc", Tick: "tick", Eval: "eval", Call: "call", Enter: "enter", Apply: "apply", Host: "host",
	TailCall: "tailcall", TailApply: "tailapply", Ret: "ret", TailEval: "taileval", Update: "update", Trap: "trap", Barrier: "barrier",
}

func (op Op) String() string { return opNames[op] }

func (c Cond) String() string {
	return [...]string{"=", "≠", "<", "≥", ">", "≤", "<u", "≥u"}[c]
}

func (r Reg) String() string {
	if r.IsFloat() {
		return fmt.Sprint("f", int(r-F0))
	}
	return fmt.Sprint("r", int(r))
}

// Format returns an allocated instruction of f as text.
func (f *Func) Format(in *Instr, names Names) string {
	text := strings.TrimSpace(in.Op.String() + " " + f.operands(in, names))
	if in.Dst != None && in.Op != Compare {
		text = in.Dst.String() + " = " + text
	}
	if in.Branches() {
		text += fmt.Sprint(" → L", in.Target)
	}
	return text
}

func (f *Func) operands(in *Instr, names Names) string {
	switch in.Op {
	case Const:
		return in.second(names)
	case Move, Tag, Untag, FloatSqrt, WordToFloat, Truncate, FloatToBits, BitsToFloat, SingleToBits, BitsToSingle,
		ToFloat, Floor, Infinite, Eval:
		return in.A.String()
	case Spill:
		return fmt.Sprint("slot", in.Off, ", ", in.A)
	case Reload:
		return fmt.Sprint("slot", in.Off)
	case Load, Load8, Load16, Load32:
		return fmt.Sprintf("[%v%+d]", in.A, in.Off)
	case Store, Store8, Store16, Store32:
		return fmt.Sprintf("[%v%+d], %s", in.A, in.Off, in.second(names))
	case LoadState:
		return names.State(in.Off)
	case StoreState:
		return names.State(in.Off) + ", " + in.second(names)
	case Branch, Compare, FloatBranch:
		return fmt.Sprintf("%v %v %s", in.A, in.Cond, in.second(names))
	case Test:
		return fmt.Sprintf("%v&%d %v %d", in.A, in.Off, in.Cond, in.Imm)
	case Switch:
		return fmt.Sprintf("%v-%d in L%v else", in.A, in.Imm, f.Tables[in.Off])
	case Reserve, Alloc, Tick, Apply, TailApply:
		return fmt.Sprint(in.Imm)
	case Call, TailCall:
		return in.Callee.Name
	case Host:
		return names.Request(in.Imm)
	}
	if in.A == None {
		return ""
	}
	return in.A.String() + ", " + in.second(names)
}

// second returns B, or the constant that stands for it. # marks a small integer.
func (in *Instr) second(names Names) string {
	switch {
	case in.B != None:
		return in.B.String()
	case in.Dst.IsFloat():
		return fmt.Sprint(math.Float64frombits(uint64(in.Imm)))
	case in.Op == Store && in.Callee != nil:
		return "header of " + in.Callee.Name
	case in.Flags&SmallB != 0:
		return fmt.Sprint("#", heap.Word(in.Imm).Int())
	}
	if name := names.Word(heap.Word(in.Imm)); name != "" {
		return name
	}
	return fmt.Sprint(in.Imm)
}
