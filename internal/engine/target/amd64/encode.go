package amd64

import (
	"encoding/binary"
	"math/bits"
)

// This file knows how instructions are encoded, and nothing of lir.

// A register is the number that the processor knows a register by.
type register uint8

const (
	rax register = iota
	rcx
	rdx
	rbx
	rsp
	rbp
	rsi
	rdi
	r8
	r9
	r10
	r11
	r12
	r13
	r14
	r15
	xmm15 = r15
)

// An operand is the r/m half of an instruction: a register, or memory at
// base + index×scale + offset.
type operand struct {
	base, index register
	scale       uint8 // 0 if there is no index
	memory      bool
	relative    bool // to the next instruction, by an offset that is fixed later
	offset      int32
}

func direct(r register) operand           { return operand{base: r} }
func at(base register, off int32) operand { return operand{base: base, memory: true, offset: off} }

func indexed(base, index register, scale uint8, off int32) operand {
	return operand{base: base, index: index, scale: scale, memory: true, offset: off}
}

// nearby is memory at a distance that a fixup gives.
var nearby = operand{memory: true, relative: true}

// An opcode is up to two bytes, with a mandatory prefix above them, and flags.
type opcode uint32

const (
	wide     opcode = 1 << 24 // 64-bit operands
	byteWide opcode = 1 << 25 // the operand is a byte, which needs REX to name sil and its like
)

// Opcodes whose register is the destination, unless the name says otherwise.
const (
	opAdd       = wide | 0x03
	opOr        = wide | 0x0b
	opAnd       = wide | 0x23
	opAnd32     = opcode(0x23)
	opSub       = wide | 0x2b
	opXor       = wide | 0x33
	opCmp       = wide | 0x3b
	opMov       = wide | 0x8b
	opMov32     = opcode(0x8b)
	opMovTo     = wide | 0x89
	opMovzxByte = byteWide | 0x0fb6
	opMovzxHalf = opcode(0x0fb7)
	opMovByteTo = opcode(0x88)
	opMovHalfTo = opcode(0x660089)
	opMov32To   = opcode(0x89)
	opLea       = wide | 0x8d
	opLea32     = opcode(0x8d)
	opImul      = wide | 0x0faf
	opImulImm   = wide | 0x69

	opMovaps    = opcode(0x0f28)
	opXorps     = opcode(0x0f57)
	opMovsd     = opcode(0xf20f10)
	opMovsdTo   = opcode(0xf20f11)
	opSqrtsd    = opcode(0xf20f51)
	opAddsd     = opcode(0xf20f58)
	opMulsd     = opcode(0xf20f59)
	opSubsd     = opcode(0xf20f5c)
	opDivsd     = opcode(0xf20f5e)
	opUcomisd   = opcode(0x660f2e)
	opCvtsd2ss  = opcode(0xf20f5a)
	opCvtss2sd  = opcode(0xf30f5a)
	opMovd      = opcode(0x660f6e)
	opMovdTo    = opcode(0x660f7e)
	opMovq      = wide | opMovd
	opMovqTo    = wide | opMovdTo
	opCvtsi2sd  = wide | 0xf20f2a
	opCvttsd2si = wide | 0xf20f2c
)

// Opcodes that take one of the extensions below in place of a register.
const (
	groupImm     = wide | 0x81
	groupImm8    = wide | 0x83
	groupByteImm = byteWide | 0x80
	groupShift   = wide | 0xc1
	groupShiftCL = wide | 0xd3
	groupMovImm  = wide | 0xc7
	groupTest    = byteWide | 0xf6
	groupUnary   = wide | 0xf7
	groupControl = opcode(0xff)
)

const (
	extAdd, extOr, extSbb, extAnd, extSub, extXor, extCmp register = 0, 1, 3, 4, 5, 6, 7
	extShl, extShr, extSar                                register = 4, 5, 7
	extMul, extDiv, extIdiv                               register = 4, 6, 7
	extCall, extJmp                                       register = 2, 4
)

// Bytes that are encoded by hand.
const (
	escape      = 0x0f // begins an opcode of two bytes
	undefined   = 0x0b // ud2, after escape
	jumpIfShort = 0x70 // plus a condition
	jumpIfNear  = 0x80 // plus a condition, after escape
	fillSign    = 0x99 // cqo, after rexW
	movImm      = 0xb8 // plus a register
	retNear     = 0xc3
	breakpoint  = 0xcc
	callNear    = 0xe8
	jumpNear    = 0xe9
	jumpShort   = 0xeb
)

// An instruction has three bits for a register. The REX prefix has the fourth bit of
// each, and says whether the operands are of 64 bits.
const (
	rex  = 0x40
	rexW = 8 // wide
	rexR = 4 // the register
	rexX = 2 // the operand's index
	rexB = 1 // the operand's base
)

func (r register) low() byte { return byte(r & 7) }

// rexBit returns bit if r needs its fourth.
func (r register) rexBit(bit byte) byte { return byte(r>>3) * bit }

// A condition is the low four bits of a conditional jump. The lowest negates it.
type condition uint8

const (
	overflow     condition = 0x0
	below        condition = 0x2
	aboveEqual   condition = 0x3
	equal        condition = 0x4
	notEqual     condition = 0x5
	belowEqual   condition = 0x6
	above        condition = 0x7
	unordered    condition = 0xa
	less         condition = 0xc
	greaterEqual condition = 0xd
	lessEqual    condition = 0xe
	greater      condition = 0xf
	always       condition = 0x10
)

