package arm64

import (
	"math"
	"math/bits"
)

// This file knows how instructions are encoded, and nothing of lir.

const instructionSize = 4

// Where the fields of an instruction begin. The destination is at bit 0.
const (
	firstField     = 5  // a register, the bits of a move, or the distance of a branch
	immediateField = 10 // a constant, the amount of a shift, or a third register
	offsetField    = 12 // an unscaled offset
	secondField    = 16 // a register
	partField      = 21 // which part of a register a move sets
	shiftField     = 22 // which kind of shift
	sizeField      = 30 // the logarithm of the size of a transfer
)

// The ranges of fields.
const (
	registerMask   = 1<<5 - 1
	immediateLimit = 1 << 12 // unsigned
	offsetLimit    = 1 << 8  // either way
	offsetMask     = 2*offsetLimit - 1
)

// Instructions on three registers, all of 64 bits.
const (
	add   = 0x8b000000
	adds  = 0xab000000
	sub   = 0xcb000000
	subs  = 0xeb000000
	and   = 0x8a000000
	ands  = 0xea000000
	orr   = 0xaa000000
	eor   = 0xca000000
	lslv  = 0x9ac02000
	lsrv  = 0x9ac02400
	asrv  = 0x9ac02800
	mul   = 0x9b007c00
	smulh = 0x9b407c00
	umulh = 0x9bc07c00
	udiv  = 0x9ac00800
	sdiv  = 0x9ac00c00
	msub  = 0x9b008000 // takes minuend as well
	fadd  = 0x1e602800
	fsub  = 0x1e603800
	fmul  = 0x1e600800
	fdiv  = 0x1e601800
	fcmp  = 0x1e602000 // has no destination
)

// Instructions on two registers.
const (
	fmov          = 0x1e604000
	fmovFromInt   = 0x9e670000
	fmovToInt     = 0x9e660000
	fmovFromInt32 = 0x1e270000
	fmovToInt32   = 0x1e260000
	fcvtToSingle  = 0x1e624000
	fcvtToDouble  = 0x1e22c000
	fcvtzs        = 0x9e780000
	fsqrt         = 0x1e61c000
	scvtf         = 0x9e620000
	fcvtms        = 0x9e700000
)

// A constant is built in four pieces.
const (
	pieces    = 4
	pieceBits = 16
)

// Moves of one piece. movz clears the others, movn complements all, and movk keeps
// the others.
const (
	movn = 0x92800000
	movz = 0xd2800000
	movk = 0xf2800000

	moveMask = 0xff800000
)

// Branches.
const (
	b     = 0x14000000
	bl    = 0x94000000
	bCond = 0x54000000
	tbz   = 0x36000000
	tbnz  = 0x37000000
	br    = 0xd61f0000
	blr   = 0xd63f0000
	ret   = 0xd65f0000
	adr   = 0x10000000
	brk   = 0xd4200000

	bCondMask = 0xff000000
	tbzMask   = 0x7e000000 // which tbnz passes too
)

// A transfer is a load or a store, in its form with an unscaled offset.
type transfer uint32

const (
	load       transfer = 0xf8400000
	load32     transfer = 0xb8400000
	load16     transfer = 0x78400000
	load8      transfer = 0x38400000
	loadFloat  transfer = 0xfc400000
	store      transfer = 0xf8000000
	store32    transfer = 0xb8000000
	store16    transfer = 0x78000000
	store8     transfer = 0x38000000
	storeFloat transfer = 0xfc000000
)

// The other forms of a transfer.
const (
	scaledForm   = 0x01000000
	registerForm = 0x00206800
	preIndexed   = 0x00000c00
)

// A condition tests the flags. The lowest bit negates it.
type condition uint32

const (
	eq condition = 0
	ne condition = 1
	hs condition = 2
	lo condition = 3
	mi condition = 4
	vs condition = 6
	ge condition = 10
	lt condition = 11
	gt condition = 12
	le condition = 13
)

// These modify the last operand of an instruction on three registers.
func lsl(n uint32) uint32 { return n << immediateField }
func lsr(n uint32) uint32 { return 1<<shiftField | n<<immediateField }
func asr(n uint32) uint32 { return 2<<shiftField | n<<immediateField }

// minuend is what msub subtracts the product from.
func minuend(r reg) uint32 { return uint32(r) << immediateField }

// An encoder appends instructions. Where an operand does not fit, it uses temp3.
type encoder struct{ code []uint32 }

func (e *encoder) emit(in uint32) { e.code = append(e.code, in) }

func (e *encoder) op2(op uint32, d, n reg) { e.emit(op | uint32(n<<firstField|d)) }

func (e *encoder) op3(op uint32, d, n, m reg) { e.op2(op|uint32(m<<secondField), d, n) }

