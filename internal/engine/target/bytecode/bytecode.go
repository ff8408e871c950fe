// Package bytecode is the engine's portable target: an interpreter for systems
// with no emitter or no executable memory, and for WebAssembly.
//
// It is a register machine that follows lir closely, and keeps the same stack,
// heap and calling convention as native code. Dispatch is most of its cost, so
// the assembler chooses an opcode for each form of operand, and fuses the pairs
// that profiles show to be most frequent into superinstructions.
package bytecode

import (
	"unsafe"

	"github.com/unwind-lang/unwind/internal/engine/lir"
)

// Registers is what the allocator may use.
var Registers = lir.Registers{General: generalRegisters, Float: floatRegisters}

// The registers are one array: general, then float, then one for the assembler.
const (
	generalRegisters = 32
	floatRegisters   = 16
	scratch          = generalRegisters + floatRegisters
)

// A Program is assembled code. It never changes, and serves many goroutines.
type Program struct{ code []instruction }

// An instruction has three registers and three other operands. An address in
// code is an offset in bytes, and y and z together may be one 64-bit word.
//
// Every return address follows an instruction whose z is the size in bytes of
// the frame with its return address, so a return pops both at once.
type instruction struct {
	op      opcode
	a, b, c uint8
	x, y, z int32
}

const instructionSize = int32(unsafe.Sizeof(instruction{}))

type opcode uint8

// The opcodes. Here yz is the word that y and z make, [n] is the word in memory
// at n, and "else x" gives where an instruction goes when it misses.
const (
	opData opcode = iota // never run: an entry of a table, or the z before an entry point

	opConst  // a = yz
	opMove   // a = b
	opSpill  // [sp+x] = a
	opReload // a = [sp+x]
	opLoad   // b = [a+x]
	opLoad8  // b = the byte at a+x
	opLoad16 // b = the 16 bits at a+x
	opLoad32 // b = the 32 bits at a+x
	opStore  // [a+x] = b
	opStore8 // the byte at a+x = b; likewise the next two
	opStore16
	opStore32
	opStoreConst // [a+x] = yz
	opLoadState  // a = [state+x]
	opStoreState // [state+x] = a

	opWordAdd // a = b + c; likewise down to opUnsignedRem
	opWordSub
	opWordMul
	opWordAnd
	opWordOr
	opWordXor
	opShiftLeft
	opShiftRight
	opUnsignedShift
	opUpperProduct
	opWordQuot
	opWordRem
	opUnsignedQuot
	opUnsignedRem
	opWordAddConst    // a = b + yz
	opWordAndConst    // a = b & yz
	opShiftLeftConst  // a = b << y
	opShiftRightConst // a = b >> y

	opTag // a = b, else x
	opUntag

	opAdd      // a = b + c, else x; likewise down to opMod
	opAddConst // yz is twice the integer to add
	opSub
	opMul
	opQuot
	opRem
	opDiv
	opMod

	opFloatAdd // a = b + c; likewise down to opFloatDiv
	opFloatSub
	opFloatMul
	opFloatDiv
	opFloatSqrt   // a = √b
	opWordToFloat // a = b; likewise the next three
	opTruncate
	opSingleToBits
	opBitsToSingle
	opToFloat // a = b, else x
	opFloor   // a = ⌊b⌋, else x

	// Branches go to x. Each group is in the order of lir.Cond, and those of words
	// against a register have no Gt or Le.
	opJump
	opEq // a = b
	opNe
	opLt
	opGe
	opEqConst // a = yz
	opNeConst
	opLtConst
	opGeConst
	opGtConst
	opLeConst
	opSmallEq // a = b, else z
	opSmallNe
	opSmallLt
	opSmallGe
	opSmallEqConst // a = y, else z
	opSmallNeConst
	opSmallLtConst
	opSmallGeConst
	opSmallGtConst
	opSmallLeConst
	opFloatEq // a = b
	opFloatNe
	opFloatLt
	opFloatGe
	opFloatGt
	opFloatLe
	opBelow // a < b, unsigned
	opAboveEq
	opTagEq // a & b = c, where b and c are numbers
	opTagNe
	opInfinite // a is not finite
	opSwitch   // go to the x of entry a-y among the z that follow, else x

	opReserve // y more bytes than usual fit, else x
	opAlloc   // a = hp + the number b, and hp += x
	opTick    // fuel -= y, else x
	opEval    // a = b evaluated, else x

	opCall      // call x
	opEnter     // move the thunk a to register 0, and call it
	opApply     // call register 0 if its kind is the number a, else x with Caller y
	opHost      // call Go with the request y
	opTailApply // as opApply
	opRet
	opTailEval
	opUpdate // else x
	opBarrier

	// Superinstructions.
	opMove2   // a = b, then c = x
	opMove3   // and then y = z
	opSpill2  // [sp+x] = a and [sp+y] = b
	opSpill3  // and [sp+z] = c
	opReload2 // the reverse of opSpill2
	opReload3
	opLoad2       // b = [a+x] and c = [a+y]
	opStore2      // the reverse of opLoad2
	opAllocHeader // opAlloc of an object whose first word is yz
	opCons        // a = a new list cell of b and c
	opHoleTick    // [a] = z, then opTick
	opLoadEval    // a = [b+y] evaluated, else x
	opLoad2Eval   // c = [b+z], and opLoadEval
	opInfoEq      // b = the 32 bits at a+y, and go to x if that is z
	opInfoNe
	opSpillCall    // [sp+y] = a, then opCall
	opMoveCall     // a = b, then opCall
	opSpillEnter   // [sp+x] = b, then opEnter
	opSpill2Enter  // [sp+y] = c, then opSpillEnter
	opMoveJump     // a = b, then go to x
	opReloadJump   // a = register 0, b = [sp+y], then go to x
	opReload2Jump  // and c = [sp+z]
	opMoveRet      // a = b, then opRet
	opConstRet     // a = yz, then opRet
	opReloadUpdate // a = [sp+y], then opUpdate
	opFiniteAdd    // opFloatAdd, then opInfinite; likewise the next two
	opFiniteSub
	opFiniteMul
)

func (in *instruction) yz() uint64 { return uint64(uint32(in.y)) | uint64(uint32(in.z))<<32 }

// with returns in with y and z set to one word.
func (in instruction) with(yz int64) instruction {
	in.y = int32(yz)
	in.z = int32(yz >> 32)
	return in
}