func (c condition) not() condition { return c ^ 1 }

// An encoder appends instructions to text.
type encoder struct{ text []byte }

func (e *encoder) bytes(b ...byte) { e.text = append(e.text, b...) }
func (e *encoder) int32(n int32)   { e.text = binary.LittleEndian.AppendUint32(e.text, uint32(n)) }

func fits8(n int64) bool  { return n == int64(int8(n)) }
func fits32(n int64) bool { return n == int64(int32(n)) }

// op encodes an instruction with a register, or an extension, and an operand.
func (e *encoder) op(code opcode, r register, m operand) {
	prefix, first, last := byte(code>>16), byte(code>>8), byte(code)
	if prefix != 0 {
		e.bytes(prefix)
	}
	extension := r.rexBit(rexR) | m.index.rexBit(rexX) | m.base.rexBit(rexB)
	if code&wide != 0 {
		extension |= rexW
	}
	namesNewByte := code&byteWide != 0 && !m.memory && m.base >= rsp
	if extension != 0 || namesNewByte {
		e.bytes(rex | extension)
	}
	if first != 0 {
		e.bytes(first)
	}
	e.bytes(last)
	e.operand(r, m)
}

// The modes of a ModRM byte.
const (
	noOffset = iota
	offset8
	offset32
	inRegister
)

// fields packs a ModRM or SIB byte, which have parts of two, three and three bits.
func fields(top, middle, bottom byte) byte { return top<<6 | middle<<3 | bottom }

// operand encodes the ModRM byte and what follows it. Two bases mean something
// else there: rsp says that a SIB byte follows, and rbp with no offset says that
// the address is relative. So they, and r12 and r13, need the longer forms.
func (e *encoder) operand(r register, m operand) {
	base := m.base.low()
	if !m.memory {
		e.bytes(fields(inRegister, r.low(), base))
		return
	}
	if m.relative {
		e.bytes(fields(noOffset, r.low(), rbp.low()))
		e.int32(0)
		return
	}
	mode := m.mode()
	switch {
	case m.scale != 0:
		logScale := byte(bits.TrailingZeros8(m.scale))
		e.bytes(fields(mode, r.low(), rsp.low()), fields(logScale, m.index.low(), base))
	case base == rsp.low():
		noIndex := rsp.low()
		e.bytes(fields(mode, r.low(), rsp.low()), fields(0, noIndex, base))
	default:
		e.bytes(fields(mode, r.low(), base))
	}
	switch mode {
	case offset8:
		e.bytes(byte(m.offset))
	case offset32:
		e.int32(m.offset)
	}
}

// mode returns the shortest that suits an operand in memory.
func (m operand) mode() byte {
	switch {
	case m.offset == 0 && m.base.low() != rbp.low():
		return noOffset
	case fits8(int64(m.offset)):
		return offset8
	}
	return offset32
}

func (e *encoder) move(dst, src register) {
	if dst != src {
		e.op(opMov, dst, direct(src))
	}
}

// moveImm leaves the flags alone.
func (e *encoder) moveImm(dst register, n int64) {
	switch {
	case n == int64(uint32(n)): // a move of 32 bits clears the upper half
		if dst >= r8 {
			e.bytes(rex | rexB)
		}
		e.bytes(movImm | dst.low())
		e.int32(int32(n))
	case fits32(n):
		e.op(groupMovImm, 0, direct(dst))
		e.int32(int32(n))
	default:
		e.moveImm64(dst, n)
	}
}

func (e *encoder) moveImm64(dst register, n int64) {
	e.bytes(rex|rexW|dst.rexBit(rexB), movImm|dst.low())
	e.text = binary.LittleEndian.AppendUint64(e.text, uint64(n))
}

// storeImm may use rax.
func (e *encoder) storeImm(m operand, n int64) {
	if fits32(n) {
		e.op(groupMovImm, 0, m)
		e.int32(int32(n))
		return
	}
	e.moveImm(rax, n)
	e.op(opMovTo, rax, m)
}

// immediate encodes add, and, cmp or their like with a constant. It may use rdx.
func (e *encoder) immediate(ext, r register, n int64) {
	switch {
	case fits8(n):
		e.op(groupImm8, ext, direct(r))
		e.bytes(byte(n))
	case fits32(n):
		e.op(groupImm, ext, direct(r))
		e.int32(int32(n))
	default:
		e.moveImm(rdx, n)
		e.op(opAdd|opcode(ext)<<3, r, direct(rdx)) // the opcodes are eight apart, in this order
	}
}

func (e *encoder) shift(ext, r register, by int64) {
	if by != 0 {
		e.op(groupShift, ext, direct(r))
		e.bytes(byte(by))
	}
}

func (e *encoder) testByte(r register, mask byte) {
	e.op(groupTest, 0, direct(r))
	e.bytes(mask)
}

func (e *encoder) compareByte(m operand, n byte) {
	e.op(groupByteImm, extCmp, m)
	e.bytes(n)
}

// signExtend fills rdx with the sign of rax.
func (e *encoder) signExtend() { e.bytes(rex|rexW, fillSign) }

func (e *encoder) ret() { e.bytes(retNear) }