func (e *encoder) move(d, n reg) {
	if d != n {
		e.op3(orr, d, zero, n)
	}
}

func (e *encoder) move16(op uint32, d reg, part int, value uint16) {
	e.emit(op | uint32(part)<<partField | piece(value) | uint32(d))
}

// piece is the field of a move that has its bits.
func piece(value uint16) uint32 { return uint32(value) << firstField }

// constant sets d. Its first move also fills the other pieces with the sign, and
// then only those that differ from that need a move.
func (e *encoder) constant(d reg, value int64) {
	first, fill := uint32(movz), uint16(0)
	if value < 0 {
		first, fill = movn, math.MaxUint16
	}
	started := false
	for part := range pieces {
		want := uint16(value >> (part * pieceBits))
		switch {
		case want == fill:
		case started:
			e.move16(movk, d, part, want)
		default:
			e.move16(first, d, part, want^fill)
			started = true
		}
	}
	if !started { // 0 or -1
		e.move16(first, d, 0, 0)
	}
}

// arithmetic emits add, adds, sub or subs with a constant. The flags are as for a
// register that holds it.
func (e *encoder) arithmetic(op uint32, d, n reg, value int64) {
	// Flipping these bits gives the form with a constant, and the opposite operation.
	const immediateForm, opposite = 0x91000000 ^ add, add ^ sub
	switch {
	case 0 <= value && value < immediateLimit:
		e.op2(op^immediateForm|uint32(value)<<immediateField, d, n)
	case -immediateLimit < value && value < 0:
		e.op2(op^immediateForm^opposite|uint32(-value)<<immediateField, d, n)
	default:
		e.constant(temp3, value)
		e.op3(op, d, n, temp3)
	}
}

// logic emits and, ands, orr or eor with a constant, which fits if it is one run of ones.
func (e *encoder) logic(op uint32, d, n reg, mask int64) {
	const immediateForm = 0x92400000 ^ and
	low, ones := bits.TrailingZeros64(uint64(mask)), bits.OnesCount64(uint64(mask))
	if mask == 0 || mask == -1 || bits.Len64(uint64(mask)) != low+ones {
		e.constant(temp3, mask)
		e.op3(op, d, n, temp3)
		return
	}
	// The constant is given as so many ones, rotated right.
	const wordBits = 64
	rotation := uint32(wordBits-low) % wordBits
	e.op2(op^immediateForm|rotation<<secondField|uint32(ones-1)<<immediateField, d, n)
}

// shift sets d to n with a modifier, such as lsl(1).
func (e *encoder) shift(d, n reg, modifier uint32) { e.op3(orr|modifier, d, zero, n) }

// access loads or stores r at base+offset.
func (e *encoder) access(op transfer, r, base reg, offset int32) {
	switch size := int32(1) << (op >> sizeField); {
	case -offsetLimit <= offset && offset < offsetLimit:
		e.op2(uint32(op)|unscaled(offset), r, base)
	case offset > 0 && offset%size == 0 && offset/size < immediateLimit:
		e.op2(uint32(op)|scaledForm|uint32(offset/size)<<immediateField, r, base)
	default:
		e.constant(temp3, int64(offset))
		e.op3(uint32(op)|registerForm, r, base, temp3)
	}
}

// unscaled is the field of a transfer that has an offset in bytes.
func unscaled(offset int32) uint32 { return (uint32(offset) & offsetMask) << offsetField }

// push lowers base by a number of bytes and stores r there.
func (e *encoder) push(r, base reg, bytes int32) {
	if bytes <= offsetLimit {
		e.op2(uint32(store)|preIndexed|unscaled(-bytes), r, base)
		return
	}
	e.arithmetic(sub, base, base, int64(bytes))
	e.access(store, r, base, 0)
}

// aim makes the branch or adr at one index go to another, and reports whether it
// reaches.
func (e *encoder) aim(from, to int) bool {
	field, width := distanceField(e.code[from])
	distance := to - from
	mask := uint32(1)<<width - 1
	e.code[from] |= (uint32(distance) & mask) << field
	reach := 1 << (width - 1)
	return -reach <= distance && distance < reach
}

// distanceField returns where a branch or adr has its distance, in instructions,
// and in how many bits.
func distanceField(in uint32) (field, width int) {
	const jumpBits, conditionalBits, testBits = 26, 19, 14
	switch {
	case in == b || in == bl:
		return 0, jumpBits
	case in&tbzMask == tbz:
		return firstField, testBits
	}
	return firstField, conditionalBits
}

// opposite returns the branch that is taken when the given one is not.
func opposite(branch uint32) uint32 {
	if branch&bCondMask == bCond {
		return branch ^ 1
	}
	return branch ^ (tbz ^ tbnz)
}
